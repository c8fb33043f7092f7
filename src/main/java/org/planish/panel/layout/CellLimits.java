package org.planish.panel.layout;

import org.planish.piece.PanelSize;

/**
 * What limits the size of cells, in the reference's unit. A limit that is not given is infinite.
 *
 * @param size the largest cell
 * @param flat whether no panel may bend
 * @param finest no bend asks for narrower cells
 */
public record CellLimits(
    PanelSize size, double tolerance, double gap, double kink, boolean flat, double finest) {
  /**
   * A chord leaves an arc by an eighth of its squared length times the curvature, and a panel can
   * lie halfway. Some of the tolerance is kept back for closing the joints.
   */
  private static final double CHORD = 12;

  /** The most radians that one panel turns through. */
  private static final double TURN = 1;

  /** Without a limit, a gap of this share of the width counts as closed. */
  private static final double USUAL_GAP = 0.004;

  /** Panels that bend can twist too, and so take this many times the twist of flat ones. */
  private static final double PLIANCY = 60;

  /** How many cells a unit of length needs, by the curvatures along it and across it. */
  double density(double along, double across) {
    double bend = Math.abs(along);
    // A bent panel follows the greater curvature, and a flat one shares the tolerance with it.
    double left =
        flat
            ? 2.6 * bend
            : Math.min(bend, Math.pow(bend, 3) / (across * across + Double.MIN_NORMAL));
    return Math.min(
        1 / finest,
        Math.max(
            bend / TURN,
            Math.max(Math.sqrt(left / (CHORD * tolerance)), (flat ? bend : left) / kink)));
  }

  /** How far the diagonals of a cell with this side may pass each other. */
  double warp(double side) {
    return Math.min(gap, 2 * USUAL_GAP * side) * (flat ? 1 : PLIANCY);
  }
}
