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
  private static final double FEW = 0.02;

  /** Triangles that are still this far out after so many splits lie on a pinch of the splines. */
  private static final double PINCHED = 0.3;

  private static final int PATIENCE = 3;

  private TrueMesh() {}

  /**
   * Mends a mesh.
   *
   * @param wanted the bounds to keep if only a few triangles break them
   * @param needed the bounds to keep otherwise
   */
  public static PieceMesh within(
      PieceMesh start,
      SplineForm form,
      NeutralLayer layer,
      StrainBounds wanted,
      StrainBounds needed) {
    PieceMesh mesh = start;
    PieceMesh best = start;
    double leastExcess = Double.POSITIVE_INFINITY;
    StrainBounds bounds = wanted;
    for (int splits = 0; splits <= MOST_SPLITS; splits++) {
      MeshRelaxer relaxer = new MeshRelaxer(mesh, form, layer);
      double plain = relaxer.excess(needed);
      if (plain < leastExcess) {
        best = mesh;
        leastExcess = plain;
      }
      boolean[] out = relaxer.relax(bounds);
      if (!bounds.equals(needed) && (count(out) > FEW * out.length || splits >= 2)) {
        bounds = needed;
        relaxer.reset();
        out = relaxer.relax(bounds);
      }
      // Nudges that cannot succeed may leave a triangle far worse than it was.
      double relaxed = relaxer.excess(needed);
      if (count(out) == 0 || relaxed < leastExcess) {
        best = new PieceMesh(mesh.parameters(), mesh.formed(), relaxer.flat(), mesh.triangles());
        leastExcess = relaxed;
      }
      boolean pinched = splits >= PATIENCE && leastExcess > PINCHED;
      if (count(out) == 0
          || pinched
          || out.length + 8 * count(out) > 2 * Tessellator.MOST_TRIANGLES) {
        break;
      }
      // The nudges are dropped, so that ever finer triangles come ever nearer to the true strain.
      mesh = MeshSplitter.split(mesh, form, withNeighbours(mesh, out));
    }
    return best;
  }

  private static long count(boolean[] out) {
    return IntStream.range(0, out.length).filter(triangle -> out[triangle]).count();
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
