package org.planish.scan.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.spline.Trim;
import org.planish.support.DoubleList;

/**
 * One trimmed surface of a CAD file, in the file's own numbers.
 *
 * @param reversed whether its face side is against the surface's normal
 */
record Face(String name, NurbsSurface surface, Trim trim, boolean reversed, Place place) {
  /** Points nearer than this share of the parameters' range are one: curves' ends differ so. */
  private static final double SAME_POINT = 2e-6;

  /**
   * Trims a surface. The largest border is the outline, and the others are holes.
   *
   * @param wholeOutline whether the surface's own edge is one of the borders
   */
  static Face of(
      String name, NurbsSurface surface, List<Border> borders, boolean wholeOutline, Place place) {
    AnyKnots u = surface.u();
    AnyKnots v = surface.v();
    List<double[]> loops = new ArrayList<>();
    if (wholeOutline) {
      loops.add(Trim.rectangle(u.start(), v.start(), u.end(), v.end()).outline());
    }
    Vec2 range = new Vec2(u.end() - u.start(), v.end() - v.start());
    for (Border border : borders) {
      double[] loop = withoutDoubles(border.polygon(surface, place), range);
      if (loop.length >= 6 && Trim.signedArea(loop) != 0) {
        loops.add(loop);
      } else if (loops.isEmpty()) {
        throw place.unsupported("a surface's border encloses nothing");
      }
    }
    if (loops.isEmpty()) {
      throw place.damaged("a trimmed surface has no border");
    }
    loops.sort(Comparator.comparingDouble(loop -> -Math.abs(Trim.signedArea(loop))));
    for (int i = 0; i < loops.size(); i++) {
      if ((Trim.signedArea(loops.get(i)) > 0) != (i == 0)) {
        loops.set(i, Design.reversed(loops.get(i), 2));
      }
    }
    return new Face(name, surface, new Trim(loops), false, place);
  }

  Face turnedOver() {
    return new Face(name, surface, trim, !reversed, place);
  }

  private static double[] withoutDoubles(double[] loop, Vec2 range) {
    DoubleList kept = new DoubleList();
    Vec2 last = loop.length == 0 ? range : Vec2.at(loop, loop.length / 2 - 1);
    for (int i = 0; i < loop.length / 2; i++) {
      Vec2 point = Vec2.at(loop, i);
      Vec2 step = point.minus(last);
      if (Math.hypot(step.x() / range.x(), step.y() / range.y()) > SAME_POINT) {
        kept.add(point.x());
        kept.add(point.y());
        last = point;
      }
    }
    return kept.toArray();
  }
}
