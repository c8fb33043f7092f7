package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;
import org.planish.seam.plan.search.Stroke.Form;

/** The cuts that are worth trying: plane sections, which sliding later bends to the shape. */
final class Candidates {
  private static final int SEEDS = 14;

  private Candidates() {}

  /**
   * Sketchs with one more cut in a piece, or with a longer dart there. Most start where it hurts.
   */
  static List<Sketch> in(Trial trial, int piece, boolean darts, Random random) {
    Sketch sketch = trial.sketch();
    PlanSurface surface = sketch.surface;
    int[] vertices =
        IntStream.range(0, trial.loads().length)
            .filter(v -> trial.pieces().of()[v] == piece)
            .toArray();
    double[] sums =
        IntStream.of(vertices)
            .mapToDouble(
                v ->
                    Math.abs(trial.field().stress()[v])
                            * Math.sqrt(trial.field().energies()[v] * surface.area(v))
                        + Double.MIN_NORMAL)
            .toArray();
    Arrays.parallelPrefix(sums, Double::sum);
    List<Stroke> strokes = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      int found =
          Arrays.binarySearch(sums, (seed + random.nextDouble()) / SEEDS * sums[sums.length - 1]);
      int vertex = vertices[Math.min(vertices.length - 1, found < 0 ? -found - 1 : found)];
      List<Stroke> sections =
          sections(sketch, surface.mesh().vertex(vertex), seed % 3 == 0, random);
      strokes.addAll(sections);
      for (Stroke section :
          darts && trial.field().stress()[vertex] > 0 ? sections : List.<Stroke>of()) {
        List<Vec3> points =
            random.nextBoolean() ? section.points() : Sketch.reversed(section.points());
        if (section.form() == Form.SEAM && points.size() > 7) {
          strokes.add(
              new Stroke(
                  points.subList(0, (int) (points.size() * (0.35 + 0.4 * random.nextDouble())) + 1),
                  Form.DART,
                  section.central()));
        }
      }
    }
    List<Sketch> sketches =
        new ArrayList<>(
            strokes.stream()
                .map(sketch::with)
                .filter(more -> more.laid.size() > sketch.laid.size())
                .toList());
    for (int k = 0; k < sketch.laid.size(); k++) {
      Stroke dart = sketch.laid.get(k).stroke();
      List<Vec3> points = new ArrayList<>(dart.points());
      Vec3 tip = points.get(points.size() - 1);
      if (dart.form() == Form.DART && trial.pieces().of()[surface.vertexNear(tip)] == piece) {
        sketches.add(sketch.replacing(k, new Stroke(dart.points(), Form.SEAM, dart.central())));
        points.add(tip.plus(tip.minus(points.get(points.size() - 2)).times(2)));
        sketches.add(sketch.replacing(k, dart.along(points)));
      }
    }
    return sketches.stream().filter(more -> more.laid.size() >= sketch.laid.size()).toList();
  }

  /** Sections through a point: along both lines of curvature, across an axis, and in the mirror. */
  private static List<Stroke> sections(Sketch sketch, Vec3 seed, boolean central, Random random) {
    PlanSurface surface = sketch.surface;
    Vec3 point =
        sketch
            .mirror
            .filter(mirror -> mirror.side(seed) < 0)
            .map(mirror -> mirror.image(seed))
            .orElse(seed);
    Vec3 normal = surface.normalNear(point);
    Vec3 first = principalDirection(surface, point, normal);
    List<Stroke> sections = new ArrayList<>();
    for (Vec3 across : List.of(first, normal.cross(first))) {
      sketch.section(point, across, false).ifPresent(sections::add);
      sketch
          .section(point, across.plus(normal.times(random.nextGaussian())), false)
          .ifPresent(sections::add);
    }
    sketch.section(point, surface.axes().get(random.nextInt(3)), false).ifPresent(sections::add);
    sketch
        .mirror
        .filter(mirror -> central)
        .flatMap(mirror -> inMirror(sketch, mirror, point))
        .ifPresent(sections::add);
    return sections;
  }

  private static Optional<Stroke> inMirror(Sketch sketch, Mirror mirror, Vec3 near) {
    return nearestOnPlane(sketch.surface, mirror, near::distance)
        .flatMap(point -> sketch.section(point, mirror.normal(), true));
  }

  /** An even number of gores round an axis, which must lie in the mirror if there is one. */
  static Sketch gores(Sketch blank, Vec3 axis, int count) {
    PlanSurface surface = blank.surface;
    Vec3 centre =
        blank
            .mirror
            .map(mirror -> surface.centre().plus(mirror.image(surface.centre())).times(0.5))
            .orElse(surface.centre());
    Vec3 side =
        blank
            .mirror
            .map(Mirror::normal)
            .orElse(surface.axes().get(Math.abs(axis.dot(surface.axes().get(1))) < 0.5 ? 1 : 0));
    Vec3 front = side.cross(axis).unit();
    Sketch sketch = blank;
    for (int k = 0; k <= (blank.mirror.isPresent() ? count / 2 : count - 1); k++) {
      Vec3 out =
          front
              .times(Math.cos(2 * Math.PI * k / count))
              .plus(side.times(Math.sin(2 * Math.PI * k / count)));
      Vec3 normal = out.cross(front.cross(side));
      boolean central = blank.mirror.isPresent() && 2 * k % count == 0;
      Sketch before = sketch;
      sketch =
          nearestOnPlane(
                  surface,
                  new Mirror(normal, normal.dot(centre)),
                  point -> -out.dot(point.minus(centre).unit()))
              .flatMap(point -> before.section(point, normal, central))
              .map(before::with)
              .orElse(before);
    }
    return sketch;
  }

  /** Of the points where edges pass through a plane, the one with the least value. */
  private static Optional<Vec3> nearestOnPlane(
      PlanSurface surface, Mirror plane, ToDoubleFunction<Vec3> value) {
    List<Vec3> points = new ArrayList<>();
    for (int edge = 0; edge < surface.topology().halfEdgeCount(); edge++) {
      Vec3 from = surface.mesh().vertex(surface.topology().from(edge));
      Vec3 to = surface.mesh().vertex(surface.topology().to(edge));
      if (plane.side(from) < 0
          && plane.side(to) >= 0
          && !surface.onBorder(surface.topology().from(edge))) {
        points.add(
            from.plus(
                to.minus(from).times(plane.side(from) / (plane.side(from) - plane.side(to)))));
      }
    }
    return points.stream().min(Comparator.comparingDouble(value));
  }

  /** The direction in which the surface curves most, seen over two steps. */
  private static Vec3 principalDirection(PlanSurface surface, Vec3 point, Vec3 normal) {
    Vec3 x =
        surface
            .mesh()
            .corner(surface.closest(point).triangle(), 0)
            .minus(surface.mesh().corner(surface.closest(point).triangle(), 1))
            .cross(normal)
            .unit();
    Vec3 y = normal.cross(x);
    Vec3[] turns =
        Stream.of(x, y)
            .map(way -> way.times(2 * surface.stepNear(point)))
            .map(
                way ->
                    surface.normalNear(point.plus(way)).minus(surface.normalNear(point.minus(way))))
            .toArray(Vec3[]::new);
    double angle =
        Math.atan2(turns[0].dot(y) + turns[1].dot(x), turns[0].dot(x) - turns[1].dot(y)) / 2;
    return x.times(Math.cos(angle)).plus(y.times(Math.sin(angle)));
  }
}
