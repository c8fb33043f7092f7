package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.fit.FittedSheet;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.support.Parallel;

/**
 * Closes the gaps between fitted neighbours. Each moves its control points as little and as evenly
 * as will bring its seams part of the way across the gap, or all the way to a piece that is
 * finished. Where that is not enough it gets more knots.
 */
final class Stitcher {
  private static final int ROUNDS = 14;
  private static final int ROUNDS_PER_REFINEMENT = 3;

  /** The first rounds are stiffer, each by this factor, so that wide gaps close without ripples. */
  private static final double STIFFENING = 3;

  private static final int STIFF_ROUNDS = 5;

  /** Beside the weight of a seam's point: that of uneven moves, and of any move. */
  private static final double EVENNESS = 2e-3;

  private static final double STILLNESS = 5e-4;

  /** How many times stiffer a sheet is made, one try after another, where it would pinch. */
  private static final double[] CAUTIONS = {1, 30, 1000};

  /** A point of a seam, and how far it must move. */
  private record Pull(Vec2 at, Vec3 by, boolean gapes) {}

  private Stitcher() {}

  /** Moves the sheets of the drafts that are not made yet, until no gap is wider than the goal. */
  static void stitch(List<Draft> drafts, List<Join> joins, double goal, int mostPoints) {
    for (int round = 0; round < ROUNDS; round++) {
      List<List<Pull>> pulls = drafts.stream().map(draft -> pulls(draft, joins, goal)).toList();
      boolean refines = round > STIFF_ROUNDS + 1 && round % ROUNDS_PER_REFINEMENT == 2;
      double stiffness = Math.pow(STIFFENING, Math.max(0, STIFF_ROUNDS - round));
      Parallel.forEach(
          drafts.size(),
          k -> {
            List<Pull> own = pulls.get(k);
            if (own.stream().anyMatch(Pull::gapes)) {
              FittedSheet sheet = drafts.get(k).sheet();
              drafts
                  .get(k)
                  .setSheet(
                      unpinched(refines ? refined(sheet, own, mostPoints) : sheet, own, stiffness));
            }
          });
    }
  }

  /** The sheet pulled as far as it goes without a new pinch, which no shaping could undo. */
  private static FittedSheet unpinched(FittedSheet sheet, List<Pull> pulls, double stiffness) {
    int before = -1;
    for (double factor : CAUTIONS) {
      FittedSheet moved = pulled(sheet, pulls, factor * stiffness);
      int pinches = moved.pinchCount();
      before = pinches > 0 && before < 0 ? sheet.pinchCount() : before;
      if (pinches <= Math.max(0, before)) {
        return moved;
      }
    }
    return sheet;
  }

  private static List<Pull> pulls(Draft draft, List<Join> joins, double goal) {
    List<Pull> pulls = new ArrayList<>();
    for (Join join : joins) {
      for (int side = 0; side < 2; side++) {
        Join.Side own = join.sides().get(side);
        Join.Side other = join.sides().get(1 - side);
        for (int k = 0; own.draft().equals(draft) && k < own.count(); k++) {
          Vec3 gap = other.position(k).minus(own.position(k));
          Vec3 move = gap.times(other.draft().isMade() ? 1 : share(own.draft(), other.draft()));
          pulls.add(new Pull(Vec2.at(own.line(), k), move, gap.length() > goal));
        }
      }
    }
    return pulls;
  }

  /** How much of a gap a sheet closes: the smaller gives way, so that less of the scan is left. */
  private static double share(Draft own, Draft other) {
    return other.area() / (own.area() + other.area());
  }

  private static FittedSheet refined(FittedSheet sheet, List<Pull> pulls, int mostPoints) {
    SplineBasis basis = sheet.surface().basis();
    List<Vec2> gaping = pulls.stream().filter(Pull::gapes).map(Pull::at).toList();
    double shortest = sheet.size() / 40;
    SplineBasis finer =
        SplineBasis.of(
            halved(basis.u(), gaping.stream().mapToDouble(Vec2::x).toArray(), shortest),
            halved(basis.v(), gaping.stream().mapToDouble(Vec2::y).toArray(), shortest));
    return sheet.keepsKnots() || finer.count() > mostPoints
        ? sheet
        : with(sheet, sheet.surface().refined(finer));
  }

  private static Knots halved(Knots knots, double[] places, double shortest) {
    double[] breaks = knots.breaks();
    Knots finer = knots;
    for (int span = 1; span < breaks.length; span++) {
      double from = breaks[span - 1];
      double to = breaks[span];
      if (to - from > shortest && Arrays.stream(places).anyMatch(t -> t >= from && t <= to)) {
        finer = finer.with((from + to) / 2);
      }
    }
    return finer;
  }

  private static FittedSheet pulled(FittedSheet sheet, List<Pull> pulls, double stiffness) {
    SplineBasis basis = sheet.surface().basis();
    SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(basis.count());
    double[][] forces = new double[3][basis.count()];
    double[] values = new double[SplineBasis.SPACE];
    for (Pull pull : pulls) {
      int cell = basis.evaluate(pull.at().x(), pull.at().y(), 0, values);
      for (int i = 0; i < 16; i++) {
        int point = basis.point(cell, i);
        forces[0][point] += values[i] * pull.by().x();
        forces[1][point] += values[i] * pull.by().y();
        forces[2][point] += values[i] * pull.by().z();
        for (int j = 0; j <= i; j++) {
          matrix.add(point, basis.point(cell, j), values[i] * values[j]);
        }
      }
    }
    int row = basis.v().count();
    for (int point = 0; point < basis.count(); point++) {
      matrix.add(point, point, stiffness * STILLNESS);
      for (int before : new int[] {point - row, point % row == 0 ? -1 : point - 1}) {
        if (before >= 0) {
          matrix.add(point, point, stiffness * EVENNESS);
          matrix.add(before, before, stiffness * EVENNESS);
          matrix.add(point, before, -stiffness * EVENNESS);
        }
      }
    }
    double[][] moves = SparseCholesky.of(matrix.build()).solveAll(forces);
    double[] points = sheet.surface().points().clone();
    Arrays.setAll(points, i -> points[i] + moves[i % 3][i / 3]);
    return with(sheet, new SplineSurface(basis, points));
  }

  private static FittedSheet with(FittedSheet sheet, SplineSurface surface) {
    return sheet.with(surface, sheet.flat().refined(surface.basis()));
  }
}
