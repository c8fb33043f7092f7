package org.planish.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.support.LengthUnit;
import org.planish.support.Words;

/** Doubts about a scan's unit and precision, judged by its size. */
final class SizeWarnings {
  private static final double SMALL_MM = 10;
  private static final double SMALL_IF_ASSUMED_MM = 100;
  private static final double LARGE_MM = 500_000;

  private SizeWarnings() {}

  static List<String> of(double diagonal, ScanOptions.Size size) {
    List<String> warnings = new ArrayList<>();
    LengthUnit unit = size.unitOrAssumed();
    boolean small = diagonal < (size.unit() == null ? SMALL_IF_ASSUMED_MM : SMALL_MM);
    if (size.knownLength() == null && (small || diagonal > LARGE_MM)) {
      StringBuilder others = new StringBuilder();
      for (LengthUnit other : LengthUnit.values()) {
        if (other != unit && other.millimetres() > unit.millimetres() == small) {
          others.append(others.isEmpty() ? " It would be " : ", ");
          others.append(Words.length(diagonal * other.millimetres() / unit.millimetres()));
          others.append(" with --units ").append(other.symbol());
        }
      }
      warnings.add(
          "Read in "
              + unit.symbol()
              + ", the scan is "
              + Words.length(diagonal)
              + " across, which makes that unit unlikely."
              + (others.isEmpty() ? " Check --units and --scale" : others)
              + ".");
    }
    return warnings;
  }

  /** The unit that gives a usual size to a scan that is this far across when read in mm. */
  static Inspection.Suggestion suggestUnit(double diagonal) {
    LengthUnit unit = LengthUnit.MM;
    if (diagonal < SMALL_IF_ASSUMED_MM) {
      unit = diagonal < SMALL_MM ? LengthUnit.M : LengthUnit.CM;
    }
    return new Inspection.Suggestion(
        "--units " + unit.symbol(),
        "if it is "
            + Words.length(diagonal * unit.millimetres())
            + " across; the file does not say");
  }

  /**
   * A warning when the file's numbers are single precision and so far from the origin that their
   * steps are coarse. They are in the file's own unit.
   */
  static Optional<String> coarseSteps(double[] points, double diagonal) {
    double step = 0;
    for (int i = 0; i < Math.min(points.length, 300); i++) {
      if (points[i] != (float) points[i]) {
        return Optional.empty();
      }
      step = Math.max(step, Math.ulp((float) points[i]));
    }
    return points.length >= 300 && step > 5e-4 * diagonal
        ? Optional.of(
            "The file holds single-precision numbers far from the origin, in steps of "
                + Words.percent(step / diagonal)
                + " of the scan's size. Export it nearer the origin, or as text or doubles.")
        : Optional.empty();
  }
}
