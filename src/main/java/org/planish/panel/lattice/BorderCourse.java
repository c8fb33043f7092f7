package org.planish.panel.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;

/**
 * A loop of the border, with the way that it runs when seen from a cell's distance.
 *
 * @param headings the unit direction at the start of each half-edge
 * @param straightness there, from one where the border runs straight on to zero round a corner
 */
record BorderCourse(int[] halfEdges, List<Vec3> headings, double[] straightness) {
  /** An opening with a shorter border, in cells, lies within panels and does not steer them. */
  private static final double SHORTEST = 3;

  /** The headings are those of chords this many cells to either side. */
  private static final double REACH = 0.3;

  private static final double CORNER = Math.toRadians(60);

  /** The loops that are long enough for joints to follow. */
  static List<BorderCourse> of(FramedMesh mesh, double cell) {
    List<BorderCourse> courses = new ArrayList<>();
    for (int[] loop : mesh.topology().borderHalfEdges()) {
      SpaceCurve ring =
          SpaceCurve.ring(
              Arrays.stream(loop)
                  .mapToObj(edge -> mesh.point(mesh.topology().from(edge)))
                  .toList());
      double length = ring.length();
      List<Vec3> headings = new ArrayList<>();
      double[] straightness = new double[loop.length];
      double along = length;
      for (int i = 0; i < loop.length && length > SHORTEST * cell; i++) {
        Vec3 before = ring.at(along % length).minus(ring.at((along - REACH * cell) % length));
        Vec3 after = ring.at((along + REACH * cell) % length).minus(ring.at(along % length));
        headings.add(before.plus(after).unit());
        straightness[i] = Math.max(0, 1 - before.angleTo(after) / CORNER);
        along += mesh.step(loop[i]).length();
      }
      if (!headings.isEmpty()) {
        courses.add(new BorderCourse(loop, headings, straightness));
      }
    }
    return courses;
  }
}
