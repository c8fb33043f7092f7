package org.planish.pipeline.option;

import org.planish.spline.GridSize;

/** Two counts written as {@code 7x13}, in either order: the larger goes along the longer side. */
public record Counts(int larger, int smaller) {
  public long product() {
    return (long) larger * smaller;
  }

  public GridSize grid() {
    return new GridSize(larger, smaller);
  }
}
