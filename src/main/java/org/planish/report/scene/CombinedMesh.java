package org.planish.report.scene;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.planish.geometry.Mesh;
import org.planish.pattern.Pattern;
import org.planish.piece.PieceMesh;
import org.planish.report.draw.ShadedMesh;

/**
 * The meshes of all pieces as one, in which they share no vertex.
 *
 * @param pieceOf the piece of each vertex
 */
public record CombinedMesh(List<PieceMesh> meshes, ShadedMesh skin, int[] pieceOf) {
  static CombinedMesh of(List<PieceMesh> meshes) {
    int[] pieceOf = new int[meshes.stream().mapToInt(PieceMesh::vertexCount).sum()];
    int[] triangles = new int[3 * meshes.stream().mapToInt(PieceMesh::triangleCount).sum()];
    int firstVertex = 0;
    int filled = 0;
    for (int piece = 0; piece < meshes.size(); piece++) {
      PieceMesh mesh = meshes.get(piece);
      Arrays.fill(pieceOf, firstVertex, firstVertex + mesh.vertexCount(), piece);
      for (int corner : mesh.triangles()) {
        triangles[filled++] = firstVertex + corner;
      }
      firstVertex += mesh.vertexCount();
    }
    double[] points = joined(meshes.size(), piece -> meshes.get(piece).formed(), 3 * firstVertex);
    return new CombinedMesh(meshes, ShadedMesh.of(new Mesh(points, triangles)), pieceOf);
  }

  public Mesh mesh() {
    return skin.mesh();
  }

  /** One value a vertex, from those of each piece. */
  public double[] values(IntFunction<double[]> ofPiece) {
    return joined(meshes.size(), ofPiece, pieceOf.length);
  }

  /** The u and v of each vertex. */
  public double[] parameters() {
    return joined(meshes.size(), piece -> meshes.get(piece).parameters(), 2 * pieceOf.length);
  }

  /** The pieces as they lie in the pattern, in the plane z = 0. */
  public ShadedMesh laidOut(Pattern pattern) {
    double[] flat =
        joined(
            meshes.size(),
            piece -> pattern.blanks().get(piece).placement().apply(meshes.get(piece).flat()),
            2 * pieceOf.length);
    double[] points = new double[3 * pieceOf.length];
    double[] normals = new double[points.length];
    for (int vertex = 0; vertex < pieceOf.length; vertex++) {
      points[3 * vertex] = flat[2 * vertex];
      points[3 * vertex + 1] = flat[2 * vertex + 1];
      normals[3 * vertex + 2] = 1;
    }
    return skin.moved(points, normals);
  }

  private static double[] joined(int count, IntFunction<double[]> parts, int length) {
    double[] all = new double[length];
    int filled = 0;
    for (int i = 0; i < count; i++) {
      double[] part = parts.apply(i);
      System.arraycopy(part, 0, all, filled, part.length);
      filled += part.length;
    }
    return all;
  }
}
