package org.planish.pattern.nest;

import org.planish.geometry.EnclosingRectangle;

/**
 * The usable part of a sheet or roll, from the origin, and the rule for the shapes on it.
 *
 * @param length along x; infinite for a roll
 * @param spacing the least distance between two shapes
 */
public record UsableStock(double length, double width, double spacing) {
  /** What rounding may add to a shape that fits exactly. */
  double slack() {
    return 1e-9 * width;
  }

  boolean holds(EnclosingRectangle extent) {
    return extent.width() <= length + slack() && extent.height() <= width + slack();
  }
}
