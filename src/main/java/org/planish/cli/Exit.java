package org.planish.cli;

/** The exit codes. */
final class Exit {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int OUTSIDE_LIMITS = 3;

  private Exit() {}
}
