package org.planish.export.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.planish.geometry.Vec3;

/**
 * A cubic B-spline curve with double inner knots, made of Hermite arcs that follow another curve. A
 * curve among a surface's parameters has a z of zero.
 */
final class CubicPath {
  /** Bounds the arcs of a curve that rounding errors keep from ever being followed. */
  private static final int DEEPEST_SPLIT = 12;

  private static final double[] PROBES = {0.5, 0.2, 0.8};

  private final List<Node> nodes = new ArrayList<>();
  private final Source source;

  private record Node(double t, Vec3 point, Vec3 velocity) {}

  /**
   * A curve to follow. It must go on a little beyond its ends.
   *
   * @param breaks its first and last parameter, and those between where it may bend abruptly
   * @param distance between two of its points, in mm
   */
  record Source(
      DoubleFunction<Vec3> point,
      double[] breaks,
      ToDoubleBiFunction<Vec3, Vec3> distance,
      double tolerance) {}

  CubicPath(Source source) {
    this.source = source;
    nodes.add(node(source.breaks()[0]));
    extend(node(source.breaks()[source.breaks().length - 1]), 0);
  }

  /** The distinct knots. The outer two count four times, and the others twice. */
  double[] breaks() {
    return nodes.stream().mapToDouble(Node::t).toArray();
  }

  List<Vec3> controlPoints() {
    List<Vec3> points = new ArrayList<>(List.of(start()));
    for (int i = 1; i < nodes.size(); i++) {
      Node from = nodes.get(i - 1);
      Node to = nodes.get(i);
      double third = (to.t() - from.t()) / 3;
      points.add(from.point().plus(from.velocity().times(third)));
      points.add(to.point().minus(to.velocity().times(third)));
    }
    points.add(end());
    return points;
  }

  Vec3 start() {
    return nodes.get(0).point();
  }

  Vec3 end() {
    return nodes.get(nodes.size() - 1).point();
  }

  boolean isStraight() {
    Vec3 heading = end().minus(start()).unit();
    return nodes.size() == 2
        && controlPoints().stream()
            .allMatch(point -> point.minus(start()).cross(heading).length() < source.tolerance());
  }

  Vec3 at(double t) {
    int low = 0;
    int high = nodes.size() - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (nodes.get(middle).t() <= t) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return arc(nodes.get(low), nodes.get(high), t);
  }

  private Node node(double t) {
    double[] breaks = source.breaks();
    double step = 1e-5 * (breaks[breaks.length - 1] - breaks[0]);
    Vec3 change = source.point().apply(t + step).minus(source.point().apply(t - step));
    return new Node(t, source.point().apply(t), change.times(0.5 / step));
  }

  private void extend(Node to, int depth) {
    Node from = nodes.get(nodes.size() - 1);
    double[] breaks = source.breaks();
    int first = Math.abs(Arrays.binarySearch(breaks, from.t()) + 1);
    int after = Arrays.binarySearch(breaks, to.t());
    after = after < 0 ? -after - 1 : after;
    boolean close = true;
    for (int i = 0; close && i < PROBES.length; i++) {
      close = follows(from, to, from.t() + PROBES[i] * (to.t() - from.t()));
    }
    for (int i = first; close && i < after; i++) {
      close = follows(from, to, breaks[i]);
    }
    if (close || depth == DEEPEST_SPLIT) {
      nodes.add(to);
    } else {
      extend(
          node(first < after ? breaks[(first + after) >>> 1] : (from.t() + to.t()) / 2), depth + 1);
      extend(to, depth + 1);
    }
  }

  private boolean follows(Node from, Node to, double t) {
    return !(source.distance().applyAsDouble(arc(from, to, t), source.point().apply(t))
        > source.tolerance());
  }

  private static Vec3 arc(Node from, Node to, double t) {
    double span = to.t() - from.t();
    double s = (t - from.t()) / span;
    return from.point()
        .plus(to.point().minus(from.point()).times(s * s * (3 - 2 * s)))
        .plus(from.velocity().times(span * s * (1 - s) * (1 - s)))
        .minus(to.velocity().times(span * s * s * (1 - s)));
  }
}
