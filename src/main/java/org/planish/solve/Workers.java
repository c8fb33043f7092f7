package org.planish.solve;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.planish.support.Parallel;

/** Hands tasks of uneven size to whichever core is free, in the order of their indices. */
final class Workers {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private Workers() {}

  static void share(int tasks, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Parallel.forEach(
        Math.min(tasks, CORES),
        worker -> {
          for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
            task.accept(i);
          }
        });
  }
}
