package org.planish.develop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.spline.GridSize;
import org.planish.spline.Knots;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;

/**
 * A grid of samples and its overlapping patches. A patch ends at a fold, where the Gauss image
 * jumps, and is left out when none of it lies on the sheet.
 *
 * @param parameters u and v of each sample
 * @param members the samples of each patch
 */
record Patches(double[] parameters, List<int[]> members) {
  /** With only three samples a knot span, a solver hides kinks between them. */
  private static final int PER_SPAN = 4;

  static Patches of(SplineBasis basis, Region region, Thinning thinning) {
    EnclosingRectangle box = EnclosingRectangle.turned(region.trim().outline(), 0);
    GridSize grid = thinning.samples();
    boolean wide = box.width() >= box.height();
    double[] us =
        grid == null
            ? perSpan(basis.u())
            : even(box.min().x(), box.max().x(), wide ? grid.longer() : grid.shorter());
    double[] vs =
        grid == null
            ? perSpan(basis.v())
            : even(box.min().y(), box.max().y(), wide ? grid.shorter() : grid.longer());
    double[] uv = new double[2 * us.length * vs.length];
    Arrays.setAll(uv, i -> i % 2 == 0 ? us[i / 2 / vs.length] : vs[i / 2 % vs.length]);
    boolean[] onSheet = new boolean[uv.length / 2];
    for (int i = 0; i < onSheet.length; i++) {
      onSheet[i] = region.index().contains(uv[2 * i], uv[2 * i + 1]);
    }
    double[] border = region.border(basis, 2 * PER_SPAN).parameters();
    for (int i = 0; i < border.length; i += 2) {
      onSheet[nearest(us, border[i]) * vs.length + nearest(vs, border[i + 1])] = true;
    }
    List<int[]> members = new ArrayList<>();
    List<int[]> runsV = runs(vs, basis.v().kinks(), thinning);
    for (int[] rows : runs(us, basis.u().kinks(), thinning)) {
      for (int[] columns : runsV) {
        int[] patch = new int[rows.length * columns.length];
        Arrays.setAll(
            patch, k -> rows[k / columns.length] * vs.length + columns[k % columns.length]);
        if (IntStream.of(patch).anyMatch(sample -> onSheet[sample])) {
          members.add(patch);
        }
      }
    }
    return new Patches(uv, members);
  }

  int count() {
    return members.size();
  }

  private static double[] perSpan(Knots knots) {
    double[] breaks = knots.breaks();
    return IntStream.range(1, breaks.length)
        .mapToObj(
            span ->
                DoubleStream.of(Quadrature.middles(PER_SPAN))
                    .map(share -> breaks[span - 1] + share * (breaks[span] - breaks[span - 1])))
        .flatMapToDouble(samples -> samples)
        .toArray();
  }

  private static double[] even(double low, double high, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> low + (high - low) * i / (count - 1))
        .toArray();
  }

  private static int nearest(double[] sorted, double t) {
    int after = Math.min(sorted.length - 1, before(sorted, t));
    return after > 0 && t - sorted[after - 1] < sorted[after] - t ? after - 1 : after;
  }

  private static int before(double[] sorted, double t) {
    int found = Arrays.binarySearch(sorted, t);
    return found >= 0 ? found : -found - 1;
  }

  /** The rows of each patch along one direction. The last before a fold or the end may be short. */
  private static List<int[]> runs(double[] samples, double[] kinks, Thinning thinning) {
    List<int[]> runs = new ArrayList<>();
    int start = 0;
    for (int part = 0; part <= kinks.length; part++) {
      int end = part < kinks.length ? before(samples, kinks[part]) : samples.length;
      for (int first = start; first < end; first += thinning.patch() - thinning.overlap()) {
        runs.add(IntStream.range(first, Math.min(end, first + thinning.patch())).toArray());
        if (first + thinning.patch() >= end) {
          break;
        }
      }
      start = end;
    }
    return runs;
  }
}
