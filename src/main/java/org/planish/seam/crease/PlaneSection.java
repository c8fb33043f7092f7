package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.seam.ScanSurface;

/**
 * A stretch of the line in which a plane cuts the scan. It is walked from triangle to triangle, so
 * layers that lie close together never mix. It has a point on each edge that it crosses, in the
 * plane's own axes, and runs with the scan's face side on its left.
 */
final class PlaneSection {
  /** Enough points to see past the next facet, however coarse the mesh. */
  private static final int LEAST_POINTS = 10;

  /** Points nearer than this many times the noise would add its zigzag to the length. */
  private static final double LEAST_SPACING = 4;

  /** Crossings this share of the size apart are one: the plane runs through a vertex. */
  private static final double SAME_POINT = 1e-4;

  /** The share of an edge that may reach over a crease because the plane is a little askew. */
  private static final double SKEW = 0.1;

  /** The search for the plane gives up after this many triangles: it has met a border. */
  private static final int MOST_SEARCHED = 400;

  final int count;
  final double[] x;
  final double[] y;

  /** The length along the section up to each point. */
  final double[] s;

  /** How far back and forth along the section the edge under each point reaches. */
  final double[] back;

  final double[] forth;

  /** What each point is worth, in vertices: many crossings may hang on the same few. */
  final double[] weight;

  /** The place of the point that is nearest to the origin. */
  final double middle;

  final boolean endsAtBorder;

  private final Plane plane;
  private final Mesh mesh;
  private final int[] triangles;

  private record Plane(Vec3 origin, Vec3 normal, Vec3 axisX, Vec3 axisY) {
    double along(Vec3 axis, double[] points, int vertex) {
      return (points[3 * vertex] - origin.x()) * axis.x()
          + (points[3 * vertex + 1] - origin.y()) * axis.y()
          + (points[3 * vertex + 2] - origin.z()) * axis.z();
    }

    /** The half-edge by which the section leaves a triangle, or NONE if it misses it. */
    int exit(MeshTopology topology, int triangle, boolean forwards) {
      double[] points = topology.mesh().points();
      boolean from = along(normal, points, topology.from(3 * triangle)) >= 0;
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        boolean to = along(normal, points, topology.to(edge)) >= 0;
        if (from == forwards && to != forwards) {
          return edge;
        }
        from = to;
      }
      return MeshTopology.NONE;
    }

    Crossing crossing(MeshTopology topology, int edge, int triangle) {
      double[] points = topology.mesh().points();
      int from = topology.from(edge);
      int to = topology.to(edge);
      double above = along(normal, points, from);
      double rise = along(normal, points, to) - above;
      double x = along(axisX, points, from);
      double y = along(axisY, points, from);
      double dx = along(axisX, points, to) - x;
      double dy = along(axisY, points, to) - y;
      double share = -above / rise;
      return new Crossing(x + share * dx, y + share * dy, dx, dy, rise, share, triangle);
    }
  }

  /** A point at a share of the edge (dx, dy, dz), with the triangle that follows it. */
  private record Crossing(
      double x, double y, double dx, double dy, double dz, double share, int triangle) {}

  private record Lead(int triangle, double distance) {}

  /**
   * The section that runs the given length to each side of the origin. It is sought from a triangle
   * nearby, and is empty when the scan ends before the plane.
   */
  static Optional<PlaneSection> cut(
      ScanSurface scan, int near, Vec3 origin, Vec3 normal, double length) {
    Vec3 axisX = normal.perpendicular();
    Plane plane = new Plane(origin, normal, axisX, normal.cross(axisX));
    MeshTopology topology = scan.topology();
    int first = seek(topology, plane, near);
    if (first == MeshTopology.NONE) {
      return Optional.empty();
    }
    List<Crossing> points = new ArrayList<>();
    walk(scan, plane, first, false, length, points);
    Collections.reverse(points);
    int start = points.size() - 1;
    boolean atBorder = walk(scan, plane, first, true, length, points);
    return Optional.of(new PlaneSection(scan.mesh(), plane, points, start, atBorder));
  }

  private static int seek(MeshTopology topology, Plane plane, int near) {
    PriorityQueue<Lead> leads = new PriorityQueue<>(Comparator.comparingDouble(Lead::distance));
    Set<Integer> seen = new HashSet<>();
    seen.add(near);
    for (Lead lead = new Lead(near, 0); lead != null; lead = leads.poll()) {
      if (plane.exit(topology, lead.triangle, true) != MeshTopology.NONE) {
        return lead.triangle;
      }
      for (int k = 0; k < 3 && seen.size() < MOST_SEARCHED; k++) {
        int across = topology.opposite(3 * lead.triangle + k);
        if (across != MeshTopology.NONE && seen.add(across / 3)) {
          Vec3 from = topology.mesh().vertex(topology.from(across));
          Vec3 to = topology.mesh().vertex(topology.to(across));
          Vec3 nearest = SpaceCurve.onSegment(plane.origin, from, to);
          leads.add(new Lead(across / 3, nearest.distance(plane.origin)));
        }
      }
    }
    return MeshTopology.NONE;
  }

  /** Adds the crossings in one direction, and says whether a border ended them. */
  private static boolean walk(
      ScanSurface scan,
      Plane plane,
      int first,
      boolean forwards,
      double length,
      List<Crossing> to) {
    MeshTopology topology = scan.topology();
    double spacing = LEAST_SPACING * scan.noise() + SAME_POINT * scan.size();
    int enough = to.size() + LEAST_POINTS;
    double left = length;
    Crossing last = null;
    for (int triangle = first; left > 0 || to.size() < enough; ) {
      int edge = plane.exit(topology, triangle, forwards);
      int across = topology.opposite(edge);
      boolean border = across == MeshTopology.NONE;
      Crossing next = plane.crossing(topology, edge, forwards && !border ? across / 3 : triangle);
      double step = last == null ? 0 : norm(next.x - last.x, next.y - last.y);
      if (last == null || step > spacing || (border && step > 0)) {
        to.add(next);
        left -= step;
        last = next;
      }
      if (border || across / 3 == first) {
        return border;
      }
      triangle = across / 3;
    }
    return false;
  }

  private PlaneSection(
      Mesh mesh, Plane plane, List<Crossing> points, int start, boolean endsAtBorder) {
    this.mesh = mesh;
    this.plane = plane;
    this.endsAtBorder = endsAtBorder;
    count = points.size();
    x = new double[count];
    y = new double[count];
    s = new double[count];
    back = new double[count];
    forth = new double[count];
    weight = new double[count];
    triangles = new int[count];
    for (int i = 0; i < count; i++) {
      add(i, points.get(Math.max(i - 1, 0)), points.get(i), points.get(Math.min(i + 1, count - 1)));
    }
    double away = norm(x[start], y[start]);
    middle = nearest(new Vec2(0, 0), s[start] - 2 * away, s[start + 1] + 2 * away);
  }

  private void add(int i, Crossing before, Crossing here, Crossing after) {
    x[i] = here.x;
    y[i] = here.y;
    triangles[i] = here.triangle;
    double step = norm(here.x - before.x, here.y - before.y);
    s[i] = i == 0 ? 0 : s[i - 1] + step;
    double extent = norm(here.dx, here.dy);
    boolean forwards = here.dx * (after.x - before.x) + here.dy * (after.y - before.y) > 0;
    double behind = extent * (forwards ? here.share : 1 - here.share);
    double slack = SKEW * norm(extent, here.dz);
    back[i] = Math.max(0, behind - slack);
    forth[i] = Math.max(0, extent - behind - slack);
    double room = (step + norm(after.x - here.x, after.y - here.y)) / 2;
    weight[i] = room < extent ? room / extent : 1;
  }

  static double norm(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  double length() {
    return s[count - 1];
  }

  /** The point that starts the segment at a place. */
  int segment(double place) {
    int found = Arrays.binarySearch(s, place);
    return Math.max(0, Math.min(count - 2, found < 0 ? -found - 2 : found));
  }

  int triangle(double place) {
    return triangles[segment(place)];
  }

  Vec2 point(int index) {
    return new Vec2(x[index], y[index]);
  }

  Vec2 at(double place) {
    int i = segment(place);
    double share =
        s[i + 1] > s[i] ? Math.max(0, Math.min(1, (place - s[i]) / (s[i + 1] - s[i]))) : 0;
    return new Vec2(x[i] + share * (x[i + 1] - x[i]), y[i] + share * (y[i + 1] - y[i]));
  }

  /** The direction of the chord that runs a length to each side of a place. */
  Vec2 chord(double place, double length) {
    return at(place + length).minus(at(place - length)).unit();
  }

  /** The place between two others that is nearest to a point. */
  double nearest(Vec2 point, double from, double to) {
    double best = from;
    double least = Double.POSITIVE_INFINITY;
    for (int i = segment(from), last = segment(to); i <= last; i++) {
      double dx = x[i + 1] - x[i];
      double dy = y[i + 1] - y[i];
      double along = ((point.x() - x[i]) * dx + (point.y() - y[i]) * dy) / (dx * dx + dy * dy);
      double share = along > 0 ? Math.min(1, along) : 0;
      double distance = norm(x[i] + share * dx - point.x(), y[i] + share * dy - point.y());
      double place = s[i] + share * (s[i + 1] - s[i]);
      // A section round a small solid passes a point twice: the nearer the middle, the better.
      distance += 1e-6 * Math.abs(place - (from + to) / 2);
      if (distance < least) {
        least = distance;
        best = place;
      }
    }
    return best;
  }

  /** How far the mesh's edges reach along the section at a place. */
  double cell(double place) {
    int i = segment(place);
    return Math.max(s[i + 1] - s[i], Math.max(back[i] + forth[i], back[i + 1] + forth[i + 1]));
  }

  /** Whether an edge next to a place runs through a point, at right angles to the plane. */
  boolean isOnEdge(Vec2 point, double place, double within) {
    int i = segment(place);
    int nearest = place - s[i] < s[i + 1] - place ? i : i + 1;
    return back[nearest] + forth[nearest] < within / 8 && point(nearest).distance(point) < within;
  }

  /** The mean normal of the scan between two places. */
  Vec3 normal(double from, double to) {
    Vec3 sum = Vec3.ZERO;
    for (int i = segment(from), last = segment(to); i <= last; i++) {
      double overlap = Math.min(to, s[i + 1]) - Math.max(from, s[i]);
      sum = sum.plus(mesh.areaVector(triangles[i]).unit().times(Math.max(0, overlap)));
    }
    return sum.unit();
  }

  Vec3 planeNormal() {
    return plane.normal;
  }

  Vec3 direction(Vec2 inPlane) {
    return plane.axisX.times(inPlane.x()).plus(plane.axisY.times(inPlane.y()));
  }

  Vec3 inSpace(Vec2 inPlane) {
    return plane.origin.plus(direction(inPlane));
  }
}
