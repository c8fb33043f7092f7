package org.planish.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.planish.solve.Residuals;
import org.planish.solve.Term;
import org.planish.spline.SplineBasis;

/** Squared differences of control points, of the surface or of its flat twin. */
public final class FairnessTerm implements Term {
  private final String name;
  private final boolean ofFlat;
  private final int dimension;
  private final double[] rest;
  private final List<Block> blocks = new ArrayList<>();

  private record Block(NetWindow window, Stencil[] stencils, int[][] locals) {}

  private FairnessTerm(
      String name, Net net, List<Stencil> stencils, boolean ofFlat, double @Nullable [] rest) {
    this.name = name;
    this.ofFlat = ofFlat;
    dimension = ofFlat ? 2 : 3;
    this.rest = rest == null ? new double[dimension * net.basis().count()] : rest;
    SplineBasis basis = net.basis();
    int row = basis.v().count();
    Map<Integer, List<Stencil>> byCell = new TreeMap<>();
    for (Stencil stencil : stencils) {
      int i = Math.min(stencil.points()[0] / row, basis.u().count() - 4);
      int j = Math.min(stencil.points()[0] % row, row - 4);
      byCell.computeIfAbsent(i * row + j, cell -> new ArrayList<>()).add(stencil);
    }
    byCell.forEach((cell, inCell) -> blocks.add(block(net.window(cell), inCell)));
  }

  private static Block block(NetWindow window, List<Stencil> stencils) {
    int[][] locals = new int[stencils.size()][];
    for (int s = 0; s < locals.length; s++) {
      locals[s] = stencils.get(s).points().clone();
      for (int k = 0; k < locals[s].length; k++) {
        locals[s][k] = window.local(locals[s][k]);
      }
    }
    return new Block(window, stencils.toArray(Stencil[]::new), locals);
  }

  /** The given differences of the surface. */
  public static FairnessTerm of(String name, Net net, List<Stencil> stencils) {
    return new FairnessTerm(name, net, stencils, false, null);
  }

  /** The mean squared second derivative of the surface's move from the given control points. */
  public static FairnessTerm ofMove(String name, Net net, double[] from) {
    return new FairnessTerm(name, net, mean(net, 2), false, from);
  }

  /** The mean squared first derivative of the flat twin's move from the given control points. */
  public static FairnessTerm ofFlatMove(String name, Net net, double[] from) {
    return new FairnessTerm(name, net, mean(net, 1), true, from);
  }

  /** The differences whose squares sum to the mean squared derivative of order 1 or 2. */
  public static List<Stencil> mean(Net net, int order) {
    double scale = Math.pow(net.size(), 2 * order - 4);
    return Stencil.ofOrder(net.basis(), order).stream()
        .map(stencil -> stencil.weighted(stencil.area() * scale))
        .toList();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int blockCount() {
    return blocks.size();
  }

  @Override
  public int[] unknowns(int block) {
    return blocks.get(block).window().unknowns();
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public void evaluate(int index, double[] x, Residuals out) {
    Block block = blocks.get(index);
    if (ofFlat) {
      block.window().loadFlat(x);
    } else {
      block.window().load(x);
    }
    double[] points = block.window().loaded(ofFlat);
    for (int s = 0; s < block.stencils().length; s++) {
      Stencil stencil = block.stencils()[s];
      for (int axis = 0; axis < dimension; axis++) {
        double[] row = out.add(difference(stencil, points, block.locals()[s], axis));
        if (out.wantsDerivatives()) {
          derive(row, block.window(), stencil.factors(), block.locals()[s], axis);
        }
      }
    }
  }

  private double difference(Stencil stencil, double[] points, int[] locals, int axis) {
    double sum = 0;
    for (int k = 0; k < locals.length; k++) {
      double atRest = rest[dimension * stencil.points()[k] + axis];
      sum += stencil.factors()[k] * (points[dimension * locals[k] + axis] - atRest);
    }
    return sum;
  }

  private void derive(double[] row, NetWindow window, double[] factors, int[] locals, int axis) {
    for (int k = 0; k < locals.length; k++) {
      double x = axis == 0 ? factors[k] : 0;
      double y = axis == 1 ? factors[k] : 0;
      if (ofFlat) {
        window.deriveFlat(row, locals[k], x, y);
      } else {
        window.derive(row, locals[k], x, y, axis == 2 ? factors[k] : 0);
      }
    }
  }
}
