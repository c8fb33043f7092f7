package org.planish.piece.measure;

import java.util.List;
import java.util.function.Function;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.NeutralLayer;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.support.Parallel;

/**
 * The strain of each triangle, from its flat shape to its formed one in the neutral layer.
 *
 * @param edgeError the relative error of its worst edge
 * @param areas its formed area; zero, like its strains, if it is only a line in both shapes
 */
record TriangleStrains(StrainField field, double[] edgeError, double[] areas) {
  /** Stands for the endless strain of a triangle that has no area in the pattern. */
  private static final double ENDLESS = 1000;

  /** Below this ratio of area to squared edges, a triangle's shape is lost in rounding. */
  private static final double NEEDLE = 1e-10;

  private static final int GRAIN = 4096;

  static TriangleStrains of(Piece piece) {
    int count = piece.mesh().triangleCount();
    var strains =
        new TriangleStrains(StrainField.zero(count), new double[count], new double[count]);
    Parallel.forRanges(
        count,
        GRAIN,
        (from, to) -> {
          for (int triangle = from; triangle < to; triangle++) {
            strains.measure(piece, triangle);
          }
        });
    return strains;
  }

  static TriangleStrains joined(List<TriangleStrains> parts) {
    return new TriangleStrains(
        new StrainField(
            joined(parts, part -> part.field.major()),
            joined(parts, part -> part.field.minor()),
            joined(parts, part -> part.field.alongGrain()),
            joined(parts, part -> part.field.acrossGrain())),
        joined(parts, part -> part.edgeError),
        joined(parts, part -> part.areas));
  }

  private static double[] joined(
      List<TriangleStrains> parts, Function<TriangleStrains, double[]> column) {
    double[] all = new double[parts.stream().mapToInt(part -> part.areas.length).sum()];
    int at = 0;
    for (TriangleStrains part : parts) {
      System.arraycopy(column.apply(part), 0, all, at, part.areas.length);
      at += part.areas.length;
    }
    return all;
  }

  Strains summary() {
    double[] areaChange = new double[areas.length];
    for (int i = 0; i < areas.length; i++) {
      areaChange[i] = field.areaChange(i);
    }
    return new Strains(
        Spread.of(field.worst(), areas),
        Spread.of(field.stretch(), areas),
        Spread.of(field.compression(), areas),
        Spread.of(field.alongGrain(), areas),
        Spread.of(field.acrossGrain(), areas),
        Spread.of(areaChange, areas),
        Spread.of(edgeError, areas));
  }

  StrainField atVertices(PieceMesh mesh) {
    double[] around = new double[mesh.vertexCount()];
    int[] corners = mesh.triangles();
    for (int corner = 0; corner < corners.length; corner++) {
      around[corners[corner]] += areas[corner / 3];
    }
    return new StrainField(
        means(field.major(), corners, around),
        means(field.minor(), corners, around),
        means(field.alongGrain(), corners, around),
        means(field.acrossGrain(), corners, around));
  }

  private double[] means(double[] values, int[] corners, double[] around) {
    double[] means = new double[around.length];
    for (int corner = 0; corner < corners.length; corner++) {
      if (areas[corner / 3] > 0) {
        means[corners[corner]] += values[corner / 3] * areas[corner / 3] / around[corners[corner]];
      }
    }
    return means;
  }

  private void measure(Piece piece, int triangle) {
    PieceMesh mesh = piece.mesh();
    int a = mesh.triangles()[3 * triangle];
    int b = mesh.triangles()[3 * triangle + 1];
    int c = mesh.triangles()[3 * triangle + 2];
    Vec3 first = Vec3.at(mesh.formed(), b).minus(Vec3.at(mesh.formed(), a));
    Vec3 second = Vec3.at(mesh.formed(), c).minus(Vec3.at(mesh.formed(), a));
    Vec2 flatFirst = Vec2.at(mesh.flat(), b).minus(Vec2.at(mesh.flat(), a));
    Vec2 flatSecond = Vec2.at(mesh.flat(), c).minus(Vec2.at(mesh.flat(), a));
    double twiceArea = first.cross(second).length();
    double needle = NEEDLE * (first.dot(first) + second.dot(second));
    if (twiceArea <= needle && Math.abs(flatFirst.cross(flatSecond)) <= needle) {
      return;
    }
    areas[triangle] = Math.max(twiceArea / 2, Double.MIN_NORMAL);
    NeutralLayer.Edges edges = piece.layer().edges(mesh, piece.form(), triangle);
    compare(triangle, edges.first(), edges.second(), flatFirst, flatSecond);
  }

  private void compare(int triangle, Vec3 first, Vec3 second, Vec2 flatFirst, Vec2 flatSecond) {
    double inverse = 1 / flatFirst.cross(flatSecond);
    Vec3 alongX = first.times(flatSecond.y()).minus(second.times(flatFirst.y())).times(inverse);
    Vec3 alongY = second.times(flatFirst.x()).minus(first.times(flatSecond.x())).times(inverse);
    double xx = alongX.dot(alongX);
    double xy = alongX.dot(alongY);
    double yy = alongY.dot(alongY);
    double mean = (xx + yy) / 2;
    double radius = Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
    field.major()[triangle] = strain(Math.sqrt(mean + radius));
    field.minor()[triangle] = strain(Math.sqrt(Math.max(0, mean - radius)));
    field.alongGrain()[triangle] = strain(Math.sqrt(xx));
    field.acrossGrain()[triangle] = strain(Math.sqrt(yy));
    edgeError[triangle] =
        Math.max(
            Math.max(error(first, flatFirst), error(second, flatSecond)),
            error(first.minus(second), flatFirst.minus(flatSecond)));
  }

  private static double error(Vec3 formed, Vec2 flat) {
    return Math.abs(strain(formed.length() / flat.length()));
  }

  private static double strain(double ratio) {
    return ratio - 1 < ENDLESS ? ratio - 1 : ENDLESS;
  }
}
