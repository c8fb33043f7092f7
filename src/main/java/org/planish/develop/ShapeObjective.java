package org.planish.develop;

import java.util.Arrays;
import org.planish.energy.AnchorTerm;
import org.planish.energy.Anchors;
import org.planish.energy.FairnessTerm;
import org.planish.energy.Net;
import org.planish.geometry.Vec3;
import org.planish.piece.SplineForm;
import org.planish.solve.Problem;
import org.planish.solve.ResidualBound;
import org.planish.spline.Quadrature;
import org.planish.spline.SplineSurface;

/** What the strain budget minimises within its limits: the distance from the fit, and wrinkles. */
final class ShapeObjective {
  private static final double BORDER_SHARE = 0.02;

  /**
   * Within the sheet sliding is harmless; at the border, where it counts whole, it uncovers the
   * scan.
   */
  private static final double SLIDING = 0.05;

  /**
   * The weight of fairness: a floor, and a part that grows with the deviation, as the gain of
   * crumpling does.
   */
  private static final double FAIRNESS = 2e-8;

  private static final double FAIRNESS_BY_CLOSENESS = 0.02;

  /** Keeps a surface and its pattern from shrinking a deep detail away together, to a pinch. */
  private static final double EVEN_PARAMETERS = 3e-4;

  /** The shares of the distance limits that multipliers aim at. */
  private static final double NEAR_TOLERANCE = 0.8;

  private static final double NEAR_MAX_DEVIATION = 0.88;
  private static final double MOST_MULTIPLIER = 3000;

  private final SplineForm start;
  private final boolean losesDetail;
  private final Anchors anchors;

  private final double[] multipliers;
  private double closeness;
  private boolean hasMultipliers;

  /**
   * Anchors a sheet to its start.
   *
   * @param losesDetail whether the sheet must change so much that its fine shape is not worth
   *     keeping
   */
  ShapeObjective(Workpiece work, SplineForm start, boolean losesDetail) {
    this.start = start;
    this.losesDetail = losesDetail;
    SplineSurface surface = start.surface();
    Quadrature inner = work.region().inside(surface.basis(), Quadrature.threePoints());
    Quadrature all = inner.and(work.region().border(surface.basis(), 4), BORDER_SHARE);

    anchors = Anchors.on(surface, all, 1, 1);
    multipliers = new double[all.count()];
    Arrays.fill(multipliers, 1);
    for (int i = 0; i < inner.count(); i++) {
      anchors.along()[i] *= SLIDING;
    }
  }

  double fairness() {
    return FAIRNESS + FAIRNESS_BY_CLOSENESS * closeness;
  }

  /** Adds closeness, then fairness, then what else it needs. */
  void addTo(Problem problem, Net net) {
    problem.add(new AnchorTerm("closeness", net, anchors), 1);
    if (losesDetail) {
      problem.add(FairnessTerm.of("fairness", net, FairnessTerm.mean(net, 2)), fairness());
      double[] rough = start.flatMap().points();
      problem.add(FairnessTerm.ofFlatMove("even parameters", net, rough), EVEN_PARAMETERS);
    } else {
      problem.add(FairnessTerm.ofMove("fairness", net, start.surface().points()), fairness());
    }
  }

  /** Notes the closeness that a round reached. */
  void note(double closenessEnergy) {
    closeness = hasMultipliers ? closeness : Math.max(closeness, closenessEnergy);
  }

  /** Neither distance limit asks for a small mean square, so points near one count more. */
  void updateMultipliers(SplineSurface surface, double tolerance, DistanceUse use) {
    hasMultipliers = true;
    double[] uv = anchors.parameters();
    double[] distances = new double[multipliers.length];
    for (int i = 0; i < distances.length; i++) {
      Vec3 move = surface.position(uv[2 * i], uv[2 * i + 1]).minus(Vec3.at(anchors.targets(), i));
      distances[i] = Math.abs(move.dot(Vec3.at(anchors.normals(), i)));
    }
    // Anchors lie on the fit, so the scan's largest deviation is scaled to theirs.
    double farthest = Arrays.stream(distances).max().orElse(0);
    double aim =
        use.ofMaxDeviation() > 0
            ? NEAR_MAX_DEVIATION * farthest / use.ofMaxDeviation()
            : Double.POSITIVE_INFINITY;
    boolean needsTolerance = use.ofTolerance() > NEAR_TOLERANCE;
    ResidualBound bound =
        new ResidualBound(
            needsTolerance ? Math.min(aim, NEAR_TOLERANCE * tolerance) : aim, MOST_MULTIPLIER);
    for (int i = 0; i < distances.length; i++) {
      double next = bound.next(multipliers[i], distances[i]);
      anchors.across()[i] *= next / multipliers[i];
      multipliers[i] = next;
    }
  }
}
