package org.planish.panel.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * Shifts a map of the unit square so that its lines cut each other into equal lengths on the
 * surface. A blend of four sides in the chart knows nothing of the surface: on a surface of
 * revolution it misses the meridians, along which alone equal panels meet.
 */
final class EvenSpacing {
  private static final int STEPS = 32;
  private static final int SIDE = STEPS + 1;
  private static final int ROUNDS = 3;

  private final SurfaceChart chart;
  private final UnaryOperator<Vec2> map;

  /** Where in the square each node of an even grid has moved. */
  private final Vec2[] nodes = new Vec2[SIDE * SIDE];

  private EvenSpacing(SurfaceChart chart, UnaryOperator<Vec2> map) {
    this.chart = chart;
    this.map = map;
    Arrays.setAll(
        nodes, node -> new Vec2(node % SIDE, Math.floorDiv(node, SIDE)).times(1.0 / STEPS));
  }

  /** The shifted map if its lines are straighter on the surface, and else the given one. */
  static UnaryOperator<Vec2> ifStraighter(SurfaceChart chart, UnaryOperator<Vec2> map) {
    EvenSpacing spacing = new EvenSpacing(chart, map);
    double before = spacing.swerving();
    for (int line = 0; line < ROUNDS * 2 * SIDE; line++) {
      spacing.respace(line(line % (2 * SIDE)));
    }
    return spacing.swerving() < before ? share -> map.apply(spacing.shifted(share)) : map;
  }

  /** The nodes of a row or, from the number of rows on, of a column. */
  private static int[] line(int number) {
    int[] line = new int[SIDE];
    Arrays.setAll(line, k -> number < SIDE ? SIDE * number + k : SIDE * k + number - SIDE);
    return line;
  }

  private List<Post> posts(int[] line) {
    return Arrays.stream(line).mapToObj(node -> chart.post(map.apply(nodes[node]))).toList();
  }

  private void respace(int[] line) {
    List<Post> posts = posts(line);
    List<Vec2> old = Arrays.stream(line).mapToObj(node -> nodes[node]).toList();
    double[] lengths = new double[SIDE];
    for (int k = 1; k < SIDE; k++) {
      lengths[k] = lengths[k - 1] + posts.get(k).point().distance(posts.get(k - 1).point());
    }
    for (int k = 1, next = 1; k < STEPS; k++) {
      double wanted = lengths[STEPS] * k / STEPS;
      while (lengths[next] < wanted) {
        next++;
      }
      double share = (wanted - lengths[next - 1]) / (lengths[next] - lengths[next - 1]);
      nodes[line[k]] = old.get(next - 1).towards(old.get(next), share);
    }
  }

  /** The sum of the squared angles by which the lines turn within the surface. */
  private double swerving() {
    double sum = 0;
    for (int number = 0; number < 2 * SIDE; number++) {
      List<Post> posts = posts(line(number));
      for (int k = 1; k < STEPS; k++) {
        Vec3 before = posts.get(k).point().minus(posts.get(k - 1).point()).unit();
        Vec3 after = posts.get(k + 1).point().minus(posts.get(k).point()).unit();
        double turn = before.cross(after).dot(posts.get(k).normal());
        sum += turn * turn;
      }
    }
    return sum;
  }

  private Vec2 shifted(Vec2 share) {
    int column = Math.min(STEPS - 1, (int) (STEPS * share.x()));
    int row = Math.min(STEPS - 1, (int) (STEPS * share.y()));
    int node = SIDE * row + column;
    double along = STEPS * share.x() - column;
    Vec2 below = nodes[node].towards(nodes[node + 1], along);
    Vec2 above = nodes[node + SIDE].towards(nodes[node + SIDE + 1], along);
    return below.towards(above, STEPS * share.y() - row);
  }
}
