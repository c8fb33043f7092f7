package org.planish.panel;

import java.util.ArrayList;
import java.util.List;
import org.planish.piece.History;
import org.planish.solve.Problem;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.SolverSummary;
import org.planish.solve.Term;

/** Collects the iterations of several runs of a solver into one history. */
final class Journal {
  private final List<History.Iteration> iterations = new ArrayList<>();
  private final List<History.Fact> facts = new ArrayList<>();
  private List<String> energies = List.of();

  private double seconds;
  private double solverSeconds;

  /** Runs the solver on a cover, and settles it. */
  SolverSummary run(Problem problem, Solver solver, Cover cover, SolverOptions options) {
    energies = problem.terms().stream().map(Term::name).toList();
    SolverOptions.Listener listener =
        (iteration, x, values, total, damping) -> {
          if (iteration > 0 || iterations.isEmpty()) {
            iterations.add(new History.Iteration(iterations.size(), values.clone(), total));
          }
        };
    SolverSummary summary = solver.minimise(cover.x(), options.withListener(listener));
    cover.settle();

    seconds += summary.assemblySeconds() + summary.factorisationSeconds();
    solverSeconds += summary.factorisationSeconds();
    return summary;
  }

  void note(String name, double value) {
    facts.add(new History.Fact(name, value));
  }

  History history(String subject, String method) {
    List<History.Fact> all = new ArrayList<>(facts);
    all.add(new History.Fact("iterations", Math.max(0, iterations.size() - 1)));
    all.add(new History.Fact("total seconds", seconds));
    all.add(new History.Fact("solver seconds", solverSeconds));
    return new History(subject, method, energies, iterations, List.of(), all);
  }
}
