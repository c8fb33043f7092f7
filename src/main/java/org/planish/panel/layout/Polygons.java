package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Between polygons and loops of x, y pairs: the outline counter-clockwise, then holes clockwise.
 */
public final class Polygons {
  private Polygons() {}

  public static Polygon of(List<double[]> loops) {
    LinearRing[] holes = loops.stream().skip(1).map(Chart::ring).toArray(LinearRing[]::new);
    return Chart.FACTORY.createPolygon(Chart.ring(loops.get(0)), holes);
  }

  /** The largest valid polygon within one that may cross itself; empty if it has no area. */
  public static Optional<Polygon> largestPart(Polygon tangled) {
    Geometry parts = tangled.buffer(0);
    return IntStream.range(0, parts.getNumGeometries())
        .mapToObj(part -> (Polygon) parts.getGeometryN(part))
        .filter(part -> !part.isEmpty())
        .max(Comparator.comparingDouble(Polygon::getArea));
  }

  public static List<double[]> loops(Polygon polygon) {
    Polygon wound = ((Polygon) polygon.norm()).reverse();
    List<double[]> loops = new ArrayList<>();
    for (int ring = -1; ring < wound.getNumInteriorRing(); ring++) {
      Coordinate[] points =
          (ring < 0 ? wound.getExteriorRing() : wound.getInteriorRingN(ring)).getCoordinates();
      double[] loop = new double[2 * points.length - 2];
      Arrays.setAll(loop, i -> points[i / 2].getOrdinate(i % 2));
      loops.add(loop);
    }
    return loops;
  }
}
