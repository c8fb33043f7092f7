package org.planish.scan.read;

import org.planish.support.InputException;

/** The refusals that all formats share. */
public final class Damage {
  private Damage() {}

  public static InputException at(String place, String problem) {
    return new InputException(place, problem, "The file is damaged: export the scan again.");
  }

  public static InputException cutShort(String place, String where) {
    return new InputException(
        place, "the file ends " + where, "It was cut short: copy or export it again.");
  }

  /** A file's text, short and safe to print. */
  public static String quoted(String text) {
    return TextCursor.quoted(text);
  }
}
