package org.planish.sheetmetal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;

/**
 * Moves the edges of a blank to where the measured points end. A mesh that was made from a cloud,
 * or a face that stops short of a rounded rim, shows only roughly where that is.
 */
final class CloudEdges {
  /** The outermost point is taken from each stretch of so many point spacings. */
  private static final double STRETCH = 5;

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

  /** The same line or arc, on the edge of the points. */
  EdgeRun settled(EdgeRun rough, boolean closed) {
    EdgeRun run = rough;
    List<Vec2> near = near(rough, closed);
    double length =
        closed ? 2 * Math.PI * Math.abs(rough.radius()) : place(rough, rough.end()) - 2 * band;
    int stretches = (int) Math.max(rough.isLine() ? 3 : 6, length / (STRETCH * spacing));
    for (int round = 0; round < 3 && length > 0; round++) {
      EdgeRun last = run;
      Map<Integer, Vec2> outermost = new TreeMap<>();
      for (Vec2 point : near) {
        int stretch = (int) ((place(rough, point) - (closed ? 0 : band)) / length * stretches);
        outermost.merge(
            stretch, point, (one, other) -> last.beyond(one) > last.beyond(other) ? one : other);
      }
      if (outermost.size() < 0.7 * stretches) {
        return rough;
      }
      List<Vec2> points = List.copyOf(outermost.values());
      run = rough.isLine() ? EdgeRun.line(points, rough.joint()) : EdgeRun.arc(points);
    }
    if (run.radius() * rough.radius() < 0 || length <= 0) {
      return rough;
    }
    EdgeRun last = run;
    double[] depths = near.stream().mapToDouble(point -> -last.beyond(point)).sorted().toArray();
    run = run.inset(edgeDepth(depths, length));
    return new EdgeRun(
        rough.points().stream().map(run::foot).toList(),
        run.anchor(),
        run.direction(),
        run.radius(),
        rough.joint());
  }

  /**
   * A rim, or a row of a grid, crowds points on the edge itself. Scattered points only thin out,
   * and their count says how far they would reach at full density.
   */
  private double edgeDepth(double[] depths, double length) {
    double perDepth = length / (spacing * spacing);
    double first = depths[Math.min(2, depths.length - 1)];
    double row = 4 * noise + spacing / 20;
    int onEdge = (int) DoubleStream.of(depths).filter(depth -> depth < first + row).count();
    int behind =
        (int) DoubleStream.of(depths).filter(depth -> depth < first + 2 * row).count() - onEdge;
    if (onEdge > 2 * behind + 3) {
      return depths[onEdge / 2];
    }
    int rank = (int) Math.min(depths.length - 1, perDepth * Math.max(2 * noise, spacing / 6));
    return depths[rank] - (rank + 1) / perDepth;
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
