package org.planish.spline;

import java.util.Random;
import java.util.function.BiFunction;
import org.planish.geometry.Vec3;

/** Splines whose shapes are known. */
public final class TestSplines {
  private TestSplines() {}

  /** Uneven knots, one of them double, over 200 x 100. */
  public static SplineBasis unevenBasis() {
    return SplineBasis.of(Knots.clamped(0, 200, 30, 90, 90, 150), Knots.clamped(0, 100, 35));
  }

  /** The surface whose control points are the function's values at their anchors. */
  public static SplineSurface following(SplineBasis basis, BiFunction<Double, Double, Vec3> shape) {
    double[] points = new double[3 * basis.count()];
    int row = basis.v().count();
    for (int point = 0; point < basis.count(); point++) {
      shape
          .apply(basis.u().anchor(point / row), basis.v().anchor(point % row))
          .store(points, point);
    }
    return new SplineSurface(basis, points);
  }

  /** A double-curved surface without symmetry. */
  public static SplineSurface wavy() {
    return following(
        unevenBasis(),
        (u, v) ->
            new Vec3(u + 3 * Math.sin(v / 30), v, 25 * Math.sin(u / 45) * Math.cos(v / 70 + 0.4)));
  }

  /** An exact quarter of a cylinder about z, as one rational patch over the unit square. */
  public static SplineSurface quarterCylinder(double radius, double height) {
    double inner = (1 + Math.sqrt(2)) / 3;
    double reach = radius * (2 - Math.sqrt(2));
    double[][] arc = {
      {radius, 0, 1}, {radius, reach, inner}, {reach, radius, inner}, {0, radius, 1}
    };
    double[] points = new double[48];
    double[] weights = new double[16];
    for (int k = 0; k < 16; k++) {
      new Vec3(arc[k / 4][0], arc[k / 4][1], height * (k % 4) / 3).store(points, k);
      weights[k] = arc[k / 4][2];
    }
    Knots knots = Knots.uniform(4, 0, 1);
    return new SplineSurface(new SplineBasis(knots, knots, weights), points);
  }

  /** Small moves of so many unknowns, the same each time. */
  public static double[] jitter(int count) {
    return new Random(7).doubles(count, -0.004, 0.004).toArray();
  }
}
