package org.planish.piece;

import org.planish.geometry.Vec2;

/**
 * One stroke of a press brake, in a bent part's pattern.
 *
 * @param start one end of the line along the middle of the bend, on the outline. Holes may cross it
 * @param angle how far the sheet turns, in radians: positive for a valley seen from the face
 * @param startRadius the inside radius at the start, in mm
 * @param endRadius the same at the end; it differs only on a cone
 * @param allowance the width in the pattern of the strip that is bent, in mm, half way along
 */
public record BrakeBend(
    Vec2 start, Vec2 end, double angle, double startRadius, double endRadius, double allowance) {}
