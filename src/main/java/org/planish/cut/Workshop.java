package org.planish.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.planish.cut.PieceMaker.Edge;
import org.planish.cut.PieceMaker.Grip;
import org.planish.cut.PieceMaker.Phase;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.SplineForm;
import org.planish.support.Parallel;
import org.planish.support.Progress;

/** Makes drafts into pieces that meet in space and whose seams are equally long on both sides. */
final class Workshop {
  /** The most that a seam's sides may differ in the pattern without being reported as ease. */
  static final double MOST_EASE = 0.002;

  /** The share of the widest gap that may be left between fitted sheets; shaping adds to it. */
  private static final double FITTED_GAP = 0.42;

  /** How often a piece with darts is shaped again, more strictly, when they relieve too little. */
  private static final int DART_RETRIES = 2;

  /** How often pieces that do not meet are made again. */
  private static final int MOST_MEETINGS = 2;

  /** A sheet gets knots to meet its neighbours only while its net stays this small. */
  private static final int MOST_POINTS = 700;

  /** More pieces than this get half those points and one meeting less, or the job takes minutes. */
  static final int MANY = 20;

  private final PieceMaker maker;
  private final CutOptions options;
  private final Progress progress;
  private final double widestGap;

  Workshop(PieceMaker maker, CutOptions options, double widestGap, Progress progress) {
    this.maker = maker;
    this.options = options;
    this.widestGap = widestGap;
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

  /** Shapes roughly the fitted drafts that have not been. */
  void rehearse(List<Draft> drafts, List<Join> joins) {
    forAll(
        Phase.DEVELOP,
        "Trying the pieces",
        drafts.stream().filter(draft -> !draft.isRehearsed() && !draft.isMade()).toList(),
        draft -> {
          draft.rehearse(maker, edges(draft, joins, Map.of()), options);
          return draft;
        });
  }

  /**
   * Makes the rehearsed drafts that are not made yet, with their seams held in space. Where a piece
   * can keep its strain only by pulling a seam open, its neighbour follows it and is made again,
   * unless the job is known to fail.
   */
  void make(List<Draft> drafts, List<Join> joins, boolean hopeless) {
    Map<Draft, Double> leeways = new HashMap<>();
    drafts.forEach(
        draft -> leeways.put(draft, draft.isMade() ? draft.made().leeway() : draft.leeway()));
    boolean many = drafts.size() > MANY;
    int mostPoints = many ? MOST_POINTS / 2 : MOST_POINTS;
    for (int meeting = many ? 1 : 0; ; meeting++) {
      List<Draft> open = drafts.stream().filter(draft -> !draft.isMade()).toList();
      maker.during(
          Phase.FIT,
          () -> {
            Stitcher.stitch(open, joins, FITTED_GAP * widestGap, hopeless ? 0 : mostPoints);
            return open;
          });
      finish(open, joins, leeways, hopeless ? Grip.GENTLE : Grip.FIRM);
      List<Draft> apart =
          joins.stream()
              .filter(join -> join.gap() > widestGap)
              .map(join -> join.firmer().draft())
              .distinct()
              .toList();
      if (apart.isEmpty() || meeting == MOST_MEETINGS || hopeless || options.keepsShape()) {
        return;
      }
      apart.forEach(Draft::reopen);
    }
  }

  double strainUse(Draft.Made made) {
    return Inspector.strainUse(made.piece(), options);
  }

  private void finish(List<Draft> open, List<Join> joins, Map<Draft, Double> leeways, Grip grip) {
    Map<Join, Double> lengths = agreedLengths(joins);
    List<Draft> pending = open;
    for (int attempt = 0; attempt <= DART_RETRIES && !pending.isEmpty(); attempt++) {
      List<Draft.Made> made = shape(pending, d -> edges(d, joins, lengths), leeways::get, grip);
      List<Draft> again = new ArrayList<>();
      for (int k = 0; k < pending.size(); k++) {
        Draft draft = pending.get(k);
        draft.setMade(made.get(k));
        double use = draft.darts().isEmpty() ? 0 : strainUse(made.get(k));
        if (use > 1 && made.get(k).leeway() > 1 && !options.keepsShape()) {
          leeways.put(draft, Math.max(1, made.get(k).leeway() * 0.97 / use));
          again.add(draft);
        }
      }
      pending = again;
    }
  }

  /**
   * A finished piece dictates its seams' lengths; two unfinished ones meet between their wishes.
   */
  private static Map<Join, Double> agreedLengths(List<Join> joins) {
    Map<Join, Double> lengths = new HashMap<>();
    for (Join join : joins) {
      double sum = 0;
      double weights = 0;
      for (Join.Side side : join.sides()) {
        if (side.draft().isMade()) {
          lengths.put(join, side.flatLength());
        } else {
          Rehearsal rehearsal = side.draft().rehearsal();
          sum += rehearsal.firmness() * rehearsal.wish(side);
          weights += rehearsal.firmness();
        }
      }
      lengths.putIfAbsent(join, sum / weights);
    }
    return lengths;
  }

  static List<Edge> edges(Draft draft, List<Join> joins, Map<Join, Double> lengths) {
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

  List<Draft.Made> shape(
      List<Draft> drafts,
      Function<Draft, List<Edge>> edges,
      Function<Draft, Double> leeway,
      Grip grip) {
    List<Supplier<Result>> shaped =
        forAll(
            Phase.DEVELOP,
            "Shaping the pieces",
            drafts,
            draft -> maker.develop(draft.sheet(), edges.apply(draft), leeway.apply(draft), grip));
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
              slit.piece(),
              ((SplineForm) whole.form()).surface(),
              slit.darts(),
              result.histories(),
              leeway.apply(draft));
        });
  }

  <T> List<T> forAll(Phase phase, String task, List<Draft> drafts, Function<Draft, T> work) {
    AtomicInteger done = new AtomicInteger();
    // The longest first, so that no core waits at the end.
    List<Draft> queue =
        drafts.stream().sorted(Comparator.comparingDouble(d -> -d.effort())).toList();
    List<T> results =
        maker.during(
            phase,
            () ->
                Parallel.map(
                    queue.size(),
                    k -> {
                      progress.report(task, done.get(), queue.size());
                      T value = work.apply(queue.get(k));
                      progress.report(task, done.incrementAndGet(), queue.size());
                      return value;
                    }));
    return drafts.stream().map(draft -> results.get(queue.indexOf(draft))).toList();
  }
}
