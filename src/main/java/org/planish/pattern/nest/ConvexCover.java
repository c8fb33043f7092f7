package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.PolygonHullSimplifier;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.spline.Trim;

/**
 * Covers a polygon with a few convex ones of few corners. They hold all of it and a little more, so
 * shapes whose covers are apart are apart. Triangles are merged as by Hertel and Mehlhorn.
 */
final class ConvexCover {
  /** The share of its area that filling shallow hollows may add to a polygon. */
  private static final double FILLED = 0.003;

  /** How far a dropped side may leave a corner standing out, as a share of the polygon's size. */
  private static final double OVERSHOOT = 0.002;

  private ConvexCover() {}

  /** One side of a convex part, in a ring with the others. */
  private static final class Side {
    final Vec2 from;
    Side next = this;
    Side previous = this;
    boolean gone;

    Side(Vec2 from) {
      this.from = from;
    }

    void leadsTo(Side other) {
      next = other;
      other.previous = this;
    }

    boolean turnsLeftInto(Side other) {
      return other.from.minus(from).cross(other.next.from.minus(other.from)) >= 0;
    }
  }

  /** The convex hull, counter-clockwise. */
  static double[] hullOf(double[] points) {
    double[] clockwise = Polygons.hull(points);
    double[] hull = new double[clockwise.length];
    for (int i = 0; i < hull.length / 2; i++) {
      Vec2.at(clockwise, i).store(hull, hull.length / 2 - 1 - i);
    }
    return hull;
  }

  /** The parts, each counter-clockwise as x, y pairs. */
  static List<double[]> of(List<double[]> loops, double[] hull) {
    double area = new Trim(loops).area();
    double reach = OVERSHOOT * Math.sqrt(area);
    if (Trim.signedArea(hull) <= (1 + FILLED) * area) {
      return List.of(withFewerSides(hull, reach));
    }
    Geometry shape = Polygons.of(loops);
    // An outline that touches itself cannot be cut into triangles, and its hull is always safe.
    if (!shape.isValid()) {
      return List.of(withFewerSides(hull, reach));
    }
    Geometry filled = PolygonHullSimplifier.hullByAreaDelta(shape, true, FILLED);
    return exactly(filled.isValid() ? filled : shape).stream()
        .map(part -> withFewerSides(part, reach))
        .toList();
  }

  /** Convex parts that make up just the region. */
  static List<double[]> exactly(Geometry region) {
    List<Side> sides = new ArrayList<>();
    Map<List<Vec2>, Side> byEnds = new HashMap<>();
    List<Side[]> diagonals = new ArrayList<>();
    for (Polygon triangle : Polygons.parts(ConstrainedDelaunayTriangulator.triangulate(region))) {
      double[] corners = Polygons.loop(triangle.getExteriorRing(), true);
      Side[] ring = new Side[corners.length / 2];
      Arrays.setAll(ring, i -> new Side(Vec2.at(corners, i)));
      for (int i = 0; i < ring.length; i++) {
        Side next = ring[(i + 1) % ring.length];
        ring[i].leadsTo(next);
        sides.add(ring[i]);
        byEnds.put(List.of(ring[i].from, next.from), ring[i]);
        Side twin = byEnds.get(List.of(next.from, ring[i].from));
        if (twin != null) {
          diagonals.add(new Side[] {ring[i], twin});
        }
      }
    }
    // Long diagonals go first, which leaves plump parts.
    diagonals.sort(Comparator.comparingDouble(pair -> -pair[0].from.distance(pair[1].from)));
    for (Side[] pair : diagonals) {
      if (pair[0].previous.turnsLeftInto(pair[1].next)
          && pair[1].previous.turnsLeftInto(pair[0].next)) {
        pair[0].previous.leadsTo(pair[1].next);
        pair[1].previous.leadsTo(pair[0].next);
        pair[0].gone = true;
        pair[1].gone = true;
      }
    }
    List<double[]> parts = new ArrayList<>();
    for (Side first : sides) {
      List<Vec2> corners = new ArrayList<>();
      for (Side side = first; !side.gone; side = side.next) {
        side.gone = true;
        corners.add(side.from);
      }
      double[] part = sharp(corners);
      if (part.length >= 6) {
        parts.add(part);
      }
    }
    return parts;
  }

  /** Drops short sides, and lets the sides before and after run on until they meet. */
  private static double[] withFewerSides(double[] convex, double reach) {
    int count = convex.length / 2;
    int start = 0;
    for (int i = 1; i < count; i++) {
      start = side(convex, i).length() > side(convex, start).length() ? i : start;
    }
    List<Vec2> corners = new ArrayList<>();
    for (int kept = start; kept < start + count; ) {
      Vec2 end = Vec2.at(convex, (kept + 1) % count);
      Vec2 along = side(convex, kept);
      Vec2 corner = end;
      int next = kept + 1;
      for (int later = kept + 2; later <= start + count; later++) {
        Vec2 onward = side(convex, later);
        Vec2 chord = Vec2.at(convex, later % count).minus(end);
        double turn = along.cross(onward);
        // A long side is where neighbours touch, and stays.
        if (turn <= 1e-9 * along.length() * onward.length()
            || side(convex, later - 1).length() > 100 * reach) {
          break;
        }
        Vec2 run = along.times(chord.cross(onward) / turn);
        if (Math.abs(run.cross(chord)) > 2 * reach * chord.length()) {
          break;
        }
        corner = end.plus(run);
        next = later;
      }
      corners.add(corner);
      kept = next;
    }
    return sharp(corners);
  }

  private static Vec2 side(double[] loop, int index) {
    int count = loop.length / 2;
    return Vec2.at(loop, (index + 1) % count).minus(Vec2.at(loop, index % count));
  }

  /** The corners of a convex loop as x, y pairs, without those that repeat or lie on a side. */
  private static double[] sharp(List<Vec2> corners) {
    List<Vec2> kept = new ArrayList<>(corners);
    for (int i = kept.size() - 1; i >= 0; i--) {
      Vec2 in = kept.get(i).minus(kept.get((i + kept.size() - 1) % kept.size()));
      Vec2 out = kept.get((i + 1) % kept.size()).minus(kept.get(i));
      if (in.cross(out) <= 0) {
        kept.remove(i);
      }
    }
    double[] pairs = new double[2 * kept.size()];
    for (int i = 0; i < kept.size(); i++) {
      kept.get(i).store(pairs, i);
    }
    return pairs;
  }
}
