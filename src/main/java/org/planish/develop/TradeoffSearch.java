package org.planish.develop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.planish.fit.Feet;
import org.planish.fit.FittedSheet;
import org.planish.flatten.Flattener;
import org.planish.flatten.StrainSurvey;
import org.planish.material.StrainLimits;
import org.planish.piece.SplineForm;
import org.planish.piece.Tradeoff;
import org.planish.spline.Quadrature;
import org.planish.support.Progress;

/**
 * Shapes a sheet again under other strain limits, to say what more stretch would buy. Every figure
 * that it gives was reached by a whole solve, with the same limit for stretch and compression.
 */
public final class TradeoffSearch {
  private static final int MOST_TRIES = 3;
  private static final int CURVE_POINTS = 7;

  /** The verdict measures other points than these, so a try must pass with a little room. */
  private static final double SAFE = 0.97;

  private final FittedSheet sheet;
  private final DevelopOptions options;
  private final Progress progress;

  private TradeoffSearch(FittedSheet sheet, DevelopOptions options, Progress progress) {
    this.sheet = sheet;
    this.options = options;
    this.progress = progress;
  }

  /** The strain that a missed tolerance needs, and the whole curve if it is wanted. */
  public static Tradeoff explore(
      ShapedSheet shaped, DevelopOptions options, boolean wantsCurve, Progress progress) {
    double tolerance = options.tolerance();
    FittedSheet sheet = shaped.fitted();
    boolean mayHelp = Double.isFinite(tolerance) && shaped.iterations() > 0;
    Workpiece work = new Workpiece(sheet, options);
    double reached = mayHelp ? work.deviation(shaped.surface()) : 0;
    boolean missed = reached > 0.99 * tolerance;
    if (!missed && !wantsCurve) {
      return Tradeoff.NONE;
    }
    TradeoffSearch search = new TradeoffSearch(sheet, options, progress);
    Tradeoff.Point unchanged = search.unchanged();
    double limit = work.bounds().scale();
    return new Tradeoff(
        wantsCurve ? search.curve(limit, unchanged) : List.of(),
        missed
            ? search.needed(
                new Tradeoff.Point(limit, limit, reached, reached), unchanged, SAFE * tolerance)
            : OptionalDouble.empty());
  }

  /** The least limit under which strain asks for no change of shape. */
  private Tradeoff.Point unchanged() {
    Workpiece work = new Workpiece(sheet, options.with(options.material().with(StrainLimits.NONE)));
    double worst = work.flatten(work.start(1), Flattener.Effort.WHOLE).survey().worst();
    return under(rounded(1.06 * worst + 1e-4));
  }

  private OptionalDouble needed(Tradeoff.Point missed, Tradeoff.Point unchanged, double goal) {
    if (unchanged.deviationP99() > goal) {
      return OptionalDouble.empty();
    }
    Tradeoff.Point failed = missed;
    Tradeoff.Point passed = unchanged;
    for (int tries = 0; tries < MOST_TRIES && passed.limit() > 1.15 * failed.limit(); tries++) {
      progress.report("Seeking the stretch that would pass", tries, MOST_TRIES);
      // The deviation falls about evenly with the root of the limit.
      double share =
          (failed.deviationP99() - 0.95 * goal) / (failed.deviationP99() - passed.deviationP99());
      double low = Math.sqrt(failed.limit());
      double root = low + Math.max(0.1, Math.min(0.9, share)) * (Math.sqrt(passed.limit()) - low);
      Tradeoff.Point next = under(rounded(root * root));
      if (next.deviationP99() > goal || next.strain() > next.limit()) {
        failed = next;
      } else {
        passed = next;
        if (next.deviationP99() > 0.85 * goal) {
          break;
        }
      }
    }
    progress.report("Seeking the stretch that would pass", 1, 1);
    return OptionalDouble.of(passed.limit());
  }

  private List<Tradeoff.Point> curve(double ownLimit, Tradeoff.Point unchanged) {
    List<Tradeoff.Point> points = new ArrayList<>(List.of(unchanged));
    double lowest = Math.max(2e-4, Math.min(ownLimit / 2, unchanged.limit() / 12));
    for (int k = 0; k < CURVE_POINTS - 1; k++) {
      progress.report("Trying other strain limits", k, CURVE_POINTS - 1);
      double limit =
          rounded(lowest * Math.pow(unchanged.limit() / lowest, k / (CURVE_POINTS - 1.0)));
      if (points.stream().noneMatch(point -> point.limit() == limit)) {
        points.add(under(limit));
      }
    }
    progress.report("Trying other strain limits", 1, 1);
    points.sort(Comparator.comparingDouble(Tradeoff.Point::limit));
    return points;
  }

  private Tradeoff.Point under(double limit) {
    DevelopOptions other =
        options
            .with(options.material().with(StrainLimits.even(limit)))
            .withTolerance(Double.POSITIVE_INFINITY)
            .withMaxDeviation(Double.POSITIVE_INFINITY);
    other = options.method() == Method.NONE ? other.with(Method.STRAIN) : other;
    Workpiece work = new Workpiece(sheet, other);
    SplineForm form = Developer.flattened(Developer.shape(sheet, other, Progress.NONE), work);
    Quadrature points = work.region().insideAndBorder(form.surface().basis(), Quadrature.ends(5));
    double strain = StrainSurvey.of(form, work.layer(), points.parameters()).worst();
    Feet feet = sheet.points().feetOn(form.surface(), 4);
    return new Tradeoff.Point(limit, strain, feet.rms(), feet.quantile(0.99));
  }

  /** Up to two digits, so that the user can type the very limit that was tried. */
  private static double rounded(double limit) {
    double unit = Math.pow(10, 1 - Math.floor(Math.log10(limit)));
    return Math.ceil(limit * unit) / unit;
  }
}
