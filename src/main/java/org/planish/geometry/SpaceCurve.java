package org.planish.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A polyline in space, measured by its length. A ring repeats its first point at the end. */
public final class SpaceCurve {
  private final List<Vec3> points;
  private final double[] along;
  private final Box bounds;
  private @Nullable KdTree tree;

  /** A place on a curve, and its distance from the point that was asked for. */
  public record Foot(double along, Vec3 point, double distance) {}

  private SpaceCurve(List<Vec3> points) {
    this.points = List.copyOf(points);
    along = new double[points.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + points.get(i).distance(points.get(i - 1));
    }
    bounds = Box.around(coordinates());
  }

  /** The curve through two or more points. */
  public static SpaceCurve through(List<Vec3> points) {
    return new SpaceCurve(points);
  }

  /** The curve through the points and back to the first. */
  public static SpaceCurve ring(List<Vec3> points) {
    return new SpaceCurve(Stream.concat(points.stream(), Stream.of(points.get(0))).toList());
  }

  public List<Vec3> points() {
    return points;
  }

  /** The x, y and z of each point. */
  public double[] coordinates() {
    double[] xyz = new double[3 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      points.get(i).store(xyz, i);
    }
    return xyz;
  }

  public double length() {
    return along[along.length - 1];
  }

  /** How far along the curve one of its points lies. */
  public double along(int point) {
    return along[point];
  }

  public Vec3 start() {
    return points.get(0);
  }

  public Vec3 end() {
    return points.get(points.size() - 1);
  }

  public boolean isRing() {
    return start().equals(end());
  }

  /** The point so far along; beyond an end, that end. */
  public Vec3 at(double distance) {
    int segment = segment(distance);
    double span = along[segment + 1] - along[segment];
    double share = span > 0 ? (distance - along[segment]) / span : 0;
    if (share <= 0 || share >= 1) {
      return points.get(share <= 0 ? segment : segment + 1);
    }
    return points.get(segment).times(1 - share).plus(points.get(segment + 1).times(share));
  }

  /** The unit direction of the chord that reaches so far to each side of a place. */
  public Vec3 heading(double distance, double reach) {
    return at(distance + reach).minus(at(distance - reach)).unit();
  }

  public SpaceCurve reversed() {
    List<Vec3> backwards = new ArrayList<>(points);
    Collections.reverse(backwards);
    return new SpaceCurve(backwards);
  }

  /** The part between two places, the nearer first. */
  public SpaceCurve between(double from, double to) {
    List<Vec3> part = new ArrayList<>(List.of(at(from)));
    for (int i = segment(from) + 1; i < along.length - 1 && along[i] < to; i++) {
      part.add(points.get(i));
    }
    part.add(at(to));
    return new SpaceCurve(part);
  }

  /** Evenly spread points of this curve, its ends among them, at most the step apart. */
  public SpaceCurve resampled(double step) {
    int parts = Math.max(2, (int) Math.ceil(length() / step));
    return new SpaceCurve(
        IntStream.rangeClosed(0, parts)
            .mapToObj(k -> k == parts ? end() : at(length() * k / parts))
            .toList());
  }

  /** The same curve, with more points wherever two are over the step apart. */
  public SpaceCurve divided(double step) {
    List<Vec3> finer = new ArrayList<>(List.of(start()));
    for (int i = 1; i < along.length; i++) {
      int parts = (int) Math.ceil((along[i] - along[i - 1]) / step);
      for (int k = 1; k < parts; k++) {
        finer.add(at(along[i - 1] + (along[i] - along[i - 1]) * k / parts));
      }
      finer.add(points.get(i));
    }
    return new SpaceCurve(finer);
  }

  /** The nearest place, if it is within reach. Exact only on a curve of short, even segments. */
  public Optional<Foot> nearestWithin(Vec3 point, double reach) {
    Vec3 off = point.minus(bounds.centre());
    Vec3 half = bounds.size().times(0.5);
    if (Math.abs(off.x()) > half.x() + reach
        || Math.abs(off.y()) > half.y() + reach
        || Math.abs(off.z()) > half.z() + reach) {
      return Optional.empty();
    }
    int i = tree().nearest(point);
    Foot foot = nearestAmong(point, Math.max(0, i - 2), Math.min(along.length - 2, i + 1));
    if (isRing() && (i == 0 || i == along.length - 1)) {
      int other = i == 0 ? along.length - 2 : 0;
      Foot beyond = nearestAmong(point, other, other);
      foot = beyond.distance() < foot.distance() ? beyond : foot;
    }
    return foot.distance() <= reach ? Optional.of(foot) : Optional.empty();
  }

  /** The nearest place on the segments that reach between two places. */
  public Foot nearestBetween(Vec3 point, double from, double to) {
    return nearestAmong(point, segment(from), segment(to));
  }

  /** How far from its start to its end a segment comes nearest to a point, as a share. */
  public static double shareOnSegment(Vec3 point, Vec3 start, Vec3 end) {
    Vec3 step = end.minus(start);
    double squared = step.dot(step);
    return squared > 0 ? Math.max(0, Math.min(1, point.minus(start).dot(step) / squared)) : 0;
  }

  /** The point of a segment that is nearest to another. */
  public static Vec3 onSegment(Vec3 point, Vec3 start, Vec3 end) {
    return start.plus(end.minus(start).times(shareOnSegment(point, start, end)));
  }

  private Foot nearestAmong(Vec3 point, int firstSegment, int lastSegment) {
    Foot best = new Foot(0, start(), Double.POSITIVE_INFINITY);
    for (int i = firstSegment; i <= lastSegment; i++) {
      Vec3 foot = onSegment(point, points.get(i), points.get(i + 1));
      if (foot.distance(point) < best.distance()) {
        best = new Foot(along[i] + foot.distance(points.get(i)), foot, foot.distance(point));
      }
    }
    return best;
  }

  private synchronized KdTree tree() {
    tree = Objects.requireNonNullElseGet(tree, () -> KdTree.of(coordinates()));
    return tree;
  }

  /** The index of the point that starts the segment at a place. */
  public int segment(double distance) {
    int found = Arrays.binarySearch(along, distance);
    return Math.max(0, Math.min(along.length - 2, found < 0 ? -found - 2 : found));
  }
}
