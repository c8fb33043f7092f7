package org.planish.pattern;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.planish.geometry.Polygons;
import org.planish.spline.Trim;

/**
 * A hide or an offcut, where it lies in the drawing.
 *
 * @param loops its outline, counter-clockwise, and then its holes, clockwise, as x, y pairs
 * @param flaws the outlines of areas that no piece may touch
 */
public record Hide(String name, List<double[]> loops, List<double[]> flaws) {
  public Hide {
    loops = List.copyOf(loops);
    flaws = List.copyOf(flaws);
  }

  /** The area that was paid for: flaws count, and holes do not. */
  public double area() {
    return new Trim(loops).area();
  }

  public Bounds bounds() {
    return Bounds.around(loops.get(0));
  }

  /** The edges of the hide, its holes and its flaws. */
  public List<Line> lines() {
    return Stream.concat(loops.stream(), flaws.stream())
        .map(loop -> new Line(Operation.SHEET, loop, true))
        .toList();
  }

  Hide placed(Placement move) {
    return new Hide(
        name, loops.stream().map(move::apply).toList(), flaws.stream().map(move::apply).toList());
  }

  /** What pieces may be cut from. */
  Geometry sound() {
    Geometry sound = Polygons.of(loops);
    for (double[] flaw : flaws) {
      sound = sound.difference(GeometryFixer.fix(Polygons.of(List.of(flaw))));
    }
    return sound;
  }
}
