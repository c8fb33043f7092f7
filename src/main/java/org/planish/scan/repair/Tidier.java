package org.planish.scan.repair;

/** The repairs that change no shape: after them a mesh is an oriented manifold with area. */
public final class Tidier {
  private static final int CAP_ROUNDS = 12;

  private Tidier() {}

  /**
   * Welds, drops null and doubled faces and unused vertices, orients, and splits non-manifold
   * places.
   *
   * @param weldReach how far apart joined vertices may be; NaN for what rounding explains
   */
  public static void tidy(Draft draft, double weldReach) {
    draft.count(Fix.UNUSED_VERTICES, draft.dropUnusedVertices());
    Welder.weld(draft, weldReach);
    boolean caps = NullFaces.collapseNeedles(draft);
    if (Manifold.make(draft)) {
      draft.uncounted(
          () -> {
            draft.dropUnusedVertices();
            Welder.weld(draft, weldReach);
            NullFaces.collapseNeedles(draft);
            Manifold.make(draft);
          });
    }
    for (int round = 1; caps && NullFaces.mergeCaps(draft, round >= CAP_ROUNDS); round++) {
      NullFaces.collapseNeedles(draft);
      Manifold.make(draft);
    }
    draft.dropUnusedVertices();
  }

  /** The same again after faces were dropped or added, where nothing is the scan's own fault. */
  public static void retidy(Draft draft) {
    draft.uncounted(() -> tidy(draft, 0));
  }
}
