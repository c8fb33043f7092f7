package org.planish.scan.simulate;

import java.util.function.DoubleUnaryOperator;
import org.planish.geometry.Vec2;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/** A flat region cut into triangles, counter-clockwise, as x, y pairs. */
record FlatMesh(double[] points, int[] triangles) {
  /** A rectangle about the origin, with edges of about the given length. */
  static FlatMesh rectangle(double length, double width, double spacing) {
    // Even counts put vertices on both centre lines.
    int columns = 2 * (int) Math.ceil(length / spacing / 2);
    int rows = 2 * (int) Math.ceil(width / spacing / 2);
    double[] points = new double[2 * (columns + 1) * (rows + 1)];
    IntList triangles = new IntList(6 * columns * rows);
    for (int row = 0, at = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++, at++) {
        new Vec2(length * ((double) column / columns - 0.5), width * ((double) row / rows - 0.5))
            .store(points, at);
        if (row < rows && column < columns) {
          triangles.add(at, at + 1, at + columns + 2);
          triangles.add(at, at + columns + 2, at + columns + 1);
        }
      }
    }
    return new FlatMesh(points, triangles.drain());
  }

  /** The region between a round hole at the origin, which may have no size, and an outline. */
  static FlatMesh star(double holeRadius, DoubleUnaryOperator radiusAt, double spacing) {
    double mean = 0;
    for (int degree = 0; degree < 360; degree++) {
      mean += radiusAt.applyAsDouble(Math.toRadians(degree)) / 360;
    }
    int rings = (int) Math.ceil((mean - holeRadius) / spacing);
    DoubleList points = new DoubleList();
    IntList triangles = new IntList();
    int inner = 0;
    for (int ring = 0; ring <= rings; ring++) {
      double out = (double) ring / rings;
      double girth = 2 * Math.PI * (holeRadius + out * (mean - holeRadius));
      int count = girth == 0 ? 1 : Math.max(6, (int) Math.round(girth / spacing));
      int start = points.size() / 2;
      for (int i = 0; i < count; i++) {
        double angle = 2 * Math.PI * i / count;
        double radius = holeRadius + out * (radiusAt.applyAsDouble(angle) - holeRadius);
        points.add(radius * StrictMath.cos(angle));
        points.add(radius * StrictMath.sin(angle));
      }
      if (ring > 0) {
        joinRings(start - inner, inner, count, points, triangles);
      }
      inner = count;
    }
    return new FlatMesh(points.drain(), triangles.drain());
  }

  /** Walks round two rings at once, always taking the step with the shorter new edge. */
  private static void joinRings(
      int first, int inner, int outer, DoubleList points, IntList triangles) {
    for (int i = inner == 1 ? 1 : 0, o = 0; i < inner || o < outer; ) {
      int a = first + i % inner;
      int b = first + inner + o % outer;
      int nextA = first + (i + 1) % inner;
      int nextB = first + inner + (o + 1) % outer;
      if (i == inner || (o < outer && apart(points, a, nextB) <= apart(points, nextA, b))) {
        triangles.add(a, b, nextB);
        o++;
      } else {
        triangles.add(a, b, nextA);
        i++;
      }
    }
  }

  private static double apart(DoubleList points, int a, int b) {
    return new Vec2(points.get(2 * a), points.get(2 * a + 1))
        .distance(new Vec2(points.get(2 * b), points.get(2 * b + 1)));
  }
}
