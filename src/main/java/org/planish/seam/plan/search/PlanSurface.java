package org.planish.seam.plan.search;

import static org.planish.geometry.MeshTopology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.MeshCurvature;
import org.planish.piece.MeshCurvature.Tensor;
import org.planish.seam.SeamGraph;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.Rim;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.support.IntList;

/**
 * The coarse mesh on which seams are planned, or its half on one side of a mirror. It is open along
 * the cuts that are already made.
 */
public final class PlanSurface {
  /** What a vertex has in place of a hole's number, which starts at one. */
  static final int INSIDE = -1;

  static final int OUTLINE = 0;

  /** The half-edges of the border that lie in the mirror, where the surface goes on. */
  private final BitSet mirrorEdges;

  private final BitSet onMirror = new BitSet();
  private final Optional<Mirror> mirror;
  private final MeshTopology topology;
  private final MeshLocator locator;
  private final SeamGraph graph;
  private final int[] rims;
  private final int[][] spokes;
  private final Vec3[] normals;
  private final Tensor[] bends;
  private final double[] sharpness;
  private final double[] areas;
  private final double[] steps;
  private final double size;
  private final double step;

  /** The surface of a mesh's pieces, whose edges are usually a step long. */
  public PlanSurface(SeamedMesh sheet, double step) {
    Mesh mesh = sheet.parted(sheet.flatVertices());
    this.step = step;
    mirror = Optional.empty();
    mirrorEdges = new BitSet();
    topology = MeshTopology.of(mesh);
    locator = MeshLocator.of(mesh);
    graph = sheet.graph();
    size = Math.sqrt(mesh.area());
    areas = vertexAreas(mesh);
    spokes = spokes(topology);
    boolean[] onBorder = topology.borderVertices();
    rims = IntStream.range(0, areas.length).map(v -> onBorder[v] ? OUTLINE : INSIDE).toArray();
    int holes = 0;
    for (PieceTriangles piece : PieceTriangles.of(sheet)) {
      Mesh own = new Mesh(piece.gather(mesh.points(), 3), piece.corners());
      for (Rim rim : Rim.allOf(MeshTopology.of(own)).stream().skip(1).toList()) {
        int hole = ++holes;
        IntStream.of(rim.vertices()).forEach(v -> rims[piece.flatVertices()[v]] = hole);
      }
    }
    double[] sums = mesh.vertexNormals();
    normals = IntStream.range(0, areas.length).mapToObj(v -> Vec3.at(sums, v)).toArray(Vec3[]::new);
    bends =
        IntStream.range(0, areas.length)
            .mapToObj(MeshCurvature.of(mesh)::tensor)
            .toArray(Tensor[]::new);
    sharpness =
        IntStream.range(0, areas.length)
            .mapToObj(v -> bends[v].curvature(normals[v]))
            .mapToDouble(bend -> Math.abs(bend.main()) - Math.abs(bend.minor()))
            .toArray();
    steps = localSteps();
  }

  private PlanSurface(PlanSurface whole, Mirror plane, MeshHalf half) {
    mirror = Optional.of(plane);
    mirrorEdges = half.mirrorEdges();
    topology = MeshTopology.of(half.mesh());
    locator = MeshLocator.of(half.mesh());
    graph = whole.graph;
    size = whole.size;
    step = whole.step;
    areas = vertexAreas(half.mesh());
    spokes = spokes(topology);
    int[] sources = half.sources();
    sharpness = IntStream.of(sources).mapToDouble(whole::sharpness).toArray();
    steps = IntStream.of(sources).mapToDouble(whole::step).toArray();
    bends = IntStream.of(sources).mapToObj(whole::bend).toArray(Tensor[]::new);
    normals = IntStream.of(sources).mapToObj(whole::normal).toArray(Vec3[]::new);
    rims = IntStream.of(sources).map(v -> INSIDE).toArray();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      for (int end : new int[] {topology.from(edge), topology.to(edge)}) {
        if (mirrorEdges.get(edge)) {
          onMirror.set(end);
          normals[end] = normals[end].plus(plane.turned(normals[end])).unit();
        } else if (topology.isBorder(edge)) {
          rims[end] = Math.max(OUTLINE, whole.rims[sources[end]]);
        }
      }
    }
  }

  /** The part on the positive side of a mirror, which stands for both. */
  PlanSurface half(Mirror plane) {
    return new PlanSurface(this, plane, MeshHalf.of(this, plane));
  }

  /** The plane of symmetry: one with a given normal, or else any within the tolerance. */
  public Optional<Mirror> mirror(Optional<Vec3> normal, double tolerance) {
    MirrorFit fit = new MirrorFit(this);
    return normal.map(fit::across).or(() -> fit.within(Math.min(2 * tolerance, step / 2)));
  }

  private static double[] vertexAreas(Mesh mesh) {
    double[] areas = new double[mesh.vertexCount()];
    for (int corner = 0; corner < mesh.triangles().length; corner++) {
      areas[mesh.triangles()[corner]] += mesh.area(corner / 3) / 3;
    }
    return areas;
  }

  private static int[][] spokes(MeshTopology topology) {
    int[] firsts = new int[topology.mesh().vertexCount()];
    Arrays.fill(firsts, NONE);
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      if (firsts[topology.from(edge)] == NONE || topology.isBorder(edge)) {
        firsts[topology.from(edge)] = edge;
      }
    }
    int[][] spokes = new int[firsts.length][];
    for (int vertex = 0; vertex < firsts.length; vertex++) {
      IntList fan = new IntList(8);
      int edge = firsts[vertex];
      do {
        fan.add(edge);
        int back = MeshTopology.previous(edge);
        edge = topology.opposite(back);
        if (edge == NONE) {
          fan.add(back);
        }
      } while (edge != NONE && edge != firsts[vertex]);
      spokes[vertex] = fan.toArray();
    }
    return spokes;
  }

  /** The length of the edges round each vertex, evened out over its neighbours. */
  private double[] localSteps() {
    double[] local = new double[areas.length];
    Arrays.setAll(local, v -> Math.sqrt(areas[v]) * (rims[v] == INSIDE ? 1.2 : 1.7));
    Arrays.setAll(local, v -> Math.max(step / 5, Math.min(step, local[v])));
    for (int edge = 0; edge < 2 * topology.halfEdgeCount(); edge++) {
      int from = topology.from(edge % topology.halfEdgeCount());
      local[from] += (local[topology.to(edge % topology.halfEdgeCount())] - local[from]) / 6;
    }
    return local;
  }

  Mesh mesh() {
    return topology.mesh();
  }

  MeshTopology topology() {
    return topology;
  }

  int vertexCount() {
    return areas.length;
  }

  /** The mirror, if this is a half. */
  Optional<Mirror> plane() {
    return mirror;
  }

  /** How many times this surface makes the whole. */
  int copies() {
    return mirror.isPresent() ? 2 : 1;
  }

  /** The root of the whole area. */
  double size() {
    return size;
  }

  /** The length of a usual edge. */
  double step() {
    return step;
  }

  /** The length of the edges at a vertex, which are shorter where the scan has detail. */
  double step(int vertex) {
    return steps[vertex];
  }

  /** The lines that are already there. */
  SeamGraph graph() {
    return graph;
  }

  /** The number of the hole that a vertex is on, or else {@link #OUTLINE} or {@link #INSIDE}. */
  int rim(int vertex) {
    return rims[vertex];
  }

  boolean onMirror(int vertex) {
    return onMirror.get(vertex);
  }

  boolean isMirrorEdge(int halfEdge) {
    return mirrorEdges.get(halfEdge);
  }

  /**
   * The half-edges that leave a vertex, anticlockwise. On the border, one more follows: the one
   * that arrives along it.
   */
  int[] spokes(int vertex) {
    return spokes[vertex];
  }

  int otherEnd(int halfEdge, int vertex) {
    return topology.from(halfEdge) + topology.to(halfEdge) - vertex;
  }

  double area(int vertex) {
    return areas[vertex];
  }

  Vec3 normal(int vertex) {
    return normals[vertex];
  }

  Tensor bend(int vertex) {
    return bends[vertex];
  }

  /** How much more the surface curves at a vertex one way than the other. */
  double sharpness(int vertex) {
    return sharpness[vertex];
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

  /** A vertex of the triangle that is nearest to a point, or to its image on this side. */
  int vertexNear(Vec3 point) {
    MeshLocator.Hit hit =
        closest(mirror.filter(m -> m.side(point) < 0).map(m -> m.image(point)).orElse(point));
    int corner = hit.weight(0) > hit.weight(1) ? 0 : 1;
    return topology.from(3 * hit.triangle() + (hit.weight(2) > hit.weight(corner) ? 2 : corner));
  }
}
