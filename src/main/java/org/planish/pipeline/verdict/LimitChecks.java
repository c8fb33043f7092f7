package org.planish.pipeline.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.planish.material.StrainLimits;
import org.planish.pattern.Pattern;
import org.planish.piece.BentResult;
import org.planish.piece.Check;
import org.planish.piece.Check.Kind;
import org.planish.piece.PanelSize;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.SheetResult;
import org.planish.piece.Verdict;
import org.planish.piece.measure.BendRadii;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.PieceMeasures;
import org.planish.piece.measure.Spread;
import org.planish.piece.measure.Strains;
import org.planish.pipeline.option.BendSettings;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.PanelSettings;
import org.planish.pipeline.stage.CheckSet;
import org.planish.pipeline.stage.JobContext;
import org.planish.pipeline.stage.PanelStage;

/** Holds a measured result against every limit of its job. */
public final class LimitChecks {
  /** Without a tolerance, doubled layers may hide this share of the scan's diagonal. */
  private static final double USUAL_LOSS = 0.002;

  private final JobContext context;
  private final Result result;
  private final Measures measures;
  private final Places places;
  private final List<Check> checks = new ArrayList<>();

  private LimitChecks(JobContext context, Result result, Measures measures) {
    this.context = context;
    this.result = result;
    this.measures = measures;
    this.places = new Places(context, result, measures);
  }

  public static Verdict verdict(
      JobContext context, Result result, Measures measures, Pattern pattern, CheckSet set) {
    LimitChecks limits = new LimitChecks(context, result, measures);
    limits.checkDeviation();
    if (set == CheckSet.CURRENT) {
      limits.checkEachPiece();
      limits.checkFeatures();
      limits.checkLayers();
    }
    limits.checkStrain();
    limits.checkBends();
    Paneling.jointsOf(result).ifPresentOrElse(limits::checkJoints, limits::checkSeams);
    limits.checkPattern(pattern);
    Explanation words = new Explanation(context, result, measures, limits.checks);
    return new Verdict(words.headline(), limits.checks, words.advice(), words.assumptions());
  }

  private void checkDeviation() {
    context
        .tolerance()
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

  private void checkEachPiece() {
    if (context.tolerance().isPresent() && result.pieces().size() > 1) {
      int worst = places.worstPiece(piece -> piece.deviation().p99());
      double distance = measures.pieces().get(worst).deviation().p99();
      checks.add(
          new Check(
              Kind.PIECE_DEVIATION,
              context.tolerance().getAsDouble(),
              distance,
              true,
              places.farthestOn(worst)));
    }
  }

  private void checkFeatures() {
    context
        .maxDeviation()
        .ifPresent(
            limit ->
                checks.add(
                    new Check(
                        Kind.MAX_DEVIATION,
                        limit,
                        measures.deviation().max(),
                        true,
                        places.farthest())));
  }

  /** Listed only when it is missed, since few scans have any doubled layer. */
  private void checkLayers() {
    double limit = context.tolerance().orElse(USUAL_LOSS * context.diagonal());
    measures
        .match()
        .doubled()
        .map(spot -> new Check(Kind.DOUBLED, limit, spot.value(), true, places.at(spot)))
        .filter(check -> !check.passes())
        .ifPresent(checks::add);
  }

  private void checkStrain() {
    StrainLimits limits = context.material().strain();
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
          new Check(
              kind, limit, spread.max(), !context.strainAssumed(), places.mostStrained(size)));
    }
  }

  private void checkBends() {
    double along = context.material().radiusAlongGrain();
    double across = context.material().radiusAcrossGrain();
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
    OptionalDouble given =
        PanelStage.wanted(context.settings())
            ? context.length(PanelSettings.MAX_GAP)
            : OptionalDouble.empty();
    OptionalDouble tolerance = given.isPresent() ? given : context.tolerance();
    if (tolerance.isPresent() && !result.seams().isEmpty()) {
      double weldGap =
          result instanceof BentResult ? context.settings().get(BendSettings.WELD_GAP) : 0;
      checks.add(
          new Check(
              Kind.GAP,
              tolerance.getAsDouble() + weldGap,
              measures.seamGap(),
              true,
              places.widestSeam()));
    }
  }

  private void checkJoints(List<Paneling.Joint> joints) {
    OptionalDouble gap = context.length(PanelSettings.MAX_GAP);
    // Strips are made to meet, so without a limit of their own their joints keep the tolerance.
    checkJoints(
        Kind.GAP,
        gap.isEmpty() && !result.seams().isEmpty() ? context.tolerance() : gap,
        joints,
        Paneling.Joint::gap);
    checkJoints(
        Kind.KINK, context.settings().number(PanelSettings.MAX_KINK), joints, Paneling.Joint::kink);
  }

  private void checkJoints(
      Kind kind,
      OptionalDouble limit,
      List<Paneling.Joint> joints,
      ToDoubleFunction<Paneling.Joint> size) {
    if (limit.isPresent()) {
      Optional<Paneling.Joint> worst = joints.stream().max(Comparator.comparingDouble(size));
      double value = worst.map(size::applyAsDouble).orElse(0.0);
      checks.add(
          new Check(kind, limit.getAsDouble(), value, true, worst.map(places::joint).orElse(null)));
    }
  }

  private void checkPattern(Pattern pattern) {
    double overlap = measures.overlapArea() / measures.flatArea();
    Check.Where where =
        overlap > 0 ? places.whole(places.worstPiece(PieceMeasures::overlapArea)) : null;
    checks.add(new Check(Kind.OVERLAP, 0, overlap, true, where));
    if (result instanceof SheetResult) {
      context
          .settings()
          .get(CutSettings.MAX_PIECES)
          .ifPresent(
              most -> checks.add(new Check(Kind.PIECES, most, result.pieces().size(), true, null)));
    }
    if (pattern.onStock() || context.settings().get(PanelSettings.SIZE).isPresent()) {
      PanelSize size = PanelStage.size(context.settings());
      List<Piece> tooLarge =
          result.pieces().stream()
              .filter(
                  piece ->
                      pattern.tooLarge().contains(piece.name())
                          || size.use(piece.mesh().flat()) > 1)
              .toList();
      int first = tooLarge.isEmpty() ? -1 : result.pieces().indexOf(tooLarge.get(0));
      checks.add(
          new Check(
              Kind.SHEET_SIZE, 0, tooLarge.size(), true, first < 0 ? null : places.whole(first)));
    }
  }
}
