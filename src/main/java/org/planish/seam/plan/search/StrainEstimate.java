package org.planish.seam.plan.search;

import static org.planish.seam.plan.search.AngleModel.FREE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.seam.plan.search.AngleModel.Column;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;
import org.planish.support.Cancellation;
import org.planish.support.IntList;

/**
 * Estimates how much of its strain and tolerance a cut surface needs to lie flat, without
 * flattening. It is not safe for two threads.
 *
 * <p>The least strains and shifts that close all the angles come from one sparse solve for a
 * multiplier at each vertex, a discrete Airy stress function. That behaves as a plate that is
 * loaded with the Gaussian curvature and rests on the cuts, so every sketch has the same matrix
 * pattern. Each solve renews the weights, which turns the least squares into least fifth powers.
 */
final class StrainEstimate {
  /** A step's length of cut is so many times stiffer than the plate. More would clamp it. */
  private static final double SUPPORT = 10;

  /** The same for the rim of a hole that a cut has reached. */
  private static final double RIM = 1e4;

  /** The same for a bed under all of it, so that a closed surface only comes out very bad. */
  private static final double BED = 1e-10;

  /** Weights go no lower than this share of a piece's usual one. */
  private static final double FLOOR = 0.03;

  /**
   * A solution.
   *
   * @param stress at each vertex
   * @param reactions the angle by which the sheet opens at each point of each chain
   * @param gapes the same for the hole that each vertex is on
   * @param effort at each vertex, its part of the energy
   * @param loads for each piece, the share of the strain and tolerance that it needs
   * @param energies for each piece, the integral of its price times the fifth power of that share
   * @param weights for the next solve
   */
  record Plate(
      double[] stress,
      Map<Integer, Double> reactions,
      double[] gapes,
      double[] effort,
      double[] loads,
      double[] energies,
      double[] weights) {
    double reaction(CutPoint point) {
      return reactions.getOrDefault(key(point), 0.0);
    }

    private static int key(CutPoint point) {
      return point.isCentral() ? -1 - point.left() : point.edge();
    }
  }

  private final PlanSurface surface;
  private final AngleModel model;
  private final SymmetricMatrix pattern;
  private final SparseCholesky cholesky;

  /** The matrix's entry for each pair of each column's rows. */
  private final int[] slots;

  private final int[] diagonal;

  StrainEstimate(PlanSurface surface, AngleModel model) {
    this.surface = surface;
    this.model = model;
    SymmetricMatrix.Builder builder = SymmetricMatrix.builder(size());
    IntList pairs = new IntList();
    for (Column column : model.columns()) {
      for (int i = 0; i < column.rows().length; i++) {
        for (int j = 0; j <= i; j++) {
          builder.add(column.rows()[i], column.rows()[j], 0);
          pairs.add(column.rows()[i]);
          pairs.add(column.rows()[j]);
        }
      }
    }
    pattern = builder.build();
    slots = new int[pairs.size() / 2];
    Arrays.setAll(slots, k -> pattern.placeOf(pairs.get(2 * k), pairs.get(2 * k + 1)));
    diagonal = IntStream.range(0, size()).map(row -> pattern.placeOf(row, row)).toArray();
    cholesky = SparseCholesky.analyse(pattern);
  }

  StrainEstimate within(IntPredicate vertex) {
    return new StrainEstimate(surface, model.within(vertex));
  }

  /** The weights of plain least squares. */
  double[] evenWeights() {
    return DoubleStream.generate(() -> 1).limit(model.span()).toArray();
  }

  /** How many unknowns a solve has. */
  int size() {
    return model.defects().length;
  }

  /** The weighted squares alone, by which cuts can be compared. */
  double squares(List<Stroke> chains, BitSet reached, double[] weights, double[] prices) {
    double[] stress = new Solve(chains, reached, weights, prices).stress;
    return IntStream.range(0, size()).mapToDouble(row -> model.defects()[row] * stress[row]).sum();
  }

  /**
   * One step of Lawson's reweighting.
   *
   * @param prices at each vertex
   * @param haste the share, up to one, of the way to its own scale that each piece's weights go. In
   *     full it suits a sketch that has just changed, but it would not settle.
   */
  Plate solve(
      List<Stroke> chains, Partition pieces, double[] weights, double[] prices, double haste) {
    Solve solve = new Solve(chains, pieces.reached(), weights, prices);
    double[] stress =
        IntStream.of(model.rowOf()).mapToDouble(r -> r == FREE ? 0 : solve.stress[r]).toArray();
    double[] squares = new double[pieces.size()];
    Map<Integer, Double> reactions = new HashMap<>();
    solve.springs.forEach(
        (point, spring) -> {
          double sag = point.of(stress);
          reactions.put(Plate.key(point), spring * sag);
          squares[pieces.of()[point.vertex()]] += spring * sag * sag;
        });
    for (int vertex = 0; vertex < stress.length; vertex++) {
      int row = model.rowOf()[vertex];
      squares[pieces.of()[vertex]] +=
          row == FREE ? 0 : BED * solve.plate[row] * stress[vertex] * stress[vertex];
    }
    double[] forces = new double[squares.length];
    double[] powers = new double[squares.length];
    double[] effort = new double[stress.length];
    double[] next = new double[weights.length];
    for (Column column : model.columns()) {
      int piece = pieces.of()[column.vertex()];
      double price = prices[column.vertex()];
      double force = column.force(solve.stress);
      double share = Math.sqrt(Math.sqrt(force / price));
      squares[piece] += column.area() * force * force / (price * weights[column.number()]);
      forces[piece] += column.area() * force;
      powers[piece] += column.area() * force * share;
      effort[column.vertex()] += column.area() * force * share;
      next[column.number()] = share * share * share;
    }
    double[] loads = new double[squares.length];
    double[] scales = new double[squares.length];
    double[] energies = new double[squares.length];
    for (int piece = 0; piece < loads.length; piece++) {
      double ratio = powers[piece] > 0 ? squares[piece] / powers[piece] : 1;
      loads[piece] = forces[piece] > 0 ? squares[piece] / forces[piece] : 0;
      energies[piece] = Math.pow(ratio, 4) * squares[piece] / 5;
      scales[piece] = Math.pow(ratio, 3 * haste);
    }
    for (Column column : model.columns()) {
      int piece = pieces.of()[column.vertex()];
      double usual = Math.max(0.5, loads[piece]);
      next[column.number()] = scales[piece] * next[column.number()] + FLOOR * usual * usual * usual;
    }
    double[] gapes = new double[stress.length];
    Arrays.setAll(gapes, v -> stress[v] == 0 ? 0 : solve.held[model.rowOf()[v]] * stress[v]);
    return new Plate(stress, reactions, gapes, effort, loads, energies, next);
  }

  /** The plate on its supports, solved. */
  private final class Solve {
    final Map<CutPoint, Double> springs = new LinkedHashMap<>();
    final double[] held = new double[size()];
    final double[] stress;
    private final double[] values = new double[pattern.entryCount()];
    final double[] plate = new double[size()];

    Solve(List<Stroke> chains, BitSet reached, double[] weights, double[] prices) {
      Cancellation.check();
      int slot = 0;
      for (Column column : model.columns()) {
        double[] own = column.values();
        double yield = 1 / (weights[column.number()] * prices[column.vertex()] * column.area());
        for (int i = 0; i < own.length; i++) {
          for (int j = 0; j <= i; j++) {
            values[slots[slot++]] += yield * own[i] * own[j];
          }
        }
      }
      Arrays.setAll(plate, row -> values[diagonal[row]]);
      chains.forEach(this::support);
      for (int vertex = 0; vertex < surface.vertexCount(); vertex++) {
        int row = model.rowOf()[vertex];
        if (row != FREE && surface.rim(vertex) > 0 && reached.get(surface.rim(vertex))) {
          held[row] = RIM * plate[row];
        }
      }
      for (int row = 0; row < size(); row++) {

        values[diagonal[row]] += plate[row] > 0 ? held[row] + BED * plate[row] : 1;
      }
      if (!cholesky.factor(pattern.withValues(values))) {
        throw new ArithmeticException("The strain estimate has no solution");
      }
      stress = cholesky.solve(model.defects());
    }

    private void support(Stroke chain) {
      List<CutPoint> points = chain.points();
      for (int k = 0; k < points.size(); k++) {
        CutPoint at = points.get(k);
        Vec3 before = k == 0 ? chain.first().point() : points.get(k - 1).point();
        Vec3 after = k + 1 == points.size() ? chain.last().point() : points.get(k + 1).point();
        double steps = before.distance(after) / (2 * at.step(surface));
        int left = model.rowOf()[at.left()];
        int right = model.rowOf()[at.right()];
        double stiffest =
            Math.max(left == FREE ? 0 : plate[left], right == FREE ? 0 : plate[right]);
        double spring = SUPPORT * steps * stiffest;
        if (spring > 0) {
          springs.put(at, spring);
          add(left, left, spring * (1 - at.share()) * (1 - at.share()));
          add(right, right, spring * at.share() * at.share());
          add(left, right, (left == right ? 2 : 1) * spring * at.share() * (1 - at.share()));
        }
      }
    }

    private void add(int row, int other, double value) {
      if (row != FREE && other != FREE) {
        values[pattern.placeOf(row, other)] += value;
      }
    }
  }
}
