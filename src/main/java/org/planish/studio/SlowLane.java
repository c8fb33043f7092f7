package org.planish.studio;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Does long work, one piece after another. A caller that is interrupted cancels its piece, but does
 * not wait for that to end: the next rough answer can start at once.
 */
final class SlowLane implements AutoCloseable {
  private final ExecutorService thread = Executors.newSingleThreadExecutor();

  <T> T run(Supplier<T> work) {
    Future<T> result = thread.submit(work::get);
    try {
      return result.get();
    } catch (InterruptedException e) {
      result.cancel(true);
      throw new CancellationException("a later edit has come");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  /** Waits for a cancelled run to clear its unfinished files away. */
  @Override
  public void close() {
    thread.shutdownNow();
    try {
      thread.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
