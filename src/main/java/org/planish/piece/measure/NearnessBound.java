package org.planish.piece.measure;

import java.util.Arrays;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;

/**
 * A quick upper bound on a point's distance from a mesh, and mostly the distance itself. It walks
 * from the triangle last met in the point's neighbourhood to the one under the point, so the points
 * may come in any order. For one thread.
 */
final class NearnessBound {
  private static final int SLOTS = 1 << 14;
  private static final int CELLS_OVER_MESH = 600;
  private static final int MOST_STEPS = 48;

  /** What all threads may share. */
  record Shared(Mesh mesh, MeshTopology topology, double cellsPerLength) {
    static Shared of(Mesh mesh) {
      return new Shared(mesh, MeshTopology.of(mesh), Math.sqrt(CELLS_OVER_MESH / mesh.area()));
    }
  }

  private final double[] xyz;
  private final int[] corners;
  private final MeshTopology topology;
  private final double cellsPerLength;
  private final int[] lastInCell = new int[SLOTS];
  private int slot;
  private int triangle;
  private int edgeToCross;
  private double second;
  private double third;

  NearnessBound(Shared shared) {
    xyz = shared.mesh().points();
    corners = shared.mesh().triangles();
    topology = shared.topology();
    cellsPerLength = shared.cellsPerLength();
    Arrays.fill(lastInCell, -1);
  }

  /** The distance to some point of the mesh; NaN where the walk meets a triangle without area. */
  double distance(double x, double y, double z) {
    long cell =
        ((long) (x * cellsPerLength)) * 0x9E3779B97F4A7C15L
            + ((long) (y * cellsPerLength)) * 0xC2B2AE3D27D4EB4FL
            + ((long) (z * cellsPerLength)) * 0x165667B19E3779F9L;
    int previousSlot = slot;
    slot = (int) (cell >>> 40) & (SLOTS - 1);
    if (slot != previousSlot && lastInCell[slot] >= 0) {
      triangle = lastInCell[slot];
    }
    int cameFrom = -1;
    double squared = squaredDistance(x, y, z);
    for (int step = 0; step < MOST_STEPS && edgeToCross >= 0; step++) {
      int across = topology.opposite(3 * triangle + edgeToCross);
      if (across == MeshTopology.NONE || across / 3 == cameFrom) {
        break;
      }
      cameFrom = triangle;
      triangle = across / 3;
      squared = squaredDistance(x, y, z);
    }
    lastInCell[slot] = triangle;
    return Math.sqrt(squared);
  }

  /** The triangle that gave the last bound. */
  int triangle() {
    return triangle;
  }

  /** Whether the last point lies over that triangle, and not beside it. */
  boolean isOverTriangle() {
    return edgeToCross < 0;
  }

  /** The weight of that triangle's second corner in the point that gave the bound. */
  double second() {
    return second;
  }

  double third() {
    return third;
  }

  /** Notes the triangle that is really nearest to the last point. */
  void learn(int nearest) {
    triangle = nearest;
    lastInCell[slot] = nearest;
  }

  /** To a point of the current triangle; also finds the edge beyond which the point lies. */
  private double squaredDistance(double x, double y, double z) {
    int a = 3 * corners[3 * triangle];
    int b = 3 * corners[3 * triangle + 1];
    int c = 3 * corners[3 * triangle + 2];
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
    double inverse = 1 / (uu * vv - uv * uv);
    double s = (vv * pu - uv * pv) * inverse;
    double t = (uu * pv - uv * pu) * inverse;
    double r = 1 - s - t;
    edgeToCross = -1;
    if (r < 0 || s < 0 || t < 0) {
      edgeToCross = t <= r && t <= s ? 0 : r <= s ? 1 : 2;
      s = s < 0 ? 0 : s;
      t = t < 0 ? 0 : t;
      double sum = s + t + (r < 0 ? 0 : r);
      s /= sum;
      t /= sum;
    }
    second = s;
    third = t;
    double dx = px - s * ux - t * vx;
    double dy = py - s * uy - t * vy;
    double dz = pz - s * uz - t * vz;
    return dx * dx + dy * dy + dz * dz;
  }
}
