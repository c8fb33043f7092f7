package org.planish.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.planish.solve.FormulaTerm.add;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.planish.solve.SolverSummary.Stop;

class SolverTest {
  private static final SolverOptions ONE_FULL_STEP =
      SolverOptions.DEFAULT.withDamping(0).withMaxIterations(1);
  private static final Term ROSENBROCK =
      FormulaTerm.of(
          (block, x, out) -> {
            add(out, 10 * (x[1] - x[0] * x[0]), -20 * x[0], 10);
            add(out, 1 - x[0], -1, 0);
          },
          0,
          1);

  @Test
  void descendsRosenbrocksValleyAndLeavesUnusedUnknownsAlone() {
    double[] x = {-1.2, 1, 7};
    List<Double> totals = new ArrayList<>();
    SolverSummary summary =
        solver(3, ROSENBROCK)
            .minimise(x, SolverOptions.DEFAULT.withListener((i, at, e, sum, d) -> totals.add(sum)));
    assertThat(x).containsExactly(new double[] {1, 1, 7}, within(1e-8));
    assertThat(summary.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(summary.initialEnergy()).isCloseTo(24.2, within(1e-12));
    assertThat(totals)
        .hasSize(summary.iterations() + 1)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void oneStepIsEjmlsLeastSquaresSolutionWithOwnFixedAndLinearUnknowns() {
    int shared = 40;
    int blocks = 30;
    int size = shared + 3 * blocks;
    Random random = new Random(3);
    LinearBlocks[] parts = {
      new LinearBlocks(random, shared, blocks, 9, 3), new LinearBlocks(random, shared, 50, 5, 0)
    };
    Term[] terms = {parts[0].term(false), parts[1].term(true)};
    Problem problem = new Problem(size);
    problem.add(terms[0], 1);
    problem.add(terms[1], 1);
    int[] fixed = {0, 17, shared + 1, shared + 5};
    for (int unknown : fixed) {
      problem.fix(unknown);
    }
    Solver solver = new Solver(problem);
    for (double weight : new double[] {0.5, 20, 0}) {
      problem.setWeight(terms[1], weight);
      DMatrixRMaj normal = new DMatrixRMaj(size, size);
      DMatrixRMaj right = new DMatrixRMaj(size, 1);
      parts[0].addTo(normal, right, 1);
      parts[1].addTo(normal, right, weight);
      for (int unknown : fixed) {
        normal.add(unknown, unknown, 1e20);
      }
      DMatrixRMaj expected = new DMatrixRMaj(size, 1);
      CommonOps_DDRM.solve(normal, right, expected);
      double[] x = new double[size];
      SolverSummary summary = solver.minimise(x, ONE_FULL_STEP);
      assertThat(x).containsExactly(expected.data, within(1e-8));
      assertThat(summary.energies()[1]).isCloseTo(problem.energy(terms[1], x), within(1e-9));
    }
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() throws Exception {
    Term term = new LinearBlocks(new Random(4), 400, 600, 40, 2).term(false);
    List<double[]> results = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      double[] x = new double[400 + 2 * 600];
      ForkJoinPool pool = new ForkJoinPool(threads);
      pool.submit(() -> solver(x.length, term).minimise(x, ONE_FULL_STEP)).get();
      pool.shutdown();
      results.add(x);
    }
    assertThat(results.get(0)).isEqualTo(results.get(1)).doesNotContain(0.0);
  }

  @Test
  void neverStepsWhereTheGuardRefuses() {
    double[] x = {-1.2, 1};
    solver(2, ROSENBROCK).minimise(x, SolverOptions.DEFAULT.withGuard(at -> at[0] < 0));
    assertThat(x[0]).isBetween(-0.1, 0.0);
    SolverSummary stuck =
        solver(2, ROSENBROCK).minimise(x, SolverOptions.DEFAULT.withGuard(at -> false));
    assertThat(stuck.stop()).isEqualTo(Stop.NO_PROGRESS);
    assertThat(stuck.iterations()).isZero();
  }

  @Test
  void backtracksFromResidualsThatAreNotFinite() {
    Term logarithm = FormulaTerm.of((b, x, out) -> add(out, Math.log(x[0]), 1 / x[0]), 0);
    double[] x = {5};
    assertThat(solver(1, logarithm).minimise(x, ONE_FULL_STEP).factorisations()).isEqualTo(1);
    assertThat(x[0]).isCloseTo(5 - 2.5 * Math.log(5), within(1e-9));
    assertThat(solver(1, logarithm).minimise(new double[] {-1}, ONE_FULL_STEP).stop())
        .isEqualTo(Stop.NOT_FINITE);
  }

  @Test
  void balancesAOneSidedPenalty() {
    Problem problem = new Problem(1);
    problem.add(FormulaTerm.of((b, x, out) -> add(out, x[0] - 3, 1), 0), 1);
    problem.add(
        FormulaTerm.of(
            (b, x, out) -> {
              if (x[0] > 1) {
                add(out, x[0] - 1, 1);
              }
            },
            0),
        999);
    double[] x = {0};
    new Solver(problem).minimise(x, SolverOptions.DEFAULT.withTolerance(1e-12));
    assertThat(x[0]).isCloseTo(1.002, within(1e-7));
  }

  @Test
  void refusesOwnUnknownsThatOthersUse() {
    Term term = new FormulaTerm(new int[][] {{0, 1}, {1, 2}}, 1, false, (b, x, out) -> {});
    assertThatThrownBy(() -> solver(3, term)).hasMessageContaining("Unknown 1 of formula");
  }

  private static Solver solver(int unknowns, Term term) {
    Problem problem = new Problem(unknowns);
    problem.add(term, 1);
    return new Solver(problem);
  }

  /** Random linear residuals on shuffled lists of unknowns; a row's last entry is its target. */
  private static final class LinearBlocks {
    private final int[][] lists;
    private final double[][][] rows;
    private final int own;

    LinearBlocks(Random random, int shared, int blocks, int width, int own) {
      this.own = own;
      lists = new int[blocks][width + own];
      rows = new double[blocks][11][];
      for (int block = 0; block < blocks; block++) {
        int[] picked = random.ints(0, shared).distinct().limit(width).toArray();
        for (int i = 0; i < width + own; i++) {
          lists[block][i] = i < width ? picked[i] : shared + own * block + i - width;
        }
        for (int r = 0; r < rows[block].length; r++) {
          rows[block][r] = random.doubles(width + own + 1, -1, 1).toArray();
        }
      }
    }

    Term term(boolean linear) {
      return new FormulaTerm(lists, own, linear, this::evaluate);
    }

    private void evaluate(int block, double[] x, Residuals out) {
      int[] list = lists[block];
      for (double[] row : rows[block]) {
        double value = -row[list.length];
        for (int i = 0; i < list.length; i++) {
          value += row[i] * x[list[i]];
        }
        add(out, value, Arrays.copyOf(row, list.length));
      }
    }

    void addTo(DMatrixRMaj normal, DMatrixRMaj right, double weight) {
      for (int block = 0; block < lists.length; block++) {
        int[] list = lists[block];
        for (double[] row : rows[block]) {
          for (int i = 0; i < list.length; i++) {
            right.add(list[i], 0, weight * row[i] * row[list.length]);
            for (int j = 0; j < list.length; j++) {
              normal.add(list[i], list[j], weight * row[i] * row[j]);
            }
          }
        }
      }
    }
  }
}
