package org.planish.seam.tape;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec3;
import org.planish.support.Parallel;

/** The points of the tape, gathered into cells a third of its width across. */
final class TapeBand {
  /** A ball of so many widths in radius sees a length of tape as a line. */
  private static final double REACH = 1.4;

  /** A plain band's points lie at most so many times as far to the side as its width says. */
  private static final double WIDEST = 1.45;

  /** A cell's side, in widths. */
  private static final double CELL = 1.0 / 3;

  private static final int PROBES = 200;
  private static final int FEWEST_NEIGHBOURS = 24;
  private static final int MOST_NEIGHBOURS = 12_288;

  /** A band's variance across, as a share of that along, once it is three times as long as wide. */
  private static final double SLENDER = 0.11;

  /** More than the cells that a ball of the reach holds on a surface that is all tape. */
  private static final int CELLS_IN_REACH = 128;

  /** The middle of a plain length of tape, and the way that it runs. */
  record Station(Vec3 middle, Vec3 heading) {}

  private record Cell(long x, long y, long z) {}

  /** Weighted points' centre, main axis, and variances along and across it. */
  private record Scatter(Vec3 centre, Vec3 axis, double along, double across) {}

  final double width;
  final double[] cells;

  private final double[] masses;
  private final KdTree tree;

  private TapeBand(double[] points, double width) {
    this.width = width;
    Map<Cell, double[]> sums = new LinkedHashMap<>();
    for (int i = 0; i < points.length / 3; i++) {
      Vec3 point = Vec3.at(points, i);
      Vec3 place = point.times(1 / (CELL * width));
      double[] sum =
          sums.computeIfAbsent(
              new Cell(Math.round(place.x()), Math.round(place.y()), Math.round(place.z())),
              cell -> new double[4]);
      Vec3.at(sum, 0).plus(point).store(sum, 0);
      sum[3]++;
    }
    cells =
        sums.values().stream()
            .flatMapToDouble(
                sum -> DoubleStream.of(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]))
            .toArray();
    masses = sums.values().stream().mapToDouble(sum -> sum[3]).toArray();
    tree = KdTree.of(cells);
  }

  /** Empty if the points form no lines. The width is measured where they do. */
  static Optional<TapeBand> of(double[] points) {
    int count = points.length / 3;
    if (count < FEWEST_NEIGHBOURS) {
      return Optional.empty();
    }
    KdTree tree = KdTree.of(points);
    double[] widths =
        Parallel.map(
                PROBES,
                probe ->
                    widthAt(points, tree, Vec3.at(points, (int) ((long) probe * count / PROBES))))
            .stream()
            .mapToDouble(Double::doubleValue)
            .filter(width -> width > 0)
            .sorted()
            .toArray();
    return widths.length < PROBES / 20
        ? Optional.empty()
        : Optional.of(new TapeBand(points, widths[widths.length / 2]));
  }

  /** Looks at ever more neighbours until they form a band; zero if they never do. */
  private static double widthAt(double[] points, KdTree tree, Vec3 place) {
    for (int count = FEWEST_NEIGHBOURS;
        count <= Math.min(MOST_NEIGHBOURS, tree.size());
        count *= 2) {
      int[] near = new int[count];
      tree.nearest(place.x(), place.y(), place.z(), near, new double[count]);
      Scatter scatter = scatter(points, near, point -> 1);
      if (scatter.across() < SLENDER * scatter.along()) {
        // A line one point wide is taken for as wide as its points are apart.
        return Math.max(
            Math.sqrt(12 * scatter.across()), 2 * Math.sqrt(12 * scatter.along()) / count);
      }
    }
    return 0;
  }

  /** The cells within so many widths, up to the reach. */
  int[] near(Vec3 place, double widths) {
    int[] near = new int[CELLS_IN_REACH];
    double[] squared = new double[CELLS_IN_REACH];
    int found = tree.nearest(place.x(), place.y(), place.z(), near, squared);
    return IntStream.range(0, found)
        .filter(i -> squared[i] < widths * widths * width * width)
        .map(i -> near[i])
        .toArray();
  }

  boolean covers(Vec3 place) {
    return tree.nearestWithin(place.x(), place.y(), place.z(), width / 2) >= 0;
  }

  /** The middle of the tape beside a place; empty at a junction, a corner, an end or a blot. */
  Optional<Station> stationNear(Vec3 place) {
    int[] near = near(place, REACH);
    if (near.length < 3) {
      return Optional.empty();
    }
    Scatter first = scatter(cells, near, cell -> masses[cell]);
    Vec3 beside =
        first.centre().plus(first.axis().times(place.minus(first.centre()).dot(first.axis())));
    int[] round = near(beside, REACH);
    if (round.length < 3) {
      return Optional.empty();
    }
    Scatter band = scatter(cells, round, cell -> masses[cell]);
    Vec3 axis = band.axis();
    boolean plain =
        12 * band.across() < WIDEST * WIDEST * width * width
            && band.along() > 2 * band.across()
            && 12 * band.along() > 2 * width * width
            && Math.abs(band.centre().minus(beside).dot(axis)) < 0.45 * width;
    if (!plain) {
      return Optional.empty();
    }
    // A short slice follows a bend that the whole ball would cut across.
    return Optional.of(new Station(middleOfSlice(round, beside, axis, width / 2), axis));
  }

  /**
   * The middle of a thin slice across the tape, of the cells that count; empty if there is no tape.
   *
   * @param hidden the side on which other tape may hide this one's edge, or zero. The middle is
   *     then half a width from the edge that shows.
   */
  Optional<Vec3> middleAcross(Vec3 place, Vec3 heading, Vec3 hidden, Predicate<Vec3> counts) {
    int[] own =
        IntStream.of(near(place, 0.9)).filter(cell -> counts.test(Vec3.at(cells, cell))).toArray();
    if (own.length < 3 || !covers(place)) {
      return Optional.empty();
    }
    Vec3 middle = middleOfSlice(own, place, heading, width / 4);
    Vec3 side = hidden.minus(heading.times(hidden.dot(heading))).unit();
    IntToDoubleFunction weight = inSlice(place, heading, width / 4);
    double variance =
        IntStream.of(own)
                .mapToDouble(
                    cell ->
                        weight.applyAsDouble(cell)
                            * Math.pow(Vec3.at(cells, cell).minus(middle).dot(side), 2))
                .sum()
            / IntStream.of(own).mapToDouble(weight).sum();
    double shown = Math.hypot(Math.sqrt(12 * variance), CELL * width);
    return Optional.of(middle.plus(side.times(Math.max(0, width - shown) / 2)));
  }

  private IntToDoubleFunction inSlice(Vec3 place, Vec3 axis, double thickness) {
    return cell ->
        masses[cell]
            * Math.exp(-Math.pow(Vec3.at(cells, cell).minus(place).dot(axis) / thickness, 2) / 2);
  }

  private Vec3 middleOfSlice(int[] chosen, Vec3 place, Vec3 axis, double thickness) {
    Vec3 centre = scatter(cells, chosen, inSlice(place, axis, thickness)).centre();
    return centre.plus(axis.times(place.minus(centre).dot(axis)));
  }

  /** How many points lie within the reach. */
  double massNear(Vec3 place) {
    return IntStream.of(near(place, REACH)).mapToDouble(cell -> masses[cell]).sum();
  }

  private static Scatter scatter(double[] points, int[] chosen, IntToDoubleFunction weight) {
    Vec3 origin = Vec3.at(points, chosen[0]);
    double mass = 0;
    double[] mean = new double[3];
    double[] moments = new double[9];
    for (int index : chosen) {
      double share = weight.applyAsDouble(index);
      Vec3 offset = Vec3.at(points, index).minus(origin);
      double[] d = {offset.x(), offset.y(), offset.z()};
      mass += share;
      for (int i = 0; i < 3; i++) {
        mean[i] += share * d[i];
        for (int j = 0; j < 3; j++) {
          moments[3 * i + j] += share * d[i] * d[j];
        }
      }
    }
    for (int i = 0; i < 9; i++) {
      moments[i] = moments[i] / mass - mean[i / 3] * mean[i % 3] / (mass * mass);
    }
    // Power iteration is quick where one axis stands out, and nowhere else does the axis matter.
    Vec3 axis =
        Vec3.at(
            moments,
            moments[0] >= Math.max(moments[4], moments[8]) ? 0 : moments[4] >= moments[8] ? 1 : 2);
    double along = 0;
    for (int round = 0; round < 12; round++) {
      Vec3 unit = axis.unit();
      axis =
          new Vec3(
              Vec3.at(moments, 0).dot(unit),
              Vec3.at(moments, 1).dot(unit),
              Vec3.at(moments, 2).dot(unit));
      along = axis.length();
    }
    double across = Math.max(0, moments[0] + moments[4] + moments[8] - along);
    return new Scatter(origin.plus(Vec3.at(mean, 0).times(1 / mass)), axis.unit(), along, across);
  }
}
