package org.planish.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.planish.cut.PieceMaker.Edge;
import org.planish.cut.PieceMaker.Phase;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.support.Parallel;
import org.planish.support.Progress;

/** Makes drafts into pieces that meet in space and whose seams are equally long on both sides. */
final class Workshop {
  /** The most that a seam's sides may differ in the pattern without being reported as ease. */
  static final double MOST_EASE = 0.002;

  /** The widest gap between fitted sheets, beside the scan's diagonal; shaping adds to it. */
  private static final double FITTED_GAP = 4e-4;

  /** How often a piece with darts is shaped again, more strictly, when they relieve too little. */
  private static final int DART_RETRIES = 2;

  /** The relief that the user's darts are first taken to give. */
  private static final double USUAL_RELIEF = 1.6;

  private final PieceMaker maker;
  private final CutOptions options;
  private final Progress progress;
  private final double diagonal;

  Workshop(PieceMaker maker, CutOptions options, double diagonal, Progress progress) {
    this.maker = maker;
    this.options = options;
    this.diagonal = diagonal;
    this.progress = progress;
  }

  void fit(List<Draft> drafts) {
    forAll(
        Phase.FIT,
        "Fitting the pieces",
        drafts.stream().filter(draft -> !draft.isMade()).toList(),
        draft -> {
          draft.fit(maker);
          return draft;
        });
  }

  /** Makes the fitted drafts that are not made yet, with their seams held in space. */
  void make(List<Draft> drafts, List<Join> joins) {
    List<Draft> open = drafts.stream().filter(draft -> !draft.isMade()).toList();
    maker.during(
        Phase.FIT,
        () -> {
          Stitcher.stitch(open, joins, FITTED_GAP * diagonal);
          return open;
        });
    Map<Draft, Double> leeways = new HashMap<>();
    for (Draft draft : open) {
      boolean given = draft.darts().size() > draft.plan().darts().size();
      leeways.put(draft, draft.plan().relief() * (given ? USUAL_RELIEF : 1));
    }
    List<Draft> pending = open;
    for (int attempt = 0; attempt <= DART_RETRIES && !pending.isEmpty(); attempt++) {
      List<Draft.Made> made = shape(pending, d -> edges(d, joins, Map.of()), leeways::get);
      List<Draft> again = new ArrayList<>();
      for (int k = 0; k < pending.size(); k++) {
        Draft draft = pending.get(k);
        draft.setMade(made.get(k));
        double use =
            draft.darts().isEmpty() ? 0 : Inspector.strainUse(made.get(k).piece(), options);
        if (use > 1 && made.get(k).leeway() > 1 && !options.keepsShape()) {
          leeways.put(draft, Math.max(1, made.get(k).leeway() * 0.97 / use));
          again.add(draft);
        }
      }
      pending = again;
    }
  }

  /**
   * Makes pieces again with both sides of each seam at the mean of their lengths. A piece that
   * would then miss a limit that it met stays as it was, and its neighbours make up the difference
   * if they can.
   */
  void matchSeams(List<Draft> drafts, List<Join> joins) {
    List<Draft> rigid = new ArrayList<>();
    for (int pass = 0; pass < 2; pass++) {
      Map<Join, Double> lengths = new HashMap<>();
      joins.forEach(join -> lengths.put(join, target(join, rigid)));
      List<Draft> uneven =
          drafts.stream()
              .filter(draft -> !rigid.contains(draft) && missesLength(draft, joins, lengths))
              .toList();
      if (joins.stream().allMatch(join -> join.ease() < 0.9 * MOST_EASE)) {
        return;
      }
      List<Draft.Made> remade =
          shape(uneven, draft -> edges(draft, joins, lengths), draft -> draft.made().leeway());
      List<Boolean> harmless =
          forAll(
              Phase.CUT,
              "Matching the seams",
              uneven,
              draft -> isNoWorse(draft, remade.get(uneven.indexOf(draft)).piece()));
      for (int k = 0; k < uneven.size(); k++) {
        if (harmless.get(k)) {
          uneven.get(k).setMade(remade.get(k));
        } else {
          rigid.add(uneven.get(k));
        }
      }
      if (rigid.isEmpty()) {
        return;
      }
    }
  }

  private boolean isNoWorse(Draft draft, Piece remade) {
    Inspector.Finding after = Inspector.inspect(draft.mesh(), remade, options);
    if (after.passes()) {
      return true;
    }
    Inspector.Finding before = Inspector.inspect(draft.mesh(), draft.made().piece(), options);
    return after.strain() <= Math.max(1, 1.05 * before.strain())
        && (after.deviation() <= 1 || before.deviation() > 1)
        && (before.overlaps() || !after.overlaps());
  }

  private static double target(Join join, List<Draft> rigid) {
    return join.sides().stream()
        .filter(side -> rigid.contains(side.draft()))
        .mapToDouble(Join.Side::flatLength)
        .average()
        .orElseGet(() -> (join.first().flatLength() + join.second().flatLength()) / 2);
  }

  private static boolean missesLength(Draft draft, List<Join> joins, Map<Join, Double> lengths) {
    for (Join join : joins) {
      for (Join.Side side : join.sides()) {
        double target = lengths.getOrDefault(join, Double.NaN);
        if (side.draft().equals(draft)
            && Math.abs(side.flatLength() - target) > 0.45 * MOST_EASE * target) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Edge> edges(Draft draft, List<Join> joins, Map<Join, Double> lengths) {
    List<Edge> edges = new ArrayList<>();
    for (Join join : joins) {
      for (Join.Side side : join.sides()) {
        if (side.draft().equals(draft)) {
          edges.add(new Edge(side.line(), lengths.getOrDefault(join, Double.NaN)));
        }
      }
    }
    return edges;
  }

  private List<Draft.Made> shape(
      List<Draft> drafts, Function<Draft, List<Edge>> edges, Function<Draft, Double> leeway) {
    List<Supplier<Result>> shaped =
        forAll(
            Phase.DEVELOP,
            "Shaping the pieces",
            drafts,
            draft -> maker.develop(draft.sheet(), edges.apply(draft), leeway.apply(draft)));
    return forAll(
        Phase.FLATTEN,
        "Flattening the pieces",
        drafts,
        draft -> {
          Result result = shaped.get(drafts.indexOf(draft)).get();
          Piece whole = result.pieces().get(0);
          Slitter.Slit slit =
              draft.darts().isEmpty()
                  ? new Slitter.Slit(whole, List.of())
                  : Slitter.slit(whole, draft.darts(), edges.apply(draft), options.strain());
          return new Draft.Made(
              slit.piece(), slit.darts(), result.histories(), leeway.apply(draft));
        });
  }

  <T> List<T> forAll(Phase phase, String task, List<Draft> drafts, Function<Draft, T> work) {
    AtomicInteger done = new AtomicInteger();
    return maker.during(
        phase,
        () ->
            Parallel.map(
                drafts.size(),
                k -> {
                  progress.report(task, done.get(), drafts.size());
                  T value = work.apply(drafts.get(k));
                  progress.report(task, done.incrementAndGet(), drafts.size());
                  return value;
                }));
  }
}
