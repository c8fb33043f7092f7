package org.planish.pattern.nest;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shapes in one bin that is too short for them, as soft bodies at a temperature. They jiggle, jump
 * and change places, and a move that adds overlap is taken by the rule of Metropolis. Cooled
 * slowly, they settle into an arrangement that fits together well, though it still overlaps a
 * little.
 */
final class Annealer {
  /** The shares of the moves that are jumps and swaps. The others are jiggles. */
  private static final double JUMPS = 0.15;

  private static final double SWAPS = 0.35;
  private static final int JUMP_SAMPLES = 8;
  private static final int JIGGLES = 4;

  /** The longest step of a jiggle, as a share of a large shape's size. */
  private static final double JIGGLE = 0.14;

  /** The steps of a descent, and the first of them as a share of the shape's size. */
  private static final int DESCENT = 12;

  private static final double FIRST_STEP = 0.2;

  /** A descent is given up when this share of its steepness would not bring it to its goal. */
  private static final double HOPE = 0.8;

  /** Shapes change places up to this ratio of their areas. */
  private static final double ALIKE = 2.5;

  private final BinLayout frame;
  private final List<NestShape> shapes;
  private final @Nullable OverlapTables tables;
  private final SplittableRandom random;
  private final BinContents contents;
  private final Penetration penetration;
  private final Slope slope = new Slope();
  private final double clearance;
  private final double size;
  private double temperature;

  /** The place that is being tried, and its overlap. */
  private NestPose pose;

  private double x;
  private double y;
  private double overlap;

  /**
   * Takes the shapes from where they lie.
   *
   * @param size of a large shape
   */
  Annealer(
      BinLayout start,
      List<NestShape> shapes,
      @Nullable OverlapTables tables,
      double size,
      long seed) {
    frame = start;
    this.shapes = shapes;
    this.tables = tables;
    this.size = size;
    random = new SplittableRandom(seed);
    contents = new BinContents(start.bins().get(0), shapes.size(), start.wall());
    penetration = new Penetration(contents.bin.slack());
    for (int shape = 0; shape < shapes.size(); shape++) {
      contents.put(shape, start.bodies().get(shape));
    }
    pose = contents.body(0).pose();
    clearance = contents.body(0).clearance();
  }

  BinLayout layout() {
    return new BinLayout(
        IntStream.range(0, shapes.size()).mapToObj(contents::body).toList(),
        frame.bins(),
        frame.wall());
  }

  /** Moves shapes for so many steps, and returns the mean overlap of those that it looked at. */
  double run(double heat, long steps, BooleanSupplier stop) {
    temperature = heat;
    long end = penetration.steps + steps;
    double sum = 0;
    long count = 0;
    do {
      int shape = random.nextInt(shapes.size());
      Body body = contents.body(shape);
      contents.lift(shape);
      start(body.pose(), body);
      double kind = random.nextDouble();
      sum += overlap;
      count++;
      if (kind < JUMPS) {
        jump(shape);
      } else if (kind < JUMPS + SWAPS) {
        swap(shape);
      } else {
        jiggle(shape);
      }
      contents.restore(shape);
    } while (penetration.steps < end && (count % 1024 != 0 || !stop.getAsBoolean()));
    return sum / count;
  }

  private void jiggle(int shape) {
    for (int i = 0; i < JIGGLES; i++) {
      double step = JIGGLE * size * random.nextDouble();
      NestPose turned = i == 0 ? shapes.get(shape).beside(pose, random.nextBoolean()) : pose;
      if (turned == pose || frame.holds(0, turned)) {
        moveIfBelow(
            turned,
            x + pose.centre.x() - turned.centre.x() + step * random.nextDouble(-1, 1),
            y + pose.centre.y() - turned.centre.y() + step * random.nextDouble(-1, 1),
            overlap + allowance());
      }
    }
    contents.put(shape, here());
  }

  private void jump(int shape) {
    Body from = contents.body(shape);
    double limit = overlap + allowance();
    NestPose turned = anyPose(shape);
    if (turned != from.pose() && random.nextInt(3) == 0) {
      start(turned, from);
    } else {
      overlap = Double.POSITIVE_INFINITY;
      Bin bin = contents.bin;
      for (int i = 0; i < JUMP_SAMPLES; i++) {
        moveIfBelow(
            turned,
            bin.left + random.nextDouble() * (frame.wall() - bin.left - turned.width),
            bin.bottom + random.nextDouble() * (bin.width() - turned.height),
            overlap);
      }
      measure(pose, x, y);
    }
    if (descends(limit)) {
      contents.put(shape, here());
    }
  }

  private void swap(int one) {
    int other = random.nextInt(shapes.size());
    for (int i = 0; i < 3 && !areAlike(one, other); i++) {
      other = random.nextInt(shapes.size());
    }
    if (!areAlike(one, other)) {
      return;
    }
    double limit = overlap + allowance();
    contents.lift(other);
    start(contents.body(other).pose(), contents.body(other));
    limit += overlap;
    // The larger one goes first, as it fails sooner.
    int large = shapes.get(one).area > shapes.get(other).area ? one : other;
    int small = one + other - large;
    Body left = contents.body(large);
    start(anyPose(large), contents.body(small));
    if (descends(limit)) {
      contents.put(large, here());
      limit -= overlap;
      start(anyPose(small), left);
      if (descends(limit)) {
        contents.put(small, here());

      } else {
        contents.put(large, left);
      }
    }
    contents.restore(other);
  }

  private boolean areAlike(int one, int other) {
    double ratio = shapes.get(one).area / shapes.get(other).area;
    return shapes.get(one) != shapes.get(other) && ratio < ALIKE && ratio > 1 / ALIKE;
  }

  /** Walks downhill from the last place measured, and says whether it ends below the limit. */
  private boolean descends(double limit) {
    double step = FIRST_STEP * Math.sqrt(pose.width * pose.height);
    double wayX = 0;
    double wayY = 0;
    for (int i = 0; i < DESCENT && overlap > 0; i++) {
      double steepness = Math.sqrt(slope.alongX * slope.alongX + slope.alongY * slope.alongY);
      if (steepness == 0 || (i > 1 && overlap - limit > HOPE * steepness * step * (DESCENT - i))) {
        break;
      }
      // Half of the last direction is kept, which leads along a valley and not across it.
      wayX = 0.5 * wayX - slope.alongX / steepness;
      wayY = 0.5 * wayY - slope.alongY / steepness;
      step *= moveIfBelow(pose, x + step * wayX, y + step * wayY, overlap) ? 0.85 : 0.5;
    }
    return overlap < limit;
  }

  /** How much more overlap the next move may bring. */
  private double allowance() {
    return temperature * random.nextExponential();
  }

  private NestPose anyPose(int shape) {
    NestPose drawn = shapes.get(shape).anyPose(random);
    return frame.holds(0, drawn) ? drawn : contents.body(shape).pose();
  }

  private Body here() {
    return new Body(pose, 0, x, y, clearance);
  }

  /** Tries a pose with its centre of mass on that of a body. */
  private void start(NestPose tried, Body on) {
    moveIfBelow(
        tried,
        on.x() + on.pose().centre.x() - tried.centre.x(),
        on.y() + on.pose().centre.y() - tried.centre.y(),
        Double.POSITIVE_INFINITY);
  }

  private boolean moveIfBelow(NestPose tried, double toX, double toY, double limit) {
    Bin bin = contents.bin;
    double inX = Math.max(bin.left, Math.min(toX, frame.wall() - tried.width));
    double inY = Math.max(bin.bottom, Math.min(toY, bin.top - tried.height));
    measure(tried, inX, inY);
    if (slope.value >= limit) {
      return false;
    }
    pose = tried;
    x = inX;
    y = inY;
    overlap = slope.value;
    return true;
  }

  private void measure(NestPose tried, double atX, double atY) {
    slope.value = 0;
    slope.alongX = 0;
    slope.alongY = 0;
    int count = contents.near(tried, atX, atY);
    penetration.steps += 2 + count;
    for (int i = 0; i < count; i++) {
      int number = contents.found[i];
      if (tables != null && number < shapes.size()) {
        tables.addTo(slope, tried, atX, atY, contents.body(number));
      } else {
        penetration.addTo(slope, tried, atX, atY, contents.body(number));
      }
    }
  }
}
