package org.planish.panel;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How the Bezier network is optimised before its panels are made exact.
 *
 * @param samples a panel has this many each way for the developability and rotation energies
 * @param closenessSamples the same for closeness; empty to give few panels more
 * @param developability its weight in every iteration; empty to raise it step by step
 * @param rotation its weight; empty for that of developability
 * @param fairness its weight; empty for one that bends the result by next to nothing
 * @param slide about how far a curve may move along the surface, as a share of its panels' shortest
 *     side
 */
public record NetworkOptions(
    int samples,
    OptionalInt closenessSamples,
    int iterations,
    OptionalDouble developability,
    OptionalDouble rotation,
    double closeness,
    OptionalDouble fairness,
    double slide) {
  public static final NetworkOptions DEFAULT =
      new NetworkOptions(
          4,
          OptionalInt.empty(),
          5,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          1,
          OptionalDouble.empty(),
          0.2);
}
