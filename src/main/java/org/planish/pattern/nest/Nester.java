package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.pattern.nest.BottomLeftFill.Care;
import org.planish.spline.Trim;
import org.planish.support.Parallel;
import org.planish.support.Progress;
import org.planish.support.Words;

/**
 * Nests shapes by their true outlines, holes included, into as few bins as it can, and as far to
 * the left in the last one. Shapes never come nearer than the spacing, and may touch if that is
 * zero. The layout is the same every time, but is not promised to be the best there is.
 *
 * <p>A large order is dealt into batches of the same mix. Each is laid against the one before it,
 * so time and memory grow no faster than the order.
 */
public final class Nester {
  private static final int BATCH = 120;

  /** The steps of one lane at effort 1, for an order of {@link #USUAL_COUNT} to a batch. */
  private static final double USUAL_STEPS = 1.4e9;

  private static final int USUAL_COUNT = 40;

  /** The steps for a layout that nobody is to wait for. They help only a few shapes. */
  private static final double QUICK_STEPS = 1.5e6;

  /** The same when a whole bin would be saved at a yield that is easy to reach. */
  private static final double SAVING_STEPS = 1.5e7;

  private static final double EASY_YIELD = 0.6;
  private static final int FEW = 30;

  private static final int VERY_FEW = 10;

  private final List<Item> items;
  private final Supply supply;
  private final double spacing;
  private final Search search;
  private final Spot[] spots;
  private final double[] areas;

  /** The first bin that is still open: its number, and what is left of it. */
  private int firstBin;

  private Bin rest;
  private double settledArea;

  /**
   * A shape to be nested.
   *
   * @param loops an outline, counter-clockwise, and then its holes, clockwise, as x, y pairs
   */
  public record Item(List<double[]> loops, Turns turns) {}

  /**
   * The bins, in the order in which they are to be used.
   *
   * @param endless whether there are any number more like the last one
   */
  public record Supply(List<Bin> bins, boolean endless) {}

  /**
   * How long to search, and who watches.
   *
   * @param effort multiplies the number of steps; zero for a quick layout
   * @param stop ends the search early, with the best layout so far
   */
  public record Search(double effort, Progress progress, BooleanSupplier stop) {
    public static final Search QUICK = new Search(0, Progress.NONE, () -> false);
  }

  /**
   * Where a shape goes: it is turned about the origin, then shifted.
   *
   * @param bin from 0, or {@link #TOO_LARGE} or {@link #NO_ROOM}
   */
  public record Spot(int bin, double turn, Vec2 shift) {
    /** No bin holds the shape, even alone. */
    public static final int TOO_LARGE = -1;

    /** The bins ran out. */
    public static final int NO_ROOM = -2;
  }

  private Nester(List<Item> items, Supply supply, double spacing, Search search) {
    this.items = items;
    this.supply = supply;
    this.spacing = spacing;
    this.search = search;
    spots = new Spot[items.size()];
    Arrays.fill(spots, new Spot(Spot.TOO_LARGE, 0, new Vec2(0, 0)));
    areas = items.stream().mapToDouble(item -> Trim.signedArea(item.loops().get(0))).toArray();
    rest = supply.bins().get(0);
  }

  /** Finds a spot for each item. */
  public static List<Spot> nest(List<Item> items, Supply supply, double spacing, Search search) {
    Nester nester = new Nester(items, supply, spacing, search);
    List<Integer> order =
        IntStream.range(0, items.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -nester.areas[i]))
            .toList();
    int batches = (items.size() + BATCH - 1) / BATCH;
    for (int batch = 0; batch < batches; batch++) {
      List<Integer> dealt = new ArrayList<>();
      for (int i = batch; i < order.size(); i += batches) {
        dealt.add(order.get(i));
      }
      nester.nestBatch(dealt, batch, batches);
    }
    return List.of(nester.spots);
  }

  /** Whether any of the bins holds the item alone. */
  public static boolean fits(Item item, Supply supply) {
    return !new NestBatch(List.of(item), supply, Double.POSITIVE_INFINITY).shapes.isEmpty();
  }

  private void nestBatch(List<Integer> dealt, int batch, int batches) {
    double smallest = Arrays.stream(areas).min().orElseThrow();
    NestBatch prepared = new NestBatch(dealt.stream().map(items::get).toList(), supply, smallest);
    List<NestShape> shapes = prepared.shapes;
    if (shapes.isEmpty()) {
      return;
    }
    IntFunction<Bin> stock = number -> number == 0 ? rest : bin(firstBin + number);
    BinLayout first =
        Collections.min(
            Parallel.map(
                search.effort() == 0 && batches > 1 ? 1 : SearchBudget.LANES,
                lane -> new BottomLeftFill(shapes, stock, spacing, care(), lane == 1).arrange()),
            BinLayout.BEST_FIRST);
    double area = shapes.stream().mapToDouble(shape -> shape.area).sum();
    long steps = (long) (steps(first, area) / batches);

    BinLayout found =
        LayoutSearch.run(
            SearchShapes.of(prepared, spacing, rest.slack(), steps),
            new SearchBudget(first, steps, listener(area, batch, batches)));
    BinLayout best =
        found.equals(first)
            ? first
            : new BottomLeftFill(shapes, stock, spacing, care(), false).gathered(found);
    for (int shape = 0; shape < shapes.size(); shape++) {
      Body body = best.bodies().get(shape);
      int bin = firstBin + body.bin();
      spots[dealt.get(prepared.indices.get(shape))] =
          prepared.spot(shape, body, isSpare(bin) ? Spot.NO_ROOM : bin);
    }
    List<Body> inLast = best.bodies().stream().filter(body -> body.bin() == best.last()).toList();
    double longest = inLast.stream().mapToDouble(body -> body.pose().width).max().orElseThrow();
    rest = best.bins().get(best.last()).after(best.wall() - 2 * longest, inLast);
    firstBin += best.last();
    settledArea += area;
  }

  /** When the bins run out, shapes wait on a spare roll, which the search then tries to empty. */
  private boolean isSpare(int number) {
    return !supply.endless() && number >= supply.bins().size();
  }

  private Bin bin(int number) {
    List<Bin> bins = supply.bins();
    if (isSpare(number)) {
      double width = bins.stream().mapToDouble(b -> b.width() + b.overhang).max().orElseThrow();
      return Bin.rectangle(Double.POSITIVE_INFINITY, width, 0, 0);
    }
    return bins.get(Math.min(number, bins.size() - 1));
  }

  private Care care() {
    int count = items.size();
    if (search.effort() > 0 && count <= 10 * BATCH) {
      return new Care(count <= BATCH ? 24 : 8, 24, false);
    }
    return count <= FEW
        ? new Care(count <= VERY_FEW ? 24 : 12, count <= VERY_FEW ? 24 : 8, false)
        : new Care(count <= BATCH ? 8 : 4, count <= BATCH ? 10 : 6, count > 2 * FEW);
  }

  /** A few shapes have few layouts, and a large order gets less for each shape than a small one. */
  private double steps(BinLayout first, double area) {
    double few = Math.min(1, (double) items.size() / USUAL_COUNT);
    if (search.effort() == 0) {
      double room = first.bins().stream().limit(first.last()).mapToDouble(bin -> bin.area).sum();
      return items.size() > FEW ? 0 : area < EASY_YIELD * room ? SAVING_STEPS : QUICK_STEPS;
    }
    double many = Math.max(1, (double) items.size() / BATCH);
    return search.effort() * USUAL_STEPS * few * few * Math.sqrt(many);
  }

  private SearchBudget.Listener listener(double area, int batch, int batches) {
    double before = IntStream.range(0, firstBin).mapToDouble(number -> bin(number).area).sum();
    return new SearchBudget.Listener() {
      @Override
      public void reached(BinLayout best, double shareDone) {
        Bin last = bin(firstBin + best.last());
        double used = before + Math.min(last.area, (best.wall() - last.left) * last.width());
        for (int number = 0; number < best.last(); number++) {
          used += bin(firstBin + number).area;
        }
        int count = firstBin + best.bins().size();
        String task =
            "Nesting (yield "
                + Words.percent((settledArea + area) / used)
                + (count > 1 ? " on " + count + " sheets, up to the last piece)" : ")");
        search.progress().report(task, Math.round(1000 * (batch + shareDone)), 1000L * batches);
      }

      @Override
      public boolean wantsToStop() {
        return search.stop().getAsBoolean();
      }
    };
  }
}
