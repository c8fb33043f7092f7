package org.planish.cut;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.planish.support.Progress;
import org.planish.support.Words;

/** Decides which patches get darts or more seams, and shares out the pieces that are allowed. */
final class Recutter {
  /** With no limit from the user, strain alone makes no more pieces than this. */
  static final int USUAL_MOST_PIECES = 40;

  /** Nor does it make a piece of less than this share of the scan. */
  private static final double LEAST_SHARE = 0.004;

  /** Up to this least load a scan is really tried uncut, so that none is cut without need. */
  private static final double HOPEFUL = 1.1;

  /** A small patch is planned on a finer mesh than the scan, of about so many vertices. */
  private static final int LEAST_VERTICES = 350;

  private static final String TASK = "Planning the cuts";

  private final SeamNetwork network;
  private final CutOptions options;
  private final double leastArea;
  private final Progress progress;

  /** A draft that comes back after its seams were traced was not parted by them. */
  private final Set<Draft> traced = new HashSet<>();

  private final Set<Draft> beyondHelp = new HashSet<>();
  private int pieces;

  Recutter(SeamNetwork network, CutOptions options, double area, Progress progress) {
    this.network = network;
    this.options = options;
    this.progress = progress;
    leastArea = LEAST_SHARE * area;
  }

  /** Cuts the patches that the estimate gives no hope. */
  void plan(List<Draft> drafts) {
    pieces = drafts.size();
    for (int k = 0; k < drafts.size(); k++) {
      progress.report(TASK, k, drafts.size());
      SeamPlanner planner = planner(drafts.get(k));
      ScanRegion whole = planner.whole();
      if (!whole.isPiece()
          && (whole.trouble() != ScanRegion.Trouble.STRAIN || planner.leastLoad() > HOPEFUL)) {
        dartOrSplit(drafts.get(k), planner);
      }
    }
    progress.report(TASK, 1, 1);
  }

  /** Splits a patch that cannot be a sheet; false if it could not. */
  boolean force(Draft draft, int piecesNow) {
    pieces = Math.max(pieces, piecesNow);
    SeamPlanner planner = planner(draft);
    planner.learn(0, ScanRegion.Trouble.OVERLAP);
    return split(draft, planner);
  }

  /** Gives darts or seams to the pieces that failed, the worst first; false if none got any. */
  boolean mend(List<Draft> drafts, List<Inspector.Finding> findings) {
    pieces = drafts.size();
    List<Integer> failed =
        IntStream.range(0, drafts.size())
            .filter(k -> !findings.get(k).passes())
            .boxed()
            .sorted(
                Comparator.<Integer, ScanRegion.Trouble>comparing(k -> findings.get(k).trouble())
                    .thenComparingDouble(k -> realLoad(findings.get(k)) * drafts.get(k).area())
                    .reversed())
            .toList();
    boolean changed = false;
    for (int done = 0; done < failed.size(); done++) {
      progress.report(TASK, done, failed.size());
      changed |= mend(drafts.get(failed.get(done)), findings.get(failed.get(done)));
      progress.report(TASK, done + 1, failed.size());
    }

    return changed;
  }

  private boolean mend(Draft draft, Inspector.Finding finding) {
    if (beyondHelp.contains(draft)) {
      return false;
    }
    SeamPlanner planner = planner(draft);
    boolean hadDarts = !draft.plan().darts().isEmpty();
    planner.learn(hadDarts ? 0 : realLoad(finding), finding.trouble());
    boolean mended = dartOrSplit(draft, planner);
    if (!mended) {
      beyondHelp.add(draft);
    }
    return mended;
  }

  private boolean dartOrSplit(Draft draft, SeamPlanner planner) {
    Optional<DartPlan> darts =
        options.darts() && draft.darts().isEmpty() ? planner.darts() : Optional.empty();
    darts.ifPresent(draft::replan);
    return darts.isPresent() || split(draft, planner);
  }

  /** The stages hold the strain and let the deviation grow, so the two share the excess. */
  private double realLoad(Inspector.Finding finding) {
    return Math.max(finding.strain(), Math.sqrt(finding.deviation()));
  }

  private boolean split(Draft draft, SeamPlanner planner) {
    int most = options.mostPieces().orElse(Integer.MAX_VALUE);
    int forStrain = options.mostPieces().orElse(USUAL_MOST_PIECES);
    int others = pieces - 1;
    int made =
        planner.split(
            new SeamPlanner.Limits(most - others, forStrain - others, leastArea), options.darts());
    if (made > 1) {
      if (traced.add(draft)) {
        network.cut(planner.courses(), draft.patch());
      } else {
        network.cutAlongEdges(planner.regionAt(), draft.patch());
      }
      pieces += made - 1;
    }
    return made > 1;
  }

  private SeamPlanner planner(Draft draft) {
    double own = Remesher.spacing(draft.area(), LEAST_VERTICES);
    double spacing = Math.max(network.spacing() / 3, Math.min(network.spacing(), own));
    return new SeamPlanner(
        draft.mesh(), spacing, network::isFreeEdge, Budget.of(options), options.largestBlank());
  }

  /** Whether so many pieces leave too few of the usual allowance to repay making them again. */
  boolean hasFewLeft(int count) {
    return options.mostPieces().isEmpty() && count > 0.85 * USUAL_MOST_PIECES;
  }

  /** For the user, when so many pieces still miss a limit. */
  String whyNoMore(int count) {
    if (hasFewLeft(count) || count >= options.mostPieces().orElse(Integer.MAX_VALUE)) {
      return "Cutting stopped at "
          + Words.count(count, "piece")
          + ". More may meet the limits: raise --max-pieces.";
    }
    return "Cutting stopped short of the limits. Allow more tolerance or strain, or draw seams with --seams"
        + " through the worst spots.";
  }
}
