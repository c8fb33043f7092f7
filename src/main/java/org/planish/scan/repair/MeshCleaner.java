package org.planish.scan.repair;

/** The repairs that change no shape: after them a mesh is an oriented manifold with area. */
public final class MeshCleaner {
  private static final int CAP_ROUNDS = 12;

  private MeshCleaner() {}

  /**
   * Welds, drops null and doubled faces and unused vertices, orients, and splits non-manifold
   * places.
   *
   * @param weldReach how far apart joined vertices may be; NaN for what rounding explains
   */
  public static void clean(WorkingMesh working, double weldReach) {
    working.count(Fix.UNUSED_VERTICES, working.dropUnusedVertices());
    Welder.weld(working, weldReach);
    boolean caps = NullFaces.collapseNeedles(working);
    if (Manifold.make(working)) {
      working.uncounted(
          () -> {
            working.dropUnusedVertices();
            Welder.weld(working, weldReach);
            NullFaces.collapseNeedles(working);
            Manifold.make(working);
          });
    }
    for (int round = 1; caps && NullFaces.mergeCaps(working, round >= CAP_ROUNDS); round++) {
      NullFaces.collapseNeedles(working);
      Manifold.make(working);
    }
    working.dropUnusedVertices();
  }

  /** The same again after faces were dropped or added, where nothing is the scan's own fault. */
  public static void cleanAgain(WorkingMesh working) {
    working.uncounted(() -> clean(working, 0));
  }
}
