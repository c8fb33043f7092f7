package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;

/** How far a shape may be turned on the bed. */
public enum Turns {
  NONE,
  HALF,
  ANY;

  private static final int FINE_STEPS = 1800;

  /**
   * The turns to try, of those at which the outline fits the bed at all.
   *
   * @param steps into how many a full turn is split, where any turn is allowed
   */
  List<Double> of(double[] outline, UsableStock bed, int steps) {
    double[] hull = this == ANY ? Polygons.hull(outline) : outline;
    double first = this == ANY ? squarest(hull) : 0;
    int count = this == ANY ? steps : this == HALF ? 2 : 1;
    List<Double> turns = new ArrayList<>();
    for (int step = 0; step < count; step++) {
      double turn = first + 2 * Math.PI * step / count;
      if (bed.holds(EnclosingRectangle.turned(hull, turn))) {
        turns.add(turn);
      }
    }
    // A long shape may fit only askew.
    for (int step = 0; this == ANY && turns.isEmpty() && step < FINE_STEPS; step++) {
      double turn = first + Math.PI * step / FINE_STEPS;
      if (bed.holds(EnclosingRectangle.turned(hull, turn))) {
        turns.addAll(List.of(turn, turn + Math.PI));
      }
    }
    return turns;
  }

  /** The turn that gives the smallest rectangle: one that lays a side of the hull level. */
  private static double squarest(double[] hull) {
    int count = hull.length / 2;
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      Vec2 side = Vec2.at(hull, (i + 1) % count).minus(Vec2.at(hull, i));
      double turn = Math.IEEEremainder(-Math.atan2(side.y(), side.x()), Math.PI / 2);
      EnclosingRectangle extent = EnclosingRectangle.turned(hull, turn);
      if (extent.width() * extent.height() < least) {
        least = extent.width() * extent.height();
        best = turn;
      }
    }
    return best;
  }
}
