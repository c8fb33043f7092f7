package org.planish.sew;

import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.piece.SeamDrawing;
import org.planish.seam.LineSet;
import org.planish.seam.ScanSurface;
import org.planish.seam.SeamGraph;
import org.planish.seam.mesh.MeshSizing;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.seam.plan.CutLayout;

/**
 * A scan coarsened once, from which each rough solve is meshed. After that, the time of such a
 * solve hardly depends on the size of the scan.
 */
final class RoughMesh {
  /** About so many vertices stand in for the scan, and no edge turns by more radians. */
  private static final int VERTICES = 1200;

  private static final double TURN = 0.25;

  /** The edges of a rough solve are so many times as long as those of the exact one. */
  private static final double COARSER = 2.3;

  private final ScanSurface scan;
  private final SeamedMesh uncut;

  RoughMesh(Mesh mesh) {
    scan = ScanSurface.of(mesh);
    uncut =
        SeamedMesh.of(
            scan, SeamGraph.EMPTY, MeshSizing.of(scan.size() * scan.size(), VERTICES, TURN));
  }

  Mesh mesh() {
    return uncut.mesh();
  }

  ScanSurface scan() {
    return scan;
  }

  CutLayout along(LineSet lines, List<SeamDrawing.PieceNote> notes, MeshSizing exact) {
    MeshSizing sizing =
        new MeshSizing(
            COARSER * exact.spacing(),
            COARSER * exact.turn(),
            COARSER * exact.shortest(),
            (int) (exact.mostVertices() / (COARSER * COARSER)));
    return new CutLayout(lines, notes, sizing, uncut, uncut).along(lines, notes);
  }
}
