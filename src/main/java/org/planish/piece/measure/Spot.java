package org.planish.piece.measure;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * A place on a piece where something is at its worst.
 *
 * @param piece the piece's index in the result
 * @param flat the place in the piece's own pattern
 * @param value the signed strain, or the signed deviation in mm
 */
public record Spot(int piece, Vec3 formed, Vec2 flat, double value) {}
