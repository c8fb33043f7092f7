package org.planish.material;

import java.util.Comparator;
import java.util.List;

/** The tightest bend that a material takes, which may depend on its thickness. Lengths are mm. */
public sealed interface LeastRadius {
  /** The least inside radius for a sheet of the thickness. */
  double at(double thickness);

  /** The same for any thickness. */
  record Fixed(double radius) implements LeastRadius {
    @Override
    public double at(double thickness) {
      return radius;
    }
  }

  /** A multiple of the thickness. */
  record Thicknesses(double count) implements LeastRadius {
    @Override
    public double at(double thickness) {
      return count * thickness;
    }
  }

  /** A thickness and its radius. */
  record Row(double thickness, double radius) {}

  /**
   * Radii at some thicknesses, joined by straight lines. A thinner sheet keeps the first row's
   * ratio of radius to thickness; for a thicker one that ratio goes on growing as it did between
   * the last two rows.
   */
  record Table(List<Row> rows) implements LeastRadius {
    public Table {
      rows = rows.stream().sorted(Comparator.comparingDouble(Row::thickness)).toList();
    }

    public boolean reaches(double thickness) {
      return thickness <= rows.get(rows.size() - 1).thickness();
    }

    @Override
    public double at(double thickness) {
      Row below = new Row(0, 0);
      for (Row row : rows) {
        if (thickness <= row.thickness()) {
          return between(below.radius(), row.radius(), below, row, thickness);
        }
        below = row;
      }
      double ratio = below.radius() / below.thickness();
      if (rows.size() == 1) {
        return ratio * thickness;
      }
      Row before = rows.get(rows.size() - 2);
      double grown = between(before.radius() / before.thickness(), ratio, before, below, thickness);
      return Math.max(ratio, grown) * thickness;
    }

    private static double between(double first, double second, Row from, Row to, double thickness) {
      return first
          + (second - first) * (thickness - from.thickness()) / (to.thickness() - from.thickness());
    }
  }
}
