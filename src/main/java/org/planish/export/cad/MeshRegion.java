package org.planish.export.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Bounds;
import org.planish.piece.MeshForm;
import org.planish.solve.MeshUnfolding;
import org.planish.spline.Trim;
import org.planish.support.DisjointSets;
import org.planish.support.IntList;

/**
 * A connected part of one smooth face of a mesh piece, which straight lines in the pattern split.
 */
final class MeshRegion {
  /** Two sides that leave a vertex this close together in space, in radians, are a dart or slit. */
  private static final double SEWN = 0.1;

  /** A spline can pass over a dart that stands open by more, in radians. */
  private static final double WIDE_DART = 0.5;

  /** The share of an edge by which rounding may part the two sides of a closed dart. */
  private static final double SHUT = 1e-6;

  /** Normals that differ by more along a dart, in radians, belong to a crease. */
  private static final double SMOOTH = 0.5;

  /** A vertex is on a line when it is this near, as a share of the region's diagonal. */
  private static final double ON_LINE = 2e-4;

  private final List<Node> nodes;
  private final MeshTopology topology;
  private final List<int[]> borders;

  /**
   * A vertex.
   *
   * @param slack how far it may lie from the smooth surface, because a split put it on a chord
   */
  record Node(Vec2 flat, Vec3 formed, Vec3 normal, double slack) {
    /** How far the smooth surface may stand off the chord to another vertex. */
    double sag(Node other) {
      return Math.max(slack, other.slack)
          + normal.distance(other.normal) * formed.distance(other.formed) / 8;
    }

    Node towards(Node other, double share) {
      return new Node(
          flat.plus(other.flat.minus(flat).times(share)),
          formed.plus(other.formed.minus(formed).times(share)),
          normal.plus(other.normal.minus(normal).times(share)).unit(),
          sag(other));
    }
  }

  /** A line in the pattern. */
  record Split(Vec2 through, Vec2 heading) {}

  private MeshRegion(List<Node> nodes, int[] corners) {
    this.nodes = nodes;
    double[] points = new double[3 * nodes.size()];
    IntStream.range(0, nodes.size()).forEach(i -> nodes.get(i).formed().store(points, i));
    topology = MeshTopology.of(new Mesh(points, corners));
    borders = topology.borderLoops();
  }

  /** The faces between a piece's folds. */
  static List<MeshRegion> of(MeshForm form) {
    int[] corners = form.faceCorners();
    Mesh faces = form.faces().mesh();
    Node[] nodes = new Node[faces.vertexCount()];
    for (int corner = 0; corner < corners.length; corner++) {
      int vertex = corners[corner];
      Vec2 flat = Vec2.at(form.mesh().flat(), form.mesh().triangles()[corner]);
      nodes[vertex] = new Node(flat, faces.vertex(vertex), form.faces().normal(vertex), 0);
    }
    return connected(Arrays.asList(nodes), corners);
  }

  private static List<MeshRegion> connected(List<Node> nodes, int[] corners) {
    MeshTopology.Parts parts =
        MeshTopology.of(new Mesh(new double[3 * nodes.size()], corners)).parts();
    IntList[] members = new IntList[parts.count()];
    Arrays.setAll(members, part -> new IntList());
    IntStream.range(0, corners.length)
        .forEach(at -> members[parts.ofTriangle()[at / 3]].add(corners[at]));
    List<MeshRegion> regions = new ArrayList<>();
    for (IntList member : members) {
      int[] used = IntStream.of(member.toArray()).sorted().distinct().toArray();
      regions.add(
          new MeshRegion(
              IntStream.of(used).mapToObj(nodes::get).toList(),
              IntStream.of(member.toArray())
                  .map(vertex -> Arrays.binarySearch(used, vertex))
                  .toArray()));
    }
    return regions;
  }

  List<Node> nodes() {
    return nodes;
  }

  MeshTopology topology() {
    return topology;
  }

  /** The borders in the pattern, the outline first. */
  List<double[]> loops() {
    return borders.stream()
        .map(this::flat)
        .sorted(Comparator.comparingDouble(loop -> -Trim.signedArea(loop)))
        .toList();
  }

  /** Whether no border meets itself or another in the pattern. */
  boolean isSimple() {
    return Polygons.of(loops()).isValid();
  }

  /**
   * This face with its narrow darts closed, and laid flat anew so that one smooth surface covers
   * it. Empty if it has no darts, or cannot lie flat without them.
   */
  Optional<MeshRegion> sewn() {
    DisjointSets same = new DisjointSets(nodes.size());
    BitSet zipped = new BitSet();
    boolean open = false;
    for (int[] border : borders) {
      List<Integer> loop = new ArrayList<>(IntStream.of(border).boxed().toList());
      // Each dart is closed from its tip on, like a zip.
      for (int idle = 0; idle < loop.size() && loop.size() > 2; ) {
        int tip = loop.get(1);
        if (meetSmoothly(loop.get(0), tip, loop.get(2)) && (zipped.get(tip) || isNarrow(tip))) {
          same.join(loop.get(0), loop.get(2));
          zipped.set(loop.get(0));
          loop.subList(1, 3).clear();
          Collections.rotate(loop, 1);
          idle = 0;
        } else {
          Collections.rotate(loop, -1);
          idle++;
        }
      }
      open |= loop.size() > 2;
    }
    if (zipped.isEmpty() || !open) {
      return Optional.empty();
    }
    int[] first = same.leastOfEach();
    int[] corners =
        IntStream.of(topology.mesh().triangles()).map(vertex -> first[vertex]).toArray();
    double[] flat = MeshUnfolding.unfold(new Mesh(topology.mesh().points(), corners));
    List<Node> moved =
        IntStream.range(0, nodes.size())
            .mapToObj(
                i -> new Node(Vec2.at(flat, i), nodes.get(i).formed(), nodes.get(i).normal(), 0))
            .toList();
    return Optional.of(connected(moved, corners).get(0)).filter(MeshRegion::isSimple);
  }

  private boolean isNarrow(int tip) {
    return fanAngle(tip) > 2 * Math.PI - WIDE_DART;
  }

  private boolean meetSmoothly(int before, int tip, int after) {
    Node side = nodes.get(before);
    return side.formed().distance(nodes.get(after).formed())
            < SHUT * side.formed().distance(nodes.get(tip).formed())
        && side.normal().angleTo(nodes.get(after).normal()) < SMOOTH;
  }

  /** A line that parts the two sides of a narrow dart or slit, if there is one. */
  Optional<Split> throughATip() {
    for (int[] loop : borders) {
      for (int i = 0; i < loop.length; i++) {
        Node tip = nodes.get(loop[i]);
        Node before = nodes.get(loop[(i + loop.length - 1) % loop.length]);
        Node after = nodes.get(loop[(i + 1) % loop.length]);
        Vec2 back = before.flat().minus(tip.flat()).unit();
        Vec2 on = after.flat().minus(tip.flat()).unit();
        if (before.formed().minus(tip.formed()).angleTo(after.formed().minus(tip.formed())) < SEWN
            && isNarrow(loop[i])) {
          // A line along the dart would shave slivers off its sides.
          Vec2 across = back.plus(on);
          return Optional.of(new Split(tip.flat(), new Vec2(-across.y(), across.x()).unit()));
        }
      }
    }
    return Optional.empty();
  }

  /** The line across the middle of its longer extent. */
  Split halving() {
    Bounds bounds = bounds();
    return new Split(
        bounds.centre(), bounds.width() > bounds.height() ? new Vec2(0, 1) : new Vec2(1, 0));
  }

  /** The regions on both sides of a line. */
  List<MeshRegion> split(Split line) {
    double near = ON_LINE * bounds().diagonal();
    double[] left =
        nodes.stream()
            .mapToDouble(node -> line.heading().cross(node.flat().minus(line.through())))
            .map(distance -> Math.abs(distance) < near ? 0 : distance)
            .toArray();
    List<MeshRegion> regions = new ArrayList<>(side(left, true));
    regions.addAll(side(Arrays.stream(left).map(distance -> -distance).toArray(), false));
    return regions;
  }

  /** The regions in which a height given at the vertices is positive. */
  private List<MeshRegion> side(double[] heights, boolean takesLevel) {
    List<Node> all = new ArrayList<>(nodes);
    Map<Integer, Integer> crossings = new HashMap<>();
    IntList corners = new IntList();
    for (int first = 0; first < topology.halfEdgeCount(); first += 3) {
      IntList kept = new IntList();
      boolean level = true;
      for (int edge = first; edge < first + 3; edge++) {
        int from = topology.from(edge);
        int to = topology.to(edge);
        level &= heights[from] == 0;
        if (heights[from] >= 0) {
          kept.add(from);
        }
        if (heights[from] * heights[to] < 0) {
          int crossing = crossings.getOrDefault(topology.opposite(edge), all.size());
          if (crossing == all.size()) {
            all.add(
                nodes
                    .get(from)
                    .towards(nodes.get(to), heights[from] / (heights[from] - heights[to])));
            crossings.put(edge, crossing);
          }
          kept.add(crossing);
        }
      }
      for (int k = 2; k < kept.size() && (takesLevel || !level); k++) {
        IntStream.of(0, k - 1, k).forEach(at -> corners.add(kept.get(at)));
      }
    }
    return connected(all, corners.toArray());
  }

  /** The angle of material round a vertex. */
  private double fanAngle(int vertex) {
    Mesh mesh = topology.mesh();
    Vec3 centre = mesh.vertex(vertex);
    return IntStream.range(0, topology.halfEdgeCount())
        .filter(edge -> topology.from(edge) == vertex)
        .mapToDouble(
            edge ->
                mesh.vertex(topology.to(edge))
                    .minus(centre)
                    .angleTo(mesh.vertex(topology.from(MeshTopology.previous(edge))).minus(centre)))
        .sum();
  }

  private Bounds bounds() {
    return Bounds.around(flat(IntStream.range(0, nodes.size()).toArray()));
  }

  private double[] flat(int[] vertices) {
    double[] points = new double[2 * vertices.length];
    IntStream.range(0, vertices.length)
        .forEach(i -> nodes.get(vertices[i]).flat().store(points, i));
    return points;
  }
}
