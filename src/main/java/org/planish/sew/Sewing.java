package org.planish.sew;

import org.planish.piece.History;
import org.planish.piece.NeutralLayer;
import org.planish.support.Progress;
import org.planish.seam.ScanSurface;
import org.planish.seam.mesh.SeamedMesh;
/**
 * All pieces of a graph, shaped and flattened. It does not promise that the limits are met: measure
 * the result.
 *
 * @param sheet the mesh as it lay on the scan
 * @param formed x, y and z of each of its vertices
 * @param flat x and y of each of its flat vertices
 */
public record Sewing(
    SeamedMesh sheet,
    double[] formed,
    double[] flat,
    NeutralLayer layer,
    PieceDistances distances,
    History history) {
  /** Solves a mesh whose pieces can each be unfolded: none is closed, or has a handle. */
  public static Sewing of(ScanSurface scan, SeamedMesh sheet, SewOptions options, Progress progress) {
    return new SewingSolve(scan, sheet, options).solve(progress);
  }
}
