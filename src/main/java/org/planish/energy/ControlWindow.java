package org.planish.energy;

/**
 * Some control points as one block of a term sees them, whatever unknowns move them. This lets a
 * sheet's net and a panel's patch share their terms. A window holds the positions as last loaded,
 * so each block has its own.
 */
public interface ControlWindow {
  int[] unknowns();

  /** How many of the last unknowns belong to this window alone. */
  default int ownUnknowns() {
    return 0;
  }

  /** Takes the positions from x, and returns their coordinates, point by point. */
  double[] load(double[] x);

  /** Writes the sum of the 16 points from the corner on, weighted by the basis values. */
  void combine(int corner, double[] values, int at, double[] out, int to);

  /** Adds to a row the derivative of (x, y, z) dot a control point. */
  void derive(double[] row, int local, double x, double y, double z);
}
