package org.planish.pattern.nest;

import org.planish.support.Cancellation;

/** The steps that a search has left, and the best layout that it has found. */
final class SearchBudget {
  /**
   * So many attempts run side by side. It is fixed, so that the layout is the same on any machine.
   */
  static final int LANES = 2;

  private final long steps;
  private final Listener listener;
  private long spent;
  private BinLayout best;

  /** Hears of the search, and may end it. */
  interface Listener {
    void reached(BinLayout best, double shareDone);

    boolean wantsToStop();
  }

  /**
   * A search that has not begun.
   *
   * @param steps of each lane
   */
  SearchBudget(BinLayout first, long steps, Listener listener) {
    best = first;
    this.steps = steps;
    this.listener = listener;
  }

  BinLayout best() {
    return best;
  }

  /** Keeps a layout without overlap, if it is the best so far. */
  void offer(BinLayout layout) {
    best = BinLayout.BEST_FIRST.compare(layout, best) < 0 ? layout : best;
  }

  void spend(long more) {
    spent += more;
    listener.reached(best, Math.min(1, (double) spent / steps));
  }

  /** The steps that are left until a share of all is spent; none once the search is to stop. */
  long until(double share) {
    return isStopped() ? 0 : Math.max(0, (long) (share * steps) - spent);
  }

  /** May be asked from any lane. */
  boolean isStopped() {
    Cancellation.check();
    return listener.wantsToStop();
  }
}
