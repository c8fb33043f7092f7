package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Changes to a whole layout, which heed no overlap and leave that to the search. */
final class Rearranging {
  private final List<NestShape> shapes;
  private final SplittableRandom random;

  Rearranging(List<NestShape> shapes, SplittableRandom random) {
    this.shapes = shapes;
    this.random = random;
  }

  /**
   * A layout in one bin, drawn out or pressed evenly to another wall, and to another bin's width.
   */
  static BinLayout stretched(BinLayout from, Bin bin, double wall) {
    BinLayout frame = new BinLayout(from.bodies(), List.of(bin), Math.min(wall, bin.right));
    double factor = (frame.wall() - bin.left) / (from.wall() - bin.left);
    double across = bin.width() / from.bins().get(0).width();
    List<Body> bodies = new ArrayList<>();
    for (Body body : from.bodies()) {
      double x = body.x() + (factor - 1) * (body.x() + body.pose().centre.x() - bin.left);
      double y = body.y() + (across - 1) * (body.y() + body.pose().centre.y() - bin.bottom);
      bodies.add(frame.inside(body.pose(), 0, x, y, body.clearance()));
    }
    return new BinLayout(bodies, frame.bins(), frame.wall());
  }

  /** The layout with its wall moved in; null if no shorter one can exist. */
  @Nullable BinLayout squeezed(BinLayout from, double shrink) {
    int last = from.last();
    Bin bin = from.bins().get(last);
    double excess = shapes.stream().mapToDouble(shape -> shape.area).sum();
    excess -= from.bins().subList(0, last).stream().mapToDouble(earlier -> earlier.area).sum();
    // Only the last bin is squeezed, so the many before it must not make the step large.
    double length = Math.min(from.length(), 2 * (bin.right - bin.left));
    double wall = Math.max(from.wall() - shrink * length, bin.left + excess / bin.width());
    double longest = 0;
    for (int shape = 0; shape < shapes.size(); shape++) {
      if (from.bodies().get(shape).bin() == last) {
        longest = Math.max(longest, shortest(shape, bin).width);
      }
    }
    // The wall stops at the longest shape once, before that shape has to leave the bin.
    double worthwhile = from.wall() - 1e-6 * bin.width();
    wall = bin.left + longest < worthwhile ? Math.max(wall, bin.left + longest) : wall;
    if (wall >= worthwhile) {
      return null;
    }
    BinLayout frame = new BinLayout(from.bodies(), from.bins(), wall);
    double cut = bin.left + random.nextDouble() * (from.wall() - bin.left);
    List<Body> bodies = new ArrayList<>(from.bodies());
    for (int shape = 0; shape < bodies.size(); shape++) {
      Body body = bodies.get(shape);
      if (body.bin() == last) {
        double x = body.x() - (body.x() + body.pose().width / 2 > cut ? from.wall() - wall : 0);
        NestPose pose = frame.holds(last, body.pose()) ? body.pose() : shortest(shape, bin);
        Body moved =
            frame.holds(last, pose)
                ? frame.inside(pose, last, x, body.y(), body.clearance())
                : evicted(frame, shape);
        if (moved == null) {
          return null;
        }
        bodies.set(shape, moved);
      }
    }
    return new BinLayout(bodies, from.bins(), wall);
  }

  /** The pose that takes the least length of a bin that holds the shape. */
  private NestPose shortest(int shape, Bin bin) {
    return IntStream.range(0, shapes.get(shape).turnCount())
        .mapToObj(shapes.get(shape)::pose)
        .filter(pose -> bin.holds(pose.width, pose.height))
        .min(Comparator.comparingDouble(pose -> pose.width))
        .orElseThrow();
  }

  /** The shape somewhere in an earlier bin; null if none is large enough. */
  private @Nullable Body evicted(BinLayout frame, int shape) {
    NestShape own = shapes.get(shape);
    int first = random.nextInt(frame.bins().size());
    for (int i = 0; i < frame.last() * own.turnCount(); i++) {
      int bin = (first + i / own.turnCount()) % frame.last();
      NestPose pose = own.pose(i % own.turnCount());
      if (frame.holds(bin, pose)) {
        Bin box = frame.bins().get(bin);
        double x = box.left + random.nextDouble() * (box.right - box.left);
        double y = box.bottom + random.nextDouble() * box.width();
        return frame.inside(pose, bin, x, y, frame.bodies().get(shape).clearance());
      }
    }
    return null;
  }

  /** Two unlike shapes of the larger half change places, which no move of one alone would do. */
  BinLayout swapped(BinLayout from) {
    List<Body> bodies = new ArrayList<>(from.bodies());
    int large = Math.min(shapes.size(), shapes.size() / 2 + 1);
    for (int attempt = 0; attempt < shapes.size(); attempt++) {
      int one = random.nextInt(large);
      int other = random.nextInt(large);
      Body first = bodies.get(one);
      Body second = bodies.get(other);
      if (Math.abs(shapes.get(one).area / shapes.get(other).area - 1) > 0.01
          && from.holds(second.bin(), first.pose())
          && from.holds(first.bin(), second.pose())) {
        bodies.set(one, centredOn(from, first, second));
        bodies.set(other, centredOn(from, second, first));
        break;
      }
    }
    return new BinLayout(bodies, from.bins(), from.wall());
  }

  private static Body centredOn(BinLayout frame, Body body, Body place) {
    double x = (place.x() + place.right() - body.pose().width) / 2;
    double y = (place.y() + place.top() - body.pose().height) / 2;
    return frame.inside(body.pose(), place.bin(), x, y, body.clearance());
  }
}
