package org.planish.develop;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.energy.BendTerm;
import org.planish.energy.FairnessTerm;
import org.planish.energy.FoldGuard;
import org.planish.energy.Freedom;
import org.planish.energy.Net;
import org.planish.flatten.GrainPin;
import org.planish.flatten.StrainBounds;
import org.planish.flatten.StrainSurvey;
import org.planish.flatten.StrainTerm;
import org.planish.flatten.WatchedPoints;
import org.planish.material.Material;
import org.planish.piece.HistoryRecorder;
import org.planish.piece.SplineForm;
import org.planish.solve.Multipliers;
import org.planish.solve.Problem;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.SolverSummary;
import org.planish.spline.Quadrature;
import org.planish.spline.SplineBasis;
import org.planish.support.Progress;

/**
 * Optimises a surface and its flat twin together, as close to the fit as the material's strain
 * limits and bend radius allow. It is an augmented Lagrangian: each round takes a few Gauss-Newton
 * steps, updates the multipliers, raises the penalty, and enforces the limits wherever a denser
 * check finds them broken. The minimum is a local one.
 */
final class StrainBudget {
  /** From this strain on, steps are long enough to fold the sheet between samples. */
  static final double WILD = 0.1;

  private static final double SMALL = 0.01;
  private static final double FIRST_PENALTY = 0.1;
  private static final double GROWTH = 3;
  private static final int MOST_ROUNDS = 24;
  private static final int STEPS_A_ROUND = 4;

  /**
   * After so many rounds without a gain a higher penalty only does harm, unless a limit is this
   * near.
   */
  private static final int MOST_IDLE = 5;

  private static final double NEARLY_THERE = 1.1;

  /** A distance limit that is missed narrowly gets more rounds, from a softer penalty. */
  private static final int CHASING_ROUNDS = 12;

  private static final double CHASING_PENALTY = 3;

  /**
   * The deviation, as a share of the size, that is as bad as a sheet strained all over to its
   * limit, or to a small strain if the limit is looser: room to stretch is no reason to.
   */
  private static final double WORTH_OF_STRAIN = 1e-4;

  /** The weights of the bend radius beside the strain limit, and of straight rulings. */
  private static final double BENDING = 1e-3;

  private static final double RULINGS = 1e-3;

  /** The solver aims for this many times the least radius. */
  private static final double RADIUS_MARGIN = 1.04;

  private final Workpiece work;
  private final Material material;
  private final StrainBounds limits;
  private final @Nullable Patches rulingPatches;
  private final HistoryRecorder recorder;
  private final ShapeObjective objective;
  private final Quadrature meanPoints;
  private final WatchedPoints points;

  private final Multipliers strainMultipliers = new Multipliers();
  private final Multipliers bendMultipliers = new Multipliers();
  private final boolean startedWild;
  private boolean isWild;

  private SplineForm form;
  private double penalty;

  /** The greatest share of any limit that the last check found used. */
  private double use;

  private int rounds;
  private double damping = 1e-6;

  /** Prepares to start from the fit and a pattern on the same knots. */
  StrainBudget(
      Workpiece work, SplineForm start, boolean straightensRulings, HistoryRecorder recorder) {
    this.work = work;
    this.recorder = recorder;
    material = work.options().material();
    limits = work.bounds();
    form = start;
    SplineBasis basis = start.surface().basis();
    rulingPatches = straightensRulings ? Patches.of(basis, work.region(), Thinning.DEFAULT) : null;
    meanPoints = work.region().insideAndBorder(basis, Quadrature.twoPoints());
    points = new WatchedPoints(work.region(), basis);

    double worst = StrainSurvey.of(form, work.layer(), meanPoints.parameters()).worst();
    startedWild = mustChangeMuch(work, worst);
    isWild = worst > WILD;
    objective = new ShapeObjective(work, start, startedWild);
    // The penalty acts on squared strain, so small strains need more of it, and large ones less.
    double small = Math.max(1, Math.min(30, Math.pow(SMALL / worst, 2)));
    penalty = FIRST_PENALTY * small * Math.max(0.01, Math.min(1, Math.pow(WILD / 2 / worst, 2)));
    recorder.keep(List.of("excess strain", "closeness", "fairness"));
  }

  /**
   * Whether a sheet that has this worst strain is far from any that keeps the limits. One with
   * rulings is not: its strain lies in a crease or two, and a small move there takes it away.
   */
  static boolean mustChangeMuch(Workpiece work, double worst) {
    return worst > WILD && work.bounds().scale() < worst / 1.5 && !work.hasRulings();
  }

  /** The shape at which every limit holds, or else the one that came nearest to that. */
  SplineForm solve(Progress progress) {
    boolean holds = false;
    SplineForm nearest = form;
    double leastUse = Double.POSITIVE_INFINITY;
    int idle = 0;
    for (int round = 0;
        !holds && round < MOST_ROUNDS && idle < MOST_IDLE && stepsLeft() > 0;
        round++) {
      progress.report("Shaping within the limits", round, Math.max(10, round + 2));
      rounds = round;
      holds = round(round == 0 ? 1 : GROWTH);
      boolean gains = use < Math.max(NEARLY_THERE, 0.95 * leastUse);
      idle = recorder.isHopeless() ? MOST_IDLE : gains ? 0 : idle + 1;
      nearest = use <= Math.max(1, leastUse) ? form : nearest;
      leastUse = Math.min(leastUse, use);
    }
    SplineForm closest = holds ? form : nearest;
    if (holds && DistanceUse.of(work, form.surface()).missesNarrowly() && enforceDistances()) {
      closest = form;
    }
    recorder.note("samples", points.enforced().count());
    recorder.note("checked points", points.checked().length / 2.0);
    recorder.note("strain weight", penalty);
    recorder.note("closeness weight", 1);
    recorder.note("fairness weight", objective.fairness());
    return closest;
  }

  /**
   * Gives up some mean closeness for the distance limits, and says whether all limits then hold.
   */
  private boolean enforceDistances() {
    double factor = Math.min(1, CHASING_PENALTY / penalty);
    DistanceUse distances = DistanceUse.of(work, form.surface());
    for (int round = 0; round < CHASING_ROUNDS && stepsLeft() > 0; round++) {
      boolean misses = distances.worst() > 0.97;
      if (misses) {
        objective.updateMultipliers(form.surface(), work.options().tolerance(), distances);
      }
      boolean holds = round(round == 0 ? factor : misses ? 1.5 : GROWTH);
      distances = DistanceUse.of(work, form.surface());
      if (holds && distances.worst() <= 1) {
        return true;
      }
    }
    return false;
  }

  private int stepsLeft() {
    return work.options().iterations().orElse(Integer.MAX_VALUE) - recorder.steps();
  }

  /** Changes the penalty by a factor, takes some steps, and says whether all limits then hold. */
  private boolean round(double growth) {
    penalty *= growth;

    objective.note(step(Math.min(STEPS_A_ROUND, stepsLeft())).energies()[1]);
    return limitsHold() && (!points.sharpen() || limitsHold());
  }

  private SolverSummary step(int mostSteps) {
    Net net = Net.ofBoth(form.surface(), form.flatMap(), work.size(), this::freedom);
    Quadrature enforced = points.enforced();
    GaussImageTerm rulings =
        rulingPatches == null ? null : new GaussImageTerm(net, rulingPatches, true);
    double[] x = rulings == null ? new double[net.unknownCount()] : rulings.start();
    Problem problem = new Problem(x.length);
    StrainTerm excess = new StrainTerm("excess strain", net, enforced, work.layer(), true);
    excess.bind(Margins.aimed(limits, rounds));
    strainMultipliers.addTo(problem, excess, penalty);
    objective.addTo(problem, net);
    addSteadyingTerms(problem, net);
    if (rulings != null) {
      problem.add(rulings, RULINGS * rulings.blockCount());
    }
    BendTerm bending = bending(net, enforced);
    if (bending != null) {
      bendMultipliers.addTo(problem, bending, BENDING * penalty);
    }
    SolverSummary summary =
        recorder.run(new Solver(problem), x, options(net, mostSteps), net::surface);
    recorder.note("variables", x.length);
    damping = Math.max(1e-10, Math.min(1e-4, summary.damping()) / GROWTH);
    form = new SplineForm(net.surface(x), net.flat(x));
    strainMultipliers.update(problem, excess, x);
    if (bending != null) {
      bendMultipliers.update(problem, bending, x);
    }
    return summary;
  }

  private SolverOptions options(Net net, int mostSteps) {
    SolverOptions options =
        SolverOptions.DEFAULT.withMaxIterations(mostSteps).withTolerance(0.01).withDamping(damping);
    if (!isWild) {
      return options;
    }
    Quadrature dense = work.region().insideAndBorder(net.basis(), Quadrature.ends(5));
    return options.withGuard(FoldGuard.ofPattern(net, dense).and(FoldGuard.ofSurface(net, dense)));
  }

  /** Where the limits leave room, only these decide the pattern. */
  private void addSteadyingTerms(Problem problem, Net net) {
    double scale = Math.max(1e-3, Math.min(SMALL, limits.scale()));
    double meanStrain = Math.pow(WORTH_OF_STRAIN / scale, 2);
    problem.add(
        new StrainTerm("strain", net, meanPoints, work.layer(), work.layer().depth() != 0),
        meanStrain);
    problem.add(
        FairnessTerm.ofFlatMove("flat fairness", net, form.flatMap().points()),
        1e-3 * meanStrain + 1e-6 * penalty);

    work.holding(net).ifPresent(term -> problem.add(term, 1));

    if (work.hasGrain()) {
      GrainPin.addTo(problem, net, form.flatMap(), work.region());
    }
  }

  private @Nullable BendTerm bending(Net net, Quadrature enforced) {
    if (!work.limitsBending()) {
      return null;
    }
    double[] radii = BendLimit.of(form, material, work.thickLayer(), enforced.parameters()).radii();

    Arrays.setAll(radii, i -> RADIUS_MARGIN * radii[i]);

    return BendTerm.of(net, enforced, radii);
  }

  /** A fold has no one normal, and normals are no guide to a sheet that must change much. */
  private Freedom freedom(int point) {
    SplineBasis basis = form.surface().basis();
    boolean onFold =
        basis.u().kinksAt(point / basis.v().count())
            || basis.v().kinksAt(point % basis.v().count());
    return work.freedom(point, onFold || startedWild ? Freedom.FREE : Freedom.NORMAL);
  }

  /** Checks the limits densely, and watches the places where they are broken. */
  private boolean limitsHold() {
    StrainSurvey survey = StrainSurvey.of(form, work.layer(), points.checked());
    StrainBounds accepted = Margins.accepted(limits);
    isWild = survey.worst() > WILD;
    points.admit(point -> survey.excess(point, accepted));
    boolean met = survey.excess(accepted) <= 0;
    use =
        limits.scale() < Double.POSITIVE_INFINITY
            ? 1 + survey.excess(accepted) / Math.max(1e-6, limits.scale())
            : 0;
    if (work.limitsBending()) {
      BendLimit bends = BendLimit.of(form, material, work.thickLayer(), points.checked());
      points.admit(bends::excess);
      met &= bends.holds();
      use = Math.max(use, Arrays.stream(bends.use()).max().orElse(0));
    }

    return met;
  }
}
