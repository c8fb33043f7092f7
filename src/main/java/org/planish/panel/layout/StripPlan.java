package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * Where strips are cut, and the shape that they should have, in mm.
 *
 * @param lines the joints and butts on the scan
 * @param edges the long edges in order, with equally many points. Straight rulings run from each
 *     point of one to the same of the next
 */
public record StripPlan(List<SpaceCurve> lines, List<List<Vec3>> edges) {
  /** Rulings have so many steps, so that the triangles between them follow their twist. */
  private static final int ACROSS = 6;

  /** The strips' surface. Its triangles come strip by strip, and in order along each. */
  private Mesh ruled() {
    int steps = edges.get(0).size() - 1;
    DoubleList points = new DoubleList();
    IntList corners = new IntList();
    for (int strip = 1; strip < edges.size(); strip++) {
      for (int step = 0; step <= steps; step++) {
        Vec3 from = edges.get(strip - 1).get(step);
        Vec3 ruling = edges.get(strip).get(step).minus(from);
        for (int k = 0; k <= ACROSS; k++) {
          int at = points.size() / 3;
          Vec3 point = from.plus(ruling.times(k / (double) ACROSS));
          points.add(point.x(), point.y(), point.z());
          if (step > 0 && k > 0) {
            corners.add(at, at - 1, at - ACROSS - 2);
            corners.add(at, at - ACROSS - 2, at - ACROSS - 1);
          }
        }
      }
    }
    return new Mesh(points.toArray(), corners.toArray());
  }

  /** A mesh of the scan, with its vertices raised or lowered on to the ruled strips. */
  public Mesh straightened(Mesh mesh) {
    MeshLocator ruled = MeshLocator.of(ruled());
    double[] normals = mesh.vertexNormals();
    double[] points = new double[normals.length];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vec3 point = mesh.vertex(vertex);
      Vec3 normal = Vec3.at(normals, vertex);
      point
          .plus(normal.times(ruled.closest(point).point().minus(point).dot(normal)))
          .store(points, vertex);
    }
    return new Mesh(points, mesh.triangles());
  }

  /**
   * Names the strips that lie round some points by their row and their place in it, as A1, A2 and
   * B1.
   */
  public List<PieceNote> names(List<Vec3> points) {
    MeshLocator ruled = MeshLocator.of(ruled());
    int[] counts = new int[edges.size() - 1];
    List<PieceNote> names = new ArrayList<>();
    for (Vec3 point :
        points.stream()
            .sorted(Comparator.comparingInt(at -> ruled.closest(at).triangle()))
            .toList()) {
      int row = ruled.closest(point).triangle() / (ruled.mesh().triangleCount() / counts.length);
      names.add(new PieceNote(new Address(row + 1, ++counts[row]).name(), "", point, false));
    }
    return names;
  }
}
