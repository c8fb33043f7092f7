package org.planish.solve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A supernode: unknowns that are eliminated together in one dense triangle, with the later unknowns
 * that they are coupled to.
 */
final class Front {
  /** The triangle's unknowns as steps of the elimination, falling; the pivots are the last. */
  final int[] steps;

  /** How many of the unknowns are not pivots, and are handed on to the parent. */
  final int kept;

  final List<Front> children = new ArrayList<>();
  @Nullable Front parent;

  /** The front's place in the tree's list, where it follows all that are below it. */
  int index;

  /** The index of the first front below this one, or its own. */
  int firstBelow;

  double operationsWithChildren;

  /** Where each kept unknown stands in the parent. */
  int[] placesInParent = new int[0];

  Front(int[] steps, int kept) {
    this.steps = steps;
    this.kept = kept;
  }

  int size() {
    return steps.length;
  }

  double operations() {
    return operations(size(), kept);
  }

  static double operations(double size, double kept) {
    return (size * size * size - kept * kept * kept) / 3;
  }
}
