package org.planish.pipeline;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Stages that write files and need nothing of each other, each on a thread of its own. */
final class SideBySide {
  /** One such stage. */
  @FunctionalInterface
  interface Writer {
    void write() throws IOException;
  }

  private record Timed(String stage, FutureTask<Double> seconds) {}

  private final Timeline timeline;
  private final List<Timed> stages = new ArrayList<>();

  SideBySide(Timeline timeline) {
    this.timeline = timeline;
  }

  void add(String stage, Writer writer) {
    FutureTask<Double> seconds =
        new FutureTask<>(
            () -> {
              long start = System.nanoTime();
              writer.write();
              return (System.nanoTime() - start) / 1e9;
            });
    stages.add(new Timed(stage, seconds));
  }

  /** Returns, or throws the first stage's failure, only when none is still writing. */
  void run() throws IOException {
    stages.forEach(timed -> new Thread(timed.seconds(), timed.stage()).start());
    List<Throwable> failures = new ArrayList<>();
    List<Double> seconds = new ArrayList<>();
    boolean interrupted = false;
    while (seconds.size() + failures.size() < stages.size()) {
      try {
        seconds.add(stages.get(seconds.size() + failures.size()).seconds().get());
      } catch (ExecutionException e) {
        failures.add(e.getCause() == null ? e : e.getCause());
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    }
    if (!failures.isEmpty()) {
      rethrow(failures.get(0));
    }
    for (int i = 0; i < stages.size(); i++) {
      timeline.addSeconds(stages.get(i).stage(), seconds.get(i));
    }
  }

  private static void rethrow(Throwable failure) throws IOException {
    if (failure instanceof IOException io) {
      throw io;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    throw failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }
}
