package org.planish.support;

/** Hears how far a long task has come. May be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (task, done, total) -> {};

  /** Says that {@code done} of at most {@code total} steps of the task are done. */
  void report(String task, long done, long total);
}
