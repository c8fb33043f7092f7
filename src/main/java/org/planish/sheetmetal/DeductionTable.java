package org.planish.sheetmetal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.planish.support.InputException;
import org.planish.support.Words;

/**
 * A shop's bend deductions. Each row is turned into the K-factor that gives it, since that changes
 * slowly: it is interpolated by angle and then by radius, and held beyond the last row.
 *
 * @param place the table's file, for errors
 */
public record DeductionTable(String place, List<Deduction> rows) {
  /** A row serves sheets whose thickness differs from its own by no more than this share. */
  private static final double SAME_GAUGE = 0.06;

  /**
   * What the blank is shorter than the two outside lengths together, in mm. Up to a right angle
   * they run to the corner of the outer faces, and beyond it to the tangents of the bend, as in DIN
   * 6935.
   *
   * @param angle the turn in radians
   */
  public record Deduction(double thickness, double radius, double angle, double deduction) {
    public double kFactor() {
      double setback = (radius + thickness) * Math.tan(Math.min(angle, Math.PI / 2) / 2);
      return ((2 * setback - deduction) / angle - radius) / thickness;
    }
  }

  public DeductionTable {
    rows = List.copyOf(rows);
  }

  double kFactor(double thickness, double radius, double angle) {
    double gauge =
        Collections.min(
                rows, Comparator.comparingDouble(row -> Math.abs(row.thickness - thickness)))
            .thickness;
    if (Math.abs(gauge - thickness) > SAME_GAUGE * thickness) {
      throw new InputException(
          place,
          "no row is for a thickness of " + Words.length(thickness),
          "Add one, or use --k-factor.");
    }
    Map<Double, TreeMap<Double, Double>> byRadius = new HashMap<>();
    rows.stream()
        .filter(row -> row.thickness == gauge)
        .forEach(
            row ->
                byRadius
                    .computeIfAbsent(row.radius, key -> new TreeMap<>())
                    .put(row.angle, row.kFactor()));
    TreeMap<Double, Double> atAngle = new TreeMap<>();
    byRadius.forEach((key, byAngle) -> atAngle.put(key, between(byAngle, angle)));
    return between(atAngle, radius);
  }

  private static double between(TreeMap<Double, Double> values, double at) {
    Map.Entry<Double, Double> low =
        Objects.requireNonNullElse(values.floorEntry(at), values.firstEntry());
    Map.Entry<Double, Double> high =
        Objects.requireNonNullElse(values.ceilingEntry(at), values.lastEntry());
    double span = high.getKey() - low.getKey();
    return low.getValue()
        + (span > 0 ? (high.getValue() - low.getValue()) * (at - low.getKey()) / span : 0);
  }
}
