package org.planish.cut;

import java.util.List;
import org.planish.geometry.Vec3;

/**
 * The user's own cuts.
 *
 * @param lines polylines on or near the scan, in mm
 * @param groupOfTriangle cuts run between triangles of different groups; empty for no such cuts
 */
public record GivenSeams(List<Line> lines, int[] groupOfTriangle) {
  public static final GivenSeams NONE = new GivenSeams(List.of(), new int[0]);

  public GivenSeams {
    lines = List.copyOf(lines);
  }

  /**
   * One polyline. It is closed if its last point is its first.
   *
   * @param place the file and line that it came from, for messages
   */
  public record Line(String place, List<Vec3> points) {}

  public boolean isEmpty() {
    return lines.isEmpty() && groupOfTriangle.length == 0;
  }
}
