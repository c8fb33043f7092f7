package org.planish.panel;

import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.panel.PanelOptions.Limits;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Tiling;
import org.planish.solve.Problem;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.SolverSummary;
import org.planish.support.Parallel;
import org.planish.support.Progress;

/**
 * Moves exact shapes and the curve network together until the gaps close. Least squares alone would
 * leave a few wide gaps, so barriers against the widest, and against every limit, stiffen from
 * round to round for as long as they are passed.
 */
final class Finisher {
  static double p(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  private static final int MOST_UPGRADES = 4;

  /** The rounds that progress is counted against. */
  private static final int USUAL_ROUNDS = 16;

  /** Gaps and deviations are a little larger between the samples. */
  private static final double MARGIN = 0.95;

  private final Cover cover;
  private final List<TypeChoice> choices;
  private final Aims aims;
  private final Limits limits;
  private final Journal journal;
  private final Progress progress;
  private final boolean[] standing;
  private final Rivets rivets;
  private final ClosenessTerm closeness;
  private final GapTerm gap;
  private final KinkTerm kink;
  private final BendTerm bend;
  private final LayoutTerm layout;
  private final Problem problem;
  private final Solver solver;
  private double damping = 1e-4;
  private double gapStiffness;
  private double kinkStiffness;
  private double toleranceStiffness;

  Finisher(
      Cover cover,
      List<TypeChoice> choices,
      Tiling tiling,
      Aims aims,
      Journal journal,
      Progress progress) {
    this.cover = cover;
    this.choices = choices;
    this.aims = aims;
    this.journal = journal;
    this.progress = progress;
    limits = aims.limits();
    standing = tiling.standing(cover.cellCount());
    rivets = new Rivets(cover, tiling, cover.cellCount() > 50 ? 7 : 13);
    Blocks blocks =
        new Blocks(cover, choices.stream().anyMatch(TypeChoice::allowsPatch), rivets::points);
    closeness = new ClosenessTerm(cover, blocks);
    gap = new GapTerm(cover, blocks, rivets);
    kink = new KinkTerm(cover, blocks, rivets);
    bend = new BendTerm(cover, blocks, limits.radius());
    layout = new LayoutTerm(cover, blocks);
    problem = new Problem(cover.x().length);
    problem.add(closeness, 1);
    problem.add(gap, p("gw", 2));
    problem.add(kink, p("kw", 1e-3));
    problem.add(bend, 1e5 * aims.miss() * aims.miss());
    problem.add(new DevelopabilityTerm(cover, blocks, new PatchGrid(6)), 30);
    problem.add(layout, aims.layoutWeight());
    solver = new Solver(problem);
    rivets.review();
    log("start");
  }

  /** Closes the gaps roughly, while panels may still turn to other rulings. */
  void draft() {
    for (int round = 0; round < p("drafts", 3); round++) {
      gapStiffness = p("s0", 0.1) * round;
      if (p("reseed", 1) > 0) Reseeder.improve(cover, rivets, problem.weight(gap), limits.radius());
      round();
    }
  }

  /**
   * Keeps the limits, with dearer types where that takes them, and gives the panels their moulds.
   */
  void finish() {
    gapStiffness = p("s1", 0.5);
    toleranceStiffness = 2;
    kinkStiffness = 10;
    tighten((int) p("rounds", 4));
    for (int upgrades = 0; upgrades < MOST_UPGRADES && upgrade(); upgrades++) {
      damping = 1e-4;
      tighten(3);
    }
    Moulds.share(cover, choices, standing, aims.mould(), limits.radius());
    tighten((int) p("rounds2", 2));
    if (passesALimit()) {
      tighten(6);
    }
  }

  private void tighten(int mostRounds) {
    for (int round = 0; round < mostRounds; round++) {
      round();
      boolean wide = rivets.widestGap() > MARGIN * aims.gap();
      if (!wide && !passesALimit()) {
        return;
      }
      double most = rivets.widestGap() > MARGIN * limits.gap() ? 64 : p("smax", 8);
      gapStiffness = wide ? Math.max(gapStiffness, Math.min(most, 2 * gapStiffness)) : gapStiffness;
      kinkStiffness *= rivets.sharpestKink() > limits.kink() && kinkStiffness < 1000 ? 3 : 1;
      toleranceStiffness *= cells().anyMatch(this::isTooFar) && toleranceStiffness < 200 ? 3 : 1;
    }
  }

  private void round() {
    rivets.review();
    bend.review();
    // A barrier far inside what has been reached would only make the problem stiff.
    gap.setBarrier(
        new Barrier(
            Math.max(p("gl", 0.6) * aims.gap(), p("gfrac", 0.2) * rivets.widestGap()),
            gapStiffness));
    kink.setBarrier(
        new Barrier(Math.max(0.85 * limits.kink(), 0.7 * rivets.sharpestKink()), kinkStiffness));
    layout.setBarrier(new Barrier(p("ll", 0.1), p("ls", 2) * (1 + gapStiffness)));
    Parallel.forEach(
        cover.cellCount(),
        cell -> {
          double usual = 1.3 * Math.max(cover.miss(cell).rms(), 0.3 * aims.miss());
          double allowed =
              Math.max(0.85 * limits.tolerance(), 0.7 * choices.get(cell).miss().worst());
          closeness.setBarriers(
              cell, new Barrier(usual, p("peak", 0.5)), new Barrier(allowed, toleranceStiffness));
        });
    SolverOptions steps =
        SolverOptions.DEFAULT
            .withMaxIterations((int) p("its", 4))
            .withTolerance(2e-3)
            .withDamping(damping)
            .withEvenDamping(p("even", 1e-3));
    SolverSummary s = journal.run(problem, solver, cover, steps);
    damping = Math.min(s.damping(), 1e-2);
    rivets.review();
    progress.report("Closing the gaps", Math.min(journal.runs(), USUAL_ROUNDS), USUAL_ROUNDS);
    log(
        s.iterations()
            + "/"
            + s.factorisations()
            + " "
            + (float) s.damping()
            + " E "
            + (float) (s.finalEnergy() / aims.miss() / aims.miss())
            + " "
            + (float) s.assemblySeconds()
            + " "
            + (float) s.factorisationSeconds());
  }

  private IntStream cells() {
    return IntStream.range(0, standing.length).filter(cell -> standing[cell]);
  }

  private boolean isTooFar(int cell) {
    return Double.isFinite(limits.tolerance()) && cover.miss(cell).worst() > limits.tolerance();
  }

  private boolean hasBadJoint(int cell) {
    return rivets.of(cell).stream()
        .anyMatch(rivet -> rivet.gap > MARGIN * limits.gap() || rivet.kink > limits.kink());
  }

  private boolean passesALimit() {
    return cells().anyMatch(cell -> isTooFar(cell) || hasBadJoint(cell));
  }

  private boolean upgrade() {
    boolean any = false;
    for (int cell : cells().filter(cell -> isTooFar(cell) || hasBadJoint(cell)).toArray()) {
      any |= choices.get(cell).upgrade();
    }
    return any;
  }

  void log(String what) {
    if (p("log", 0) == 0) return;
    double pc = 100 / cover.reference().diagonal();
    Targets.Miss m = Targets.Miss.of(cells().mapToObj(cover::miss).toList());
    double sum = 0, most = 0;
    int n = 0;
    for (Network.Edge e : cover.network().edges())
      for (int q : e.points()) {
        double d = Vec3.at(cover.x(), q).distance(Vec3.at(cover.network().start(), q));
        sum += d * d;
        n++;
        most = Math.max(most, d);
      }
    System.err.printf(
        "  rms %.4f max %.4f gap %.4f (aim %.4f) kink %.1f slide %.3f/%.3f %s%n",
        m.rms() * pc,
        m.worst() * pc,
        rivets.widestGap() * pc,
        aims.gap() * pc,
        Math.toDegrees(rivets.sharpestKink()),
        Math.sqrt(sum / n),
        most,
        what);
  }
}
