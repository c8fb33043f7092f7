package org.planish.scan.cad.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.planish.geometry.Vec2;
import org.planish.scan.cad.shape.CadSurface;
import org.planish.scan.cad.shape.FreeSurface;
import org.planish.scan.cad.shape.ParameterRange;
import org.planish.scan.cad.shape.Place;
import org.planish.spline.Trim;
import org.planish.support.DoubleList;

/**
 * One trimmed surface of a CAD file, in the file's own numbers.
 *
 * @param loops each with the face on its left, seen from the side of the surface's normal. That is
 *     relied on only where nothing else tells the face from the rest of a closed surface.
 * @param reversed whether its face side is against the surface's normal
 */
public record Face(
    String name, CadSurface surface, List<List<EdgeUse>> loops, boolean reversed, Place place) {

  /**
   * Trims a surface by borders that name no edges.
   *
   * @param wholeOutline whether the surface's own edge is one of the borders
   */
  public static Face of(
      String name, CadSurface surface, List<Border> borders, boolean wholeOutline, Place place) {
    List<List<EdgeUse>> loops = new ArrayList<>();
    if (wholeOutline && surface instanceof FreeSurface) {
      loops.add(Border.round(surface).loop(surface, place));
    }
    borders.forEach(border -> loops.add(border.loop(surface, place)));
    return new Face(name, surface, loops, false, place);
  }

  public Face turnedOver() {
    return new Face(name, surface, loops, !reversed, place);
  }

  Face withLoops(List<List<EdgeUse>> others) {
    return new Face(name, surface, others, reversed, place);
  }

  Stream<EdgeUse> uses() {
    return loops.stream().flatMap(List::stream);
  }

  /** The borders among the surface's parameters, true to a share of the face's size. */
  public Trim trim() {
    double size = uses().mapToDouble(use -> use.edge().curve().length()).sum() / 4;
    Fineness fineness = new Fineness(size / 50, 1e-5 * size, Math.toRadians(10));
    List<double[]> polygons = new ArrayList<>();
    for (List<Station> loop : FaceOutline.of(this, edge -> edge.divided(fineness), fineness)) {
      polygons.add(corners(loop));
    }
    polygons.removeIf(polygon -> polygon.length < 6);
    if (polygons.isEmpty()) {
      throw place.damaged("a surface's border encloses nothing");
    }
    return new Trim(polygons);
  }

  /** Without the points that lie in line with their neighbours. */
  private double[] corners(List<Station> loop) {
    DoubleList kept = new DoubleList();
    Vec2 last = onRange(loop.get(loop.size() - 1).uv());
    for (int i = 0; i < loop.size(); i++) {
      Vec2 point = onRange(loop.get(i).uv());
      Vec2 in = point.minus(last).unit();
      Vec2 out = onRange(loop.get((i + 1) % loop.size()).uv()).minus(point).unit();
      if (in.length() > 0 && in.distance(out) > 1e-6) {
        kept.add(point.x());
        kept.add(point.y());
        last = point;
      }
    }
    return kept.toArray();
  }

  private Vec2 onRange(Vec2 uv) {
    return new Vec2(onRange(uv.x(), surface.u()), onRange(uv.y(), surface.v()));
  }

  private static double onRange(double t, ParameterRange range) {
    double slack = 1e-8 * range.length();
    return t < range.start() + slack ? range.start() : t > range.end() - slack ? range.end() : t;
  }
}
