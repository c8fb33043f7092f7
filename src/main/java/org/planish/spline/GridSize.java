package org.planish.spline;

/** Counts of control points or samples along the longer and the shorter side of a sheet. */
public record GridSize(int longer, int shorter) {
  /** Puts the larger count along the longer side. */
  public static GridSize of(int one, int other) {
    return new GridSize(Math.max(one, other), Math.min(one, other));
  }
}
