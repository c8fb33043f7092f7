package org.planish.panel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.CellMesh;
import org.planish.panel.layout.CellPolygon;
import org.planish.panel.layout.CurvatureCells;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Reference;
import org.planish.panel.layout.Tiling;
import org.planish.panel.term.BlankTerm;
import org.planish.piece.PanelSize;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;

/** Halves the cells whose panels are too large, or pass a limit. */
final class Halving {
  /**
   * No panel is halved for a limit's sake once it is shorter than this share of a mean panel's
   * side.
   */
  private static final double SMALLEST = 0.35;

  /** The rounds of halving that only make the cells fit. */
  private static final int MOST_FITTINGS = 8;

  /** No cut leaves halves that are narrower than this share of their length, if another will do. */
  private static final double NARROWEST = 0.2;

  /** Moving its corners takes so many gaps of warp out of a cell. */
  private static final double UNTWISTED = 2;

  private final CellMesh cells;
  private final Reference reference;
  private final PanelOptions options;

  Halving(CellMesh cells, PanelOptions options) {
    this.cells = cells;
    this.options = options;
    reference = cells.reference();
  }

  /**
   * Halves cells until sliding the joints can bring each into the blank, and returns their tiling.
   */
  Tiling fit() {
    PanelSize room = options.making().size().times(BlankTerm.SQUEEZABLE / reference.unit());
    for (int round = 0; ; round++) {
      Network network = cells.network();
      Tiling tiling =
          Tiling.of(
              reference,
              network,
              network.start(),
              1,
              (cell, share, largest) -> share < network.sliver());
      BitSet large = new BitSet();
      for (int tile = 0; tile < tiling.tiles().size(); tile++) {
        large.set(
            tile, room.use(new CellPolygon(tiling.tiles().get(tile).loops().get(0)).flat()) > 1);
      }
      if (round == MOST_FITTINGS
          || !halve(tiling, large, tile -> longerFirst(tiling.tiles().get(tile)))) {
        return tiling;
      }
    }
  }

  /** Halves the cells of a trial's faulty panels, and says whether any could be. */
  boolean mend(PanelTrial trial) {
    return halve(trial.tiling(), faulty(trial), tile -> cuts(trial, tile));
  }

  /** Tells a layout where a trial's faulty panels were, and which way they were too wide. */
  void report(PanelTrial trial, CurvatureCells layout) {
    faulty(trial).stream()
        .forEach(
            tile ->
                layout.narrow(
                    new CellPolygon(trial.tiling().tiles().get(tile).loops().get(0)),
                    halvings(trial, tile).get(0).across()));
  }

  /** Two triangles are flat and meet, however twisted their cell is; halves are twisted still. */
  private boolean needsTriangles(int cell, double gaps) {
    return cells.polygon(cell).warp() * reference.unit() > gaps * options.limits().gap();
  }

  /**
   * Halves from corner to corner the cells that are too twisted for flat panels, and counts them.
   */
  int triangulate(Tiling tiling) {
    BitSet twisted = new BitSet();
    IntStream.range(0, tiling.tiles().size())
        .filter(tile -> needsTriangles(tiling.tiles().get(tile).cell(), UNTWISTED))
        .forEach(twisted::set);
    halve(
        tiling,
        twisted,
        tile ->
            cells.polygon(tiling.tiles().get(tile).cell()).straighterDiagonal().stream().toList());
    return twisted.cardinality();
  }

  private List<CellMesh.Cut> longerFirst(Tiling.Tile tile) {
    return cells.polygon(tile.cell()).halvings(reference, tile.loops().get(0));
  }

  private List<CellMesh.Cut> cuts(PanelTrial trial, int index) {
    int cell = trial.tiling().tiles().get(index).cell();
    List<CellMesh.Cut> cuts = halvings(trial, index);
    if (trial.paneling().panels().get(index).type() == PanelType.PLANE
        && trial.blankUse(index, options) <= 1
        && needsTriangles(cell, 0.5)) {
      cells.polygon(cell).straighterDiagonal().ifPresent(cut -> cuts.add(0, cut));
    }
    return cuts;
  }

  /** The two ways to halve a panel between opposite sides, the better first. */
  private List<CellMesh.Cut> halvings(PanelTrial trial, int index) {
    Tiling.Tile tile = trial.tiling().tiles().get(index);
    List<CellMesh.Cut> cuts = new ArrayList<>(longerFirst(tile));
    if (trial.blankUse(index, options) > 1) {
      return cuts;
    }
    MeshLocator panel = MeshLocator.of(trial.pieces().get(index).mesh().formedMesh());
    CellPolygon outline = new CellPolygon(tile.loops().get(0));
    if (outline.extent(cuts.get(1).across()) / 2 > NARROWEST * outline.extent(cuts.get(0).across())
        && misfit(panel, tile, cuts.get(1), cuts.get(0))
            > misfit(panel, tile, cuts.get(0), cuts.get(1))) {
      Collections.reverse(cuts);
    }
    return cuts;
  }

  /**
   * How much more the reference bends than a panel on the way across a cut, summed over three such
   * ways.
   */
  private double misfit(MeshLocator panel, Tiling.Tile tile, CellMesh.Cut cut, CellMesh.Cut other) {
    CellPolygon outline = new CellPolygon(tile.loops().get(0));
    Vec3 step = cut.across().times(outline.extent(cut.across()) / 5);
    Vec3 aside = other.across().times(outline.extent(other.across()) / 3);
    Vec3 middle =
        cut.point()
            .plus(other.across().times(other.point().minus(cut.point()).dot(other.across())));
    double sum = 0;
    for (int way = -1; way <= 1; way++) {
      double[] heights = new double[5];
      for (int k = 0; k < heights.length; k++) {
        Post foot =
            reference.foot(
                middle.plus(aside.times(way)).plus(step.times(k - 2)),
                tile.loops().get(0).get(0).uv());
        Vec3 point = foot.point().times(reference.unit());
        heights[k] = panel.closest(point).point().minus(point).dot(foot.normal());
        sum += k < 2 ? 0 : Math.abs(heights[k] - 2 * heights[k - 1] + heights[k - 2]);
      }
    }
    return sum;
  }

  private boolean halve(Tiling tiling, BitSet tiles, IntFunction<List<CellMesh.Cut>> choices) {
    boolean[] standing = tiling.standing(cells.cellCount());
    Map<Integer, List<CellMesh.Cut>> cuts = new TreeMap<>();
    tiles.stream()
        .forEach(tile -> cuts.putIfAbsent(tiling.tiles().get(tile).cell(), choices.apply(tile)));
    IntPredicate isSliver = cell -> cell < standing.length && !standing[cell];
    boolean any = false;
    for (Map.Entry<Integer, List<CellMesh.Cut>> entry : cuts.entrySet()) {
      any |= entry.getValue().stream().anyMatch(cut -> cells.split(entry.getKey(), cut, isSliver));
    }
    return any;
  }

  double faultyArea(PanelTrial trial) {
    return faulty(trial).stream().mapToDouble(i -> trial.paneling().panels().get(i).area()).sum();
  }

  /** The panels that are too large or too far off, and the larger one at each joint that fails. */
  BitSet faulty(PanelTrial trial) {
    List<Paneling.Panel> panels = trial.paneling().panels();
    PanelOptions.Limits limits = options.limits();
    double smallest = SMALLEST * Math.sqrt(reference.scan().area() / panels.size());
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
