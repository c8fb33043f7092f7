package org.planish.energy;

/** How a control point of a surface may move. */
public enum Freedom {
  FIXED(0),
  /**
   * Only along the surface's normal. Sliding within the surface changes little but its parameters,
   * so this loses little, and makes a solve several times cheaper.
   */
  NORMAL(1),
  FREE(3);

  private final int unknowns;

  Freedom(int unknowns) {
    this.unknowns = unknowns;
  }

  int unknowns() {
    return unknowns;
  }
}
