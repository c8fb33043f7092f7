package org.planish.fit;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.planish.geometry.Vec2;
import org.planish.spline.Knots;

/** A crease as a smooth graph: how far across the sheet it lies at each place along it. */
final class FoldCurve {
  private static final int MOST_SPANS = 8;

  /** Bending weights that leave a straight line, and that only steady a curve. */
  private static final double STRAIGHT = 1e4;

  private static final double SUPPLE = 1e-6;

  private static final double CLEARLY_CLOSER = 0.6;

  private final Knots knots;
  private final double[] heights;

  private FoldCurve(Knots knots, double[] heights) {
    this.knots = knots;
    this.heights = heights;
  }

  /** The simplest graph of x over y that passes the points within about the slack. */
  static FoldCurve through(List<Vec2> points, double slack) {
    double start = points.stream().mapToDouble(Vec2::y).min().orElseThrow();
    double end = points.stream().mapToDouble(Vec2::y).max().orElseThrow();
    FoldCurve curve = fit(points, Knots.uniform(4, start, end), STRAIGHT);
    for (int spans = 1; spans <= MOST_SPANS && curve.rms(points) > slack; spans++) {
      FoldCurve bent = fit(points, Knots.uniform(spans + 3, start, end), SUPPLE);
      curve = bent.rms(points) < CLEARLY_CLOSER * curve.rms(points) ? bent : curve;
    }
    return curve;
  }

  double start() {
    return knots.start();
  }

  double end() {
    return knots.end();
  }

  /** How far across the crease lies. Past its ends it goes straight on. */
  double at(double along) {
    double inside = Math.max(start(), Math.min(end(), along));
    double[] basis = new double[12];
    int first = knots.firstPoint(inside);
    knots.evaluate(first, inside, basis, 0);
    double sum = 0;
    for (int k = 0; k < 4; k++) {
      sum += heights[first + k] * (basis[k] + (along - inside) * basis[4 + k]);
    }
    return sum;
  }

  double rms(List<Vec2> points) {
    double sum = 0;
    for (Vec2 point : points) {
      sum += Math.pow(point.x() - at(point.y()), 2);
    }
    return Math.sqrt(sum / points.size());
  }

  private static FoldCurve fit(List<Vec2> points, Knots knots, double stiffness) {
    double[] breaks = knots.breaks();
    DMatrixRMaj rows = new DMatrixRMaj(points.size() + breaks.length, knots.count());
    DMatrixRMaj targets = new DMatrixRMaj(rows.numRows, 1);
    double[] basis = new double[12];
    double bending = Math.sqrt(stiffness * points.size()) * Math.pow(breaks[1] - breaks[0], 2);
    for (int row = 0; row < rows.numRows; row++) {
      boolean isPoint = row < points.size();
      double along = isPoint ? points.get(row).y() : breaks[row - points.size()];
      int first = knots.firstPoint(along);
      knots.evaluate(first, along, basis, 0);
      for (int k = 0; k < 4; k++) {
        rows.set(row, first + k, isPoint ? basis[k] : bending * basis[8 + k]);
      }
      targets.set(row, isPoint ? points.get(row).x() : 0);
    }
    DMatrixRMaj heights = new DMatrixRMaj(knots.count(), 1);
    CommonOps_DDRM.solve(rows, targets, heights);
    return new FoldCurve(knots, heights.getData());
  }
}
