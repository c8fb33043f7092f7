package org.planish.cut;

import java.util.List;

/**
 * The darts of one piece.
 *
 * @param relief how many times more strain the piece would have without them
 */
record DartPlan(List<Dart> darts, double relief) {
  static final DartPlan NONE = new DartPlan(List.of(), 1);
}
