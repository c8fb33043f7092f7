package org.planish.piece.measure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.planish.geometry.Box;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;

/**
 * Finds the points of a scan that lie far from a result while their neighbours do not: a scanner's
 * spikes and strays. A point belongs to a feature, and is no outlier, when two of its neighbours
 * are at least half as far away as it is, or when it is the peak of a rise in a mesh.
 */
final class LoneOutliers {

  private static final int SUPPORT = 2;

  /** A vertex whose neighbours lie this share of the diagonal apart was modelled, not measured. */
  private static final double MODELLED = 0.1;

  /** An edge this many times a vertex's shortest is a ridge, and its far end is support enough. */
  private static final double RIDGE = 3;

  /** In a cloud, neighbours are those within this many mean spacings. */
  private static final double REACH = 3;

  private LoneOutliers() {}

  /** Among the vertices of a mesh that are further away than {@code least}. */
  static BitSet ofMesh(ScanProjection scan, int[] triangles, double diagonal, double least) {
    Map<Integer, Set<Integer>> rings = rings(beyond(scan, least), triangles);
    BitSet lone = new BitSet();
    rings.forEach((vertex, ring) -> lone.set(vertex, isLone(scan, vertex, ring, diagonal)));
    BitSet beside = new BitSet();
    rings.entrySet().stream()
        .filter(ring -> lone.get(ring.getKey()))
        .forEach(ring -> ring.getValue().forEach(beside::set));
    Map<Integer, Set<Integer>> outer = rings(beside, triangles);
    rings.forEach(
        (vertex, ring) -> lone.set(vertex, lone.get(vertex) && !isPeak(scan, vertex, ring, outer)));
    return lone;
  }

  private static Map<Integer, Set<Integer>> rings(BitSet vertices, int[] triangles) {
    Map<Integer, Set<Integer>> rings = new HashMap<>();
    for (int corner = 0; corner < triangles.length && !vertices.isEmpty(); corner++) {
      if (vertices.get(triangles[corner])) {
        Set<Integer> ring = rings.computeIfAbsent(triangles[corner], vertex -> new HashSet<>());
        ring.add(triangles[MeshTopology.next(corner)]);
        ring.add(triangles[MeshTopology.previous(corner)]);
      }
    }
    return rings;
  }

  /** Whether the scan itself rises towards a vertex, however far up the result has followed it. */
  private static boolean isPeak(
      ScanProjection scan, int vertex, Set<Integer> ring, Map<Integer, Set<Integer>> outer) {
    Set<Integer> beyond = new HashSet<>();
    ring.forEach(other -> beyond.addAll(outer.getOrDefault(other, Set.of())));
    beyond.removeAll(ring);
    beyond.remove(vertex);
    Vec3 rise = scan.point(vertex).minus(centre(scan, ring));
    return !beyond.isEmpty()
        && centre(scan, ring).minus(centre(scan, beyond)).dot(rise) >= rise.dot(rise) / 2;
  }

  private static Vec3 centre(ScanProjection scan, Set<Integer> points) {
    return points.stream()
        .map(scan::point)
        .reduce(Vec3.ZERO, Vec3::plus)
        .times(1.0 / points.size());
  }

  /** Among the points of a cloud that covers this area. */
  static BitSet ofCloud(ScanProjection scan, double area, double least) {
    int[] away = beyond(scan, least / 2).stream().toArray();
    BitSet lone = new BitSet();
    if (away.length == 0) {
      return lone;
    }
    double[] places = new double[3 * away.length];
    Arrays.setAll(places, i -> scan.points[3 * away[i / 3] + i % 3]);
    KdTree tree = KdTree.of(places);
    double squaredReach = REACH * REACH * area / scan.count();
    int[] near = new int[8 * SUPPORT];
    double[] squared = new double[near.length];
    for (int point : away) {
      if (scan.distance(point) > least) {
        Vec3 at = scan.point(point);
        int support = 0;
        for (int i = tree.nearest(at.x(), at.y(), at.z(), near, squared) - 1; i >= 0; i--) {
          int other = away[near[i]];
          support +=
              other != point && squared[i] <= squaredReach && supports(scan, other, point) ? 1 : 0;
        }
        lone.set(point, support < SUPPORT);
      }
    }
    return lone;
  }

  /** The scan without these points and their triangles. */
  static Mesh without(Mesh scan, BitSet outliers) {
    if (outliers.isEmpty()) {
      return scan;
    }
    int[] renumbered = new int[scan.vertexCount()];
    double[] points = new double[scan.points().length - 3 * outliers.cardinality()];
    int kept = 0;
    for (int v = outliers.nextClearBit(0);
        v < renumbered.length;
        v = outliers.nextClearBit(v + 1)) {
      System.arraycopy(scan.points(), 3 * v, points, 3 * kept, 3);
      renumbered[v] = kept++;
    }
    int[] old = scan.triangles();
    int[] corners = new int[old.length];
    int count = 0;
    for (int i = 0; i < old.length; i += 3) {
      if (!outliers.get(old[i]) && !outliers.get(old[i + 1]) && !outliers.get(old[i + 2])) {
        for (int corner = 0; corner < 3; corner++) {
          corners[count++] = renumbered[old[i + corner]];
        }
      }
    }
    return new Mesh(points, Arrays.copyOf(corners, count));
  }

  private static boolean isLone(
      ScanProjection scan, int vertex, Set<Integer> ring, double diagonal) {
    Vec3 at = scan.point(vertex);
    double shortest = Double.POSITIVE_INFINITY;
    double longestSupport = 0;
    int support = 0;
    DoubleList places = new DoubleList();
    for (int other : ring) {
      Vec3 there = scan.point(other);
      shortest = Math.min(shortest, there.distance(at));
      if (supports(scan, other, vertex)) {
        support++;
        longestSupport = Math.max(longestSupport, there.distance(at));
      }
      places.add(there.x(), there.y(), there.z());
    }
    return support < SUPPORT
        && longestSupport <= RIDGE * shortest
        && Box.around(places.toArray()).diagonal() < MODELLED * diagonal;
  }

  private static boolean supports(ScanProjection scan, int neighbour, int point) {
    return scan.distance(neighbour) >= scan.distance(point) / 2;
  }

  private static BitSet beyond(ScanProjection scan, double distance) {
    BitSet far = new BitSet(scan.count());
    for (int i = 0; i < scan.count(); i++) {
      if (scan.distance(i) > distance) {
        far.set(i);
      }
    }
    return far;
  }
}
