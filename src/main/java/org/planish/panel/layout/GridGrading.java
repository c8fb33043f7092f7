package org.planish.panel.layout;

import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;
import org.planish.support.Parallel;

/**
 * How densely the columns of a grid must stand along its rows, for the blank and for the surface's
 * bends.
 */
final class GridGrading {
  private static final int PROBES = 32;

  /** A column is as narrow as this share of it needs; the rest is halved. */
  private static final double SERVED = 0.85;

  /** How many columns each step along the rows needs. */
  private final double[] needs = new double[PROBES];

  GridGrading(GridMap map, double longest, CellLimits limits) {
    List<List<Post>> rows = Parallel.map(PROBES + 1, row -> map.row(row / (double) PROBES, PROBES));
    double even = map.longestRow(PROBES) / longest / PROBES;
    double[] bent = new double[PROBES];
    for (int step = 0; step < PROBES; step++) {
      DoubleList wanted = new DoubleList();
      for (int row = 0; row < PROBES; row++) {
        Post from = rows.get(row).get(step);
        Post to = rows.get(row).get(step + 1);
        Post above = rows.get(row + 1).get(step);
        if (map.chart().contains(to.uv().towards(above.uv(), 0.5))) {
          wanted.add(
              from.point().distance(to.point())
                  * limits.density(curvature(from, to), curvature(from, above)));
        }
      }
      double[] sorted = Arrays.stream(wanted.toArray()).sorted().toArray();
      bent[step] = Math.max(even, sorted.length == 0 ? 0 : sorted[(int) (SERVED * sorted.length)]);
    }
    // Neighbours of like width look fair.
    Arrays.setAll(
        needs,
        step ->
            (bent[Math.max(0, step - 1)] + bent[step] + bent[Math.min(PROBES - 1, step + 1)]) / 3);
  }

  private static double curvature(Post from, Post to) {
    Vec3 step = to.point().minus(from.point());
    return to.normal().minus(from.normal()).dot(step) / (step.dot(step) + Double.MIN_NORMAL);
  }

  int count() {
    return (int) Math.ceil(Arrays.stream(needs).sum());
  }

  /** Where along the rows a share of the columns is reached. */
  double place(double share) {
    double rest = share * Arrays.stream(needs).sum();
    int step = 0;
    while (step < PROBES - 1 && rest > needs[step]) {
      rest -= needs[step++];
    }
    return Math.min(1, (step + rest / needs[step]) / PROBES);
  }
}
