package org.planish.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Lets an interrupt of the thread that started a job stop all the threads that work on it. */
public final class Cancellation {
  /** A flag of the job's own, since a thread that waits for others hides its interrupt. */
  private static final ThreadLocal<@Nullable AtomicBoolean> CANCELLED = new ThreadLocal<>();

  private Cancellation() {}

  public static boolean requested() {
    AtomicBoolean cancelled = CANCELLED.get();
    return cancelled != null && cancelled.get();
  }

  /** Throws {@link CancellationException} if the job is cancelled. Cheap enough for any loop. */
  public static void check() {
    if (requested()) {
      throw new CancellationException("the job was cancelled");
    }
  }

  /** Runs a job that an interrupt of the calling thread cancels. That thread stays interrupted. */
  public static <T> T run(Callable<T> job) {
    return runAll(List.of(job)).get(0);
  }

  /** The same for tasks side by side. The first failure is thrown only when all have ended. */
  public static <T> List<T> runAll(List<Callable<T>> tasks) {
    AtomicBoolean cancelled = Objects.requireNonNullElseGet(CANCELLED.get(), AtomicBoolean::new);
    cancelled.compareAndSet(false, Thread.currentThread().isInterrupted());
    List<FutureTask<T>> running = tasks.stream().map(FutureTask::new).toList();
    running.forEach(task -> new Thread(() -> under(cancelled, task), "planish").start());
    List<T> results = new ArrayList<>();
    List<Throwable> failures = new ArrayList<>();
    boolean interrupted = false;
    while (results.size() + failures.size() < running.size()) {
      try {
        results.add(running.get(results.size() + failures.size()).get());
      } catch (ExecutionException e) {
        failures.add(Objects.requireNonNullElse(e.getCause(), e));
      } catch (InterruptedException e) {
        interrupted = true;
        cancelled.set(true);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failures.isEmpty()) {
      return results;
    } else if (failures.get(0) instanceof Error error) {
      throw error;
    } else if (failures.get(0) instanceof IOException io) {
      throw new UncheckedIOException(io);
    }
    throw failures.get(0) instanceof RuntimeException e
        ? e
        : new IllegalStateException(failures.get(0));
  }

  /** The task as a part of the calling thread's job, on whichever thread it then runs. */
  static IntConsumer inThisJob(IntConsumer task) {
    AtomicBoolean cancelled = CANCELLED.get();
    return index -> under(cancelled, () -> task.accept(index));
  }

  private static void under(@Nullable AtomicBoolean cancelled, Runnable task) {
    AtomicBoolean before = CANCELLED.get();
    CANCELLED.set(cancelled);
    try {
      task.run();
    } finally {
      CANCELLED.set(before);
    }
  }
}
