package org.planish.pattern.nest;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The bodies in one bin, and which of them are near a box. Shapes have their own numbers, and the
 * bin's obstacles the numbers after them. For each of a row of lines across x and y, a set of bits
 * says which bodies start before it and which end after it.
 */
final class BinContents {
  private static final int LINES = 64;

  final Bin bin;
  private final @Nullable Body[] bodies;
  private final int words;
  private final long[] sets;
  private final double scaleX;
  private final double scaleY;

  /** What the last {@link #near} found. */
  final int[] found;

  /**
   * An empty bin.
   *
   * @param end about how far along x bodies will lie
   */
  BinContents(Bin bin, int shapes, double end) {
    this.bin = bin;
    bodies = new Body[shapes + bin.obstacles.size()];
    found = new int[bodies.length];
    words = (bodies.length + Long.SIZE - 1) / Long.SIZE;
    sets = new long[4 * LINES * words];
    scaleX = LINES / Math.max(bin.slack(), Math.min(end, bin.right) - bin.left);
    scaleY = LINES / bin.width();
    for (int i = 0; i < bin.obstacles.size(); i++) {
      put(shapes + i, bin.obstacles.get(i));
    }
  }

  Body body(int number) {
    return Objects.requireNonNull(bodies[number]);
  }

  void put(int number, Body body) {
    bodies[number] = body;
    flip(number, body);
  }

  void remove(int number) {
    flip(number, body(number));
  }

  /** Lists in {@link #found} the bodies that a pose might touch, and returns their count. */
  int near(NestPose pose, double x, double y) {
    int startBeforeRight = column(x + pose.width) * words;
    int endAfterLeft = (LINES + column(x)) * words;
    int startBelowTop = (2 * LINES + row(y + pose.height)) * words;
    int endAboveBottom = (3 * LINES + row(y)) * words;
    int count = 0;
    for (int word = 0; word < words; word++) {
      long bits =
          sets[startBeforeRight + word]
              & sets[endAfterLeft + word]
              & sets[startBelowTop + word]
              & sets[endAboveBottom + word];
      for (; bits != 0; bits &= bits - 1) {
        found[count++] = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  private void flip(int number, Body body) {
    flip(number, column(body.x() - body.clearance()), LINES - 1);
    flip(number, LINES, LINES + column(body.right() + body.clearance()));
    flip(number, 2 * LINES + row(body.y() - body.clearance()), 3 * LINES - 1);
    flip(number, 3 * LINES, 3 * LINES + row(body.top() + body.clearance()));
  }

  private void flip(int number, int firstSet, int lastSet) {
    for (int set = firstSet; set <= lastSet; set++) {
      sets[set * words + number / Long.SIZE] ^= 1L << (number % Long.SIZE);
    }
  }

  private int column(double x) {
    return Math.max(0, Math.min(LINES - 1, (int) ((x - bin.left) * scaleX)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(LINES - 1, (int) ((y - bin.bottom) * scaleY)));
  }
}
