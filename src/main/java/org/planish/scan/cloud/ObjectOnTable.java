package org.planish.scan.cloud;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.planish.geometry.Box;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.Noise;
import org.planish.scan.repair.Plane;
import org.planish.support.IntList;

/**
 * Where an object covers a table, on a grid of mean heights. Thin cloth rises less than one point's
 * noise, but it shows in the mean, and its hems enclose what does not.
 */
public final class ObjectOnTable {
  private static final int MOST_CELLS_ACROSS = 160;
  private static final int MARGIN = 4;

  /** A cell is raised when it stands this many standard deviations above the table. */
  private static final double RAISED = 2;

  private final TableTop table;
  private final Vec3 corner;
  private final Vec3 across;
  private final Vec3 up;
  private final int width;
  private final int[] counts;
  private final double[] heights;
  private double cellNoise;
  private BitSet covered = new BitSet();

  public ObjectOnTable(TableTop table, double[] cloud) {
    this.table = table;
    double[] points = Sampling.some(cloud, 400_000);
    Plane plane = table.plane();
    Vec3 x = plane.normal().perpendicular();
    Vec3 y = plane.normal().cross(x);
    double[] flat = new double[points.length];
    for (int i = 0; i < points.length / 3; i++) {
      Vec3 offset = Vec3.at(points, i).minus(plane.point());
      boolean on = Math.abs(table.height(Vec3.at(points, i))) < 3 * table.noise();
      (on ? new Vec3(offset.dot(x), offset.dot(y), 0) : Vec3.ZERO).store(flat, i);
    }
    Box extent = Box.around(flat);
    int cells = (int) Math.min(MOST_CELLS_ACROSS, Math.sqrt(points.length / 3.0) / 2);
    double cell = Math.max(extent.size().x(), extent.size().y()) / cells;
    width = cells + 2 * MARGIN + 1;
    corner = plane.point().plus(x.times(extent.min().x())).plus(y.times(extent.min().y()));
    across = x.times(1 / cell);
    up = y.times(1 / cell);
    counts = new int[width * width];
    heights = new double[counts.length];
    for (int i = 0; i < points.length / 3; i++) {
      int at = cellOf(Vec3.at(points, i));
      heights[at] += (table.height(Vec3.at(points, i)) - heights[at]) / ++counts[at];
    }
    cellNoise = table.noise();
    for (int round = 0; round < 3; round++) {
      covered = largestRegion(cells(at -> heights[at] > RAISED * cellNoise));
      coverWhatIsEnclosed();
      level();
    }
    covered = largestRegion(cells(at -> heights[at] > RAISED * cellNoise));
    coverWhatIsEnclosed();
  }

  /** Whether the point belongs to something on the table, rather than to the table. */
  public boolean isObject(Vec3 point) {
    double height = table.height(point);
    int at = cellOf(point);
    return height > 5 * table.noise() || (covered.get(at) && heights[at] < 8 * table.noise());
  }

  /** Whether the table lies all round the object, and is a good part of the scan. */
  public boolean isSurrounded() {
    BitSet beside = grown(grown(grown(covered)));
    beside.andNot(grown(grown(covered)));
    long bare = beside.stream().filter(at -> counts[at] > 0).count();
    int seen = cells(at -> counts[at] > 0).cardinality();
    // The upright leg of a bracket covers a line, and nothing that lies on a table does.
    return shrunk(shrunk(covered)).cardinality() > 0.01 * seen
        && covered.cardinality() < 0.7 * seen
        && (double) bare > 0.8 * beside.cardinality()
        && table.share() > 0.3;
  }

  /** Whether the object starts with a step, as no bulge in a flat sheet does. */
  public boolean hasEdge() {
    BitSet rim = shrunk(covered);
    rim.andNot(shrunk(shrunk(rim)));
    double atRim = rim.stream().mapToDouble(at -> heights[at]).average().orElse(0);
    return atRim > 0.5 * covered.stream().mapToDouble(at -> heights[at]).average().orElse(0);
  }

  /** Takes the table's own gentle unevenness out of the heights, and measures what is left. */
  private void level() {
    BitSet near = grown(covered);
    BitSet bare =
        cells(at -> counts[at] > 0 && !near.get(at) && Math.abs(heights[at]) < 4 * cellNoise);
    if (bare.isEmpty()) {
      return;
    }
    double[] sums = new double[heights.length];
    double[] weights = new double[heights.length];
    bare.stream().forEach(at -> sums[at] = heights[at]);
    bare.stream().forEach(at -> weights[at] = 1);
    blur(sums);
    blur(weights);
    Arrays.setAll(
        heights, at -> counts[at] == 0 ? 0 : heights[at] - sums[at] / (weights[at] + 0.02));
    double[] misses = bare.stream().mapToDouble(at -> Math.abs(heights[at])).toArray();
    cellNoise = Math.max(0.3 * table.noise(), 1.5 * Noise.median(misses));
  }

  /** Spreads values over about a twentieth of the grid, along rows and along columns in turn. */
  private void blur(double[] values) {
    int reach = 1 + width / 24;
    for (int pass = 0; pass < 4; pass++) {
      int step = pass % 2 == 0 ? 1 : width;
      double[] before = values.clone();
      for (int at = 0; at < values.length; at++) {
        int line = at / step % width;
        double sum = 0;
        for (int i = Math.max(-reach, -line); i <= Math.min(reach, width - 1 - line); i++) {
          sum += before[at + i * step];
        }
        values[at] = sum / (2 * reach + 1);
      }
    }
  }

  /** A real hole shows the table at its own height; a sunken stretch of cloth lies above it. */
  private void coverWhatIsEnclosed() {
    BitSet closed = shrunk(shrunk(grown(grown(covered))));
    BitSet open = cells(at -> !closed.get(at));
    takeRegion(0, open);
    open.or(closed);
    open.andNot(covered);
    while (!open.isEmpty()) {
      BitSet region = takeRegion(open.nextSetBit(0), open);
      if (region.stream().mapToDouble(at -> heights[at]).average().orElse(0) > 0.5 * cellNoise) {
        covered.or(region);
      }
    }
  }

  private int cellOf(Vec3 point) {
    Vec3 offset = point.minus(corner);
    return line(offset.dot(up)) * width + line(offset.dot(across));
  }

  private int line(double coordinate) {
    return (int) Math.max(1, Math.min(width - 2, MARGIN + coordinate));
  }

  private BitSet cells(IntPredicate test) {
    BitSet found = new BitSet();
    IntStream.range(0, counts.length).filter(test).forEach(found::set);
    return found;
  }

  private int[] neighbours(int at) {
    int column = at % width;
    return new int[] {
      column > 0 ? at - 1 : at,
      column < width - 1 ? at + 1 : at,
      at >= width ? at - width : at,
      at + width < counts.length ? at + width : at
    };
  }

  private BitSet grown(BitSet region) {
    return cells(at -> region.get(at) || Arrays.stream(neighbours(at)).anyMatch(region::get));
  }

  private BitSet shrunk(BitSet region) {
    return cells(at -> region.get(at) && Arrays.stream(neighbours(at)).allMatch(region::get));
  }

  private BitSet largestRegion(BitSet cells) {
    BitSet largest = new BitSet();
    while (!cells.isEmpty()) {
      BitSet region = takeRegion(cells.nextSetBit(0), cells);
      largest = region.cardinality() > largest.cardinality() ? region : largest;
    }
    return largest;
  }

  /** Moves the cells that hang together with the first out of the set. */
  private BitSet takeRegion(int first, BitSet cells) {
    BitSet region = new BitSet();
    IntList queue = new IntList();
    queue.add(first);
    cells.clear(first);
    for (int i = 0; i < queue.size(); i++) {
      region.set(queue.get(i));
      for (int other : neighbours(queue.get(i))) {
        if (cells.get(other)) {
          cells.clear(other);
          queue.add(other);
        }
      }
    }
    return region;
  }
}
