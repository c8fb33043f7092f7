package org.planish.export.drawing;

/** What the PDF is printed on. */
public enum Paper {
  /** A plotter's roll: one page for each sheet of stock, as large as it has to be. */
  FULL(0, 0),
  A4(210, 297),
  A3(297, 420),
  LETTER(215.9, 279.4);

  private final double shortSide;
  private final double longSide;

  Paper(double shortSide, double longSide) {
    this.shortSide = shortSide;
    this.longSide = longSide;
  }

  double shortSide() {
    return shortSide;
  }

  double longSide() {
    return longSide;
  }
}
