package org.planish.seam.plan;

import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.seam.Course;
import org.planish.seam.LineException;
import org.planish.seam.LineScale;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.support.Words;

/** Refuses the user's lines where they leave a piece too narrow to sew. */
final class Slivers {
  private Slivers() {}

  /**
   * Checks every piece.
   *
   * @throws LineException naming a line beside a sliver
   */
  static void refuse(SeamedMesh sheet, LineScale scale) {
    Mesh mesh = sheet.mesh();
    for (PieceTriangles piece : PieceTriangles.of(sheet)) {
      int[] outline =
          IntStream.of(piece.triangles())
              .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
              .filter(sheet::isOpen)
              .toArray();
      double area = IntStream.of(piece.triangles()).mapToDouble(mesh::area).sum();
      double width =
          2
              * area
              / IntStream.of(outline)
                  .mapToDouble(
                      h -> mesh.corner(h / 3, h % 3).distance(mesh.corner(h / 3, (h + 1) % 3)))
                  .sum();
      for (int halfEdge : outline) {
        int edge = sheet.graphEdge(halfEdge);
        Course course = edge < 0 ? null : sheet.graph().edges().get(edge).course();
        if (course != null
            && course.line().isGiven()
            && width < (scale.clearance(course) - course.band()) / 2) {
          throw new LineException(
              course.line(),
              "leaves a sliver about " + Words.length(width) + " wide",
              mesh.vertex(sheet.topology().from(halfEdge)),
              "Move it away from the border and the other lines, or let them meet in one point.");
        }
      }
    }
  }
}
