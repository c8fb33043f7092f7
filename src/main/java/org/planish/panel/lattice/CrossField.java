package org.planish.panel.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * Two directions at right angles at each vertex, which turn smoothly. They follow the principal
 * directions where those are marked, and the border where that costs little. Round an umbilic the
 * cross comes back turned by a quarter, and three or five cells will meet there.
 */
public final class CrossField {
  /** How firmly the border steers the field beside it, and how many cells deep. */
  private static final double BORDER = 25;

  private static final double BAND = 1;

  /**
   * Each round holds the field this firmly to the last one's directions, which keeps its length.
   */
  private static final double INERTIA = 1;

  private static final int ROUNDS = 30;

  private final FramedMesh mesh;
  private final List<BorderCourse> borders;
  private final double cell;
  private final double[] angles;

  /**
   * Finds the field.
   *
   * @param cell about the side of a cell
   * @param firmness how firmly a vertex keeps its principal directions; at one, they are smoothed
   *     over a cell
   */
  public CrossField(FramedMesh mesh, BendField bending, double cell, IntToDoubleFunction firmness) {
    this.mesh = mesh;
    this.cell = cell;
    borders = BorderCourse.of(mesh, cell);
    double[] holds = new double[mesh.vertexCount()];
    Vec2[] pulls = new Vec2[holds.length];
    Arrays.setAll(holds, firmness);
    Arrays.setAll(pulls, v -> new Vec2(holds[v], 0).turned(4 * bending.principal(v)));
    for (BorderCourse border : borders) {
      pullAlong(border, holds, pulls);
    }
    // Where nothing steers, as on a sphere, any one direction breaks the tie.
    pulls[0] = pulls[0].plus(new Vec2(1e-3, 0));
    Vec2[] field =
        new FieldSmoother(mesh, 4, v -> (holds[v] + 1e-3) / (cell * cell))
            .smooth(v -> pulls[v].times(1 / (holds[v] + 1e-3)));
    FieldSmoother smoother = new FieldSmoother(mesh, 4, v -> (holds[v] + INERTIA) / (cell * cell));
    for (int round = 0; round < ROUNDS; round++) {
      Vec2[] last = field;
      field =
          smoother.smooth(
              v -> pulls[v].plus(last[v].unit().times(INERTIA)).times(1 / (holds[v] + INERTIA)));
    }
    angles = Arrays.stream(field).mapToDouble(z -> Math.atan2(z.y(), z.x()) / 4).toArray();
  }

  /**
   * Draws the field along a border, in a band so deep that a row of cells can run round before any
   * umbilic.
   */
  private void pullAlong(BorderCourse border, double[] holds, Vec2[] pulls) {
    double[] points = new double[3 * border.halfEdges().length];
    IntStream.range(0, points.length / 3)
        .forEach(i -> mesh.point(mesh.topology().from(border.halfEdges()[i])).store(points, i));
    KdTree tree = KdTree.of(points);
    for (int vertex = 0; vertex < holds.length; vertex++) {
      Vec3 point = mesh.point(vertex);
      int nearest = tree.nearestWithin(point.x(), point.y(), point.z(), BAND * cell);
      if (nearest >= 0) {
        double hold =
            BORDER
                * border.straightness()[nearest]
                * (1 - point.distance(Vec3.at(points, nearest)) / (BAND * cell));
        holds[vertex] += hold;
        pulls[vertex] =
            pulls[vertex].plus(
                new Vec2(hold, 0).turned(4 * mesh.angle(vertex, border.headings().get(nearest))));
      }
    }
  }

  FramedMesh mesh() {
    return mesh;
  }

  List<BorderCourse> borders() {
    return borders;
  }

  double cell() {
    return cell;
  }

  /** The angle of an arm, 0 or 1, in the frame of its vertex. */
  public double angle(int vertex, int arm) {
    return angles[vertex] + arm * Math.PI / 2;
  }

  public int nearestArm(int vertex, Vec3 direction) {
    return (int) Math.rint((mesh.angle(vertex, direction) - angles[vertex]) / (Math.PI / 2)) & 1;
  }

  /** The quarter turns from the cross at a half-edge's start to that at its end. */
  int turns(int halfEdge) {
    MeshTopology topology = mesh.topology();
    double apart =
        angles[topology.to(halfEdge)] - angles[topology.from(halfEdge)] - mesh.transport(halfEdge);
    return (int) Math.rint(apart / (Math.PI / 2)) & 3;
  }

  /**
   * Tells the arms apart, alike for neighbours as far as the umbilics let it.
   *
   * @param liking how much a vertex prefers arm 0 to arm 1
   * @return from 1 where arm 0 is chosen to -1 where arm 1 is
   */
  public double[] choice(IntToDoubleFunction liking) {
    FieldSmoother smoother = new FieldSmoother(mesh, 2, vertex -> 1 / Math.pow(2 * cell, 2));
    double[] choice = new double[angles.length];
    Arrays.setAll(choice, liking);
    for (int round = 0; round < ROUNDS; round++) {
      Vec2[] lines =
          smoother.smooth(v -> new Vec2(Math.signum(choice[v]), 0).turned(2 * angles[v]));
      Arrays.setAll(choice, v -> lines[v].turned(-2 * angles[v]).x());
    }
    return choice;
  }
}
