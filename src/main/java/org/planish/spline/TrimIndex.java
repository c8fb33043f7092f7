package org.planish.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Answers {@link Trim#contains} quickly, by sorting the trim's edges into bands of v. */
public final class TrimIndex {
  private static final int BANDS = 128;

  private final double low;
  private final double height;
  private final double[][] edges = new double[BANDS][];

  public TrimIndex(Trim trim) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    double[] outline = trim.outline();
    for (int i = 1; i < outline.length; i += 2) {
      min = Math.min(min, outline[i]);
      max = Math.max(max, outline[i]);
    }
    low = min;
    height = (max - min) / BANDS;
    List<List<double[]>> bands = new ArrayList<>();
    for (int band = 0; band < BANDS; band++) {
      bands.add(new ArrayList<>());
    }
    for (double[] loop : trim.loops()) {
      for (int i = 0, j = loop.length - 2; i < loop.length; j = i, i += 2) {
        int last = band(Math.max(loop[i + 1], loop[j + 1]));
        for (int band = band(Math.min(loop[i + 1], loop[j + 1])); band <= last; band++) {
          bands.get(band).add(new double[] {loop[i], loop[i + 1], loop[j], loop[j + 1]});
        }
      }
    }
    Arrays.setAll(
        edges, band -> bands.get(band).stream().flatMapToDouble(Arrays::stream).toArray());
  }

  private int band(double v) {
    return Math.max(0, Math.min(BANDS - 1, (int) ((v - low) / height)));
  }

  public boolean contains(double u, double v) {
    double[] near = edges[band(v)];
    boolean inside = false;
    for (int i = 0; i < near.length; i += 4) {
      inside ^= Trim.passesRightOf(u, v, near, i, i + 2);
    }
    return inside;
  }
}
