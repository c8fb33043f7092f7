package org.planish.panel.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Reference;

/**
 * The points of the reference that one cell stays close to: first those of a {@link PatchGrid},
 * then any on the outline.
 *
 * @param roots the square root of each one's weight; a whole cell's weights sum to one
 * @param covered whether each is on the material, rather than on the reference's continuation
 * @param multipliers further weights, which rise on the farthest
 * @param spacing about the distance between neighbours in the grid
 */
public record Targets(
    Vec3[] points,
    Vec3[] normals,
    double[] roots,
    boolean[] covered,
    double[] multipliers,
    double spacing) {
  /** Off the material a target only steadies what the others leave open. */
  private static final double UNCOVERED_WEIGHT = 0.003;

  private static final double EASED = 1e-3;
  private static final int ENOUGH = 12;
  private static final double RIM_WEIGHT = 0.3;

  /**
   * The targets under a cell.
   *
   * @param onScan whether to take the scan's own points rather than those of the smooth reference
   */
  static Targets under(PanelState state, int cell, PatchGrid grid, List<Post> rim, boolean onScan) {
    Reference reference = state.reference();
    int stride = 1 + rim.size() / (4 * grid.side());
    int count = grid.count() + (rim.size() + stride - 1) / stride;
    Vec3 first = Vec3.at(state.net(), state.points(cell)[0]);
    double spacing =
        first.distance(Vec3.at(state.net(), state.points(cell)[15])) / (grid.side() - 1);
    Targets targets =
        new Targets(
            new Vec3[count],
            new Vec3[count],
            new double[count],
            new boolean[count],
            new double[count],
            spacing);
    Arrays.fill(targets.multipliers, 1);
    for (int i = 0; i < count; i++) {
      boolean inGrid = i < grid.count();
      Post foot =
          inGrid
              ? state.network().foot(reference, state.net(), state.points(cell), grid.values(i))
              : rim.get((i - grid.count()) * stride);
      boolean covered =
          !inGrid
              || (reference.covers(foot)
                  && state.network().cells().get(cell).holds().test(foot.point()));
      double weight = inGrid ? grid.weight(i) : RIM_WEIGHT / grid.count();
      targets.points[i] = covered && onScan ? reference.onScan(foot.point()) : foot.point();
      targets.normals[i] = foot.normal();
      targets.roots[i] = Math.sqrt(covered ? weight : UNCOVERED_WEIGHT * weight);
      targets.covered[i] = covered;
    }
    return targets;
  }

  public int count() {
    return points.length;
  }

  /**
   * The targets for an exact shape. If enough lie on the material to fix it, the others count for
   * next to nothing, since the reference's continuation is only a guess.
   */
  Targets forShape() {
    int onMaterial = 0;
    double[] eased = roots.clone();
    for (int i = 0; i < eased.length; i++) {
      onMaterial += covered[i] ? 1 : 0;
      eased[i] *= covered[i] ? 1 : EASED;
    }
    return onMaterial < ENOUGH
        ? this
        : new Targets(points, normals, eased, covered, multipliers, spacing);
  }

  /** The same weights on other points. */
  public Targets at(IntFunction<Vec3> point) {
    Vec3[] others = new Vec3[count()];
    Arrays.setAll(others, point);
    return new Targets(others, normals, roots, covered, multipliers, spacing);
  }

  /** The square root of a target's whole weight. */
  public double weightedRoot(int target) {
    return roots[target] * Math.sqrt(multipliers[target]);
  }

  /** The root mean square and the largest of the distances of the first so many, where covered. */
  public Miss miss(double[] distances) {
    double squares = 0;
    double weights = 0;
    double worst = 0;
    for (int i = 0; i < distances.length; i++) {
      double miss = distances[i];
      squares += roots[i] * roots[i] * miss * miss;
      weights += roots[i] * roots[i];
      worst = covered[i] ? Math.max(worst, miss) : worst;
    }
    return new Miss(Math.sqrt(squares / weights), worst, weights);
  }

  double[] distances(ExactShape shape) {
    ShapeDistance probe = new ShapeDistance(shape);
    double[] distances = new double[count()];
    for (int i = 0; i < distances.length; i++) {
      distances[i] = Math.abs(probe.measure(points[i]));
    }
    return distances;
  }

  /**
   * How far a panel is from its targets.
   *
   * @param weight about the share of its cell that is material
   */
  public record Miss(double rms, double worst, double weight) {
    /** That of all together. */
    public static Miss of(List<Miss> misses) {
      double weight = misses.stream().mapToDouble(Miss::weight).sum();
      double squares = misses.stream().mapToDouble(m -> m.weight * m.rms * m.rms).sum();
      double worst = misses.stream().mapToDouble(Miss::worst).max().orElse(0);
      return new Miss(Math.sqrt(squares / weight), worst, weight);
    }
  }
}
