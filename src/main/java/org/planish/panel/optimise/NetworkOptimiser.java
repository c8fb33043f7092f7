package org.planish.panel.optimise;

import java.util.List;
import java.util.stream.IntStream;
import org.planish.panel.NetworkOptions;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.PatchGrid;
import org.planish.panel.term.Blocks;
import org.planish.panel.term.DevelopabilityTerm;
import org.planish.panel.term.LayoutTerm;
import org.planish.panel.term.PatchWindow;
import org.planish.panel.term.RotationTerm;
import org.planish.panel.term.SlideLimits;
import org.planish.panel.term.TargetTerm;
import org.planish.piece.History;
import org.planish.piece.HistoryRecorder;
import org.planish.solve.Problem;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.Term;
import org.planish.support.Progress;

/**
 * The paper's paneling (Gavriil, Schiftner and Pottmann, 2019, section 4): moves a network of
 * Bezier patches, curves included, until each has a planar Gauss image and, by its type, an axis.
 */
public final class NetworkOptimiser {
  /** The weight of developability rises between these, so that neighbours agree while they can. */
  private static final double FIRST_WEIGHT = 0.003;

  private static final double LAST_WEIGHT = 1;

  /** The weight of the layout while the patches are first fitted. */
  private static final double FITTING_LAYOUT = 1e-2;

  /** The weight of fairness as a share of the layout's. */
  private static final double FAIRNESS = 0.01;

  private final PanelState state;
  private final SlideLimits slides;
  private final NetworkOptions options;
  private final Problem problem;
  private final Term developability;
  private final Term rotation;
  private final Term fairness;
  private final LayoutTerm layout;
  private final Solver solver;

  public NetworkOptimiser(PanelState state, SlideLimits slides, NetworkOptions options) {
    this.state = state;
    this.slides = slides;
    this.options = options;
    Blocks blocks = new Blocks(state, true);
    PatchGrid samples = new PatchGrid(options.samples());
    developability = new DevelopabilityTerm(state, blocks, samples);
    rotation = new RotationTerm(state, blocks, samples);
    fairness = PatchWindow.fairness(state, blocks);
    layout = new LayoutTerm(state, blocks, slides);
    problem = new Problem(state.x().length);
    problem.add(developability, 1);
    problem.add(rotation, 1);
    problem.add(new TargetTerm(state, blocks), options.closeness());
    problem.add(fairness, 0);
    problem.add(layout, FITTING_LAYOUT * options.closeness());
    slides.pin(problem);
    solver = new Solver(problem);
  }

  /** Fits the patches to the reference, while all are still free. */
  public void fit() {
    solver.minimise(state.x(), SolverOptions.DEFAULT.withMaxIterations(1).withDamping(1e-8));
    state.settle();
  }

  /** Optimises the patches towards the types of their axes. */
  public History optimise(double layoutWeight, Progress progress) {
    HistoryRecorder recorder = new HistoryRecorder();
    recorder.keep(problem.terms().stream().map(Term::name).toList());
    problem.setWeight(layout, layoutWeight * options.closeness());
    problem.setWeight(fairness, options.fairness().orElse(FAIRNESS * problem.weight(layout)));

    SolverOptions step = SolverOptions.DEFAULT.withMaxIterations(1).withEvenDamping(1e-3);
    for (int iteration = 0;
        iteration < options.iterations() && !recorder.isHopeless();
        iteration++) {
      double risen = Math.min(1, (iteration + 1.0) / Math.max(1, options.iterations() - 1));
      double weight =
          options
              .developability()
              .orElse(
                  options.closeness() * FIRST_WEIGHT * Math.pow(LAST_WEIGHT / FIRST_WEIGHT, risen));
      problem.setWeight(developability, weight);
      problem.setWeight(rotation, options.rotation().orElse(weight));
      if (iteration % 3 == 2) {
        state.aim(state.grid(), cell -> List.of(), false);
      }
      step = step.withDamping(recorder.run(solver, state.x(), step, null).damping());
      state.settle();
      slides.updateMultipliers(1);
      progress.report("Optimising the network", iteration + 1, options.iterations());
    }
    int points = state.network().pointCount();
    int own = IntStream.range(0, state.cellCount()).map(c -> state.axis(c).unknownCount()).sum();
    recorder.note("control points", points);
    recorder.note("panels", state.cellCount());
    recorder.note("variables", 3.0 * points + own);
    recorder.note("developability samples", Math.pow(options.samples(), 2) * state.cellCount());
    recorder.note("closeness samples", (double) state.grid().count() * state.cellCount());
    for (Term term : problem.terms()) {
      recorder.note(term.name() + " weight", problem.weight(term));
    }
    return recorder.ofPanels("network", "gauss-image");
  }
}
