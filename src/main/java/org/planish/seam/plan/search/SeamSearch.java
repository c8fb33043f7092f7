package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.seam.plan.search.Sketch.Laid;
import org.planish.seam.plan.search.Stroke.Form;
import org.planish.support.Progress;

/**
 * Seeks the cheapest cuts with which every piece's estimated load is at most one. It adds cuts
 * until they are enough, slides them, removes all that can go, and then redraws parts for a fixed
 * amount of work. The result repeats, but cheaper cuts may exist.
 */
public final class SeamSearch {
  /**
   * What the search keeps to.
   *
   * @param strain either way from the middle of the material's range
   * @param shift how far the surface may move along its normal, in mm
   * @param pieceCost the seam length that one piece is worth, over the size; a dart costs as much
   */
  public record Goal(
      double strain, double shift, double pieceCost, boolean darts, int mostPieces) {}

  /** A planned cut: a dart ends at its last point. */
  public record Cut(SpaceCurve curve, boolean dart) {}

  /** The work of redrawing, as the unknowns of all solves together. */
  private static final double WORK = 4e5;

  /** A plan that keeps a reserve may cost more: its cost counts times this power of its load. */
  private static final double RESERVE = 0.3;

  /** So many steps apart, the points of a cut keep its course and lose the facets. */
  private static final double KNOTS = 1.5;

  /** Gores that are all alike may cost so many times more than other pieces. */
  private static final double ALIKE = 1.35;

  private static final int ROOMY = 8;
  private static final int MOST_DARTS = 4;
  private static final int RANKED = 20;
  private static final int SLIDES = 12;

  /**
   * What a load of two would cost, and a scrap or a missing opening, as seam length over the size.
   */
  private static final double OVERLOAD = 20;

  private static final double FLAW = 1;

  private final PlanSurface surface;
  private final Goal goal;
  private final double[] demand;
  private final Random random = new Random(0);
  private StrainEstimate estimate;
  private Trial best;
  private double work;
  private boolean gored;

  /** Starts with no cuts. */
  public SeamSearch(PlanSurface surface, Goal goal) {
    this.surface = surface;
    this.goal = goal;
    demand = DoubleStream.generate(() -> 1).limit(surface.mesh().vertexCount()).toArray();
    estimate = StrainEstimate.of(surface, goal.strain(), goal.shift(), demand);
    best = weighed(new Sketch(surface, Optional.empty()));
  }

  /** The share of the strain and tolerance that the worst piece is estimated to need. */
  public double load() {
    return best.pieces().allUnopened() > 0 ? Double.POSITIVE_INFINITY : best.load();
  }

  /** The plane of symmetry: one with a given normal, or else any within the tolerance. */
  public Optional<Mirror> mirror(Optional<Vec3> normal, double tolerance) {
    return surface.mirror(normal, tolerance);
  }

  public int pieces() {
    return best.pieces().count();
  }

  /** The same for the piece at a point. */
  public double loadAt(Vec3 point) {
    return best.loadAt(surface.vertexNear(point));
  }

  /** The lesser load of the pieces on the two sides of a line. */
  public double loadBeside(SpaceCurve line) {
    return IntStream.of(surface.beside(line)).mapToDouble(best::loadAt).min().orElse(0);
  }

  /** Whether a line has different pieces on its two sides. */
  public boolean separates(SpaceCurve line) {
    return IntStream.of(surface.beside(line)).map(v -> best.pieces().of()[v]).distinct().count()
        > 1;
  }

  /** The strain with which the cuts so far would be enough, within a tenth. */
  public double strainNeeded() {
    double strain = goal.strain() * Math.max(1, best.load());
    for (double load = best.load(); load > 1 && strain < 1; strain *= Math.max(1, load)) {
      StrainEstimate laxer = StrainEstimate.of(surface, strain, goal.shift(), demand);
      load =
          Trial.of(
                  best.sketch(),
                  laxer,
                  Trial.of(best.sketch(), laxer, best.field().weights()).field().weights())
              .load();
      load = load < 1.05 ? 1 : load;
    }
    return strain;
  }

  /** The cuts so far; each ends on a border or on an earlier one. */
  public List<Cut> cuts() {
    return best.sketch().laid.stream()
        .flatMap(laid -> laid.lines().stream())
        .map(
            line ->
                new Cut(
                    SpaceCurve.through(surface.resampled(SpaceCurve.through(line.points()), KNOTS)),
                    line.last().stop() == Walk.Stop.NOTHING))
        .toList();
  }

  /** Corrects the estimate: the load at each point is so many times what it was taken to be. */
  public void correct(ToDoubleFunction<Vec3> factor) {
    Arrays.setAll(
        demand, vertex -> demand[vertex] * factor.applyAsDouble(surface.mesh().vertex(vertex)));
    estimate = StrainEstimate.of(surface, goal.strain(), goal.shift(), demand);
    best = weighed(best.sketch());
  }

  /** Keeps all cuts away from a point, and takes out those that pass there. */
  public void avoid(Vec3 point) {
    surface.avoid(point);
    Sketch sketch = best.sketch();
    best =
        weighed(sketch.laid.isEmpty() ? sketch : sketch.replacing(0, sketch.laid.get(0).stroke()));
  }

  /** Whether the cuts so far are too many, or too few to pass, for this mesh to place them well. */
  public boolean isCramped() {
    return !gored
        && (best.sketch().laid.size() > ROOMY || load() > 1)
        && pieces() < goal.mostPieces() - 1;
  }

  /** Adds cuts to those so far until they are enough, and tries gores instead. */
  public void complete(Optional<Mirror> mirror) {
    if (best.overload() + faults(best) == 0) {
      return;
    }
    gored = false;
    Sketch blank = new Sketch(surface, mirror);
    best = completed(best.sketch().laid.isEmpty() ? weighed(blank) : slid(best, SLIDES));
    for (Vec3 axis : surface.axes()) {
      if (!gored && (mirror.isEmpty() || Math.abs(axis.dot(mirror.get().normal())) < 0.8)) {
        tryGores(blank, axis);
      }
    }
  }

  /** Removes what can go, and redraws parts for a multiple of the usual work. */
  public void improve(double effort, Progress progress) {
    if (gored) {
      return;
    }
    work = 0;
    best = pruned(best);
    for (int idle = 0; work < effort * WORK && idle < 3 * best.sketch().laid.size(); idle++) {
      progress.report("Planning the seams", (int) (100 * work / (effort * WORK)), 100);
      double before = score(best);
      Sketch sketch = best.sketch();
      for (int k = random.nextInt(3); k >= 0 && !sketch.laid.isEmpty(); k--) {
        sketch = sketch.replacing(random.nextInt(sketch.laid.size()));
      }
      offer(completed(weighed(sketch)));
      idle = score(best) < 0.98 * before ? 0 : idle;
    }
    best = slid(best, SLIDES);
    progress.report("Planning the seams", 100, 100);
  }

  private void tryGores(Sketch blank, Vec3 axis) {
    for (int count = 2; count <= goal.mostPieces(); count += 2) {
      Sketch gores = Candidates.gores(blank, axis, count);
      if (gores.laid.isEmpty()
          || cost(gores, Partition.of(gores)) > ALIKE * score(best) / Math.pow(0.5, RESERVE)) {
        return;
      }
      Trial trial = weighed(gores);
      trial = trial.load() < 2 ? slid(trial, SLIDES) : trial;
      if (count > 2
          && trial.overload() + faults(trial) == 0
          && score(trial) < ALIKE * score(best)
          && surface.isRoundAbout(axis)) {
        best = trial;
        gored = true;
      } else if (trial.load() < 1.3 && !gored) {
        offer(completed(trial));
      }
      if (trial.load() <= 1) {
        return;
      }
    }
  }

  private void offer(Trial trial) {
    Trial lean = score(trial) < 1.1 * score(best) ? pruned(trial) : trial;
    if (score(lean) < score(best)) {
      best = lean;
    }
  }

  /** The objective, apart from the load. */
  private double cost(Sketch sketch, Partition pieces) {
    double darts =
        sketch.laid.stream()
            .filter(laid -> laid.stroke().form() == Form.DART)
            .mapToInt(laid -> laid.lines().size())
            .sum();
    return sketch.length() + goal.pieceCost() * (pieces.count() + darts) + FLAW * pieces.scraps();
  }

  /** How many darts there are beyond the most that a piece may have. */
  private long extraDarts(Sketch sketch, Partition pieces) {
    return sketch.laid.stream()
        .flatMap(laid -> laid.lines().stream())
        .filter(line -> line.last().stop() == Walk.Stop.NOTHING)
        .collect(
            Collectors.groupingBy(
                line -> pieces.of()[surface.vertexNear(line.last().point())],
                Collectors.counting()))
        .values()
        .stream()
        .mapToLong(darts -> Math.max(0, darts - MOST_DARTS))
        .sum();
  }

  private double score(Trial trial) {
    double reserve = Math.pow(Math.max(0.5, Math.min(1, trial.load())), RESERVE);
    return cost(trial.sketch(), trial.pieces()) * reserve
        + OVERLOAD * (trial.overload() + faults(trial));
  }

  /** What no plan should have. Too many pieces outweigh all else. */
  private long faults(Trial trial) {
    Partition pieces = trial.pieces();
    return 10L * pieces.allUnopened()
        + 10L * pieces.specks()
        + extraDarts(trial.sketch(), pieces)
        + trial.sketch().laid.stream().filter(trial::overlaps).count()
        + 1000L * Math.max(0, pieces.count() - goal.mostPieces());
  }

  private Trial solved(Sketch sketch, double[] weights) {
    work += estimate.size();
    return Trial.of(sketch, estimate, weights);
  }

  private Trial weighed(Sketch sketch) {
    Trial trial = solved(sketch, estimate.evenWeights());
    return solved(sketch, solved(sketch, trial.field().weights()).field().weights());
  }

  /** The best sketch on a slide, which ends early when it no longer gains. */
  private Trial slid(Trial start, int moves) {
    Trial least = start;
    Trial trial = start;
    for (int move = 0, idle = 0; move < moves && idle < 3; move++) {
      Sketch moved = Sliding.slid(trial);
      if (moved.laid.size() < trial.sketch().laid.size()) {
        break;
      }
      trial = solved(moved, trial.field().weights());
      idle = score(trial) < 0.998 * score(least) ? 0 : idle + 1;
      least = score(trial) < (move == 0 ? 1.02 : 1) * score(least) ? trial : least;
    }
    return least;
  }

  /** Adds cuts to the worst piece until all pass, or none can be helped. */
  private Trial completed(Trial start) {
    Trial trial = start;
    BitSet hopeless = new BitSet();
    for (int round = 0; round < 3 * goal.mostPieces() + 2 * surface.holes().size() + 6; round++) {
      Trial now = trial;
      int dart =
          IntStream.range(0, now.sketch().laid.size())
              .filter(k -> now.overlaps(now.sketch().laid.get(k)))
              .findFirst()
              .orElse(-1);
      if (dart >= 0) {
        Stroke stroke = now.sketch().laid.get(dart).stroke();
        Sketch sewn =
            now.sketch().replacing(dart, new Stroke(stroke.points(), Form.SEAM, stroke.central()));
        trial =
            weighed(
                Partition.of(sewn).count() > goal.mostPieces()
                    ? now.sketch().replacing(dart)
                    : sewn);
      }
      Trial from = trial;
      Optional<Integer> worst =
          IntStream.range(0, demand.length)
              .filter(
                  piece ->
                      !hopeless.get(piece)
                          && (from.loads()[piece] > 1 || from.pieces().unopened()[piece] > 0))
              .boxed()
              .max(Comparator.comparingDouble(piece -> from.loads()[piece]));
      if (worst.isEmpty()) {
        break;
      }
      Optional<Sketch> more = bestCut(from, worst.get());
      if (more.isEmpty()) {
        IntStream.range(0, demand.length)
            .filter(v -> from.pieces().of()[v] == worst.get())
            .forEach(hopeless::set);
      } else {
        trial = weighed(more.get());
        trial = slid(trial, trial.load() < 1.5 ? SLIDES : SLIDES / 3);
      }
    }
    return trial;
  }

  /** The cut that lowers a piece's energy by the greatest factor for its cost. */
  private Optional<Sketch> bestCut(Trial trial, int piece) {
    record Option(Sketch sketch, double cost, int opens, double promise) {}
    double before = cost(trial.sketch(), trial.pieces());
    boolean opening = trial.loads()[piece] <= 1;
    List<Option> options = new ArrayList<>();
    for (Sketch sketch : Candidates.in(trial, piece, goal.darts() && !opening, random)) {
      Partition pieces = Partition.of(sketch);
      int opens = trial.pieces().allUnopened() - pieces.allUnopened();
      double cost =
          Math.max(
              goal.pieceCost() / 2 + Sketch.SHORTEST,
              cost(sketch, pieces) - before - FLAW / 4 * Math.min(opens, 1));
      double relief =
          sketch.crossed.stream()
              .filter(edge -> !trial.sketch().crossed.get(edge))
              .mapToDouble(
                  edge ->
                      Math.abs(trial.field().stress()[surface.topology().from(edge)])
                          * surface.mesh().edgeLength(edge))
              .sum();
      if (pieces.count() <= Math.max(goal.mostPieces(), trial.pieces().count())
          && (opens > 0 || !opening)
          && extraDarts(sketch, pieces) == 0
          && pieces.specks() <= trial.pieces().specks()) {
        options.add(new Option(sketch, cost, opens, relief / cost * (1 + random.nextDouble())));
      }
    }
    if (opening || options.isEmpty()) {
      return options.stream().min(Comparator.comparingDouble(Option::cost)).map(Option::sketch);
    }
    StrainEstimate local = estimate.within(around(trial, piece)::get);
    double[] weights = trial.field().weights();
    double energy = Trial.of(trial.sketch(), local, weights).field().energy();
    Map<Option, Double> after = new LinkedHashMap<>();
    for (Option option :
        options.stream()
            .sorted(Comparator.comparingDouble(option -> -option.promise()))
            .limit(RANKED)
            .toList()) {
      Trial cut = Trial.of(option.sketch(), local, weights);
      work += local.size() + estimate.size() / 8.0;
      if (option.sketch().laid.stream().skip(trial.sketch().laid.size()).noneMatch(cut::overlaps)) {
        // More relief than the piece needs is worth nothing.
        after.put(
            option,
            Math.max(
                cut.field().energy(),
                trial.pieces().unopened()[piece] > 0
                    ? 0
                    : 0.4 * energy / Math.pow(trial.loads()[piece], 2)));
      }
    }
    // A closed piece has no finite energy to compare with.
    double reference =
        Math.min(energy, 2 * after.values().stream().mapToDouble(e -> e).max().orElse(0));
    return after.entrySet().stream()
        .filter(cut -> cut.getValue() < 0.93 * reference || cut.getKey().opens() > 0)
        .max(
            Comparator.comparingDouble(
                cut -> Math.log(reference / cut.getValue()) / cut.getKey().cost()))
        .map(cut -> cut.getKey().sketch());
  }

  /** The vertices of a piece and of its image, and those next to them. */
  private BitSet around(Trial trial, int piece) {
    int[] of = trial.pieces().of();
    int peak =
        IntStream.range(0, of.length)
            .filter(v -> of[v] == piece)
            .boxed()
            .max(Comparator.comparingDouble(v -> Math.abs(trial.field().stress()[v])))
            .orElse(piece);
    int image =
        trial
            .sketch()
            .mirror
            .map(mirror -> of[surface.vertexNear(mirror.image(surface.mesh().vertex(peak)))])
            .orElse(piece);
    BitSet near = new BitSet();
    for (int edge = 0; edge < surface.topology().halfEdgeCount(); edge++) {
      int from = of[surface.topology().from(edge)];
      if (from == piece || from == image) {
        near.set(surface.topology().from(edge));
        near.set(surface.topology().to(edge));
      }
    }
    return near;
  }

  /** Removes strokes, and shortens them to darts, as long as the others can take over. */
  private Trial pruned(Trial start) {
    Trial trial = start;
    for (int k = trial.sketch().laid.size() - 1;
        k >= 0;
        k = Math.min(k, trial.sketch().laid.size()) - 1) {
      for (Sketch less : lessened(trial.sketch(), k)) {
        Partition pieces = Partition.of(less);
        if (pieces.allUnopened() <= trial.pieces().allUnopened()
            && cost(less, pieces) < cost(trial.sketch(), trial.pieces())) {
          Trial lean = solved(less, estimate.evenWeights());
          double most = Math.max(1, trial.load());
          lean = lean.load() < 1.7 * most ? solved(less, lean.field().weights()) : lean;
          lean =
              lean.load() < 1.5 * most ? slid(solved(less, lean.field().weights()), SLIDES) : lean;
          if (lean.overload() <= trial.overload()
              && faults(lean) <= faults(trial)
              && cost(lean.sketch(), lean.pieces()) < cost(trial.sketch(), trial.pieces())) {
            trial = lean;
            break;
          }
        }
      }
    }
    return trial;
  }

  private List<Sketch> lessened(Sketch sketch, int index) {
    Laid laid = sketch.laid.get(index);
    List<Vec3> points = laid.stroke().points();
    List<Sketch> sketches = new ArrayList<>(List.of(sketch.replacing(index)));
    if (goal.darts() && laid.stroke().form() != Form.RING && points.size() > 5) {
      for (List<Vec3> way :
          laid.stroke().form() == Form.DART
              ? List.of(points)
              : List.of(points, Sketch.reversed(points))) {
        sketches.add(
            sketch.replacing(
                index,
                new Stroke(
                    way.subList(
                        0, way.size() * (laid.stroke().form() == Form.DART ? 15 : 11) / 20 + 1),
                    Form.DART,
                    laid.stroke().central())));
      }
    }
    return sketches;
  }
}
