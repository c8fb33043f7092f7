package org.planish.panel.term;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.energy.BendTerm;
import org.planish.energy.ControlWindow;
import org.planish.energy.FairnessTerm;
import org.planish.energy.Stencil;
import org.planish.panel.shape.ControlPoints;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.PatchGrid;
import org.planish.panel.shape.Pose;

/**
 * The sixteen control points of a cell that is still a patch, for the terms that sheets use too.
 */
public final class PatchWindow implements ControlWindow {
  private final PanelState state;
  private final Blocks blocks;
  private final int cell;
  private ControlPoints net = new ControlPoints(new Pose[0], new double[0]);

  PatchWindow(PanelState state, Blocks blocks, int cell) {
    this.state = state;
    this.blocks = blocks;
    this.cell = cell;
  }

  /** The paper's fairness: the mean of the patches' squared second differences, both ways. */
  public static FairnessTerm fairness(PanelState state, Blocks blocks) {
    double factor = 1 / Math.sqrt(state.cellCount()) / 4;
    List<Stencil> stencils = new ArrayList<>();
    for (int line = 0; line < 16; line++) {
      int stride = line < 8 ? 1 : 4;
      int first = line < 8 ? 4 * (line / 2) + line % 2 : line - 8;
      int[] points = {first, first + stride, first + 2 * stride};
      stencils.add(new Stencil(points, new double[] {factor, -2 * factor, factor}, 1, 1));
    }
    return FairnessTerm.ofEach("fairness", ofPatches(state, blocks), stencils);
  }

  /** The least radius on every patch, at the samples of a grid. A radius of zero is no limit. */
  public static BendTerm bend(PanelState state, Blocks blocks, PatchGrid grid, double radius) {
    return BendTerm.ofEach(
        "patch bend",
        radius > 0 ? ofPatches(state, blocks) : List.of(),
        grid.withCurvature(),
        radius);
  }

  private static List<PatchWindow> ofPatches(PanelState state, Blocks blocks) {
    return IntStream.range(0, state.cellCount())
        .filter(cell -> state.shape(cell) == null)
        .mapToObj(cell -> new PatchWindow(state, blocks, cell))
        .toList();
  }

  @Override
  public int[] unknowns() {
    return blocks.of(cell).unknowns();
  }

  @Override
  public int ownUnknowns() {
    return blocks.ownCount();
  }

  @Override
  public double[] load(double[] x) {
    net = state.moved(state.points(cell), x);
    return net.xyz();
  }

  @Override
  public void combine(int corner, double[] values, int at, double[] out, int to) {
    net.sum(values, at).store(out, to / 3);
  }

  @Override
  public void derive(double[] row, int local, double x, double y, double z) {
    net.add(local, x, y, z, row, blocks.patchColumns()[local]);
  }
}
