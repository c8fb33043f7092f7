package org.planish.seam;

import java.util.List;
import java.util.Locale;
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
    List<Integer> numbers) {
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
}
