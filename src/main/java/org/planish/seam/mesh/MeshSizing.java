package org.planish.seam.mesh;

/**
 * How fine a mesh should be.
 *
 * @param spacing the length of an edge where the scan is flat, in mm
 * @param turn the angle, in radians, through which the scan may turn along an edge
 * @param shortest no bend asks for shorter edges, in mm
 * @param mostVertices beyond this many, bends and borders are followed less closely
 */
public record MeshSizing(double spacing, double turn, double shortest, int mostVertices) {
  private static final double SHORTEST = 0.22;

  /** Even triangles that cover an area with about so many vertices, and more in its bends. */
  public static MeshSizing of(double area, int vertices, double turn) {
    double spacing = Math.sqrt(area / (Math.sqrt(3) / 2 * vertices));
    return new MeshSizing(spacing, turn, SHORTEST * spacing, 3 * vertices);
  }

  /** The same for vertices that may move so far. Edges shorter than that would only get crushed. */
  public MeshSizing forMoves(double millimetres) {
    return new MeshSizing(
        spacing,
        turn,
        Math.max(shortest, Math.min(0.8 * spacing, 1.5 * millimetres)),
        mostVertices);
  }
}
