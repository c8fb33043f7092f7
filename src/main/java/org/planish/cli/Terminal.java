package org.planish.cli;

import java.io.PrintWriter;

/**
 * Where the program speaks.
 *
 * @param out for results
 * @param err for progress, warnings and errors
 * @param interactive whether a person is watching, so that a line can be redrawn
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  void result(String line) {
    out.println(printable(line));
  }

  void note(String line) {
    err.println(printable(line));
  }

  void warn(String warning) {
    note("Warning: " + warning);
  }

  /** Names from files must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }
}
