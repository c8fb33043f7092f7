package org.planish.panel.lattice;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.lattice.IntegerLeastSquares.Row;

/**
 * One triangle's view of the lattice, along the arms of its cross.
 *
 * @param slopes the rise of the first coordinate along arms 0 and 1, and then of the second
 * @param corners its vertices
 * @param turns from its cross to that of each corner
 * @param bends the curvatures along arms 0 and 1, and the twist between them
 */
record Facet(double area, List<Row> slopes, int[] corners, int[] turns, Vec3 bends) {
  /**
   * Where the lattice is squeezed flat or folds, it counts as having this share of the cells
   * needed.
   */
  private static final double SPARSEST = 0.3;

  /** The lattice's cell here, by the gradients of its two coordinates. */
  record Slant(Vec2 first, Vec2 second, double density) {
    /**
     * How many cells a unit of length along a family has, allowing for the room that skew takes.
     */
    double along(int arm) {
      Vec2 across = arm == 0 ? second : first;
      double skew = Math.abs(first.dot(second)) / (2 * across.length() + Double.MIN_NORMAL);
      return first.cross(second) / (across.length() + skew + Double.MIN_NORMAL);
    }
  }

  Vec2 needs(CellDemand demand) {
    Vec2 sum = new Vec2(0, 0);
    for (int k = 0; k < 3; k++) {
      sum =
          sum.plus(
              new Vec2(
                  demand.density(corners[k], turns[k] % 2),
                  demand.density(corners[k], 1 - turns[k] % 2)));
    }
    return sum.times(1.0 / 3);
  }

  Slant slant(double[] x, Vec2 needs) {
    return slant(
        new Vec2(slopes.get(0).at(x), slopes.get(1).at(x)),
        new Vec2(slopes.get(2).at(x), slopes.get(3).at(x)),
        needs);
  }

  static Slant slant(Vec2 first, Vec2 second, Vec2 needs) {
    return new Slant(
        first, second, Math.max(first.cross(second), SPARSEST * needs.x() * needs.y()));
  }

  /**
   * The surface's twist between the two families. It is zero if they are conjugate, and then cells
   * are flat.
   */
  double twist(Slant slant) {
    return slant.first.dot(adjoint(slant.second)) / slant.density;
  }

  private Vec2 adjoint(Vec2 gradient) {
    return new Vec2(
        bends.y() * gradient.x() - bends.z() * gradient.y(),
        bends.x() * gradient.y() - bends.z() * gradient.x());
  }

  /**
   * How the twist changes with the unknowns. Scaling a family changes nothing, so the row is zero
   * at the slant.
   */
  Row twistRow(Slant slant, double weight) {
    double twist = twist(slant);
    Vec2 byFirst = adjoint(slant.second).plus(Transition.turned(slant.second, 1).times(twist));
    Vec2 bySecond = adjoint(slant.first).minus(Transition.turned(slant.first, 1).times(twist));
    double[] factors = {byFirst.x(), byFirst.y(), bySecond.x(), bySecond.y()};
    SortedMap<Integer, Double> sum = new TreeMap<>();
    for (int k = 0; k < 4; k++) {
      Row slope = slopes.get(k);
      for (int i = 0; i < slope.columns().length; i++) {
        sum.merge(slope.columns()[i], factors[k] * slope.factors()[i] / slant.density, Double::sum);
      }
    }
    return Row.of(sum, weight);
  }
}
