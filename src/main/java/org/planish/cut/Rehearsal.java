package org.planish.cut;

import java.util.Arrays;
import java.util.List;
import org.planish.fit.FittedSheet;
import org.planish.flatten.StrainBounds;
import org.planish.flatten.StrainSurvey;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.material.StrainLimits;
import org.planish.piece.NeutralLayer;
import org.planish.piece.SplineForm;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;

/**
 * What a rough shaping tells of a piece: whether it is likely to pass, and how long its seams would
 * like to be.
 */
final class Rehearsal {
  /** The share of the tolerance that a rough shape may use; closing its seams takes the rest. */
  private static final double SAFE = 0.9;

  /** The share of a scan that may lie beyond the tolerance. */
  private static final double OUTLIERS = 0.01;

  /**
   * The share of its strain limit that a seam may be asked to take over its whole length. Nearer
   * the limit, only moving the seam could give it that length.
   */
  private static final double MOST_ASKED = 0.55;

  private final FittedSheet sheet;
  private final SplineForm form;
  private final NeutralLayer layer;
  private final StrainBounds asked;
  private final double leeway;
  private final double use;
  private final double area;
  private final double areaBeyond;
  private final Inspector.Finding finding;

  Rehearsal(PieceMaker.Rough rough, double leeway, CutOptions options) {
    this.leeway = leeway;
    form = rough.form();
    layer = rough.layer();
    asked = asked(options);
    sheet = rough.sheet();
    double[] samples =
        Region.of(sheet.trim(), sheet.size())
            .insideAndBorder(form.surface().basis(), Quadrature.twoPoints())
            .parameters();
    StrainBounds bounds = StrainBounds.of(options.strain()).times(leeway);
    double scale = Math.max(bounds.scale(), 1e-6);
    use =
        Double.isFinite(scale)
            ? Math.max(0, 1 + StrainSurvey.of(form, rough.layer(), samples).excess(bounds) / scale)
            : 0;
    double[] distances = sheet.points().feetOn(form.surface(), 2).distances();
    double[] shares =
        Arrays.stream(distances, 0, sheet.points().innerCount())
            .map(distance -> Math.abs(distance) / (SAFE * options.tolerance()))
            .sorted()
            .toArray();
    area = sheet.trim().area();
    areaBeyond = area * Arrays.stream(shares).filter(share -> share > 1).count() / shares.length;
    double[] outline = sheet.trim().outline().clone();
    for (int k = 0; k < outline.length / 2; k++) {
      form.flat(outline[2 * k], outline[2 * k + 1]).store(outline, k);
    }
    finding =
        new Inspector.Finding(
            // A rough shape still has peaks of strain, which finishing removes.
            options.keepsShape() ? use : 0,
            shares[(int) ((1 - OUTLIERS) * shares.length)],
            options.largestBlank().excess(outline),
            false);
  }

  private static StrainBounds asked(CutOptions options) {
    double none = Double.POSITIVE_INFINITY;
    StrainLimits limits = options.keepsShape() ? StrainLimits.NONE : options.strain();
    double grain = Math.min(limits.alongGrain(), limits.acrossGrain());
    return new StrainBounds(
            -Math.min(grain, limits.compression()), Math.min(grain, limits.stretch()), none, none)
        .times(MOST_ASKED);
  }

  /** A finding for each rehearsal. The tolerance is asked only of all of them together. */
  static List<Inspector.Finding> findings(List<Rehearsal> all) {
    double allowed = OUTLIERS * all.stream().mapToDouble(each -> each.area).sum();
    double beyond = all.stream().mapToDouble(each -> each.areaBeyond).sum();
    return all.stream()
        .map(each -> beyond > allowed ? each.finding : each.finding.closeEnough())
        .toList();
  }

  FittedSheet sheet() {
    return sheet;
  }

  /** How firmly the piece insists on its lengths: one with strain to spare gives way. */
  double firmness() {
    return Math.pow(Math.min(1, use), 2) + 1e-4;
  }

  /**
   * The flat length that suits a side of a seam where it now lies, once darts give their relief.
   */
  double wish(Join.Side side) {
    double[] line = side.line();
    double flat = 0;
    double formed = 0;
    double neutral = 0;
    double now = 0;
    for (int k = 1; k < side.count(); k++) {
      Vec2 from = Vec2.at(line, k - 1);
      Vec2 to = Vec2.at(line, k);
      Vec2 middle = from.plus(to).times(0.5);
      Vec3 step = form.position(to.x(), to.y()).minus(form.position(from.x(), from.y()));
      flat += form.flat(to.x(), to.y()).distance(form.flat(from.x(), from.y()));
      formed += step.length();
      neutral += layer.step(step, form.at(middle.x(), middle.y()).curvature()).length();
      now += side.position(k).distance(side.position(k - 1));
    }

    double strain = Math.max(asked.low(), Math.min(asked.high(), (neutral / flat - 1) / leeway));
    return formed > 0 ? now * neutral / formed / (1 + strain) : 0;
  }
}
