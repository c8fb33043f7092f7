package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;
import org.planish.seam.plan.search.Stroke.Stop;

/**
 * The changes in and round one piece that are worth trying. They are rough; sliding then fits them.
 */
final class Candidates {
  private static final int SEEDS = 9;

  private final Trial trial;
  private final PlanSurface surface;
  private final int piece;
  private final boolean darts;
  private final Random random;

  /** A sketch with one more line, and how much relief that promises for its cost. */
  record Addition(Sketch sketch, double promise) {}

  Candidates(Trial trial, int piece, boolean darts, Random random) {
    this.piece = piece;
    this.trial = trial;
    this.darts = darts;
    this.random = random;
    surface = trial.sketch().surface;
  }

  /** An index, drawn by its weight. */
  static int drawn(double[] weights, Random random) {
    double left = random.nextDouble() * DoubleStream.of(weights).sum();
    int index = 0;
    while (index < weights.length - 1 && (left -= weights[index]) >= 0) {
      index++;
    }
    return index;
  }

  /** Lines in the piece: along its lines of curvature, in planes, and in the mirror. */
  List<Addition> additions() {
    double[] stress = trial.plate().stress();
    double[] needs = new double[stress.length];
    double[] spread = new double[stress.length];
    double[] ridges = new double[stress.length];
    for (int v = 0; v < needs.length; v++) {
      if (trial.pieces().of()[v] == piece) {
        needs[v] = Math.abs(stress[v]) * Math.sqrt(trial.plate().effort()[v] * surface.area(v));
        spread[v] =
            surface.area(v) * (trial.pieces().unopened()[piece] > 0 ? 1 : Math.abs(stress[v]));
        ridges[v] = spread[v] * Math.pow(Math.min(surface.sharpness(v), 0.5 / surface.step(v)), 3);
      }
    }
    List<Addition> additions = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      int vertex = drawn(seed % 3 == 0 ? spread : seed % 3 == 1 ? ridges : needs, random);
      Vec3 normal = surface.normal(vertex);
      Vec3 main = surface.bend(vertex).curvature(normal).mainDirection();
      Vec3 any = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      for (Walk walk :
          List.of(
              new Walk(main, true),
              new Walk(normal.cross(main), true),
              new Walk(main.plus(normal.times(random.nextGaussian() / 2)), false),
              new Walk(any.minus(normal.times(any.dot(normal) / 2)), false))) {
        add(additions, walk.through(trial.sketch().copy(), vertex), vertex);
      }
    }
    for (Stroke run : ChainTracer.inMirror(trial.sketch(), false)) {
      int[] vertices = run.points().stream().mapToInt(CutPoint::left).toArray();
      if (trial.pieces().of()[vertices[0]] == piece) {
        add(
            additions,
            run.points(),
            vertices[drawn(IntStream.of(vertices).mapToDouble(v -> needs[v]).toArray(), random)]);
      }
    }
    return additions;
  }

  /** Adds a line; and a dart along it that runs a little past its seed, where that is on a dome. */
  private void add(List<Addition> additions, List<CutPoint> line, int seed) {
    if (line.isEmpty()) {
      return;
    }
    additions.add(with(line));
    if (darts && trial.plate().stress()[seed] > 0) {
      List<CutPoint> way = random.nextBoolean() ? line : CutPoint.reversed(line);
      int at = 0;
      while (at < way.size() && way.get(at).left() != seed && way.get(at).right() != seed) {
        at++;
      }
      at += (int) ((way.size() - at) * 0.5 * random.nextDouble());
      if (at > 2 && at + 3 < way.size()) {
        additions.add(with(way.subList(0, at + 1)));
      }
    }
  }

  private Addition with(List<CutPoint> line) {
    Sketch sketch = trial.sketch().copy();
    double relief = 0;

    for (int k = 0; k < line.size(); k++) {
      sketch.add(line.get(k));
      double stride = line.get(k).point().distance(line.get(Math.max(0, k - 1)).point());
      relief += stride * Math.abs(line.get(k).of(trial.plate().stress()));
    }
    Stroke.End none = Stroke.End.loose(Stop.TIP, line.get(0).point());
    double cost =
        surface.size() / 4
            + new Rod(
                    surface,
                    new Stroke(
                        line, none, Stroke.End.loose(Stop.TIP, line.get(line.size() - 1).point())))
                .cost();
    return new Addition(sketch, relief / cost * (1 + random.nextDouble()));
  }

  /**
   * The sketch without a line, or without a chain of one. Of so many, it takes the least useful.
   */
  Sketch lessened(int among) {
    List<Stroke> lines =
        beside(
            random.nextBoolean()
                ? trial.network().chains()
                : trial.network().rods().stream().map(rod -> rod.stroke).toList());
    if (lines.isEmpty()) {
      return trial.sketch();
    }
    Stroke line =
        Stream.generate(() -> lines.get(random.nextInt(lines.size())))
            .limit(among)
            .min(Comparator.comparingDouble(this::use))
            .orElseThrow();
    Sketch sketch = trial.sketch().copy();
    line.points().forEach(sketch::remove);
    // What crosses the line stays whole.
    trial.network().chains().stream()
        .filter(chain -> chain.isLink(surface))
        .forEach(link -> link.points().forEach(sketch::add));
    Set<Vec3> tips =
        tips(trial.network().chains()).map(Candidates::tip).collect(Collectors.toSet());
    tips(ChainTracer.across(sketch))
        .filter(dart -> !tips.contains(tip(dart)))
        .forEach(
            dart ->
                carryOn(
                    sketch, dart, !darts || random.nextInt(3) > 0 ? Double.POSITIVE_INFINITY : 0));
    return sketch;
  }

  /** The sketch with a seam opened to a dart, or with a dart made shorter or longer. */
  Sketch darted() {
    Sketch sketch = trial.sketch().copy();
    List<Stroke> chains = beside(trial.network().chains());
    List<Stroke> old = tips(chains).toList();
    Stroke chain = chains.get(random.nextInt(chains.size()));
    chain = random.nextBoolean() ? chain : chain.reversed();
    if (!old.isEmpty() && random.nextBoolean()) {
      chain = old.get(random.nextInt(old.size()));
    }
    chain = chain.first().stop() == Stop.TIP ? chain.reversed() : chain;
    List<CutPoint> points = chain.points();
    int kept = Math.max(1, (int) (points.size() * (0.4 + 0.5 * random.nextDouble())));
    points.subList(kept, points.size()).forEach(sketch::remove);
    if (chain.tips() > 0 && !chain.isCentral()) {
      double length = chain.first().point().distance(chain.last().point());
      Stroke stump = new Stroke(points.subList(0, kept), chain.first(), chain.last());
      carryOn(sketch, stump, length * random.nextDouble() * (random.nextInt(4) == 0 ? 1e3 : 1));
    }
    return sketch;
  }

  private List<Stroke> beside(List<Stroke> lines) {
    int[] pieceOf = trial.pieces().of();
    return lines.stream()
        .filter(
            line ->
                line.points().stream()
                    .anyMatch(p -> pieceOf[p.left()] == piece || pieceOf[p.right()] == piece))
        .toList();
  }

  /** How far the sheet opens along a line, for its length. */
  private double use(Stroke line) {
    double opening =
        line.points().stream().mapToDouble(p -> Math.abs(trial.plate().reaction(p))).sum();
    return opening / (line.steps(surface) + 5);
  }

  /** The darts among some chains, each turned to end at its tip. */
  private static Stream<Stroke> tips(List<Stroke> chains) {
    return chains.stream()
        .flatMap(chain -> Stream.of(chain, chain.reversed()))
        .filter(chain -> chain.last().stop() == Stop.TIP);
  }

  private static Vec3 tip(Stroke dart) {
    return dart.last().point();
  }

  private void carryOn(Sketch sketch, Stroke dart, double most) {
    List<CutPoint> points = dart.points();
    CutPoint last = points.get(points.size() - 1);
    Vec3 back = points.size() > 5 ? points.get(points.size() - 6).point() : dart.first().point();
    Vec3 left = last.normal().cross(last.point().minus(back));
    if (sketch.crosses(last.edge())) {
      new Walk(left.plus(left.cross(last.normal()).times(random.nextGaussian() / 8)), true)
          .from(sketch, last, most);
    }
  }
}
