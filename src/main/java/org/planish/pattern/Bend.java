package org.planish.pattern;

import org.planish.geometry.Vec2;

/**
 * One stroke of a press brake, or one fold.
 *
 * @param number what is marked beside it, from 1 in each piece
 * @param fold whether it is a sharp fold, which may be curved, and not a ruling of a smooth bend
 * @param angle how far the sheet turns there, in radians; positive is up, towards the viewer
 * @param startRadius the inside radius of the smooth shape at the start, in mm; 0 for a fold
 */
public record Bend(
    int number,
    boolean fold,
    Vec2 start,
    Vec2 end,
    double angle,
    double startRadius,
    double endRadius) {
  Bend placed(Placement placement) {
    return new Bend(
        number, fold, placement.apply(start), placement.apply(end), angle, startRadius, endRadius);
  }
}
