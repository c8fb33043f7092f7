package org.planish.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The bridge to JTS. A loop is x, y pairs, with the first not repeated at the end. A polygon's
 * loops are its outline, counter-clockwise, and then its holes, clockwise.
 */
public final class Polygons {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Polygons() {}

  public static Coordinate coordinate(Vec2 point) {
    return new Coordinate(point.x(), point.y());
  }

  public static Vec2 point(Coordinate coordinate) {
    return new Vec2(coordinate.x, coordinate.y);
  }

  /** The x, y pairs, with the first once more at the end if they are closed. */
  public static Coordinate[] coordinates(double[] xy, boolean closed) {
    Coordinate[] points = new Coordinate[xy.length / 2 + (closed ? 1 : 0)];
    Arrays.setAll(points, i -> coordinate(Vec2.at(xy, i % (xy.length / 2))));
    return points;
  }

  public static LinearRing ring(double[] loop) {
    return FACTORY.createLinearRing(coordinates(loop, true));
  }

  public static Polygon of(List<double[]> loops) {
    LinearRing[] holes = loops.stream().skip(1).map(Polygons::ring).toArray(LinearRing[]::new);
    return FACTORY.createPolygon(ring(loops.get(0)), holes);
  }

  /** A ring as a loop that runs the given way round. */
  public static double[] loop(LinearRing ring, boolean counterClockwise) {
    boolean asItIs = Orientation.isCCWArea(ring.getCoordinates()) == counterClockwise;
    return pairs((asItIs ? ring : ring.reverse()).getCoordinates(), ring.getNumPoints() - 1);
  }

  public static List<double[]> loops(Polygon polygon) {
    List<double[]> loops = new ArrayList<>(List.of(loop(polygon.getExteriorRing(), true)));
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      loops.add(loop(polygon.getInteriorRingN(hole), false));
    }
    return loops;
  }

  /** The polygons in what a JTS operation gave. */
  public static List<Polygon> parts(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries())
        .mapToObj(geometry::getGeometryN)
        .filter(part -> part instanceof Polygon && !part.isEmpty())
        .map(Polygon.class::cast)
        .toList();
  }

  /** The largest of those parts, or an empty polygon. */
  public static Polygon largest(Geometry geometry) {
    return parts(geometry).stream()
        .max(Comparator.comparingDouble(Polygon::getArea))
        .orElseGet(FACTORY::createPolygon);
  }

  /** The corners of the convex hull of x, y pairs, clockwise. */
  public static double[] hull(double[] xy) {
    Geometry hull = new ConvexHull(coordinates(xy, false), FACTORY).getConvexHull();
    return pairs(hull.getCoordinates(), hull.getNumPoints() - (hull instanceof Polygon ? 1 : 0));
  }

  private static double[] pairs(Coordinate[] points, int count) {
    double[] xy = new double[2 * count];
    Arrays.setAll(xy, i -> points[i / 2].getOrdinate(i % 2));
    return xy;
  }
}
