package org.planish.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class SparseCholeskyTest {
  @Test
  void agreesWithEjmlOnRandomPatternsInBothOrders() {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      int size = 1 + random.nextInt(90);
      SymmetricMatrix.Builder builder = SymmetricMatrix.builder(size);
      DMatrixRMaj dense = CommonOps_DDRM.identity(size);
      for (int i = 0; i < size; i++) {
        builder.add(i, i, 1);
      }
      for (int link = random.nextInt(4 * size); link > 0; link--) {
        int i = random.nextInt(size);
        int j = trial % 2 == 0 ? random.nextInt(size) : Math.max(0, i - random.nextInt(6));
        double weight = random.nextDouble();
        if (i != j) {
          addSpring(builder, i, j, weight);
          dense.add(i, i, weight);
          dense.add(j, j, weight);
          dense.add(i, j, -weight);
          dense.add(j, i, -weight);
        }
      }
      double[] right = random.doubles(size).toArray();
      DMatrixRMaj expected = new DMatrixRMaj(size, 1);
      CommonOps_DDRM.solve(dense, new DMatrixRMaj(right), expected);
      SymmetricMatrix matrix = builder.build();
      CouplingGraph graph = CouplingGraph.of(matrix);
      for (int[] order : new int[][] {BandOrder.of(graph), NestedDissection.of(graph)}) {
        SparseCholesky cholesky = new SparseCholesky(matrix, new EliminationTree(graph, order));
        assertThat(cholesky.factor(matrix)).isTrue();
        assertThat(cholesky.solve(right)).containsExactly(expected.data, within(1e-11));
      }
    }
  }

  @Test
  void reusesItsAnalysisOnALargeGrid() {
    SparseCholesky cholesky = SparseCholesky.analyse(grid(200, 1));
    double[] x = new Random(2).doubles(200 * 200).toArray();
    for (double stiffness : new double[] {1, 30}) {
      SymmetricMatrix matrix = grid(200, stiffness);
      assertThat(cholesky.factor(matrix)).isTrue();
      for (double[] solution : cholesky.solveAll(matrix.times(x), matrix.times(x))) {
        assertThat(solution).containsExactly(x, within(1e-10));
      }
    }
  }

  @Test
  void dissectsAGridNearlyAsWellAsGeorge() {
    // George's order for a k x k grid of squares takes 829/84 k^3 multiplications.
    double george = 2 * 829.0 / 84 * 150 * 150 * 150;
    assertThat(SparseCholesky.analyse(grid(150, 1)).operations()).isLessThan(1.3 * george);
  }

  @Test
  void refusesAnIndefiniteMatrixAndRecovers() {
    SparseCholesky cholesky = SparseCholesky.analyse(grid(80, 1));
    assertThat(cholesky.factor(grid(80, -1))).isFalse();
    assertThatThrownBy(() -> cholesky.solve(new double[6400]))
        .isInstanceOf(IllegalStateException.class);
    assertThat(cholesky.factor(grid(80, 1))).isTrue();
    assertThatThrownBy(() -> cholesky.factor(grid(5, 1)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> SparseCholesky.of(grid(5, Double.NaN)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void solvesAnEmptySystem() {
    assertThat(SparseCholesky.of(SymmetricMatrix.builder(0).build()).solve(new double[0]))
        .isEmpty();
  }

  private static SymmetricMatrix grid(int side, double stiffness) {
    SymmetricMatrix.Builder builder = SymmetricMatrix.builder(side * side);
    for (int i = 0; i < side * side; i++) {
      builder.add(i, i, 1);
      if (i % side > 0) {
        addSpring(builder, i, i - 1, stiffness);
      }
      if (i >= side) {
        addSpring(builder, i, i - side, stiffness);
      }
      if (i % side > 0 && i >= side) {
        addSpring(builder, i, i - side - 1, stiffness);
        addSpring(builder, i - 1, i - side, stiffness);
      }
    }
    return builder.build();
  }

  private static void addSpring(SymmetricMatrix.Builder builder, int i, int j, double weight) {
    builder.add(i, i, weight);
    builder.add(j, j, weight);
    builder.add(i, j, -weight);
  }
}
