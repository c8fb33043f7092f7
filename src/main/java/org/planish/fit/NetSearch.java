package org.planish.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.planish.energy.Stencil;
import org.planish.geometry.EnclosingRectangle;
import org.planish.spline.GridSize;
import org.planish.spline.Knots;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;
import org.planish.support.Progress;

/**
 * Fits nets to a scan's points, from coarse to fine. It stops when the error is small beside the
 * sheet and the tolerance, or when more knots no longer lower it, which is where the noise begins.
 */
final class NetSearch {
  /**
   * The error that is small enough, as a share of the size. Only a tolerance near it changes the
   * fit, so that a job gives the same shape under any looser one.
   */
  private static final double GOAL = 1e-4;

  /** More control points than this cost seconds, and are taken only for a tolerance's sake. */
  private static final int USUAL_POINTS = 800;

  private static final int MOST_POINTS = 2400;
  private static final int FIRST_SPANS = 4;
  private static final int MOST_ROUNDS = 14;
  private static final int MOST_STIFFENINGS = 10;
  private static final double FIRST_STIFFNESS = 0.01;

  /** The domain reaches this share of the size past the border, so that no corner is clipped. */
  private static final double MARGIN = 0.015;

  /**
   * The shortest span, as a share of the size: below it too few points fall in a span, unless a
   * feature such as a rib runs all along it.
   */
  private static final double SHORTEST = 1.0 / 300;

  /** The share of the largest deviation that the fit may use, leaving the rest for shaping. */
  private static final double NEAR_LIMIT = 0.6;

  /**
   * A feature beyond that is followed to this share: half followed, it would shorten the pattern.
   */
  private static final double FOLLOWED = 0.05;

  private final double size;

  private final double tolerance;
  private final double maxDeviation;
  private final double spanForRadius;
  private final Progress progress;
  private int solves;

  NetSearch(double size, FitOptions options, Progress progress) {

    this.size = size;
    tolerance = options.tolerance();
    maxDeviation = options.maxDeviation();
    spanForRadius = Math.min(options.leastRadius() / 2, size / 16);
    this.progress = progress;
  }

  int solves() {
    return solves;
  }

  double goal() {
    return Math.min(tolerance / 6, GOAL * size);
  }

  /** The fit on even knots. */
  Feet even(ScanPoints points, GridSize net) {
    EnclosingRectangle box = EnclosingRectangle.turned(points.parameters(), 0);
    double margin = MARGIN * size;
    return first(
        points,
        SplineBasis.of(
            Knots.uniform(net.longer(), box.min().x() - margin, box.max().x() + margin),
            Knots.uniform(net.shorter(), box.min().y() - margin, box.max().y() + margin)));
  }

  /** The fit on spans of about the given length, with a triple knot at each given u and v. */
  Feet spanned(ScanPoints points, double span, double[] foldsU, double[] foldsV) {
    EnclosingRectangle box = EnclosingRectangle.turned(points.parameters(), 0);
    return first(
        points,
        SplineBasis.of(
            knots(box.min().x(), box.max().x(), span, foldsU),
            knots(box.min().y(), box.max().y(), span, foldsV)));
  }

  /** The fit on knots that follow the error. */
  Feet adaptive(ScanPoints points, double[] foldsU, double[] foldsV) {
    Feet feet = refined(spanned(points, size / FIRST_SPANS, foldsU, foldsV), false);
    return feature(feet, NEAR_LIMIT) > 0 ? refined(feet, true) : feet;
  }

  /** Adds knots for the mean error; or for features, which are too small to show in a mean. */
  private Feet refined(Feet start, boolean forFeatures) {
    Feet feet = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double feature = forFeatures ? feature(feet, FOLLOWED) : 0;
      double spike = Math.max(feet.spikeDistance(size), feature);
      double clip = 3 * spike;
      double error = feet.clippedRms(clip);
      if (forFeatures ? feature == 0 : error <= goal() && feet.quantile(0.99) <= 4 * goal()) {
        break;
      }
      boolean missesTolerance =
          feature > 0 || (error > tolerance / 10 && feet.quantile(0.99) > tolerance / 2);
      int most = missesTolerance ? MOST_POINTS : USUAL_POINTS;
      double shortestSpan = Math.max(spanForRadius, (forFeatures ? SHORTEST / 4 : SHORTEST) * size);
      Optional<SplineBasis> finer = KnotRefiner.refine(feet, size, clip, shortestSpan, most);
      if (finer.isEmpty()) {
        break;
      }
      Feet next = solve(feet.points(), finer.get(), feet.robustWeights(spike));
      // Fitting noise lowers the squared error by about one part in so many points a control point.
      int added = finer.get().count() - feet.surface().basis().count();
      double gain = 1 - Math.pow(next.clippedRms(clip) / error, 2);
      // A feature far narrower than its span gains nothing from the first few knots.
      if (!forFeatures && gain < 0.01 + 8.0 * added / feet.points().innerCount()) {
        break;
      }
      feet = next;
    }
    return feet;
  }

  /**
   * The fit after steps of tangent distance minimisation, for as long as they help; or, if it
   * pinches, the fit stiffened there.
   */
  Feet polished(Feet start, int mostSteps) {
    Region region = Region.of(TrimBuilder.raw(start.points()), size);
    Feet slid = slid(start, mostSteps);
    return Pinches.of(slid.surface(), region).length == 0 ? slid : unpinched(start, region);
  }

  /** How far off the farthest feature is, if beyond a share of the largest deviation; else zero. */
  private double feature(Feet feet, double share) {
    return feet.farthestFeature(Math.max(share * maxDeviation, feet.spikeDistance(size)), size);
  }

  /** What stands off farther may be a spike. A feature that must be followed is none. */
  private double spikeDistance(Feet feet) {
    return Math.max(feet.spikeDistance(size), feature(feet, NEAR_LIMIT));
  }

  private Feet unpinched(Feet start, Region region) {
    SplineBasis basis = start.surface().basis();
    double[] weights = start.robustWeights(spikeDistance(start));
    double[] stiffness = new double[basis.count()];
    Feet feet = start;
    for (int round = 0; round < MOST_STIFFENINGS; round++) {
      int[] pinches = Pinches.of(feet.surface(), region);
      if (pinches.length == 0) {
        break;
      }
      double[] before = stiffness.clone();
      for (int cell : pinches) {
        for (int k = 0; k < 16; k++) {
          stiffness[basis.point(cell, k)] =
              Math.max(FIRST_STIFFNESS, 5 * before[basis.point(cell, k)]);
        }
      }
      feet = solve(start.points(), basis, weights, stiffness);
    }
    return feet.points().feetOn(feet.surface(), 2);
  }

  private Feet slid(Feet start, int mostSteps) {
    Feet feet = start;
    for (int step = 0; step < mostSteps; step++) {
      double clip = spikeDistance(feet);
      double before = feet.clippedRms(clip);
      Feet next = TangentFit.step(feet, size, clip);
      count();
      if (!(next.clippedRms(clip) < before)) {
        break;
      }
      feet = next;
      if (feet.clippedRms(clip) > 0.95 * before || before < 0.1 * goal()) {
        break;
      }
    }
    return feet;
  }

  private Feet first(ScanPoints points, SplineBasis basis) {
    double[] weights = new double[points.count()];
    Arrays.setAll(weights, points::weight);
    return solve(points, basis, weights);
  }

  private Feet solve(ScanPoints points, SplineBasis basis, double[] weights) {
    return solve(points, basis, weights, new double[basis.count()]);
  }

  private Feet solve(ScanPoints points, SplineBasis basis, double[] weights, double[] stiffness) {
    count();
    List<Stencil> smoothing = Smoothing.of(basis, size, 1, stiffness);
    return points.feetOn(
        PointFit.fit(basis, points.parameters(), points.positions(), weights, smoothing), 1);
  }

  private void count() {
    progress.report("Fitting", Math.min(++solves, 2 * MOST_ROUNDS), 2 * MOST_ROUNDS);
  }

  private Knots knots(double low, double high, double span, double[] folds) {
    double[] ends =
        DoubleStream.concat(
                DoubleStream.of(low - MARGIN * size, high + MARGIN * size), DoubleStream.of(folds))
            .sorted()
            .toArray();
    DoubleStream.Builder inner = DoubleStream.builder();
    for (int part = 1; part < ends.length; part++) {
      double length = ends[part] - ends[part - 1];
      long spans = Math.round(length / span);
      for (int k = 1; k < spans; k++) {
        inner.add(ends[part - 1] + length * k / spans);
      }
      if (part < ends.length - 1) {
        inner.add(ends[part]).add(ends[part]).add(ends[part]);
      }
    }
    return Knots.clamped(ends[0], ends[ends.length - 1], inner.build().toArray());
  }
}
