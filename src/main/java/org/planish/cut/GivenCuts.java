package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;
import org.planish.support.InputException;
import org.planish.support.Words;

/** Makes the user's own cuts. */
final class GivenCuts {
  /** How far from the scan a given point may lie, as a share of the diagonal. */
  private static final double FARTHEST = 0.03;

  /** A line that turns by more at a point has a corner there. */
  private static final double CORNER = Math.toRadians(30);

  /** Borders between groups are faired when this share of their vertices turn back and forth. */
  private static final double ZIGZAG = 0.2;

  private GivenCuts() {}

  static SeamNetwork network(Mesh scan, GivenSeams given) {
    EditableMesh mesh = new EditableMesh(scan);
    List<Course> faired =
        given.groupOfTriangle().length == 0
            ? List.of()
            : betweenGroups(mesh, scan, given.groupOfTriangle());
    SeamNetwork network = new SeamNetwork(mesh, scan.area(), !given.lines().isEmpty());
    if (!faired.isEmpty()) {
      network.cut(faired, Patch.of(mesh));
    }
    for (GivenSeams.Line line : given.lines()) {
      Patch whole = Patch.of(mesh);
      network.cut(courses(line, network, whole.mesh()), whole);
    }
    return network;
  }

  /** Marks the borders between groups; or, if they zigzag, returns fair courses for them. */
  private static List<Course> betweenGroups(EditableMesh mesh, Mesh scan, int[] groups) {
    for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
      int across = mesh.opposite(halfEdge);
      mesh.setCut(halfEdge, across >= 0 && groups[halfEdge / 3] != groups[across / 3]);
    }
    int[] cuts = mesh.cutHalfEdges();
    int reversals = Chain.allOf(mesh).stream().mapToInt(chain -> reversals(mesh, chain)).sum();
    if (reversals <= ZIGZAG * cuts.length / 2) {
      return List.of();
    }
    double edge = Arrays.stream(cuts).mapToDouble(mesh::length).average().orElseThrow();
    List<Course> courses = SeamFairing.courses(mesh, MeshLocator.of(scan), edge);
    Arrays.stream(cuts).forEach(halfEdge -> mesh.setCut(halfEdge, false));
    return courses;
  }

  private static int reversals(EditableMesh mesh, Chain chain) {
    List<Vec3> points = chain.points(mesh);
    int count = 0;
    double last = 0;
    for (int k = 1; k < points.size() - 1; k++) {
      Vec3 in = points.get(k).minus(points.get(k - 1)).unit();
      Vec3 out = points.get(k + 1).minus(points.get(k)).unit();
      double turn = in.cross(out).dot(mesh.normal(chain.vertices()[k]));
      if (Math.abs(turn) > 0.3) {
        count += turn * last < 0 ? 1 : 0;
        last = turn;
      }
    }
    return count;
  }

  private static List<Course> courses(GivenSeams.Line line, SeamNetwork network, Mesh scan) {
    MeshLocator surface = MeshLocator.of(scan);
    double farthest = FARTHEST * scan.bounds().diagonal();
    List<Vec3> points = new ArrayList<>();
    for (Vec3 given : line.points()) {
      MeshLocator.Hit hit = surface.closest(given);
      if (!(hit.distance() <= farthest)) {
        throw new InputException(
            line.place(),
            "a point of this seam is " + Words.length(hit.distance()) + " from the scan",
            "Give seams in the same frame and unit as the scan's file.");
      }
      if (points.isEmpty()) {
        points.add(hit.point());
      } else {
        drape(points, hit.point(), surface, network.spacing() / 2, 12);
      }
    }
    if (Polyline.length(points) < 2 * network.spacing()) {
      throw new InputException(
          line.place(),
          "this seam is shorter than " + Words.length(2 * network.spacing()),
          "Make it longer, or leave it out.");
    }
    return stretches(points, network, surface);
  }

  /** Goes on to a point over the surface, halving the way until the steps are short. */
  private static void drape(
      List<Vec3> points, Vec3 to, MeshLocator surface, double step, int depth) {
    Vec3 from = points.get(points.size() - 1);
    if (depth > 0 && from.distance(to) > step) {
      Vec3 middle = surface.closest(from.plus(to).times(0.5)).point();
      if (Math.max(middle.distance(from), middle.distance(to)) < 0.95 * from.distance(to)) {
        drape(points, middle, surface, step, depth - 1);
        drape(points, to, surface, step, depth - 1);
        return;
      }
    }
    if (from.distance(to) > 0) {
      points.add(to);
    }
  }

  /** Breaks a line at its corners, and a ring into three. */
  private static List<Course> stretches(
      List<Vec3> points, SeamNetwork network, MeshLocator surface) {
    int last = points.size() - 1;
    boolean ring = points.get(0).distance(points.get(last)) < network.spacing() / 2;
    if (ring) {
      points.set(last, points.get(0));
    }
    List<Course> courses = new ArrayList<>();
    int from = 0;
    for (int k = 1; k <= last; k++) {
      boolean third = ring && (k == last / 3 || k == 2 * last / 3);
      if (k == last || third || isCorner(points, k, surface)) {
        courses.add(
            new Course(
                points.subList(from, k + 1),
                from == 0 ? network.endAt(points.get(0)) : Course.End.FREE,
                k == last ? network.endAt(points.get(last)) : Course.End.FREE,
                false));
        from = k;
      }
    }
    return courses;
  }

  private static boolean isCorner(List<Vec3> points, int k, MeshLocator surface) {
    Vec3 normal = surface.mesh().areaVector(surface.closest(points.get(k)).triangle());
    Vec3 in = points.get(k).minus(points.get(k - 1));
    Vec3 out = points.get(k + 1).minus(points.get(k));
    return normal.cross(in).angleTo(normal.cross(out)) > CORNER;
  }
}
