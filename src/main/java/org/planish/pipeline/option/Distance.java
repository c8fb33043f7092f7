package org.planish.pipeline.option;

/**
 * A length, or a share of the scan's size.
 *
 * @param amount mm, or a fraction when relative
 */
public record Distance(double amount, boolean relative) {
  /** The length in mm for a scan whose bounding box has this diagonal. */
  public double millimetres(double diagonal) {
    return relative ? amount * diagonal : amount;
  }
}
