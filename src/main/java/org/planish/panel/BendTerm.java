package org.planish.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;
import org.planish.solve.Residuals;
import org.planish.spline.Curvature;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;
import org.planish.support.Parallel;

/** What a panel bends more tightly than the least radius, and a cone's apex comes too near. */
final class BendTerm extends PanelTerm {
  /** Aims this share inside the limits, since a penalty always gives a little. */
  private static final double MARGIN = 1.01;

  private static final PatchGrid PATCH_SAMPLES = new PatchGrid(7);

  private final double leastRadius;
  private final Reach[] reaches;

  /** For each patch, the sums of control points that are its tightest bends, and their normals. */
  private final List<List<Bend>> bends = new ArrayList<>();

  private record Bend(double[] factors, Vec3 normal) {}

  BendTerm(Cover cover, Blocks blocks, double leastRadius) {
    super("bend", cover, blocks);
    this.leastRadius = MARGIN * leastRadius;
    reaches = new Reach[cover.cellCount()];
    review();
  }

  /** Finds again where each settled panel is tightest. */
  void review() {
    Parallel.forEach(
        reaches.length,
        cell -> {
          Shape shape = cover.shape(cell);
          reaches[cell] = shape == null ? new Reach(0, 0) : Reach.of(shape, cover.targets(cell));
        });
    bends.clear();
    bends.addAll(
        Parallel.map(
            reaches.length,
            cell -> leastRadius > 0 && cover.shape(cell) == null ? bendsOf(cell) : List.of()));
  }

  private List<Bend> bendsOf(int cell) {
    SplineSurface patch = cover.patch(cell);
    List<Bend> found = new ArrayList<>();
    for (int i = 0; i < PATCH_SAMPLES.count(); i++) {
      double s = PATCH_SAMPLES.parameters(i).x();
      double t = PATCH_SAMPLES.parameters(i).y();
      SurfacePoint point = patch.at(s, t);
      Curvature curvature = point.curvature();
      double[] ss = Bezier.product(Bezier.bends(s), Bezier.values(t));
      double[] st = Bezier.product(Bezier.slopes(s), Bezier.slopes(t));
      double[] tt = Bezier.product(Bezier.values(s), Bezier.bends(t));
      for (Vec3 direction : List.of(curvature.mainDirection(), curvature.minorDirection())) {
        Vec2 d = point.parameterStep(direction);
        double[] factors = new double[16];
        Arrays.setAll(
            factors,
            k -> ss[k] * d.x() * d.x() + 2 * st[k] * d.x() * d.y() + tt[k] * d.y() * d.y());
        found.add(new Bend(factors, point.normal()));
      }
    }
    return found;
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    Shape base = cover.shape(cell);
    if (base == null) {
      evaluatePatch(cell, x, out);
      return;
    }
    Probe probe = new Probe(base, x, cover.stepsOf(cell));
    double curvature = probe.shape().curvature();
    for (double beyond : new double[] {reaches[cell].low(), reaches[cell].high()}) {
      double radiusShare = 1 + probe.shape().taper() * beyond;
      double tooNear = MARGIN * Reach.LEAST_RADIUS_SHARE - radiusShare;
      add(tooNear, 0, -beyond, probe, cell, out);
      double tooTight = Math.abs(curvature) * leastRadius - radiusShare;
      add(tooTight, Math.signum(curvature) * leastRadius, -beyond, probe, cell, out);
    }
  }

  private void add(
      double excess, double byCurvature, double byTaper, Probe probe, int cell, Residuals out) {
    if (excess > 0) {
      double[] row = out.add(share * excess);
      if (out.wantsDerivatives()) {
        probe.addBendDerivatives(
            share * byCurvature, share * byTaper, row, blocks.stepColumn(cell));
      }
    }
  }

  private void evaluatePatch(int cell, double[] x, Residuals out) {
    for (Bend bend : bends.get(cell)) {
      // A patch is not clamped afterwards, and bends more between its samples.
      double scale = 1.04 * leastRadius;
      double tightness =
          scale * Bezier.sum(x, cover.points(cell), bend.factors()).dot(bend.normal());
      if (Math.abs(tightness) > 1) {
        double[] row = out.add(share * (Math.abs(tightness) - 1));
        if (out.wantsDerivatives()) {
          Vec3 gradient = bend.normal().times(share * scale * Math.signum(tightness));
          spread(gradient, bend.factors(), row, blocks.patchColumns(cell));
        }
      }
    }
  }
}
