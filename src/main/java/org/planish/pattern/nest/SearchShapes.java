package org.planish.pattern.nest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search works on.
 *
 * @param tables of the shapes' overlaps; null if those are worked out each time
 * @param trials about how many places the search can afford to try for each shape
 */
record SearchShapes(List<NestShape> shapes, @Nullable OverlapTables tables, double trials) {
  /** About the steps that trying a place takes: with tables, and else for each convex part. */
  private static final double TABLE_STEPS = 8;

  private static final double PART_STEPS = 15;

  /** The shapes of a batch, for a search of so many steps. */
  static SearchShapes of(NestBatch batch, double spacing, double slack, long steps) {
    OverlapTables tables =
        OverlapTables.of(batch.kinds, spacing, slack, (double) steps).orElse(null);
    double round =
        batch.shapes.stream()
            .mapToDouble(shape -> tables == null ? PART_STEPS * shape.partCount() : TABLE_STEPS)
            .sum();
    return new SearchShapes(batch.shapes, tables, steps / round);
  }
}
