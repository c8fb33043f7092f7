package org.planish.piece.measure;

import java.util.Arrays;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshLocator.Hit;
import org.planish.geometry.Vec3;
import org.planish.support.Parallel;

/** The distance from a result to its scan, on an even sample and at every vertex. */
final class Overhang {
  private static final int GRAIN = 1024;

  private final JoinedPieces result;
  private final double[] atVertices;
  private final Spread overall;
  private final Spread[] ofPieces;

  Overhang(JoinedPieces result, Mesh scan) {
    this.result = result;
    MeshLocator locator = MeshLocator.of(scan);
    AreaSampler.Points samples =
        new AreaSampler(result.mesh).spread(AreaSampler.countFor(result.pieceCount()));
    double[] distances = distances(locator, samples.xyz(), new double[samples.xyz().length]);
    atVertices = distances(locator, result.mesh.points(), result.mesh.vertexNormals());
    overall = Spread.of(distances).withMaxAtLeast(largest(atVertices));
    double[][] byPiece = result.byPiece(distances, samples.triangles());
    ofPieces = new Spread[byPiece.length];
    for (int piece = 0; piece < byPiece.length; piece++) {
      double[] vertices = atVertices(piece);
      ofPieces[piece] =
          Spread.of(byPiece[piece].length > 0 ? byPiece[piece] : vertices)
              .withMaxAtLeast(largest(vertices));
    }
  }

  Spread overall() {
    return overall;
  }

  Spread ofPiece(int piece) {
    return ofPieces[piece];
  }

  /** Positive where the scan lies behind the piece. */
  double[] atVertices(int piece) {
    return Arrays.copyOfRange(atVertices, result.firstVertex(piece), result.firstVertex(piece + 1));
  }

  private static double[] distances(MeshLocator locator, double[] points, double[] normals) {
    double[] distances = new double[points.length / 3];
    Parallel.forRanges(
        distances.length,
        GRAIN,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            Vec3 point = Vec3.at(points, i);
            Hit hit = locator.closest(point);
            boolean sunk = point.minus(hit.point()).dot(Vec3.at(normals, i)) < 0;
            distances[i] = sunk ? -hit.distance() : hit.distance();
          }
        });
    return distances;
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
