package org.planish.scan.repair;

import static org.planish.geometry.MeshTopology.next;
import static org.planish.geometry.MeshTopology.previous;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;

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
  static boolean collapseNeedles(Draft draft) {
    Mesh mesh = draft.mesh();
    int[] found = find(mesh);
    if (found.length == 0) {
      return false;
    }
    int[] corners = mesh.triangles();
    DisjointSets merged = new DisjointSets(mesh.vertexCount());
    for (int triangle : found) {
      double longest = length(mesh, longestEdge(mesh, triangle));
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (length(mesh, edge) <= 2 * FLAT * longest) {
          merged.join(corners[edge], corners[next(edge)]);
        }
      }
    }
    draft.renumber(merged.leastOfEach());
    BitSet collapsed = new BitSet();
    for (int edge = 0; edge < corners.length; edge++) {
      if (corners[edge] == corners[next(edge)]) {
        collapsed.set(edge / 3);
      }
    }
    draft.count(Fix.NULL_FACES, draft.dropTriangles(collapsed));
    return true;
  }

  /** One round on a manifold mesh; in the last, caps are simply dropped. True if any was found. */
  static boolean mergeCaps(Draft draft, boolean last) {
    Mesh mesh = draft.mesh();
    int[] found = find(mesh);
    if (found.length == 0) {
      return false;
    }
    MeshTopology topology = draft.topology();
    int[] corners = mesh.triangles();
    BitSet dropped = new BitSet();
    BitSet changed = new BitSet();
    for (int triangle : found) {
      int edge = longestEdge(mesh, triangle);
      int across = topology.opposite(edge);
      boolean dangling = topology.isBorder(next(edge)) && topology.isBorder(previous(edge));
      if (last || dangling || across == MeshTopology.NONE) {
        dropped.set(triangle);
      } else if (!changed.get(across / 3) && !isNull(mesh, across / 3)) {
        corners[next(edge)] = corners[previous(across)];
        corners[next(across)] = corners[previous(edge)];
        changed.set(triangle);
        changed.set(across / 3);
        if (draft.groups().length > 0) {
          draft.groups()[triangle] = draft.groups()[across / 3];
        }
        draft.count(Fix.NULL_FACES, 1);
      }
    }
    draft.trianglesChanged();
    draft.count(Fix.NULL_FACES, draft.dropTriangles(dropped));
    return true;
  }

  private static boolean isNull(Mesh mesh, int triangle) {
    double[] p = mesh.points();
    int a = 3 * mesh.triangles()[3 * triangle];
    int b = 3 * mesh.triangles()[3 * triangle + 1];
    int c = 3 * mesh.triangles()[3 * triangle + 2];
    double ux = p[b] - p[a];
    double uy = p[b + 1] - p[a + 1];
    double uz = p[b + 2] - p[a + 2];
    double vx = p[c] - p[a];
    double vy = p[c + 1] - p[a + 1];
    double vz = p[c + 2] - p[a + 2];
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    double uu = ux * ux + uy * uy + uz * uz;
    double vv = vx * vx + vy * vy + vz * vz;
    double third = uu + vv - 2 * (ux * vx + uy * vy + uz * vz);
    double limit = FLAT * Math.max(third, Math.max(uu, vv));
    return nx * nx + ny * ny + nz * nz <= limit * limit;
  }

  private static int longestEdge(Mesh mesh, int triangle) {
    int longest = 3 * triangle;
    for (int edge = longest + 1; edge < 3 * triangle + 3; edge++) {
      longest = length(mesh, edge) > length(mesh, longest) ? edge : longest;
    }
    return longest;
  }

  private static double length(Mesh mesh, int edge) {
    int[] corners = mesh.triangles();
    return mesh.vertex(corners[edge]).distance(mesh.vertex(corners[next(edge)]));
  }
}
