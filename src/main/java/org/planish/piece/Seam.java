package org.planish.piece;

/**
 * Two stretches of border that are joined. Both sides have equally many points and run the same way
 * in space, so that point k of one meets point k of the other.
 *
 * @param number what is marked on both sides, from 1
 */
public record Seam(int number, Kind kind, Side first, Side second) {
  /** How the edges came about. */
  public enum Kind {
    /** A slit in one piece; both sides start at its tip. */
    DART,
    /** A cut between two pieces, or the one that opens a tube. */
    SEAM
  }

  /**
   * One edge of a seam.
   *
   * @param piece the index of its piece in the result
   * @param parameters u and v of each of its points, on that piece's trim
   */
  public record Side(int piece, double[] parameters) {}
}
