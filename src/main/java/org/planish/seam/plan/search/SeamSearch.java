package org.planish.seam.plan.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.support.Parallel;
import org.planish.support.Progress;

/**
 * Seeks the cheapest cuts with which every piece's estimated load is at most one. Round by round it
 * adds, removes or redraws a line, keeps the change if it pays, and renews the {@link Prices}. The
 * result repeats, but cheaper cuts may exist.
 */
public final class SeamSearch {
  /**
   * What the search keeps to.
   *
   * @param strain either way from the middle of the material's range
   * @param shift how far the surface may move along its normal, in mm
   * @param pieceCost the seam length that one piece is worth, over the size; a dart costs less
   */
  public record Goal(
      double strain, double shift, double pieceCost, boolean darts, int mostPieces) {}

  /** A planned cut: a dart ends at its last point. */
  public record Cut(SpaceCurve curve, boolean dart) {}

  /**
   * Where a piece was really too far from the scan, and the load that it should have been given.
   */
  public record Miss(List<Vec3> places, double load) {}

  /** A correction takes so many steps of at most such a factor. A worse miss has another cause. */
  private static final int CORRECTIONS = 3;

  private static final double MOST_CORRECTION = 1.4;

  /**
   * The rounds for a plan, and for each of its lines; and the most work, in unknowns solved for.
   */
  private static final int ROUNDS = 50;

  private static final int ROUNDS_A_LINE = 20;
  private static final double MOST_WORK = 1e7;

  /**
   * At first, a change that costs up to this share of the size is kept too, to get out of a rut.
   */
  private static final double LEEWAY = 0.2;

  /** A search that has come to so many times the best cost goes back to that plan. */
  private static final double ASTRAY = 1.25;

  /** The share of both that mending may take. */
  private static final double MENDING = 0.35;

  /**
   * For this share of the search, a plan of fewer than so many lines is begun anew once it rests.
   */
  private static final double EXPLORING = 0.6;

  private static final int SMALL = 8;

  /** So many changes are tried side by side in each round. */
  private static final int REVISERS = 2;

  /** A plan that keeps a reserve may cost more: its cost counts times this power of its load. */
  private static final double RESERVE = 0.45;

  /** The sizes of seam that it is worth to take a unit of shortfall away. */
  private static final double OVERLOAD = 60;

  /** Gores that are all alike may cost so many times more than other pieces. */
  private static final double ALIKE = 1.5;

  private final PlanSurface whole;
  private final PlanSurface surface;
  private final Goal goal;
  private final double[] demand;
  private final Prices prices;
  private final Random random = new Random(0);
  private List<Reviser> revisers;
  private Trial best;
  private double goreDemand = 1;
  private Optional<Gores> gores = Optional.empty();

  /** Starts with no cuts. */
  public SeamSearch(PlanSurface surface, Goal goal) {
    this(surface, surface, goal);
  }

  private SeamSearch(PlanSurface whole, PlanSurface surface, Goal goal) {
    this.whole = whole;
    this.surface = surface;
    this.goal = goal;
    demand = DoubleStream.generate(() -> 1).limit(surface.vertexCount()).toArray();
    prices = new Prices(surface, goal.mostPieces());
    revisers = revisers(goal.strain(), REVISERS);
    best = revisers.get(0).weighed(new Sketch(surface));
  }

  /** A search for cuts that are symmetric in a plane. It keeps the corrections of this one. */
  public SeamSearch mirrored(Mirror plane) {
    SeamSearch half = new SeamSearch(whole, whole.half(plane), goal);
    if (DoubleStream.of(demand).anyMatch(factor -> factor != 1)) {
      half.scale(
          vertex -> {
            Vec3 point = half.surface.mesh().vertex(vertex);
            return Math.max(
                demand[surface.vertexNear(point)], demand[surface.vertexNear(plane.image(point))]);
          });
    }
    return half;
  }

  private List<Reviser> revisers(double strain, int count) {
    AngleModel model = AngleModel.of(surface, strain, goal.shift(), demand);
    return Parallel.map(count, k -> new Reviser(new StrainEstimate(surface, model), goal, prices));
  }

  /** The share of the strain and tolerance that the worst piece is estimated to need. */
  public double load() {
    boolean open = IntStream.of(best.pieces().unopened()).sum() == 0;
    return gores.map(Gores::load).orElse(open ? best.load() : Double.POSITIVE_INFINITY);
  }

  public int pieces() {
    return gores.map(found -> found.cuts().size()).orElse(best.pieces().count());
  }

  private double loadAt(Vec3 point) {
    return loadAt(surface.vertexNear(point));
  }

  private double loadAt(int vertex) {
    return best.plate().loads()[best.pieces().of()[vertex]];
  }

  /** The lesser load of the pieces on the two sides of a line. */
  public double loadBeside(SpaceCurve line) {
    return IntStream.of(surface.beside(line)).mapToDouble(this::loadAt).min().orElse(0);
  }

  /** Whether a line has different pieces on its two sides. */
  public boolean separates(SpaceCurve line) {
    return IntStream.of(surface.beside(line)).map(v -> best.pieces().of()[v]).distinct().count()
        > 1;
  }

  /** The strain with which the cuts so far would be enough, within a tenth. */
  public double strainNeeded() {
    double strain = goal.strain();
    for (double load = best.load(); load > 1.05 && strain < 1; ) {
      strain *= load;
      load = revisers(strain, 1).get(0).weighed(best.sketch()).load();
    }
    return strain;
  }

  /** The cuts so far, with their images. */
  public List<Cut> cuts() {
    return gores.map(Gores::cuts).orElseGet(() -> FairCuts.of(best.proposal()));
  }

  /**
   * Corrects the estimate round the places of some misses, until it gives them their loads. Gores
   * are all alike, so for them it is corrected everywhere.
   *
   * @param reach in mm
   */
  public void correct(List<Miss> misses, double reach) {
    if (gores.isPresent()) {
      goreDemand *= misses.stream().mapToDouble(Miss::load).max().orElse(1) / gores.get().load();
    }
    List<double[]> nearness = misses.stream().map(miss -> nearness(miss, reach)).toList();
    for (int round = 0; round < CORRECTIONS && gores.isEmpty(); round++) {
      double[] factors = DoubleStream.generate(() -> 1).limit(demand.length).toArray();
      for (int k = 0; k < misses.size(); k++) {
        double load = misses.get(k).places().stream().mapToDouble(this::loadAt).average().orElse(1);
        double lack = Math.min(MOST_CORRECTION, misses.get(k).load() / load);
        double[] near = nearness.get(k);
        Arrays.setAll(factors, v -> Math.max(factors[v], Math.pow(lack, near[v])));
      }
      scale(vertex -> factors[vertex]);
    }
  }

  private double[] nearness(Miss miss, double reach) {
    double[] near = new double[demand.length];
    for (int centre : miss.places().stream().mapToInt(surface::vertexNear).distinct().toArray()) {
      Vec3 point = surface.mesh().vertex(centre);
      double radius = reach * surface.step(centre) / surface.step();
      Arrays.setAll(
          near,
          v ->
              Math.max(
                  near[v],
                  Math.exp(-Math.pow(surface.mesh().vertex(v).distance(point) / radius, 2))));
    }
    return near;
  }

  private void scale(IntToDoubleFunction factor) {
    Arrays.setAll(demand, vertex -> demand[vertex] * factor.applyAsDouble(vertex));
    revisers = revisers(goal.strain(), REVISERS);
    best = revisers.get(0).weighed(best.sketch());
  }

  /** Searches from no cuts; or, after a correction, changes what misses until nothing does. */
  public void improve(Progress progress) {
    boolean mending = !best.network().chains().isEmpty();
    Trial trial = best;
    double before = work();
    double effort = mending ? MENDING : 1;
    boolean exploring = !mending;
    int rest = 0;
    for (double done = 0; done < 1 && !(mending && shortfall(best) == 0); ) {
      progress.report("Planning the seams", (int) (100 * done), 100);
      trial = round(trial, mending ? 1 : done, mending);
      // The first lines decide a plan's style, so a small plan is begun several times.
      rest = DoubleStream.of(trial.overloads()).sum() < 0.1 * surface.size() ? rest + 1 : 0;
      if (exploring && (done > EXPLORING || rest > trial.network().rods().size())) {
        exploring = done < EXPLORING && trial.network().rods().size() < SMALL;
        trial = revisers.get(0).weighed(exploring ? new Sketch(surface) : best.sketch());
        rest = 0;
      }
      double rounds = ROUNDS + ROUNDS_A_LINE * (double) trial.network().rods().size();
      done = Math.max(done + 1 / (effort * rounds), (work() - before) / (effort * MOST_WORK));
    }
    double most = ALIKE * rank(best) * surface.copies();
    gores =
        best.network().chains().isEmpty()
            ? Optional.empty()
            : Gores.of(whole, goal, goreDemand, surface.plane())
                .filter(found -> found.cost() * Math.pow(found.load(), RESERVE) < most);
    progress.report("Planning the seams", 100, 100);
  }

  /**
   * Renews the prices, notes the plan if it is the best, and takes the best of some changes to it.
   */
  private Trial round(Trial last, double done, boolean mending) {
    prices.follow(last, done);
    double leeway = LEEWAY * surface.size() / surface.copies() * (1 - done);
    Trial priced = revisers.get(0).repriced(last);
    Trial start =
        cheapest(priced, leeway / 2, (reviser, own) -> reviser.slid(priced, own.nextDouble(), own));
    best = rank(start) < rank(best) || (mending && shortfall(start) == 0) ? start : best;
    Trial next =
        cheapest(
            start,
            leeway * random.nextDouble(),
            (reviser, own) -> reviser.revised(start, mending, own));
    boolean astray = done > EXPLORING && merit(next) > ASTRAY * rank(best);
    return astray ? revisers.get(0).weighed(best.sketch()) : next;
  }

  /** The cheapest of each reviser's change to a plan, unless that costs more than some mm. */
  private Trial cheapest(Trial start, double leeway, BiFunction<Reviser, Random, Trial> change) {
    long[] seeds = random.longs(REVISERS).toArray();
    return Parallel.map(REVISERS, k -> change.apply(revisers.get(k), new Random(seeds[k]))).stream()
        .filter(changed -> !changed.equals(start) && prices.of(changed) < prices.of(start) + leeway)
        .min(Comparator.comparingDouble(prices::of))
        .orElse(start);
  }

  private double work() {
    return revisers.stream().mapToDouble(Reviser::work).sum();
  }

  /** A plan's merit, which a slight overload may outweigh or not: the estimate is not so exact. */
  private double rank(Trial trial) {
    return merit(trial) + OVERLOAD * surface.size() / surface.copies() * shortfall(trial);
  }

  /** How far a plan is from passing. Too many pieces outweigh all else. */
  private double shortfall(Trial trial) {
    int over = Math.max(0, trial.pieces().count() - goal.mostPieces());
    return DoubleStream.of(trial.overloads()).sum() / surface.size()
        + 10.0 * trial.proposal().faults()
        + 0.03 * trial.overlaps()
        + 1000.0 * over;
  }

  private static double merit(Trial trial) {
    return trial.proposal().cost() * Math.pow(Math.max(0.5, trial.load()), RESERVE);
  }
}
