package org.planish.pattern.dxf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.planish.geometry.Polygons;
import org.planish.support.DisjointSets;

/**
 * Joins loose lines end to end, each layer by itself, whatever their order and direction. Where
 * lines branch, the way round the outside is the outline, and the rest stays open.
 */
final class SegmentJoiner {
  private SegmentJoiner() {}

  /** Closed outlines and open chains; a line that is drawn twice counts once. */
  static List<DxfStroke> join(List<DxfStroke> strokes) {
    List<DxfStroke> joined = new ArrayList<>();
    Map<String, List<DxfStroke>> loose = new LinkedHashMap<>();
    for (DxfStroke stroke : strokes) {
      if (stroke.line().isClosed()) {
        joined.add(stroke);
      } else {
        loose.computeIfAbsent(stroke.layer(), layer -> new ArrayList<>()).add(stroke);
      }
    }
    loose.values().forEach(layer -> touching(layer).forEach(net -> joined.addAll(outlines(net))));
    return joined;
  }

  /** Moves ends that nearly meet onto each other, and groups the lines that hang together. */
  private static Collection<List<DxfStroke>> touching(List<DxfStroke> strokes) {
    Map<List<Long>, List<Integer>> cells = new HashMap<>();
    List<Coordinate> ends = new ArrayList<>();
    DisjointSets nets = new DisjointSets(2 * strokes.size());
    Map<Geometry, DxfStroke> distinct = new LinkedHashMap<>();
    Map<Coordinate, Integer> numbers = new HashMap<>();
    for (DxfStroke stroke : strokes) {
      Coordinate[] points = stroke.line().getCoordinates().clone();
      int first = end(points[0], cells, ends);
      int last = end(points[points.length - 1], cells, ends);
      points[0] = ends.get(first);
      points[points.length - 1] = ends.get(last);
      numbers.put(points[0], first);
      nets.join(first, last);
      LineString line =
          Polygons.FACTORY.createLineString(
              CoordinateArrays.atLeastNCoordinatesOrNothing(
                  first == last ? 4 : 2, CoordinateArrays.removeRepeatedPoints(points)));
      if (!line.isEmpty()) {
        distinct.putIfAbsent(line.norm(), stroke.along(line));
      }
    }
    int[] netOf = nets.leastOfEach();
    Map<Integer, List<DxfStroke>> groups = new LinkedHashMap<>();
    for (DxfStroke stroke : distinct.values()) {
      int net = netOf[Objects.requireNonNull(numbers.get(stroke.line().getCoordinateN(0)))];
      groups.computeIfAbsent(net, key -> new ArrayList<>()).add(stroke);
    }
    return groups.values();
  }

  /** The number of the nearest known end within the gap, or else of a new one. */
  private static int end(
      Coordinate point, Map<List<Long>, List<Integer>> cells, List<Coordinate> ends) {
    long column = (long) Math.floor(point.x / DxfDrawing.GAP);
    long row = (long) Math.floor(point.y / DxfDrawing.GAP);
    int nearest = ends.size();
    double least = DxfDrawing.GAP;
    for (int cell = 0; cell < 9; cell++) {
      for (int end :
          cells.getOrDefault(List.of(column + cell % 3 - 1, row + cell / 3 - 1), List.of())) {
        if (ends.get(end).distance(point) <= least) {
          least = ends.get(end).distance(point);
          nearest = end;
        }
      }
    }
    if (nearest == ends.size()) {
      ends.add(point);
      cells.computeIfAbsent(List.of(column, row), key -> new ArrayList<>()).add(nearest);
    }
    return nearest;
  }

  private static List<DxfStroke> outlines(List<DxfStroke> net) {
    Polygonizer polygonizer = new Polygonizer();
    net.forEach(stroke -> polygonizer.add(stroke.line()));
    List<DxfStroke> found = new ArrayList<>();
    Set<Set<Coordinate>> sides = new HashSet<>();
    Geometry faces = polygonizer.getGeometry();
    for (Polygon whole : Polygons.parts(faces.isEmpty() ? faces : OverlayNGRobust.union(faces))) {
      LineString ring = whole.getExteriorRing();
      found.add(net.get(0).along(ring));
      for (int i = 1; i < ring.getNumPoints(); i++) {
        sides.add(side(ring, i));
      }
    }
    LineMerger rest = new LineMerger();
    net.stream().map(DxfStroke::line).filter(l -> !sides.contains(side(l, 1))).forEach(rest::add);
    for (Object chain : rest.getMergedLineStrings()) {
      found.add(net.get(0).along((LineString) chain));
    }
    return found;
  }

  private static Set<Coordinate> side(LineString line, int end) {
    return Set.copyOf(List.of(line.getCoordinateN(end - 1), line.getCoordinateN(end)));
  }
}
