package org.planish.pattern;

import org.jspecify.annotations.Nullable;

/**
 * How pieces become blanks and are laid out. Lengths are in mm.
 *
 * @param bendStep the angle of one bend in radians, about; 0 for no bend lines
 * @param mirror whether the pattern is seen from the back
 * @param labels whether names and numbers are written on the blanks
 * @param noise the scan's, as a standard deviation; a bend that it could explain is not drawn
 */
public record PatternOptions(
    Edges edges,
    Layout layout,
    double bendStep,
    boolean mirror,
    boolean labels,
    double noise,
    Finishing finishing) {
  /** The angle of one stroke of a press brake, unless another is asked for. */
  public static final double USUAL_BEND_STEP = Math.toRadians(5);

  /** Bare labelled outlines, in rows. */
  public static final PatternOptions DEFAULT =
      new PatternOptions(Edges.BARE, Layout.ROWS, 0, false, true, 0, Finishing.PLAIN);

  /**
   * What is added to the finished edge.
   *
   * @param seamAllowance on edges that are joined to another
   * @param hemAllowance on all other edges, those of holes too
   * @param kerf the width that the cutter takes away; the cut line moves out by half of it
   */
  public record Edges(double seamAllowance, double hemAllowance, double kerf) {
    public static final Edges BARE = new Edges(0, 0, 0);

    /** The most by which a blank reaches beyond a straight finished edge. */
    public double widest() {
      return Math.max(seamAllowance, hemAllowance) + kerf / 2;
    }
  }

  /**
   * Where the blanks go.
   *
   * @param stock null to set them in rows, in order and unturned
   * @param spacing the least distance between two blanks
   * @param margin the least distance from the edge of the stock
   */
  public record Layout(@Nullable Stock stock, double spacing, double margin, Grain grain) {
    public static final Layout ROWS = new Layout(null, 5, 0, Grain.NONE);
  }

  public PatternOptions with(Edges newEdges) {
    return new PatternOptions(newEdges, layout, bendStep, mirror, labels, noise, finishing);
  }

  public PatternOptions with(Layout newLayout) {
    return new PatternOptions(edges, newLayout, bendStep, mirror, labels, noise, finishing);
  }

  public PatternOptions withBendStep(double radians) {
    return new PatternOptions(edges, layout, radians, mirror, labels, noise, finishing);
  }

  public PatternOptions withNoise(double millimetres) {
    return new PatternOptions(edges, layout, bendStep, mirror, labels, millimetres, finishing);
  }

  public PatternOptions fromTheBack() {
    return new PatternOptions(edges, layout, bendStep, true, labels, noise, finishing);
  }
}
