package org.planish.cut;

import java.util.Arrays;
import java.util.List;
import org.planish.fit.FittedSheet;
import org.planish.flatten.StrainBounds;
import org.planish.flatten.StrainSurvey;
import org.planish.piece.SplineForm;
import org.planish.spline.Quadrature;

/**
 * What a rough shaping tells of a piece: whether it is likely to pass, and how long its seams would
 * like to be.
 */
final class Rehearsal {
  /** The share of the tolerance that a rough shape may use; closing its seams takes the rest. */
  private static final double SAFE = 0.9;

  /** The share of a scan that may lie beyond the tolerance. */
  private static final double OUTLIERS = 0.01;

  private final SplineForm form;
  private final double leeway;
  private final double use;
  private final double area;
  private final double areaBeyond;
  private final Inspector.Finding finding;

  Rehearsal(PieceMaker.Rough rough, double leeway, CutOptions options) {
    this.leeway = leeway;
    form = rough.form();
    FittedSheet sheet = rough.sheet();
    double[] samples =
        org.planish.spline.Region.of(sheet.trim(), sheet.size())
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

  /** A finding for each rehearsal. The tolerance is asked only of all of them together. */
  static List<Inspector.Finding> findings(List<Rehearsal> all) {
    double allowed = OUTLIERS * all.stream().mapToDouble(each -> each.area).sum();
    double beyond = all.stream().mapToDouble(each -> each.areaBeyond).sum();
    return all.stream()
        .map(each -> beyond > allowed ? each.finding : each.finding.closeEnough())
        .toList();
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
    double now = 0;
    for (int i = 2; i < line.length; i += 2) {
      flat += form.flat(line[i], line[i + 1]).distance(form.flat(line[i - 2], line[i - 1]));
      formed +=
          form.position(line[i], line[i + 1]).distance(form.position(line[i - 2], line[i - 1]));
      now += side.position(i / 2).distance(side.position(i / 2 - 1));
    }
    return formed > 0 ? now * (1 + (flat / formed - 1) / leeway) : 0;
  }
}
