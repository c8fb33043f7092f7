package org.planish.pattern;

/**
 * What is done along a line. Each has a layer and a colour of its own, because some cutters go by
 * one and some by the other. Up is towards the viewer of the pattern: a valley.
 */
public enum Operation {
  CUT("Cut", 1, 0xFF0000),
  NOTCH("Notch, cut into the allowance", 6, 0xFF00FF),
  SEW("Sew line, the finished edge", 5, 0x0000FF),
  MARK("Mark, not cut", 190, 0x7F00FF),
  FOLD_UP("Fold up (valley)", 150, 0x007FFF),
  FOLD_DOWN("Fold down (mountain)", 34, 0x994C00),
  BEND_UP("Bend up", 94, 0x009900),
  BEND_DOWN("Bend down", 30, 0xFF7F00),
  GRAIN("Grain", 8, 0x808080),
  ROLL("Rolling direction", 134, 0x009999),
  DRILL("Drill hole", 14, 0x990000),
  STITCH("Stitch hole", 214, 0x990099),
  MIRROR("Middle: lay a half on the fold", 54, 0x999900),
  LABEL("Label", 7, 0x000000),
  SHEET("Edge of the stock, not cut", 9, 0xC0C0C0);

  private final String description;
  private final int colourIndex;
  private final int rgb;

  Operation(String description, int colourIndex, int rgb) {
    this.description = description;
    this.colourIndex = colourIndex;
    this.rgb = rgb;
  }

  /** The name of the layer. */
  public String layer() {
    return name();
  }

  /** Words for a legend. */
  public String description() {
    return description;
  }

  /** The AutoCAD colour index. */
  public int colourIndex() {
    return colourIndex;
  }

  /** The same colour as 0xRRGGBB. */
  public int rgb() {
    return rgb;
  }

  /** Dash and gap lengths in mm for paper, where colour may be lost; none for a solid line. */
  public double[] dashes() {
    return switch (this) {
      case SEW -> new double[] {3, 1.5};
      case MIRROR -> new double[] {12, 2, 1, 2};
      case FOLD_UP, BEND_UP -> new double[] {6, 2};
      case FOLD_DOWN, BEND_DOWN -> new double[] {6, 1.5, 0.5, 1.5};
      default -> new double[0];
    };
  }
}
