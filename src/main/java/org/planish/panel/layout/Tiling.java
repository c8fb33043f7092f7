package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    List<List<Post>> sides =
        new ArrayList<>(Collections.nCopies(4 * network.cells().size(), List.of()));
    List<Joint> joints = new ArrayList<>();
    for (Edge edge : network.edges()) {
      int steps = Network.steps(edge, x, sag);
      List<Post> posts = new ArrayList<>();
      for (int step = 0; step <= steps; step++) {
        double[] factors = Bezier.values(step / (double) steps);
        Post foot = network.foot(reference, x, edge.points(), factors);
        posts.add(new Post(Bezier.sum(x, edge.points(), factors), foot.normal(), foot.uv()));
      }
      sides.set(4 * edge.left() + edge.leftSide(), posts.subList(0, steps));
      if (!edge.isBorder()) {
        List<Post> back = new ArrayList<>(posts.subList(1, steps + 1));
        Collections.reverse(back);
        sides.set(4 * edge.right() + edge.rightSide(), back);
        joints.add(new Joint(edge.left(), edge.right(), edge, 0, 1, posts));
      }
    }
    List<Tile> tiles = new ArrayList<>();
    for (int cell = 0; cell < network.cells().size(); cell++) {
      List<Post> loop =
          sides.subList(4 * cell, 4 * cell + 4).stream().flatMap(List::stream).toList();
      String name = network.cells().get(cell).address().name();
      tiles.add(new Tile(name, cell, List.of(loop), List.of()));
    }
    return new Tiling(tiles, joints);
  }
}
