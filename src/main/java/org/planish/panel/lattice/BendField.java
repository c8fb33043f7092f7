package org.planish.panel.lattice;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/** How a mesh bends at each vertex, from the turning of its normals, smoothed over a length. */
public final class BendField {
  private final Vec2[] means;

  /** Half the difference of the principal curvatures, at twice the angle of the greater. */
  private final Vec2[] deviators;

  public BendField(FramedMesh mesh, double reach) {
    MeshTopology topology = mesh.topology();
    double[][] sums = new double[mesh.vertexCount()][7];
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      Vec3 turn = mesh.normal(topology.from(edge)).minus(mesh.normal(topology.to(edge)));
      for (int vertex : new int[] {topology.from(edge), topology.to(edge)}) {
        Vec2 e = mesh.local(vertex, mesh.step(edge));
        Vec2 n = mesh.local(vertex, turn);
        double[] terms = {
          e.x() * e.x(),
          e.x() * e.y(),
          e.y() * e.y(),
          n.x() * e.x(),
          n.x() * e.y(),
          n.y() * e.x(),
          n.y() * e.y()
        };
        double[] sum = sums[vertex];
        Arrays.setAll(sum, k -> sum[k] + terms[k]);
      }
    }
    double[][] shapes = Arrays.stream(sums).map(BendField::shapeOperator).toArray(double[][]::new);
    IntToDoubleFunction hold = vertex -> 1 / (reach * reach);
    means =
        new FieldSmoother(mesh, 0, hold)
            .smooth(v -> new Vec2((shapes[v][0] + shapes[v][2]) / 2, 0));
    deviators =
        new FieldSmoother(mesh, 2, hold)
            .smooth(v -> new Vec2((shapes[v][0] - shapes[v][2]) / 2, shapes[v][1]));
  }

  /** The xx, xy and yy of the least-squares map from steps to the turns of the normal. */
  private static double[] shapeOperator(double[] sum) {
    double determinant =
        sum[0] * sum[2] - sum[1] * sum[1] + 1e-3 * Math.pow(sum[0] + sum[2], 2) + Double.MIN_NORMAL;
    return new double[] {
      (sum[3] * sum[2] - sum[4] * sum[1]) / determinant,
      (sum[4] * sum[0] - sum[3] * sum[1] + sum[5] * sum[2] - sum[6] * sum[1]) / (2 * determinant),
      (sum[6] * sum[0] - sum[5] * sum[1]) / determinant
    };
  }

  /** The normal curvature in the direction at an angle. */
  public double along(int vertex, double angle) {
    return means[vertex].x() + deviators[vertex].turned(-2 * angle).x();
  }

  /**
   * The curvatures in the direction at an angle and square to it, and the twist between the two.
   */
  Vec3 between(int vertex, double angle) {
    Vec2 turned = deviators[vertex].turned(-2 * angle);
    return new Vec3(means[vertex].x() + turned.x(), means[vertex].x() - turned.x(), turned.y());
  }

  /** The difference of the principal curvatures. */
  public double difference(int vertex) {
    return 2 * deviators[vertex].length();
  }

  /** The angle of one principal direction. */
  double principal(int vertex) {
    return Math.atan2(deviators[vertex].y(), deviators[vertex].x()) / 2;
  }
}
