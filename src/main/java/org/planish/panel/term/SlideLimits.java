package org.planish.panel.term;

import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.Network;
import org.planish.panel.shape.PanelState;
import org.planish.solve.Problem;
import org.planish.solve.ResidualBound;

/**
 * How the control points may move along the surface. Once the network has been optimised, fewer
 * unknowns will do for that: a corner two, a point within an edge one, an inner one none.
 */
public final class SlideLimits {
  /** A point's moves weigh as they would in a panel of at least this share of the mean side. */
  private static final double NARROWEST = 0.05;

  private final PanelState state;
  private final double most;
  private final double[] rooms;

  private final double[] multipliers;

  /** Lets each point slide by about the given share of its panels' shortest side. */
  public SlideLimits(PanelState state, double most) {
    this.state = state;
    this.most = most;
    rooms = new double[state.network().pointCount()];
    multipliers = new double[rooms.length];
    Arrays.fill(rooms, Double.POSITIVE_INFINITY);
    Arrays.fill(multipliers, 1);
    double[] sides = new double[state.cellCount()];
    int index = 0;
    for (Network.Cell cell : state.network().cells()) {

      double shortest = Double.POSITIVE_INFINITY;
      for (int side = 0; side < 4; side++) {
        Vec3 from = state.frame(cell.points()[Bezier.onSide(side, 0)]).origin();
        Vec3 to = state.frame(cell.points()[Bezier.onSide(side, 3)]).origin();
        shortest = Math.min(shortest, Math.max(NARROWEST, from.distance(to)));
      }
      sides[index++] = shortest;

      for (int point : cell.points()) {
        rooms[point] = Math.min(rooms[point], shortest);
      }
    }
    for (Network.Edge edge : state.network().edges()) {
      for (int cell : new int[] {edge.left(), edge.isBorder() ? edge.left() : edge.right()}) {
        for (int point : edge.points()) {
          rooms[point] = Math.min(rooms[point], sides[cell]);
        }
      }
    }
  }

  /** The shortest side of the cells at a point. */
  double room(int point) {
    return rooms[point];
  }

  /** The further weight on a point's move. */
  double multiplier(int point) {
    return multipliers[point];
  }

  /** Raises the multipliers of the points that have gone too far. */
  public void updateMultipliers(double pace) {
    PacedBound multiplier =
        new PacedBound(most > 0 ? new ResidualBound(most, 1e5) : ResidualBound.NONE, pace);
    double[] x = state.x();
    for (int point = 0; point < rooms.length; point++) {
      double slide = Math.sqrt(x[3 * point] * x[3 * point] + x[3 * point + 1] * x[3 * point + 1]);
      multipliers[point] = multiplier.next(multipliers[point], slide / rooms[point]);
    }
  }

  /** Fixes the curves' moves along the surface, if they may not slide at all. */
  public void pin(Problem problem) {
    for (Network.Edge edge : most == 0 ? state.network().edges() : List.<Network.Edge>of()) {
      for (int point : edge.points()) {
        problem.fix(3 * point);
        problem.fix(3 * point + 1);
      }
    }
  }

  /** Also fixes the unknowns that only space a patch's parameters, or that shape no panel. */
  public void restrict(Problem problem) {
    pin(problem);
    boolean[] shaping = shaping();
    boolean loose = state.network().isLoose();
    for (Network.Edge edge : loose ? state.network().edges() : List.<Network.Edge>of()) {
      problem.fix(3 * edge.points()[1]);
      problem.fix(3 * edge.points()[2]);
      Arrays.stream(edge.points()).forEach(point -> problem.fix(3 * point + 2));
    }
    for (Network.Cell cell : state.network().cells()) {
      for (int k = 0; k < 16; k++) {
        int point = cell.points()[k];
        if (loose || !Bezier.isCorner(k)) {
          problem.fix(3 * point);
        }
        if (loose || Bezier.isInner(k)) {
          problem.fix(3 * point + 1);
        }
        if (!shaping[point]) {
          problem.fix(3 * point + 2);
        }
      }
    }
  }

  /** Spaces the points that have lost unknowns evenly between those that have moved. */
  public void follow() {
    boolean[] shaping = shaping();
    for (Network.Edge edge : state.network().edges()) {
      int[] points = edge.points();
      for (int k = 1; k < 3 && most > 0 && !shaping[points[1]]; k++) {
        Vec3 between = move(points[0]).times(1 - k / 3.0).plus(move(points[3]).times(k / 3.0));
        state.x()[3 * points[k]] = between.dot(state.frame(points[k]).x());
      }
    }
    for (Network.Cell cell : state.network().cells()) {
      int[] points = cell.points();
      for (int k = 0; k < 16; k++) {
        if (Bezier.isInner(k) && !shaping[points[k]]) {
          Vec3 mean =
              between(points, k & 3, 4, k >> 2).plus(between(points, k & 12, 1, k & 3)).times(0.5);
          state.frame(points[k]).local(mean).store(state.x(), points[k]);
        }
      }
    }
    state.settle();
  }

  /** The move at a place on a line of four points, from the moves of its ends. */
  private Vec3 between(int[] points, int first, int stride, int place) {
    return move(points[first])
        .times(1 - place / 3.0)
        .plus(move(points[first + 3 * stride]).times(place / 3.0));
  }

  private Vec3 move(int point) {
    return state.frame(point).world(Vec3.at(state.x(), point));
  }

  private boolean[] shaping() {
    boolean[] shaping = new boolean[rooms.length];
    for (int cell = 0; cell < state.cellCount(); cell++) {
      for (int point : state.points(cell)) {
        shaping[point] |= state.shape(cell) == null;
      }
    }
    return shaping;
  }
}
