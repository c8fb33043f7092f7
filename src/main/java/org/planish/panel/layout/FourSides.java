package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/** Finds the four corners of an outline, and maps the unit square between its sides (Coons). */
final class FourSides {
  private static final int STATIONS = 1024;

  /** A corner is judged between points this many stations before and after it. */
  private static final int REACH = 12;

  private static final double LEAST_TURN = Math.toRadians(35);

  /** The least area of a small square's image, as a share of the mean. */
  private static final double LEAST_AREA = 0.2;

  private static final int CHECKS = 16;

  private final double[] outline;

  /** The length on the surface up to each point of the outline, and last the whole. */
  private final double[] lengths;

  private FourSides(SurfaceChart chart) {
    double longest = Math.sqrt(chart.trim().area()) / 64;
    Coordinate[] ring =
        Densifier.densify(Polygons.ring(chart.trim().outline()), longest).getCoordinates();
    outline = new double[2 * ring.length];
    lengths = new double[ring.length];
    Vec3 last = Vec3.ZERO;
    for (int i = 0; i < ring.length; i++) {
      Polygons.point(ring[i]).store(outline, i);
      Vec3 point = chart.at(Vec2.at(outline, i)).position();
      lengths[i] = i == 0 ? 0 : lengths[i - 1] + point.distance(last);
      last = point;
    }
  }

  /** The map, with its first parameter along the longer sides; empty for other outlines. */
  static Optional<UnaryOperator<Vec2>> of(SurfaceChart chart) {
    FourSides sides = new FourSides(chart);
    List<Double> corners = sides.corners();
    if (corners.size() != 4) {
      return Optional.empty();
    }
    return Optional.of(sides.between(corners)).filter(FourSides::isEven);
  }

  private double perimeter() {
    return lengths[lengths.length - 1];
  }

  /** The point at a length along the outline, which may go round more than once. */
  private Vec2 at(double length) {
    double rest = length - perimeter() * Math.floor(length / perimeter());
    int found = Arrays.binarySearch(lengths, rest);
    int i = Math.min(lengths.length - 2, found >= 0 ? found : -found - 2);
    double share = (rest - lengths[i]) / Math.max(1e-300, lengths[i + 1] - lengths[i]);
    return Vec2.at(outline, i).towards(Vec2.at(outline, i + 1), share);
  }

  /** How far the outline turns left between points the reach before and after a place. */
  private double turn(double length, double reach) {
    Vec2 before = at(length).minus(at(length - reach));
    Vec2 after = at(length + reach).minus(at(length));
    return Math.atan2(before.cross(after), before.dot(after));
  }

  /** The lengths at which the outline turns sharply, either way, in order. */
  private List<Double> corners() {
    double step = perimeter() / STATIONS;
    double[] turns = new double[STATIONS];
    Arrays.setAll(turns, i -> Math.abs(turn(i * step, REACH * step)));
    List<Double> corners = new ArrayList<>();
    for (int i = 0; i < STATIONS; i++) {
      boolean peak = turns[i] > LEAST_TURN;
      for (int k = 1; k <= REACH && peak; k++) {
        peak =
            turns[i] > turns[(i + k) % STATIONS]
                && turns[i] >= turns[(i + STATIONS - k) % STATIONS];
      }
      if (peak) {
        corners.add(sharpestNear(i * step, step));
      }
    }
    corners.sort(null);
    return corners;
  }

  private double sharpestNear(double length, double step) {
    return IntStream.range(0, lengths.length - 1)
        .mapToObj(i -> lengths[i])
        .filter(near -> Math.abs(Math.IEEEremainder(near - length, perimeter())) < 3 * step)
        .max(Comparator.comparingDouble(near -> turn(near, REACH * step)))
        .orElse(length);
  }

  private UnaryOperator<Vec2> between(List<Double> corners) {
    double[] ends = new double[8];
    Arrays.setAll(ends, i -> corners.get(i % 4) + (i < 4 ? 0 : perimeter()));
    boolean firstIsLonger = ends[1] - ends[0] + ends[3] - ends[2] >= perimeter() / 2;
    int first = firstIsLonger ? 0 : 1;
    // Of the two longer sides the lower comes first, so that a mesh's numbering does not matter.
    first += at(ends[first]).x() < at(ends[first + 1]).x() ? 0 : 2;
    double[] c = Arrays.copyOfRange(ends, first, first + 5);
    return share -> {
      double s = share.x();
      double t = share.y();
      Vec2 rows = at(c[0] + s * (c[1] - c[0])).towards(at(c[3] + s * (c[2] - c[3])), t);
      Vec2 columns = at(c[4] + t * (c[3] - c[4])).towards(at(c[1] + t * (c[2] - c[1])), s);
      return rows.plus(columns)
          .minus(at(c[0]).towards(at(c[1]), s).towards(at(c[3]).towards(at(c[2]), s), t));
    };
  }

  /** Whether the map nowhere folds or pinches. */
  private static boolean isEven(UnaryOperator<Vec2> map) {
    double step = 1.0 / CHECKS;
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < CHECKS; i++) {
      for (int j = 0; j < CHECKS; j++) {
        Vec2 low = new Vec2(i * step, j * step);
        Vec2 rising = map.apply(low.plus(new Vec2(step, step))).minus(map.apply(low));
        Vec2 falling =
            map.apply(low.plus(new Vec2(0, step))).minus(map.apply(low.plus(new Vec2(step, 0))));
        sum += rising.cross(falling);
        least = Math.min(least, rising.cross(falling));
      }
    }
    return least > LEAST_AREA * sum * step * step;
  }
}
