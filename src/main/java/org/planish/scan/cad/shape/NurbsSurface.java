package org.planish.scan.cad.shape;

import java.util.Arrays;
import java.util.Optional;
import org.planish.geometry.Vec3;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/**
 * A rational B-spline surface of any degrees, as files give it: u runs fastest through the arrays.
 *
 * @param points not multiplied by their weights
 */
public record NurbsSurface(AnyKnots u, AnyKnots v, double[] points, double[] weights) {
  public Vec3 position(double s, double t) {
    int firstU = u.firstPoint(s);
    int firstV = v.firstPoint(t);
    double[] sum = combine(firstU, u.basis(firstU, s), firstV, v.basis(firstV, t));
    return Vec3.at(sum, 0).times(1 / sum[3]);
  }

  /** The very same surface as a bicubic, unless a degree is too high for that. */
  public Optional<SplineSurface> bicubic() {
    if (!u.fitsCubic() || !v.fitsCubic()) {
      return Optional.empty();
    }
    Knots cubicU = u.cubic();
    Knots cubicV = v.cubic();
    double[] knotsU = cubicU.values();
    double[] knotsV = cubicV.values();
    double[] newWeights = new double[cubicU.count() * cubicV.count()];
    double[] newPoints = new double[3 * newWeights.length];
    for (int i = 0; i < cubicU.count(); i++) {
      int firstU = u.firstPoint(knotsU[i]);
      double[] alongU = u.raised(firstU, Arrays.copyOfRange(knotsU, i + 1, i + 4));
      for (int j = 0; j < cubicV.count(); j++) {
        int firstV = v.firstPoint(knotsV[j]);
        double[] alongV = v.raised(firstV, Arrays.copyOfRange(knotsV, j + 1, j + 4));
        double[] sum = combine(firstU, alongU, firstV, alongV);
        newWeights[i * cubicV.count() + j] = sum[3];
        Vec3.at(sum, 0).times(1 / sum[3]).store(newPoints, i * cubicV.count() + j);
      }
    }
    boolean plain = Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
    return Optional.of(
        new SplineSurface(new SplineBasis(cubicU, cubicV, plain ? null : newWeights), newPoints));
  }

  /** The weighted sums of x, y and z, and then the sum of the weights. */
  private double[] combine(int firstU, double[] alongU, int firstV, double[] alongV) {
    double[] sum = new double[4];
    for (int b = 0; b < alongV.length; b++) {
      for (int a = 0; a < alongU.length; a++) {
        int point = (firstV + b) * u.count() + firstU + a;
        double factor = alongU[a] * alongV[b] * weights[point];
        sum[0] += factor * points[3 * point];
        sum[1] += factor * points[3 * point + 1];
        sum[2] += factor * points[3 * point + 2];
        sum[3] += factor;
      }
    }
    return sum;
  }
}
