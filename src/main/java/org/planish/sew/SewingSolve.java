package org.planish.sew;

import java.util.BitSet;
import org.planish.develop.DevelopOptions;
import java.util.stream.DoubleStream;
import org.planish.piece.HistoryRecorder;
import org.planish.support.IntList;
import java.util.stream.IntStream;
import java.util.function.IntToDoubleFunction;
import java.util.List;
import java.util.Locale;
import org.planish.solve.Multipliers;
import org.jspecify.annotations.Nullable;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.solve.Problem;
import org.planish.support.Progress;
import org.planish.solve.ResidualBound;
import org.planish.seam.ScanSurface;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.solve.SolverSummary;
import org.planish.flatten.StrainBounds;
import org.planish.solve.Term;
/**
 * One least-squares problem over all faces and lines: as close to the scan as the limits allow. Each
 * limit is a term with multipliers. A round takes a few Gauss-Newton steps, renews the multipliers
 * and raises the penalty. The minimum is a local one.
 */
final class SewingSolve {
  private final int MOST_ROUNDS = Integer.getInteger("rounds", 24);
  private final int STEPS_A_ROUND = Integer.getInteger("steps", 3);
  private final double GROWTH = P.of("growth", 3);

  /** After so many rounds without a gain, more only do harm. */
  private static final int MOST_IDLE = 5;

  /** The deviation, as a share of the size, that at first is as bad as the strain beyond a limit. */
  private final double FIRST_PULL = P.of("pull", 2e-3);

  /** The deviation, as a share of the size, that is as bad as a sheet strained to its limit. */
  private final double WORTH_OF_STRAIN = P.of("worth", 1e-4);

  /** Rulings are straight to about a degree at this strain, which is worth this share of the size. */
  private static final double RULED_STRAIN = 1e-4;

  private final double WORTH_OF_RULINGS = P.of("ruled", 3e-4);

  /** The weight of fairness, at which it damps wrinkles of up to about six edges. */
  private final double FAIRNESS = P.of("fair", 0.3);

  /** The weight of the bend radius beside the strain limit. */
  private static final double BENDING = 1e-3;

  /** The shares of a strain limit that the solver aims for and that it accepts. */
  private static final double AIMED = 0.95;

  private static final double ACCEPTED = 0.992;

  /** The same for the distance, which the verdict measures at other points. */
  private static final double AIMED_DISTANCE = 0.8;

  private static final double ACCEPTED_DISTANCE = 0.93;

  /** How far one side of a seam may run ahead of the other, as a share of its length. */
  private static final double MOST_MISMATCH = 3e-4;

  private final SewOptions options;
  private final SheetShape shape;
  private final StrainBounds limits;
  private final double size;
  private final List<PieceTriangles> pieces;
  private final int[] pieceOfTriangle;
  private final HistoryRecorder history = new HistoryRecorder();
  private final ScanDistanceTerm closeness;
  private final HingeTerm fairness;
  private final CreaseHoldTerm creases;
  private final TriangleStrainTerm strain;
  private final TriangleStrainTerm excess;
  private final SeamFitTerm seams;
  private final Multipliers seamMultipliers = new Multipliers();
  private final Multipliers bendMultipliers = new Multipliers();
  private final IntList watched = new IntList();
  private Multipliers strainMultipliers = new Multipliers();
  private LeastRadiusTerm bending;
  private Problem problem = new Problem(0);
  private @Nullable Solver solver;
  private double penalty;
  private double strainWeight;
  private double damping = 1e-7;
  private int facs;

  SewingSolve(ScanSurface scan, SeamedMesh sheet, SewOptions options) {
    this.options = options;
    shape = new SheetShape(sheet);
    limits = StrainBounds.of(options.material().strain());
    size = Math.sqrt(sheet.mesh().area());
    pieces = PieceTriangles.of(sheet);
    pieceOfTriangle = sheet.pieces().of();
    closeness = new ScanDistanceTerm(shape.unknowns, scan.locator());
    fairness = new HingeTerm(shape.unknowns);
    creases = new CreaseHoldTerm(shape.unknowns);
    strain = new TriangleStrainTerm("strain", sheet.mesh(), shape.maps);
    excess = new TriangleStrainTerm("excess strain", sheet.mesh(), shape.maps);
    seams = new SeamFitTerm(shape.unknowns);
    bending = new LeastRadiusTerm(shape.unknowns, shape.faces(), new int[0], new int[0]);
    history.keep(List.of(excess.name(), closeness.name(), fairness.name()));
    P.log("terms V=" + sheet.mesh().vertexCount() + " n=" + shape.x.length);
    fit(scan.noise());
    P.log("fit");
  }

  /** Fits the faces to the scan: first closely, to tell detail from noise, and then fairly. */
  private void fit(double noise) {
    Problem fitting = new Problem(shape.x.length);
    fitting.add(closeness, 1);
    fitting.add(creases, 1);
    fitting.add(fairness, 1e-3 * FAIRNESS);
    Solver fitter = new Solver(fitting);
    SolverOptions once = SolverOptions.DEFAULT.withMaxIterations(1).withDamping(1e-8);
    double smoothed = options.straightensRulings() && Double.isFinite(options.tolerance()) ? options.tolerance() / 10 : 0;
    for (int pass = 0; pass < 3; pass++) {
      fairness.restOn(shape.faces());
      if (pass == 1) {
        fairness.keepDetail(shape.x, Math.max(3 * noise, smoothed));
        fairness.restOn(shape.faces());
        fitting.setWeight(fairness, FAIRNESS);
      }
      fitter.minimise(shape.x, once.withGuard(shape.guard()));
      shape.measure();
    }
    shape.placeLayer(options);
  }

  /** Starts from the scan. */
  Sewing solve(Progress progress) {
    shape.unfold(options.grainAngle());
    P.log("unfold");
    double scale = Math.max(1e-4, Math.min(0.05, limits.scale()));
    double usual = Math.sqrt(problem.energy(strain, shape.x));
    strainWeight = Math.pow(size * WORTH_OF_STRAIN / scale, 2);
    if (options.straightensRulings()) {
      strainWeight = Math.max(strainWeight, Math.pow(size * WORTH_OF_RULINGS / (scale / 10), 2));
    }
    penalty = Math.pow(size * FIRST_PULL / Math.max(scale, usual), 2);
    return options.keepsShape() ? flatten() : rounds(progress);
  }

  private Sewing rounds(Progress progress) {
    double[] best = shape.x.clone();
    double leastMiss = Double.POSITIVE_INFINITY;
    double goalWeight = strainWeight;
    strainWeight = Math.min(goalWeight, penalty);
    for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < MOST_IDLE && stepsLeft() > 0; round++) {
      progress.report("Sewing the pieces", round, Math.max(10, round + 2));
      excess.bind(limits.narrowed(margin(1 - AIMED + 0.02 * Math.max(0, round - 6))));
      if (round().isHopeless()) {
        break;
      }
      double[] distances = closeness.distances(shape.x);
      PieceDistances far = PieceDistances.of(closeness, distances, pieces);
      double use = limitUse();
      double distance = far.use(options) / ACCEPTED_DISTANCE;
      // Limits come first: a result that keeps them is better than any that does not.
      double miss = use > 1 ? 1e6 * use : Math.max(1, distance);
      P.log(String.format(Locale.ROOT, "round %d steps %d mu %.3g sw %.3g use %.3f strain %.4f rms %.5f seam %.5f dist %.3f rms %.4f damp %.1g", round, history.steps(), penalty, strainWeight, use, strainUse(), Math.sqrt(problem.energy(strain, shape.x)), seams.mismatch(shape.x), distance, Math.sqrt(problem.energy(closeness, shape.x)), damping));
      idle = miss < 0.97 * leastMiss || (use > 1 && use < 1.1 && leastMiss > 1e6) ? 0 : idle + 1;
      if (miss <= leastMiss) {
        leastMiss = miss;
        best = shape.x.clone();
      }
      if (miss == 1 && strainWeight >= goalWeight) {
        break;
      }
      goalWeight = distance > 1 ? Math.max(Math.min(goalWeight, strainWeight) / 4, Math.min(goalWeight, Math.pow(size * WORTH_OF_STRAIN / Math.min(0.05, limits.scale()), 2))) : goalWeight;
      strainWeight = Math.min(goalWeight, 10 * strainWeight);
      penalty *= use > 1 ? GROWTH : 1;
      closeness.favour(distances, triangle -> bound(far, pieceOfTriangle[triangle]));
    }
    progress.report("Sewing the pieces", 1, 1);
    System.arraycopy(best, 0, shape.x, 0, best.length);
    return result(1);
  }

  private double margin(double share) {
    return Double.isFinite(limits.scale()) ? Math.min(0.25, share) * limits.scale() : 0;
  }

  /** A tolerance asks for no small mean square, so the points near or beyond it count more. */
  private ResidualBound bound(PieceDistances far, int piece) {
    boolean tight = far.usual()[piece] > 0.9 * AIMED_DISTANCE * options.tolerance();
    double limit = Math.min(options.maxDeviation(), tight ? options.tolerance() : Double.MAX_VALUE);
    return new ResidualBound(AIMED_DISTANCE * limit, P.of("most", 30));
  }

  /**
   * The pattern of least worst strain: only strain beyond a level is penalised, and the level is
   * raised towards the least that can be kept.
   */
  private Sewing flatten() {
    StrainBounds even = new StrainBounds(-1, 1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    boolean shared = options.sense() == DevelopOptions.Sense.BOTH && limits.low() < 0 && limits.high() > 0 && Double.isFinite(limits.high() - limits.low());
    StrainBounds proportions = shared ? limits.times(1 / limits.scale()) : even;
    double level = 0;
    strainWeight = 1e-4 * penalty;
    for (int round = 0; round < MOST_ROUNDS / 3; round++) {
      excess.bind(proportions.times(level + 1e-9));
      strainMultipliers = new Multipliers();
      round();
      level += worstBeyond(proportions.times(level + 1e-9)) / 3;
    }
    double none = Double.POSITIVE_INFINITY;
    return result(
        switch (options.sense()) {
          case BOTH -> 1;
          case STRETCH_ONLY -> 1 - 1.01 * worstBeyond(new StrainBounds(0, none, none, none));
          case COMPRESS_ONLY -> 1 + 1.01 * worstBeyond(new StrainBounds(-none, 0, none, none));
        });
  }

  private int stepsLeft() {
    return options.iterations().orElse(Integer.MAX_VALUE) - history.steps();
  }

  private SolverSummary round() {
 if (P.of("follow", 0) > 0 || solver == null) fairness.restOn(shape.faces());
    Solver current = watchBends() || solver == null ? analyse() : solver;
    problem.setWeight(strain, strainWeight);
    strainMultipliers.reweigh(problem, excess, penalty);
    seamMultipliers.reweigh(problem, seams, P.of("seam", 10) * Math.max(penalty, strainWeight));
    bendMultipliers.reweigh(problem, bending, BENDING * Math.max(penalty, strainWeight));
    SolverOptions steps =
        SolverOptions.DEFAULT
            .withMaxIterations(options.keepsShape() ? STEPS_A_ROUND : Math.min(STEPS_A_ROUND, stepsLeft()))
            .withTolerance(P.of("tol", 0.01))
            .withDamping(damping).withEvenDamping(P.of("even", 1e-4))
            .withGuard(shape.guard());
    SolverSummary summary = history.run(current, shape.x, steps, null);
    P.log("  asm " + summary.assemblySeconds() + " fac " + summary.factorisationSeconds() + " x" + summary.factorisations() + " " + summary.stop());
    facs += summary.factorisations();
    damping = Math.max(1e-11, Math.min(1e-4, summary.damping()) / GROWTH);
    strainMultipliers.update(problem, excess, shape.x);
    seamMultipliers.update(problem, seams, shape.x);
    bendMultipliers.update(problem, bending, shape.x);
    shape.measure();
    return summary;
  }

  private Solver analyse() {
    problem = new Problem(shape.x.length);
    for (Term term : List.of(excess, closeness, fairness, creases, strain, seams, bending)) {
      problem.add(term, term.equals(fairness) ? P.of("fair2", 0.3) : 1);
    }
    if (options.keepsShape()) {
      int[] vertices = IntStream.range(0, shape.sheet().mesh().vertexCount()).toArray();
      IntStream.of(shape.unknowns.of(vertices)).forEach(problem::fix);
    }
    solver = new Solver(problem);
    P.log("analysed");
    return solver;
  }

  /** Renews the term of the bend radius, and says whether it must watch more vertices. */
  private boolean watchBends() {
    if (!options.material().limitsBending() || options.keepsShape()) {
      return false;
    }
    LeastRadiusTerm.Bend[] bends = shape.bends(options.material());
    BitSet known = new BitSet();
    IntStream.of(watched.toArray()).forEach(known::set);
    IntToDoubleFunction use = v -> known.get(v) ? 0 : Math.max(bends[2 * v].use(), bends[2 * v + 1].use());
    boolean more = IntStream.range(0, bends.length / 2).anyMatch(v -> use.applyAsDouble(v) > AIMED);
    if (more) {
      IntStream.range(0, bends.length / 2).filter(v -> use.applyAsDouble(v) > 0.6).forEach(watched::add);
      bending = new LeastRadiusTerm(shape.unknowns, shape.faces(), shape.formedOfFaceVertex(), watched.toArray());
    }
    bending.follow(shape.faces(), shape.formedOfFaceVertex(), bends, shape.x);
    return more;
  }

  private double worstBeyond(StrainBounds bounds) {
    return DoubleStream.of(excess.beyond(bounds, shape.x)).max().orElse(0);
  }

  private double strainUse() {
    return Double.isFinite(limits.scale())
        ? (1 + worstBeyond(limits) / Math.max(1e-6, limits.scale())) / ACCEPTED
        : 0;
  }

  /** The greatest share of any limit but the distance that is used now. */
  private double limitUse() {
    double use = Math.max(strainUse(), Math.sqrt(seams.mismatch(shape.x) / MOST_MISMATCH));
    if (options.material().limitsBending()) {
      for (LeastRadiusTerm.Bend bend : shape.bends(options.material())) {
        use = Math.max(use, bend.use() / ACCEPTED);
      }
    }
    return Math.max(use, seams.dartsAreOpen(shape.x) ? 0 : 1.01);
  }

  private Sewing result(double flatScale) {
    history.note("variables", shape.x.length);
    double[] dd = closeness.distances(shape.x); double diag = shape.sheet().mesh().bounds().diagonal() / 100;
    System.setProperty("last", String.format(Locale.ROOT, "fac %3d rms %.4f%% p99 %.3f%%", facs, Math.sqrt(IntStream.range(0, dd.length).mapToDouble(i -> closeness.share(i) * dd[i] * dd[i]).sum()) / diag, DoubleStream.of(PieceDistances.of(closeness, dd, pieces).usual()).max().orElse(0) / diag));
    history.note("strain weight", penalty);
    return new Sewing(
        shape.sheet(),
        shape.unknowns.formed(shape.x),
        DoubleStream.of(shape.unknowns.flat(shape.x)).map(value -> flatScale * value).toArray(),
        shape.layer(),
        PieceDistances.of(closeness, closeness.distances(shape.x), pieces),
        history.ofPanels("pieces", "sewing"));
  }
}
