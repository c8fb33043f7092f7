package org.planish.sew;

import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.piece.MeshCurvature;
import org.planish.solve.Residuals;

/**
 * The share by which each principal curvature exceeds what the material's least radius allows,
 * squared and averaged. The curvatures are those that the verdict measures. Only the vertices that
 * have come near the limit are watched, since each ties two rings of neighbours together.
 */
final class LeastRadiusTerm extends HeightTerm implements ShiftedLimit {
  /** The solver aims for this many times the least radius. */
  private static final double MARGIN = 1.04;

  private final int[] watched;
  private final Height[] heights;
  private final Ledger ledger;

  /** How a face bends at a vertex in one principal direction, and the least radius that way. */
  record Bend(Vec3 direction, double curvature, double radius) {
    double use() {
      return Math.abs(curvature) * radius;
    }
  }

  /** Watches some vertices of the faces, given the formed vertex of each of those. */
  LeastRadiusTerm(SheetUnknowns unknowns, MeshCurvature faces, int[] formedOf, int[] watched) {
    super("bending", unknowns);
    this.watched = watched;
    for (int vertex : watched) {
      IntStream ring =
          IntStream.concat(IntStream.of(vertex), IntStream.of(faces.neighbours(vertex)));
      addVertices(ring.map(other -> formedOf[other]).distinct().toArray());
    }
    heights = new Height[2 * watched.length];
    ledger = Ledger.of(heights.length);
  }

  /** Takes the principal directions from the faces as they are at x. */
  void follow(MeshCurvature faces, int[] formedOf, Bend[] bends, double[] x) {
    for (int i = 0; i < heights.length; i++) {
      int vertex = watched[i / 2];
      Bend bend = bends[2 * vertex + i % 2];
      double scale = Math.copySign(MARGIN * bend.radius(), bend.curvature());
      double[] rises = faces.sensitivity(vertex, bend.direction());
      List<Integer> ofBlock = IntStream.of(vertices(i / 2)).boxed().toList();
      double[] factors = new double[ofBlock.size()];
      for (int k = 0; k < rises.length; k++) {
        factors[ofBlock.indexOf(formedOf[faces.neighbours(vertex)[k]])] += scale * rises[k];
        factors[0] -= scale * rises[k];
      }
      double now = value(i / 2, new Height(factors, faces.normal(vertex), 0), x);
      heights[i] = new Height(factors, faces.normal(vertex), now + 1 - MARGIN * bend.use());
    }
  }

  @Override
  public Ledger ledger() {
    return ledger;
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    double root = 1 / Math.sqrt(unknowns.sheet().mesh().vertexCount());
    for (int i = 2 * block; i < 2 * block + 2; i++) {
      ledger.excess()[i] = Math.max(0, value(block, heights[i], x) + ledger.shifts()[i]);
      if (ledger.excess()[i] > 0) {
        add(block, heights[i], root, ledger.excess()[i], out);
      }
    }
  }
}
