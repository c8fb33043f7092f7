package org.planish.sew;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.solve.BlockTerm;
import org.planish.solve.Residuals;

/**
 * Keeps each pattern from turning, which a solver would otherwise do to suit the grain to the
 * shape.
 */
final class PatternTurnTerm extends BlockTerm {
  /** The turn is a mean over so many vertices, so that none of them is dragged alone. */
  private static final int VERTICES = 12;

  /** A turn of a thousandth of a radian is as bad as a deviation of this share of the size. */
  private static final double WORTH = 0.01;

  private final List<double[]> rows = new ArrayList<>();

  PatternTurnTerm(SheetShape shape) {
    super("grain");
    double root = WORTH * Math.sqrt(shape.sheet().mesh().area()) / 1e-3;
    double[] start = new double[shape.x.length];
    for (PieceTriangles piece : PieceTriangles.of(shape.sheet())) {
      int[] all = piece.flatVertices();
      int[] few =
          IntStream.range(0, VERTICES)
              .map(k -> all[k * all.length / VERTICES])
              .distinct()
              .toArray();
      List<Vec2> points =
          IntStream.of(few).mapToObj(vertex -> shape.unknowns.flat(vertex, start)).toList();
      Vec2 centre = points.stream().reduce(new Vec2(0, 0), Vec2::plus).times(1.0 / few.length);
      double inertia = points.stream().mapToDouble(p -> p.minus(centre).dot(p.minus(centre))).sum();
      double[] row = new double[2 * few.length];
      for (int k = 0; k < few.length; k++) {
        points.get(k).minus(centre).turned(Math.PI / 2).times(root / inertia).store(row, k);
      }
      addBlock(shape.unknowns.of(new int[0], few), 0);
      rows.add(row);
    }
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    double[] factors = rows.get(block);
    int[] moves = unknowns(block);
    double[] row =
        out.add(IntStream.range(0, moves.length).mapToDouble(k -> factors[k] * x[moves[k]]).sum());
    if (out.wantsDerivatives()) {
      System.arraycopy(factors, 0, row, 0, factors.length);
    }
  }
}
