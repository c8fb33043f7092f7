package org.planish.sew;

import static org.planish.sew.ScanDistanceTerm.EACH;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.seam.mesh.PieceTriangles;

/**
 * How far each piece lies from the scan, in mm.
 *
 * @param usual the distance that 99% of each piece keeps
 * @param ofTriangle the greatest in each triangle
 */
public record PieceDistances(double[] usual, double[] greatest, double[] ofTriangle) {
  static PieceDistances of(ScanDistanceTerm term, double[] distances, List<PieceTriangles> pieces) {
    PieceDistances found =
        new PieceDistances(
            new double[pieces.size()],
            new double[pieces.size()],
            new double[distances.length / EACH]);
    for (int sample = 0; sample < distances.length; sample++) {
      found.ofTriangle[sample / EACH] =
          Math.max(found.ofTriangle[sample / EACH], distances[sample]);
    }
    for (int piece = 0; piece < pieces.size(); piece++) {
      int[] samples =
          IntStream.of(pieces.get(piece).triangles())
              .flatMap(triangle -> IntStream.range(EACH * triangle, EACH * (triangle + 1)))
              .toArray();
      // The bits of a positive float sort as it does.
      long[] keys = new long[samples.length];
      Arrays.setAll(
          keys, k -> (long) Float.floatToIntBits((float) distances[samples[k]]) << 32 | samples[k]);
      Arrays.sort(keys);
      double beyond = 0.01 * IntStream.of(samples).mapToDouble(term::share).sum();
      int rank = keys.length - 1;
      found.greatest[piece] = distances[(int) keys[rank]];
      while (rank > 0 && (beyond -= term.share((int) keys[rank])) > 0) {
        rank--;
      }
      found.usual[piece] = distances[(int) keys[rank]];
    }
    return found;
  }

  /** The greater share that a piece takes of its two limits. */
  public double use(int piece, SewOptions options) {
    return Math.max(usual[piece] / options.tolerance(), greatest[piece] / options.maxDeviation());
  }

  /** The same for the worst piece. */
  public double use(SewOptions options) {
    return IntStream.range(0, usual.length)
        .mapToDouble(piece -> use(piece, options))
        .max()
        .orElse(0);
  }
}
