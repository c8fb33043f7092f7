package org.planish.panel;

import java.util.List;
import java.util.stream.IntStream;
import org.planish.piece.History;
import org.planish.solve.Problem;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.Term;
import org.planish.support.Progress;

/**
 * The paper's paneling (Gavriil, Schiftner and Pottmann, 2019, section 4): moves a network of
 * Bezier patches, curves included, until each has a planar Gauss image and, by its type, an axis.
 */
final class NetworkOptimiser {
  /** The weight of developability rises between these, so that neighbours agree while they can. */
  private static final double FIRST_WEIGHT = 0.003;

  private static final double LAST_WEIGHT = 1;

  /** The weight of the layout while the patches are first fitted. */
  private static final double FITTING_LAYOUT = 1e-2;

  /** The weight of fairness as a share of the layout's. */
  private static final double FAIRNESS = 0.01;

  private final Cover cover;
  private final Slides slides;
  private final NetworkOptions options;
  private final Problem problem;
  private final Term developability;
  private final Term rotation;
  private final Term fairness;
  private final LayoutTerm layout;
  private final Solver solver;

  NetworkOptimiser(Cover cover, Slides slides, NetworkOptions options) {
    this.cover = cover;
    this.slides = slides;
    this.options = options;
    Blocks blocks = new Blocks(cover, true);
    PatchGrid samples = new PatchGrid(options.samples());
    developability = new DevelopabilityTerm(cover, blocks, samples);
    rotation = new RotationTerm(cover, blocks, samples);
    fairness = new FairnessTerm(cover, blocks);
    layout = new LayoutTerm(cover, blocks, slides);
    problem = new Problem(cover.x().length);
    problem.add(developability, 1);
    problem.add(rotation, 1);
    problem.add(new ClosenessTerm(cover, blocks), options.closeness());
    problem.add(fairness, 0);
    problem.add(layout, FITTING_LAYOUT * options.closeness());
    slides.pin(problem);
    solver = new Solver(problem);
  }

  /** Fits the patches to the reference, while all are still free. */
  void fit() {
    solver.minimise(cover.x(), SolverOptions.DEFAULT.withMaxIterations(1).withDamping(1e-8));
    cover.settle();
  }

  /** Optimises the patches towards the types of their axes. */
  History optimise(double layoutWeight, Progress progress) {
    Journal journal = new Journal();
    problem.setWeight(layout, layoutWeight * options.closeness());
    problem.setWeight(fairness, options.fairness().orElse(FAIRNESS * problem.weight(layout)));

    SolverOptions step = SolverOptions.DEFAULT.withMaxIterations(1).withEvenDamping(1e-3);
    for (int iteration = 0; iteration < options.iterations(); iteration++) {
      double risen = Math.min(1, (iteration + 1.0) / Math.max(1, options.iterations() - 1));
      double weight =
          options
              .developability()
              .orElse(
                  options.closeness() * FIRST_WEIGHT * Math.pow(LAST_WEIGHT / FIRST_WEIGHT, risen));
      problem.setWeight(developability, weight);
      problem.setWeight(rotation, options.rotation().orElse(weight));
      if (iteration % 3 == 2) {
        cover.aim(cover.grid(), cell -> List.of(), false);
      }
      step = step.withDamping(journal.run(problem, solver, cover, step).damping());
      slides.press();
      progress.report("Optimising the network", iteration + 1, options.iterations());
    }
    int points = cover.network().pointCount();
    int own = IntStream.range(0, cover.cellCount()).map(c -> cover.axis(c).unknownCount()).sum();
    journal.note("control points", points);
    journal.note("panels", cover.cellCount());
    journal.note("variables", 3.0 * points + own);
    journal.note("developability samples", Math.pow(options.samples(), 2) * cover.cellCount());
    journal.note("closeness samples", (double) cover.grid().count() * cover.cellCount());
    for (Term term : problem.terms()) {
      journal.note(term.name() + " weight", problem.weight(term));
    }
    return journal.history("network", "gauss-image");
  }
}
