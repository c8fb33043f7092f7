package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.planish.panel.layout.Network.Edge;

/** The outlines that a network cuts from the reference, and where they meet. */
public record Tiling(List<Tile> tiles, List<Joint> joints) {
  /**
   * The outline of one panel. A cell that a hole or a notch parts has several.
   *
   * @param loops the outline, counter-clockwise, then the holes, clockwise
   * @param rim those of its posts that lie on no joint's inside
   */
  public record Tile(String name, int cell, List<List<Post>> loops, List<Post> rim) {}

  /**
   * A stretch of one edge, with a tile on either hand.
   *
   * @param from the edge's parameter at the first post; beyond the edge's ends it runs straight on
   */
  public record Joint(int left, int right, Edge edge, double from, double to, List<Post> posts) {}

  /** Says which parts of cells are too small to be panels, and so join a neighbour. */
  @FunctionalInterface
  public interface Slivers {
    /**
     * Judges one part.
     *
     * @param share its area over its whole cell's
     * @param largest whether no part of the cell is larger
     */
    boolean isSliver(int cell, double share, boolean largest);
  }

  /**
   * Cuts the tiles.
   *
   * @param x starts with the network's control points
   * @param sag how far the chord between two posts may leave the edge
   */
  public static Tiling of(
      Reference reference, Network network, double[] x, double sag, Slivers slivers) {
    SurfaceChart chart = reference.chart();
    return chart == null
        ? untrimmed(reference, network, x, sag)
        : new Trimmer(chart, network, x, sag).tiling(slivers);
  }

  /** Which cells have a tile of their own. */
  public boolean[] standing(int cellCount) {
    boolean[] standing = new boolean[cellCount];
    tiles.forEach(tile -> standing[tile.cell()] = true);
    return standing;
  }

  private static Tiling untrimmed(Reference reference, Network network, double[] x, double sag) {
    // For each cell, the side that starts at each of its corners.
    record Side(List<Post> posts, int end) {}
    List<Map<Integer, Side>> sides =
        Stream.<Map<Integer, Side>>generate(TreeMap::new).limit(network.cells().size()).toList();
    List<Joint> joints = new ArrayList<>();
    for (Edge edge : network.edges()) {
      int steps = Network.steps(edge, x, sag);
      List<Post> posts = new ArrayList<>();
      for (int step = 0; step <= steps; step++) {
        double[] factors = Bezier.values(step / (double) steps);
        Post foot = network.foot(reference, x, edge.points(), factors);
        posts.add(new Post(Bezier.sum(x, edge.points(), factors), foot.normal(), foot.uv()));
      }
      sides
          .get(edge.left())
          .put(edge.points()[0], new Side(posts.subList(0, steps), edge.points()[3]));
      if (!edge.isBorder()) {
        List<Post> back = new ArrayList<>(posts.subList(1, steps + 1));
        Collections.reverse(back);
        sides.get(edge.right()).put(edge.points()[3], new Side(back, edge.points()[0]));
        joints.add(new Joint(edge.left(), edge.right(), edge, 0, 1, posts));
      }
    }
    List<Tile> tiles = new ArrayList<>();
    List<String> names = names(network.cells().stream().map(Network.Cell::address).toList());
    for (int cell = 0; cell < network.cells().size(); cell++) {
      Map<Integer, Side> open = sides.get(cell);
      List<List<Post>> loops = new ArrayList<>();
      while (!open.isEmpty()) {
        List<Post> loop = new ArrayList<>();
        for (Side side = open.remove(Collections.min(open.keySet()));
            side != null;
            side = open.remove(side.end())) {
          loop.addAll(side.posts());
        }
        loops.add(loop);
      }
      tiles.add(new Tile(names.get(cell), cell, loops, List.of()));
    }
    return new Tiling(tiles, joints);
  }

  /** The names of tiles in order: those that share an address are B7, B7.2 and so on. */
  static List<String> names(List<Address> addresses) {
    Map<Address, Integer> counts = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Address address : addresses) {
      int nth = counts.merge(address, 1, Integer::sum);
      names.add(address.name() + (nth > 1 ? "." + nth : ""));
    }
    return names;
  }
}
