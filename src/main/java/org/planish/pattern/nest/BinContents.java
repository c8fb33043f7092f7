package org.planish.pattern.nest;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The bodies in one bin, and which of them are near a box. Shapes have their own numbers, and the
 * bin's obstacles the numbers after them. For each of a row of lines across x and y, a set of bits
 * says which bodies start after it and which end after it.
 */
final class BinContents {
  private static final int LINES = 64;

  final Bin bin;
  private final @Nullable Body[] bodies;
  private final int words;
  private final long[] sets;
  private final long[] present;
  private final int[] edges;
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
    bodies = new Body[shapes + bin.obstacles().size()];
    found = new int[bodies.length];
    words = (bodies.length + Long.SIZE - 1) / Long.SIZE;
    sets = new long[4 * LINES * words];
    present = new long[words];
    edges = new int[4 * bodies.length];
    scaleX = LINES / Math.max(bin.slack(), Math.min(end, bin.right) - bin.left);
    scaleY = LINES / bin.width();
    for (int i = 0; i < bin.obstacles().size(); i++) {
      put(shapes + i, bin.obstacles().get(i));
    }
  }

  Body body(int number) {
    return Objects.requireNonNull(bodies[number]);
  }

  /** Adds a body, or moves it; if it was lifted, it is down again. */
  void put(int number, Body body) {
    bodies[number] = body;
    restore(number);
    shift(number, 0, column(body.x() - body.clearance()));
    shift(number, 1, column(body.right() + body.clearance()) + 1);
    shift(number, 2, row(body.y() - body.clearance()));
    shift(number, 3, row(body.top() + body.clearance()) + 1);
  }

  /** Leaves a body out of {@link #near} until it is put down again. */
  void lift(int number) {
    present[number / Long.SIZE] &= ~(1L << (number % Long.SIZE));
  }

  /** Puts a lifted body down where it was. */
  void restore(int number) {
    present[number / Long.SIZE] |= 1L << (number % Long.SIZE);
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
          present[word]
              & ~sets[startBeforeRight + word]
              & sets[endAfterLeft + word]
              & ~sets[startBelowTop + word]
              & sets[endAboveBottom + word];
      for (; bits != 0; bits &= bits - 1) {
        found[count++] = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  /** Moves the line at which a body's bit changes, in one of the four rows of sets. */
  private void shift(int number, int side, int line) {
    int before = edges[4 * number + side];
    edges[4 * number + side] = line;
    for (int k = Math.min(before, line); k < Math.max(before, line); k++) {
      sets[(side * LINES + k) * words + number / Long.SIZE] ^= 1L << (number % Long.SIZE);
    }
  }

  private int column(double x) {
    return Math.max(0, Math.min(LINES - 1, (int) ((x - bin.left) * scaleX)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(LINES - 1, (int) ((y - bin.bottom) * scaleY)));
  }
}
