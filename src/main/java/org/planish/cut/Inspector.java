package org.planish.cut;

import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.material.StrainLimits;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.PieceMeasures;
import org.planish.piece.measure.Strains;

/** Holds finished pieces against the limits. */
final class Inspector {
  /** Another sample of the scan gives a slightly different percentile. */
  private static final double SAMPLING_MARGIN = 1.015;

  /** Less overlap than this share of the area is rounding. */
  private static final double LEAST_OVERLAP = 1e-6;

  /** An open seam counts as missing the tolerance by this factor. */
  private static final double GAPING = 1.1;

  /** The shares of its limits that a piece takes: it passes when none is more than one. */
  record Finding(double strain, double deviation, double size, boolean overlaps) {
    boolean passes() {
      return trouble() == ScanRegion.Trouble.NONE;
    }

    ScanRegion.Trouble trouble() {
      if (overlaps || size > 1) {
        return overlaps ? ScanRegion.Trouble.OVERLAP : ScanRegion.Trouble.OVERSIZE;
      }
      return Math.max(strain, deviation) > 1 ? ScanRegion.Trouble.STRAIN : ScanRegion.Trouble.NONE;
    }

    /** The same for a piece that could keep its strain only by pulling a seam open. */
    Finding gaping() {
      return new Finding(strain, Math.max(GAPING, deviation), size, overlaps);
    }

    /** The same when the scan as a whole is within tolerance, which is all that is asked. */
    Finding closeEnough() {
      return new Finding(strain, Math.min(1, deviation), size, overlaps);
    }
  }

  private Inspector() {}

  /** A finding for each piece of a whole result. */
  static List<Finding> inspect(Mesh scan, List<Piece> pieces, CutOptions options) {
    Measures measures = Measures.of(scan, Result.of(pieces));
    boolean close = SAMPLING_MARGIN * measures.deviation().p99() <= options.tolerance();
    return IntStream.range(0, pieces.size())
        .mapToObj(k -> finding(pieces.get(k), measures.pieces().get(k), options))
        .map(finding -> close ? finding.closeEnough() : finding)
        .toList();
  }

  static double strainUse(Piece piece, CutOptions options) {
    return strainUse(Strains.of(piece), options);
  }

  private static double strainUse(Strains strains, CutOptions options) {
    StrainLimits limits = options.strain();
    double principal =
        Math.max(
            share(strains.stretch().max(), limits.stretch()),
            share(strains.compression().max(), limits.compression()));
    double grain =
        Math.max(
            share(strains.alongGrain().max(), limits.alongGrain()),
            share(strains.acrossGrain().max(), limits.acrossGrain()));
    return Math.max(principal, grain);
  }

  private static Finding finding(Piece piece, PieceMeasures measures, CutOptions options) {
    return new Finding(
        strainUse(measures.strain(), options),
        SAMPLING_MARGIN * share(measures.deviation().p99(), options.tolerance()),
        options.largestBlank().excess(piece.mesh().flat()),
        measures.flipped() > 0 || measures.overlapArea() > LEAST_OVERLAP * measures.flatArea());
  }

  private static double share(double value, double limit) {
    return value / Math.max(limit, 1e-6);
  }
}
