package org.planish.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.planish.material.StrainLimits;
import org.planish.pattern.Pattern;
import org.planish.piece.Check;
import org.planish.piece.Check.Kind;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Verdict;
import org.planish.piece.measure.BendRadii;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.PieceMeasures;
import org.planish.piece.measure.Spread;
import org.planish.piece.measure.Strains;

/** Holds a measured result against every limit of its job. */
final class Judge {
  private final Work work;
  private final Result result;
  private final Measures measures;
  private final Places places;
  private final List<Check> checks = new ArrayList<>();

  private Judge(Work work, Result result, Measures measures) {
    this.work = work;
    this.result = result;
    this.measures = measures;
    this.places = new Places(work, result, measures);
  }

  static Verdict verdict(Work work, Result result, Measures measures, Pattern pattern) {
    Judge judge = new Judge(work, result, measures);
    judge.checkDeviation();
    judge.checkStrain();
    judge.checkBends();
    judge.checkSeams();
    judge.checks.addAll(PanelSettings.checks(result, work.settings(), work.diagonal()));
    judge.checkPattern(pattern);
    Explanation words = new Explanation(work, result, measures, judge.checks);
    return new Verdict(words.headline(), judge.checks, words.advice(), words.assumptions());
  }

  private void checkDeviation() {
    work.tolerance()
        .ifPresent(
            tolerance ->
                checks.add(
                    new Check(
                        Kind.DEVIATION,
                        tolerance,
                        measures.deviation().p99(),
                        true,
                        places.farthest())));
  }

  private void checkStrain() {
    StrainLimits limits = work.material().strain();
    Strains strain = measures.strain();
    checkStrain(Kind.STRETCH, limits.stretch(), strain.stretch(), (field, i) -> field.major()[i]);
    checkStrain(
        Kind.COMPRESSION,
        limits.compression(),
        strain.compression(),
        (field, i) -> -field.minor()[i]);
    checkStrain(
        Kind.STRAIN_ALONG_GRAIN,
        limits.alongGrain(),
        strain.alongGrain(),
        (field, i) -> Math.abs(field.alongGrain()[i]));
    checkStrain(
        Kind.STRAIN_ACROSS_GRAIN,
        limits.acrossGrain(),
        strain.acrossGrain(),
        (field, i) -> Math.abs(field.acrossGrain()[i]));
  }

  private void checkStrain(Kind kind, double limit, Spread spread, Places.StrainAt size) {
    if (Double.isFinite(limit)) {
      checks.add(
          new Check(kind, limit, spread.max(), !work.strainAssumed(), places.mostStrained(size)));
    }
  }

  private void checkBends() {
    double along = work.material().radiusAlongGrain();
    double across = work.material().radiusAcrossGrain();
    if (along == across) {
      checkBend(Kind.BEND_RADIUS, along, BendRadii::least);
    } else {
      checkBend(Kind.BEND_RADIUS_ALONG_GRAIN, along, BendRadii::alongGrain);
      checkBend(Kind.BEND_RADIUS_ACROSS_GRAIN, across, BendRadii::acrossGrain);
    }
  }

  private void checkBend(Kind kind, double limit, ToDoubleFunction<BendRadii> radius) {
    if (limit > 0) {
      int piece = places.worstPiece(measured -> -radius.applyAsDouble(measured.bendRadii()));
      Places.Bend bend = places.tightest(piece, kind);
      // Limits are on the inside of a bend, and a scan of the outside shows a wider one.
      double depth = result.pieces().get(piece).layer().depth();
      double inward = bend.curvature() * depth < 0 ? Math.abs(depth) : 0;
      double inside = Math.max(0, radius.applyAsDouble(measures.bendRadii()) - inward);
      checks.add(
          new Check(kind, limit, inside, true, Double.isFinite(inside) ? bend.where() : null));
    }
  }

  /** Pieces that each follow the scan are still no whole if they do not meet. */
  private void checkSeams() {
    OptionalDouble tolerance = work.tolerance();
    if (tolerance.isPresent() && result.paneling() == null && !result.seams().isEmpty()) {
      checks.add(
          new Check(
              Kind.GAP, tolerance.getAsDouble(), measures.seamGap(), true, places.widestSeam()));
    }
  }

  private void checkPattern(Pattern pattern) {
    double overlap = measures.overlapArea() / measures.flatArea();
    Check.Where where =
        overlap > 0 ? places.whole(places.worstPiece(PieceMeasures::overlapArea)) : null;
    checks.add(new Check(Kind.OVERLAP, 0, overlap, true, where));
    if (result.paneling() == null) {
      work.settings()
          .get(CutSettings.MAX_PIECES)
          .ifPresent(
              most -> checks.add(new Check(Kind.PIECES, most, result.pieces().size(), true, null)));
    }
    if (pattern.onStock()) {
      List<String> names = result.pieces().stream().map(Piece::name).toList();
      int first = pattern.tooLarge().isEmpty() ? -1 : names.indexOf(pattern.tooLarge().get(0));
      checks.add(
          new Check(
              Kind.SHEET_SIZE,
              0,
              pattern.tooLarge().size(),
              true,
              first < 0 ? null : places.whole(first)));
    }
  }
}
