package org.planish.piece.measure;

/**
 * The sizes of the strains over the triangles of one piece or of all, as fractions.
 *
 * @param principal the larger principal strain, stretch or compression: what a limit is set on
 * @param stretch the stretch alone; zero where there is none
 * @param compression the compression alone, as a positive number
 * @param edgeLength the error of each triangle's worst edge
 */
public record Strains(
    Spread principal,
    Spread stretch,
    Spread compression,
    Spread alongGrain,
    Spread acrossGrain,
    Spread areaChange,
    Spread edgeLength) {}
