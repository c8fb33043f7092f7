package org.planish.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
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

  private static final GeometryFactory FACTORY = new GeometryFactory();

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
    LinearRing[] holes = raw.holes().stream().map(TrimBuilder::ring).toArray(LinearRing[]::new);
    Polygon polygon = FACTORY.createPolygon(ring(raw.outline()), holes);
    if (!polygon.isValid()) {
      polygon = largest(GeometryFixer.fix(polygon));
    }
    if (!(area > 0) || Math.abs(polygon.getArea() - area) > MOST_OVERLAP * area) {
      throw overlap();
    }
    polygon = largest(TopologyPreservingSimplifier.simplify(polygon, SLACK * size));
    List<double[]> valid = new ArrayList<>();
    valid.add(loop(polygon.getExteriorRing(), 1));
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      valid.add(loop(polygon.getInteriorRingN(hole), -1));
    }
    return new Trim(valid);
  }

  private static InputException overlap() {
    return new InputException(
        "the scan",
        "laid flat in one piece, it would overlap itself",
        "Allow seams with --cuts auto, or select a part of it.");
  }

  private static Polygon largest(Geometry geometry) {
    Polygon largest = FACTORY.createPolygon();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof Polygon part && part.getArea() > largest.getArea()) {
        largest = part;
      }
    }
    return largest;
  }

  private static LinearRing ring(double[] loop) {
    Coordinate[] corners = new Coordinate[loop.length / 2 + 1];
    Arrays.setAll(
        corners, i -> new Coordinate(loop[2 * i % loop.length], loop[2 * i % loop.length + 1]));
    return FACTORY.createLinearRing(corners);
  }

  private static double[] loop(LinearRing ring, int sense) {
    double[] loop = new double[2 * (ring.getNumPoints() - 1)];
    Arrays.setAll(loop, i -> ring.getCoordinateN(i / 2).getOrdinate(i % 2));
    return Trim.signedArea(loop) * sense >= 0 ? loop : loop(ring.reverse(), 0);
  }
}
