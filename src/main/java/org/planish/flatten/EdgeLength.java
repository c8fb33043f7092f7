package org.planish.flatten;

/**
 * A stretch of border that must have a given length in the pattern, so that it matches its mate.
 *
 * @param parameters u and v of points along it
 * @param length in mm; it is spread as the formed length is, so that notches match too
 */
public record EdgeLength(double[] parameters, double length) {}
