package org.planish.seam.mesh;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.planish.support.IntList;

/**
 * One piece of a seamed mesh, with vertices of its own.
 *
 * @param triangles its triangles' numbers in the whole, rising
 * @param corners three of its own vertices for each of those
 * @param flatVertices for each of its own vertices, the flat vertex of the whole
 */
public record PieceTriangles(int[] triangles, int[] corners, int[] flatVertices) {
  /** All pieces, in the order of {@link SeamedMesh#pieces}. */
  public static List<PieceTriangles> of(SeamedMesh sheet) {
    SeamedMesh.Grouping pieces = sheet.pieces();
    IntList[] members = new IntList[pieces.count()];
    Arrays.setAll(members, piece -> new IntList());
    for (int triangle = 0; triangle < pieces.of().length; triangle++) {
      members[pieces.of()[triangle]].add(triangle);
    }
    int[] flat = sheet.flatVertices().of();
    return Stream.of(members).map(triangles -> of(triangles.toArray(), flat)).toList();
  }

  /** Some triangles, given a vertex for each corner of the whole. */
  public static PieceTriangles of(int[] triangles, int[] vertexOfCorner) {
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    int[] corners = new int[3 * triangles.length];
    for (int corner = 0; corner < corners.length; corner++) {
      int vertex = vertexOfCorner[3 * triangles[corner / 3] + corner % 3];
      corners[corner] = numbers.computeIfAbsent(vertex, unseen -> numbers.size());
    }
    return new PieceTriangles(
        triangles, corners, numbers.keySet().stream().mapToInt(v -> v).toArray());
  }

  /** Its own vertices' share of the values that the whole has, so many to a vertex. */
  public double[] gather(double[] values, int each) {
    double[] own = new double[each * flatVertices.length];
    Arrays.setAll(own, i -> values[each * flatVertices[i / each] + i % each]);
    return own;
  }
}
