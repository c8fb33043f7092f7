package org.planish.panel.optimise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.energy.BendTerm;
import org.planish.panel.PanelOptions;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.PatchGrid;
import org.planish.panel.shape.Targets;
import org.planish.panel.shape.TypeChoice;
import org.planish.panel.term.BlankTerm;
import org.planish.panel.term.Blocks;
import org.planish.panel.term.DevelopabilityTerm;
import org.planish.panel.term.GapTerm;
import org.planish.panel.term.Joint;
import org.planish.panel.term.KinkTerm;
import org.planish.panel.term.LayoutTerm;
import org.planish.panel.term.PacedBound;
import org.planish.panel.term.PatchWindow;
import org.planish.panel.term.ShapeBendTerm;
import org.planish.panel.term.SlideLimits;
import org.planish.panel.term.TargetTerm;
import org.planish.piece.HistoryRecorder;
import org.planish.piece.PanelType;
import org.planish.solve.Multipliers;
import org.planish.solve.Problem;
import org.planish.solve.ResidualBound;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.SolverSummary;
import org.planish.solve.Term;
import org.planish.spline.SplineSurface;
import org.planish.support.Parallel;

/**
 * The least-squares problem that moves the panels of one tiling, and the curves between them, so
 * that the gaps close. Least squares alone would leave a few wide ones, so gaps, kinks and
 * deviations each have a {@link ResidualBound}.
 */
final class JointProblem {
  /** Multipliers aim at this share of a limit; below the second share, the limit counts as kept. */
  private static final double AIM = 0.88;

  private static final double KEPT = 0.96;

  /** A value of so many times its limit is beyond the last steps' reach. */
  private static final double FAR_OFF = 1.3;

  /** The largest multiplier for a user's limit, and for the gap that is only wished for. */
  private static final double FOR_LIMIT = 3000;

  private static final double FOR_WISH = 1500;

  /**
   * The same for a tolerance that yields to the joints. Two limits that pull alike tear the panels
   * apart.
   */
  private static final double FOR_YIELDING = 100;

  /**
   * The wish fades, with this power, once the panels miss by so many times what they would apart.
   */
  private static final double DEAREST = 1.9;

  private static final double GIVING_UP = 12;

  /**
   * Least squares leaves corners and edges farthest out; beyond this many times the mean they are
   * drawn in.
   */
  private static final double PEAK = 1.6;

  private static final double FOR_PEAK = 3;

  private static final double GAP_WEIGHT = 2;
  private static final double KINK_WEIGHT = 3e-4;

  private static final double SLOPE_WEIGHT = 30;

  /** Patches bend more between samples, so these aim at a share of the most curvature. */
  private static final double BEND_AIM = 0.92;

  private static final PatchGrid BEND_SAMPLES = new PatchGrid(7);

  /** The weight of a sample's squared excess curvature. It holds a patch against a hard pull. */
  private static final double BEND_WEIGHT = 0.01;

  private static final double BLANK_WEIGHT = 0.3;

  /** A blank that is too large cannot be made, so a share of that counts for much more. */
  private static final double OVERSIZE = 10;

  private final PanelState state;
  private final List<Joint> joints;
  private final SlideLimits slides;
  private final Aims aims;
  private final PanelOptions.Limits limits;
  private final ShapeBendTerm bend;
  private final BendTerm patchBend;
  private final Multipliers bendMultipliers = new Multipliers();
  private final BlankTerm blanks;
  private final Multipliers blankMultipliers = new Multipliers();
  private final Problem problem;
  private final Solver solver;
  private final double[] deviations;
  private double damping = 1e-4;

  /** Prepares for the cells as they are; when one turns into a patch, it takes a new problem. */
  JointProblem(
      PanelState state, List<Joint> joints, SlideLimits slides, BlankTerm blanks, Aims aims) {
    this.blanks = blanks;
    this.state = state;
    this.joints = joints;
    this.slides = slides;
    this.aims = aims;
    limits = aims.limits();
    deviations = new double[state.cellCount()];
    Blocks blocks = new Blocks(state, false);

    bend = new ShapeBendTerm(state, blocks, limits.radius());
    patchBend = PatchWindow.bend(state, blocks, BEND_SAMPLES, limits.radius() / BEND_AIM);
    problem = new Problem(state.x().length);
    problem.add(new TargetTerm(state, blocks), 1);
    problem.add(new GapTerm(state, joints), GAP_WEIGHT);
    problem.add(new KinkTerm(state, joints), KINK_WEIGHT);
    problem.add(bend, aims.miss() * aims.miss());
    double curvature = limits.radius() > 0 ? 1 / limits.radius() : 1;
    bendMultipliers.addTo(
        problem, patchBend, BEND_WEIGHT * curvature * curvature / state.cellCount());
    problem.add(new DevelopabilityTerm(state, blocks, new PatchGrid(6)), SLOPE_WEIGHT);
    problem.add(new LayoutTerm(state, blocks, slides), aims.layoutWeight());

    if (blanks.blockCount() > 0) {
      blankMultipliers.addTo(problem, blanks, BLANK_WEIGHT / state.cellCount());
    }
    slides.restrict(problem);
    solver = new Solver(problem);
  }

  /** The same problem for the cells as they now are. */
  JointProblem renewed() {
    return new JointProblem(state, joints, slides, blanks, aims);
  }

  /** Measures the joints and the bends again, after panels or curves have moved. */
  void review() {
    Parallel.forEach(joints.size(), joint -> joints.get(joint).review(state));
    bend.review();
  }

  /** Takes one step, and returns the share of the energy that it gained. */
  double step(HistoryRecorder recorder) {
    SolverOptions one =
        SolverOptions.DEFAULT
            .withMaxIterations(1)
            .withTolerance(1e-4)
            .withDamping(damping)
            .withEvenDamping(0.3);
    recorder.keep(problem.terms().stream().map(Term::name).toList());
    SolverSummary summary = recorder.run(solver, state.x(), one, null);
    bendMultipliers.update(problem, patchBend, state.x());
    if (blanks.blockCount() > 0) {
      blankMultipliers.update(problem, blanks, state.x());
    }
    state.settle();
    damping = Math.max(1e-7, Math.min(summary.damping(), 0.1));
    slides.follow();
    slides.updateMultipliers(aims.pace());
    review();

    return 1 - summary.finalEnergy() / Math.max(summary.initialEnergy(), Double.MIN_NORMAL);
  }

  /** Raises the multipliers where an aim is passed, and lowers them elsewhere. */
  void updateMultipliers(List<TypeChoice> choices) {
    Targets.Miss miss =
        Targets.Miss.of(
            Parallel.map(
                state.cellCount(), cell -> updateMultipliers(cell, choices.get(cell).miss())));
    double room = Math.min(1, DEAREST * aims.miss() / miss.rms());
    PacedBound wished = paced(AIM * aims.gap(), FOR_WISH * Math.pow(room, GIVING_UP));
    PacedBound gap = paced(AIM * limits.gap(), FOR_LIMIT);
    PacedBound kink = paced(AIM * limits.kink(), FOR_LIMIT);
    for (Joint joint : joints) {
      // Two planes cannot bend to meet: closing their gap would facet the whole surface.
      boolean flat =
          state.type(joint.left()) == PanelType.PLANE
              && state.type(joint.right()) == PanelType.PLANE;
      joint.enforce(flat ? gap : wished, gap, kink);
    }
  }

  private Targets.Miss updateMultipliers(int cell, Targets.Miss alone) {
    Targets targets = state.targets(cell);
    double[] distances = state.distances(cell);
    Targets.Miss miss = targets.miss(distances);
    deviations[cell] = miss.worst();
    ResidualBound peak = new ResidualBound(PEAK * Math.max(miss.rms(), aims.miss()), FOR_PEAK);
    // What a panel cannot reach even on its own would only tear the joints open.
    PacedBound tolerance =
        paced(
            Math.max(AIM * limits.tolerance(), 0.6 * alone.worst()),
            aims.jointsFirst() ? FOR_YIELDING : FOR_LIMIT);
    double[] multipliers = targets.multipliers();
    for (int i = 0; i < distances.length; i++) {
      double distance = targets.covered()[i] ? distances[i] : 0;
      multipliers[i] =
          Math.max(peak.next(multipliers[i], distance), tolerance.next(multipliers[i], distance));
    }
    return miss;
  }

  private PacedBound paced(double aim, double most) {
    return new PacedBound(new ResidualBound(aim, most), aims.pace());
  }

  private boolean isTooTight(int cell) {
    if (limits.radius() == 0 || state.shape(cell) != null) {
      return false;
    }
    SplineSurface patch = state.patch(cell);
    return IntStream.range(0, BEND_SAMPLES.count())
        .mapToObj(BEND_SAMPLES::parameters)
        .anyMatch(
            st -> Math.abs(patch.at(st.x(), st.y()).curvature().main()) * limits.radius() > KEPT);
  }

  /** Whether the gaps are as narrow as was wished. */
  boolean isClosed() {
    return joints.stream().allMatch(joint -> joint.gap() <= aims.gap());
  }

  /** By how much the limits were passed at the last update, summed as shares of each. */
  double excess() {
    return DoubleStream.of(
                Arrays.stream(deviations).max().orElse(0) / limits.tolerance(),
                joints.stream().mapToDouble(Joint::gap).max().orElse(0) / limits.gap(),
                joints.stream().mapToDouble(Joint::kink).max().orElse(0) / limits.kink())
            .map(use -> Math.max(0, use - KEPT))
            .sum()
        + OVERSIZE * blanks.oversize();
  }

  /** Whether some limit is passed by so much that more steps would not keep it. */
  boolean isFarOff() {
    return Arrays.stream(deviations).anyMatch(deviation -> deviation > FAR_OFF * limits.tolerance())
        || joints.stream()
            .anyMatch(
                joint ->
                    joint.gap() > FAR_OFF * limits.gap() || joint.kink() > FAR_OFF * limits.kink());
  }

  /** The cells that passed one of the user's limits at the last update of the multipliers. */
  BitSet faulty() {
    BitSet faulty = new BitSet();
    for (int cell = 0; cell < deviations.length; cell++) {
      faulty.set(cell, deviations[cell] > KEPT * limits.tolerance() || isTooTight(cell));
    }
    for (Joint joint : joints) {
      if (joint.gap() > KEPT * limits.gap() || joint.kink() > KEPT * limits.kink()) {
        faulty.set(joint.left());
        faulty.set(joint.right());
      }
    }
    return faulty;
  }
}
