package org.planish.sheetmetal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;

/**
 * Moves the edges of a blank to where the measured points end. A mesh that was made from a cloud,
 * or a face that stops short of a rounded rim, shows only roughly where that is.
 */
final class CloudEdges {

  /** By chance, the end of an edge is seldom off by the depth that holds so many points. */
  private static final double CLEARLY = 10;

  /** An arc of fewer bands than this has too few points beside it to show its own radius. */
  private static final double SHORTEST_ARC = 12;

  private static final int STATIONS = 24;

  private final double[] flat;
  private final double noise;

  /** How far apart the points are, and how far from a rough edge the true one may be, in mm. */
  private final double spacing;

  private final double band;

  /** Takes the points in the pattern. */
  CloudEdges(List<Vec2> points, Skin skin, int sides) {
    flat = HoleShapes.pairs(points);
    noise = Math.max(skin.noise(), Skin.FINEST);
    double area = skin.mesh().area();
    spacing = Math.sqrt(sides * area / points.size());
    band =
        1.5 * Math.max(spacing, Math.sqrt(area / skin.mesh().vertexCount()))
            + (sides - 1) * skin.thickness() / 3;
  }

  /** How far the rough edges scatter about the true ones. */
  double roughness() {
    return Math.max(noise, band / 4);
  }

  /** Whether a row of points runs all round a hole on a circle, with none inside it. */
  boolean isLinedWithPoints(EdgeRun circle) {
    List<Vec2> near = near(circle, true);
    int sectors = 10;
    double sector = 2 * Math.PI * Math.abs(circle.radius()) / sectors;
    return near.stream().allMatch(point -> circle.beyond(point) < 5 * noise)
        && near.stream()
                .filter(point -> circle.beyond(point) > -3 * noise)
                .map(point -> (int) (place(circle, point) / sector))
                .distinct()
                .count()
            >= sectors;
  }

  /**
   * A run on the edge of the points. A line is bent, and an arc is halved, if its halves lie
   * clearly elsewhere.
   */
  List<EdgeRun> followed(EdgeRun rough) {
    EdgeRun whole = settled(rough, false);
    double half = place(whole, whole.end()) / 2;
    if (half < (whole.isLine() ? 4 : 6) * band) {
      return List.of(whole);
    }
    List<EdgeRun> halves = List.of(whole.part(0, half), whole.part(half, 2 * half));
    List<EdgeRun> found = halves.stream().map(run -> settled(run, false)).toList();
    double doubt = noise + CLEARLY * spacing * spacing / half;
    if (whole.isLine()) {
      double bulge =
          (whole.beyond(found.get(0).end())
                  + whole.beyond(found.get(1).start())
                  - whole.beyond(found.get(0).start())
                  - whole.beyond(found.get(1).end()))
              / 2;
      return Math.abs(bulge) > 1.5 * doubt
          ? followed(EdgeRun.arc(found.stream().flatMap(run -> run.points().stream()).toList()))
          : List.of(whole);
    }
    boolean apart =
        found.stream()
            .flatMap(run -> run.points().stream())
            .anyMatch(point -> Math.abs(whole.beyond(point)) > doubt);
    return apart ? halves.stream().flatMap(run -> followed(run).stream()).toList() : List.of(whole);
  }

  /** The same line or arc, on the edge of the points. */
  EdgeRun settled(EdgeRun rough, boolean closed) {
    List<Vec2> near = near(rough, closed);
    double length =
        closed ? 2 * Math.PI * Math.abs(rough.radius()) : place(rough, rough.end()) - 2 * band;
    if (length < spacing
        || near.size() < 3
        || near.size() < length * band / (spacing * spacing) / 4) {
      return rough;
    }
    EdgeRun likeliest = likeliest(rough, near, closed ? 0 : band, length);
    double[] depths =
        near.stream().mapToDouble(point -> -likeliest.beyond(point)).sorted().toArray();
    EdgeRun run = likeliest.inset(rowDepth(depths).orElse(0));
    return new EdgeRun(
        rough.points().stream().map(run::foot).toList(),
        run.anchor(),
        run.direction(),
        run.radius(),
        rough.joint());
  }

  /**
   * A rim, or a row of a grid, crowds points on the edge itself. Empty where points only thin out.
   */
  private OptionalDouble rowDepth(double[] depths) {
    double first = depths[Math.min(2, depths.length - 1)];
    double row = 4 * noise + spacing / 20;
    int onEdge = (int) DoubleStream.of(depths).filter(depth -> depth < first + row).count();
    int behind =
        (int) DoubleStream.of(depths).filter(depth -> depth < first + 2 * row).count() - onEdge;
    boolean crowded = onEdge > 2 * behind + 3 && onEdge - behind > 3 * Math.sqrt(onEdge + behind);
    return crowded ? OptionalDouble.of(depths[onEdge / 2]) : OptionalDouble.empty();
  }

  /** Moves a run to where scattered points end, over a stretch of the rough one. */
  private EdgeRun likeliest(EdgeRun run, List<Vec2> near, double from, double length) {
    Function<Vec2, double[]> modes =
        point -> {
          Vec2 heading = run.heading(point);
          return run.isLine() || (from > 0 && length < SHORTEST_ARC * band)
              ? new double[] {1, place(run, point) / length}
              : new double[] {1, heading.x(), heading.y()};
        };
    List<Vec2> stations =
        IntStream.range(0, STATIONS)
            .mapToObj(k -> run.at(from + length * (k + 0.5) / STATIONS))
            .toList();
    double[] depths = near.stream().mapToDouble(point -> -run.beyond(point)).toArray();
    double[] outward =
        new LikeliestEdge(
                depths,
                near.stream().map(modes).toArray(double[][]::new),
                stations.stream().map(modes).toList(),
                (1 + DoubleStream.of(depths).filter(depth -> depth > 0 && depth < band).count())
                    / band)
            .outward(band / 3, noise);
    List<Vec2> moved =
        IntStream.range(0, STATIONS)
            .mapToObj(
                k ->
                    stations
                        .get(k)
                        .minus(run.heading(stations.get(k)).turned(Math.PI / 2).times(outward[k])))
            .toList();
    return run.isLine() ? EdgeRun.line(moved, run.joint()) : EdgeRun.arc(moved);
  }

  private List<Vec2> near(EdgeRun run, boolean closed) {
    double end = place(run, run.end());
    return IntStream.range(0, flat.length / 2)
        .mapToObj(i -> Vec2.at(flat, i))
        .filter(point -> Math.abs(run.beyond(point)) < 1.5 * band)
        .filter(point -> closed || (place(run, point) > band && place(run, point) < end - band))
        .toList();
  }

  /** How far along a run a point lies. */
  private static double place(EdgeRun run, Vec2 point) {
    if (run.isLine()) {
      return point.minus(run.start()).dot(run.direction());
    }
    double turn =
        Math.signum(run.radius()) * EdgeRun.sweep(List.of(run.start(), point), run.anchor());
    return Math.abs(run.radius()) * (turn < 0 ? turn + 2 * Math.PI : turn);
  }
}
