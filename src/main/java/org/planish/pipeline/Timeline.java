package org.planish.pipeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** The time that each stage of a run took, in the order in which they ended. */
final class Timeline {
  /** One stage; its iterations are empty unless it iterates. */
  record Entry(String name, double seconds, OptionalInt iterations) {}

  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private final Map<String, Integer> iterations = new LinkedHashMap<>();

  /** Does the work, and adds its time to the stage's. */
  <T> T time(String stage, Supplier<T> work) {
    long start = System.nanoTime();
    T value = work.get();
    addSeconds(stage, (System.nanoTime() - start) / 1e9);
    return value;
  }

  synchronized void addSeconds(String stage, double more) {
    seconds.merge(stage, more, Double::sum);
  }

  synchronized void addIterations(String stage, int more) {
    iterations.merge(stage, more, Integer::sum);
  }

  synchronized List<Entry> entries() {
    return seconds.entrySet().stream()
        .map(
            stage -> {
              Integer count = iterations.get(stage.getKey());
              return new Entry(
                  stage.getKey(),
                  stage.getValue(),
                  count == null ? OptionalInt.empty() : OptionalInt.of(count));
            })
        .toList();
  }
}
