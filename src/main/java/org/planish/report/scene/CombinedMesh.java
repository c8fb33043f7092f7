package org.planish.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.pattern.Pattern;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.report.draw.ShadedMesh;
import org.planish.support.IntList;

/**
 * The meshes of all pieces as one, in which they share no vertex. Nor do the faces between the
 * folds of a {@link MeshForm}, so that each is shaded and outlined on its own.
 *
 * @param pieceOf the piece of each vertex
 * @param origins for each vertex, its number in the mesh that its piece came with
 */
public record CombinedMesh(List<PieceMesh> meshes, ShadedMesh skin, int[] pieceOf, int[] origins) {
  /** How far a fold's parameters move into a face, as a share of an edge, to mean that face. */
  private static final double NUDGE = 1e-6;

  /** Takes a mesh for each piece; that of a mesh form must be its own. */
  static CombinedMesh of(List<Piece> pieces, List<PieceMesh> given) {
    List<PieceMesh> meshes = new ArrayList<>();
    IntList origins = new IntList();
    for (int i = 0; i < pieces.size(); i++) {
      if (pieces.get(i).form() instanceof MeshForm form) {
        meshes.add(parted(form, origins));
      } else {
        meshes.add(given.get(i));
        IntStream.range(0, given.get(i).vertexCount()).forEach(origins::add);
      }
    }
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
    return new CombinedMesh(
        meshes, ShadedMesh.of(new Mesh(points, triangles)), pieceOf, origins.toArray());
  }

  private static PieceMesh parted(MeshForm form, IntList origins) {
    PieceMesh mesh = form.mesh();
    int[] corners = mesh.triangles();
    Mesh faces = form.faces().mesh();
    int[] cornerOf = new int[faces.vertexCount()];
    IntStream.range(0, corners.length)
        .forEach(corner -> cornerOf[form.faceCorners()[corner]] = corner);
    int[] copies = new int[mesh.vertexCount()];
    IntStream.of(cornerOf).forEach(corner -> copies[corners[corner]]++);
    double[] flat = new double[2 * cornerOf.length];
    double[] parameters = new double[flat.length];
    for (int vertex = 0; vertex < cornerOf.length; vertex++) {
      int corner = cornerOf[vertex];
      Vec2 point = Vec2.at(mesh.flat(), corners[corner]);
      Vec2 inward =
          Vec2.at(mesh.flat(), corners[MeshTopology.next(corner)])
              .plus(Vec2.at(mesh.flat(), corners[MeshTopology.previous(corner)]))
              .minus(point.times(2));
      point.store(flat, vertex);
      (copies[corners[corner]] > 1 ? point.plus(inward.times(NUDGE)) : point)
          .store(parameters, vertex);
      origins.add(corners[corner]);
    }
    return new PieceMesh(parameters, faces.points(), flat, faces.triangles());
  }

  public Mesh mesh() {
    return skin.mesh();
  }

  /** One value a vertex, from those of each piece. */
  public double[] values(IntFunction<double[]> ofPiece) {
    List<double[]> own = IntStream.range(0, meshes.size()).mapToObj(ofPiece).toList();
    double[] values = new double[pieceOf.length];
    Arrays.setAll(values, vertex -> own.get(pieceOf[vertex])[origins[vertex]]);
    return values;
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
