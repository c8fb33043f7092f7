package org.planish.flatten;

import java.util.stream.IntStream;
import org.planish.piece.NeutralLayer;
import org.planish.piece.PieceMesh;
import org.planish.piece.SplineForm;
import org.planish.piece.Tessellator;

/**
 * Makes a piece's triangles keep the strain bounds that its splines keep, since the triangles are
 * what is written and measured. It relaxes the flat vertices, and splits triangles where that is
 * not enough. It does not promise success: measure the result.
 */
public final class TrueMesh {
  private static final int MOST_SPLITS = 8;

  private TrueMesh() {}

  public static PieceMesh within(
      PieceMesh start, SplineForm form, NeutralLayer layer, StrainBounds bounds) {
    PieceMesh mesh = start;
    for (int splits = 0; ; splits++) {
      MeshRelaxer relaxer = new MeshRelaxer(mesh, form, layer, bounds);
      boolean[] out = relaxer.relax();

      long count = IntStream.range(0, out.length).filter(triangle -> out[triangle]).count();
      if (count == 0
          || splits == MOST_SPLITS
          || out.length + 12 * count > 2 * Tessellator.MOST_TRIANGLES) {
        return new PieceMesh(mesh.parameters(), mesh.formed(), relaxer.flat(), mesh.triangles());
      }
      // The nudges are dropped, so that ever finer triangles come ever nearer to the true strain.
      mesh = MeshSplitter.split(mesh, form, withNeighbours(mesh, out));
    }
  }

  private static boolean[] withNeighbours(PieceMesh mesh, boolean[] chosen) {
    int[] triangles = mesh.triangles();
    boolean[] touched = new boolean[mesh.vertexCount()];
    for (int corner = 0; corner < triangles.length; corner++) {
      touched[triangles[corner]] |= chosen[corner / 3];
    }
    boolean[] wider = new boolean[chosen.length];
    for (int corner = 0; corner < triangles.length; corner++) {
      wider[corner / 3] |= touched[triangles[corner]];
    }
    return wider;
  }
}
