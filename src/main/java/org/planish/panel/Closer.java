package org.planish.panel;

import java.util.BitSet;
import java.util.List;
import org.planish.piece.PanelType;
import org.planish.solve.Problem;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.SolverSummary;
import org.planish.support.Parallel;

/**
 * Moves the panels of one tiling, and the curves between them, so that the gaps close. Least
 * squares alone would leave a few wide ones, so after every step {@link Pressure} rises wherever a
 * gap, a kink or a deviation passes its aim.
 */
final class Closer {
  /** Pressure aims at this share of a limit; below the second share, the limit counts as kept. */
  private static final double AIM = 0.88;

  private static final double KEPT = 0.96;

  /** The most pressure for a user's limit, and for the gap that is only wished for. */
  private static final double FOR_LIMIT = 3000;

  private static final double FOR_WISH = 1500;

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

  private final Cover cover;
  private final List<Joint> joints;
  private final Slides slides;
  private final Aims aims;
  private final PanelOptions.Limits limits;
  private final BendTerm bend;
  private final PatchBendTerm patchBend;
  private final Problem problem;
  private final Solver solver;
  private final double[] deviations;
  private double damping = 1e-4;

  /** Prepares for the cells as they are; when one turns into a patch, it takes a new closer. */
  Closer(Cover cover, List<Joint> joints, Slides slides, Aims aims, double[] bendPressures) {
    this.cover = cover;
    this.joints = joints;
    this.slides = slides;
    this.aims = aims;
    limits = aims.limits();
    deviations = new double[cover.cellCount()];
    Blocks blocks = new Blocks(cover, false);
    List<Block> jointBlocks = joints.stream().map(joint -> joint.block(cover)).toList();
    bend = new BendTerm(cover, blocks, limits.radius());
    patchBend = new PatchBendTerm(cover, blocks, limits.radius(), bendPressures);
    problem = new Problem(cover.x().length);
    problem.add(new ClosenessTerm(cover, blocks), 1);
    problem.add(new GapTerm(cover, joints, jointBlocks), GAP_WEIGHT);
    problem.add(new KinkTerm(cover, joints, jointBlocks), KINK_WEIGHT);
    problem.add(bend, aims.miss() * aims.miss());
    problem.add(patchBend, 1);
    problem.add(new DevelopabilityTerm(cover, blocks, new PatchGrid(6)), SLOPE_WEIGHT);
    problem.add(new LayoutTerm(cover, blocks, slides), aims.layoutWeight());

    slides.restrict(problem);
    solver = new Solver(problem);
  }

  /** Measures the joints and the bends again, after panels or curves have moved. */
  void review() {
    Parallel.forEach(joints.size(), joint -> joints.get(joint).review(cover));
    bend.review();
    patchBend.review();
  }

  /** Takes one step, and returns the share of the energy that it gained. */
  double step(Journal journal) {
    SolverOptions one =
        SolverOptions.DEFAULT
            .withMaxIterations(1)
            .withTolerance(1e-4)
            .withDamping(damping)
            .withEvenDamping(0.3);
    SolverSummary summary = journal.run(problem, solver, cover, one);
    damping = Math.max(1e-7, Math.min(summary.damping(), 0.1));
    slides.follow();
    slides.press();
    review();

    return 1 - summary.finalEnergy() / Math.max(summary.initialEnergy(), Double.MIN_NORMAL);
  }

  /** Raises the pressure where an aim is passed, and eases it elsewhere. */
  void press(List<TypeChoice> choices) {
    Targets.Miss miss =
        Targets.Miss.of(
            Parallel.map(cover.cellCount(), cell -> press(cell, choices.get(cell).miss())));
    double room = Math.min(1, DEAREST * aims.miss() / miss.rms());
    Pressure wished = new Pressure(AIM * aims.gap(), FOR_WISH * Math.pow(room, GIVING_UP));
    Pressure gap = new Pressure(AIM * limits.gap(), FOR_LIMIT);
    Pressure kink = new Pressure(AIM * limits.kink(), FOR_LIMIT);
    for (Joint joint : joints) {
      // Two planes cannot bend to meet: closing their gap would facet the whole surface.
      boolean flat =
          cover.type(joint.left()) == PanelType.PLANE
              && cover.type(joint.right()) == PanelType.PLANE;
      Pressure wish = flat ? Pressure.NONE : wished;
      for (Rivet rivet : joint.rivets()) {
        rivet.gapPressure =
            Math.max(
                wish.next(rivet.gapPressure, rivet.gap), gap.next(rivet.gapPressure, rivet.gap));
        rivet.kinkPressure = kink.next(rivet.kinkPressure, rivet.kink);
      }
    }
  }

  private Targets.Miss press(int cell, Targets.Miss alone) {
    Targets targets = cover.targets(cell);
    double[] distances = cover.distances(cell);
    Targets.Miss miss = targets.miss(distances);
    deviations[cell] = miss.worst();
    Pressure peak = new Pressure(PEAK * Math.max(miss.rms(), aims.miss()), FOR_PEAK);
    // What a panel cannot reach even on its own would only tear the joints open.
    Pressure tolerance =
        new Pressure(Math.max(AIM * limits.tolerance(), 0.6 * alone.worst()), FOR_LIMIT);
    double[] pressures = targets.pressures();
    for (int i = 0; i < distances.length; i++) {
      double distance = targets.covered()[i] ? distances[i] : 0;
      pressures[i] =
          Math.max(peak.next(pressures[i], distance), tolerance.next(pressures[i], distance));
    }
    return miss;
  }

  private double widestGap() {
    return joints.stream().mapToDouble(Joint::gap).max().orElse(0);
  }

  /** Whether the gaps are as narrow as was wished. */
  boolean isClosed() {
    return widestGap() <= aims.gap();
  }

  /** The cells that passed one of the user's limits when last pressed. */
  BitSet faulty() {
    BitSet faulty = new BitSet();
    for (int cell = 0; cell < deviations.length; cell++) {
      faulty.set(cell, deviations[cell] > KEPT * limits.tolerance() || patchBend.isTooTight(cell));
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
