package org.planish.piece.measure;

/**
 * What {@link Measures} says of all pieces, for one, with the fields behind it.
 *
 * @param deviation from the part of the scan that is nearer this piece than any other
 * @param vertexDeviation each vertex's distance from the scan: positive where the piece stands
 *     proud of it on the face side
 * @param vertexStrain the mean of the triangles at each vertex, for pictures
 * @param flatBorder the length of the outline and the holes in the pattern
 */
public record PieceMeasures(
    Spread deviation,
    Spread overhang,
    double[] vertexDeviation,
    Strains strain,
    StrainField triangleStrain,
    StrainField vertexStrain,
    int flipped,
    double overlapArea,
    BendRadii bendRadii,
    double flatArea,
    double formedArea,
    double flatBorder) {}
