package org.planish.seam;

import java.util.List;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;

/**
 * Where a line runs on the scan, from an end or a corner to the next.
 *
 * @param curve of points at most {@link LineScale#step()} apart
 * @param angle the size of the sharp turn that the scan takes across it; zero where it is smooth
 * @param band how far to each side the scan belongs to neither face, in mm
 */
public record Course(SeamLine line, SpaceCurve curve, double angle, double band) {
  /** A course over a smooth part of the scan. */
  public static Course smooth(SeamLine line, SpaceCurve curve) {
    return new Course(line, curve, 0, 0);
  }

  public Course along(SpaceCurve other) {
    return new Course(line, other, angle, band);
  }

  public boolean crease() {
    return angle > 0;
  }

  /** This course of Planish's own, as another kind of line. */
  public Course as(SeamLine.Kind kind) {
    return new Course(SeamLine.of(kind, line.closed(), line.points()), curve, angle, band);
  }

  /** Whether the sheet is cut along it, rather than folded. */
  public boolean cuts() {
    return line.kind() != SeamLine.Kind.FOLD;
  }

  /**
   * A course of Planish's own over a smooth part of the scan, whose line has as few points as will
   * do.
   */
  public static Course planned(SeamLine.Kind kind, SpaceCurve curve, LineScale scale) {
    SpaceCurve dense = curve.divided(scale.step());
    List<Vec3> knots = CubicInterpolation.knots(dense, scale.touch() / 3, scale.step());
    return smooth(
        SeamLine.of(
            kind, curve.isRing(), knots.subList(0, knots.size() - (curve.isRing() ? 1 : 0))),
        dense);
  }
}
