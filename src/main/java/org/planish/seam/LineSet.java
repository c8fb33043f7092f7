package org.planish.seam;

import java.util.List;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;

/** Courses and cone tips on a scan, and the graph that they make. */
public record LineSet(
    ScanSurface scan, ScanBorder border, List<Course> courses, List<Vec3> tips, SeamGraph graph) {
  /** Where courses double each other, the earlier stays. */
  public static LineSet of(
      ScanSurface scan, ScanBorder border, List<Course> courses, List<Vec3> tips) {
    SeamGraph graph = Junctions.graph(LineScale.of(scan), border, courses, tips);
    return new LineSet(scan, border, List.copyOf(courses), List.copyOf(tips), graph);
  }

  /** These courses and then more. */
  public LineSet with(List<Course> more) {
    return of(scan, border, Stream.concat(courses.stream(), more.stream()).toList(), tips);
  }

  public LineScale scale() {
    return LineScale.of(scan);
  }
}
