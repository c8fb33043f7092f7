package org.planish.seam;

import org.planish.piece.SeamLine;

/**
 * The distances, in mm, by which lines on a scan are judged to meet, to double each other or to
 * fall short.
 *
 * @param size the root of the scan's area
 * @param noise the scan's, as a standard deviation
 */
public record LineScale(double size, double noise) {
  public static LineScale of(ScanSurface scan) {
    return new LineScale(scan.size(), scan.blur());
  }

  /** Between the points of a course. */
  public double step() {
    return size / 150;
  }

  /** Curves that pass nearer than this are on the same spot of the scan. */
  public double touch() {
    return Math.max(4 * noise, size / 1000);
  }

  /** The narrowest strip beside a course: nobody can sew a sliver, but folds may lie close. */
  public double clearance(Course course) {
    return Math.max(touch() + course.band(), course.cuts() ? 0.006 * size : 0);
  }

  /** How far a seam may fall short or run over, and still be meant to end on what it nears. */
  public double reach(Course course) {
    SeamLine.Kind kind = course.line().kind();
    double share = kind == SeamLine.Kind.SEAM || kind == SeamLine.Kind.CUT ? 0.06 : 0.025;
    return Math.min(share * size, course.curve().length() / 3);
  }
}
