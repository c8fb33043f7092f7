package org.planish.sew;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planish.flatten.StrainBounds;
import org.planish.piece.HistoryRecorder;
import org.planish.seam.ScanSurface;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.Multipliers;
import org.planish.solve.Problem;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.SolverSummary;
import org.planish.solve.Term;

/**
 * The terms of the sewing solve, and the multipliers of those that are limits. All energies are
 * means over the area, and closeness is in mm².
 */
final class SewingProblem {
  /** The weights of fairness: against the scan's noise, and against wrinkles of a few edges. */
  private static final double FAIRNESS_OF_FIT = 0.3;

  private static final double FAIRNESS = 4;

  /** The weights of the seams' lengths and of the bend radius, beside the strain limit. */
  private static final double SEAMS = 10;

  private static final double BENDING = 1e-3;

  /**
   * A slit may be past opening, so each of its lips counts only as so many triangles' closeness.
   */
  private static final double SLITS = 100;

  /**
   * A vertex is watched from the first share of the least radius on, once any passes the second.
   */
  private static final double WORTH_WATCHING = 0.6;

  private static final double MUST_WATCH = 0.95;

  final SheetShape shape;
  final ScanDistanceTerm closeness;
  final TriangleStrainTerm excess;
  final SeamFitTerm seams;
  final HistoryRecorder history = new HistoryRecorder();
  private final SewOptions options;
  private final Pins pins;
  private final HingeTerm fairness;
  private final CrowdingTerm crowding;
  private final LineFairnessTerm lines;
  private final TriangleStrainTerm strain;
  private final Multipliers seamMultipliers = new Multipliers();
  private final Multipliers dartMultipliers = new Multipliers();
  private final Multipliers slitMultipliers = new Multipliers();
  private final Multipliers bendMultipliers = new Multipliers();
  private final Set<Integer> watched = new LinkedHashSet<>();
  private Multipliers strainMultipliers = new Multipliers();
  private LeastRadiusTerm bending;
  private @Nullable SlitTerm darts;
  private @Nullable SlitTerm slits;
  private @Nullable MirrorTerm mirrors;
  private Problem problem = new Problem(0);
  private @Nullable Solver solver;
  private double damping = 1e-7;

  /** Sets the problem up, with the faces fitted to the scan. */
  SewingProblem(ScanSurface scan, SeamedMesh sheet, SewOptions options, Pins pins) {
    this.pins = pins;
    this.options = options;
    shape =
        new SheetShape(
            sheet,
            options.keepsShape()
                ? new BitSet()
                : pins.givesPattern()
                    ? pins.sliding(sheet)
                    : DeepPlaces.of(sheet, options.strainScale()));
    closeness = new ScanDistanceTerm(shape.unknowns, scan);
    fairness = new HingeTerm(shape.unknowns);
    crowding = new CrowdingTerm(shape.unknowns);
    lines = new LineFairnessTerm(shape.unknowns);
    strain = new TriangleStrainTerm("strain", sheet.mesh(), shape.maps);
    excess = new TriangleStrainTerm("excess strain", sheet.mesh(), shape.maps);
    seams = new SeamFitTerm(shape.unknowns, options.fit());
    bending = new LeastRadiusTerm(shape.unknowns, shape.faces(), new int[0], new int[0]);
    history.keep(List.of(excess.name(), closeness.name(), fairness.name()));
    // Detail far within the tolerance would only make rulings wander.
    boolean smooths = options.straightensRulings() && Double.isFinite(options.tolerance());
    fit(Math.max(3 * scan.noise(), smooths ? options.tolerance() / 10 : 0));
    shape.placeLayer(options);
  }

  /** Fits closely at first, to tell what stands out by some height from noise, and then fairly. */
  private void fit(double detail) {
    Problem fitting = new Problem(shape.x.length);
    fitting.add(closeness, 1);
    fitting.add(lines, 1);
    fitting.add(fairness, 1e-3 * FAIRNESS_OF_FIT);
    // With nothing to keep them apart yet, these would slide into each other.
    int[] loose =
        IntStream.range(0, shape.sheet().mesh().vertexCount())
            .filter(shape.unknowns::isLoose)
            .toArray();
    IntStream.of(shape.unknowns.of(loose)).forEach(fitting::fix);
    pins.fix(shape.unknowns, fitting);
    Solver fitter = new Solver(fitting);
    SolverOptions once = SolverOptions.DEFAULT.withMaxIterations(1).withDamping(1e-8);
    fairness.restOn(shape.faces());
    for (int pass = 0; pass < 3; pass++) {
      fitter.minimise(shape.x, once.withGuard(shape.guard()));
      shape.measure();
      fairness.restOn(shape.faces());
      if (pass == 0) {
        fairness.keepDetail(shape.x, detail);
        fitting.setWeight(fairness, FAIRNESS_OF_FIT);
      }
    }
  }

  /** Starts the patterns from the shape as it is now. */
  void unfold() {
    if (pins.givesPattern()) {
      shape.unknowns.startFlatAt(pins.start(shape.sheet()));
    } else {
      shape.unfold(options.grainAngle(), DrawnGrain.byPiece(shape.sheet(), options.fit()));
    }
    darts = new SlitTerm(shape.unknowns, shape.x, true);
    slits = new SlitTerm(shape.unknowns, shape.x, false);
    MirrorTerm ties = new MirrorTerm(shape, options);
    mirrors = ties.blockCount() > 0 ? ties : null;
  }

  SlitTerm darts() {
    return Objects.requireNonNull(darts, "The patterns have not been unfolded");
  }

  SlitTerm slits() {
    return Objects.requireNonNull(slits, "The patterns have not been unfolded");
  }

  /** The root mean square of both principal strains together. */
  double usualStrain() {
    return Math.sqrt(problem.energy(strain, shape.x));
  }

  /** Starts the strain limit's multipliers again, from shifts that went with a penalty. */
  void pullAs(double[] shifts, double penalty) {
    strainMultipliers = new Multipliers(shifts, penalty);
  }

  /**
   * Takes some steps, and then renews the multipliers.
   *
   * @param penalty the weight of strain beyond its bounds
   * @param thrift the weight of any strain at all
   */
  SolverSummary round(double penalty, double thrift, int steps) {
    Solver current = watchBends() || solver == null ? analyse() : solver;
    problem.setWeight(strain, thrift);
    problem.setWeight(crowding, Math.max(penalty, thrift));
    if (mirrors != null) {
      problem.setWeight(mirrors, Math.max(penalty, thrift));
    }
    strainMultipliers.reweigh(problem, excess, penalty);
    seamMultipliers.reweigh(problem, seams, SEAMS * Math.max(penalty, thrift));
    dartMultipliers.reweigh(problem, darts(), SEAMS * Math.max(penalty, thrift));
    slitMultipliers.reweigh(
        problem, slits(), SLITS * shape.sheet().mesh().area() / shape.maps.length);
    bendMultipliers.reweigh(problem, bending, BENDING * Math.max(penalty, thrift));
    SolverOptions how =
        SolverOptions.DEFAULT.withMaxIterations(steps).withTolerance(0.01).withDamping(damping);
    SolverSummary summary = history.run(current, shape.x, how.withGuard(shape.guard()), null);
    damping = Math.max(1e-11, Math.min(1e-4, summary.damping()) / 3);
    strainMultipliers.update(problem, excess, shape.x);
    seamMultipliers.update(problem, seams, shape.x);
    dartMultipliers.update(problem, darts(), shape.x);
    slitMultipliers.update(problem, slits(), shape.x);
    bendMultipliers.update(problem, bending, shape.x);
    shape.measure();
    return summary;
  }

  private Solver analyse() {
    problem = new Problem(shape.x.length);
    for (Term term :
        List.of(
            excess, closeness, fairness, lines, strain, seams, darts(), slits(), bending,
            crowding)) {
      problem.add(term, term.equals(fairness) ? FAIRNESS : 1);
    }
    if (mirrors != null) {
      problem.add(mirrors, 1);
    }
    if (options.hasGrain() && !pins.givesPattern()) {
      problem.add(new PatternTurnTerm(shape), 1);
    }
    int[] held =
        options.keepsShape()
            ? IntStream.range(0, shape.sheet().mesh().vertexCount()).toArray()
            : shape.borderAt(options.heldSides());
    IntStream.of(shape.unknowns.of(held)).forEach(problem::fix);
    pins.fix(shape.unknowns, problem);
    solver = new Solver(problem);
    return solver;
  }

  /** Renews the term of the bend radius, and says whether it must watch more vertices. */
  private boolean watchBends() {
    if (!options.material().limitsBending() || options.keepsShape()) {
      return false;
    }
    LeastRadiusTerm.Bend[] bends = shape.bends(options.material());
    int[] formed = shape.formedOfFaceVertex();
    DoubleFunction<IntStream> beyond =
        share ->
            IntStream.range(0, bends.length).filter(i -> bends[i].use() > share).map(i -> i / 2);
    boolean more = !beyond.apply(MUST_WATCH).allMatch(watched::contains);
    if (more) {
      beyond.apply(WORTH_WATCHING).forEach(watched::add);
      int[] vertices = watched.stream().mapToInt(vertex -> vertex).toArray();
      bending = new LeastRadiusTerm(shape.unknowns, shape.faces(), formed, vertices);
    }
    bending.follow(shape.faces(), formed, bends, shape.x);
    return more;
  }

  /** How far the worst triangle's strain lies beyond some bounds; negative if all are within. */
  double strainBeyond(StrainBounds bounds) {
    return DoubleStream.of(excess.beyond(bounds, shape.x)).max().orElse(0);
  }

  /** The least radius over the tightest one. */
  double bendUse() {
    return options.material().limitsBending()
        ? Stream.of(shape.bends(options.material()))
            .mapToDouble(LeastRadiusTerm.Bend::use)
            .max()
            .orElse(0)
        : 0;
  }
}
