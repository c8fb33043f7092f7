package org.planish.develop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.planish.energy.Net;
import org.planish.piece.History;
import org.planish.solve.SolverOptions;
import org.planish.solve.SolverSummary;
import org.planish.spline.SplineSurface;

/** Writes down an optimisation, over all its calls of the solver, for the tables and the report. */
final class Journal {
  private static final Set<Integer> SNAPSHOTS = Set.of(1, 2, 3, 5, 10, 15, 20, 30, 45, 60, 100);

  private final List<History.Iteration> iterations = new ArrayList<>();
  private final List<History.Snapshot> snapshots = new ArrayList<>();
  private final Map<String, Double> facts = new LinkedHashMap<>();
  private List<String> energies = List.of();
  private double assemblySeconds;
  private double solverSeconds;

  Journal(SplineSurface start) {
    snapshots.add(new History.Snapshot(0, start));
  }

  /** Names the energies to keep: those of the first so many terms of each problem. */
  void keep(List<String> names) {
    energies = names;
  }

  /** The options, with each step of a solver on this net written down. */
  SolverOptions watching(Net net, SolverOptions options, Runnable afterStep) {
    return options.withListener(
        (step, x, stepEnergies, total, damping) -> {
          if (step == 0 && !iterations.isEmpty()) {
            return;
          }
          int number = iterations.size();
          double[] kept = Arrays.copyOf(stepEnergies, energies.size());
          iterations.add(new History.Iteration(number, kept, total));
          if (SNAPSHOTS.contains(number)) {
            snapshots.add(new History.Snapshot(number, net.surface(x)));
          }
          afterStep.run();
        });
  }

  void add(SolverSummary summary) {
    assemblySeconds += summary.assemblySeconds();
    solverSeconds += summary.factorisationSeconds();
  }

  void note(String fact, double value) {
    facts.put(fact, value);
  }

  int steps() {
    return Math.max(0, iterations.size() - 1);
  }

  History close(String method, SplineSurface result) {
    List<History.Snapshot> all = new ArrayList<>(snapshots);
    if (steps() > 0) {
      all.removeIf(snapshot -> snapshot.iteration() == steps());
      all.add(new History.Snapshot(steps(), result));
      note("iterations", steps());
      note("assembly seconds", assemblySeconds);
      note("factorisation seconds", solverSeconds);
    }
    List<History.Fact> noted = new ArrayList<>();
    noted.add(new History.Fact("control points", result.basis().count()));
    facts.forEach((name, value) -> noted.add(new History.Fact(name, value)));
    return new History(Developer.PIECE, method, energies, iterations, all, noted);
  }
}
