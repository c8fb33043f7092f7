package org.planish.cut;

/** What a seam along an edge costs: its length, and less where a crease or a valley hides it. */
final class SeamCost {
  private static final double VALLEY = Math.toRadians(22);
  private static final double RIDGE = Math.toRadians(32);
  private static final double CHEAPEST = 0.25;

  private SeamCost() {}

  static double of(EditableMesh mesh, int halfEdge) {
    return mesh.length(halfEdge) * Math.max(CHEAPEST, visibility(mesh, halfEdge));
  }

  /** One on a smooth surface, and nearly nothing on a sharp crease. */
  static double visibility(EditableMesh mesh, int halfEdge) {
    double bend = mesh.bend(halfEdge);
    return 1 / (1 + Math.pow(bend / (bend > 0 ? VALLEY : RIDGE), 4));
  }
}
