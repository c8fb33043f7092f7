package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.seam.SeamGraph;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.Rim;
import org.planish.seam.mesh.SeamedMesh;

/** The coarse mesh on which seams are planned. It is open along the cuts that are already made. */
public final class PlanSurface {
  /** The mean angle, in radians, by which a round surface may face round its axis. */
  private static final double ROUND = 0.03;

  private final MeshTopology topology;
  private final MeshLocator locator;
  private final List<Vec3> nodes;
  private final List<Rim> holes = new ArrayList<>();
  private final boolean[] onBorder;
  private final BitSet avoided = new BitSet();
  private final KdTree border;
  private final double[] borderPoints;
  private final double[] normals;
  private final double[] areas;
  private final double[] steps;
  private final double[] partAreas;
  private final double size;
  private final double step;
  private final Vec3 centre;
  private final List<Vec3> axes;

  /** The surface of a mesh's pieces. */
  public PlanSurface(SeamedMesh sheet, double step) {
    SeamedMesh.Grouping vertices = sheet.flatVertices();
    Mesh mesh = sheet.parted(vertices);
    this.step = step;
    topology = MeshTopology.of(mesh);
    locator = MeshLocator.of(mesh);
    nodes = sheet.graph().nodes().stream().map(SeamGraph.Node::point).toList();
    onBorder = topology.borderVertices();
    borderPoints =
        IntStream.range(0, 3 * onBorder.length)
            .filter(k -> onBorder[k / 3])
            .mapToDouble(k -> mesh.points()[k])
            .toArray();
    border = KdTree.of(borderPoints);
    normals = mesh.vertexNormals();
    areas = new double[mesh.vertexCount()];
    partAreas = new double[areas.length];
    size = Math.sqrt(mesh.area());
    Vec3 moment = Vec3.ZERO;
    for (int corner = 0; corner < topology.halfEdgeCount(); corner++) {
      areas[topology.from(corner)] += mesh.area(corner / 3) / 3;
      moment = moment.plus(mesh.vertex(topology.from(corner)).times(mesh.area(corner / 3) / 3));
    }
    centre = moment.times(1 / (size * size));
    steps = localSteps();
    axes = Mirror.axes(mesh, centre);
    for (PieceTriangles piece : PieceTriangles.of(sheet)) {
      Mesh own = new Mesh(piece.gather(mesh.points(), 3), piece.corners());
      double share = own.area() / (size * size);
      IntStream.of(piece.flatVertices()).forEach(vertex -> partAreas[vertex] = share);
      for (Rim rim : Rim.allOf(MeshTopology.of(own)).stream().skip(1).toList()) {
        int[] loop = IntStream.of(rim.vertices()).map(v -> piece.flatVertices()[v]).toArray();
        holes.add(new Rim(loop, rim.length(), rim.turning()));
      }
    }
  }

  /** The length of the edges round each vertex, evened out over its neighbours. */
  private double[] localSteps() {
    double[] local =
        DoubleStream.of(areas)
            .map(area -> Math.max(step / 5, Math.min(step, 1.4 * Math.sqrt(area))))
            .toArray();
    Arrays.setAll(
        local, vertex -> onBorder[vertex] ? Math.min(step, 1.4 * local[vertex]) : local[vertex]);
    for (int edge = 0; edge < 2 * topology.halfEdgeCount(); edge++) {
      int from = topology.from(edge % topology.halfEdgeCount());
      local[from] += (local[topology.to(edge % topology.halfEdgeCount())] - local[from]) / 6;
    }
    return local;
  }

  /** The plane of symmetry: one with a given normal, or else any within the tolerance. */
  public Optional<Mirror> mirror(Optional<Vec3> normal, double tolerance) {
    return normal
        .map(across -> Mirror.across(this, across))
        .or(() -> Mirror.of(this, Math.min(2 * tolerance, step / 2)));
  }

  public Mesh mesh() {
    return topology.mesh();
  }

  MeshTopology topology() {
    return topology;
  }

  /** The root of the area. */
  double size() {
    return size;
  }

  /** The length of a usual edge. */
  double step() {
    return step;
  }

  /** The length of the edges about a triangle, which are shorter where the scan has detail. */
  double step(int triangle) {
    return steps[topology.from(3 * triangle)];
  }

  double stepNear(Vec3 point) {
    return step(closest(point).triangle());
  }

  /** Points of a curve that are about so many local steps apart, its ends among them. */
  List<Vec3> resampled(SpaceCurve curve, double apart) {
    List<Vec3> points = curve.points();
    double[] counted = new double[points.size()];
    for (int k = 1; k < counted.length; k++) {
      counted[k] = counted[k - 1] + (curve.along(k) - curve.along(k - 1)) / stepNear(points.get(k));
    }
    int count =
        Math.max(curve.isRing() ? 5 : 2, (int) Math.round(counted[counted.length - 1] / apart));
    List<Vec3> even = new ArrayList<>(List.of(curve.start()));
    for (int k = 1, at = 1; k < count; k++) {
      double goal = counted[counted.length - 1] * k / count;
      while (counted[at] < goal) {
        at++;
      }
      double share = (goal - counted[at - 1]) / (counted[at] - counted[at - 1]);
      even.add(points.get(at - 1).times(1 - share).plus(points.get(at).times(share)));
    }
    even.add(curve.end());
    return even;
  }

  Vec3 centre() {
    return centre;
  }

  List<Vec3> axes() {
    return axes;
  }

  /** Whether the surface stays much the same when it is turned about an axis through its centre. */
  boolean isRoundAbout(Vec3 axis) {
    double leaving = 0;
    for (int vertex = 0; vertex < areas.length; vertex++) {
      leaving +=
          areas[vertex]
              * Math.abs(
                  normal(vertex).dot(axis.cross(mesh().vertex(vertex).minus(centre)).unit()));
    }
    return leaving < ROUND * size * size;
  }

  /** The junctions of the cuts that are already made. */
  List<Vec3> nodes() {
    return nodes;
  }

  /** The border loops, but for each piece's outline. */
  List<Rim> holes() {
    return holes;
  }

  boolean onBorder(int vertex) {
    return onBorder[vertex];
  }

  void avoid(Vec3 point) {
    int nearest = vertexNear(point);
    double reach = 1.5 * point.distance(mesh().vertex(nearest)) + steps[nearest] / 2;
    IntStream.range(0, areas.length)
        .filter(v -> mesh().vertex(v).distance(point) < reach)
        .forEach(avoided::set);
  }

  boolean isAvoided(int vertex) {
    return avoided.get(vertex);
  }

  double toBorder(Vec3 point) {
    return border.size() == 0 ? size : point.distance(Vec3.at(borderPoints, border.nearest(point)));
  }

  double area(int vertex) {
    return areas[vertex];
  }

  /** The share of the area in the connected part that a vertex is on. */
  double partArea(int vertex) {
    return partAreas[vertex];
  }

  Vec3 normal(int vertex) {
    return Vec3.at(normals, vertex);
  }

  /** The smooth normal at a point of a triangle. */
  Vec3 normal(int triangle, Vec3 point) {
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < 3; k++) {
      Vec3 weight =
          mesh()
              .corner(triangle, (k + 1) % 3)
              .minus(point)
              .cross(mesh().corner(triangle, (k + 2) % 3).minus(point));
      sum = sum.plus(normal(topology.from(3 * triangle + k)).times(weight.length()));
    }
    return sum.unit();
  }

  Vec3 normalNear(Vec3 point) {
    MeshLocator.Hit hit = closest(point);
    return normal(hit.triangle(), hit.point());
  }

  MeshLocator.Hit closest(Vec3 point) {
    return locator.closest(point);
  }

  /** Vertices on each side of the middle of a line that the mesh follows. */
  int[] beside(SpaceCurve line) {
    Vec3 middle = line.at(line.length() / 2);
    Vec3 heading = line.heading(line.length() / 2, step / 2);
    Vec3 left = mesh().areaVector(closest(middle).triangle()).cross(heading).unit().times(step / 3);
    Vec3 down = heading.cross(left);
    // Beyond a sharp crease the other face lies below or above, not ahead.
    return Stream.of(left, left.times(-1), down, down.times(-1))
        .mapToInt(way -> vertexNear(middle.plus(way)))
        .toArray();
  }

  /** A vertex of the triangle that is nearest to a point. */
  int vertexNear(Vec3 point) {
    MeshLocator.Hit hit = closest(point);
    int corner = hit.weight(0) > hit.weight(1) ? 0 : 1;
    return topology.from(3 * hit.triangle() + (hit.weight(2) > hit.weight(corner) ? 2 : corner));
  }
}
