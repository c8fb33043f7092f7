package org.planish.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.planish.geometry.Vec2;

/**
 * Splits a loop of a piece's border into the stretches that are joined and those that are free. A
 * seam covers the loop between the places nearest to its points, however far apart those lie.
 */
final class BorderStretches {
  private static final double SHARP_TURN = Math.toRadians(25);

  /** The border between two points of a seam is at most this many times as long as their chord. */
  private static final double LONGEST_DETOUR = 3;

  /** A joint between panels may end this share of their border short of a corner. */
  private static final double LEAST_FREE_SHARE = 0.002;

  private final Line loop;
  private final double tolerance;

  /** How far round the loop each corner lies; the last entry is the whole length. */
  private final double[] along;

  private final double length;

  /** A part of the loop. Its last point is the first of the next. */
  record Stretch(List<Vec2> points, boolean joined) {
    /**
     * The radius of an arc as long as this that turns as far to the outside; infinite if convex.
     */
    double hollowRadius() {
      double turned = 0;
      double length = points.get(1).distance(points.get(0));
      for (int i = 2; i < points.size(); i++) {
        turned -= turn(points.get(i - 2), points.get(i - 1), points.get(i));
        length += points.get(i).distance(points.get(i - 1));
      }
      return turned > 0 ? length / turned : Double.POSITIVE_INFINITY;
    }
  }

  /** From one distance round the loop to another, which may lie on the next lap. */
  private record Span(double from, double to) {}

  private record Foot(double along, double distance) {}

  BorderStretches(double[] points, double tolerance) {
    this.loop = new Line(Operation.SEW, points, true);
    this.tolerance = tolerance;
    along = new double[loop.count() + 1];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + corner(i).distance(corner(i - 1));
    }
    length = along[loop.count()];
  }

  /**
   * The stretches in order; a single one if the loop is all joined or all free.
   *
   * @param sides those that lie on this loop
   * @param leastFree a seam that ends this near to the next, or to a corner, is taken to reach it
   */
  List<Stretch> split(List<SeamSide> sides, double leastFree) {
    List<Span> joined = new ArrayList<>();
    sides.forEach(side -> cover(side.points(), joined));
    List<Span> free = gaps(joined, Math.max(leastFree, LEAST_FREE_SHARE * length));
    if (free.isEmpty()) {
      return List.of(new Stretch(between(0, length), !joined.isEmpty()));
    }
    List<Stretch> stretches = new ArrayList<>();
    for (int i = 0; i < free.size(); i++) {
      double next = i + 1 < free.size() ? free.get(i + 1).from() : free.get(0).from() + length;
      stretches.add(new Stretch(between(free.get(i).from(), free.get(i).to()), false));
      stretches.add(new Stretch(between(free.get(i).to(), next), true));
    }
    return stretches;
  }

  /** A side may run either way round. In a slit of no width, it lies on both edges. */
  private void cover(double[] side, List<Span> joined) {
    for (int i = 1; i < side.length / 2; i++) {
      Vec2 one = Vec2.at(side, i - 1);
      Vec2 other = Vec2.at(side, i);
      Vec2 step = other.minus(one);
      Foot[][] ways = {
        {foot(one, step), foot(other, step)},
        {foot(other, step.times(-1)), foot(one, step.times(-1))}
      };
      for (int way = 0; way < 2; way++) {
        double span = (ways[way][1].along() - ways[way][0].along() + length) % length;
        if (miss(ways[way]) < miss(ways[1 - way]) + 4 * tolerance
            && span > 0
            && span < LONGEST_DETOUR * step.length()) {
          joined.add(new Span(ways[way][0].along(), ways[way][0].along() + span));
        }
      }
    }
  }

  private static double miss(Foot[] ends) {
    return ends[0].distance() + ends[1].distance();
  }

  /** The nearest place on an edge that runs more with the heading than against it. */
  private Foot foot(Vec2 point, Vec2 heading) {
    Foot best = new Foot(0, Double.POSITIVE_INFINITY);
    for (int i = 0; i < loop.count(); i++) {
      Vec2 start = corner(i);
      Vec2 end = corner(i + 1);
      if (end.minus(start).dot(heading) > 0
          && FlatCurves.distance(point, start, end) < best.distance()) {
        Vec2 nearest = new FlatRegion.Edge(0, i, start, end).nearestPoint(point);
        best = new Foot(along[i] + nearest.distance(start), nearest.distance(point));
      }
    }
    return best;
  }

  private List<Span> gaps(List<Span> joined, double least) {
    joined.sort(Comparator.comparingDouble(Span::from));
    List<Span> gaps = new ArrayList<>();
    double reached = joined.stream().mapToDouble(Span::to).max().orElse(0);
    for (Span span : joined) {
      double next = span.from() + length;
      if (next - reached > least) {
        Span gap = new Span(atCorner(reached, least), atCorner(next, -least));
        if (gap.to() - gap.from() > least) {
          gaps.add(gap);
        }
      }
      reached = Math.max(reached, span.to() + length);
    }
    return gaps;
  }

  /** The first sharp corner within a reach ahead, or behind for a negative one; else the place. */
  private double atCorner(double place, double reach) {
    double best = place;
    double nearest = Math.abs(reach);
    for (int i = 0; i < loop.count(); i++) {
      double offset = Math.IEEEremainder(along[i] - place, length);
      double ahead = offset * Math.signum(reach);
      if (ahead > -4 * tolerance
          && ahead < nearest
          && Math.abs(turn(corner(i + loop.count() - 1), corner(i), corner(i + 1))) > SHARP_TURN) {
        best = place + offset;
        nearest = ahead;
      }
    }
    return best;
  }

  private List<Vec2> between(double from, double to) {
    List<Vec2> points = new ArrayList<>(List.of(at(from)));
    for (double lap = length * Math.floor(from / length); lap < to; lap += length) {
      for (int i = 0; i < loop.count(); i++) {
        if (lap + along[i] > from + tolerance && lap + along[i] < to - tolerance) {
          points.add(corner(i));
        }
      }
    }
    points.add(at(to));
    return points;
  }

  private Vec2 at(double place) {
    double onLap = (place + length) % length;
    int edge = 0;
    while (edge + 1 < loop.count() && along[edge + 1] <= onLap) {
      edge++;
    }
    return corner(edge)
        .plus(corner(edge + 1).minus(corner(edge)).unit().times(onLap - along[edge]));
  }

  private Vec2 corner(int index) {
    return loop.point(index % loop.count());
  }

  /** Positive to the left, towards the material. */
  private static double turn(Vec2 before, Vec2 here, Vec2 after) {
    Vec2 in = here.minus(before);
    Vec2 out = after.minus(here);
    return Math.atan2(in.cross(out), in.dot(out));
  }
}
