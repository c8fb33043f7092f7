package org.planish.solve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.solve.SolverSummary.Stop;

/** One run of the Levenberg-Marquardt method, with Nielsen's rule for the damping. */
final class Descent {
  private static final double LEAST_DAMPING = 1e-12;
  private static final double MOST_DAMPING = 1e8;
  private static final double ROUNDING = 1e-15;

  /** One-sided penalties overshoot, and a shorter step costs far less than a factorisation. */
  private static final int HALVINGS = 2;

  private final List<Term> terms;
  private final NormalEquations equations;
  private final SolverOptions options;
  private final double[] weights;
  private final double[] x;
  private final double[] descent;
  private final double[] trial;
  private double[] energies = new double[0];
  private double damping;
  private int iterations;
  private int factorisations;
  private long assemblyNanos;
  private long factorisationNanos;

  Descent(Problem problem, NormalEquations equations, double[] x, SolverOptions options) {
    terms = problem.terms();
    weights = problem.weights();
    this.equations = equations;
    this.options = options;
    this.x = x;
    descent = new double[x.length];
    trial = new double[x.length];
    damping = Math.max(LEAST_DAMPING, Math.min(MOST_DAMPING, options.damping()));
  }

  SolverSummary run() {
    linearise(true);
    double initial = total(energies);
    options.listener().iterated(0, x, energies, initial, damping);
    Stop stop = null;
    while (stop == null && iterations < options.maxIterations()) {
      if (iterations > 0) {
        linearise(true);
      }
      stop = Double.isFinite(total(energies)) ? step() : Stop.NOT_FINITE;
    }
    return new SolverSummary(
        iterations,
        stop == null ? Stop.ITERATION_LIMIT : stop,
        initial,
        total(energies),
        energies,
        damping,
        factorisations,
        assemblyNanos / 1e9,
        factorisationNanos / 1e9);
  }

  private void linearise(boolean prepare) {
    long start = System.nanoTime();
    if (prepare) {
      for (Term term : terms) {
        term.prepare(x);
      }
    }
    energies = equations.assemble(x, weights, damping);
    assemblyNanos += System.nanoTime() - start;
  }

  /** Takes one step if it can, and returns the reason to stop if there is one. */
  private @Nullable Stop step() {
    double before = total(energies);
    double firstDamping = damping;
    for (double rise = 4; damping <= MOST_DAMPING; rise *= 2) {
      double expected = solve();
      if (expected <= ROUNDING * before) {
        boolean atOnce = damping == firstDamping;
        damping = firstDamping;
        return atOnce ? Stop.CONVERGED : Stop.NO_PROGRESS;
      }
      double length = Double.isFinite(expected) ? search(before) : 0;
      if (length > 0) {
        double fall = before - total(energies);
        double gain = 2 * fall / expected - 1;
        damping *= length < 1 ? 1 / length : Math.max(0.2, 1 - gain * gain * gain);
        damping = Math.max(LEAST_DAMPING, Math.min(MOST_DAMPING, damping));
        options.listener().iterated(++iterations, x, energies, total(energies), damping);
        // A step that overshot says nothing about how near the minimum is.
        return Math.max(fall, length * expected / 4) < options.tolerance() * before
            ? Stop.CONVERGED
            : null;
      }
      if (expected < options.tolerance() * before && damping == firstDamping) {
        return Stop.CONVERGED;
      }
      damping *= rise;
      if (equations.hasOwnUnknowns()) {
        linearise(false);
      }
    }
    damping = firstDamping;
    return Stop.NO_PROGRESS;
  }

  private double solve() {
    long start = System.nanoTime();
    double expected = equations.solve(damping, options.evenDamping(), descent);
    factorisations++;
    factorisationNanos += System.nanoTime() - start;
    return expected;
  }

  /** Moves x by the longest share of the step that is good, and returns that share or zero. */
  private double search(double before) {
    for (int halvings = 0; halvings <= HALVINGS; halvings++) {
      double length = 1.0 / (1 << halvings);
      System.arraycopy(x, 0, trial, 0, x.length);
      DenseKernels.addMultiple(trial, descent, -length, x.length);
      long start = System.nanoTime();
      double[] reached = equations.measure(trial);
      assemblyNanos += System.nanoTime() - start;
      if (total(reached) < before && options.guard().test(trial)) {
        System.arraycopy(trial, 0, x, 0, x.length);
        energies = reached;
        return length;
      }
    }
    return 0;
  }

  private double total(double[] termEnergies) {
    double sum = 0;
    for (int term = 0; term < weights.length; term++) {
      sum += weights[term] > 0 ? weights[term] * termEnergies[term] : 0;
    }
    return sum;
  }
}
