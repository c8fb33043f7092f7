package org.planish.sew;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.develop.DevelopOptions;
import org.planish.flatten.StrainBounds;
import org.planish.seam.ScanSurface;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.ResidualBound;
import org.planish.support.Progress;

/**
 * One least-squares problem over all faces and lines: as close to the scan as the limits allow.
 * Each limit is a term with multipliers. A round takes a few Gauss-Newton steps, renews the
 * multipliers and raises the penalty. The minimum is a local one.
 */
final class SewingSolve {
  private static final int FLATTENING_ROUNDS = 8;

  /** After so many rounds without a gain more only do harm, unless the limits are this near. */
  private static final int MOST_IDLE = 5;

  private static final double NEARLY_THERE = 1.1;

  /** So many times beyond the tolerance, such rounds count double. */
  private static final double HOPELESS = 1.3;

  /**
   * The deviation, as a share of the size, that at first is as bad as the strain beyond a limit.
   */
  private static final double FIRST_PULL = 4e-3;

  /** The same for a sheet that is strained to its limit, and for one that should have rulings. */
  private static final double WORTH_OF_STRAIN = 1e-4;

  private static final double WORTH_OF_RULINGS = 3e-3;

  /** The shares of a strain limit that the solver aims for at first and that it accepts. */
  private static final double AIMED = 0.95;

  private static final double ACCEPTED = 0.992;

  /** The same for the distance, which the verdict measures at other points. */
  private static final double AIMED_DISTANCE = 0.8;

  private static final double ACCEPTED_DISTANCE = 0.93;

  /** No point counts more than so many times for being far from the scan. */
  private static final double MOST_FAVOUR = 200;

  /** The same for a lone feature, which a sheet would otherwise wrinkle to reach. */
  private static final double MOST_FEATURE_FAVOUR = 30;

  /** How far one side of a seam may run ahead of the other, as a share of its length. */
  private static final double MOST_MISMATCH = 3e-4;

  private final SewOptions options;
  private final Pace pace;
  private final SewingProblem problem;
  private final SheetShape shape;
  private final StrainBounds limits;
  private final List<PieceTriangles> pieces;
  private final double[] fitted;
  private final double leastThrift;
  private double penalty;
  private double thrift;

  /** How far a round's result is beyond the material's limits, all limits, and the tolerance. */
  private record Standing(double material, double limits, double distance) {
    /** A result that the material can take is better than any that it cannot. */
    static final Comparator<Standing> BEST_FIRST =
        Comparator.comparingDouble(Standing::material)
            .thenComparingDouble(Standing::limits)
            .thenComparingDouble(Standing::distance);
  }

  /** Starts from the scan, or from where a solve of other lines on it ended. */
  SewingSolve(
      ScanSurface scan,
      SeamedMesh sheet,
      SewOptions options,
      Pace pace,
      @Nullable SolveState earlier) {
    this(new SewingProblem(scan, sheet, options, Pins.NONE), options, pace, earlier);
  }

  SewingSolve(SewingProblem problem, SewOptions options, Pace pace, @Nullable SolveState earlier) {
    SeamedMesh sheet = problem.shape.sheet();
    this.pace = pace;
    this.options = options;
    this.problem = problem;
    shape = problem.shape;
    limits = StrainBounds.of(options.material().strain());
    pieces = PieceTriangles.of(sheet);
    fitted = shape.unknowns.formed(shape.x);

    if (earlier != null && !options.keepsShape()) {
      earlier.carryTo(problem);
    }
    problem.unfold();
    double size = Math.sqrt(sheet.mesh().area());
    double scale = Math.max(1e-4, Math.min(0.05, limits.scale()));
    leastThrift = Math.pow(size * WORTH_OF_STRAIN / scale, 2);
    thrift =
        options.straightensRulings() ? Math.pow(size * WORTH_OF_RULINGS / scale, 2) : leastThrift;
    penalty = Math.pow(size * FIRST_PULL / Math.max(scale, problem.usualStrain()), 2);
  }

  Sewing solve(Progress progress) {
    return options.keepsShape() ? flatten() : rounds(progress);
  }

  private Sewing rounds(Progress progress) {
    double[] best = shape.x.clone();
    double leastUse = Double.POSITIVE_INFINITY;
    Standing bestStanding = new Standing(leastUse, leastUse, leastUse);

    double leastExcess = Double.POSITIVE_INFINITY;
    int[] pieceOf = shape.sheet().pieces().of();
    for (int round = 0, idle = 0;
        round < pace.rounds() && idle < MOST_IDLE && stepsLeft() > 0;
        round++) {
      progress.report("Sewing the pieces", round, Math.max(10, round + 2));
      problem.excess.bind(aimed(round));
      // A shape that is far from developable must get there by degrees.
      double weight = Math.min(thrift, penalty * Math.pow(pace.growth(), round));
      if (problem.round(penalty, weight, Math.min(pace.steps(), stepsLeft())).isHopeless()) {
        break;
      }
      double[] distances = problem.closeness.distances(shape.x);
      PieceDistances far = PieceDistances.of(problem.closeness, distances, pieces);
      double material = Math.max(1, materialUse());
      double use = Math.max(material, seamUse());

      double distance = Math.max(1, far.use(options) / ACCEPTED_DISTANCE);
      double excess =
          DoubleStream.of(problem.excess.beyond(limits, shape.x)).map(b -> Math.max(0, b)).sum();
      boolean nears = use < Math.max(NEARLY_THERE, 0.97 * leastUse) || excess < 0.9 * leastExcess;
      boolean gains = leastUse > 1 ? nears : distance < 0.97 * bestStanding.distance();
      leastExcess = Math.min(leastExcess, excess);
      idle = gains ? 0 : idle + (use == 1 && distance > HOPELESS ? 2 : 1);
      leastUse = Math.min(leastUse, use);
      Standing standing = new Standing(material, use, distance);
      if (Standing.BEST_FIRST.compare(standing, bestStanding) <= 0) {
        bestStanding = standing;

        best = shape.x.clone();
      }
      if (use == 1 && distance == 1 && weight == thrift && problem.slits().areOpen(shape.x)) {
        break;
      }
      thrift = distance > 1 ? Math.max(leastThrift, weight / 4) : thrift;
      penalty *= use > 1 ? pace.growth() : 1;
      problem.closeness.favour(distances, triangle -> bound(far.usual()[pieceOf[triangle]]));
    }
    progress.report("Sewing the pieces", 1, 1);
    System.arraycopy(best, 0, shape.x, 0, best.length);
    return result(1);
  }

  /** Where the last peaks are slow to come down, the solver aims ever lower. */
  private StrainBounds aimed(int round) {
    double margin = Math.min(0.25, 1 - AIMED + 0.02 * Math.max(0, round - 6));
    return Double.isFinite(limits.scale()) ? limits.narrowed(margin * limits.scale()) : limits;
  }

  /** A tolerance asks for no small mean square, so the points near or beyond it count more. */
  private ResidualBound bound(double usualDistance) {
    boolean tight = usualDistance > 0.9 * AIMED_DISTANCE * options.tolerance();
    double limit = Math.min(options.maxDeviation(), tight ? options.tolerance() : Double.MAX_VALUE);
    return new ResidualBound(AIMED_DISTANCE * limit, tight ? MOST_FAVOUR : MOST_FEATURE_FAVOUR);
  }

  /**
   * The pattern of least worst strain: only strain beyond a level is penalised, and the level is
   * raised towards the least that can be kept.
   */
  private Sewing flatten() {
    double none = Double.POSITIVE_INFINITY;
    boolean shared =
        options.sense() == DevelopOptions.Sense.BOTH && limits.low() * limits.high() < 0;
    StrainBounds proportions =
        shared && Double.isFinite(limits.high() - limits.low())
            ? limits.times(1 / limits.scale())
            : new StrainBounds(-1, 1, none, none);
    double level = 1e-9;
    for (int round = 0; round < Math.min(FLATTENING_ROUNDS, pace.rounds()); round++) {
      problem.excess.bind(proportions.times(level));
      problem.pullAs(new double[0], penalty);
      problem.round(penalty, 1e-4 * penalty, pace.steps());
      level += Math.max(0, problem.strainBeyond(proportions.times(level))) / 4;
    }
    return result(
        switch (options.sense()) {
          case BOTH -> 1;
          case STRETCH_ONLY ->
              1 - 1.01 * problem.strainBeyond(new StrainBounds(0, none, none, none));
          case COMPRESS_ONLY ->
              1 + 1.01 * problem.strainBeyond(new StrainBounds(-none, 0, none, none));
        });
  }

  private int stepsLeft() {
    return options.iterations().orElse(Integer.MAX_VALUE) - problem.history.steps();
  }

  /** The greatest share that is used now of the limits on strain and bending. */
  private double materialUse() {
    return Math.max(DoubleStream.of(strainUse()).max().orElse(0), problem.bendUse()) / ACCEPTED;
  }

  private double seamUse() {
    double seams = Math.sqrt(problem.seams.mismatch(shape.x) / MOST_MISMATCH);
    return Math.max(seams, problem.darts().areOpen(shape.x) ? 0 : 1.01);
  }

  private double[] strainUse() {
    double scale = Math.max(1e-6, limits.scale());
    double[] beyond = problem.excess.beyond(limits, shape.x);
    return pieces.stream()
        .mapToDouble(
            piece -> IntStream.of(piece.triangles()).mapToDouble(t -> beyond[t]).max().orElse(0))
        .map(worst -> Double.isFinite(scale) ? 1 + worst / scale : 0)
        .toArray();
  }

  private Sewing result(double flatScale) {
    problem.history.note("variables", shape.x.length);
    problem.history.note("strain weight", penalty);
    return new Sewing(
        shape.sheet(),
        shape.unknowns.formed(shape.x),
        DoubleStream.of(options.fit().reduced(shape.unknowns.flat(shape.x)))
            .map(value -> flatScale * value)
            .toArray(),
        shape.layer(),
        PieceDistances.of(problem.closeness, problem.closeness.distances(shape.x), pieces),
        strainUse(),
        problem.history.ofPanels("pieces", "sewing"),
        SolveState.of(problem, fitted, penalty));
  }
}
