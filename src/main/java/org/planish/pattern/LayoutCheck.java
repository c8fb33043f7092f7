package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.planish.geometry.Polygons;
import org.planish.support.Parallel;

/**
 * Checks a finished layout with JTS. It looks only at the lines that will be written, and shares no
 * geometry with the search.
 */
final class LayoutCheck {
  /** In mm: the last digit that a cut file holds. */
  private static final double TOLERANCE = 1e-4;

  private LayoutCheck() {}

  /** Says which blanks are too near each other, the edge of the stock or a flaw. */
  static List<String> faults(Pattern layout, double spacing, double margin) {
    List<Blank> blanks = layout.blanks();
    // Blanks may touch, so each is made a little smaller and must then keep the full distance.
    List<Geometry> cores =
        Parallel.map(blanks.size(), i -> core(Polygons.of(blanks.get(i).cutLoops())));
    STRtree tree = new STRtree();
    for (int i = 0; i < cores.size(); i++) {
      tree.insert(cores.get(i).getEnvelopeInternal(), i);
    }
    tree.build();
    List<List<String>> faults =
        Parallel.map(
            blanks.size(),
            i -> {
              List<String> own = new ArrayList<>();
              if (!isOnStock(layout, blanks.get(i).sheet(), cores.get(i), margin)) {
                own.add(blanks.get(i).name() + " is off the stock or on a flaw");
              }
              Envelope reach = new Envelope(cores.get(i).getEnvelopeInternal());
              reach.expandBy(spacing);
              for (Object found : tree.query(reach)) {
                int other = (Integer) found;
                if (other < i && areNear(cores.get(i), cores.get(other), spacing)) {
                  own.add(blanks.get(i).name() + " is too near " + blanks.get(other).name());
                }
              }
              return own;
            });
    return faults.stream().flatMap(List::stream).toList();
  }

  /** JTS can lose a polygon when it offsets by very little; the whole one is then judged. */
  private static Geometry core(Polygon drawn) {
    // A run's piece may lie over itself; its verdict says so.
    Geometry whole = drawn.isValid() ? drawn : GeometryFixer.fix(drawn);
    Geometry core = whole.buffer(-TOLERANCE);
    return whole.getArea() - core.getArea() <= 10 * TOLERANCE * whole.getLength() ? core : whole;
  }

  private static boolean isOnStock(Pattern layout, int sheet, Geometry core, double margin) {
    if (sheet >= layout.hides().size()) {
      Bounds frame = layout.sheets().get(sheet);
      Bounds room = frame.grown(Stock.MOST_OVERHANG - margin);
      return new Envelope(room.left(), room.right(), room.bottom(), room.top())
          .covers(core.getEnvelopeInternal());
    }
    Hide hide = layout.hides().get(sheet);
    Polygon skin = Polygons.of(hide.loops());
    return skin.covers(core)
        && IndexedFacetDistance.distance(skin, core) >= margin
        && hide.flaws().stream().noneMatch(f -> areNear(core, Polygons.of(List.of(f)), margin));
  }

  private static boolean areNear(Geometry one, Geometry other, double least) {
    return PreparedGeometryFactory.prepare(one).intersects(other)
        || (least > 0 && IndexedFacetDistance.distance(one, other) < least);
  }
}
