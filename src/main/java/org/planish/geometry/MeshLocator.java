package org.planish.geometry;

/** Finds the closest point on a mesh's triangles, exactly. Queries may come from any thread. */
public final class MeshLocator {
  private static final int LEAF_SIZE = 6;

  /** Below this squared sine of its angle, a triangle is only its three edges. */
  private static final double NEEDLE = 1e-14;

  private final Mesh mesh;
  private final BoxTree tree;

  /**
   * A point on a mesh. The weights are its barycentric coordinates: they sum to one, and on an edge
   * the far corner's weight is exactly zero.
   *
   * @param distance from the point that was asked for
   */
  public record Hit(
      int triangle, double weight0, double weight1, double weight2, Vec3 point, double distance) {
    /** Where it lies in a pattern of the mesh, given the mesh's corners and x, y of each vertex. */
    public Vec2 flat(int[] corners, double[] xy) {
      return Vec2.at(xy, corners[3 * triangle])
          .times(weight0)
          .plus(Vec2.at(xy, corners[3 * triangle + 1]).times(weight1))
          .plus(Vec2.at(xy, corners[3 * triangle + 2]).times(weight2));
    }

    public double weight(int corner) {
      return corner == 0 ? weight0 : corner == 1 ? weight1 : weight2;
    }
  }

  private MeshLocator(Mesh mesh) {
    this.mesh = mesh;
    int[] triangles = mesh.triangles();
    tree =
        new BoxTree(
            mesh.points(),
            mesh.triangleCount(),
            3,
            (triangle, corner) -> triangles[3 * triangle + corner],
            LEAF_SIZE);
  }

  /** A locator for a mesh of at least one triangle. Triangles without area are allowed. */
  public static MeshLocator of(Mesh mesh) {
    if (mesh.triangleCount() == 0) {
      throw new IllegalArgumentException("a closest point needs at least one triangle");
    }
    return new MeshLocator(mesh);
  }

  public Mesh mesh() {
    return mesh;
  }

  public Hit closest(Vec3 query) {
    return closest(query.x(), query.y(), query.z());
  }

  /** The closest point. Its distance is not a number if the query is not finite. */
  public Hit closest(double x, double y, double z) {
    double[] weights = new double[3];
    double best = Double.POSITIVE_INFINITY;
    int triangle = 0;
    for (long walk = tree.firstLeaf(x, y, z, best);
        walk != BoxTree.DONE;
        walk = tree.nextLeaf(walk, x, y, z, best)) {
      for (int slot = tree.firstSlot(walk), end = tree.endSlot(walk); slot < end; slot++) {
        double squared = improve(tree.item(slot), x, y, z, best, weights);
        if (squared < best) {
          best = squared;
          triangle = tree.item(slot);
        }
      }
    }
    Vec3 point =
        mesh.corner(triangle, 0)
            .times(weights[0])
            .plus(mesh.corner(triangle, 1).times(weights[1]))
            .plus(mesh.corner(triangle, 2).times(weights[2]));
    double distance = Double.isFinite(best) ? Math.sqrt(best) : Double.NaN;
    return new Hit(triangle, weights[0], weights[1], weights[2], point, distance);
  }

  /** The lesser of the best squared distance and this triangle's; weights follow the winner. */
  private double improve(
      int triangle, double x, double y, double z, double best, double[] weights) {
    double[] xyz = mesh.points();
    int a = 3 * mesh.triangles()[3 * triangle];
    int b = 3 * mesh.triangles()[3 * triangle + 1];
    int c = 3 * mesh.triangles()[3 * triangle + 2];
    double ux = xyz[b] - xyz[a];
    double uy = xyz[b + 1] - xyz[a + 1];
    double uz = xyz[b + 2] - xyz[a + 2];
    double vx = xyz[c] - xyz[a];
    double vy = xyz[c + 1] - xyz[a + 1];
    double vz = xyz[c + 2] - xyz[a + 2];
    double px = x - xyz[a];
    double py = y - xyz[a + 1];
    double pz = z - xyz[a + 2];
    double uu = ux * ux + uy * uy + uz * uz;
    double uv = ux * vx + uy * vy + uz * vz;
    double vv = vx * vx + vy * vy + vz * vz;
    double pu = px * ux + py * uy + pz * uz;
    double pv = px * vx + py * vy + pz * vz;
    double determinant = uu * vv - uv * uv;
    double s = -1;
    double t = -1;
    boolean needle = !(determinant > NEEDLE * uu * vv);
    if (!needle) {
      s = (vv * pu - uv * pv) / determinant;
      t = (uu * pv - uv * pu) / determinant;
      if (s >= 0 && t >= 0 && s + t <= 1) {
        double dx = px - s * ux - t * vx;
        double dy = py - s * uy - t * vy;
        double dz = pz - s * uz - t * vz;
        double squared = dx * dx + dy * dy + dz * dz;
        if (squared < best) {
          weights[0] = Math.max(0, 1 - s - t);
          weights[1] = s;
          weights[2] = t;
          return squared;
        }
        return best;
      }
    }
    double least = t < 0 ? improveOnEdge(a, b, 0, x, y, z, best, weights) : best;
    least = s < 0 ? improveOnEdge(c, a, 2, x, y, z, least, weights) : least;
    return needle || s + t > 1 ? improveOnEdge(b, c, 1, x, y, z, least, weights) : least;
  }

  private double improveOnEdge(
      int from, int to, int corner, double x, double y, double z, double best, double[] weights) {
    double[] xyz = mesh.points();
    double ux = xyz[to] - xyz[from];
    double uy = xyz[to + 1] - xyz[from + 1];
    double uz = xyz[to + 2] - xyz[from + 2];
    double px = x - xyz[from];
    double py = y - xyz[from + 1];
    double pz = z - xyz[from + 2];
    double along = px * ux + py * uy + pz * uz;
    double whole = ux * ux + uy * uy + uz * uz;
    double s = along <= 0 ? 0 : along >= whole ? 1 : along / whole;
    double dx = px - s * ux;
    double dy = py - s * uy;
    double dz = pz - s * uz;
    double squared = dx * dx + dy * dy + dz * dz;
    if (!(squared < best)) {
      return best;
    }
    weights[corner] = 1 - s;
    weights[(corner + 1) % 3] = s;
    weights[(corner + 2) % 3] = 0;
    return squared;
  }
}
