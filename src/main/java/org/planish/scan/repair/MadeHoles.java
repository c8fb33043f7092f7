package org.planish.scan.repair;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * Tells small holes that were punched, drilled or cut from those where a scanner saw nothing. A
 * drop-out is some missing faces: its edge is theirs, and its shape is none in particular.
 */
final class MadeHoles {
  /**
   * A few missing faces of a regular mesh leave a neat polygon too, but with fewer edges than this.
   */
  private static final int LEAST_EDGES = 12;

  /**
   * An edge is clean when less than this share of it turns to and fro by more than this, in rad.
   */
  private static final double CLEAN_SHARE = 0.2;

  private static final double ZIGZAG = 0.25;

  /**
   * How far a circle's radius may vary, and by how much a shape may fall short of its convex hull.
   */
  private static final double ROUNDNESS = 0.07;

  private static final double CONVEX = 0.85;

  /** Faces that reach this many edges away from a hole were laid round it. */
  private static final double COARSER = 1.5;

  /** Round a made hole the surface scatters by less than this share of the hole's edges. */
  private static final double SMOOTH = 0.15;

  private MadeHoles() {}

  /**
   * Whether a mesh's hole is real.
   *
   * @param untrimmed whether the scan's own outline is ragged, so that nobody cut clean edges in it
   */
  static boolean inMesh(Loop hole, double noise, boolean untrimmed) {
    if (hole.size() < LEAST_EDGES) {
      double longest =
          IntStream.range(0, hole.size()).mapToDouble(hole::edgeLength).max().orElse(0);
      return reachOfFaces(hole) > COARSER * longest;
    }
    double edge = hole.length() / hole.size();
    // Noise alone turns short edges this far.
    double least = ZIGZAG + 4 * noise / edge;
    double zigzagging =
        IntStream.range(0, hole.size()).filter(i -> hole.zigzag(i) > least).count()
            / (double) hole.size();
    return isRound(hole)
        || reachOfFaces(hole) > 2 * COARSER * edge
        || (zigzagging < CLEAN_SHARE && (!untrimmed || reachOfFaces(hole) > COARSER * edge));
  }

  /**
   * Whether a gap among points is real. Its edge says nothing, so it must be convex, and be neither
   * a step's shadow nor part of the fringe along the outline.
   */
  static boolean inCloud(Loop hole, boolean[] onOutline) {
    Vec3 normal = hole.areaVector().unit();
    Vec3 across = normal.perpendicular();
    double[] flat = new double[2 * hole.size()];
    for (int i = 0; i < hole.size(); i++) {
      Vec3 offset = hole.point(i).minus(hole.point(0));
      new Vec2(offset.dot(across), offset.dot(normal.cross(across))).store(flat, i);
    }
    double[] hull = Polygons.hull(flat);
    if (hull.length < 6 || !liesInSmoothSurface(hole, onOutline)) {
      return false;
    }
    // Points lie unevenly far behind the true edge: on average, by an eighth of their spacing.
    double slack = hole.length() * hole.length() / hole.size() / 8;
    return hole.areaVector().length() + slack > CONVEX * Polygons.of(List.of(hull)).getArea();
  }

  private static boolean liesInSmoothSurface(Loop hole, boolean[] onOutline) {
    int[] rim = Arrays.stream(hole.edges()).map(edge -> edge / 3).toArray();
    int[] near = Neighbourhood.around(hole.topology(), rim, 20 + 3 * hole.size());
    HeightPatch patch =
        new HeightPatch(hole.topology().mesh().points(), near, near.length, HeightPatch.QUADRATIC);
    return Arrays.stream(near).noneMatch(vertex -> onOutline[vertex])
        && patch.scatter() < SMOOTH * hole.length() / hole.size()
        && Math.abs(patch.plane().normal().dot(hole.areaVector().unit())) > Math.cos(ZIGZAG);
  }

  private static boolean isRound(Loop hole) {
    Vec3 centre = hole.centre();
    double[] radii =
        IntStream.range(0, hole.size()).mapToDouble(i -> hole.point(i).distance(centre)).toArray();
    double mean = Arrays.stream(radii).sum() / radii.length;
    return Arrays.stream(radii).allMatch(radius -> Math.abs(radius - mean) < ROUNDNESS * mean);
  }

  /** The median distance from the hole's edges to the far corners of their faces. */
  private static double reachOfFaces(Loop hole) {
    Mesh mesh = hole.topology().mesh();
    return Noise.median(
        Arrays.stream(hole.edges())
            .mapToDouble(
                edge ->
                    Math.max(
                        mesh.edgeLength(MeshTopology.next(edge)),
                        mesh.edgeLength(MeshTopology.previous(edge))))
            .toArray());
  }
}
