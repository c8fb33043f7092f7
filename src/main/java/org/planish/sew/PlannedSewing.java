package org.planish.sew;

import java.util.stream.IntStream;
import org.planish.support.Q;
import org.planish.seam.crease.CreaseFinder;
import org.planish.seam.plan.DrawnLines;
import org.planish.piece.SeamDrawing;
import java.util.Arrays;
import org.planish.seam.plan.BlankSplits;
import org.planish.seam.Course;
import org.planish.seam.crease.Crease;
import org.planish.seam.plan.CutLayout;
import java.util.stream.DoubleStream;
import org.planish.seam.LineSet;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.seam.plan.PlanOptions;
import org.planish.seam.plan.Planner;
import org.planish.support.Progress;
import org.planish.seam.ScanSurface;
import org.planish.seam.plan.search.SeamSearch;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.flatten.StrainBounds;
import org.planish.material.StrainLimits;
import org.planish.geometry.Vec2;
/**
 * The result of planning cuts and sewing them. The planner works on an estimate; where a piece then
 * really misses its limits, the estimate is corrected there and the planner goes on.
 *
 * @param miss the share of its tolerance that the worst piece takes
 * @param full whether the most pieces were reached
 */
public record PlannedSewing(CutLayout layout, Sewing sewing, double miss, boolean full) {
  /** The shares of the strain range and of the tolerance that the solve can put to use. */
  private static final double USABLE_STRAIN = Q.of("us", 0.78);

  private static final double USABLE_TOLERANCE = Q.of("ut", 0.53);

  /** What counts as unstrained when the job sets no limit. */
  private static final double UNLIMITED_STRAIN = 0.02;

  /** A miss that the estimate misjudges by more has another cause than a lack of cuts. */
  private static final double MOST_CORRECTION = 4;

  private static final int MOST_PLANS = 4;
  private static final int MOST_SPLITS = 6;

  /** Up to this share of the tolerance, an uncut sheet passes as a spline too. */
  private static final double CLEAR = 0.8;

  /** Whether the scan passes with no line at all, and with room to spare. */
  public boolean isOneSmoothSheet() {
    return layout.lines().graph().edges().isEmpty() && layout.whole().pieces().count() == 1 && miss < CLEAR;
  }

  private static Planner planner(SewingMemory memory, SeamDrawing drawing, SewOptions options, PlanOptions plan) {
    StrainLimits limits = options.material().strain();
    double tighter = Math.min(limits.stretch(), limits.compression());
    double looser = Math.max(limits.stretch(), limits.compression());
    double range = Math.min((tighter + (Double.isFinite(looser) ? looser : 4 * tighter)) / 2, (limits.alongGrain() + limits.acrossGrain()) / 2);
    double strain = Double.isFinite(range) ? Math.max(range, 1e-4) : UNLIMITED_STRAIN;
    double tolerance = Math.min(options.tolerance(), options.maxDeviation());
    ScanSurface scan = memory.scan();
    CreaseFinder creases = memory.creases(options);
    double shift = options.keepsShape() ? 0 : USABLE_TOLERANCE * Math.max(tolerance - scan.noise(), 2 * scan.noise());
    return new Planner(DrawnLines.on(scan, creases, drawing.lines(), false), creases.creases(), drawing.pieces(), options.sizing(scan.size() * scan.size()), plan, USABLE_STRAIN * strain, shift, tolerance);
  }

  /** The first plan that passes, or else the one that comes nearest. The tolerance must be finite. */
  public static PlannedSewing of(SewingMemory memory, SeamDrawing drawing, SewOptions options, PlanOptions plan, Progress progress) {
    Planner planner = planner(memory, drawing, options, plan);
    int most = plan.mostPieces().orElse(Planner.USUAL_MOST_PIECES);
    PlannedSewing last = sewn(planner.plain().orElseGet(() -> planner.plan(progress)), options, most, progress);
    PlannedSewing best = last;
    for (int round = 1; round < MOST_PLANS && best.miss > 1; round++) {
      if (planner.search().load() > 1 && !planner.search().cuts().isEmpty()) {
        break;
      }
      last.correct(planner.search(), options);
      CutLayout layout = planner.plan(progress);
      if (planner.search().cuts().isEmpty() || Math.abs(layout.seamLength() / last.layout.seamLength() - 1) < 1e-3) {
        break;
      }
      last = sewn(layout, options, most, progress);
      best = last.shortfall(options) < best.shortfall(options) ? last : best;
    }
    for (int round = 0; round < MOST_SPLITS; round++) {
      List<Course> splits = BlankSplits.of(best.layout, best.sewing.flat(), plan.blank());
      CutLayout split = best.layout.with(splits);
      int pieces = split.kept().pieces().count();
      if (pieces == best.layout.kept().pieces().count() || pieces > plan.mostPieces().orElse(Integer.MAX_VALUE)) {
        break;
      }
      best = sewn(split, options, most, progress);
    }
    return best;
  }

  private static PlannedSewing sewn(CutLayout layout, SewOptions options, int most, Progress progress) {
    Q.log("PLAN laid " + layout.kept().pieces().count() + " pieces");
    layout.requireSheets();
    Sewing sewing = Sewing.of(layout.lines().scan(), layout.kept(), options, progress);
    double[] misses = misses(sewing, options);
    Q.log("PLAN sewn " + Arrays.toString(DoubleStream.of(misses).map(m -> Math.round(100 * m) / 100.0).toArray()));
    return new PlannedSewing(layout, sewing, DoubleStream.of(misses).max().orElse(0), misses.length >= most);
  }

  /** For each piece, the greatest share that it takes of its tolerance, or of its strain if that is missed. */
  private static double[] misses(Sewing sewing, SewOptions options) {
    double[] strain = sewing.strainUse();
    return IntStream.range(0, strain.length)
        .mapToDouble(piece -> Math.max(sewing.distances().use(piece, options) / 0.97, strain[piece] > 1 ? strain[piece] : 0))
        .toArray();
  }

  /** By how much the pieces miss, weighed by their areas. */
  private double shortfall(SewOptions options) {
    double[] misses = misses(sewing, options);
    List<Mesh> pieces = layout.pieces();
    return IntStream.range(0, misses.length).mapToDouble(k -> pieces.get(k).area() * Math.log(Math.max(1, misses[k]))).sum();
  }

  /** Raises the estimate in each piece that missed, until it too says that the piece misses. */
  private void correct(SeamSearch search, SewOptions options) {
    double[] misses = misses(sewing, options);
    int[] pieceOf = layout.kept().pieces().of();
    MeshLocator locator = MeshLocator.of(layout.kept().mesh());
    search.correct(
        point -> {
          double own = misses[pieceOf[locator.closest(point).triangle()]];
          return own > 1 ? Math.min(MOST_CORRECTION, 1.05 * Math.sqrt(Math.min(own, 2)) / Math.min(1, search.loadAt(point))) : 1;
        });
  }
}
