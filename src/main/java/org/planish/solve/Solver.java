package org.planish.solve;

/**
 * Minimises a {@link Problem} by the Levenberg-Marquardt method. Making a solver analyses the
 * problem's structure; it then serves any number of runs, one at a time, with any weights. Results
 * do not depend on the number of cores. Only a local minimum is promised.
 */
public final class Solver {
  private final Problem problem;
  private final NormalEquations equations;
  private final int terms;
  private final int freeUnknowns;

  /**
   * Analyses the problem.
   *
   * @throws IllegalArgumentException if a term's lists of unknowns break the rules of {@link Term}
   */
  public Solver(Problem problem) {
    this.problem = problem;
    equations = new NormalEquations(problem);
    terms = problem.terms().size();
    freeUnknowns = problem.freeUnknowns();
  }

  /** Moves x, in place, towards a minimum. Unknowns that no block depends on stay as they are. */
  public SolverSummary minimise(double[] x, SolverOptions options) {
    if (problem.terms().size() != terms || problem.freeUnknowns() != freeUnknowns) {
      throw new IllegalStateException("Terms were added or unknowns fixed after the analysis");
    }
    if (x.length != problem.unknowns()) {
      throw new IllegalArgumentException(x.length + " values for " + problem.unknowns());
    }
    return new Descent(problem, equations, x, options).run();
  }
}
