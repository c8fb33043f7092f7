package org.planish.panel.lattice;

import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.panel.lattice.IntegerLeastSquares.Row;
import org.planish.support.Cancellation;
import org.planish.support.Parallel;

/**
 * Coordinates on a mesh whose whole values are lines near a cross field, after Bommes, Zimmer and
 * Kobbelt (2009). Lines end only at the border and at umbilics. They leave the field where that
 * makes cells flatter, and are nowhere much farther apart than is asked.
 */
public final class LatticeMap {
  /** Lines are drawn towards this share of the density that they need, and pushed up to it. */
  private static final double SPARSE = 0.85;

  /** The most that a place may push, as a multiple of its need. */
  private static final double MOST_PUSH = 10;

  /** How much more a line's direction counts than its spacing. */
  private static final double DIRECTION = 8;

  /**
   * A cell that is warped as much as it may be costs like one whose spacing is off by this share.
   */
  private static final double WARP = 2;

  /** A place whose cells are too large by this share counts double; by twice that, fivefold. */
  private static final double TOO_LARGE = 0.04;

  /** The twist is linearised so many times, and each time the places push for so many rounds. */
  private static final int PASSES = 4;

  private static final int ROUNDS = 12;

  /** Each facet has its four slopes and its twist. */
  private static final int ROWS = 5;

  private final LatticeRows rows;
  private final List<Facet> facets;
  private final double warp;
  private final List<Vec2> needs;
  private final double[] pushes;
  private List<Facet.Slant> slants;

  private LatticeMap(LatticeRows rows, CellDemand demand) {
    this.rows = rows;
    facets = rows.facets();
    warp = demand.warp();
    needs = facets.stream().map(facet -> facet.needs(demand)).toList();
    pushes = new double[2 * facets.size()];
    slants =
        needs.stream()
            .map(need -> Facet.slant(new Vec2(need.x(), 0), new Vec2(0, need.y()), need))
            .toList();
  }

  /** The lattice with the fewest cells that is found for a demand. */
  public static Lattice lattice(CrossField field, BendField bending, CellDemand demand) {
    LatticeMap map = new LatticeMap(new LatticeRows(field, bending), demand);
    double[] x = map.pass();
    for (int pass = 1; pass < PASSES; pass++) {
      x = map.pass();
    }
    return map.rows.lattice(x);
  }

  private double[] pass() {
    double[] targets = new double[ROWS * facets.size()];
    IntegerLeastSquares problem =
        rows.problem(
            Parallel.map(facets.size(), this::rowsOf).stream().flatMap(List::stream).toList());
    IntStream.range(0, facets.size())
        .forEach(i -> targets[ROWS * i + 4] = -facets.get(i).twist(slants.get(i)));
    double[] best = new double[0];
    double fewest = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      Cancellation.check();
      for (int i = 0; i < facets.size(); i++) {
        targets[ROWS * i] = needs.get(i).x() * (SPARSE + pushes[2 * i]);
        targets[ROWS * i + 3] = needs.get(i).y() * (SPARSE + pushes[2 * i + 1]);
      }
      double[] x = problem.solve(targets);
      List<Facet.Slant> reached =
          IntStream.range(0, facets.size())
              .mapToObj(i -> facets.get(i).slant(x, needs.get(i)))
              .toList();
      double cells =
          IntStream.range(0, facets.size()).mapToDouble(i -> push(i, reached.get(i))).sum();
      if (round == 0 || cells < fewest) {
        fewest = cells;
        best = x;
        slants = reached;
      }
    }
    return best;
  }

  private List<Row> rowsOf(int index) {
    Facet facet = facets.get(index);
    Facet.Slant slant = slants.get(index);
    List<Row> slopes = facet.slopes();
    // A cell's warp is half the twist times its area.
    double perTwist = WARP / (2 * slant.density() * warp);
    return List.of(
        slopes.get(0),
        slopes.get(1).times(DIRECTION),
        slopes.get(2).times(DIRECTION),
        slopes.get(3),
        facet.twistRow(slant, facet.area() * slant.density() * perTwist * perTwist));
  }

  /** Renews a facet's pushes, and returns what its cells count for. */
  private double push(int index, Facet.Slant slant) {
    double cells = facets.get(index).area();
    for (int arm = 0; arm < 2; arm++) {
      double need = arm == 0 ? needs.get(index).x() : needs.get(index).y();
      double lack = 1 - slant.along(arm) / need;
      pushes[2 * index + arm] =
          Math.max(0, Math.min(MOST_PUSH, pushes[2 * index + arm] + Math.min(0.5, lack)));
      cells *= need * (lack < 0 ? 1 - lack : 1 + Math.pow(Math.min(3, lack / TOO_LARGE), 2));
    }
    return cells;
  }
}
