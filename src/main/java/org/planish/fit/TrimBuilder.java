package org.planish.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.planish.geometry.Polygons;
import org.planish.spline.Trim;
import org.planish.support.InputException;

/**
 * Turns the feet of a scan's border into trim loops that cross neither themselves nor each other.
 */
final class TrimBuilder {
  /** How far the trim may leave the border to save points, as a share of the sheet's size. */
  private static final double SLACK = 2e-5;

  /** More overlap than this share of the area is the sheet's own, not noise along its border. */
  private static final double MOST_OVERLAP = 0.01;

  private TrimBuilder() {}

  /** The loops as the feet give them, which may cross. */
  static Trim raw(ScanPoints points) {
    List<double[]> loops = new ArrayList<>();
    int start = 2 * points.innerCount();
    for (int[] loop : points.loops()) {
      loops.add(Arrays.copyOfRange(points.parameters(), start, start + 2 * loop.length));
      start += 2 * loop.length;
    }
    loops.sort(Comparator.comparingDouble(loop -> -Trim.signedArea(loop)));
    return new Trim(loops);
  }

  static Trim of(ScanPoints points, double size) {
    Trim raw = raw(points);
    double area = raw.area();
    Polygon polygon = Polygons.of(raw.loops());
    if (!polygon.isValid()) {
      polygon = Polygons.largest(GeometryFixer.fix(polygon));
    }
    if (!(area > 0) || Math.abs(polygon.getArea() - area) > MOST_OVERLAP * area) {
      throw overlap();
    }
    return new Trim(
        Polygons.loops(
            Polygons.largest(TopologyPreservingSimplifier.simplify(polygon, SLACK * size))));
  }

  private static InputException overlap() {
    return new InputException(
        "the scan",
        "laid flat in one piece, it would overlap itself",
        "Allow seams with --cuts auto, or select a part of it.");
  }
}
