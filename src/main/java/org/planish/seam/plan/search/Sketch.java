package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.seam.plan.search.Stroke.Form;
import org.planish.seam.plan.search.Walk.Crossing;
import org.planish.seam.plan.search.Walk.Stop;

/**
 * Strokes and their images, laid on the surface in order. A stroke that finds no ends is left out.
 */
final class Sketch {
  /** No seam between two junctions is shorter than this share of the size. */
  static final double SHORTEST = 0.06;

  /**
   * A line counts double from this twist on, in radians over the size. Lines of curvature have
   * none.
   */
  private static final double TWIST = 6;

  /**
   * A line counts half where the surface curves across it by so much more than along it, likewise.
   */
  private static final double RIDGE = 12;

  /** No line turns by more than this from one step to the next, in radians. */
  private static final double KINK = 0.8;

  /** Beyond this share of the size, a dart counts so many times more: it should be a seam. */
  private static final double OVERLONG = 6;

  private static final double LONG_DART = 0.65;

  /** The share of the size that a line counts more for each radian that it turns in the surface. */
  private static final double BEND = 0.12;

  /** How a line ends: on what, and the direction of that. */
  record End(Stop stop, Vec3 point, Vec3 wall) {}

  /** A line as it runs. */
  record Run(List<Vec3> points, List<Crossing> crossings, int firstTriangle, End first, End last) {
    boolean isRing() {
      return last.stop() == Stop.RING;
    }
  }

  /** A stroke, its run up to the mirror, and the whole lines that it gives. */
  record Laid(Stroke stroke, Run half, List<Run> lines) {}

  final PlanSurface surface;
  final Optional<Mirror> mirror;
  final List<Laid> laid = new ArrayList<>();

  /** The half-edges that are crossed, both ways. */
  final BitSet crossed = new BitSet();

  private final @Nullable Sketch earlier;

  /** For each triangle, a line that passes through it. */
  private final @Nullable SpaceCurve[] owners;

  private final BitSet beside = new BitSet();
  private final List<End> junctions = new ArrayList<>();
  private final Set<SpaceCurve> darts = new HashSet<>();
  private double length;

  /** A blank sketch. */
  Sketch(PlanSurface surface, Optional<Mirror> mirror) {
    this.surface = surface;
    this.mirror = mirror;
    earlier = null;
    owners = new SpaceCurve[surface.mesh().triangleCount()];
    surface.nodes().forEach(node -> junctions.add(new End(Stop.BORDER, node, Vec3.ZERO)));
  }

  private Sketch(Sketch earlier) {
    this.earlier = earlier;
    surface = earlier.surface;
    mirror = earlier.mirror;
    owners = earlier.owners.clone();
    length = earlier.length;
    laid.addAll(earlier.laid);
    crossed.or(earlier.crossed);
    beside.or(earlier.beside);
    junctions.addAll(earlier.junctions);
    darts.addAll(earlier.darts);
  }

  /** This sketch and one more stroke; or this very sketch, if the stroke cannot be laid. */
  Sketch with(Stroke stroke) {
    Sketch more = new Sketch(this);
    return more.add(stroke) ? more : this;
  }

  /** The sketch of its first so many strokes. */
  Sketch first(int count) {
    return count == laid.size() ? this : Objects.requireNonNull(earlier).first(count);
  }

  /** This sketch with one stroke replaced by any number of others. */
  Sketch replacing(int index, Stroke... others) {
    Sketch sketch = first(index);
    for (Stroke stroke :
        Stream.concat(Stream.of(others), laid.stream().skip(index + 1L).map(Laid::stroke))
            .toList()) {
      sketch = sketch.with(stroke);
    }
    return sketch;
  }

  /** The length of all lines over the size, with what twist and crowding add. */
  double length() {
    return length / surface.size();
  }

  /** Whether the ends of two strokes meet at a point. */
  boolean isShared(Vec3 point) {
    return laid.stream()
                .filter(
                    one ->
                        Stream.of(one.half().first(), one.half().last())
                            .anyMatch(
                                end -> end.point().distance(point) < surface.stepNear(point) / 2))
                .count()
            > 1
        || surface.nodes().contains(point);
  }

  /** The stroke along a plane through a point, if it has two ends or closes. */
  Optional<Stroke> section(Vec3 point, Vec3 normal, boolean central) {
    Walk ahead = walk(point, !central).section(normal);
    Walk back =
        ahead.stop == Stop.RING
            ? walk(point, false)
            : walk(point, !central).section(normal.times(-1));
    return Optional.of(
            new Stroke(
                joined(back.points, ahead.points),
                ahead.stop == Stop.RING ? Form.RING : Form.SEAM,
                central))
        .filter(stroke -> ahead.stop != Stop.LOST && back.stop != Stop.LOST);
  }

  private Walk walk(Vec3 start, boolean half) {
    return new Walk(
        surface, start, triangle -> owners[triangle] != null, mirror.filter(plane -> half));
  }

  private boolean add(Stroke stroke) {
    Run half = run(stroke, !stroke.central());
    if (half == null) {
      return false;
    }
    Form form =
        half.isRing() ? Form.RING : half.last().stop() == Stop.NOTHING ? Form.DART : Form.SEAM;
    Stroke found = new Stroke(half.points(), form, stroke.central());
    boolean single = mirror.isEmpty() || stroke.central();
    List<Run> lines = new ArrayList<>();
    for (Stroke whole : single ? List.of(found) : withImage(found, half)) {
      Run line = single ? half : run(whole, false);
      if (line == null || !take(line)) {
        return false;
      }
      lines.add(line);
    }
    laid.add(new Laid(found, half, lines));
    return !lines.isEmpty();
  }

  private List<Stroke> withImage(Stroke stroke, Run half) {
    boolean first = half.first().stop() == Stop.MIRROR;
    boolean last = half.last().stop() == Stop.MIRROR;
    List<Vec3> points = last ? reversed(stroke.points()) : stroke.points();
    List<Vec3> image = points.stream().map(mirror.orElseThrow()::image).toList();
    if (!first && !last) {
      return List.of(stroke, stroke.along(image));
    }
    return stroke.form() == Form.DART
        ? List.of()
        : List.of(new Stroke(joined(image, points), first && last ? Form.RING : Form.SEAM, false));
  }

  private @Nullable Run run(Stroke stroke, boolean half) {
    List<Vec3> points = stroke.points();
    int middle = points.size() / 2;
    List<Vec3> onward = new ArrayList<>(points.subList(middle + 1, points.size()));
    List<Vec3> backward = new ArrayList<>(points.subList(0, middle));
    if (stroke.form() == Form.RING) {
      onward.addAll(points.subList(1, Math.min(points.size(), middle + 2)));
      backward = onward.subList(0, Math.max(0, onward.size() - 2));
    }
    Walk ahead = walk(points.get(middle), half).follow(onward, stroke.form() == Form.DART);
    Walk back = walk(points.get(middle), half);
    if (ahead.stop != Stop.RING) {
      back.follow(reversed(backward), false);
    }
    if (Stream.of(ahead, back)
            .anyMatch(
                walk ->
                    walk.stop == Stop.LOST
                        || (walk.stop == Stop.STROKE && darts.contains(owners[walk.triangle])))
        || back.stop == Stop.RING) {
      return null;
    }
    End first = end(back);
    End last = end(ahead);
    SpaceCurve curve = SpaceCurve.through(joined(back.points, ahead.points));
    return curve.length() < shortest(ahead.firstTriangle)
        ? null
        : new Run(
            surface.resampled(curve, 1),
            Stream.concat(reversed(back.crossings).stream(), ahead.crossings.stream()).toList(),
            ahead.firstTriangle,
            first,
            last);
  }

  private double shortest(int triangle) {
    return SHORTEST * surface.size() * surface.step(triangle) / surface.step();
  }

  /** Ends a walk on what it met, or on a junction there if it would leave a stub beside that. */
  private End end(Walk walk) {
    List<Vec3> points = walk.points;
    Vec3 at = points.get(points.size() - 1);
    SpaceCurve host = walk.stop == Stop.STROKE ? owners[walk.triangle] : null;
    Vec3 wall = walk.wall;
    double step = surface.step(walk.triangle);
    if (walk.stop == Stop.RING) {
      while (points.size() > 3 && points.get(points.size() - 1).distance(points.get(0)) < step) {
        points.remove(points.size() - 1);
      }
      points.add(points.get(0));
    } else if (host != null) {
      SpaceCurve.Foot foot = host.nearestBetween(at, 0, host.length());
      Vec3 heading = at.minus(points.get(Math.max(0, points.size() - 3))).unit();
      double cosine = Math.max(0.5, foot.point().minus(at).unit().dot(heading));
      foot =
          host.nearestBetween(at.plus(heading.times(foot.distance() / cosine)), 0, host.length());
      points.add(foot.point());
      wall = host.heading(foot.along(), step);
    }
    Vec3 end = points.get(points.size() - 1);
    Vec3 move =
        junctions.stream()
            .filter(other -> other.point().distance(end) < shortest(walk.triangle))
            .filter(
                other ->
                    host == null
                        ? walk.stop == Stop.BORDER && other.stop() == Stop.BORDER
                        : host.nearestBetween(other.point(), 0, host.length()).distance()
                            < step / 3)
            .map(other -> other.point().minus(end))
            .min(Comparator.comparingDouble(Vec3::length))
            .orElse(Vec3.ZERO);
    double reach = 1e-9 + Math.min(points.get(0).distance(end), 4 * move.length());
    points.replaceAll(
        point -> point.plus(move.times(Math.max(0, 1 - point.distance(end) / reach))));
    return new End(walk.stop, end.plus(move), wall);
  }

  /** Enters a line, unless it would leave a sliver or a neck, or has a kink. */
  private boolean take(Run line) {
    MeshTopology topology = surface.topology();
    SpaceCurve curve = SpaceCurve.through(line.points());
    List<End> ends =
        line.isRing()
            ? List.of()
            : Stream.of(line.first(), line.last())
                .filter(end -> end.stop() != Stop.NOTHING)
                .toList();

    BitSet own = new BitSet();
    owners[line.firstTriangle()] = curve;
    for (Crossing crossing : line.crossings()) {
      int edge = crossing.halfEdge();
      int near = crossing.share() < 0.5 ? topology.from(edge) : topology.to(edge);
      double joining = Math.min(3 * surface.step(edge / 3), 0.45 * curve.length());
      boolean free =
          ends.stream().allMatch(end -> end.point().distance(crossing.point()) > joining);
      if (surface.isAvoided(near) || (free && (beside.get(near) || surface.onBorder(near)))) {
        return false;
      }
      own.set(topology.from(edge));
      own.set(topology.to(edge));
      crossed.set(edge);
      crossed.set(topology.isBorder(edge) ? edge : topology.opposite(edge));
      owners[edge / 3] = Objects.requireNonNullElse(owners[edge / 3], curve);
    }
    beside.or(own);
    junctions.addAll(ends);
    length += weighedLength(line.points());
    if (line.last().stop() == Stop.NOTHING) {
      darts.add(curve);
      length +=
          curve.length() / 4 + OVERLONG * Math.max(0, curve.length() - LONG_DART * surface.size());
    }
    return Double.isFinite(length);
  }

  /** A line's length, less along ridges and valleys, and more where it twists, bends or wavers. */
  private double weighedLength(List<Vec3> points) {
    Vec3[] normals = points.stream().map(surface::normalNear).toArray(Vec3[]::new);
    double size = surface.size();
    double sum = 0;
    double turned = 0;
    double turning = 0;
    for (int k = 0; k < points.size(); k++) {
      int before = Math.max(0, k - 1);
      int after = Math.min(points.size() - 1, k + 1);
      Vec3 chord = points.get(after).minus(points.get(before));
      Vec3 left = normals[k].cross(chord).unit();
      Vec3 tilt =
          normals[after].minus(normals[before]).times(size / (chord.length() + Double.MIN_NORMAL));
      Vec3 aside = left.times(chord.length() / 4);
      double across =
          surface
                  .normalNear(points.get(k).plus(aside))
                  .minus(surface.normalNear(points.get(k).minus(aside)))
                  .length()
              * size
              / (2 * aside.length() + Double.MIN_NORMAL);
      double ridge = Math.max(0, Math.min(1, (across - tilt.length()) / RIDGE));
      double bend =
          before == k || after == k
              ? 0
              : points
                  .get(after)
                  .minus(points.get(k))
                  .unit()
                  .minus(points.get(k).minus(points.get(before)).unit())
                  .dot(left);
      double turn = bend * (1 - ridge);
      sum +=
          chord.length()
              / 2
              * (1 - ridge / 2)
              * (1 + Math.min(1, Math.abs(tilt.dot(left)) / TWIST));
      turned += turn;
      sum += Math.abs(bend) > KINK ? Double.POSITIVE_INFINITY : 0;
      turning += Math.abs(turn);
    }
    return sum + BEND * size * (2 * turning - Math.abs(turned));
  }

  /** Two lists that start at one point, as one that passes through it. */
  private static List<Vec3> joined(List<Vec3> back, List<Vec3> ahead) {
    return Stream.concat(reversed(back).stream(), ahead.stream().skip(1)).toList();
  }

  static <T> List<T> reversed(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }
}
