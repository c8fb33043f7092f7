package org.planish.support;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Loops on all cores. Work is split by its size alone, never by the number of threads, so results
 * are the same on every machine. Each task begins with a {@link Cancellation#check}.
 */
public final class Parallel {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private Parallel() {}

  /** Work on the indices from {@code from} up to, but without, {@code to}. */
  @FunctionalInterface
  public interface Range {
    void run(int from, int to);
  }

  /** Runs the task once for each index below the count, in any order. */
  public static void forEach(int count, IntConsumer task) {
    IntConsumer checked =
        index -> {
          Cancellation.check();
          task.accept(index);
        };
    if (count == 1) {
      checked.accept(0);
    } else {
      IntStream.range(0, count).parallel().forEach(Cancellation.inThisJob(checked));
    }
  }

  /** Covers the indices below the count with ranges of at most {@code grain} indices. */
  public static void forRanges(int count, int grain, Range task) {
    int ranges = (int) (((long) count + grain - 1) / grain);
    forEach(ranges, i -> task.run(i * grain, (int) Math.min(count, (i + 1L) * grain)));
  }

  /** Hands tasks of uneven size to whichever core is free, in the order of their indices. */
  public static void forEachInTurn(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    forEach(
        Math.min(count, CORES),
        worker -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            Cancellation.check();
            task.accept(i);
          }
        });
  }

  /** The task's result for each index below the count, in order. */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEachInTurn(count, i -> results.set(i, task.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
