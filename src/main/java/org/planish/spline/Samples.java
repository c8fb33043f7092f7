package org.planish.spline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.planish.support.Parallel;

/**
 * Parameter points with their basis values, computed once and grouped by the knot span (the cell)
 * that they lie in. Samples are numbered group by group.
 */
public final class Samples {
  private final SplineBasis basis;
  private final int stride;
  private final double[] parameters;
  private final double[] values;
  private final int[] sources;
  private final int[] cells;
  private final int[] starts;

  private Samples(SplineBasis basis, double[] uv, int order) {
    this.basis = basis;
    stride = 8 * (order + 1) * (order + 2);
    int count = uv.length / 2;
    int[] cellOf = new int[count];
    int[] next = new int[basis.count() + 1];
    for (int i = 0; i < count; i++) {
      cellOf[i] = basis.cellAt(uv[2 * i], uv[2 * i + 1]);
      next[cellOf[i] + 1]++;
    }
    cells = IntStream.range(0, basis.count()).filter(cell -> next[cell + 1] > 0).toArray();
    for (int cell = 0; cell < basis.count(); cell++) {
      next[cell + 1] += next[cell];
    }
    starts = new int[cells.length + 1];
    Arrays.setAll(starts, group -> group < cells.length ? next[cells[group]] : count);
    sources = new int[count];
    for (int i = 0; i < count; i++) {
      sources[next[cellOf[i]]++] = i;
    }
    parameters = new double[2 * count];
    values = new double[stride * count];
    Parallel.forRanges(count, 2048, (from, to) -> store(uv, order, from, to));
  }

  /** Samples at the u, v pairs, with the basis's derivatives up to the given order. */
  public static Samples at(SplineBasis basis, double[] uv, int order) {
    return new Samples(basis, uv, order);
  }

  private void store(double[] uv, int order, int from, int to) {
    double[] space = new double[SplineBasis.SPACE];
    for (int i = from; i < to; i++) {
      parameters[2 * i] = uv[2 * sources[i]];
      parameters[2 * i + 1] = uv[2 * sources[i] + 1];
      basis.evaluate(parameters[2 * i], parameters[2 * i + 1], order, space);
      System.arraycopy(space, 0, values, stride * i, stride);
    }
  }

  public SplineBasis basis() {
    return basis;
  }

  public int count() {
    return sources.length;
  }

  public int groupCount() {
    return cells.length;
  }

  public int cell(int group) {
    return cells[group];
  }

  /** The first sample of a group; for the group after the last, the count. */
  public int start(int group) {
    return starts[group];
  }

  /** Where a sample stood among the given points. */
  public int source(int sample) {
    return sources[sample];
  }

  public double u(int sample) {
    return parameters[2 * sample];
  }

  public double v(int sample) {
    return parameters[2 * sample + 1];
  }

  /**
   * All basis values. A sample's start at its {@link #offset}, laid out as the basis writes them.
   */
  public double[] values() {
    return values;
  }

  public int offset(int sample) {
    return stride * sample;
  }
}
