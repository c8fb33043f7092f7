package org.planish.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.planish.support.Parallel;

/**
 * Visits fronts on all cores, children first. Subtrees go to one core each; whichever finishes a
 * front's last child goes on with that front. The trunk, where nothing else is left to do, comes
 * last and may use all cores within a front.
 */
final class FrontSchedule {
  private static final double SUBTREE_SHARE = 1.0 / 32;
  private static final double TRUNK_SHARE = 0.7;
  private static final double LEAST_SHARED_OPERATIONS = 4e6;

  /** The work on one front; false stops the visit. */
  interface Visitor {
    boolean visit(Front front, boolean onAllCores);
  }

  private final List<Front> fronts;
  private final List<Front> subtrees = new ArrayList<>();
  private final List<Front> trunk = new ArrayList<>();
  private final double trunkOperations;

  FrontSchedule(List<Front> fronts) {
    this.fronts = fronts;
    double total = 0;
    for (Front front : fronts) {
      total += front.parent == null ? front.operationsWithChildren : 0;
    }
    trunkOperations = total < LEAST_SHARED_OPERATIONS ? 0 : TRUNK_SHARE * total;
    double small = SUBTREE_SHARE * total;
    for (Front front : fronts) {
      Front parent = front.parent;
      if (isTrunk(front)) {
        trunk.add(front);
      } else if ((front.operationsWithChildren <= small || front.children.isEmpty())
          && (parent == null || parent.operationsWithChildren > small)) {
        subtrees.add(front);
      }
    }
  }

  /** Whether every front was visited with success. */
  boolean run(Visitor visitor) {
    AtomicBoolean failed = new AtomicBoolean();
    AtomicIntegerArray childrenDone = new AtomicIntegerArray(fronts.size());
    Parallel.forEachInTurn(
        subtrees.size(),
        task -> {
          if (!failed.get() && !climb(subtrees.get(task), visitor, childrenDone)) {
            failed.set(true);
          }
        });
    boolean good = !failed.get();
    for (Front front : trunk) {
      good = good && visitor.visit(front, true);
    }
    return good;
  }

  private boolean climb(Front root, Visitor visitor, AtomicIntegerArray childrenDone) {
    for (int index = root.firstBelow; index <= root.index; index++) {
      if (!visitor.visit(fronts.get(index), false)) {
        return false;
      }
    }
    for (Front front = root.parent; front != null && !isTrunk(front); front = front.parent) {
      if (childrenDone.incrementAndGet(front.index) < front.children.size()) {
        break;
      }
      if (!visitor.visit(front, false)) {
        return false;
      }
    }
    return true;
  }

  private boolean isTrunk(Front front) {
    return front.operationsWithChildren > trunkOperations;
  }
}
