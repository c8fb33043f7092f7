package org.planish.pipeline;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.Locale;
import org.planish.support.InputException;

/** Why a job ended without a result, in words for the user. */
public record Failure(Kind kind, String message) {
  /** Whose matter it is. */
  public enum Kind {
    /** A file or an option is at fault. */
    INPUT,
    /** The machine is: memory, disk or permissions. */
    MACHINE,
    /** Planish is. */
    DEFECT
  }

  /** Looks through the wrappers that threads and streams put round the real cause. */
  public static Failure of(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException input) {
        return new Failure(
            Kind.INPUT, input.place() + ": " + input.problem() + ". " + input.remedy());
      }
      if (cause instanceof OutOfMemoryError) {
        return new Failure(Kind.MACHINE, outOfMemory());
      }
      if (cause instanceof IOException io) {
        return new Failure(Kind.MACHINE, unwritten(io));
      }
    }
    return new Failure(
        Kind.DEFECT,
        "Planish itself failed ("
            + thrown
            + "). Please report this, with the scan and the options.");
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory: this job needs more than the "
        + megabytes
        + " MB that Java may use. Allow more, such as PLANISH_JAVA_OPTS=-Xmx"
        + (megabytes / 512 + 1)
        + "g, or use a smaller scan, net or number of panels. Earlier results are untouched.";
  }

  private static String unwritten(IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof AccessDeniedException) {
      return reason
          + ": it may not be written. Check its permissions, and close any program that has it open.";
    }
    if (reason
        .toLowerCase(Locale.ROOT)
        .matches("(?s).*(no space|not enough space|quota|disk full).*")) {
      return "the disk is full ("
          + reason
          + "). Free some space, or give a folder on another disk with --out. Earlier results are untouched.";
    }
    return "the files could not be written ("
        + reason
        + "). Check the disk and the folder given with --out.";
  }
}
