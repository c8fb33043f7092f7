package org.planish.seam.mesh;

import static org.planish.geometry.MeshTopology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.seam.LineException;
import org.planish.seam.SeamGraph;
import org.planish.support.Cancellation;
import org.planish.support.IntList;

/**
 * Makes each edge of a graph a chain of a mesh's edges. The chain is the cheapest path beside the
 * line, and its vertices are then moved onto the line, so no triangle is cut and none is left a
 * sliver. Chains meet only at nodes. Edge k of the graph labels its chain k + 1.
 */
final class LineEmbedding {
  /** Near a line the mesh is refined to this share of the spacing, so that moves stay small. */
  private static final double FINE = 0.4;

  private static final double LONGEST = 1.4;

  /** A path stays within so many spacings of its line. */
  private static final double CORRIDOR = 2;

  private final EditableMesh mesh;
  private final SeamGraph graph;
  private final double spacing;
  private final BitSet taken = new BitSet();
  private final int[] nodeVertices;

  private record Step(int vertex, int before, double along, double off, double cost) {}

  private LineEmbedding(EditableMesh mesh, SeamGraph graph, double spacing) {
    this.mesh = mesh;
    this.graph = graph;
    this.spacing = spacing;
    nodeVertices = new int[graph.nodes().size()];
  }

  /**
   * Embeds a graph in a mesh, given a locator on that mesh as it is.
   *
   * @return the vertex of each node
   * @throws LineException if a line cannot be followed
   */
  static int[] embed(EditableMesh mesh, MeshLocator locator, SeamGraph graph, double spacing) {
    LineEmbedding embedding = new LineEmbedding(mesh, graph, spacing);
    embedding.refine();
    for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
      if (mesh.opposite(halfEdge) == NONE) {
        embedding.taken.set(mesh.from(halfEdge));
      }
    }
    Arrays.fill(embedding.nodeVertices, NONE);
    Arrays.setAll(embedding.nodeVertices, k -> embedding.place(graph.nodes().get(k), locator));
    embedding.taken.stream().boxed().toList().forEach(embedding::unblock);
    IntStream.range(0, graph.edges().size())
        .boxed()
        .sorted(Comparator.comparing(edge -> !graph.edges().get(edge).course().crease()))
        .forEach(embedding::follow);
    return embedding.nodeVertices;
  }

  /** Halves the longest edges of triangles. The shape stays exactly the same. */
  private void refine() {
    KdTree lines =
        KdTree.of(
            graph.edges().stream()
                .flatMapToDouble(edge -> DoubleStream.of(edge.curve().coordinates()))
                .toArray());
    for (boolean changed = true; changed; ) {
      changed = false;
      Cancellation.check();
      for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
        double length = mesh.standsForEdge(halfEdge) ? mesh.length(halfEdge) : 0;
        if (length > FINE * spacing) {
          Vec3 middle = mesh.middle(halfEdge);
          if (length > LONGEST * spacing
              || lines.nearestWithin(middle.x(), middle.y(), middle.z(), 0.7 * length) >= 0) {
            int longest = longestOnFrom(halfEdge);
            mesh.split(longest, mesh.middle(longest));
            changed = true;
          }
        }
      }
    }
  }

  /** Rivara's walk to an edge that is the longest of both its triangles. */
  private int longestOnFrom(int start) {
    int longest = start;
    for (int last = NONE; last != longest; ) {
      last = longest;
      for (int side : new int[] {last, mesh.opposite(last)}) {
        for (int k = 0; k < 3 && side != NONE; k++) {
          int other = side - side % 3 + k;
          longest = mesh.length(other) > mesh.length(longest) ? other : longest;
        }
      }
    }
    return longest;
  }

  /** Searches along edges from where the node lies, so that it stays on its layer of a pleat. */
  private int place(SeamGraph.Node node, MeshLocator locator) {
    Vec3 point = node.point();
    int triangle = locator.closest(point).triangle();
    double reach = 0;
    for (int corner = 0; corner < 3; corner++) {
      reach = Math.max(reach, locator.mesh().corner(triangle, corner).distance(point));
    }
    reach = Math.max(1.5 * reach, FINE * spacing);
    IntList near = new IntList();
    Set<Integer> seen = new HashSet<>();
    near.add(locator.mesh().triangles()[3 * triangle]);
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int head = 0; head < near.size(); head++) {
      int vertex = near.get(head);
      for (int edge : mesh.edgesAt(vertex)) {
        int other = mesh.otherEnd(edge, vertex);
        double distance = footOn(edge, point).distance(point);
        if ((mesh.opposite(edge) == NONE) == node.onBorder() && distance < least) {
          least = distance;
          best = edge;
        }
        if ((distance < reach || best == NONE) && seen.add(other)) {
          near.add(other);
        }
      }
    }
    return vertexOn(best, node);
  }

  private Vec3 footOn(int edge, Vec3 point) {
    return SpaceCurve.onSegment(point, mesh.point(mesh.from(edge)), mesh.point(mesh.to(edge)));
  }

  private int vertexOn(int edge, SeamGraph.Node node) {
    Vec3 foot = footOn(edge, node.point());
    int vertex = NONE;
    for (int end : new int[] {mesh.from(edge), mesh.to(edge)}) {
      boolean free =
          node.onBorder() ? IntStream.of(nodeVertices).noneMatch(v -> v == end) : !taken.get(end);
      double near = node.onBorder() ? 0.02 * spacing : 0.3 * mesh.length(edge);
      vertex = free && mesh.point(end).distance(foot) <= near ? end : vertex;
    }
    vertex = vertex == NONE ? mesh.split(edge, foot) : vertex;
    mesh.move(vertex, node.point());
    taken.set(vertex);
    return vertex;
  }

  /** Splits the edges between taken vertices, so that a later path can pass between them. */
  private void unblock(int vertex) {
    for (int other :
        IntStream.of(mesh.edgesAt(vertex)).map(e -> mesh.otherEnd(e, vertex)).toArray()) {
      int edge = taken.get(other) ? mesh.edgeBetween(vertex, other) : NONE;
      if (edge != NONE && !mesh.isFeature(edge)) {
        mesh.split(edge, mesh.middle(edge));
      }
    }
  }

  private void follow(int index) {
    SeamGraph.Edge edge = graph.edges().get(index);
    SpaceCurve curve = edge.curve();
    List<Step> path = path(edge);
    double along = 0;
    double least = 0.01 * curve.length() / path.size();
    for (int k = 1; k < path.size(); k++) {
      int vertex = path.get(k).vertex();
      mesh.setLabel(mesh.edgeBetween(path.get(k - 1).vertex(), vertex), index + 1);
      if (k + 1 < path.size()) {
        along = Math.max(along + least, path.get(k).along());
        along = Math.min(along, curve.length() - least * (path.size() - 1 - k));
        mesh.move(vertex, curve.at(along));
        taken.set(vertex);
      }
    }
    path.forEach(step -> unblock(step.vertex()));
  }

  /** Dijkstra's path that leaves the least area between itself and the line. */
  private List<Step> path(SeamGraph.Edge edge) {
    SpaceCurve curve = edge.curve();
    int goal = nodeVertices[edge.to()];
    Map<Integer, Step> reached = new HashMap<>();
    PriorityQueue<Step> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Step::cost).thenComparingInt(Step::vertex));
    queue.add(new Step(nodeVertices[edge.from()], NONE, 0, 0, 0));
    while (!queue.isEmpty() && !reached.containsKey(goal)) {
      Step step = queue.remove();
      if (reached.putIfAbsent(step.vertex(), step) != null) {
        continue;
      }
      for (int halfEdge : mesh.fan(step.vertex())) {
        int other = mesh.to(halfEdge);
        if (mesh.isFeature(halfEdge) || reached.containsKey(other)) {
          continue;
        }
        double length = mesh.length(halfEdge);
        SpaceCurve.Foot foot =
            curve.nearestBetween(
                mesh.point(other), step.along() - length, step.along() + 2 * length);
        boolean arrives = other == goal && foot.along() > curve.length() - CORRIDOR * spacing;
        if (arrives || (!taken.get(other) && foot.distance() < CORRIDOR * spacing)) {
          double cost = length * (0.02 * spacing + step.off() + foot.distance());
          queue.add(
              new Step(other, step.vertex(), foot.along(), foot.distance(), step.cost() + cost));
        }
      }
    }
    if (!reached.containsKey(goal)) {
      Step farthest = Collections.max(reached.values(), Comparator.comparingDouble(Step::along));
      throw new LineException(
          edge.line(),
          "cannot be followed over the scan",
          curve.at(farthest.along()),
          "Give it more points there, and keep it clear of other lines and of holes.");
    }
    List<Step> path = new ArrayList<>();
    for (Step step = reached.get(goal); step != null; step = reached.get(step.before())) {
      path.add(step);
    }
    Collections.reverse(path);
    return path;
  }
}
