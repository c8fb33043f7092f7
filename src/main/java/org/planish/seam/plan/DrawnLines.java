package org.planish.seam.plan;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;
import org.planish.seam.Course;
import org.planish.seam.Draping;
import org.planish.seam.LineScale;
import org.planish.seam.LineSet;
import org.planish.seam.ScanBorder;
import org.planish.seam.ScanSurface;
import org.planish.seam.crease.Crease;
import org.planish.seam.crease.CreaseFinder;

/** Lays the user's lines on a scan, and adds the folds and cone tips that the scan itself shows. */
public final class DrawnLines {
  private DrawnLines() {}

  /**
   * The lines, each settled on the crease that it follows, if it follows one.
   *
   * @param findsFolds whether creases that can lie flat become folds
   */
  public static LineSet on(
      ScanSurface scan, CreaseFinder creases, List<SeamLine> lines, boolean findsFolds) {
    ScanBorder border = ScanBorder.of(scan);
    LineScale scale = LineScale.of(scan);
    List<Course> courses = new ArrayList<>();
    for (SeamLine line : lines) {
      for (Course course : new Draping(scan, border).courses(line)) {
        courses.add(settled(course, creases, scale));
      }
    }
    for (Crease crease : findsFolds ? creases.creases() : List.<Crease>of()) {
      if (crease.liesFlat()) {
        courses.add(along(crease, SeamLine.Kind.FOLD, scale));
      }
    }
    return LineSet.of(scan, border, courses, creases.tips());
  }

  /** A line of Planish's own on a crease. */
  static Course along(Crease crease, SeamLine.Kind kind, LineScale scale) {
    SpaceCurve curve = curve(crease, scale);
    return new Course(
        Course.planned(kind, curve, scale).line(), curve, crease.angle(), crease.band());
  }

  private static Course settled(Course drawn, CreaseFinder creases, LineScale scale) {
    List<Vec3> points = drawn.curve().points();
    boolean ring = drawn.curve().isRing();
    return creases
        .settle(points.subList(0, points.size() - (ring ? 1 : 0)), ring)
        .map(
            crease -> new Course(drawn.line(), curve(crease, scale), crease.angle(), crease.band()))
        .orElse(drawn);
  }

  private static SpaceCurve curve(Crease crease, LineScale scale) {
    List<Vec3> points = crease.points();
    return (crease.closed() ? SpaceCurve.ring(points) : SpaceCurve.through(points))
        .divided(scale.step());
  }
}
