package org.planish.panel.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;

/**
 * Tidies the nodes where other than four cells meet. Lines reach them askew, or just miss each
 * other.
 */
final class UmbilicNodes {
  /** An edge is drawn to a point below this share of the mean of the edges at its ends. */
  private static final double SHORT = 0.25;

  /** Two edges at a wider angle are one line. */
  private static final double STRAIGHT = Math.toRadians(160);

  /** A node takes in one neighbour a round, and two umbilics may leave several. */
  private static final int CONTRACTIONS = 3;

  private final Reference reference;
  private final List<Post> nodes;
  private final List<List<Integer>> loops;

  private UmbilicNodes(Reference reference, List<Post> nodes, List<List<Integer>> loops) {
    this.reference = reference;
    this.nodes = nodes;
    this.loops = loops;
  }

  /** Changes the nodes and the loops in place. */
  static void tidy(Reference reference, List<Post> nodes, List<List<Integer>> loops) {
    UmbilicNodes umbilics = new UmbilicNodes(reference, nodes, loops);
    for (int round = 0; round < CONTRACTIONS; round++) {
      umbilics.contract(umbilics.stars());
    }
    umbilics.stars().values().forEach(umbilics::centre);
  }

  /** The edges that leave each node off the border, each as its nodes. */
  private Map<Integer, List<List<Integer>>> stars() {
    CellEdges edges = new CellEdges(nodes, loops);
    Map<Integer, List<List<Integer>>> stars =
        loops.stream()
            .flatMap(loop -> edges.of(loop).stream())
            .collect(
                Collectors.groupingBy(chain -> chain.get(0), TreeMap::new, Collectors.toList()));
    stars.values().removeIf(star -> star.size() < 3 || star.stream().anyMatch(edges::isBorder));
    return stars;
  }

  private static int end(List<Integer> chain) {
    return chain.get(chain.size() - 1);
  }

  private Vec3 way(List<Integer> chain) {
    return nodes.get(end(chain)).point().minus(nodes.get(chain.get(0)).point());
  }

  private void contract(Map<Integer, List<List<Integer>>> stars) {
    Map<Integer, Integer> replacing = new HashMap<>();
    stars.forEach(
        (node, star) -> {
          for (List<Integer> chain : star) {
            List<List<Integer>> other = stars.get(end(chain));
            if (other == null
                || (star.size() == 4 && other.size() == 4)
                || chain.stream().anyMatch(replacing::containsKey)) {
              continue;
            }
            double mean =
                Stream.concat(star.stream(), other.stream())
                    .mapToDouble(edge -> way(edge).length())
                    .average()
                    .orElse(0);
            if (way(chain).length() < SHORT * mean) {
              chain.forEach(on -> replacing.put(on, node));
            }
          }
        });
    for (List<Integer> loop : loops) {
      List<Integer> shorter =
          loop.stream().map(node -> replacing.getOrDefault(node, node)).distinct().toList();
      loop.clear();
      loop.addAll(shorter);
    }
    loops.removeIf(loop -> loop.size() < 3);
  }

  /** Moves an umbilic to the middle of its edges' far ends, and straightens them. */
  private void centre(List<List<Integer>> star) {
    List<Vec3> ways = star.stream().map(this::way).toList();
    boolean runsOn =
        ways.stream()
            .anyMatch(one -> ways.stream().anyMatch(other -> one.angleTo(other) > STRAIGHT));
    if (star.size() == 4 || (star.size() == 3 && runsOn)) {
      return;
    }
    Post old = nodes.get(star.get(0).get(0));
    Post middle =
        reference.foot(
            old.point().plus(ways.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / ways.size())),
            old.uv());
    for (List<Integer> chain : star) {
      for (int i = 0; i < chain.size() - 1; i++) {
        nodes.set(
            chain.get(i),
            reference.between(middle, nodes.get(end(chain)), i / (chain.size() - 1.0)));
      }
    }
  }
}
