package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.spline.Trim;
import org.planish.support.Parallel;

/**
 * Nests shapes by their true outlines, holes included. Shapes go down largest first, each at the
 * leftmost place that any of its turns finds; a few shapes are tried in many seeded orders.
 *
 * <p>Shapes never come nearer than the spacing, and may stay two columns farther apart, but one may
 * start exactly where another ends. The layout is not promised to be the best there is.
 */
public final class Nester {
  private static final int MOST_COLUMNS = 1500;
  private static final int MOST_TRIALS = 48;

  /** How many shapes are put down in all trials together, unless one trial takes more. */
  private static final int PLACINGS = 400;

  /** How many columns one trial may look at; with many shapes, it leaves early gaps unfilled. */
  private static final double COLUMN_VISITS = 1e7;

  private final List<List<double[]>> shapes;
  private final UsableStock bed;
  private final double[] areas;
  private final double columnWidth;
  private final List<List<Double>> turns;
  private final @Nullable List<List<ColumnShape>> kept;
  private final double lookBack;

  /**
   * Where a shape goes: it is turned about the origin, then shifted.
   *
   * @param sheet from 0; {@link #TOO_LARGE} for a shape that the bed cannot hold
   */
  public record Spot(int sheet, double turn, Vec2 shift) {
    public static final int TOO_LARGE = -1;
  }

  private record Layout(List<Spot> spots, int sheets, double lastLength) {}

  private record Choice(ColumnShape shape, TakenRoom.Place place, double score) {}

  private Nester(List<List<double[]>> shapes, UsableStock bed, Turns allowed) {
    int count = shapes.size();
    int steps = count <= 30 ? 24 : count <= 100 ? 8 : 4;
    this.shapes = shapes;
    this.bed = bed;
    this.areas = shapes.stream().mapToDouble(loops -> Trim.signedArea(loops.get(0))).toArray();
    this.turns = Parallel.map(count, i -> allowed.of(shapes.get(i).get(0), bed, steps));
    this.columnWidth = columnWidth();
    this.lookBack = columnWidth * COLUMN_VISITS / (count * steps);
    this.kept = trials() > 1 ? Parallel.map(count, this::columnShapes) : null;
  }

  /**
   * Finds a spot for each shape.
   *
   * @param shapes each an outline, counter-clockwise, and then its holes, as x, y pairs
   */
  public static List<Spot> nest(List<List<double[]>> shapes, UsableStock bed, Turns allowed) {
    Nester nester = new Nester(shapes, bed, allowed);
    return Parallel.map(nester.trials(), nester::trial).stream()
        .min(Comparator.comparingInt(Layout::sheets).thenComparingDouble(Layout::lastLength))
        .orElseThrow()
        .spots();
  }

  private int trials() {
    return shapes.size() == 1 ? 2 : Math.max(1, Math.min(MOST_TRIALS, PLACINGS / shapes.size()));
  }

  /** Fine for the typical shape, but not so fine that the largest or the spacing is slow. */
  private double columnWidth() {
    double[] sorted = areas.clone();
    Arrays.sort(sorted);
    double width = Math.sqrt(sorted[sorted.length / 2]) / (shapes.size() <= 300 ? 120 : 60);
    for (List<double[]> shape : shapes) {
      EnclosingRectangle extent = EnclosingRectangle.turned(shape.get(0), 0);
      width = Math.max(width, Math.hypot(extent.width(), extent.height()) / MOST_COLUMNS);
    }
    return Math.max(width, bed.spacing() / 16);
  }

  private List<ColumnShape> columnShapes(int shape) {
    return turns.get(shape).stream()
        .map(turn -> new ColumnShape(shapes.get(shape), turn, columnWidth))
        .toList();
  }

  private Layout trial(int number) {
    SplittableRandom random = new SplittableRandom(number);
    double disorder = number < 2 ? 0 : 0.5;
    double[] ranks =
        Arrays.stream(areas).map(a -> a * (1 + disorder * random.nextDouble())).toArray();
    List<Integer> order =
        IntStream.range(0, areas.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -ranks[i]))
            .toList();
    Spot[] spots = new Spot[areas.length];
    List<TakenRoom> sheets = new ArrayList<>();
    for (int shape : order) {
      List<ColumnShape> turned = kept == null ? columnShapes(shape) : kept.get(shape);
      double[] penalties = new double[turned.size()];
      for (int i = 0; i < penalties.length; i++) {
        // Either the right edge or the centre of mass is to lie far to the left.
        ColumnShape one = turned.get(i);
        penalties[i] = number % 2 == 0 ? one.extent().width() : one.balance();
        penalties[i] += disorder * 0.3 * Math.sqrt(areas[shape]) * random.nextDouble();
      }
      spots[shape] =
          turned.isEmpty()
              ? new Spot(Spot.TOO_LARGE, 0, new Vec2(0, 0))
              : put(shape, turned, penalties, sheets);
    }
    double lastLength = sheets.isEmpty() ? 0 : sheets.get(sheets.size() - 1).usedLength();
    return new Layout(List.of(spots), sheets.size(), lastLength);
  }

  private Spot put(
      int shape, List<ColumnShape> turned, double[] penalties, List<TakenRoom> sheets) {
    double area = new Trim(shapes.get(shape)).area();
    int open = (int) Math.max(2, Math.min(sheets.size(), lookBack / bed.length()));
    for (int sheet = Math.max(0, sheets.size() - open); ; sheet++) {
      if (sheet == sheets.size()) {
        sheets.add(new TakenRoom(bed, columnWidth));
      }
      TakenRoom room = sheets.get(sheet);
      Choice choice = room.freeArea() < 0.999 * area ? null : choose(room, turned, penalties);
      if (choice != null) {
        room.put(choice.shape(), choice.place(), area);
        EnclosingRectangle extent = choice.shape().extent();
        double x = choice.place().x();
        Vec2 shift = new Vec2(x - extent.min().x(), choice.place().y() - extent.min().y());
        return new Spot(sheet, choice.shape().turn(), shift);
      } else if (room.usedLength() == 0) {
        return new Spot(Spot.TOO_LARGE, 0, new Vec2(0, 0));
      }
    }
  }

  private @Nullable Choice choose(TakenRoom room, List<ColumnShape> turned, double[] penalties) {
    Choice best = null;
    for (int i = 0; i < turned.size(); i++) {
      ColumnShape shape = turned.get(i);
      double from = room.usedLength() - Math.max(lookBack, 3 * shape.extent().width());
      double to = best == null ? Double.POSITIVE_INFINITY : best.score() - penalties[i];
      TakenRoom.Place place = room.find(shape, from, to);
      if (place != null) {
        // Of two places that are as far to the left, the lower leaves more room.
        double top = (place.y() + shape.extent().height()) / bed.width();
        double score = place.x() + top * columnWidth + penalties[i];
        best = best == null || score < best.score() ? new Choice(shape, place, score) : best;
      }
    }
    return best;
  }
}
