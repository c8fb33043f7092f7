package org.planish.flatten;

import java.util.stream.IntStream;
import org.planish.energy.FairnessTerm;
import org.planish.energy.FoldGuard;
import org.planish.energy.Freedom;
import org.planish.energy.Net;
import org.planish.piece.SplineForm;
import org.planish.solve.Problem;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.SolverSummary;
import org.planish.spline.FlatMap;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;

/**
 * Finds the flat twin of a surface with the least worst strain. It starts from the least squared
 * strain, then penalises only what lies beyond a level, and raises that level towards the least
 * that can be kept (Morrison's method, 1968). No step may flip the pattern at a sample.
 *
 * <p>It does not promise that far parts of the pattern keep apart: measure that.
 */
public final class Flattener {
  /** Holds the flat net where there is no material. */
  private static final double FAIRNESS = 1e-5;

  /** Keeps the strain low where it is not the worst, too. */
  private static final double MEAN_STRAIN = 2e-4;

  /** The worst strain may be this share above the proven least; a strain below the floor is nil. */
  private static final double ACCURACY = 0.015;

  /** From this strain on, steps are long enough to flip the pattern between samples. */
  private static final double WILD = 0.2;

  private static final double FLOOR = 2e-5;
  private static final int MOST_ROUNDS = 11;

  /** Below this strain, what hides between the checked points is too small to matter. */
  private static final double UNSEEN = 2e-4;

  /** A pattern with less strain is not worth improving, however loose the limit. */
  public static final double SLIGHT = 7.5e-4;

  /** A place counts as strained from this share of its bounds on. */
  private static final double STRAINED = 0.2;

  private final Region region;
  private final FlattenOptions options;
  private final StrainBounds proportions;
  private final WatchedPoints points;
  private final Quadrature meanPoints;

  private final boolean isFree;
  private final boolean isWild;
  private SplineForm form;

  private boolean isHopeless;

  /** A pattern, and its strains on a dense set of points. */
  public record Flattening(SplineForm form, StrainSurvey survey) {}

  /**
   * When to stop short of the best pattern. Both are worst strains, in units of the proportions'
   * scale.
   *
   * @param enough any pattern below it will do
   * @param hopeless where no pattern can be below it, a rough one will do
   */
  public record Effort(double enough, double hopeless) {
    public static final Effort WHOLE = new Effort(0, Double.POSITIVE_INFINITY);

    /** For learning whether a limit can be kept. */
    public static Effort against(double limit) {
      return Double.isFinite(limit) ? new Effort(Math.min(0.15 * limit, SLIGHT), limit) : WHOLE;
    }
  }

  private Flattener(SplineForm start, Region region, FlattenOptions options) {
    this.region = region;
    this.options = options;
    // Scaling a free pattern trades stretch for compression, so its shape is that of even bounds.
    isFree = !options.proportions().hasGrain();
    StrainBounds wanted = isFree ? FlattenOptions.DEFAULT.proportions() : options.proportions();
    proportions = wanted.times(1 / wanted.scale());
    SplineBasis basis = start.surface().basis();
    points = new WatchedPoints(region, basis);

    StrainSurvey first = StrainSurvey.of(start, options.layer(), points.enforced().parameters());
    isWild = first.worst() > WILD;
    meanPoints =
        region.insideAndBorder(basis, isWild ? Quadrature.middles(4) : Quadrature.twoPoints());
    form = first.least() <= -1 ? new SplineForm(start.surface(), FlatMap.identity(basis)) : start;
  }

  /** Flattens a surface from a rough pattern on the same knots. */
  public static Flattening flatten(
      SplineForm start, Region region, FlattenOptions options, Effort effort) {
    return new Flattener(start, region, options).run(effort);
  }

  private Flattening run(Effort effort) {
    double level = solve(0, 12);
    StrainSurvey survey = survey();
    Flattening best = new Flattening(form, survey);
    double least = demand(survey);

    for (int round = 0; round < MOST_ROUNDS && !isHopeless; round++) {

      if (level > effort.hopeless() || least < effort.enough()) {
        break;
      }
      boolean isNear = least <= (1 + ACCURACY) * level + FLOOR;
      if ((isNear || round == MOST_ROUNDS - 3) && least > UNSEEN && points.sharpen()) {
        form = best.form();
        survey = survey();
        best = new Flattening(form, survey);
        least = demand(survey);
        isNear = least <= (1 + 2 * ACCURACY) * level + FLOOR;
      }
      if (isNear) {
        break;
      }
      StrainSurvey last = survey;
      StrainBounds passed = proportions.times((level + demand(survey)) / 2);
      points.admit(point -> last.excess(point, passed));
      level = solve(level, 4);
      survey = survey();
      if (demand(survey) < least) {
        best = new Flattening(form, survey);
        least = demand(survey);
      }
    }
    form = best.form();
    return isFree ? balanced(best.survey()) : best;
  }

  private StrainSurvey survey() {
    return StrainSurvey.of(form, options.layer(), points.checked());
  }

  /** About the level that the strains keep within. */
  private double demand(StrainSurvey survey) {
    if (isFree) {
      return (survey.greatest() - survey.least()) / 2;
    }
    double level = survey.worst();
    for (int step = 0; step < 6; step++) {
      level = Math.max(FLOOR, level + survey.excess(proportions.times(level + 1e-12)));
    }
    return level;
  }

  /** Minimises the strain beyond a level, and returns a higher one that no pattern can beat. */
  private double solve(double level, int mostIterations) {
    Net net = Net.ofBoth(form.surface(), form.flatMap(), region.size(), point -> Freedom.FIXED);
    Problem problem = new Problem(net.unknownCount());
    StrainTerm excess = new StrainTerm("strain", net, meanPoints, options.layer(), false);
    problem.add(excess, level > 0 ? MEAN_STRAIN : 1);
    if (level > 0) {
      excess = new StrainTerm("excess", net, points.enforced(), options.layer(), false);
      excess.bind(proportions.times(level));
      problem.add(excess, 1);
    }
    problem.add(FairnessTerm.ofFlatMove("fairness", net, form.flatMap().points()), FAIRNESS);

    if (proportions.hasGrain()) {
      GrainPin.addTo(problem, net, form.flatMap(), region);
    }
    double[] x = new double[net.unknownCount()];
    SolverOptions steps =
        SolverOptions.DEFAULT
            .withMaxIterations(mostIterations)
            .withTolerance(0.02)
            .withDamping(1e-7);
    if (isWild) {
      steps =
          steps.withGuard(
              FoldGuard.ofPattern(net, region.insideAndBorder(net.basis(), Quadrature.ends(5))));
    }
    SolverSummary summary = new Solver(problem).minimise(x, steps);

    isHopeless = level > 0 && summary.isHopeless();
    form = new SplineForm(form.surface(), net.flat(x));
    problem.energy(excess, x);
    double rise = rise(excess.excess());
    // Large tensor strains outgrow plain ones; the level must not pass the least that can be kept.
    double room = Math.max(0.1, 1 - level - rise);
    return level + rise * room * room * room;
  }

  /** Newton's step on the level: the squared excess over the excess, each weighted by its bound. */
  private double rise(double[] excess) {
    double squares = 0;
    double pull = 0;
    for (int at = 0; at < excess.length; at += StrainTerm.SHIFTS) {
      double mean = (excess[at] + excess[at + 2]) / 2;
      double half = (excess[at] - excess[at + 2]) / 2;
      double spread = Math.sqrt(half * half + excess[at + 1] * excess[at + 1]);
      double[] overs = {mean + spread, mean - spread, excess[at + 3], excess[at + 4]};
      for (int k = 0; k < overs.length; k++) {
        if (Math.abs(overs[k]) > 1e-12) {
          squares += overs[k] * overs[k];
          pull += Math.abs(overs[k]) * bound(k);
        }
      }
    }
    return pull > 0 ? 0.9 * squares / pull + 1e-9 : 1e-9;
  }

  /**
   * Scaling the pattern trades stretch for compression, so both count as half their joint range.
   */
  private double bound(int kind) {
    if (kind >= 2) {
      return kind == 2 ? proportions.along() : proportions.across();
    }
    return (proportions.high() - proportions.low()) / 2;
  }

  /** The pattern scaled to suit its bounds, which trades stretch for compression. */
  private Flattening balanced(StrainSurvey survey) {
    if (survey.least() <= -1) {
      return new Flattening(form, survey);
    }
    double scale = bestScale(survey, options.proportions());
    double[] scaled = form.flatMap().points().clone();
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] *= scale;
    }
    FlatMap flat = new FlatMap(form.flatMap().basis(), scaled);
    return new Flattening(new SplineForm(form.surface(), flat), survey.onPatternScaled(scale));
  }

  /**
   * Scaling strains all of the sheet, also where it is flat, and changes every length. So a pattern
   * is scaled no more than its bounds need. If no scale will do, they are missed in proportion, but
   * only if most of the sheet is strained anyway. Bounds that leave out zero are only proportions.
   */
  private double bestScale(StrainSurvey survey, StrainBounds wanted) {
    double stretchShare = wanted.high() / (wanted.high() - wanted.low());
    double inProportion =
        1 + stretchShare * survey.least() + (1 - stretchShare) * survey.greatest();
    if (wanted.low() >= 0 || wanted.high() <= 0) {
      return inProportion;
    }
    double least = (1 + survey.greatest()) / (1 + wanted.high());
    double most = (1 + survey.least()) / (1 + wanted.low());
    if (least <= most) {
      return Math.max(least, Math.min(most, 1));
    }

    StrainSurvey spread = StrainSurvey.of(form, options.layer(), meanPoints.parameters());
    StrainBounds slight = wanted.times(STRAINED);
    double share =
        IntStream.range(0, spread.count())
            .filter(point -> spread.excess(point, slight) > 0)
            .mapToDouble(point -> meanPoints.weights()[point])
            .sum();
    return share > 0.5 ? inProportion : 1;
  }
}
