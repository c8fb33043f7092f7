package org.planish.report.scene;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.report.draw.Paint;
import org.planish.report.draw.ShadedMesh;
import org.planish.scan.colour.ScanColour;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * The scan in its own colours, with its triangles split finely enough to show them.
 *
 * @param colours one for each vertex
 */
public record ColouredScan(ShadedMesh skin, int[] colours) {
  private static final int TRIANGLES = 200_000;
  private static final int MOST_SPLITS = 300;

  /** For a scan that has colour. The vertices of the given skin stay first, so its border holds. */
  public static ColouredScan of(ShadedMesh coarse, ScanColour colour) {
    Mesh mesh = coarse.mesh();
    DoubleList points = new DoubleList();
    DoubleList normals = new DoubleList();
    DoubleStream.of(mesh.points()).forEach(points::add);
    DoubleStream.of(coarse.normals()).forEach(normals::add);
    IntList triangles = new IntList();
    double cell = mesh.area() / Math.min(TRIANGLES, 2 * colour.rgb().length);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      int[] corners = Arrays.copyOfRange(mesh.triangles(), 3 * triangle, 3 * triangle + 3);
      int splits = (int) Math.min(MOST_SPLITS, Math.round(Math.sqrt(mesh.area(triangle) / cell)));
      if (splits <= 1) {
        triangles.add(corners[0], corners[1], corners[2]);
        continue;
      }
      for (int row = 0; row <= splits; row++) {
        for (int column = 0; column <= row; column++) {
          int vertex = points.size() / 3;
          double[] weights = {
            1 - (double) row / splits, (double) (row - column) / splits, (double) column / splits
          };
          blend(mesh.points(), corners, weights, points);
          blend(coarse.normals(), corners, weights, normals);
          if (column > 0) {
            triangles.add(vertex - row - 1, vertex - 1, vertex);
          }
          if (column > 0 && column < row) {
            triangles.add(vertex - row - 1, vertex, vertex - row);
          }
        }
      }
    }
    Mesh fine = new Mesh(points.drain(), triangles.drain());
    return new ColouredScan(
        new ShadedMesh(fine, normals.drain(), coarse.border()), colour.at(fine.points()));
  }

  /** For a renderer that blends the vertices' colours, and not their places in the palette. */
  public Paint paint() {
    return Paint.indexed(colours, IntStream.range(0, colours.length).toArray());
  }

  private static void blend(double[] triples, int[] corners, double[] weights, DoubleList into) {
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < 3; k++) {
      sum = sum.plus(Vec3.at(triples, corners[k]).times(weights[k]));
    }
    into.add(sum.x(), sum.y(), sum.z());
  }
}
