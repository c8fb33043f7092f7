package org.planish.energy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.planish.solve.BlockTerm;
import org.planish.solve.Residuals;

/** Squared differences of control points: of a surface, of its flat twin, or of panels' patches. */
public final class FairnessTerm extends BlockTerm {
  private final List<Differences> blocks;
  private final boolean ofFlat;
  private final double @Nullable [] rest;

  /** Some stencils, with their points also as a window numbers them. */
  private record Differences(ControlWindow window, List<Stencil> stencils, int[][] locals) {}

  private FairnessTerm(
      String name, List<Differences> blocks, boolean ofFlat, double @Nullable [] rest) {
    super(name);
    this.blocks = blocks;
    this.ofFlat = ofFlat;
    this.rest = rest;
    blocks.forEach(block -> addBlock(block.window().unknowns(), block.window().ownUnknowns()));
  }

  /** The given differences of the surface. */
  public static FairnessTerm of(String name, Net net, List<Stencil> stencils) {
    return new FairnessTerm(name, byCell(net, stencils), false, null);
  }

  /** The same differences in each window, of points as the windows number them. */
  public static FairnessTerm ofEach(
      String name, List<? extends ControlWindow> windows, List<Stencil> stencils) {
    int[][] locals = stencils.stream().map(Stencil::points).toArray(int[][]::new);
    return new FairnessTerm(
        name,
        windows.stream().map(window -> new Differences(window, stencils, locals)).toList(),
        false,
        null);
  }

  /** The mean squared second derivative of the surface's move from the given control points. */
  public static FairnessTerm ofMove(String name, Net net, double[] from) {
    return new FairnessTerm(name, byCell(net, mean(net, 2)), false, from);
  }

  /** The mean squared first derivative of the flat twin's move from the given control points. */
  public static FairnessTerm ofFlatMove(String name, Net net, double[] from) {
    return new FairnessTerm(name, byCell(net, mean(net, 1)), true, from);
  }

  /** The differences whose squares sum to the mean squared derivative of order 1 or 2. */
  public static List<Stencil> mean(Net net, int order) {
    double scale = Math.pow(net.size(), 2 * order - 4);
    return Stencil.ofOrder(net.basis(), order).stream()
        .map(stencil -> stencil.weighted(stencil.area() * scale))
        .toList();
  }

  private static List<Differences> byCell(Net net, List<Stencil> stencils) {
    int row = net.basis().v().count();
    Map<Integer, List<Stencil>> byCell = new TreeMap<>();
    for (Stencil stencil : stencils) {
      int i = Math.min(stencil.points()[0] / row, net.basis().u().count() - 4);
      int j = Math.min(stencil.points()[0] % row, row - 4);
      byCell.computeIfAbsent(i * row + j, cell -> new ArrayList<>()).add(stencil);
    }
    List<Differences> blocks = new ArrayList<>();
    byCell.forEach(
        (cell, inCell) -> {
          NetWindow window = net.window(cell);
          int[][] locals = new int[inCell.size()][];
          for (int s = 0; s < locals.length; s++) {
            int[] points = inCell.get(s).points();
            locals[s] = new int[points.length];
            Arrays.setAll(locals[s], k -> window.local(points[k]));
          }
          blocks.add(new Differences(window, inCell, locals));
        });
    return blocks;
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public void evaluate(int index, double[] x, Residuals out) {
    Differences block = blocks.get(index);
    NetWindow flat = ofFlat ? (NetWindow) block.window() : null;
    double[] points = flat == null ? block.window().load(x) : flat.loadFlat(x);
    int dimension = ofFlat ? 2 : 3;
    for (int s = 0; s < block.locals().length; s++) {
      Stencil stencil = block.stencils().get(s);
      int[] locals = block.locals()[s];
      for (int axis = 0; axis < dimension; axis++) {
        double sum = 0;
        for (int k = 0; k < locals.length; k++) {
          double atRest = rest == null ? 0 : rest[dimension * stencil.points()[k] + axis];
          sum += stencil.factors()[k] * (points[dimension * locals[k] + axis] - atRest);
        }
        double[] row = out.add(sum);
        for (int k = 0; k < locals.length && out.wantsDerivatives(); k++) {
          double factor = stencil.factors()[k];
          double byX = axis == 0 ? factor : 0;
          double byY = axis == 1 ? factor : 0;
          if (flat == null) {
            block.window().derive(row, locals[k], byX, byY, axis == 2 ? factor : 0);
          } else {
            flat.deriveFlat(row, locals[k], byX, byY);
          }
        }
      }
    }
  }
}
