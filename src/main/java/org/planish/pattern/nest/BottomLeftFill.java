package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.support.DoubleList;

/**
 * Makes a first layout: each shape in turn goes into the first bin that has room, as far to the
 * left and then as low as it can. Places are found exactly along level lines, so shapes touch.
 */
final class BottomLeftFill {
  private static final int SETTLING_ROUNDS = 4;

  /** How much a place's height counts against it, beside its x. */
  private static final double HEIGHT_WEIGHT = 1e-3;

  /** A shape is about as large as another down to this share of its area. */
  private static final double ALIKE = 0.7;

  private final List<NestShape> shapes;
  private final IntFunction<Bin> stock;
  private final double spacing;
  private final Care care;
  private final boolean byBalance;
  private final Penetration penetration;
  private final List<BinContents> open = new ArrayList<>();
  private final DoubleList freeAreas = new DoubleList();

  /** For each bin, the area of the last shape that searched all of it, and the x that is full. */
  private final DoubleList searchedAreas = new DoubleList();

  private final DoubleList fullUpTo = new DoubleList();
  private final List<Body> placed = new ArrayList<>();

  /**
   * How many places are tried for each shape.
   *
   * @param turns of a shape that may turn freely
   * @param lines across the bin, at each turn
   * @param hasty whether a shape skips the stretch where one of about its size found no room
   */
  record Care(int turns, int lines, boolean hasty) {
    static final Care UTMOST = new Care(72, 200, false);
  }

  /**
   * A fill of empty bins.
   *
   * @param stock the bin of each number; from some number on, they must hold any of the shapes
   * @param byBalance whether the centre of mass is to lie far to the left, or the right edge
   */
  BottomLeftFill(
      List<NestShape> shapes,
      IntFunction<Bin> stock,
      double spacing,
      Care care,
      boolean byBalance) {
    this.shapes = shapes;
    this.stock = stock;
    this.spacing = spacing;
    this.care = care;
    this.byBalance = byBalance;
    penetration = new Penetration(stock.apply(0).slack());
  }

  /** Whether a place can be found for the shape alone in the bin. */
  static boolean fitsAlone(NestShape shape, Bin bin) {
    BottomLeftFill fill = new BottomLeftFill(List.of(shape), i -> bin, 0, Care.UTMOST, false);
    fill.openBin();
    return fill.best(shape, 0, new Care(4, 8, false)) != null
        || fill.best(shape, 0, Care.UTMOST) != null;
  }

  /**
   * Gathers the waste of a finished layout: each shape of the last bin goes into an earlier one if
   * that has room, and else as far to the left as it is free to go.
   */
  BinLayout gathered(BinLayout layout) {
    layout.bins().forEach(bin -> openBin());
    layout.bodies().forEach(this::add);
    int last = layout.last();
    List<Integer> inLast =
        IntStream.range(0, placed.size())
            .filter(i -> placed.get(i).bin() == last)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> placed.get(i).x()))
            .toList();
    for (int i : inLast) {
      NestShape shape = shapes.get(i);
      open.get(last).lift(i);
      Body body = null;
      for (int bin = 0; bin < last && body == null; bin++) {
        body = freeAreas.get(bin) >= shape.area ? best(shape, bin, care) : null;
      }
      body = body == null ? leftmost(placed.get(i)) : body;
      open.get(body.bin()).put(i, body);
      placed.set(i, body);
    }
    return BinLayout.tight(placed, layout.bins());
  }

  private Body leftmost(Body body) {
    BinContents contents = open.get(body.bin());
    double x = firstFree(contents, body.pose(), contents.bin.left, body.y(), true, body.x());
    return settled(
        contents, new Body(body.pose(), body.bin(), Math.min(x, body.x()), body.y(), spacing));
  }

  private void add(Body body) {
    open.get(body.bin()).put(placed.size(), body);
    freeAreas.set(body.bin(), freeAreas.get(body.bin()) - shapes.get(placed.size()).area);
    placed.add(body);
  }

  BinLayout arrange() {
    for (NestShape shape : shapes) {
      Body body = null;
      for (int bin = 0; body == null; bin++) {
        boolean fresh = bin == open.size();
        if (fresh) {
          openBin();
        }
        body = fresh || freeAreas.get(bin) >= 0.999 * shape.area ? best(shape, bin, care) : null;
        body =
            body == null && (fresh || Double.isInfinite(open.get(bin).bin.right))
                ? best(shape, bin, Care.UTMOST)
                : body;
      }
      add(body);
    }
    return BinLayout.tight(placed, open.stream().map(contents -> contents.bin).toList());
  }

  private void openBin() {
    Bin bin = stock.apply(open.size());
    double area = shapes.stream().mapToDouble(shape -> shape.area).sum();
    double taken = bin.obstacles().stream().mapToDouble(Body::right).max().orElse(bin.left);
    open.add(new BinContents(bin, shapes.size(), taken + 2 * area / bin.width()));
    freeAreas.add(bin.area);
    searchedAreas.add(Double.POSITIVE_INFINITY);
    fullUpTo.add(bin.left);
  }

  private @Nullable Body best(NestShape shape, int number, Care tries) {
    BinContents contents = open.get(number);
    Bin bin = contents.bin;
    boolean skips = tries.hasty() && shape.area > ALIKE * searchedAreas.get(number);
    double from = skips ? fullUpTo.get(number) : bin.left;
    if (Double.isInfinite(from)) {
      return null;
    }
    double[] holeLevels = holeLevels(number);
    // A shape that follows the grain has few turns to try, and so has time for more lines.
    int lines = tries.lines() * (shape.turnsFinely() ? 1 : 3);
    Body best = null;
    double bestScore = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < shape.turnCount(); turn += shape.stride(tries.turns())) {
      NestPose pose = shape.pose(turn);
      if (!bin.holds(pose.width, pose.height)) {
        continue;
      }
      double lead = byBalance ? pose.centre.x() : pose.width;
      double room = Math.max(0, bin.width() - pose.height);
      double lastX = bin.right + bin.overhang - pose.width;
      // After the even lines comes one that uses the overhang, and one through each hole.
      for (int line = 0; line <= lines + holeLevels.length; line++) {
        double y = bin.bottom + room * line / (lines - 1);
        double handicap = 0;
        if (line == lines) {
          y = bin.top + bin.overhang - pose.height;
          handicap = 100 * bin.overhang;
        } else if (line > lines) {
          y = holeLevels[line - lines - 1] - pose.height / 2;
          y = Math.max(bin.bottom, Math.min(bin.bottom + room, y));
        }
        // Settling may still gain a part of the shape's length.
        double limit = Math.min(lastX, bestScore - lead + pose.width / 8);
        double x = firstFree(contents, pose, from, y, true, limit);
        if (x <= limit) {
          Body body = settled(contents, new Body(pose, number, x, y, spacing));
          double score = body.x() + lead + HEIGHT_WEIGHT * (body.top() - bin.bottom);
          score += body.top() > bin.top + bin.slack() ? handicap : 0;
          if (score < bestScore) {
            bestScore = score;
            best = body;
          }
        }
      }
    }
    searchedAreas.set(number, skips ? searchedAreas.get(number) : shape.area);
    fullUpTo.set(
        number,
        best == null
            ? Double.POSITIVE_INFINITY
            : Math.max(bin.left, best.x() - best.pose().width / 2));
    return best;
  }

  private double[] holeLevels(int bin) {
    DoubleList levels = new DoubleList();
    for (int i = 0; i < placed.size(); i++) {
      Body body = placed.get(i);
      for (Vec2 hole : body.bin() == bin ? shapes.get(i).holes : List.<Vec2>of()) {
        levels.add(body.y() + hole.turned(body.pose().turn).y() - body.pose().corner.y());
      }
    }
    return levels.toArray();
  }

  /** Moves a free body down and to the left by turns, while that gains anything. */
  private Body settled(BinContents contents, Body body) {
    NestPose pose = body.pose();
    double x = body.x();
    double y = body.y();
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      double below = Math.max(contents.bin.bottom, y - contents.bin.width() / 2 - pose.height);
      y = Math.min(y, firstFree(contents, pose, x, below, false, y));
      double before = Math.max(contents.bin.left, x - pose.width / 2);
      double left = firstFree(contents, pose, before, y, true, x);
      if (left >= x - contents.bin.slack()) {
        break;
      }
      x = left;
    }
    return new Body(pose, body.bin(), x, y, spacing);
  }

  /** The first free x, or else y, from a place on; any value beyond the limit if there is none. */
  private double firstFree(
      BinContents contents, NestPose pose, double x, double y, boolean alongX, double limit) {
    double at = alongX ? x : y;
    for (double jump = 1; jump > 0 && at <= limit; at += jump) {
      double hereX = alongX ? at : x;
      double hereY = alongX ? y : at;
      jump = 0;
      for (int i = contents.near(pose, hereX, hereY) - 1; i >= 0 && jump == 0; i--) {
        Body other = contents.body(contents.found[i]);
        jump = penetration.exit(pose, hereX, hereY, other, alongX ? 1 : 0, alongX ? 0 : 1);
      }
      // Far from the origin, a tiny jump would be lost in rounding.
      jump = jump > 0 ? Math.max(jump, Math.ulp(at)) : 0;
    }
    return at;
  }
}
