package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.FacetSequence;
import org.locationtech.jts.operation.distance.FacetSequenceTreeBuilder;
import org.planish.geometry.Polygons;
import org.planish.support.Parallel;

/**
 * Checks a finished layout with JTS. It looks only at the lines that will be written, and shares no
 * geometry with the search.
 */
final class LayoutCheck {
  /** In mm: the last digit that a cut file holds. Each blank may reach so far beyond its place. */
  private static final double TOLERANCE = 1e-4;

  private final Pattern layout;
  private final double spacing;
  private final double margin;

  /** Blanks that may touch are made smaller by the tolerance, and must then be clear. */
  private final double shrunk;

  private final List<Indexed> blanks;
  private final List<Indexed> skins;
  private final List<List<Indexed>> flaws;
  private final STRtree tree = new STRtree();

  /** An area, with an index of its edges. */
  private record Indexed(Geometry area, STRtree edges) {
    static Indexed of(Geometry area) {
      return new Indexed(area, FacetSequenceTreeBuilder.build(area));
    }

    boolean hasEdgeWithin(Indexed other, double distance) {
      return edges.isWithinDistance(
          other.edges,
          (one, two) -> ((FacetSequence) one.getItem()).distance((FacetSequence) two.getItem()),
          distance);
    }

    /** Whether a corner of any part of the other lies in this area. */
    boolean holdsCornerOf(Indexed other) {
      return Polygons.parts(other.area).stream()
          .anyMatch(part -> SimplePointInAreaLocator.isContained(part.getCoordinate(), area));
    }

    boolean isWithin(Indexed other, double distance) {
      return hasEdgeWithin(other, distance) || holdsCornerOf(other) || other.holdsCornerOf(this);
    }
  }

  private LayoutCheck(Pattern layout, double spacing, double margin) {
    this.layout = layout;
    this.spacing = spacing;
    this.margin = margin;
    boolean touching =
        spacing <= 2 * TOLERANCE || (!layout.hides().isEmpty() && margin <= TOLERANCE);
    shrunk = touching ? TOLERANCE : 0;
    blanks =
        Parallel.map(
            layout.blanks().size(),
            i -> {
              Polygon whole = Polygons.of(layout.blanks().get(i).cutLoops());
              return Indexed.of(touching ? core(whole) : whole);
            });
    skins =
        layout.hides().stream()
            .map(hide -> Indexed.of(Polygons.of(hide.loops().subList(0, 1))))
            .toList();
    flaws =
        layout.hides().stream()
            .map(
                hide ->
                    hide.lines().stream()
                        .skip(1)
                        .map(line -> Indexed.of(Polygons.of(List.of(line.points()))))
                        .toList())
            .toList();
    for (int i = 0; i < blanks.size(); i++) {
      tree.insert(blanks.get(i).area.getEnvelopeInternal(), i);
    }
    tree.build();
  }

  /** Says which blanks are too near each other, the edge of the stock or a flaw. */
  static List<String> faults(Pattern layout, double spacing, double margin) {
    LayoutCheck check = new LayoutCheck(layout, spacing, margin);
    return Parallel.map(layout.blanks().size(), check::faultsOf).stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<String> faultsOf(int number) {
    Blank blank = layout.blanks().get(number);
    Indexed own = blanks.get(number);
    List<String> faults = new ArrayList<>();
    if (!isOnStock(own, blank.sheet())) {
      faults.add(blank.name() + " is off the stock or on a flaw");
    }
    Envelope reach = new Envelope(own.area.getEnvelopeInternal());
    reach.expandBy(spacing);
    for (Object found : tree.query(reach)) {
      int other = (Integer) found;
      if (other < number && own.isWithin(blanks.get(other), spacing - 2 * (TOLERANCE - shrunk))) {
        faults.add(blank.name() + " is too near " + layout.blanks().get(other).name());
      }
    }
    return faults;
  }

  /** JTS can lose a polygon when it offsets by very little; the whole one is then judged. */
  private static Geometry core(Polygon drawn) {
    // A run's piece may lie over itself; its verdict says so.
    Geometry whole = drawn.isValid() ? drawn : GeometryFixer.fix(drawn);
    Geometry core = whole.buffer(-TOLERANCE);
    return whole.getArea() - core.getArea() <= 10 * TOLERANCE * whole.getLength() ? core : whole;
  }

  private boolean isOnStock(Indexed blank, int sheet) {
    if (sheet >= skins.size()) {
      Bounds room =
          layout.sheets().get(sheet).grown(Stock.MOST_OVERHANG + TOLERANCE - shrunk - margin);
      return new Envelope(room.left(), room.right(), room.bottom(), room.top())
          .covers(blank.area.getEnvelopeInternal());
    }
    double least = margin - (TOLERANCE - shrunk);
    return skins.get(sheet).holdsCornerOf(blank)
        && !skins.get(sheet).hasEdgeWithin(blank, least)
        && flaws.get(sheet).stream().noneMatch(flaw -> flaw.isWithin(blank, least));
  }
}
