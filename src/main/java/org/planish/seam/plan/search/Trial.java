package org.planish.seam.plan.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A sketch with its estimate. */
record Trial(Draft draft, StrainEstimate.Plate plate) {
  Sketch sketch() {
    return draft.sketch();
  }

  CutNetwork network() {
    return draft.network();
  }

  Partition pieces() {
    return draft.pieces();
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

  /** How many darts and slits would lie on themselves in the pattern. */
  int overlaps() {
    return Slits.overlapping(this);
  }

  boolean misses(int piece) {
    return plate.loads()[piece] > 1 || pieces().unopened()[piece] > 0;
  }
}
