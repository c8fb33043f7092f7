package org.planish.piece;

import org.planish.geometry.Vec2;

/**
 * A hole in a bent part's pattern, in mm.
 *
 * @param contour runs clockwise
 * @param width a round hole's diameter, a slot's width, or else the shorter side of the smallest
 *     rectangle round the hole
 * @param length the diameter again, a slot's length from end to end, or the rectangle's longer side
 * @param direction of the length, in radians from the pattern's x axis
 */
public record Hole(
    Kind kind, Contour contour, Vec2 centre, double width, double length, double direction) {
  /** A slot has two straight sides and two half circles. */
  public enum Kind {
    ROUND,
    SLOT,
    OTHER
  }
}
