package org.planish.pattern;

import java.util.Optional;
import java.util.Set;
import org.planish.geometry.Vec3;
import org.planish.piece.LineFinish.Ends;

/** What a pattern gets for sewing, where its lines do not say otherwise. Lengths are in mm. */
public record Finishing(
    Joining joining,
    Ends seamEnds,
    Ends hemEnds,
    Set<Notches> notches,
    Stitching stitching,
    Mirroring mirroring) {
  /** Mitred corners and a few notches, as for parts that are welded or glued. */
  public static final Finishing PLAIN =
      new Finishing(
          Joining.NONE,
          Ends.MITRE,
          Ends.MITRE,
          Set.of(Notches.SPACED),
          new Stitching(0, 1, 3),
          new Mirroring(0, 0, Optional.empty(), false, false));

  /** Where seams get notches, besides those that the user draws. */
  public enum Notches {
    SPACED,
    JUNCTIONS,
    CENTRES
  }

  /**
   * Holes for hand sewing.
   *
   * @param pitch zero for none
   * @param margin the least distance of a hole's middle from the cut edge
   */
  public record Stitching(double pitch, double diameter, double margin) {}

  /**
   * How symmetry is found and drawn.
   *
   * @param within how far a formed piece may lie from its mirror image; zero to look for none
   * @param tolerance the most that a blank may change by being drawn as an image
   * @param normal of the plane, if that is known
   * @param pairsOnce whether one drawing stands for both pieces of a pair
   * @param halves whether every symmetric piece is drawn as a half
   */
  public record Mirroring(
      double within, double tolerance, Optional<Vec3> normal, boolean pairsOnce, boolean halves) {}

  public Finishing {
    notches = Set.copyOf(notches);
  }
}
