package org.planish.scan.read;

import java.io.IOException;

/** The numbers of a file's body, one after another, whether it is text or binary. */
interface Values {
  /** Whether anything is left. */
  boolean hasNext() throws IOException;

  /** The next number; throws {@link java.io.EOFException} when there is none. */
  double next(NumberType type) throws IOException;

  /** Whether the numbers so far fill whole lines. Always so in a binary file. */
  boolean atLineEnd();

  /** The file, and the line or byte of the latest number. */
  String place();
}
