package org.planish.panel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Reference;

/**
 * The points of the reference that one cell stays close to: first those of a {@link PatchGrid},
 * then any on the outline.
 *
 * @param roots the square root of each one's weight; a whole cell's weights sum to one
 * @param covered whether each is on the material, rather than on the reference's continuation
 */
record Targets(Vec3[] points, Vec3[] normals, double[] roots, boolean[] covered) {
  /** Off the material a target only steadies what the others leave open. */
  private static final double UNCOVERED_WEIGHT = 0.003;

  private static final double RIM_WEIGHT = 0.3;

  /**
   * The targets under a cell.
   *
   * @param onScan whether to take the scan's own points rather than those of the smooth reference
   */
  static Targets under(Cover cover, int cell, PatchGrid grid, List<Post> rim, boolean onScan) {
    Reference reference = cover.reference();
    int stride = 1 + rim.size() / (4 * grid.side());
    int count = grid.count() + (rim.size() + stride - 1) / stride;
    Targets targets =
        new Targets(new Vec3[count], new Vec3[count], new double[count], new boolean[count]);
    for (int i = 0; i < count; i++) {
      boolean inGrid = i < grid.count();
      Post foot =
          inGrid
              ? cover.network().foot(reference, cover.x(), cover.points(cell), grid.values(i))
              : rim.get((i - grid.count()) * stride);
      boolean covered = !inGrid || reference.covers(foot);
      double weight = inGrid ? grid.weight(i) : RIM_WEIGHT / grid.count();
      targets.points[i] = covered && onScan ? reference.onScan(foot.point()) : foot.point();
      targets.normals[i] = foot.normal();
      targets.roots[i] = Math.sqrt(covered ? weight : UNCOVERED_WEIGHT * weight);
      targets.covered[i] = covered;
    }
    return targets;
  }

  int count() {
    return points.length;
  }

  /** The same weights on other points. */
  Targets at(IntFunction<Vec3> point) {
    Vec3[] others = new Vec3[count()];
    Arrays.setAll(others, point);
    return new Targets(others, normals, roots, covered);
  }

  /** The root mean square and the largest of the distances of the first so many, where covered. */
  Miss miss(int count, IntToDoubleFunction distance) {
    double squares = 0;
    double weights = 0;
    double worst = 0;
    for (int i = 0; i < count; i++) {
      double miss = Math.abs(distance.applyAsDouble(i));
      squares += roots[i] * roots[i] * miss * miss;
      weights += roots[i] * roots[i];
      worst = covered[i] ? Math.max(worst, miss) : worst;
    }
    return new Miss(Math.sqrt(squares / weights), worst, weights);
  }

  Miss miss(Shape shape) {
    Probe probe = new Probe(shape);
    return miss(count(), i -> probe.measure(points[i]));
  }

  /**
   * How far a panel is from its targets.
   *
   * @param weight about the share of its cell that is material
   */
  record Miss(double rms, double worst, double weight) {
    /** That of all together. */
    static Miss of(List<Miss> misses) {
      double weight = misses.stream().mapToDouble(Miss::weight).sum();
      double squares = misses.stream().mapToDouble(m -> m.weight * m.rms * m.rms).sum();
      double worst = misses.stream().mapToDouble(Miss::worst).max().orElse(0);
      return new Miss(Math.sqrt(squares / weight), worst, weight);
    }
  }
}
