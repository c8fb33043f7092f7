package org.planish.panel.layout;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/** Cubic Bezier curves and patches. A patch's control point 4 i + j is the ith along s. */
public final class Bezier {
  /** The parameters at which a curve is made to pass through given points. */
  static final double[] NODES = {0, 0.25, 0.75, 1};

  /** Each control point as a sum of the points at the nodes. */
  static final double[][] FROM_NODES = {
    {1, 0, 0, 0},
    {-10.0 / 9, 8.0 / 3, -8.0 / 9, 1.0 / 3},
    {1.0 / 3, -8.0 / 9, 8.0 / 3, -10.0 / 9},
    {0, 0, 0, 1}
  };

  private static final int[][] SIDES = {
    {0, 4, 8, 12}, {12, 13, 14, 15}, {15, 11, 7, 3}, {3, 2, 1, 0}
  };

  private Bezier() {}

  /** Control point k of a side. Sides run counter-clockwise, from (0, 0) along s. */
  public static int onSide(int side, int k) {
    return SIDES[side][k];
  }

  /** The patch's parameters at the share t of a side. */
  public static Vec2 alongSide(int side, double t) {
    return switch (side) {
      case 0 -> new Vec2(t, 0);
      case 1 -> new Vec2(1, t);
      case 2 -> new Vec2(1 - t, 1);
      default -> new Vec2(0, 1 - t);
    };
  }

  public static boolean isCorner(int k) {
    return k == 0 || k == 3 || k == 12 || k == 15;
  }

  public static boolean isInner(int k) {
    return k == 5 || k == 6 || k == 9 || k == 10;
  }

  /** The control points of the patch that meets a surface at sixteen nodes; a bicubic, exactly. */
  public static double[] through(Function<Vec2, Vec3> surface) {
    double[] nodes = new double[48];
    int[] all = IntStream.range(0, 16).toArray();
    for (int k : all) {
      surface.apply(new Vec2(NODES[k >> 2], NODES[k & 3])).store(nodes, k);
    }
    double[] points = new double[48];
    for (int k : all) {
      sum(nodes, all, product(FROM_NODES[k >> 2], FROM_NODES[k & 3])).store(points, k);
    }
    return points;
  }

  /** The four basis values. */
  public static double[] values(double t) {
    double s = 1 - t;
    return new double[] {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
  }

  /** Their derivatives. */
  public static double[] slopes(double t) {
    double s = 1 - t;
    return new double[] {-3 * s * s, 3 * s * (s - 2 * t), 3 * t * (2 * s - t), 3 * t * t};
  }

  /** Their second derivatives. */
  public static double[] bends(double t) {
    return new double[] {6 - 6 * t, 18 * t - 12, 6 - 18 * t, 6 * t};
  }

  /** The sixteen products of factors along s and along t. */
  public static double[] product(double[] alongS, double[] alongT) {
    double[] product = new double[16];
    for (int k = 0; k < 16; k++) {
      product[k] = alongS[k >> 2] * alongT[k & 3];
    }
    return product;
  }

  /** The sum of the listed points of an array of x, y, z triples, each times its factor. */
  public static Vec3 sum(double[] xyz, int[] points, double[] factors) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int k = 0; k < factors.length; k++) {
      int at = 3 * points[k];
      x += factors[k] * xyz[at];
      y += factors[k] * xyz[at + 1];
      z += factors[k] * xyz[at + 2];
    }
    return new Vec3(x, y, z);
  }
}
