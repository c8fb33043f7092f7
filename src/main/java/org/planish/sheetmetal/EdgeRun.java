package org.planish.sheetmetal;

import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;

/**
 * A stretch of a border that is one straight edge or one arc.
 *
 * @param points those of the scan, from the one that it shares with the run before to the next such
 * @param anchor a point of the line, or the centre of the arc
 * @param direction of the line, with the material on its left
 * @param radius 0 for a line, and negative for an arc that runs clockwise
 * @param joint whether it is a side of a butt joint
 */
record EdgeRun(List<Vec2> points, Vec2 anchor, Vec2 direction, double radius, boolean joint) {
  static EdgeRun line(List<Vec2> points, boolean joint) {
    // The ends may belong to the neighbours.
    EdgeMoments moments =
        EdgeMoments.of(points.size() > 7 ? points.subList(1, points.size() - 1) : points);
    Vec2 direction = moments.direction();
    double sign =
        Math.copySign(1, direction.dot(points.get(points.size() - 1).minus(points.get(0))));
    return new EdgeRun(points, moments.mean(), direction.times(sign), 0, joint);
  }

  static EdgeRun arc(List<Vec2> points) {
    EdgeMoments.FittedCircle rough = EdgeMoments.of(points).circle();
    double[] circle =
        SmallFit.best(
            new double[] {rough.centre().x(), rough.centre().y(), rough.radius()},
            3,
            SmallFit::sum,
            trial ->
                points.stream()
                    .mapToDouble(point -> point.distance(Vec2.at(trial, 0)) - trial[2])
                    .toArray());
    Vec2 centre = Vec2.at(circle, 0);
    return new EdgeRun(
        points, centre, new Vec2(0, 0), Math.copySign(circle[2], sweep(points, centre)), false);
  }

  static double sweep(List<Vec2> points, Vec2 centre) {
    double sweep = 0;
    for (int i = 1; i < points.size(); i++) {
      Vec2 from = points.get(i - 1).minus(centre);
      Vec2 to = points.get(i).minus(centre);
      sweep += Math.atan2(from.cross(to), from.dot(to));
    }
    return sweep;
  }

  double chord() {
    return start().distance(end());
  }

  boolean isLine() {
    return radius == 0;
  }

  Vec2 start() {
    return points.get(0);
  }

  Vec2 end() {
    return points.get(points.size() - 1);
  }

  /** The point so far from the start. */
  Vec2 at(double length) {
    return isLine()
        ? foot(start()).plus(direction.times(length))
        : anchor.plus(foot(start()).minus(anchor).turned(length / radius));
  }

  /** What lies between two lengths from the start. */
  EdgeRun part(double from, double to) {
    return new EdgeRun(
        IntStream.rangeClosed(0, 8).mapToObj(k -> at(from + (to - from) * k / 8)).toList(),
        anchor,
        direction,
        radius,
        joint);
  }

  Vec2 foot(Vec2 point) {
    Vec2 step = point.minus(anchor);
    return anchor.plus(
        isLine() ? direction.times(step.dot(direction)) : step.unit().times(Math.abs(radius)));
  }

  Vec2 heading(Vec2 point) {
    return isLine()
        ? direction
        : point.minus(anchor).unit().turned(Math.copySign(Math.PI / 2, radius));
  }

  /** How far a point lies outside the material. */
  double beyond(Vec2 point) {
    return isLine()
        ? point.minus(anchor).cross(direction)
        : Math.signum(radius) * point.distance(anchor) - radius;
  }

  /** This run, moved into the material. */
  EdgeRun inset(double distance) {
    if (!isLine()) {
      return new EdgeRun(points, anchor, direction, radius - distance, joint);
    }
    Vec2 shift = direction.turned(Math.PI / 2).times(distance);
    return new EdgeRun(
        points.stream().map(shift::plus).toList(), anchor.plus(shift), direction, radius, joint);
  }

  /** Where this and the next run cross, or if they hardly do, where the one hands over. */
  Vec2 corner(EdgeRun next, double reach) {
    Vec2 near = end().towards(next.start(), 0.5);
    Vec2 corner = near;
    for (int round = 0; round < 3; round++) {
      Vec2 mine = foot(corner);
      Vec2 way = heading(corner);
      Vec2 other = next.heading(corner);
      corner = mine.plus(way.times(next.foot(corner).minus(mine).cross(other) / way.cross(other)));
    }
    boolean crosses =
        (isLine() && next.isLine()) || Math.abs(heading(near).cross(next.heading(near))) > 0.3;
    if (crosses && corner.distance(near) < reach + end().distance(next.start())) {
      return corner;
    }
    return isLine() == next.isLine()
        ? foot(near).towards(next.foot(near), 0.5)
        : (isLine() ? this : next).foot(near);
  }
}
