package org.planish.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;
import org.planish.solve.Residuals;
import org.planish.spline.Curvature;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;

/** What a patch bends more tightly than the least radius, in its samples' principal directions. */
final class PatchBendTerm extends PanelTerm {
  /**
   * Patches bend more between samples: the aim, and what counts as kept, as shares of the limit.
   */
  private static final double AIM = 0.92;

  private static final double KEPT = 0.96;

  /** About the deviation that a unit of curvature makes, shared among the samples. */
  private static final double SCALE = 0.02;

  private static final double MOST_PRESSURE = 1e4;
  private static final PatchGrid GRID = new PatchGrid(7);

  /**
   * The factors on the control points that give the first and second derivative in one direction.
   */
  private record Bend(PatchSample sample, double[] slopes, double[] bends) {}

  private final double limit;
  private final double[] pressures;
  private final double[] tightest;
  private List<List<Bend>> bends = List.of();

  /**
   * Prepares the term.
   *
   * @param pressures each cell's further weight, which this raises
   */
  PatchBendTerm(Cover cover, Blocks blocks, double leastRadius, double[] pressures) {
    super("patch bend", cover, blocks);
    limit = 1 / leastRadius;
    this.pressures = pressures;
    tightest = new double[pressures.length];
    review();
  }

  /** Finds the directions again on the settled patches, and presses those that are too tight. */
  void review() {
    bends =
        IntStream.range(0, pressures.length)
            .mapToObj(
                cell ->
                    Double.isFinite(limit) && cover.shape(cell) == null
                        ? bendsOf(cell)
                        : List.<Bend>of())
            .toList();
  }

  boolean isTooTight(int cell) {
    return tightest[cell] > KEPT * limit;
  }

  private List<Bend> bendsOf(int cell) {
    SplineSurface patch = cover.patch(cell);
    List<Bend> found = new ArrayList<>();
    tightest[cell] = 0;
    for (int i = 0; i < GRID.count(); i++) {
      double s = GRID.parameters(i).x();
      double t = GRID.parameters(i).y();
      PatchSample sample = GRID.sample(i);
      SurfacePoint point = patch.at(s, t);
      Curvature curvature = point.curvature();
      tightest[cell] = Math.max(tightest[cell], Math.abs(curvature.main()));
      double[] ss = Bezier.product(Bezier.bends(s), Bezier.values(t));
      double[] st = Bezier.product(Bezier.slopes(s), Bezier.slopes(t));
      double[] tt = Bezier.product(Bezier.values(s), Bezier.bends(t));
      for (Vec3 direction : List.of(curvature.mainDirection(), curvature.minorDirection())) {
        Vec2 d = point.parameterStep(direction);
        Bend bend = new Bend(sample, new double[16], new double[16]);
        Arrays.setAll(bend.slopes, k -> sample.byS()[k] * d.x() + sample.byT()[k] * d.y());
        Arrays.setAll(
            bend.bends,
            k -> ss[k] * d.x() * d.x() + 2 * st[k] * d.x() * d.y() + tt[k] * d.y() * d.y());
        found.add(bend);
      }
    }
    pressures[cell] =
        Math.min(MOST_PRESSURE, Math.max(1, pressures[cell] * (isTooTight(cell) ? 1.5 : 1)));
    return found;
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    if (bends.get(cell).isEmpty()) {
      return;
    }
    ControlPoints net = cover.moved(cover.points(cell), x);
    double factor = share * SCALE * Math.sqrt(pressures[cell]);
    for (Bend bend : bends.get(cell)) {
      PatchSample.Point point = bend.sample.on(net);
      Vec3 first = net.sum(bend.slopes);
      Vec3 second = net.sum(bend.bends);
      double curvature = second.dot(point.normal()) / first.dot(first);
      if (Math.abs(curvature) > AIM * limit) {
        double[] row = out.add(factor * (curvature - Math.copySign(AIM * limit, curvature)));
        if (out.wantsDerivatives()) {
          double rate = factor / first.dot(first);
          point.addDerivatives(Vec3.ZERO, second.times(rate), row, blocks.patchColumns());
          net.spread(point.normal().times(rate), bend.bends, row, blocks.patchColumns());
          net.spread(first.times(-2 * rate * curvature), bend.slopes, row, blocks.patchColumns());
        }
      }
    }
  }
}
