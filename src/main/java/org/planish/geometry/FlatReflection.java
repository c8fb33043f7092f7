package org.planish.geometry;

import java.util.List;

/** A move that turns the plane over: y goes to -y, and then it is turned and shifted. */
public record FlatReflection(double turn, Vec2 shift) {
  /** The one that takes some points nearest to others, by least squares. */
  public static FlatReflection fitted(List<Vec2> from, List<Vec2> to) {
    Vec2 start = from.stream().reduce(new Vec2(0, 0), Vec2::plus).times(1.0 / from.size());
    Vec2 end = to.stream().reduce(new Vec2(0, 0), Vec2::plus).times(1.0 / to.size());
    double sin = 0;
    double cos = 0;
    for (int i = 0; i < from.size(); i++) {
      Vec2 arm = new Vec2(from.get(i).x() - start.x(), start.y() - from.get(i).y());
      sin += arm.cross(to.get(i).minus(end));
      cos += arm.dot(to.get(i).minus(end));
    }
    FlatReflection turned = new FlatReflection(Math.atan2(sin, cos), new Vec2(0, 0));
    return new FlatReflection(turned.turn, end.minus(turned.apply(start)));
  }

  public Vec2 apply(Vec2 point) {
    return direction(point).plus(shift);
  }

  /** The image of a direction. Taken twice, it is the direction again. */
  public Vec2 direction(Vec2 way) {
    return new Vec2(way.x(), -way.y()).turned(turn);
  }
}
