package org.planish.pattern.nest;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where each shape of a batch lies. The last bin ends at the wall.
 *
 * @param bodies one for each shape
 */
record BinLayout(List<Body> bodies, List<Bin> bins, double wall) {
  /** Fewer bins are better, and then a shorter last one. */
  static final Comparator<BinLayout> BEST_FIRST =
      Comparator.comparingInt(BinLayout::last).thenComparingDouble(BinLayout::wall);

  /** The bodies in as few of the bins as they reach, with the wall just behind them. */
  static BinLayout tight(List<Body> bodies, List<Bin> bins) {
    int last = bodies.stream().mapToInt(Body::bin).max().orElseThrow();
    double wall =
        bodies.stream().filter(b -> b.bin() == last).mapToDouble(Body::right).max().orElseThrow();
    return new BinLayout(List.copyOf(bodies), List.copyOf(bins.subList(0, last + 1)), wall);
  }

  int last() {
    return bins.size() - 1;
  }

  /** Where a bin ends along x. */
  double end(int bin) {
    double right = bins.get(bin).right;
    return bin == last() && wall < right ? wall : right;
  }

  /** The length of all bins together. */
  double length() {
    return IntStream.rangeClosed(0, last()).mapToDouble(i -> end(i) - bins.get(i).left).sum();
  }

  /** Whether a pose is small enough for a bin, obstacles aside. */
  boolean holds(int bin, NestPose pose) {
    Bin box = bins.get(bin);
    return box.holds(pose.width, pose.height)
        && (bin < last() || box.left + pose.width <= wall + box.slack());
  }

  /** The body at the nearest place that is within the bin. */
  Body inside(NestPose pose, int bin, double x, double y, double clearance) {
    return new Body(pose, bin, insideX(pose, bin, x), insideY(pose, bin, y), clearance);
  }

  double insideX(NestPose pose, int bin, double x) {
    return Math.max(bins.get(bin).left, Math.min(x, end(bin) - pose.width));
  }

  double insideY(NestPose pose, int bin, double y) {
    Bin box = bins.get(bin);
    return Math.max(box.bottom, Math.min(y, box.top - pose.height));
  }
}
