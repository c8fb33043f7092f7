package org.planish.spline;

import java.util.List;
import org.planish.geometry.Vec2;

/**
 * Finds where a trim has a narrow slit, or curls round to its own start. One net would tie the two
 * sides together there, since its control points reach across the gap.
 */
public final class Slits {
  /**
   * As shares of the size: the widest gap that a net reaches across, and the shortest way round.
   */
  private static final double WIDEST = 1.0 / 3;

  private static final double SHORTEST_WAY = 0.25;

  /** The way round a slit is at least so many times its width. */
  private static final double NARROW = 6;

  private static final int STEPS_A_SIZE = 50;

  private Slits() {}

  /** Whether a trim has one, given the root of its area. */
  public static boolean in(Trim trim, double size) {
    return trim.loops().stream().anyMatch(loop -> hasSlit(loop, size));
  }

  private static boolean hasSlit(double[] loop, double size) {
    double step = size / STEPS_A_SIZE;
    double[] points = new Trim(List.of(loop)).borderPoints(step);
    int count = points.length / 2;
    double[] along = new double[count + 1];
    Vec2[] headings = new Vec2[count];
    for (int i = 0; i < count; i++) {
      Vec2 onward = Vec2.at(points, (i + 1) % count).minus(Vec2.at(points, i));
      headings[i] = onward.unit();
      along[i + 1] = along[i] + onward.length();
    }
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        Vec2 gap = Vec2.at(points, j).minus(Vec2.at(points, i));
        double way = Math.min(along[i] - along[j], along[count] - along[i] + along[j]);
        // The material lies on the left, so sides that face each other have the gap on their right.
        if (gap.length() < WIDEST * size
            && way > Math.max(NARROW * gap.length(), SHORTEST_WAY * size)
            && headings[i].dot(headings[j]) < -0.5
            && Math.max(headings[i].cross(gap), -headings[j].cross(gap)) < step / STEPS_A_SIZE) {
          return true;
        }
      }
    }
    return false;
  }
}
