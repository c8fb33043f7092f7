package org.planish.piece;

/**
 * A sharp crease in a piece.
 *
 * @param parameters u and v of each point along it, from border to border
 * @param angle its mean turn in radians: positive for a valley seen from the face side
 */
public record Fold(double[] parameters, double angle) {}
