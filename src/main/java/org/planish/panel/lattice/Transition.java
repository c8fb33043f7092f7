package org.planish.panel.lattice;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.planish.geometry.Vec2;

/**
 * How the lattice coordinates of one vertex read in those of another: turned by quarters, and
 * shifted by whole cells. Points of the plane are complex numbers.
 *
 * @param shift a sum of unknown lattice points, as the factor on each
 */
record Transition(int turns, SortedMap<Integer, Vec2> shift) {
  static final Transition NONE = new Transition(0, new TreeMap<>());

  /** A point after quarter turns, without rounding. */
  static Vec2 turned(Vec2 point, int quarters) {
    Vec2 half = (quarters & 2) == 0 ? point : point.times(-1);
    return (quarters & 1) == 0 ? half : new Vec2(-half.y(), half.x());
  }

  static Vec2 product(Vec2 a, Vec2 b) {
    return b.times(a.x()).plus(turned(b, 1).times(a.y()));
  }

  /** The turn about an unknown lattice point. */
  static Transition about(int unknown, int turns) {
    Vec2 one = new Vec2(1, 0);
    return new Transition(turns, new TreeMap<>(Map.of(unknown, one.minus(turned(one, turns)))));
  }

  /** This for a vertex that lies one transition farther on. */
  Transition then(Transition next) {
    SortedMap<Integer, Vec2> sum = new TreeMap<>(shift);
    next.shift.forEach((unknown, factor) -> sum.merge(unknown, turned(factor, turns), Vec2::plus));
    sum.values().removeIf(factor -> factor.length() == 0);
    return new Transition((turns + next.turns) & 3, sum);
  }

  Transition back() {
    SortedMap<Integer, Vec2> undone = new TreeMap<>();
    shift.forEach((unknown, factor) -> undone.put(unknown, turned(factor, 2 - turns)));
    return new Transition(-turns & 3, undone);
  }

  /** The image of a point, once the lattice points are known. */
  Vec2 of(Vec2 point, IntFunction<Vec2> known) {
    Vec2 image = turned(point, turns);
    for (Map.Entry<Integer, Vec2> term : shift.entrySet()) {
      image = image.plus(product(term.getValue(), known.apply(term.getKey())));
    }
    return image;
  }
}
