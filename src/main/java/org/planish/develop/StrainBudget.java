package org.planish.develop;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.energy.AnchorTerm;
import org.planish.energy.Anchors;
import org.planish.energy.FairnessTerm;
import org.planish.energy.FoldGuard;
import org.planish.energy.Freedom;
import org.planish.energy.Net;
import org.planish.flatten.GrainPin;
import org.planish.flatten.SeamLengths;
import org.planish.flatten.StrainBounds;
import org.planish.flatten.StrainSurvey;
import org.planish.flatten.StrainTerm;
import org.planish.flatten.WatchedPoints;
import org.planish.material.Material;
import org.planish.piece.SplineForm;
import org.planish.solve.Problem;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.SolverSummary;
import org.planish.spline.Quadrature;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.support.Progress;

/**
 * Optimises a surface and its flat twin together, as close to the fit as the material's strain
 * limits and bend radius allow. It is an augmented Lagrangian: each round takes a few Gauss-Newton
 * steps, updates the multipliers, raises the penalty, and enforces the limits wherever a denser
 * check finds them broken. The minimum is a local one.
 */
final class StrainBudget {
  private static final double FIRST_PENALTY = Tune.get("p0", 0.1);
  private static final double GROWTH = Tune.get("growth", 3);
  private static final int MOST_ROUNDS = 22;
  private static final int STEPS_A_ROUND = (int) Tune.get("steps", 4);

  /** Makes a wrinkle a tenth of the sheet long cost about as much as its height does. */
  private static final double FAIRNESS = Tune.get("fair", 2e-8);

  private static final double FAIRNESS_BY_CLOSENESS = Tune.get("fc", 0.02);

  /** The deviation, as a share of the size, that is as bad as a sheet strained to its limit. */
  private static final double WORTH_OF_STRAIN = Tune.get("worth", 1e-4);

  /** From this strain on, steps are long enough to fold the sheet between samples. */
  private static final double WILD = 0.1;

  private static final double BENDING = 1e-3;
  private static final double RULINGS = Tune.get("rulings", 1e-5);
  private static final double RADIUS_MARGIN = 1.04;

  private final Workpiece work;
  private final Material material;
  private final StrainBounds limits;
  private final boolean straightensRulings;
  private final Journal journal;
  private final SplineSurface fitted;
  private final Anchors anchors;
  private final Quadrature meanPoints;
  private final WatchedPoints points;
  private final SeamLengths seams;
  private SplineForm form;
  private double penalty = FIRST_PENALTY;
  private double damping = 1e-6;
  private double[] strainShifts = {};
  private double[] bendShifts = {};
  private final double @Nullable [] roughFlat;
  private boolean isWild;
  private double closeness;
  private int steps, facts;

  /** Prepares to start from the fit and its best pattern. */
  StrainBudget(Workpiece work, SplineForm start, boolean straightensRulings, Journal journal) {
    this.work = work;
    this.straightensRulings = straightensRulings;
    this.journal = journal;
    material = work.options().material();
    limits = work.bounds();
    form = start;
    fitted = start.surface();
    SplineBasis basis = fitted.basis();
    anchors = anchors(work, fitted);
    meanPoints = work.region().insideAndBorder(basis, Quadrature.twoPoints());
    points = new WatchedPoints(work.region(), basis);
    seams = new SeamLengths(work.options().flattening().edges(), fitted);
    double worst = StrainSurvey.of(form, work.layer(), meanPoints.parameters()).worst();
    isWild = worst > WILD;
    roughFlat = isWild ? start.flatMap().points() : null;
    penalty = FIRST_PENALTY * Math.max(0.01, Math.min(1, Math.pow(WILD / 2 / worst, 2)));
    journal.keep(List.of("excess strain", "closeness", "fairness"));
  }

  /** Within the sheet sliding is harmless, but at the border it uncovers the scan. */
  private static Anchors anchors(Workpiece work, SplineSurface surface) {
    Quadrature inner = work.region().inside(surface.basis(), Quadrature.threePoints());
    Quadrature all = inner.and(work.region().border(surface.basis(), 4), Tune.get("border", 0.02));
    Anchors anchors = Anchors.on(surface, all, 1, 1);
    for (int i = 0; i < inner.count(); i++) {
      anchors.along()[i] *= Tune.get("slide", 0.05);
    }
    return anchors;
  }

  /** The shape at which every limit holds, or the last one tried. */
  SplineForm solve(Progress progress) {
    int budget = work.options().iterations().orElse(Integer.MAX_VALUE);
    for (int round = 0; round < MOST_ROUNDS && steps < budget; round++) {
      progress.report("Shaping within the limits", round, Math.max(10, round + 2));
      step(Math.min(STEPS_A_ROUND, budget - steps));
      boolean seamsMatch = seams.review(form.flatMap(), 1 / GROWTH);
      if (limitsHold() && (!points.sharpen() || limitsHold()) && seamsMatch) {
        break;
      }
      penalty *= GROWTH;
    }
    journal.note("samples", points.enforced().count());
    journal.note("checked points", points.checked().length / 2.0);
    journal.note("strain weight", penalty);
    journal.note("closeness weight", 1);
    journal.note("fairness weight", fairness());
    return form;
  }

  private void step(int mostSteps) {
    Net net = Net.ofBoth(form.surface(), form.flatMap(), work.size(), this::freedom);
    Quadrature enforced = points.enforced();
    Patches patches =
        straightensRulings ? Patches.of(net.basis(), work.region(), Thinning.DEFAULT) : null;
    GaussImageTerm rulings = patches == null ? null : new GaussImageTerm(net, patches, true);
    double[] x = rulings == null ? new double[net.unknownCount()] : rulings.start();
    Problem problem = new Problem(x.length);
    StrainTerm excess = new StrainTerm("excess strain", net, enforced, work.layer(), true);
    excess.bind(Margins.aimed(limits));
    excess.shift(strainShifts, 1 / GROWTH);
    problem.add(excess, penalty);
    addSoftTerms(problem, net);
    if (rulings != null) {
      problem.add(rulings, RULINGS * rulings.blockCount());
    }
    BendTerm bending = bending(net, enforced);
    if (bending != null) {
      problem.add(bending, BENDING * penalty);
    }
    SolverOptions options =
        SolverOptions.DEFAULT
            .withMaxIterations(mostSteps)
            .withTolerance(Tune.get("tol", 0.01))
            .withDamping(damping);
    if (isWild) {
      Quadrature dense = work.region().insideAndBorder(net.basis(), Quadrature.ends(5));
      options =
          options.withGuard(FoldGuard.ofPattern(net, dense).and(FoldGuard.ofSurface(net, dense)));
    }
    SolverSummary summary =
        new Solver(problem).minimise(x, journal.watching(net, options, () -> {}));
    journal.add(summary);
    journal.note("variables", x.length);
    steps += summary.iterations();
    closeness = Math.max(closeness, summary.energies()[1]);
    damping = Math.max(1e-10, Math.min(1e-4, summary.damping()) / GROWTH);
    form = new SplineForm(net.surface(x), net.flat(x));
    problem.energy(excess, x);
    strainShifts = excess.excess();
    if (bending != null) {
      problem.energy(bending, x);
      bendShifts = bending.excess();
    }
    facts += summary.factorisations();
    journal.note("f", facts);
    Tune.log(
        String.format(
            "   %s f%d damp %.1e E %.3e",
            summary.stop(), summary.factorisations(), summary.damping(), summary.finalEnergy()));
  }

  /** The further the sheet must leave the scan, the more it would gain by crumpling. */
  private double fairness() {
    return FAIRNESS + FAIRNESS_BY_CLOSENESS * closeness;
  }

  private void addSoftTerms(Problem problem, Net net) {
    double scale = Math.max(1e-3, Math.min(0.05, limits.scale()));
    double meanStrain = Math.pow(WORTH_OF_STRAIN / scale, 2);
    problem.add(new AnchorTerm("closeness", net, anchors), 1);
    problem.add(
        roughFlat == null
            ? FairnessTerm.ofMove("fairness", net, fitted.points())
            : FairnessTerm.of("fairness", net, FairnessTerm.mean(net, 2)),
        fairness());
    problem.add(new StrainTerm("strain", net, meanPoints, work.layer(), false), meanStrain);
    problem.add(
        FairnessTerm.ofFlatMove("flat fairness", net, form.flatMap().points()),
        1e-3 * meanStrain + Tune.get("ff", 1e-6) * penalty);
    if (roughFlat != null) {
      // Surface and pattern could otherwise shrink a deep detail away together, to a pinch.
      problem.add(
          FairnessTerm.ofFlatMove("even parameters", net, roughFlat), Tune.get("even", 3e-4));
    }
    work.holding(net).ifPresent(term -> problem.add(term, 1));
    seams.addTo(problem, net, penalty);
    if (work.hasGrain()) {
      GrainPin.addTo(problem, net, form.flatMap(), work.region());
    }
  }

  private @Nullable BendTerm bending(Net net, Quadrature enforced) {
    if (!material.limitsBending()) {
      return null;
    }
    double[] radii = BendLimit.of(form, material, work.layer(), enforced.parameters()).radii();
    double[] shifts = Arrays.copyOf(bendShifts, radii.length);
    Arrays.setAll(radii, i -> RADIUS_MARGIN * radii[i]);
    Arrays.setAll(shifts, i -> shifts[i] / GROWTH);
    return new BendTerm(net, enforced, radii, shifts);
  }

  /** A fold has no one normal, and must be free to shift sideways. */
  private Freedom freedom(int point) {
    SplineBasis basis = fitted.basis();
    boolean onFold =
        basis.u().kinksAt(point / basis.v().count())
            || basis.v().kinksAt(point % basis.v().count());
    return work.freedom(point, onFold || roughFlat != null ? Freedom.FREE : Freedom.NORMAL);
  }

  /** Checks the limits densely, and watches the places where they are broken. */
  private boolean limitsHold() {
    StrainSurvey survey = StrainSurvey.of(form, work.layer(), points.checked());
    StrainBounds accepted = Margins.accepted(limits);
    boolean met = survey.excess(accepted) <= 0;
    isWild = survey.worst() > WILD;
    points.admit(point -> survey.excess(point, accepted));
    if (material.limitsBending()) {
      BendLimit bends = BendLimit.of(form, material, work.layer(), points.checked());
      points.admit(point -> bends.use()[point] - 0.99);
      met &= bends.worstUse() <= 0.99;
      Tune.log("  bend " + bends.worstUse());
    }
    if (System.getProperty("log") != null)
      Tune.log(
          String.format(
              "penalty %.3g steps %d strain %.4f %.4f enforced %d rms%% %.4f",
              penalty,
              steps,
              100 * survey.least(),
              100 * survey.greatest(),
              points.enforced().count(),
              100 * work.sheet().points().feetOn(form.surface(), 3).rms() / work.size()));
    return met;
  }
}
