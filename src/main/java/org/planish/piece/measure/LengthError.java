package org.planish.piece.measure;

/**
 * A straight line across a piece's pattern, held against the same line on the scan.
 *
 * @param middle the line's middle
 * @param alongGrain whether it runs along the pattern's x axis, or else along y
 * @param length in the pattern, in mm
 * @param excess by how many mm the pattern is longer than the scan; negative when it is shorter
 * @param doubt how much of that the scan's noise could explain, in mm
 */
public record LengthError(
    Spot middle, boolean alongGrain, double length, double excess, double doubt) {
  /** The excess as a share of the length, without what noise could explain. */
  public double share() {
    return Math.copySign(Math.max(0, Math.abs(excess) - doubt), excess) / length;
  }
}
