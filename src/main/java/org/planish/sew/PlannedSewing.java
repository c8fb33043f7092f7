package org.planish.sew;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.material.StrainLimits;
import org.planish.piece.Result;
import org.planish.piece.SeamDrawing;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.PieceMeasures;
import org.planish.piece.measure.Spread;
import org.planish.scan.Scan;
import org.planish.seam.ScanSurface;
import org.planish.seam.crease.CreaseFinder;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.plan.CutLayout;
import org.planish.seam.plan.DrawnLines;
import org.planish.seam.plan.PlanOptions;
import org.planish.seam.plan.Planner;
import org.planish.seam.plan.search.SeamSearch;
import org.planish.support.Progress;

/**
 * Plans cuts and sews them. The planner works on an estimate; where a piece then really misses its
 * limits, the estimate is corrected there and the planner goes on.
 */
public final class PlannedSewing {
  /** The shares of the strain range and of the tolerance that the solve can put to use. */
  private static final double USABLE_STRAIN = 0.75;

  private static final double USABLE_TOLERANCE = 0.5;

  /** What counts as unstrained when the job sets no limit. */
  private static final double UNLIMITED_STRAIN = 0.02;

  /** Where the noise alone must miss the tolerance, the cuts aim at so many times the noise. */
  private static final double NOISE = 3;

  /** Up to this share of the tolerance, an uncut sheet passes as a spline too. */
  private static final double CLEAR = 0.8;

  /**
   * A correction reaches this share of the size, and asks for so many times the relief that is due.
   */
  private static final double CORRECTED = 0.15;

  private static final double RESERVE = 1.2;

  /** A pattern that lies on itself counts as such a miss: parting it would take strain. */
  private static final double OVERLAP = 1.5;

  private static final int MOST_PLANS = 4;
  private static final int MOST_SPLITS = 4;

  /**
   * A plan, sewn and measured.
   *
   * @param misses the share of its tolerance that each piece takes, or of its strain if that is
   *     missed
   */
  public record Attempt(CutLayout layout, Sewing sewing, double[] misses) {
    /** The worst of those. */
    public double miss() {
      return DoubleStream.of(misses).max().orElse(0);
    }

    /** Whether the scan passes with no line at all, and with room to spare. */
    public boolean isOneSmoothSheet() {
      return layout.lines().graph().edges().isEmpty()
          && layout.whole().pieces().count() == 1
          && miss() < CLEAR;
    }

    private double shortfall() {
      List<Mesh> pieces = layout.pieces();
      return IntStream.range(0, misses.length)
          .mapToDouble(k -> pieces.get(k).area() * Math.log(Math.max(1, misses[k])))
          .sum();
    }
  }

  private final Scan scan;
  private final SewOptions options;

  private final Progress progress;
  private final Planner planner;
  private final double tolerance;

  /** Lays the user's lines and the scan's creases. The tolerance must be finite. */
  public PlannedSewing(
      Scan scan,
      SewingMemory memory,
      SeamDrawing drawing,
      SewOptions options,
      PlanOptions plan,
      Progress progress) {
    this.scan = scan;
    this.options = options;

    this.progress = progress;
    ScanSurface surface = memory.scan();
    CreaseFinder creases = memory.creases(options);
    tolerance =
        options.tolerance() < 2 * surface.noise() ? NOISE * surface.noise() : options.tolerance();
    double shift =
        options.keepsShape() ? 0 : Math.min(tolerance, options.maxDeviation()) - surface.blur();
    planner =
        new Planner(
            DrawnLines.on(surface, creases, drawing.lines(), false),
            creases.creases(),
            drawing.pieces(),
            options.sizing(surface.size() * surface.size()),
            plan,
            new Planner.Budget(
                USABLE_STRAIN * strainRange(options.material().strain()),
                USABLE_TOLERANCE * shift,
                tolerance));
  }

  /** The first plan that passes, or else the one that comes nearest. */
  public Attempt run() {
    Attempt last = fitted(planner.plain().orElseGet(() -> planner.plan(progress)));
    Attempt best = last;
    for (int round = 1; round < MOST_PLANS && best.miss() > 1 && !planner.isSpent(); round++) {
      List<SeamSearch.Cut> before = planner.search().cuts();
      correct(last);
      CutLayout layout = planner.plan(progress);
      if (isSame(before, planner.search().cuts())) {
        break;
      }
      last = fitted(layout);
      best = last.shortfall() < best.shortfall() ? last : best;
    }
    return best;
  }

  private static boolean isSame(List<SeamSearch.Cut> cuts, List<SeamSearch.Cut> others) {
    return cuts.stream()
        .map(cut -> cut.curve().points())
        .toList()
        .equals(others.stream().map(cut -> cut.curve().points()).toList());
  }

  /** A layout, sewn, and split where its patterns then overlap or do not fit the stock. */
  private Attempt fitted(CutLayout layout) {
    Attempt attempt = sewn(layout);
    for (int round = 0; round < MOST_SPLITS; round++) {
      CutLayout split = planner.split(attempt.layout, attempt.sewing.flat());
      if (split.seamLength() < attempt.layout.seamLength() + split.lines().scale().step()) {
        break;
      }
      attempt = sewn(split);
    }
    return attempt;
  }

  /** About the strain with which the planned cuts would pass, if no plan did with the given. */
  public OptionalDouble strainNeeded() {
    return planner.isSpent()
        ? OptionalDouble.of(planner.search().strainNeeded() / USABLE_STRAIN)
        : OptionalDouble.empty();
  }

  /** Half the range of strain that a material takes. */
  private static double strainRange(StrainLimits limits) {
    double tighter = Math.min(limits.stretch(), limits.compression());
    double looser = Math.max(limits.stretch(), limits.compression());
    double range =
        Math.min(
                tighter + (Double.isFinite(looser) ? looser : 4 * tighter),
                limits.alongGrain() + limits.acrossGrain())
            / 2;
    return Double.isFinite(range) ? Math.max(range, 1e-4) : UNLIMITED_STRAIN;
  }

  private Attempt sewn(CutLayout layout) {
    if (planner.isSpent() || tolerance > options.tolerance()) {
      progress.report("No cuts are likely to keep these limits. Sewing the best found", 0, 1);
    }
    layout.requireSheets();
    Sewing sewing = Sewing.of(layout.lines().scan(), layout.kept(), options, progress);
    Result result =
        ResultAssembly.of(sewing, layout.whole(), layout.notes(), List.of(), options, List.of());
    double most = options.maxDeviation() * tolerance / options.tolerance();
    List<PieceMeasures> measures =
        Measures.asRead(
                scan.measured(), scan.mesh(), scan.noise(), Math.min(tolerance, most), result)
            .pieces();
    // No cut brings a piece nearer to where a coarse scan cuts its creases off.
    double laxity = Math.max(1, layout.lines().graph().chamfer() / tolerance);
    List<Integer> order = ResultAssembly.largestFirst(layout.pieces());
    double[] misses = DoubleStream.of(sewing.strainUse()).map(use -> use > 1 ? use : 0).toArray();
    for (int k = 0; k < misses.length; k++) {
      Spread far = measures.get(k).deviation();
      double use = Math.max(far.p99() / tolerance, far.max() / most);
      double overlap = measures.get(k).overlapArea() > 0 ? OVERLAP : 0;
      misses[order.get(k)] = Math.max(misses[order.get(k)], Math.max(overlap, use / laxity));
    }
    return new Attempt(layout, sewing, misses);
  }

  /** Raises the estimate where each piece that missed lies furthest off, or on itself. */
  private void correct(Attempt missed) {
    SeamSearch search = planner.search();
    Mesh mesh = missed.layout.kept().mesh();
    List<PieceTriangles> pieces = PieceTriangles.of(missed.layout.kept());
    double reach = CORRECTED * missed.layout.lines().scale().size();
    double[] far = missed.sewing.distances().ofTriangle();
    BitSet stuck = Flaps.stuck(missed.sewing);
    List<SeamSearch.Miss> misses = new ArrayList<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      double miss = missed.misses[piece];
      int[] own = pieces.get(piece).triangles();
      double level = 0.8 * missed.sewing.distances().usual()[piece];
      IntPredicate worst =
          IntStream.of(own).anyMatch(stuck::get) ? stuck::get : t -> far[t] >= level;
      List<Vec3> places = IntStream.of(own).filter(worst).mapToObj(mesh::centre).toList();
      if (miss > 1) {
        // The distance grows faster than the load, once the strain is spent.
        misses.add(new SeamSearch.Miss(places, RESERVE * Math.cbrt(Math.min(miss, 3))));
      }
    }
    search.correct(misses, reach);
  }
}
