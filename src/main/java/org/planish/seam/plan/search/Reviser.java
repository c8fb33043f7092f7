package org.planish.seam.plan.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.seam.plan.search.Candidates.Addition;

/** Tries one change to a plan at a time, and lets the lines round it settle. One thread uses it. */
final class Reviser {
  /** So many additions are compared by a solve of their piece. */
  private static final int RANKED = 9;

  private static final int MOST_SLIDES = 12;
  private static final double SETTLING = 0.3;

  private final StrainEstimate estimate;
  private final SeamSearch.Goal goal;
  private final Prices prices;
  private double work;

  Reviser(StrainEstimate estimate, SeamSearch.Goal goal, Prices prices) {
    this.estimate = estimate;
    this.goal = goal;
    this.prices = prices;
  }

  /** The unknowns of all its solves so far. */
  double work() {
    return work;
  }

  /** A sketch's estimate, from nothing. */
  Trial weighed(Sketch sketch) {
    Trial trial = solved(Proposal.of(sketch, goal), estimate.evenWeights(), 1);
    for (int round = 0; round < 3; round++) {
      trial = solved(trial.proposal(), trial.plate().weights(), SETTLING);
    }
    return trial;
  }

  private Trial solved(Proposal proposal, double[] weights, double haste) {
    work += estimate.size();
    List<Stroke> chains = proposal.network().chains();
    return Trial.of(
        proposal, estimate.solve(chains, proposal.pieces(), weights, prices.values(), haste));
  }

  /** A plan at the present prices. */
  Trial repriced(Trial old) {
    return solved(old.proposal(), old.plate().weights(), SETTLING);
  }

  /** A plan after one slide of the lines round a share of its pieces. */
  Trial slid(Trial trial, double share, Random random) {
    BitSet active = new BitSet();
    IntStream.range(0, trial.pieces().size())
        .filter(piece -> random.nextDouble() < share)
        .forEach(piece -> active.or(trial.pieces().vertices(piece)));
    return solved(
        Proposal.of(Sliding.slid(trial, active, 0.7), goal), trial.plate().weights(), SETTLING);
  }

  /**
   * A plan with one random change, which may be for the worse.
   *
   * @param mending whether only the pieces that miss their limits may be changed
   */
  Trial revised(Trial start, boolean mending, Random random) {
    double[] burdens = prices.burdens(start);
    double[] outlines = start.proposal().outlines();
    double[] claims = new double[burdens.length];
    Arrays.setAll(
        claims, k -> mending ? (start.misses(k) ? burdens[k] : 0) : burdens[k] + outlines[k] / 3);
    int piece = Candidates.drawn(claims, random);
    if (random.nextDouble() * (burdens[piece] + outlines[piece] / 3) <= burdens[piece]) {
      return relaxed(start, opened(start, added(start, piece, random), random));
    }
    Candidates candidates = new Candidates(start, piece, goal.darts(), random);
    int kind = random.nextInt(goal.darts() ? 9 : 7);
    if (kind == 0) {
      return relaxed(start, start, start.pieces().vertices(piece));
    }
    Sketch sketch = kind < 7 ? candidates.lessened(kind < 3 ? 3 : 1) : candidates.darted();
    Trial trial = solved(Proposal.of(sketch, goal), start.plate().weights(), 1);
    return relaxed(
        start, opened(start, kind < 3 || kind > 6 ? trial : redrawn(start, trial, random), random));
  }

  /** A plan that has lost a line, with one or two others where that leaves the worst load. */
  private Trial redrawn(Trial start, Trial lessened, Random random) {
    BitSet freed = lessened.pieces().around(lessened.sketch().differences(start.sketch()));
    Trial trial = lessened;
    double bar = prices.of(start) + start.sketch().surface.size();
    for (int more = 0; more < 2 && (more == 0 || prices.of(trial) > bar); more++) {
      double[] burdens = prices.burdens(trial);
      int[] pieceOf = trial.pieces().of();
      trial =
          added(
              trial,
              freed.stream()
                  .map(v -> pieceOf[v])
                  .reduce((a, b) -> burdens[b] > burdens[a] ? b : a)
                  .orElse(0),
              random);
    }
    return trial;
  }

  /** A change with one more line, if it has left a piece with an island in it. */
  private Trial opened(Trial start, Trial changed, Random random) {
    int[] unopened = changed.pieces().unopened();
    return IntStream.of(unopened).sum() > IntStream.of(start.pieces().unopened()).sum()
        ? added(
            changed,
            Candidates.drawn(IntStream.of(unopened).asDoubleStream().toArray(), random),
            random)
        : changed;
  }

  /** A plan with the line in a piece that promises the lowest score. */
  private Trial added(Trial trial, int piece, Random random) {
    PlanSurface surface = trial.sketch().surface;
    int[] pieceOf = trial.pieces().of();
    StrainEstimate local =
        estimate.within(
            v ->
                pieceOf[v] == piece
                    || IntStream.of(surface.spokes(v))
                        .anyMatch(e -> pieceOf[surface.otherEnd(e, v)] == piece));
    double[] weights = trial.plate().weights();
    ToDoubleFunction<Proposal> squares =
        proposal ->
            local.squares(
                proposal.network().chains(), proposal.pieces().reached(), weights, prices.values());
    List<Proposal> proposals =
        new Candidates(trial, piece, goal.darts(), random)
            .additions().stream()
                .sorted(Comparator.comparingDouble(addition -> -addition.promise()))
                .limit(RANKED)
                .map(Addition::sketch)
                .map(sketch -> Proposal.of(sketch, goal))
                .toList();
    work += (local.size() + estimate.size() / 8.0) * (proposals.size() + 3);
    double[] after = proposals.stream().mapToDouble(squares).toArray();
    // A closed piece has no finite energy to compare with.
    double before =
        Math.min(
            squares.applyAsDouble(trial.proposal()), 2 * DoubleStream.of(after).max().orElse(0));
    double burden =
        Math.min(prices.burdens(trial)[piece], 6 * Math.sqrt(trial.pieces().areas()[piece]));
    IntToDoubleFunction score =
        k ->
            prices.of(proposals.get(k))
                - islands(trial, proposals.get(k))
                + burden * Math.pow(after[k] / (before + Double.MIN_NORMAL), 2);
    return IntStream.range(0, after.length)
        .boxed()
        .min(Comparator.comparingDouble(score::applyAsDouble))
        .map(k -> solved(proposals.get(k), weights, 1))
        .orElse(trial);
  }

  /** What an island is spared of its price, since one more line will open its piece. */
  private static double islands(Trial trial, Proposal proposal) {
    return IntStream.of(proposal.pieces().unopened()).sum()
            > IntStream.of(trial.pieces().unopened()).sum()
        ? 1.8 * proposal.sketch().surface.size()
        : 0;
  }

  /** Slides the lines round a change, until they rest or can no longer make it pay. */
  private Trial relaxed(Trial start, Trial changed) {
    return relaxed(
        start, changed, changed.pieces().around(changed.sketch().differences(start.sketch())));
  }

  private Trial relaxed(Trial start, Trial changed, BitSet active) {
    if (active.isEmpty()) {
      return start;
    }
    double bar = prices.of(start);
    double small = 0.002 * start.sketch().surface.size();
    Trial trial = solved(changed.proposal(), changed.plate().weights(), SETTLING);
    Trial best = trial;
    double pace = 1;
    double[] scores = new double[MOST_SLIDES + 1];
    scores[0] = prices.of(trial);
    for (int slide = 1; slide <= MOST_SLIDES; slide++) {
      trial =
          solved(
              Proposal.of(Sliding.slid(trial, active, pace), goal),
              trial.plate().weights(),
              SETTLING);
      double score = prices.of(trial);
      boolean better = slide < 3 || score < scores[slide - 1];
      best = better ? trial : best;
      pace *= better ? 1 : 0.4;
      scores[slide] = better ? score : scores[slide - 1];
      double gain = slide < 2 ? Double.POSITIVE_INFINITY : scores[slide - 2] - scores[slide];
      if (scores[slide] - bar > 3 * Math.max(0, gain) || (slide > 2 && gain < small)) {
        break;
      }
    }
    return best;
  }
}
