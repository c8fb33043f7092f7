package org.planish.pattern.nest;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;

/**
 * Finds the cheapest place for one shape while all others lie still. It samples places near the
 * shape and all over the stock, and walks downhill from the best few: by estimates first, and
 * exactly where that is worth it.
 */
final class PlaceFinder {
  private static final int NEAR_SAMPLES = 8;
  private static final int FAR_SAMPLES = 24;
  private static final int WALKS = 2;

  /** A walk by estimates goes on exactly if it ends below this multiple of the best cost. */
  private static final double PROMISING = 1.2;

  /**
   * The first and the last step of a rough walk and of an exact one, as shares of the shape's
   * lesser size.
   */
  private static final double LONG_STEP = 0.25;

  private static final double MIDDLE_STEP = 0.04;
  private static final double FINE_STEP = 0.02;
  private static final double SHORT_STEP = 0.002;

  private final OverlapField field;
  private final List<NestShape> shapes;
  private final SplittableRandom random;
  private final BinLayout frame;
  private final Place[] kept = new Place[WALKS];
  private int shape;
  private boolean roughly;

  /** A place, its cost, and the body of its dearest overlap. */
  private record Place(NestPose pose, int bin, double x, double y, double cost, int dearest) {}

  PlaceFinder(OverlapField field, List<NestShape> shapes, SplittableRandom random) {
    this.field = field;
    this.shapes = shapes;
    this.random = random;
    frame = field.frame;
  }

  /** Moves the shape to the best place found. One that overlaps nothing stays. */
  void improve(int number) {
    shape = number;
    Body now = field.body(shape);
    field.lift(shape);
    roughly = false;
    Place best = refined(now.pose(), now.bin(), now.x(), now.y());
    roughly = true;
    Arrays.fill(kept, new Place(now.pose(), now.bin(), now.x(), now.y(), Double.MAX_VALUE, 0));
    for (int i = 0; i < NEAR_SAMPLES + FAR_SAMPLES && best.cost > 0 && kept[0].cost > 0; i++) {
      sample(now, i < NEAR_SAMPLES);
    }
    for (int i = 0; i < WALKS && best.cost > 0 && kept[i].cost < Double.MAX_VALUE; i++) {
      roughly = true;
      Place end = walk(kept[i], LONG_STEP, MIDDLE_STEP);
      if (end.cost < PROMISING * best.cost) {
        roughly = false;
        end = refined(end.pose, end.bin, end.x, end.y);
        best = end.cost < best.cost ? end : best;
      }
    }
    field.put(shape, new Body(best.pose, best.bin, best.x, best.y, now.clearance()));
  }

  private Place refined(NestPose pose, int bin, double x, double y) {
    double cost = field.cost(shape, pose, bin, x, y, Double.MAX_VALUE);
    Place start = new Place(pose, bin, x, y, cost, field.dearest);
    return pushed(walk(pushed(start), FINE_STEP, SHORT_STEP));
  }

  private void sample(Body now, boolean near) {
    NestPose pose = shapes.get(shape).anyPose(random);
    int bin = near ? now.bin() : random.nextInt(frame.bins().size());
    if (!frame.holds(bin, pose)) {
      return;
    }
    Bin box = frame.bins().get(bin);
    double x = random.nextDouble();
    double y = random.nextDouble();
    if (near) {
      x = now.x() + x * now.pose().width - pose.width / 2;
      y = now.y() + y * now.pose().height - pose.height / 2;
    } else {
      x = box.left + x * (frame.end(bin) - box.left - pose.width);
      y = box.bottom + y * (box.width() - pose.height);
    }
    Place place = cheaper(pose, bin, x, y, kept[WALKS - 1].cost);
    if (place == null) {
      return;
    }
    // Two walks from nearly the same place would end at the same one.
    int slot = WALKS - 1;
    for (int i = 0; i < WALKS; i++) {
      slot = kept[i].cost < Double.MAX_VALUE && isBeside(kept[i], place) ? i : slot;
    }
    if (place.cost < kept[slot].cost) {
      for (; slot > 0 && kept[slot - 1].cost > place.cost; slot--) {
        kept[slot] = kept[slot - 1];
      }
      kept[slot] = place;
    }
  }

  private static boolean isBeside(Place one, Place other) {
    double reach = 0.1 * Math.min(one.pose.width, one.pose.height);
    return one.pose.index == other.pose.index
        && one.bin == other.bin
        && Math.abs(one.x - other.x) < reach
        && Math.abs(one.y - other.y) < reach;
  }

  /** Tries steps along the axes and diagonals, which grow when they gain and shrink when not. */
  private Place walk(Place start, double firstStep, double lastStep) {
    double size = Math.min(start.pose.width, start.pose.height);
    double stepX = firstStep * size;
    double stepY = stepX;
    Place at = start;
    int way = random.nextInt(4);
    while (at.cost > 0 && Math.max(stepX, stepY) > lastStep * size) {
      double sign = random.nextBoolean() ? 1 : -1;
      double dx = way == 1 ? 0 : sign * stepX;
      double dy = way == 0 ? 0 : way == 3 ? -sign * stepY : sign * stepY;
      Place next = stepped(at, dx, dy);
      next = next == null ? stepped(at, -dx, -dy) : next;
      double factor = next == null ? (way < 2 ? 0.5 : NestPose.DIAGONAL) : 1.1;
      stepX *= way == 1 ? 1 : factor;
      stepY *= way == 0 ? 1 : factor;
      if (next == null) {
        way = random.nextInt(3) == 0 ? 2 + random.nextInt(2) : stepX > stepY ? 0 : 1;
        at = way >= 2 && shapes.get(shape).turnsFinely() ? turned(at) : at;
      } else {
        at = next;
      }
    }
    return at;
  }

  /** Leaves the dearest overlap by the shortest way, while that gains. The shapes then touch. */
  private Place pushed(Place start) {
    Place at = start;
    for (int push = 0; push < 3 && at.cost > 0; push++) {
      Vec2 way = field.push(at.pose, at.bin, at.x, at.y, at.dearest);
      Place next = stepped(at, way.x(), way.y());
      if (next == null) {
        break;
      }
      at = next;
    }
    return at;
  }

  private Place turned(Place at) {
    NestPose pose = shapes.get(shape).beside(at.pose, random.nextBoolean());
    double x = at.x + (at.pose.width - pose.width) / 2;
    double y = at.y + (at.pose.height - pose.height) / 2;
    Place next = frame.holds(at.bin, pose) ? cheaper(pose, at.bin, x, y, at.cost) : null;
    return next == null ? at : next;
  }

  private @Nullable Place stepped(Place at, double dx, double dy) {
    return cheaper(at.pose, at.bin, at.x + dx, at.y + dy, at.cost * (1 - 1e-9));
  }

  /** The nearest place within the bin, if it costs less than the bound. */
  private @Nullable Place cheaper(NestPose pose, int bin, double x, double y, double bound) {
    double inX = frame.insideX(pose, bin, x);
    double inY = frame.insideY(pose, bin, y);
    double cost =
        roughly
            ? field.estimate(shape, pose, bin, inX, inY, bound)
            : field.cost(shape, pose, bin, inX, inY, bound);
    return cost < bound ? new Place(pose, bin, inX, inY, cost, field.dearest) : null;
  }
}
