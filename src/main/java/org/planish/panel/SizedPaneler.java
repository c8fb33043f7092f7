package org.planish.panel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.planish.panel.layout.CellMesh;
import org.planish.panel.layout.CellPolygon;
import org.planish.panel.layout.CurvatureCells;
import org.planish.panel.layout.GridCells;
import org.planish.panel.layout.GridLayout;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Reference;
import org.planish.panel.layout.Tiling;
import org.planish.piece.PanelSize;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.support.Progress;

/**
 * Finds panels of at most a given size. It starts from the largest that fit, and halves those that
 * pass a limit, for as long as that helps.
 */
final class SizedPaneler {
  /** Cells take this share of the blank, which leaves their joints room to slide. */
  private static final double FILL = 0.95;

  private static final int MOST_ROUNDS = 7;

  /**
   * After so many rounds in a row without a better result, smaller panels are taken not to help.
   */
  private static final int PATIENCE = 2;

  /**
   * No panel is halved for a limit's sake once it is shorter than this share of the blank's width.
   */
  private static final double SMALLEST = 0.2;

  /** The rounds of halving that only make the cells fit. */
  private static final int MOST_FITTINGS = 8;

  private final Reference reference;
  private final PanelOptions options;
  private final Progress progress;
  private final int mostPanels;
  private final PanelSize cellSize;

  private record Start(CellMesh cells, Network network, PanelTrial trial) {}

  SizedPaneler(Reference reference, PanelOptions options, int mostPanels, Progress progress) {
    this.reference = reference;
    this.options = options;
    this.mostPanels = mostPanels;
    this.progress = progress;
    cellSize = options.making().size().times(FILL / reference.unit());
  }

  /** The best paneling found from any of the layouts. */
  PanelTrial panel(Set<JointPattern> patterns) {
    if (!options.allowsOnlyExactTypes()) {
      return inOneGrid();
    }
    boolean gridFirst =
        patterns.contains(JointPattern.GRID) && (reference.canTrim() || patterns.size() == 1);
    Start start =
        solve(
            fitted(
                gridFirst
                    ? GridCells.of(reference, cellSize)
                    : CurvatureCells.of(reference, cellSize)));
    if (gridFirst && patterns.contains(JointPattern.CURVATURE) && !start.trial.keeps(options)) {
      CellMesh curved = fitted(CurvatureCells.of(reference, cellSize));
      if (tiling(curved.network()).tiles().size() < nextCount(start)) {
        Start other = solve(curved);
        start = nextCount(other) < nextCount(start) ? other : start;
      }
    }
    Start best = start;
    for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < PATIENCE && halve(start); round++) {
      int faults = toHalve(start.trial).cardinality();
      start = solve(fitted(start.cells));
      boolean better = badness(start.trial) < badness(best.trial);
      idle = better || toHalve(start.trial).cardinality() < faults ? 0 : idle + 1;
      best = better ? start : best;
    }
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

  /** A blank that is too large cannot be made at all, which is worse than any gap. */
  private double badness(PanelTrial trial) {
    return trial.excess(options) + (trial.uses(options)[3] > 1 ? 1e6 : 0);
  }

  /** Patches share their edges whole, so a grid of them can only be made finer all over. */
  private PanelTrial inOneGrid() {
    GridLayout grid = GridCells.layout(reference, cellSize);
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

  private int nextCount(Start start) {
    return start.trial.pieces().size() + toHalve(start.trial).cardinality();
  }

  /** The cells, halved until each panel fits the blank. */
  private CellMesh fitted(CellMesh cells) {
    int rounds = 0;
    while (rounds < MOST_FITTINGS && halveOversize(cells)) {
      rounds++;
    }
    return cells;
  }

  private Tiling tiling(Network network) {
    return Tiling.of(
        reference, network, network.start(), 1, (cell, share, largest) -> share < network.sliver());
  }

  private Start solve(CellMesh cells) {
    Network network = cells.network();
    for (PanelRule rule : options.rules()) {
      rule.requireIn(network);
    }
    return new Start(cells, network, new PanelRun(reference, network, options, progress).closest());
  }

  private boolean halveOversize(CellMesh cells) {
    Tiling tiling = tiling(cells.network());
    PanelSize room = cellSize.times(2 / (1 + FILL));
    BitSet large = new BitSet();
    for (int tile = 0; tile < tiling.tiles().size(); tile++) {
      large.set(
          tile, room.use(new CellPolygon(tiling.tiles().get(tile).loops().get(0)).flat()) > 1);
    }
    return halve(cells, tiling, large, tile -> false);
  }

  private boolean halve(Start start) {
    BitSet tiles = toHalve(start.trial);
    // Two triangles are flat and meet, however twisted their cell is; halves are twisted still.
    IntPredicate twisted =
        tile -> {
          Paneling.Panel panel = start.trial.paneling().panels().get(tile);
          double warp = start.cells.polygon(start.trial.tiling().tiles().get(tile).cell()).warp();
          return panel.type() == PanelType.PLANE
              && start.trial.blankUse(tile, options) <= 1
              && warp * reference.unit() > options.limits().gap() / 2;
        };
    return nextCount(start) <= mostPanels
        && halve(start.cells, start.trial.tiling(), tiles, twisted);
  }

  private boolean halve(CellMesh cells, Tiling tiling, BitSet tiles, IntPredicate diagonally) {
    boolean[] standing = tiling.standing(cells.cellCount());
    Map<Integer, List<CellMesh.Cut>> cuts = new TreeMap<>();
    tiles.stream()
        .forEach(
            index -> {
              Tiling.Tile tile = tiling.tiles().get(index);
              CellPolygon cell = cells.polygon(tile.cell());
              List<CellMesh.Cut> choices = new ArrayList<>();
              cell.straighterDiagonal()
                  .filter(cut -> diagonally.test(index))
                  .ifPresent(choices::add);
              choices.addAll(cell.halvings(reference, tile.loops().get(0)));
              cuts.putIfAbsent(tile.cell(), choices);
            });
    IntPredicate isSliver = cell -> cell < standing.length && !standing[cell];
    boolean any = false;
    for (Map.Entry<Integer, List<CellMesh.Cut>> entry : cuts.entrySet()) {
      any |= entry.getValue().stream().anyMatch(cut -> cells.split(entry.getKey(), cut, isSliver));
    }
    return any;
  }

  /**
   * The panels that are too large or too far off, and at each joint that fails, the one more to
   * blame.
   */
  private BitSet toHalve(PanelTrial trial) {
    List<Paneling.Panel> panels = trial.paneling().panels();
    PanelOptions.Limits limits = options.limits();
    double smallest = SMALLEST * options.making().size().width();
    BitSet halved = new BitSet();
    for (int i = 0; i < panels.size(); i++) {
      boolean far =
          trial.distances()[i] > limits.tolerance() && panels.get(i).blankLength() > smallest;
      halved.set(i, far || trial.blankUse(i, options) > 1);
    }
    for (Paneling.Joint joint : trial.paneling().joints()) {
      boolean fails = joint.gap() > limits.gap() || joint.kink() > limits.kink();
      if (fails && !halved.get(joint.first()) && !halved.get(joint.second())) {
        int larger =
            panels.get(joint.first()).area() >= panels.get(joint.second()).area()
                ? joint.first()
                : joint.second();
        halved.set(larger, panels.get(larger).blankLength() > smallest);
      }
    }
    return halved;
  }
}
