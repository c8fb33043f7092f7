package org.planish.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.planish.support.Parallel;

/**
 * A weighted sum of terms, to be made least. Add all terms and fix all unknowns before making a
 * {@link Solver}; weights may change at any time between its runs.
 */
public final class Problem {
  private static final int BLOCKS_PER_TASK = 64;

  private final int unknowns;
  private final List<Term> terms = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private final BitSet fixed = new BitSet();

  public Problem(int unknowns) {
    this.unknowns = unknowns;
  }

  /** Adds weight times the term's sum of squares. At weight zero the term is only measured. */
  public void add(Term term, double weight) {
    if (terms.contains(term)) {
      throw new IllegalArgumentException("The term " + term.name() + " was added before");
    }
    weights.add(checked(term, weight));
    terms.add(term);
  }

  public void setWeight(Term term, double weight) {
    weights.set(indexOf(term), checked(term, weight));
  }

  public double weight(Term term) {
    return weights.get(indexOf(term));
  }

  /** Keeps an unknown at the value that it starts with. */
  public void fix(int unknown) {
    fixed.set(Objects.checkIndex(unknown, unknowns));
  }

  public int unknowns() {
    return unknowns;
  }

  public int freeUnknowns() {
    return unknowns - fixed.cardinality();
  }

  /** The terms in the order they were added, which is the order of all lists of energies. */
  public List<Term> terms() {
    return List.copyOf(terms);
  }

  /** The unweighted sum of squares of any term, as last prepared: this does not prepare it. */
  public double energy(Term term, double[] x) {
    double[] sums = new double[(term.blockCount() + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK];
    Parallel.forRanges(
        term.blockCount(),
        BLOCKS_PER_TASK,
        (from, to) -> {
          Residuals residuals = new Residuals();
          for (int block = from; block < to; block++) {
            residuals.reset(0, false);
            term.evaluate(block, x, residuals);
            sums[from / BLOCKS_PER_TASK] += residuals.sumOfSquares();
          }
        });
    double total = 0;
    for (double sum : sums) {
      total += sum;
    }
    return total;
  }

  boolean isFixed(int unknown) {
    return fixed.get(unknown);
  }

  double[] weights() {
    double[] copy = new double[weights.size()];
    for (int term = 0; term < copy.length; term++) {
      copy[term] = weights.get(term);
    }
    return copy;
  }

  private int indexOf(Term term) {
    int index = terms.indexOf(term);
    if (index < 0) {
      throw new IllegalArgumentException("The term " + term.name() + " is not in the problem");
    }
    return index;
  }

  private static double checked(Term term, double weight) {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("The term " + term.name() + " has the weight " + weight);
    }
    return weight;
  }
}
