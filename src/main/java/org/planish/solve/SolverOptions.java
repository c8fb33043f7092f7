package org.planish.solve;

import java.util.function.Predicate;

/**
 * How a {@link Solver} runs. Start from {@link #DEFAULT}.
 *
 * @param tolerance stop once a step lowers the energy by less than this share of it
 * @param damping the damping to start with, as a share of the matrix's diagonal
 * @param evenDamping the share of the mean diagonal that is added to each unknown's own before
 *     damping. Near zero the unknowns' scales do not matter (Marquardt); from about one on, weakly
 *     held unknowns are damped as firmly as the rest (Levenberg)
 * @param guard refuses a step by returning false for the unknowns that it leads to; it is asked
 *     only about steps that lower the energy
 */
public record SolverOptions(
    int maxIterations,
    double tolerance,
    double damping,
    double evenDamping,
    Predicate<double[]> guard,
    Listener listener) {
  public static final SolverOptions DEFAULT =
      new SolverOptions(50, 1e-6, 1e-4, 1e-4, x -> true, (iteration, x, energies, total, d) -> {});

  /** Hears of the start, as iteration 0, and of every step taken. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Reports the state after an iteration.
     *
     * @param x the solver's own array: copy it to keep it
     * @param energies each term's unweighted energy, in the problem's order
     * @param total their weighted sum
     */
    void iterated(int iteration, double[] x, double[] energies, double total, double damping);
  }

  public SolverOptions withMaxIterations(int count) {
    return new SolverOptions(count, tolerance, damping, evenDamping, guard, listener);
  }

  public SolverOptions withTolerance(double share) {
    return new SolverOptions(maxIterations, share, damping, evenDamping, guard, listener);
  }

  public SolverOptions withDamping(double start) {
    return new SolverOptions(maxIterations, tolerance, start, evenDamping, guard, listener);
  }

  public SolverOptions withEvenDamping(double share) {
    return new SolverOptions(maxIterations, tolerance, damping, share, guard, listener);
  }

  public SolverOptions withGuard(Predicate<double[]> newGuard) {
    return new SolverOptions(maxIterations, tolerance, damping, evenDamping, newGuard, listener);
  }

  public SolverOptions withListener(Listener newListener) {
    return new SolverOptions(maxIterations, tolerance, damping, evenDamping, guard, newListener);
  }
}
