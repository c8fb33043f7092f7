package org.planish.panel.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.planish.geometry.Vec3;

/** Fits one exact shape to weighted points, on its own, by the Levenberg-Marquardt method. */
public final class ShapeFitter {
  private static final int SIZE = Pose.UNKNOWNS;
  private static final int MOST_STEPS = 15;
  private static final double TOLERANCE = 2e-3;

  private final Vec3[] points;
  private final double[] roots;
  private final UnaryOperator<ExactShape> limit;

  /**
   * @param roots the square roots of the points' weights
   * @param limit gives the nearest shape that may be made
   */
  ShapeFitter(Vec3[] points, double[] roots, UnaryOperator<ExactShape> limit) {
    this.points = points;
    this.roots = roots;
    this.limit = limit;
  }

  public static ShapeFitter of(Targets targets, double leastRadius) {
    return new ShapeFitter(
        targets.points(), targets.roots(), RulingExtent.limiting(targets, leastRadius));
  }

  /** The best of the fits from the starts. */
  ExactShape best(List<ExactShape> starts) {
    ExactShape best = fit(starts.get(0));
    for (ExactShape start : starts.subList(1, starts.size())) {
      ExactShape other = fit(start);
      best = energy(other) < (1 - TOLERANCE) * energy(best) ? other : best;
    }
    return best;
  }

  public ExactShape fit(ExactShape start) {
    ExactShape shape = limit.apply(start);
    double energy = energy(shape);
    double damping = 1e-4;
    DMatrixRMaj normal = new DMatrixRMaj(SIZE, SIZE);
    DMatrixRMaj gradient = new DMatrixRMaj(SIZE, 1);
    for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
      linearise(shape, normal, gradient);
      double before = energy;
      for (int tries = 0; tries < 8 && energy == before; tries++) {
        ExactShape next = limit.apply(shape.moved(step(normal, gradient, damping), 0));
        double reached = energy(next);
        if (reached < energy) {
          shape = next;
          energy = reached;
        }
        damping *= energy < before ? 0.2 : 10;
      }
      if (energy >= (1 - TOLERANCE) * before) {
        break;
      }
    }
    return shape;
  }

  double energy(ExactShape shape) {
    ShapeDistance probe = new ShapeDistance(shape);
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      double residual = roots[i] * probe.measure(points[i]);
      sum += residual * residual;
    }
    return sum;
  }

  private void linearise(ExactShape shape, DMatrixRMaj normal, DMatrixRMaj gradient) {
    normal.zero();
    gradient.zero();
    ShapeDistance probe = new ShapeDistance(shape);
    double[] row = new double[SIZE];
    for (int i = 0; i < points.length; i++) {
      double residual = roots[i] * probe.measure(points[i]);
      Arrays.fill(row, 0);
      probe.addDerivatives(roots[i], row, 0);
      for (int a = 0; a < SIZE; a++) {
        gradient.data[a] -= row[a] * residual;
        for (int b = 0; b <= a; b++) {
          normal.data[SIZE * a + b] += row[a] * row[b];
        }
      }
    }
  }

  private static double[] step(DMatrixRMaj normal, DMatrixRMaj gradient, double damping) {
    DMatrixRMaj damped = normal.copy();
    for (int a = 0; a < SIZE; a++) {
      damped.add(a, a, damping * (normal.get(a, a) + 1e-6 * normal.get(0, 0)));
      for (int b = 0; b < a; b++) {
        damped.set(b, a, normal.get(a, b));
      }
    }
    DMatrixRMaj step = new DMatrixRMaj(SIZE, 1);
    return CommonOps_DDRM.solveSPD(damped, gradient, step) ? step.data : new double[SIZE];
  }
}
