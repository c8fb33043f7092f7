package org.planish.support;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/**
 * A job is cancelled by interrupting the thread that started it. Threads that work for that one see
 * the interrupt through this class.
 */
public final class Cancellation {
  private static final ThreadLocal<Thread> STARTER = ThreadLocal.withInitial(Thread::currentThread);

  private Cancellation() {}

  public static boolean requested() {
    return STARTER.get().isInterrupted();
  }

  /** Throws {@link CancellationException} if the job is cancelled. Cheap enough for any loop. */
  public static void check() {
    if (requested()) {
      throw new CancellationException("the job was cancelled");
    }
  }

  /** The task as a part of the calling thread's job, on whichever thread it then runs. */
  static IntConsumer inThisJob(IntConsumer task) {
    Thread starter = STARTER.get();
    return index -> {
      Thread before = STARTER.get();
      STARTER.set(starter);
      try {
        check();
        task.accept(index);
      } finally {
        STARTER.set(before);
      }
    };
  }
}
