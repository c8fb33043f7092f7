package org.planish.seam.crease;

import java.util.List;
import org.planish.geometry.Vec3;

/**
 * A line along which a scan turns sharply. It runs from a border, a junction or a corner to the
 * next, or is a ring.
 *
 * @param points of a fair curve where the two faces meet, about a hundredth of the scan's size
 *     apart; a ring does not repeat its first
 * @param angle the median size of the turn across it, in radians
 * @param band how far to each side the scan belongs to neither face, in mm: its triangles straddle
 *     the line there, or it is rounded. Zero where the mesh's own edges run along a sharp crease
 * @param liesFlat whether its faces can lie side by side in a pattern, so that it can be a fold
 */
public record Crease(
    List<Vec3> points, boolean closed, double angle, double band, boolean liesFlat) {
  public Crease {
    points = List.copyOf(points);
  }
}
