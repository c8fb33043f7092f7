package org.planish.support;

/** The units that a scan or a length may be given in. Inside Planish every length is in mm. */
public enum LengthUnit {
  MM("mm", 1),
  CM("cm", 10),
  M("m", 1000),
  IN("in", 25.4);

  private final String symbol;
  private final double millimetres;

  LengthUnit(String symbol, double millimetres) {
    this.symbol = symbol;
    this.millimetres = millimetres;
  }

  public String symbol() {
    return symbol;
  }

  /** How many millimetres one of this unit is. */
  public double millimetres() {
    return millimetres;
  }
}
