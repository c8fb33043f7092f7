package org.planish.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.piece.Contour;
import org.planish.piece.Hole;
import org.planish.sheetmetal.HoleShapes;
import org.planish.spline.Trim;

/**
 * Finds the straight edges and true arcs that a line of the pattern is made of. It works on the
 * line as it is cut, so allowances and kerf are in the arcs. From a corner on, each edge takes as
 * many of the line's points as it can. Its ends are points of the line.
 */
public final class ArcFit {
  /** In mm: how far a point of the line may lie from its edge. */
  private static final double STRAY = 0.005;

  /** In mm: how far an arc may bulge from a side of the line. A coarser polygon is meant as one. */
  private static final double BULGE = 0.03;

  /** In mm: a smaller line gets smaller tolerances in proportion. */
  private static final double FULL_SIZE = 3;

  private static final int FEWEST_SIDES = 3;

  private final List<Vec2> points;
  private final double stray;
  private final double bulge;

  private ArcFit(List<Vec2> points, double size) {
    this.points = points;
    stray = STRAY * Math.min(1, size / FULL_SIZE);
    bulge = BULGE * Math.min(1, size / FULL_SIZE);
  }

  /**
   * The line's edges, in order. A circle is two half circles.
   *
   * @param noise the scan's: a hole that is round or a slot within it becomes exactly that
   */
  public static List<Contour.Edge> of(Line line, double noise) {
    if (line.count() <= FEWEST_SIDES) {
      return sides(line);
    }
    List<Vec2> points =
        new ArrayList<>(IntStream.range(0, line.count()).mapToObj(line::point).toList());
    if (line.closed() && line.operation() == Operation.CUT && Trim.signedArea(line.points()) < 0) {
      Optional<Hole> hole = HoleShapes.recognise(points, noise);
      if (hole.isPresent()) {
        return hole.get().contour().edges();
      }
    }
    if (line.closed()) {
      Collections.rotate(points, -firstCorner(points));
      points.add(points.get(0));
    }
    return new ArcFit(points, Bounds.around(line.points()).diagonal()).edges();
  }

  /** The line's own straight sides. */
  public static List<Contour.Edge> sides(Line line) {
    return IntStream.range(0, line.closed() ? line.count() : Math.max(1, line.count() - 1))
        .mapToObj(i -> new Contour.Edge(line.point(i), line.point((i + 1) % line.count()), 0))
        .toList();
  }

  /** Whether the edges are the two halves of a circle. */
  public static boolean isCircle(List<Contour.Edge> edges) {
    return edges.size() == 2
        && Math.abs(edges.get(0).sweep()) == Math.PI
        && edges.get(0).sweep() == edges.get(1).sweep();
  }

  /** The point that is least likely to lie within an arc: a sharp one, or beside a long side. */
  private static int firstCorner(List<Vec2> loop) {
    int best = 0;
    double most = 0;
    for (int i = 0; i < loop.size(); i++) {
      Vec2 in = loop.get(i).minus(loop.get((i + loop.size() - 1) % loop.size()));
      Vec2 out = loop.get((i + 1) % loop.size()).minus(loop.get(i));
      double kink = in.unit().distance(out.unit()) * Math.max(in.length(), out.length());
      if (kink > most) {
        most = kink;
        best = i;
      }
    }
    return best;
  }

  private List<Contour.Edge> edges() {
    int last = points.size() - 1;
    if (last > 2 * FEWEST_SIDES && points.get(0).equals(points.get(last))) {
      Contour.Edge most = arc(0, last * 2 / 3);
      if (most.isArc() && follows(most.centre(), most.radius(), most.sweep(), 0, last)) {
        Vec2 opposite = most.centre().times(2).minus(most.start());
        double half = Math.copySign(Math.PI, most.sweep());
        return List.of(
            new Contour.Edge(most.start(), opposite, half),
            new Contour.Edge(opposite, most.start(), half));
      }
    }
    List<Contour.Edge> edges = new ArrayList<>();
    for (int from = 0; from < last; ) {
      int start = from;
      int straight = furthest(from + 1, to -> isStraight(start, to));
      int least = Math.max(from + FEWEST_SIDES, straight + 1);
      boolean curved = least <= last && isArc(from, least);
      from = curved ? furthest(least, to -> isArc(start, to)) : straight;
      edges.add(
          curved ? arc(start, from) : new Contour.Edge(points.get(start), points.get(from), 0));
    }
    return edges;
  }

  /** How far the test holds from an index at which it does, by doubling and halving the step. */
  private int furthest(int known, IntPredicate holds) {
    int reached = known;
    int step = 1;
    for (boolean growing = true; step > 0; step = growing ? 2 * step : step / 2) {
      if (reached + step < points.size() && holds.test(reached + step)) {
        reached += step;
      } else {
        growing = false;
      }
    }
    return reached;
  }

  private boolean isStraight(int from, int to) {
    return IntStream.range(from + 1, to)
        .allMatch(
            i -> FlatCurves.distance(points.get(i), points.get(from), points.get(to)) <= stray);
  }

  private boolean isArc(int from, int to) {
    Contour.Edge arc = arc(from, to);
    // The ends of an arc that is nearly a whole circle do not fix it well.
    return arc.isArc()
        && Math.abs(arc.sweep()) < 1.75 * Math.PI
        && follows(arc.centre(), arc.radius(), arc.sweep(), from, to);
  }

  /** The arc between two points that passes nearest to those between them. */
  private Contour.Edge arc(int from, int to) {
    Vec2 start = points.get(from);
    Vec2 end = points.get(to);
    // On an arc the two ways to its ends make one angle, whose cotangent is fitted.
    double products = 0;
    double squares = 0;
    double side = 0;
    for (int i = from + 1; i < to; i++) {
      Vec2 in = points.get(i).minus(start);
      Vec2 out = end.minus(points.get(i));
      products += in.dot(out) * in.cross(out);
      squares += in.cross(out) * in.cross(out);
      side += in.cross(out);
    }
    double sign = Math.signum(side);
    return new Contour.Edge(
        start, end, squares > 0 ? 2 * sign * Math.atan2(squares, sign * products) : 0);
  }

  /** No single side may bulge far more than the others, or a straight edge would be bowed. */
  private boolean follows(Vec2 centre, double radius, double sense, int from, int to) {
    double most = 0;
    double second = 0;
    for (int i = from + 1; i <= to; i++) {
      Vec2 before = points.get(i - 1).minus(centre);
      Vec2 here = points.get(i).minus(centre);
      if (!(Math.abs(here.length() - radius) <= stray && before.cross(here) * sense >= 0)) {
        return false;
      }
      double sag = radius - before.towards(here, 0.5).length();
      second = Math.max(second, Math.min(most, sag));
      most = Math.max(most, sag);
    }
    return most <= bulge && most <= Math.max(stray, 5 * second);
  }
}
