package org.planish.panel.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.support.IntList;

/**
 * The lines on which a mesh's lattice coordinates are whole, and the cells between them. It is put
 * together from the order of crossings alone, so coordinates that fold over give small cells but no
 * false ones.
 */
public final class Lattice {
  /** The places of a border node's neighbours, counter-clockwise. */
  private static final int ONWARD = -2;

  private static final int BACK = Integer.MAX_VALUE;

  private final MeshTopology topology;
  private final Transitions transitions;
  private final double[] x;
  private final List<Spot> spots = new ArrayList<>();

  /** Each node's neighbours, by keys that rise counter-clockwise. */
  private final List<NavigableMap<Integer, Integer>> neighbours = new ArrayList<>();

  private final Map<Integer, List<Crossing>> crossings = new HashMap<>();

  /** A point of a triangle, by the weights of its corners. */
  public record Spot(int triangle, Vec3 weights) {}

  /** Where a half-edge crosses a line, on which a coordinate of its start is whole. */
  private record Crossing(int node, double share, int coordinate) {}

  /** A crossing as its triangle sees it, with its place in the order round the triangle. */
  private record End(int node, int place, Vec2 at, Vec3 weights) {}

  /** A line's way through a triangle, with the nodes on it by the other coordinate. */
  private record Passage(End low, End high, SortedMap<Integer, Integer> nodes) {
    boolean parts(Passage other) {
      return isBeside(other.low) != isBeside(other.high);
    }

    private boolean isBeside(End end) {
      return end.place > low.place != end.place > high.place;
    }
  }

  /** Takes two coordinates for each vertex, and then those of the transitions' lattice points. */
  Lattice(MeshTopology topology, Transitions transitions, double[] x) {
    this.topology = topology;
    this.transitions = transitions;
    this.x = x;
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      if (topology.opposite(edge) < edge) {
        cross(edge);
      }
    }
    topology.borderHalfEdges().forEach(this::linkBorder);
    IntStream.range(0, topology.mesh().triangleCount()).forEach(this::linkWithin);
    IntStream.range(0, spots.size()).forEach(this::prune);
  }

  private Vec2 image(Transition transition, Vec2 point) {
    return transition.of(point, unknown -> Vec2.at(x, topology.mesh().vertexCount() + unknown));
  }

  private Vec2 at(int edge, double share) {
    return Vec2.at(x, topology.from(edge))
        .towards(image(transitions.of(edge), Vec2.at(x, topology.to(edge))), share);
  }

  private static double part(Vec2 point, int coordinate) {
    return coordinate % 2 == 0 ? point.x() : point.y();
  }

  private static Vec3 weights(int edge, double share) {
    double[] weights = new double[3];
    weights[edge % 3] = 1 - share;
    weights[(edge + 1) % 3] = share;
    return Vec3.at(weights, 0);
  }

  private int addNode(int triangle, Vec3 weights) {
    spots.add(new Spot(triangle, weights));
    neighbours.add(new TreeMap<>());
    return spots.size() - 1;
  }

  private void cross(int edge) {
    List<Crossing> found = new ArrayList<>();
    for (int coordinate = 0; coordinate < 2; coordinate++) {
      double from = part(at(edge, 0), coordinate);
      double to = part(at(edge, 1), coordinate);
      for (int level = (int) Math.ceil(Math.min(from, to)); level < Math.max(from, to); level++) {
        double share = (level - from) / (to - from);
        found.add(new Crossing(addNode(edge / 3, weights(edge, share)), share, coordinate));
      }
    }
    found.sort(Comparator.comparingDouble(Crossing::share));
    crossings.put(edge, found);
    List<Crossing> back = new ArrayList<>();
    found.forEach(
        c ->
            back.add(
                0, new Crossing(c.node, 1 - c.share, c.coordinate + transitions.of(edge).turns())));
    crossings.put(topology.opposite(edge), back);
  }

  private List<Crossing> crossings(int edge) {
    return crossings.getOrDefault(edge, List.of());
  }

  private void linkBorder(int[] loop) {
    IntList nodes = new IntList();
    for (int edge : loop) {
      nodes.add(addNode(edge / 3, weights(edge, 0)));
      crossings(edge).forEach(crossing -> nodes.add(crossing.node));
    }
    for (int i = 0; i < nodes.size(); i++) {
      int next = nodes.get((i + 1) % nodes.size());
      neighbours.get(nodes.get(i)).put(ONWARD, next);
      neighbours.get(next).put(BACK, nodes.get(i));
    }
  }

  private void linkWithin(int triangle) {
    List<End> all = new ArrayList<>();
    List<SortedMap<Integer, List<End>>> levels = List.of(new TreeMap<>(), new TreeMap<>());
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      for (Crossing crossing : crossings(edge)) {
        Transition within = transitions.within(triangle, edge % 3);
        End end =
            new End(
                crossing.node,
                all.size(),
                image(within, at(edge, crossing.share)),
                weights(edge, crossing.share));
        int coordinate = (crossing.coordinate + within.turns()) % 2;
        all.add(end);
        levels
            .get(coordinate)
            .computeIfAbsent((int) Math.rint(part(end.at, coordinate)), level -> new ArrayList<>())
            .add(end);
      }
    }
    if (all.isEmpty()) {
      return;
    }
    if (transitions.within(triangle, 3).turns() == 0
        && levels.stream()
            .allMatch(family -> family.values().stream().allMatch(ends -> ends.size() == 2))) {
      linkPassages(triangle, passages(levels.get(0), 1), passages(levels.get(1), 0));
      return;
    }
    int umbilic = addNode(triangle, new Vec3(1, 1, 1).times(1.0 / 3));
    for (End end : all) {
      neighbours.get(umbilic).put(end.place, end.node);
      neighbours.get(end.node).put(triangle, umbilic);
    }
  }

  private static SortedMap<Integer, Passage> passages(
      SortedMap<Integer, List<End>> levels, int along) {
    SortedMap<Integer, Passage> passages = new TreeMap<>();
    levels.forEach(
        (level, ends) -> {
          ends.sort(Comparator.comparingDouble(end -> part(end.at, along)));
          passages.put(level, new Passage(ends.get(0), ends.get(1), new TreeMap<>()));
        });
    return passages;
  }

  private void linkPassages(
      int triangle, SortedMap<Integer, Passage> first, SortedMap<Integer, Passage> second) {
    first.forEach(
        (u, one) ->
            second.forEach(
                (v, other) -> {
                  if (one.parts(other)) {
                    double share = (v - one.low.at.y()) / (one.high.at.y() - one.low.at.y());
                    int node =
                        addNode(
                            triangle,
                            one.low.weights.times(1 - share).plus(one.high.weights.times(share)));
                    one.nodes.put(v, node);
                    other.nodes.put(u, node);
                  }
                }));
    Stream.concat(first.values().stream(), second.values().stream())
        .forEach(passage -> link(triangle, passage));
  }

  /**
   * Round a node within a triangle, the neighbours lie in the order of the ends that they lead to.
   */
  private void link(int triangle, Passage passage) {
    List<Integer> chain = new ArrayList<>(List.of(passage.low.node));
    chain.addAll(passage.nodes.values());
    chain.add(passage.high.node);
    for (int i = 1; i < chain.size(); i++) {
      neighbours.get(chain.get(i - 1)).put(i == 1 ? triangle : passage.high.place, chain.get(i));
      neighbours
          .get(chain.get(i))
          .put(i == chain.size() - 1 ? triangle : passage.low.place, chain.get(i - 1));
    }
  }

  /** Takes back a line that ends at a node and parts nothing. */
  private void prune(int node) {
    for (int end = node; neighbours.get(end).size() == 1; ) {
      int next = neighbours.get(end).pollFirstEntry().getValue();
      neighbours.get(next).values().remove(end);
      end = next;
    }
  }

  /** Where the nodes are. */
  public List<Spot> spots() {
    return spots;
  }

  /** The loops of nodes that have a cell on their left. One that runs clockwise is a hole in it. */
  public List<List<Integer>> loops() {
    List<List<Integer>> loops = new ArrayList<>();
    Set<List<Integer>> walked = new HashSet<>();
    for (int node = 0; node < spots.size(); node++) {
      for (int first : neighbours.get(node).headMap(BACK).values()) {
        List<Integer> loop = new ArrayList<>();
        for (int from = node, to = first; walked.add(List.of(from, to)); ) {
          loop.add(from);
          List<Integer> round = List.copyOf(neighbours.get(to).values());
          int next = round.get((round.indexOf(from) + round.size() - 1) % round.size());
          from = to;
          to = next;
        }
        if (!loop.isEmpty()) {
          loops.add(loop);
        }
      }
    }
    return loops;
  }
}
