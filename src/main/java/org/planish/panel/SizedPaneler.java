package org.planish.panel;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planish.panel.layout.CellLimits;
import org.planish.panel.layout.CellMesh;
import org.planish.panel.layout.CurvatureCells;
import org.planish.panel.layout.GridCells;
import org.planish.panel.layout.GridLayout;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Reference;
import org.planish.panel.layout.Tiling;
import org.planish.piece.PanelSize;
import org.planish.piece.PanelType;
import org.planish.support.Progress;

/**
 * Finds panels of at most a given size. It lays cells as large as the blank and the surface's bends
 * allow, and halves those that still pass a limit, for as long as that helps.
 */
final class SizedPaneler {
  /** Cells take this share of the blank, which leaves their joints room to slide. */
  private static final double FILL = 0.97;

  /** A grid's rows and columns are easier to build, and worth this many times the panels. */
  private static final double REGULARITY = 1.1;

  private static final int MOST_ROUNDS = 7;

  /**
   * After so many rounds in a row without a better result, smaller panels are taken not to help.
   */
  private static final int PATIENCE = 2;

  /**
   * If more than this share of the panels fail, lines are laid again and not cut short; but only so
   * often.
   */
  private static final double WIDESPREAD = 0.2;

  private static final int MOST_LAYINGS = 1;

  /**
   * Bends ask for no cells below this share of the blank's width. Limits that need less are missed.
   */
  private static final double FINEST = 0.2;

  private final Reference reference;
  private final PanelOptions options;
  private final Progress progress;
  private final int mostPanels;
  private final CellLimits limits;

  private record Solved(Network network, PanelTrial trial) {}

  SizedPaneler(Reference reference, PanelOptions options, int mostPanels, Progress progress) {
    this.reference = reference;
    this.options = options;
    this.mostPanels = mostPanels;
    this.progress = progress;
    PanelOptions.Limits given = options.limits().inUnit(reference.unit());
    PanelSize size = options.making().size().times(FILL / reference.unit());
    double area = reference.scan().area() / Math.pow(reference.unit(), 2);
    double finest =
        Math.max(
            Math.sqrt(area / mostPanels), FINEST * Math.min(size.width(), Math.sqrt(area) / 4));
    limits =
        new CellLimits(
            size,
            given.tolerance(),
            given.gap(),
            given.kink(),
            options.types().equals(Set.of(PanelType.PLANE)),
            finest);
  }

  /** The best paneling found on the layout that promises most. */
  PanelTrial panel(Set<JointPattern> patterns) {
    if (!options.allowsOnlyExactTypes()) {
      return inOneGrid();
    }
    progress.report("Laying out the joints", 0, 1);
    CurvatureCells curved =
        patterns.contains(JointPattern.CURVATURE) ? new CurvatureCells(reference, limits) : null;
    CellMesh cells = curved == null ? GridCells.of(reference, limits) : curved.cells();
    double promised = prepare(cells);
    if (curved != null && patterns.contains(JointPattern.GRID) && reference.canTrim()) {
      CellMesh grid = GridCells.of(reference, limits);
      if (prepare(grid) <= REGULARITY * promised) {
        cells = grid;
        curved = null;
      }
    }
    Solved best = refined(cells, curved);
    if (best.trial.keeps(options)
        && Double.isFinite(options.limits().tolerance())
        && options.types().size() > 1) {
      PanelTrial cheap = new PanelRun(reference, best.network, options, progress).cheapest();
      return cheap.keeps(options) && cheap.paneling().cost() < best.trial.paneling().cost()
          ? cheap
          : best.trial;
    }
    return best.trial;
  }

  /**
   * Solves, and makes the faulty panels smaller, for as long as that helps.
   *
   * @param curved the layout that gave the cells, if it can lay them again
   */
  private Solved refined(CellMesh first, @Nullable CurvatureCells curved) {
    CellMesh cells = first;
    Solved last = solve(cells);
    Solved best = last;
    for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < PATIENCE; round++) {
      Halving halving = new Halving(cells, options);
      int faults = halving.faulty(last.trial).cardinality();
      int count = last.trial.pieces().size();
      if (count + faults > mostPanels) {
        break;
      }
      if (curved != null && round < MOST_LAYINGS && faults > WIDESPREAD * count) {
        halving.report(last.trial, curved);
        cells = curved.cells();
      } else if (!halving.mend(last.trial)) {
        break;
      }
      double failing = halving.faultyArea(last.trial);
      prepare(cells);
      last = solve(cells);
      boolean better = badness(last.trial) < badness(best.trial);
      idle = better || halving.faultyArea(last.trial) < failing ? 0 : idle + 1;
      best = better ? last : best;
    }
    return best;
  }

  /**
   * Halves the cells that cannot do, and returns how many panels that makes. Triangles count
   * double.
   */
  private double prepare(CellMesh cells) {
    Halving halving = new Halving(cells, options);
    Tiling tiling = halving.fit();
    return tiling.tiles().size() + (limits.flat() ? 3 * halving.triangulate(tiling) : 0);
  }

  /** A blank that is too large cannot be made at all, which is worse than any gap. */
  private double badness(PanelTrial trial) {
    return trial.excess(options) + (trial.uses(options)[3] > 1 ? 1e6 : 0);
  }

  /** Patches share their edges whole, so a grid of them can only be made finer all over. */
  private PanelTrial inOneGrid() {
    GridLayout grid = GridCells.layout(reference, limits.size());
    PanelTrial best = Paneler.best(reference, grid.layOn(reference), options, progress);
    for (int round = 0; round < PATIENCE + 1 && !best.keeps(options); round++) {
      double finer = Math.max(1.1, Math.min(1.5, Math.sqrt(1 + best.excess(options))));
      grid =
          new GridLayout(
              (int) Math.ceil(finer * grid.along()), (int) Math.ceil(finer * grid.rows()));
      if (grid.cellCount() <= mostPanels) {
        PanelTrial trial = Paneler.best(reference, grid.layOn(reference), options, progress);
        best = badness(trial) < badness(best) ? trial : best;
      }
    }
    return best;
  }

  private Solved solve(CellMesh cells) {
    Network network = cells.network();
    options.rules().forEach(rule -> rule.requireIn(network));
    return new Solved(network, new PanelRun(reference, network, options, progress).closest());
  }
}
