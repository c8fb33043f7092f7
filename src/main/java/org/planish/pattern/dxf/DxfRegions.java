package org.planish.pattern.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.planish.geometry.Polygons;
import org.planish.support.InputException;
import org.planish.support.Words;

/** Sorts closed lines into outlines and holes, by which lies in which. */
final class DxfRegions {
  /** In the order of the file. */
  final List<Region> regions = new ArrayList<>();

  /** Open lines, and closed ones within a region that are no holes. */
  final List<DxfStroke> others = new ArrayList<>();

  /** The lines that repeat an earlier one. */
  final List<DxfStroke> doubles = new ArrayList<>();

  private final STRtree tree = new STRtree();

  /** An outline and its holes. */
  record Region(DxfStroke outline, Polygon filled, List<double[]> loops) {}

  DxfRegions(List<DxfStroke> strokes) {
    List<DxfStroke> rings = new ArrayList<>();
    Set<Geometry> seen = new HashSet<>();
    for (DxfStroke stroke : SegmentJoiner.join(strokes)) {
      LineString line = stroke.line();
      if (!line.isClosed() || line.getNumPoints() < 4) {
        others.add(stroke);
      } else {
        (seen.add(filled(stroke).norm()) ? rings : doubles).add(stroke);
      }
    }
    List<Polygon> areas = rings.stream().map(DxfRegions::filled).toList();
    STRtree all = new STRtree();
    for (int i = 0; i < rings.size(); i++) {
      all.insert(areas.get(i).getEnvelopeInternal(), i);
    }
    Map<Integer, Region> outlines = new TreeMap<>();
    Set<Integer> holes = new HashSet<>();
    double[] sizes = areas.stream().mapToDouble(Polygon::getArea).toArray();
    Comparator<Integer> bySize = Comparator.comparingDouble(i -> sizes[i]);
    for (int i : IntStream.range(0, rings.size()).boxed().sorted(bySize.reversed()).toList()) {
      Polygon own = areas.get(i);
      List<?> near = all.query(own.getEnvelopeInternal());
      Region owner =
          near.stream()
              .map(Integer.class::cast)
              .filter(k -> outlines.containsKey(k) || holes.contains(k))
              .filter(k -> lies(own, areas.get(k)))
              .min(bySize.thenComparing(holes::contains))
              .map(outlines::get)
              .orElse(null);
      DxfStroke ring = rings.get(i);
      if (owner != null
          && !ring.layer().equals(owner.outline().layer())
          && !DxfLayers.saysCut(ring.layer())) {
        others.add(ring);
        continue;
      }
      refuseIfInvalid(own, ring, "this outline crosses or touches itself");
      double[] loop = Polygons.loop(own.getExteriorRing(), owner == null);
      if (owner == null) {
        outlines.put(i, new Region(ring, own, new ArrayList<>(List.of(loop))));
      } else {
        owner.loops().add(loop);
        holes.add(i);
      }
    }
    for (Region region : outlines.values()) {
      refuseIfInvalid(Polygons.of(region.loops()), region.outline(), "holes cross in this outline");
      tree.insert(region.filled().getEnvelopeInternal(), regions.size());
      regions.add(region);
    }
  }

  static Polygon filled(DxfStroke ring) {
    return Polygons.FACTORY.createPolygon(ring.line().getCoordinates());
  }

  /** The number of the region that most of the geometry lies in or on; the smallest of several. */
  OptionalInt holding(Geometry geometry) {
    Geometry probe = geometry;
    if (geometry instanceof LineString line) {
      Coordinate middle = new LengthIndexedLine(line).extractPoint(line.getLength() / 2);
      probe = line.isClosed() ? line : Polygons.FACTORY.createPoint(middle);
    }
    Geometry sample = probe;
    Envelope reach = new Envelope(sample.getEnvelopeInternal());
    reach.expandBy(DxfDrawing.GAP);
    List<?> near = tree.query(reach);
    return near.stream()
        .map(Integer.class::cast)
        .filter(i -> regions.get(i).filled().isWithinDistance(sample, DxfDrawing.GAP))
        .sorted(
            Comparator.comparingDouble((Integer i) -> regions.get(i).filled().distance(sample))
                .thenComparingDouble(i -> regions.get(i).filled().getArea()))
        .mapToInt(i -> i)
        .findFirst();
  }

  /** A point in the first place where two regions lie over each other by more than rounding. */
  Optional<Coordinate> firstOverlap() {
    for (int i = 0; i < regions.size(); i++) {
      Polygon own = Polygons.of(regions.get(i).loops());
      for (Object near : tree.query(own.getEnvelopeInternal())) {
        Region other = regions.get((Integer) near);
        if ((Integer) near < i && own.intersects(other.filled())) {
          Geometry shared =
              OverlayNGRobust.overlay(own, Polygons.of(other.loops()), OverlayNG.INTERSECTION);
          if (shared.getArea() > DxfDrawing.GAP * shared.getLength()) {
            return Optional.of(shared.getInteriorPoint().getCoordinate());
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The refusal of a line that should have been an outline. */
  static InputException unclosed(DxfStroke stroke, String name) {
    LineString line = stroke.line();
    Coordinate start = line.getCoordinateN(0);
    Coordinate end = line.getCoordinateN(line.getNumPoints() - 1);
    return new InputException(
        stroke.place(),
        (name.isEmpty() ? "an outline" : "the outline of " + name)
            + " on layer "
            + stroke.layer()
            + " does not close: its ends at "
            + at(start)
            + " and "
            + at(end)
            + " are "
            + Words.length(start.distance(end))
            + " apart",
        "Close it on that layer, or move it to the layer MARK if it is not to be cut.");
  }

  static String at(Coordinate point) {
    return String.format(Locale.ROOT, "(%.1f, %.1f) mm", point.x, point.y);
  }

  /** Rounding in a file lets a piece that touches the hole round it stand out a little. */
  private static boolean lies(Polygon inner, Polygon outer) {
    Envelope box = new Envelope(outer.getEnvelopeInternal());
    box.expandBy(DxfDrawing.TOLERANCE);
    return box.covers(inner.getEnvelopeInternal())
        && inner.getArea() < outer.getArea()
        && Arrays.stream(inner.getCoordinates())
            .map(Polygons.FACTORY::createPoint)
            .allMatch(point -> outer.isWithinDistance(point, DxfDrawing.TOLERANCE))
        && outer.intersects(inner.getInteriorPoint());
  }

  private static void refuseIfInvalid(Polygon polygon, DxfStroke stroke, String problem) {
    TopologyValidationError error = new IsValidOp(polygon).getValidationError();
    if (error != null) {
      throw new InputException(
          stroke.place(),
          problem
              + (stroke.block().isEmpty() ? "" : ", in " + stroke.block())
              + ", at "
              + at(error.getCoordinate()),
          "Redraw it there, or move it to the layer MARK if it is not to be cut.");
    }
  }
}
