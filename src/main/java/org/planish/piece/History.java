package org.planish.piece;

import java.util.List;
import org.planish.spline.SplineSurface;

/**
 * How one optimisation went.
 *
 * @param subject the name of the piece that it shaped, or a word for all panels
 * @param method the method's name as the user would give it
 * @param energies the names of the energies that each iteration lists
 * @param iterations from iteration 0, the start
 * @param snapshots the piece's surface over its own trim: at 0 the fit, last the result, and some
 *     between (5 and 15 among them); empty for panels
 * @param facts counts, weights and times, as the paper's tables give them
 */
public record History(
    String subject,
    String method,
    List<String> energies,
    List<Iteration> iterations,
    List<Snapshot> snapshots,
    List<Fact> facts) {
  public History {
    energies = List.copyOf(energies);
    iterations = List.copyOf(iterations);
    snapshots = List.copyOf(snapshots);
    facts = List.copyOf(facts);
  }

  /** The unweighted energies after a step, and their weighted total. */
  public record Iteration(int number, double[] energies, double total) {}

  /** The surface after a step. */
  public record Snapshot(int iteration, SplineSurface surface) {}

  /** A named number. A name that ends in "seconds" is a time, and differs between runs. */
  public record Fact(String name, double value) {}

  public History about(String newSubject) {
    return new History(newSubject, method, energies, iterations, snapshots, facts);
  }
}
