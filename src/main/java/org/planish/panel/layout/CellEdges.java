package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;

/**
 * Groups the short steps of cells' loops into edges. An edge ends where three cells meet, at a
 * corner, and wherever else one smooth curve could not follow it.
 */
final class CellEdges {
  /** A chain that turns by more in one step has a corner. */
  private static final double CORNER = Math.toRadians(40);

  /**
   * How far an edge may bow from its chord, as a share of that, within the material and on the
   * border.
   */
  private static final double BOW = 0.2;

  private static final double BORDER_BOW = 0.06;

  /** A shorter step or bow, in the reference's unit, says nothing of the way that a chain runs. */
  private static final double SLIGHT = 0.004;

  private final List<Post> nodes;
  private final BitSet ends = new BitSet();
  private final Set<Long> steps = new HashSet<>();

  /** Edges that end only where three cells meet. */
  CellEdges(List<Post> nodes, List<List<Integer>> loops) {
    this.nodes = nodes;
    int[] degrees = new int[nodes.size()];
    for (List<Integer> loop : loops) {
      for (int i = 0; i < loop.size(); i++) {
        int from = loop.get(i);
        int to = loop.get((i + 1) % loop.size());
        if (steps.add(key(from, to)) && !steps.contains(key(to, from))) {
          ends.set(from, ++degrees[from] > 2);
          ends.set(to, ++degrees[to] > 2);
        }
      }
    }
    loops.stream()
        .filter(loop -> loop.stream().noneMatch(ends::get))
        .forEach(loop -> ends.set(loop.get(0)));
  }

  /** Edges that a smooth curve can follow, at least three to a loop. */
  static CellEdges smooth(List<Post> nodes, List<List<Integer>> loops) {
    CellEdges edges = new CellEdges(nodes, loops);
    edges.divideAll(loops);
    return edges;
  }

  private void divideAll(List<List<Integer>> loops) {
    for (List<Integer> loop : loops) {
      of(loop).stream().filter(this::standsForEdge).forEach(this::divide);
    }
    for (List<Integer> loop : loops) {
      for (int sides = of(loop).size(); sides < 3; sides++) {
        List<Integer> longest = Collections.max(of(loop), Comparator.comparingInt(List::size));
        ends.set(longest.get(longest.size() / 2));
      }
    }
    // Edges are known by their ends, so no two may have the same.
    Set<Long> taken = new HashSet<>();
    loops.stream()
        .flatMap(loop -> of(loop).stream())
        .filter(this::standsForEdge)
        .sorted(Comparator.comparingInt(List::size))
        .toList()
        .forEach(
            chain -> {
              int last = chain.get(chain.size() - 1);
              if (!taken.add(key(Math.min(chain.get(0), last), Math.max(chain.get(0), last)))) {
                ends.set(chain.get(chain.size() / 2));
              }
            });
  }

  private static long key(int from, int to) {
    return from * 0x9E3779B1L + to;
  }

  boolean isBorder(List<Integer> chain) {
    return !steps.contains(key(chain.get(1), chain.get(0)));
  }

  /** True of one of the two ways along each edge. */
  private boolean standsForEdge(List<Integer> chain) {
    return isBorder(chain)
        || key(chain.get(0), chain.get(1))
            < key(chain.get(chain.size() - 1), chain.get(chain.size() - 2));
  }

  private void divide(List<Integer> chain) {
    List<Vec3> points = chain.stream().map(node -> nodes.get(node).point()).toList();
    Vec3 first = points.get(0);
    Vec3 last = points.get(points.size() - 1);
    int farthest = 0;
    double most = SLIGHT;
    for (int i = 1; i < points.size() - 1; i++) {
      Vec3 away = points.get(i).minus(SpaceCurve.onSegment(points.get(i), first, last));
      double aside = away.cross(nodes.get(chain.get(i)).normal()).length();
      farthest = aside > most ? i : farthest;
      most = Math.max(most, aside);
    }
    if (farthest > 0
        && (most > (isBorder(chain) ? BORDER_BOW : BOW) * first.distance(last)
            || isCorner(points, farthest))) {
      ends.set(chain.get(farthest));
      divide(chain.subList(0, farthest + 1));
      divide(chain.subList(farthest, chain.size()));
    }
  }

  private static boolean isCorner(List<Vec3> points, int at) {
    Vec3 before = points.get(at).minus(points.get(at - 1));
    Vec3 after = points.get(at + 1).minus(points.get(at));
    return Math.min(before.length(), after.length()) > SLIGHT && before.angleTo(after) > CORNER;
  }

  boolean isEnd(int node) {
    return ends.get(node);
  }

  /** Makes a node the end of edges. */
  void end(int node) {
    ends.set(node);
  }

  /** The edges of a loop in order, each as its nodes from end to end. */
  List<List<Integer>> of(List<Integer> loop) {
    List<Integer> round = new ArrayList<>(loop);
    Collections.rotate(
        round,
        -IntStream.range(0, loop.size()).filter(i -> ends.get(loop.get(i))).findFirst().orElse(0));
    round.add(round.get(0));
    List<List<Integer>> chains = new ArrayList<>();
    for (int from = 0, to = 1; to < round.size(); to++) {
      if (ends.get(round.get(to))) {
        chains.add(round.subList(from, to + 1));
        from = to;
      }
    }
    return chains;
  }
}
