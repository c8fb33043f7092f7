package org.planish.pipeline.stage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.planish.support.Cancellation;

/** The time that each stage of a run took, in the order in which they ended. */
public final class Timeline {
  /** One stage; its iterations are empty unless it iterates. */
  public record Entry(String name, double seconds, OptionalInt iterations) {}

  /** A stage, which may write files. */
  @FunctionalInterface
  public interface Writing {
    void run() throws IOException;
  }

  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private final Map<String, Integer> iterations = new LinkedHashMap<>();

  /** Does the work, and adds its time to the stage's. */
  public <T> T time(String stage, Supplier<T> work) {
    Cancellation.check();
    long start = System.nanoTime();
    T value = work.get();
    addSeconds(stage, (System.nanoTime() - start) / 1e9);
    return value;
  }

  /** Runs stages that need nothing of each other, and adds their times in the given order. */
  public void sideBySide(Map<String, Writing> stages) {
    List<Callable<Double>> tasks = new ArrayList<>();
    for (Writing stage : stages.values()) {
      tasks.add(
          () -> {
            long start = System.nanoTime();
            stage.run();
            return (System.nanoTime() - start) / 1e9;
          });
    }
    Iterator<Double> times = Cancellation.runAll(tasks).iterator();
    stages.keySet().forEach(stage -> addSeconds(stage, times.next()));
  }

  public synchronized void addSeconds(String stage, double more) {
    seconds.merge(stage, more, Double::sum);
  }

  public synchronized void addIterations(String stage, int more) {
    iterations.merge(stage, more, Integer::sum);
  }

  public synchronized List<Entry> entries() {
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
