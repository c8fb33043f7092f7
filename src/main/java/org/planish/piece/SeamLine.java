package org.planish.piece;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec3;

/**
 * A seam, dart or fold as a person states it: a smooth curve through a few points on the scan.
 *
 * @param name empty if it has none
 * @param place the file and line that it came from; empty if Planish found or planned it
 * @param points in mm; a closed line does not repeat its first
 * @param corners the indices of the points at which it turns sharply, rising
 * @param numbers what to mark on its seams, from its start on; may be too few or too many
 */
public record SeamLine(
    String name,
    String place,
    Kind kind,
    boolean closed,
    List<Vec3> points,
    List<Integer> corners,
    List<Integer> numbers,
    LineFinish finish) {
  private static final double CORNER_DEGREES = 50;

  /** What becomes of the sheet along a line. */
  public enum Kind {
    SEAM,
    DART,
    FOLD,
    /** A dart where it ends inside a piece, and else a seam. */
    CUT
  }

  public SeamLine {
    points = List.copyOf(points);
    corners = List.copyOf(corners);
    numbers = List.copyOf(numbers);
  }

  /** A line that is sewn as the job's options say. */
  public SeamLine(
      String name,
      String place,
      Kind kind,
      boolean closed,
      List<Vec3> points,
      List<Integer> corners,
      List<Integer> numbers) {
    this(name, place, kind, closed, points, corners, numbers, LineFinish.USUAL);
  }

  /** A line of Planish's own, without corners. */
  public static SeamLine of(Kind kind, boolean closed, List<Vec3> points) {
    return new SeamLine("", "", kind, closed, points, List.of(), List.of());
  }

  /** Whether the user drew it. */
  public boolean isGiven() {
    return !place.isEmpty();
  }

  /** The words for it in a message. */
  public String title() {
    String noun = kind == Kind.CUT ? "line" : kind.name().toLowerCase(Locale.ROOT);
    return name.isEmpty() ? "the " + noun : "the " + noun + " '" + name + "'";
  }

  /**
   * A cut through points that do not say where its corners are: those are where it turns far, or
   * far more than beside them. It is closed if its last point is its first.
   */
  public static SeamLine polyline(String place, List<Vec3> given) {
    int all = given.size();
    double extent = given.stream().mapToDouble(given.get(0)::distance).max().orElse(0);
    boolean closed = all > 3 && given.get(0).distance(given.get(all - 1)) < 1e-4 * extent;
    List<Vec3> points = given.subList(0, closed ? all - 1 : all);
    int count = points.size();
    double[] turns = new double[count];
    for (int k = closed ? 0 : 1; k < (closed ? count : count - 1); k++) {
      Vec3 in = points.get(k).minus(points.get((k + count - 1) % count));
      turns[k] = Math.toDegrees(in.angleTo(points.get((k + 1) % count).minus(points.get(k))));
    }
    List<Integer> corners = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double beside = Math.max(turns[(k + count - 1) % count], turns[(k + 1) % count]);
      if (turns[k] > CORNER_DEGREES || turns[k] > Math.max(CORNER_DEGREES / 4, 2.5 * beside)) {
        corners.add(k);
      }
    }
    return new SeamLine("", place, Kind.CUT, closed, points, corners, List.of());
  }

  /** This line with the kind and the numbers that it got in a result. */
  public SeamLine settled(Kind newKind, List<Integer> newNumbers) {
    return new SeamLine(name, place, newKind, closed, points, corners, newNumbers, finish);
  }

  SeamLine moved(UnaryOperator<Vec3> move) {
    LineFinish moved =
        new LineFinish(
            finish.edges().stream().map(edge -> edge.moved(move)).toList(), finish.pitch());
    return new SeamLine(
        name, place, kind, closed, points.stream().map(move).toList(), corners, numbers, moved);
  }
}
