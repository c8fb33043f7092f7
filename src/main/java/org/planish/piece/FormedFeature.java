package org.planish.piece;

/**
 * A dome, a louvre or the like, which a press tool must add to the blank.
 *
 * @param outline round it in the pattern, as x, y pairs
 * @param height in mm; positive towards the face side
 */
public record FormedFeature(double[] outline, double height) {}
