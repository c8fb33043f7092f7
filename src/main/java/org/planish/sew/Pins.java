package org.planish.sew;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.Problem;

/**
 * What is settled already of a face that is part of something larger, such as a free-form face
 * between the bends of a metal part.
 *
 * @param formed the vertices that stay where they are
 * @param pattern x and y of each vertex to start from, of which the border and the pinned vertices
 *     stay; empty if it is to be found
 */
public record Pins(BitSet formed, double[] pattern) {
  static final Pins NONE = new Pins(new BitSet(), new double[0]);

  boolean givesPattern() {
    return pattern.length > 0;
  }

  /** A border that cannot move in the pattern must be free to slide in space. */
  BitSet sliding(SeamedMesh sheet) {
    BitSet border = new BitSet();
    sheet.topology().borderLoops().forEach(loop -> IntStream.of(loop).forEach(border::set));
    border.andNot(formed);
    return border;
  }

  /** The pattern, in the order of the sheet's flat vertices. */
  double[] start(SeamedMesh sheet) {
    SeamedMesh.Grouping flat = sheet.flatVertices();
    double[] start = new double[2 * flat.count()];
    for (int corner = 0; corner < flat.of().length; corner++) {
      Vec2.at(pattern, sheet.mesh().triangles()[corner]).store(start, flat.of()[corner]);
    }
    return start;
  }

  void fix(SheetUnknowns unknowns, Problem problem) {
    BitSet settled = new BitSet();
    if (givesPattern()) {
      settled.or(sliding(unknowns.sheet()));
      settled.or(formed);
    }
    int[] corners = unknowns.sheet().mesh().triangles();
    int[] flat =
        IntStream.range(0, corners.length)
            .filter(corner -> settled.get(corners[corner]))
            .map(corner -> unknowns.flatCorners()[corner])
            .distinct()
            .toArray();
    IntStream.of(unknowns.of(formed.stream().toArray(), flat)).forEach(problem::fix);
  }
}
