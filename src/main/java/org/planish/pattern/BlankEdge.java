package org.planish.pattern;

/**
 * An edge of a blank, as it is cut. Lengths are in mm.
 *
 * @param seam its index in the result; negative for a free edge
 * @param first whether it is that seam's first side
 * @param onTheLeft whether its piece lies on the left of the seam's line
 * @param length on the sew line
 * @param ease by how much it is longer than its mate, on purpose
 * @param eased the length of its mate over which that is worked in
 * @param holes how many stitch holes it has
 */
public record BlankEdge(
    int seam,
    boolean first,
    boolean onTheLeft,
    double allowance,
    double length,
    double ease,
    double eased,
    int holes) {
  static BlankEdge free(double allowance, double length) {
    return new BlankEdge(-1, false, false, allowance, length, 0, 0, 0);
  }
}
