package org.planish.panel;

/** How the joints between panels run. */
public enum JointPattern {
  /** In rows and columns. */
  GRID,
  /** Along the lines of curvature. */
  CURVATURE,
  /** Between long strips. */
  STRIPS
}
