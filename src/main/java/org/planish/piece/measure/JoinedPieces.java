package org.planish.piece.measure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Fold;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;

/** All pieces' triangles as one mesh, in the order of the pieces. */
final class JoinedPieces {
  private static final double HEM = Math.toRadians(135);

  final Mesh mesh;
  final MeshLocator locator;
  final NearnessBound.Shared nearness;
  final double[] flat;
  private final int[] firstVertex;
  private final int[] pieceOfTriangle;
  private final BitSet onHem = new BitSet();

  JoinedPieces(List<Piece> pieces) {
    firstVertex = new int[pieces.size() + 1];
    int triangleCount = 0;
    for (int p = 0; p < pieces.size(); p++) {
      firstVertex[p + 1] = firstVertex[p] + pieces.get(p).mesh().vertexCount();
      triangleCount += pieces.get(p).mesh().triangleCount();
    }
    double[] points = new double[3 * firstVertex[pieces.size()]];
    flat = new double[2 * firstVertex[pieces.size()]];
    int[] corners = new int[3 * triangleCount];
    pieceOfTriangle = new int[triangleCount];
    int at = 0;
    for (int p = 0; p < pieces.size(); p++) {
      PieceMesh piece = pieces.get(p).mesh();
      System.arraycopy(piece.formed(), 0, points, 3 * firstVertex[p], piece.formed().length);
      System.arraycopy(piece.flat(), 0, flat, 2 * firstVertex[p], piece.flat().length);
      Arrays.fill(pieceOfTriangle, at / 3, at / 3 + piece.triangleCount(), p);
      for (int vertex : piece.triangles()) {
        corners[at++] = firstVertex[p] + vertex;
      }
      markHems(pieces.get(p), firstVertex[p]);
    }
    mesh = new Mesh(points, corners);
    locator = MeshLocator.of(mesh);
    nearness = NearnessBound.Shared.of(mesh);
  }

  private void markHems(Piece piece, int first) {
    Set<Vec2> points = new HashSet<>();
    for (Fold fold : piece.folds()) {
      for (int i = 0; Math.abs(fold.angle()) > HEM && i < fold.parameters().length / 2; i++) {
        points.add(Vec2.at(fold.parameters(), i));
      }
    }
    for (int vertex = 0; !points.isEmpty() && vertex < piece.mesh().vertexCount(); vertex++) {
      onHem.set(first + vertex, points.contains(Vec2.at(piece.mesh().parameters(), vertex)));
    }
  }

  /** Whether a triangle touches a fold that doubles back, so that a foot may be on either face. */
  boolean isBesideHem(int triangle) {
    return IntStream.range(0, 3).anyMatch(k -> onHem.get(mesh.triangles()[3 * triangle + k]));
  }

  int pieceCount() {
    return firstVertex.length - 1;
  }

  int pieceOf(int triangle) {
    return pieceOfTriangle[triangle];
  }

  /** The piece's first vertex; for the count of pieces, the count of vertices. */
  int firstVertex(int piece) {
    return firstVertex[piece];
  }

  /** The spot with the given barycentric weights of a triangle's second and third corner. */
  Spot spot(int triangle, double second, double third, double value) {
    double[] weights = {1 - second - third, second, third};
    Vec3 formed = Vec3.ZERO;
    Vec2 inPattern = new Vec2(0, 0);
    for (int corner = 0; corner < 3; corner++) {
      int vertex = mesh.triangles()[3 * triangle + corner];
      formed = formed.plus(mesh.vertex(vertex).times(weights[corner]));
      inPattern = inPattern.plus(Vec2.at(flat, vertex).times(weights[corner]));
    }
    return new Spot(pieceOf(triangle), formed, inPattern, value);
  }

  /** Sorts values by the piece of the triangle that each belongs to. */
  double[][] byPiece(double[] values, int[] triangles) {
    int[] counts = new int[pieceCount()];
    for (int triangle : triangles) {
      counts[pieceOf(triangle)]++;
    }
    double[][] sorted = new double[counts.length][];
    Arrays.setAll(sorted, piece -> new double[counts[piece]]);
    for (int i = 0; i < values.length; i++) {
      int piece = pieceOf(triangles[i]);
      sorted[piece][--counts[piece]] = values[i];
    }
    return sorted;
  }
}
