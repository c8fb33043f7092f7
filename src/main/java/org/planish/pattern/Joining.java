package org.planish.pattern;

/** How pieces are put together, which decides the words of their sheet. */
public enum Joining {
  /** They get no sheet, quantities or pairs: one uncut sheet, panels and bent parts. */
  NONE,
  SEWN,
  /** They only bend, and are welded, glued or riveted. */
  RIGID
}
