package org.planish.seam.mesh;

import static org.planish.geometry.MeshTopology.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.seam.SeamGraph;
import org.planish.support.Cancellation;

/**
 * Coarsens a mesh to even, well-shaped triangles by collapses, flips and tangential smoothing,
 * after Botsch and Kobbelt (2004). The topology, the nodes, and the chains of the lines and the
 * border are kept. Vertices of chains do not move; the others stay near the mesh, but not on it.
 */
final class Decimation {
  /**
   * Edges are collapsed below the first share of their goal, unless that makes one over the second.
   */
  private static final double SHORT = 0.78;

  private static final double LONG = 1.45;

  /** No change makes a triangle poorer than this, unless it replaces a poorer one. */
  private static final double POOR = 0.2;

  /** The least height of a triangle over its longest edge. */
  private static final double THINNEST = 0.06;

  /** How far a chord may leave its line or border, as a share of the spacing. */
  private static final double SAG = 0.007;

  /** The same for the faces, whose tight bends a mesh must cut across. */
  private static final double SLACK = 0.1;

  /** The cosine of the angle between two triangles of a face from which they double back. */
  private static final double TANGLED = -0.1;

  private static final int UNTANGLINGS = 6;

  private static final double LAXER = 1.3;
  private static final int MOST_LAXINGS = 8;

  private final EditableMesh mesh;
  private final EdgeGauge gauge;
  private final BitSet nodes = new BitSet();
  private final BitSet onChain = new BitSet();

  /** For the edges of chains, the vertices that they have replaced. */
  private final Map<Long, List<Vec3>> replaced = new HashMap<>();

  private final ScanAnchors anchors;
  private int[] triangles;
  private double sag;

  private Decimation(EditableMesh mesh, EdgeGauge gauge, int[] nodeVertices) {
    this.mesh = mesh;
    this.gauge = gauge;
    anchors = new ScanAnchors(mesh, gauge.normals());
    IntStream.of(nodeVertices).forEach(nodes::set);
    for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
      if (mesh.isFeature(halfEdge)) {
        onChain.set(mesh.from(halfEdge));
      }
    }
    triangles = mesh.triangles();
  }

  static void coarsen(
      EditableMesh mesh, SeamGraph graph, int[] nodeVertices, MeshSizing sizing, double noise) {
    EdgeGauge gauge = new EdgeGauge(mesh, graph, nodeVertices, noise);
    Decimation decimation = new Decimation(mesh, gauge, nodeVertices);
    for (int laxing = 0; laxing <= MOST_LAXINGS; laxing++) {
      double laxity = Math.pow(LAXER, laxing);
      gauge.aimAt(sizing, laxity);
      decimation.anchors.allow(Math.max(5 * noise, SLACK * laxity * sizing.spacing()));
      decimation.sag = Math.max(4 * noise, SAG * sizing.spacing() * laxity * laxity);
      for (double level = laxing == 0 ? 1.0 / 32 : 1; level <= 1; level *= Math.sqrt(2) - 1e-9) {
        decimation.collapseBelow(level);
        if (level > 0.3) {
          decimation.flip();
        }
      }
      decimation.collapseBelow(1);
      if (decimation.triangles.length < 2.2 * sizing.mostVertices()) {
        break;
      }
    }
    for (int round = 0; round < 4; round++) {
      decimation.flip();
      decimation.smooth();
      decimation.collapseBelow(round == 0 ? 1 : 0.7);
      decimation.collapsePoorTriangles();
      decimation.untangle();
    }
    decimation.flip();
    decimation.untangle();
    decimation.thicken();
  }

  /** Moves the apex of each sliver that is left a little way out, since one would stall a solve. */
  private void thicken() {
    for (int triangle : triangles) {
      for (int edge = 3 * triangle; edge < 3 * triangle + 3 && mesh.exists(edge); edge++) {
        Vec3 from = mesh.point(mesh.from(edge));
        Vec3 to = mesh.point(mesh.to(edge));
        Vec3 apex = mesh.point(mesh.apex(edge));
        double lack =
            Math.min(THINNEST * from.distance(to), anchors.slack())
                - apex.distance(SpaceCurve.onSegment(apex, from, to));
        if (lack > 0 && apex.minus(from).dot(apex.minus(to)) < 0) {
          Vec3 out = gauge.facing(MeshTopology.previous(edge)).cross(to.minus(from)).unit();
          mesh.move(mesh.apex(edge), apex.plus(out.times(lack)));
        }
      }
    }
  }

  /**
   * Irons out the places where a face doubles back between two triangles. They are noise in a tight
   * bend, or detail finer than the mesh, and the guards on quality would keep them for ever.
   */
  private void untangle() {
    for (int round = 0; round < UNTANGLINGS; round++) {
      int[] tangled =
          IntStream.of(triangles)
              .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
              .filter(
                  edge -> mesh.standsForEdge(edge) && !mesh.isFeature(edge) && doublesBack(edge))
              .flatMap(
                  e ->
                      IntStream.of(
                          mesh.from(e), mesh.to(e), mesh.apex(e), mesh.apex(mesh.opposite(e))))
              .distinct()
              .filter(vertex -> !onChain.get(vertex) && !nodes.get(vertex))
              .toArray();
      if (tangled.length == 0) {
        return;
      }
      IntStream.of(tangled).forEach(this::ironOut);
      flip();
    }
  }

  private boolean doublesBack(int edge) {
    int across = mesh.opposite(edge);
    return mesh.areaVector(edge).unit().dot(mesh.areaVector(across).unit()) < TANGLED
        && (gauge.isTiny(2 * mesh.length(edge))
            || !gauge.facesAsScanned(edge)
            || !gauge.facesAsScanned(across));
  }

  private void ironOut(int vertex) {
    int[] fan = mesh.fan(vertex);
    Vec3 centre = Vec3.ZERO;
    int shortest = NONE;
    for (int edge : fan) {
      centre = centre.plus(mesh.point(mesh.to(edge)).times(1.0 / fan.length));
      shortest = shortest == NONE || mesh.length(edge) < mesh.length(shortest) ? edge : shortest;
    }
    if (shortest == NONE || !anchors.allowsMove(vertex, centre)) {
      return;
    }
    gauge.forgetNormal(vertex);
    if ((fan.length == 3 || gauge.isTiny(2 * mesh.length(shortest)))
        && mesh.canCollapse(shortest)
        && anchors.merge(vertex, mesh.to(shortest))) {
      mesh.collapse(shortest, vertex);
    } else {
      mesh.move(vertex, centre);
    }
  }

  private void collapseBelow(double level) {
    Cancellation.check();
    // A vertex takes in one neighbour a sweep, or it would eat its way along a row.
    BitSet grown = new BitSet();
    for (int triangle : triangles) {
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (mesh.standsForEdge(edge)) {
          int from = mesh.from(edge);
          int to = mesh.to(edge);
          if (!grown.get(from) && !grown.get(to) && gauge.measure(from, to) < SHORT * level) {
            double longest = Math.min(LONG, 2.5 * level);
            if (collapse(edge, from, longest) || collapse(edge, to, longest)) {
              grown.set(from);
              grown.set(to);
            }
          }
        }
      }
    }
    triangles = IntStream.of(triangles).filter(triangle -> mesh.exists(3 * triangle)).toArray();
  }

  private void collapsePoorTriangles() {
    for (int triangle : triangles) {
      for (int edge = 3 * triangle; edge < 3 * triangle + 3 && mesh.exists(edge); edge++) {
        int from = mesh.from(edge);
        int to = mesh.to(edge);
        if (gauge.quality(from, to, mesh.apex(edge), facing(edge)) < POOR / 2
            && !collapse(edge, from, 2 * LONG)) {
          collapse(edge, to, 2 * LONG);
        }
      }
    }
  }

  /** Merges one end of an edge into the other, if that does no harm. */
  private boolean collapse(int edge, int gone, double longest) {
    if (nodes.get(gone) || (onChain.get(gone) && !mesh.isFeature(edge))) {
      return false;
    }
    int kept = mesh.otherEnd(edge, gone);
    int[] fan = mesh.fan(gone);
    double before = POOR;
    double after = 1;
    for (int leaving : fan) {
      int b = mesh.to(leaving);
      int c = mesh.apex(leaving);
      if (b != kept && c != kept) {
        if (gauge.measure(kept, b) > Math.max(longest, gauge.measure(gone, b))) {
          return false;
        }
        after = Math.min(after, gauge.quality(kept, b, c, facing(leaving)));
      }
    }
    for (int k = 0; k < fan.length && after < POOR; k++) {
      before =
          Math.min(before, gauge.quality(gone, mesh.to(fan[k]), mesh.apex(fan[k]), facing(fan[k])));
    }
    if (after < before
        || !mesh.canCollapse(edge)
        || !(onChain.get(gone) ? shortens(gone, kept) : anchors.merge(gone, kept))) {
      return false;
    }
    gauge.merge(gone, kept);
    mesh.collapse(edge, gone);
    return true;
  }

  private Vec3 facing(int halfEdge) {
    return gauge.hasNormal(mesh.from(halfEdge)) ? Vec3.ZERO : gauge.facing(halfEdge);
  }

  /**
   * Replaces a chain's two edges at a vertex by one, if that stays near all that they stand for.
   */
  private boolean shortens(int gone, int kept) {
    int other = kept;
    for (int edge : mesh.edgesAt(gone)) {
      other =
          mesh.isFeature(edge) && mesh.otherEnd(edge, gone) != kept
              ? mesh.otherEnd(edge, gone)
              : other;
    }
    List<Vec3> dropped = new ArrayList<>(replaced.getOrDefault(key(gone, kept), List.of()));
    dropped.addAll(replaced.getOrDefault(key(gone, other), List.of()));
    if (!gauge.isBesideCrease(gone)) {
      dropped.add(mesh.point(gone));
    }
    for (Vec3 point : dropped) {
      if (point.distance(SpaceCurve.onSegment(point, mesh.point(kept), mesh.point(other))) > sag) {
        return false;
      }
    }
    replaced.put(key(kept, other), dropped);
    return true;
  }

  private static long key(int one, int other) {
    return (long) Math.min(one, other) * Integer.MAX_VALUE + Math.max(one, other);
  }

  private void flip() {
    for (int triangle : triangles) {
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (mesh.standsForEdge(edge) && !mesh.isFeature(edge) && gainsByFlip(edge)) {
          mesh.flip(edge);
        }
      }
    }
  }

  private boolean gainsByFlip(int edge) {
    int from = mesh.from(edge);
    int to = mesh.to(edge);
    int left = mesh.apex(edge);
    int right = mesh.apex(mesh.opposite(edge));
    Vec3 facing = gauge.hasNormal(left) && gauge.hasNormal(right) ? Vec3.ZERO : gauge.facing(edge);
    double before =
        Math.min(gauge.quality(from, to, left, facing), gauge.quality(to, from, right, facing));
    double after =
        Math.min(gauge.quality(from, right, left, facing), gauge.quality(to, left, right, facing));
    return after > before + 1e-3
        && (before < 2 * POOR
            || gauge.measure(left, right) < Math.max(LONG, gauge.measure(from, to)))
        && mesh.edgeBetween(left, right) == NONE
        && (gauge.isBesideCrease(from) || gauge.isBesideCrease(to) || anchors.allowsFlip(edge));
  }

  /** Moves each free vertex within its tangent plane, to even out the measures of its edges. */
  private void smooth() {
    BitSet done = (BitSet) onChain.clone();
    done.or(nodes);
    for (int triangle : triangles) {
      for (int edge = 3 * triangle; edge < 3 * triangle + 3 && mesh.exists(edge); edge++) {
        if (!done.get(mesh.from(edge))) {
          done.set(mesh.from(edge));
          centre(mesh.from(edge), gauge.facing(edge));
        }
      }
    }
  }

  private void centre(int vertex, Vec3 normal) {
    int[] fan = mesh.fan(vertex);
    Vec3 point = mesh.point(vertex);
    Vec3 move = Vec3.ZERO;
    double weights = 0;
    for (int leaving : fan) {
      Vec3 step = mesh.point(mesh.to(leaving)).minus(point);
      double weight = gauge.measure(vertex, mesh.to(leaving)) / (step.length() + Double.MIN_NORMAL);
      move = move.plus(step.times(weight));
      weights += weight;
    }
    move = move.minus(normal.times(move.dot(normal))).times(0.8 / (weights + Double.MIN_NORMAL));
    // The tangent plane soon leaves a tight bend.
    double slope = 0;
    for (int leaving : fan) {
      slope =
          Math.max(slope, Math.abs(mesh.point(mesh.to(leaving)).minus(point).unit().dot(normal)));
    }
    move =
        gauge.isBesideCrease(vertex)
            ? move
            : move.times(
                Math.min(1, anchors.slack() / (4 * slope * move.length() + Double.MIN_NORMAL)));
    if (!anchors.allowsMove(vertex, point.plus(move))) {
      return;
    }
    double before = poorest(fan, normal);
    mesh.move(vertex, point.plus(move));
    if (!(poorest(fan, normal) >= Math.min(before, 3 * POOR))) {
      mesh.move(vertex, point);
    }
  }

  private double poorest(int[] fan, Vec3 facing) {
    double least = 1;
    for (int edge : fan) {
      least =
          Math.min(least, gauge.quality(mesh.from(edge), mesh.to(edge), mesh.apex(edge), facing));
    }
    return least;
  }
}
