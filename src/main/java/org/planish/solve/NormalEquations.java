package org.planish.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.support.Parallel;

/** The damped Gauss-Newton equations of a problem, reduced to its shared unknowns. */
final class NormalEquations {
  private static final int MOST_LANES = 16;
  private static final double ENTRIES_PER_LANE = 100_000;
  private static final int ENTRIES_PER_TASK = 1 << 16;

  private final List<AssemblyLane> lanes;
  private final SymmetricMatrix matrix;
  private final SparseCholesky cholesky;
  private final Term[] terms;
  private final boolean hasOwnUnknowns;
  private final double[] gradient;
  private final double[] diagonal;
  private final double[] linearValues;
  private double[] linearWeights = new double[0];

  NormalEquations(Problem problem) {
    terms = problem.terms().toArray(new Term[0]);
    List<BlockGroup> groups = BlockGroup.of(problem);
    matrix = NormalPattern.of(groups, problem.unknowns());
    List<List<BlockGroup>> stretches = stretches(groups);
    lanes =
        Parallel.map(stretches.size(), i -> new AssemblyLane(stretches.get(i), problem, matrix));
    cholesky = SparseCholesky.analyse(matrix);
    hasOwnUnknowns = groups.stream().anyMatch(group -> group.own() > 0);
    gradient = new double[matrix.size()];
    diagonal = new double[matrix.size()];
    linearValues = new double[matrix.values.length];
  }

  /** Cuts the groups into an even number of stretches of like work, or leaves them as one. */
  private static List<List<BlockGroup>> stretches(List<BlockGroup> groups) {
    double total = 0;
    for (BlockGroup group : groups) {
      total += work(group);
    }
    int count =
        (int) Math.max(1, Math.min(MOST_LANES, 2 * Math.rint(total / ENTRIES_PER_LANE / 2)));
    List<List<BlockGroup>> stretches = new ArrayList<>();
    double done = 0;
    int start = 0;
    for (int g = 0; g < groups.size(); g++) {
      done += work(groups.get(g));
      if (done * count >= total * (stretches.size() + 1) || g == groups.size() - 1) {
        stretches.add(groups.subList(start, g + 1));
        start = g + 1;
      }
    }
    return stretches;
  }

  private static double work(BlockGroup group) {
    double size = group.unknowns.length;
    return group.blocks.size() * (50 + size * size / 2);
  }

  /** Whether the equations depend on the damping, and must be assembled anew when it changes. */
  boolean hasOwnUnknowns() {
    return hasOwnUnknowns;
  }

  /** Each term's unweighted energy. */
  double[] measure(double[] x) {
    Parallel.forEachInTurn(lanes.size(), lane -> lanes.get(lane).measure(x));
    return energies();
  }

  /** Sets up the equations at x, and returns each term's unweighted energy there. */
  double[] assemble(double[] x, double[] weights, double damping) {
    renewLinearPart(x, weights);
    Parallel.forEachInTurn(lanes.size(), lane -> lanes.get(lane).assemble(x, weights, damping));
    sumLanes(linearValues, matrix.values);
    Arrays.fill(gradient, 0);
    for (AssemblyLane lane : lanes) {
      lane.addGradient(gradient);
    }
    for (int row = 0; row < diagonal.length; row++) {
      diagonal[row] = matrix.values[matrix.diagonalAt(row)];
    }
    return energies();
  }

  /**
   * Solves the assembled equations.
   *
   * @param evenShare see {@link SolverOptions#evenDamping()}
   * @param descent receives what to take away from x
   * @return by how much the linearised energy falls; NaN if the equations could not be solved
   */
  double solve(double damping, double evenShare, double[] descent) {
    for (AssemblyLane lane : lanes) {
      if (lane.failed()) {
        return Double.NaN;
      }
    }
    double even = evenShare * meanDiagonal();
    for (int row = 0; row < diagonal.length; row++) {
      matrix.values[matrix.diagonalAt(row)] = diagonal[row] + damping * scale(row, even);
    }
    if (!cholesky.factor(matrix)) {
      return Double.NaN;
    }
    System.arraycopy(gradient, 0, descent, 0, gradient.length);
    cholesky.solveInPlace(descent);
    double fall = 0;
    for (int row = 0; row < diagonal.length; row++) {
      fall += descent[row] * (gradient[row] + damping * scale(row, even) * descent[row]);
    }
    for (AssemblyLane lane : lanes) {
      fall += lane.complete(descent);
    }
    return fall;
  }

  private double scale(int row, double even) {
    double scale = Math.max(0, diagonal[row]) + even;
    return scale > 0 ? scale : 1;
  }

  private double meanDiagonal() {
    double sum = 0;
    int count = 0;
    for (double value : diagonal) {
      if (value > 0) {
        sum += value;
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  private void renewLinearPart(double[] x, double[] weights) {
    double[] wanted = new double[terms.length];
    boolean any = false;
    for (int t = 0; t < terms.length; t++) {
      wanted[t] = terms[t].isLinear() ? weights[t] : 0;
      any |= terms[t].isLinear();
    }
    if (any && !Arrays.equals(wanted, linearWeights)) {
      Parallel.forEachInTurn(
          lanes.size(), lane -> lanes.get(lane).multiplyOutLinearTerms(x, wanted));
      Arrays.fill(linearValues, 0);
      sumLanes(linearValues, linearValues);
      linearWeights = wanted;
    }
  }

  private void sumLanes(double[] start, double[] total) {
    Parallel.forRanges(
        total.length,
        ENTRIES_PER_TASK,
        (from, to) -> {
          System.arraycopy(start, from, total, from, to - from);
          for (AssemblyLane lane : lanes) {
            lane.addValues(total, from, to);
          }
        });
  }

  private double[] energies() {
    double[] energies = new double[terms.length];
    for (AssemblyLane lane : lanes) {
      DenseKernels.addMultiple(energies, lane.energies, 1, terms.length);
    }
    return energies;
  }
}
