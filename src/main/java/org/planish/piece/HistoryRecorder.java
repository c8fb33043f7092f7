package org.planish.piece;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.SolverSummary;
import org.planish.spline.SplineSurface;

/** Collects the steps of several runs of the solver into one {@link History}. */
public final class HistoryRecorder {
  private static final Set<Integer> SNAPSHOTS = Set.of(1, 2, 3, 5, 10, 15, 20, 30, 45, 60, 100);

  private final List<History.Iteration> iterations = new ArrayList<>();
  private final List<History.Snapshot> snapshots = new ArrayList<>();
  private final Map<String, Double> facts = new LinkedHashMap<>();
  private List<String> energies = List.of();
  private boolean isHopeless;
  private double assemblySeconds;
  private double factorisationSeconds;

  /** Names the energies to keep: those of the first so many terms of each problem. */
  public void keep(List<String> names) {
    energies = names;
  }

  /**
   * Runs a solver and writes its steps down. The options' listener hears of each of them.
   *
   * @param surface gives the snapshot at some unknowns; null to keep none
   */
  public SolverSummary run(
      Solver solver,
      double[] x,
      SolverOptions options,
      @Nullable Function<double[], SplineSurface> surface) {
    SolverOptions.Listener listener =
        (step, reached, values, total, damping) -> {
          int number = iterations.size();
          if (step > 0 || number == 0) {
            iterations.add(
                new History.Iteration(number, Arrays.copyOf(values, energies.size()), total));
            if (surface != null && SNAPSHOTS.contains(number)) {
              snapshots.add(new History.Snapshot(number, surface.apply(reached)));
            }
            options.listener().iterated(number, reached, values, total, damping);
          }
        };
    SolverSummary summary = solver.minimise(x, options.withListener(listener));
    assemblySeconds += summary.assemblySeconds();
    factorisationSeconds += summary.factorisationSeconds();
    isHopeless = summary.isHopeless();
    return summary;
  }

  /** Whether the last run could not even start, so that no other weights will help. */
  public boolean isHopeless() {
    return isHopeless;
  }

  /** What the user should know of the way in which the last run ended. */
  public List<String> warnings() {
    return isHopeless
        ? List.of(
            "The shape folds over on itself, so it could not be improved further. Check the scan for overlapping parts, or make it from more pieces.")
        : List.of();
  }

  public void note(String fact, double value) {
    facts.put(fact, value);
  }

  public int steps() {
    return Math.max(0, iterations.size() - 1);
  }

  /** The history of one sheet's way from its fit to its result. */
  public History ofSheet(String subject, String method, SplineSurface fit, SplineSurface result) {
    List<History.Snapshot> all = new ArrayList<>(List.of(new History.Snapshot(0, fit)));
    if (steps() > 0) {
      snapshots.stream().filter(snapshot -> snapshot.iteration() < steps()).forEach(all::add);
      all.add(new History.Snapshot(steps(), result));
      note("iterations", steps());
      note("assembly seconds", assemblySeconds);
      note("factorisation seconds", factorisationSeconds);
    }
    List<History.Fact> noted = noted();
    noted.add(0, new History.Fact("control points", result.basis().count()));
    return new History(subject, method, energies, iterations, all, noted);
  }

  /** The history of a stage of paneling. */
  public History ofPanels(String subject, String method) {
    note("iterations", steps());
    note("total seconds", assemblySeconds + factorisationSeconds);
    note("solver seconds", factorisationSeconds);
    return new History(subject, method, energies, iterations, List.of(), noted());
  }

  private List<History.Fact> noted() {
    List<History.Fact> noted = new ArrayList<>();
    facts.forEach((name, value) -> noted.add(new History.Fact(name, value)));
    return noted;
  }
}
