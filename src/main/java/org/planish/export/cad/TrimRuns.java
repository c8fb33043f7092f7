package org.planish.export.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/** Splits a trim loop at its corners into the runs that become the edges of a CAD face. */
final class TrimRuns {
  private static final double CORNER = Math.toRadians(25);

  /** Beside a turn this sharp, two smooth curves could cross where the polygon's sides do not. */
  private static final double HAIRPIN = Math.toRadians(176);

  /** A point of the loop, by the form's parameters and in space. */
  record Point(Vec2 uv, Vec3 position) {}

  private TrimRuns() {}

  /**
   * Each run ends with the point that the next starts with.
   *
   * @param least the distance in mm within which two points are one
   */
  static List<List<Point>> of(Function<Vec2, Vec3> form, double[] loop, double least) {
    List<Point> points = withoutSlits(form, loop, least);
    int count = points.size();
    double[] turns = new double[count];
    List<Integer> corners = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Vec3 here = points.get(i).position();
      Vec3 in = here.minus(points.get((i + count - 1) % count).position());
      turns[i] = in.angleTo(points.get((i + 1) % count).position().minus(here));
      if (turns[i] > CORNER) {
        corners.add(i);
      }
    }
    // Some readers cannot take an edge that starts where it ends.
    if (corners.size() < 2 && count > 0) {
      int first = corners.isEmpty() ? 0 : corners.get(0);
      corners = List.of(first, (first + count / 2) % count);
    }
    List<List<Point>> runs = new ArrayList<>();
    for (int c = 0; c < corners.size() && count >= 3; c++) {
      int from = corners.get(c);
      int to = corners.get((c + 1) % corners.size());
      boolean straightSides = Math.max(turns[from], turns[to]) > HAIRPIN;
      List<Point> run = new ArrayList<>(List.of(points.get(from)));
      for (int i = from; i != to; ) {
        i = (i + 1) % count;
        run.add(points.get(i));
        if (i == to || straightSides) {
          runs.add(run);
          run = new ArrayList<>(List.of(points.get(i)));
        }
      }
    }
    return runs;
  }

  /** The loop without doubled points, and without slits of no width, which close when formed. */
  private static List<Point> withoutSlits(Function<Vec2, Vec3> form, double[] loop, double least) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < loop.length / 2; i++) {
      Vec2 uv = Vec2.at(loop, i);
      Point point = new Point(uv, form.apply(uv));
      int size = points.size();
      if (size > 1 && same(form, points.get(size - 2), point, least)) {
        points.remove(size - 1);
      } else if (size == 0 || !same(form, points.get(size - 1), point, least)) {
        points.add(point);
      }
    }
    while (points.size() > 2) {
      int last = points.size() - 1;
      if (same(form, points.get(last), points.get(0), least)
          || same(form, points.get(last - 1), points.get(0), least)) {
        points.remove(last);
      } else if (same(form, points.get(last), points.get(1), least)) {
        points.remove(0);
      } else {
        break;
      }
    }
    return points;
  }

  /** The two sides of a sewn dart meet in space too, but the surface strays between them. */
  private static boolean same(Function<Vec2, Vec3> form, Point one, Point other, double least) {
    if (one.position().distance(other.position()) > least) {
      return false;
    }
    Vec2 between = one.uv().plus(other.uv().minus(one.uv()).times(0.4));
    return form.apply(between).distance(one.position()) <= least;
  }
}
