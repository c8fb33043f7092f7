package org.planish.seam.plan.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A sketch with its estimate.
 *
 * @param overlaps how many darts and slits would lie on themselves in the pattern
 */
record Trial(Proposal proposal, StrainEstimate.Plate plate, int overlaps) {
  static Trial of(Proposal proposal, StrainEstimate.Plate plate) {
    return new Trial(proposal, plate, SlitOpening.overlapping(proposal, plate));
  }

  Sketch sketch() {
    return proposal.sketch();
  }

  CutNetwork network() {
    return proposal.network();
  }

  Partition pieces() {
    return proposal.pieces();
  }

  /** The worst piece's load. */
  double load() {
    return DoubleStream.of(plate.loads()).max().orElse(0);
  }

  double energy() {
    return DoubleStream.of(plate.energies()).sum();
  }

  /** The energy of a vertex's piece, over its area. */
  double density(int vertex) {
    int piece = pieces().of()[vertex];
    return plate.energies()[piece] / pieces().areas()[piece];
  }

  /** The lengths in mm by which the pieces' loads beyond one count; a small piece counts too. */
  double[] overloads() {
    double[] overloads = new double[pieces().size()];
    Arrays.setAll(
        overloads,
        piece ->
            (Math.sqrt(pieces().areas()[piece]) + sketch().surface.size() / 8)
                * Math.log(Math.max(1, plate.loads()[piece])));
    return overloads;
  }

  boolean misses(int piece) {
    return plate.loads()[piece] > 1 || pieces().unopened()[piece] > 0;
  }
}
