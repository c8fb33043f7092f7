package org.planish.panel.lattice;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;

/**
 * Smooths a field of directions that look alike after a turn by a share of the circle (Knöppel and
 * others, 2013). A value is a complex number, whose angle is the direction's times the order.
 */
final class FieldSmoother {
  private final SparseCholesky cholesky;
  private final double[] holds;

  /**
   * Prepares for any number of fields.
   *
   * @param order 0 for plain numbers, 2 for lines and 4 for crosses
   * @param hold how firmly a vertex keeps its value: one over the square of the length that is
   *     smoothed over
   */
  FieldSmoother(FramedMesh mesh, int order, IntToDoubleFunction hold) {
    MeshTopology topology = mesh.topology();
    holds = new double[mesh.vertexCount()];
    Arrays.setAll(holds, vertex -> mesh.area(vertex) * hold.applyAsDouble(vertex) + 1e-12);
    SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(2 * holds.length);
    double[] diagonal = holds.clone();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      int from = topology.from(edge);
      int to = topology.to(edge);
      double weight = mesh.coupling(edge);
      Vec2 turn = new Vec2(-weight, 0).turned(order * mesh.transport(edge));
      diagonal[from] += weight;
      diagonal[to] += weight;
      matrix.add(2 * to, 2 * from, turn.x());
      matrix.add(2 * to, 2 * from + 1, -turn.y());
      matrix.add(2 * to + 1, 2 * from, turn.y());
      matrix.add(2 * to + 1, 2 * from + 1, turn.x());
    }
    for (int i = 0; i < 2 * holds.length; i++) {
      matrix.add(i, i, diagonal[i / 2]);
    }
    cholesky = SparseCholesky.of(matrix.build());
  }

  Vec2[] smooth(IntFunction<Vec2> value) {
    double[] right = new double[2 * holds.length];
    for (int vertex = 0; vertex < holds.length; vertex++) {
      value.apply(vertex).times(holds[vertex]).store(right, vertex);
    }
    double[] solved = cholesky.solve(right);
    return IntStream.range(0, holds.length).mapToObj(i -> Vec2.at(solved, i)).toArray(Vec2[]::new);
  }
}
