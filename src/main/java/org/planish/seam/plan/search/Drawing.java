package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.planish.geometry.MeshTopology;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.planish.geometry.SpaceCurve;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;
import org.planish.seam.plan.search.Stroke.Form;
import org.planish.seam.plan.search.Walk.Crossing;
import org.planish.seam.plan.search.Walk.Stop;

/** Strokes and their images, laid on the surface in order. A stroke that finds no ends is left out. */
final class Drawing {
  /** No seam between two junctions is shorter than this share of the size. */
  static final double SHORTEST = 0.06;

  /** A line counts double from this twist on, in radians over the size. Lines of curvature have none. */
  private static final double TWIST = 6;

  /** A line counts so many times more where it leaves a sliver or a neck. */
  private static final double CROWDING = 6;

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

  private final Map<Integer, SpaceCurve> owners = new HashMap<>();
  private final BitSet beside = new BitSet();
  private final List<End> junctions = new ArrayList<>();
  private double length;

  Drawing(PlanSurface surface, Optional<Mirror> mirror, List<Stroke> strokes) {
    this.surface = surface;
    this.mirror = mirror;
    surface.nodes().forEach(node -> junctions.add(new End(Stop.BORDER, node, Vec3.ZERO)));
    strokes.forEach(this::add);
  }

  /** This drawing and one more stroke. */
  Drawing with(Stroke stroke) {
    Drawing more = new Drawing(surface, mirror, List.of());
    more.laid.addAll(laid);
    more.crossed.or(crossed);
    more.owners.putAll(owners);
    more.beside.or(beside);
    more.junctions.addAll(junctions.subList(surface.nodes().size(), junctions.size()));
    more.length = length;
    more.add(stroke);
    return more;
  }

  /** This drawing with one stroke replaced by any number of others. */
  Drawing replacing(int index, Stroke... others) {
    List<Stroke> strokes = new ArrayList<>(laid.stream().map(Laid::stroke).toList());
    strokes.remove(index);
    strokes.addAll(index, List.of(others));
    return new Drawing(surface, mirror, strokes);
  }

  /** The length of all lines over the size, with what twist and crowding add. */
  double length() {
    return length / surface.size();
  }

  /** Whether the ends of two strokes meet at a point. */
  boolean isShared(Vec3 point) {
    return laid.stream()
            .filter(one -> Stream.of(one.half().first(), one.half().last()).anyMatch(end -> end.point().distance(point) < surface.step() / 2))
            .count()
        > 1 || surface.nodes().contains(point);
  }

  /** The stroke along a plane through a point, if it has two ends or closes. */
  Optional<Stroke> section(Vec3 point, Vec3 normal, boolean central) {
    Walk ahead = walk(point, !central).section(normal);
    Walk back = ahead.stop == Stop.RING ? walk(point, false) : walk(point, !central).section(normal.times(-1));
    return Optional.of(new Stroke(joined(back.points, ahead.points), ahead.stop == Stop.RING ? Form.RING : Form.SEAM, central))
        .filter(stroke -> ahead.stop != Stop.LOST && back.stop != Stop.LOST);
  }

  private Walk walk(Vec3 start, boolean half) {
    return new Walk(surface, start, owners::containsKey, mirror.filter(plane -> half));
  }

  private void add(Stroke stroke) {
    Run half = run(stroke, !stroke.central());
    if (half == null) {
      return;
    }
    Form form = half.isRing() ? Form.RING : half.last().stop() == Stop.NOTHING ? Form.DART : Form.SEAM;
    Stroke found = new Stroke(half.points(), form, stroke.central());
    List<Run> lines = new ArrayList<>();
    for (Stroke whole : mirror.isEmpty() || stroke.central() ? List.of(found) : withImage(found, half)) {
      Run line = mirror.isEmpty() || stroke.central() ? half : run(whole, false);
      if (line != null) {
        lines.add(line);
        take(line);
      }
    }
    if (!lines.isEmpty()) {
      laid.add(new Laid(found, half, lines));
    }
  }

  private List<Stroke> withImage(Stroke stroke, Run half) {
    boolean first = half.first().stop() == Stop.MIRROR;
    boolean last = half.last().stop() == Stop.MIRROR;
    List<Vec3> points = last ? reversed(stroke.points()) : stroke.points();
    List<Vec3> image = points.stream().map(mirror.orElseThrow()::image).toList();
    if (!first && !last) {
      return List.of(stroke, stroke.along(image));
    }
    return stroke.form() == Form.DART ? List.of() : List.of(new Stroke(joined(image, points), first && last ? Form.RING : Form.SEAM, false));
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
    if (ahead.stop == Stop.LOST || back.stop == Stop.LOST || back.stop == Stop.RING) {
      return null;
    }
    End first = end(back);
    End last = end(ahead);
    SpaceCurve curve = SpaceCurve.through(joined(back.points, ahead.points));
    return curve.length() < SHORTEST * surface.size()
        ? null
        : new Run(
            curve.resampled(surface.step()).points(),
            Stream.concat(reversed(back.crossings).stream(), ahead.crossings.stream()).toList(),
            ahead.firstTriangle,
            first,
            last);
  }

  /** Ends a walk on what it met, or on a junction there if it would leave a stub beside that. */
  private End end(Walk walk) {
    List<Vec3> points = walk.points;
    Vec3 at = points.get(points.size() - 1);
    SpaceCurve host = walk.stop == Stop.STROKE ? owners.get(walk.triangle) : null;
    Vec3 wall = walk.wall;
    if (walk.stop == Stop.RING) {
      points.removeIf(point -> points.indexOf(point) > 2 && point.distance(points.get(0)) < surface.step());
      points.add(points.get(0));
    } else if (host != null) {
      SpaceCurve.Foot foot = host.nearestBetween(at, 0, host.length());
      Vec3 heading = at.minus(points.get(Math.max(0, points.size() - 3))).unit();
      double cosine = Math.max(0.5, foot.point().minus(at).unit().dot(heading));
      foot = host.nearestBetween(at.plus(heading.times(foot.distance() / cosine)), 0, host.length());
      points.add(foot.point());
      wall = host.heading(foot.along(), surface.step());
    }
    Vec3 end = points.get(points.size() - 1);
    Vec3 move =
        junctions.stream()
            .filter(other -> other.point().distance(end) < SHORTEST * surface.size() + (host == null ? 0 : surface.step() / 2))
            .filter(other -> host == null ? walk.stop == Stop.BORDER && other.stop() == Stop.BORDER : host.nearestBetween(other.point(), 0, host.length()).distance() < surface.step() / 3)
            .map(other -> other.point().minus(end))
            .min(Comparator.comparingDouble(Vec3::length))
            .orElse(Vec3.ZERO);
    double reach = 1e-9 + Math.min(points.get(0).distance(end), 4 * move.length());
    points.replaceAll(point -> point.plus(move.times(Math.max(0, 1 - point.distance(end) / reach))));
    return new End(walk.stop, end.plus(move), wall);
  }

  private void take(Run line) {
    MeshTopology topology = surface.topology();
    SpaceCurve curve = SpaceCurve.through(line.points());
    List<End> ends = line.isRing() ? List.of() : Stream.of(line.first(), line.last()).filter(end -> end.stop() != Stop.NOTHING).toList();
    BitSet own = new BitSet();
    owners.put(line.firstTriangle(), curve);
    Crossing before = null;
    for (Crossing crossing : line.crossings()) {
      int edge = crossing.halfEdge();
      int[] vertices = {topology.from(edge), topology.to(edge)};
      boolean crowded =
          IntStream.of(vertices).anyMatch(v -> beside.get(v) || surface.onBorder(v))
              && ends.stream().allMatch(end -> end.point().distance(crossing.point()) > 3 * surface.step());
      if (before != null && crowded) {
        length += CROWDING * crossing.point().distance(before.point());
      }
      IntStream.of(vertices).forEach(own::set);
      crossed.set(edge);
      crossed.set(topology.isBorder(edge) ? edge : topology.opposite(edge));
      owners.putIfAbsent(edge / 3, curve);
      before = crossing;
    }
    beside.or(own);
    junctions.addAll(ends);
    length += curve.length() + twisted(line.crossings());
  }

  /** The length over which a line leaves the lines of curvature. */
  private double twisted(List<Crossing> crossings) {
    double sum = 0;
    for (int k = 4; k < crossings.size(); k += 4) {
      Crossing from = crossings.get(k - 4);
      Crossing to = crossings.get(k);
      Vec3 chord = to.point().minus(from.point());
      Vec3 turn = surface.normal(from.halfEdge() / 3, from.point()).cross(surface.normal(to.halfEdge() / 3, to.point()));
      sum += Math.min(chord.length(), Math.abs(turn.dot(chord.unit())) * surface.size() / TWIST);
    }
    return sum;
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
