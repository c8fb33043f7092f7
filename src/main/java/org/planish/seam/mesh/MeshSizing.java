package org.planish.seam.mesh;

/**
 * How fine a mesh should be.
 *
 * @param spacing the length of an edge where the scan is flat, in mm
 * @param turn the angle, in radians, through which the scan may turn along an edge
 * @param mostVertices beyond this many, bends and borders are followed less closely
 */
public record MeshSizing(double spacing, double turn, int mostVertices) {
  /** Even triangles that cover an area with about so many vertices, and more in its bends. */
  public static MeshSizing of(double area, int vertices, double turn) {
    return new MeshSizing(Math.sqrt(area / (Math.sqrt(3) / 2 * vertices)), turn, 3 * vertices);
  }
}
