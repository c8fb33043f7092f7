package org.planish.panel.layout;

import org.planish.support.InputException;

/** How a surface is to be divided into four-sided cells. */
public sealed interface Layout permits GridLayout, QuadLayout {
  /** How many cells there are before any are trimmed away. */
  int cellCount();

  /**
   * Lays the cells on the reference, without those that lie wholly outside it.
   *
   * @throws InputException if this layout does not suit the reference
   */
  Network layOn(Reference reference);
}
