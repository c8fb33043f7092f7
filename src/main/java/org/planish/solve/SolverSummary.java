package org.planish.solve;

/**
 * What a run of the {@link Solver} did.
 *
 * @param iterations how many steps were taken
 * @param initialEnergy the weighted sum at the start
 * @param energies each term's unweighted energy at the end, in the problem's order
 * @param damping a good damping for a following run to start with
 * @param factorisations one for each step, and one more for each time the damping had to rise
 * @param assemblySeconds the time in preparing and evaluating terms and summing the equations
 * @param factorisationSeconds the time in solving them
 */
public record SolverSummary(
    int iterations,
    Stop stop,
    double initialEnergy,
    double finalEnergy,
    double[] energies,
    double damping,
    int factorisations,
    double assemblySeconds,
    double factorisationSeconds) {
  /** Why the run ended. */
  public enum Stop {
    /** The energy fell, or could fall, by less than the tolerance. */
    CONVERGED,
    ITERATION_LIMIT,
    /** No step, however damped, lowered the energy and passed the guard. */
    NO_PROGRESS,
    /** The energy was not finite before any step. */
    NOT_FINITE
  }

  /** Whether another run from here is useless, whatever its weights. */
  public boolean isHopeless() {
    return stop == Stop.NOT_FINITE;
  }
}
