package org.planish.scan.repair;

import static org.planish.geometry.MeshTopology.next;
import static org.planish.geometry.MeshTopology.previous;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.support.DisjointSets;

/**
 * Removes faces without area and leaves no crack where they were. A needle's short edge is
 * collapsed; a cap, whose tip lies on its long edge, is merged into the face across that edge.
 */
final class NullFaces {
  /** A face is null when its height is below this share of its length. */
  private static final double FLAT = 1e-6;

  private NullFaces() {}

  private static int[] find(Mesh mesh) {
    return IntStream.range(0, mesh.triangleCount())
        .parallel()
        .filter(triangle -> isNull(mesh, triangle))
        .toArray();
  }

  /** Collapses needles, and says whether there was any null face. */
  static boolean collapseNeedles(WorkingMesh working) {
    Mesh mesh = working.mesh();
    int[] found = find(mesh);
    if (found.length == 0) {
      return false;
    }
    int[] corners = mesh.triangles();
    DisjointSets merged = new DisjointSets(mesh.vertexCount());
    for (int triangle : found) {
      double longest = mesh.edgeLength(mesh.longestEdge(triangle));
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (mesh.edgeLength(edge) <= 2 * FLAT * longest) {
          merged.join(corners[edge], corners[next(edge)]);
        }
      }
    }
    working.renumber(merged.leastOfEach());
    BitSet collapsed = new BitSet();
    for (int edge = 0; edge < corners.length; edge++) {
      if (corners[edge] == corners[next(edge)]) {
        collapsed.set(edge / 3);
      }
    }
    working.count(Fix.NULL_FACES, working.dropTriangles(collapsed));
    return true;
  }

  /** One round on a manifold mesh; in the last, caps are simply dropped. True if any was found. */
  static boolean mergeCaps(WorkingMesh working, boolean last) {
    Mesh mesh = working.mesh();
    int[] found = find(mesh);
    if (found.length == 0) {
      return false;
    }
    MeshTopology topology = working.topology();
    int[] corners = mesh.triangles();
    BitSet dropped = new BitSet();
    BitSet changed = new BitSet();
    for (int triangle : found) {
      int edge = mesh.longestEdge(triangle);
      int across = topology.opposite(edge);
      boolean dangling = topology.isBorder(next(edge)) && topology.isBorder(previous(edge));
      if (last || dangling || across == MeshTopology.NONE) {
        dropped.set(triangle);
      } else if (!changed.get(across / 3) && !isNull(mesh, across / 3)) {
        corners[next(edge)] = corners[previous(across)];
        corners[next(across)] = corners[previous(edge)];
        changed.set(triangle);
        changed.set(across / 3);
        if (working.groups().length > 0) {
          working.groups()[triangle] = working.groups()[across / 3];
        }
        working.count(Fix.NULL_FACES, 1);
      }
    }
    working.trianglesChanged();
    working.count(Fix.NULL_FACES, working.dropTriangles(dropped));
    return true;
  }

  private static boolean isNull(Mesh mesh, int triangle) {
    double[] xyz = mesh.points();
    int[] corners = mesh.triangles();
    double longest = 0;
    // Without vectors, because this runs on every triangle before the JIT has seen it.
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      int from = 3 * corners[edge];
      int to = 3 * corners[next(edge)];
      double x = xyz[to] - xyz[from];
      double y = xyz[to + 1] - xyz[from + 1];
      double z = xyz[to + 2] - xyz[from + 2];
      longest = Math.max(longest, x * x + y * y + z * z);
    }
    return 2 * mesh.area(triangle) <= FLAT * longest;
  }
}
