package org.planish.pattern.nest;

import java.util.Arrays;

/** Stretches of one upright line, sorted and apart from each other. */
final class Spans {
  private double[] ends = new double[4];
  private int size;

  int count() {
    return size / 2;
  }

  double low(int span) {
    return ends[2 * span];
  }

  double high(int span) {
    return ends[2 * span + 1];
  }

  /** Adds a stretch, merging those that it touches. */
  void add(double low, double high) {
    int first = firstAbove(Math.nextDown(low));
    int after = first;
    while (after < count() && low(after) <= high) {
      after++;
    }
    double from = after > first ? Math.min(low, low(first)) : low;
    double to = after > first ? Math.max(high, high(after - 1)) : high;
    if (size + 2 > ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    System.arraycopy(ends, 2 * after, ends, 2 * first + 2, size - 2 * after);
    size += 2 * (1 - (after - first));
    ends[2 * first] = from;
    ends[2 * first + 1] = to;
  }

  Spans union(Spans other) {
    Spans both = new Spans();
    both.ends = ends.clone();
    both.size = size;
    for (int span = 0; span < other.count(); span++) {
      both.add(other.low(span), other.high(span));
    }
    return both;
  }

  /** The first span that reaches above the level; the count if none does. */
  int firstAbove(double level) {
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (high(middle) > level) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  double longest() {
    double longest = 0;
    for (int span = 0; span < count(); span++) {
      longest = Math.max(longest, high(span) - low(span));
    }
    return longest;
  }

  /** The longest stretch from zero to the top that no span covers. */
  double longestGap(double top) {
    double longest = 0;
    double from = 0;
    for (int span = 0; span < count(); span++) {
      longest = Math.max(longest, Math.min(top, low(span)) - from);
      from = high(span);
    }
    return Math.max(longest, top - from);
  }
}
