package org.planish.cli;

import java.util.function.Function;
import java.util.function.LongSupplier;
import org.planish.support.Progress;

/**
 * Progress on standard error: a bar that is redrawn for a person, and a line now and then for a
 * log. Nothing is shown of a run that is over at once.
 */
final class ProgressDisplay implements Progress {
  private static final long FIRST_MILLIS = 300;
  private static final long REDRAW_MILLIS = 100;
  private static final long LOG_MILLIS = 5000;
  private static final long NEW_TASK_MILLIS = 500;
  private static final int BAR = 24;
  private static final int LINE = 78;

  private final Terminal terminal;
  private final LongSupplier millis;
  private long lastShown;
  private String shownTask = "";

  ProgressDisplay(Terminal terminal, LongSupplier millis) {
    this.terminal = terminal;
    this.millis = millis;
    this.lastShown = millis.getAsLong();
  }

  /** Shows the work's progress, and leaves the line clear however it ends. */
  static <T> T during(Terminal terminal, Function<Progress, T> work) {
    ProgressDisplay display = new ProgressDisplay(terminal, () -> System.nanoTime() / 1_000_000);
    try {
      return work.apply(display);
    } finally {
      clear(terminal);
    }
  }

  @Override
  public synchronized void report(String task, long done, long total) {
    long now = millis.getAsLong();
    if (now - lastShown < pause(task)) {
      return;
    }
    lastShown = now;
    shownTask = task;
    double share = total > 0 ? Math.min(1, Math.max(0, (double) done / total)) : 0;
    if (terminal.interactive()) {
      int filled = (int) (BAR * share);
      redraw(terminal, "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + task);
    } else {
      terminal.note(task + ": " + Math.round(100 * share) + "%");
    }
  }

  private long pause(String task) {
    if (shownTask.isEmpty()) {
      return FIRST_MILLIS;
    }
    if (terminal.interactive()) {
      return REDRAW_MILLIS;
    }
    return task.equals(shownTask) ? LOG_MILLIS : NEW_TASK_MILLIS;
  }

  /** Wipes the bar, so that a line can be printed. */
  static void clear(Terminal terminal) {
    if (terminal.interactive()) {
      redraw(terminal, "");
    }
  }

  private static void redraw(Terminal terminal, String line) {
    String padded = line.replaceAll("\\p{Cc}", "?") + " ".repeat(LINE);
    terminal.err().print(padded.substring(0, LINE) + "\r");
    terminal.err().flush();
  }
}
