package org.planish.piece;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec3;

/**
 * How a line is sewn. What is empty follows the job's options.
 *
 * @param edges what holds for its edges; a later one overrides an earlier one
 * @param pitch the distance between stitch holes in mm; zero for none
 */
public record LineFinish(List<Edge> edges, OptionalDouble pitch) {
  public static final LineFinish USUAL = new LineFinish(List.of(), OptionalDouble.empty());

  /** A side of a line, for someone who walks along it on the face of the material. */
  public enum Hand {
    BOTH,
    LEFT,
    RIGHT
  }

  /** How an allowance ends at a corner. */
  public enum Ends {
    /** It runs on until it meets the next one. */
    MITRE,
    /** It is cut at right angles, equally far beyond the corner on both pieces. */
    SQUARE,
    /** It is cut so that it lies flush with the next edge once it is folded back. */
    TURN_BACK
  }

  /**
   * Extra length on one edge, to be worked in while sewing.
   *
   * @param between the two points on the line between which it lies; none for all of the line
   */
  public record Ease(double length, List<Vec3> between) {
    public Ease {
      between = List.copyOf(between);
    }
  }

  /**
   * What holds for the edges on one hand, or on one piece.
   *
   * @param place the file and line that it came from
   * @param piece the piece's name; empty for any
   */
  public record Edge(
      String place,
      Hand hand,
      String piece,
      OptionalDouble allowance,
      Optional<Ends> ends,
      Optional<Ease> ease) {
    public boolean holdsFor(String pieceName, boolean onTheLeft) {
      return (piece.isEmpty() || piece.equals(pieceName))
          && hand != (onTheLeft ? Hand.RIGHT : Hand.LEFT);
    }

    Edge moved(UnaryOperator<Vec3> move) {
      return new Edge(
          place,
          hand,
          piece,
          allowance,
          ends,
          ease.map(e -> new Ease(e.length(), e.between().stream().map(move).toList())));
    }
  }

  public LineFinish {
    edges = List.copyOf(edges);
  }

  /** The edges that have ease. */
  public List<Edge> eased() {
    return edges.stream().filter(edge -> edge.ease().isPresent()).toList();
  }
}
