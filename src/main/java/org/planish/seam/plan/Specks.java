package org.planish.seam.plan;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.piece.SeamLine;
import org.planish.seam.Course;
import org.planish.seam.SeamGraph;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;

/**
 * Joins specks to their neighbours. Planned lines that pass close on the coarse mesh may cross on
 * the scan, and cut off a piece that nobody could sew.
 */
final class Specks {
  /** A speck has less than this share of the area. */
  private static final double SPECK = 3e-4;

  private Specks() {}

  /** Some of a layout's courses, less the longest stretch of them beside each speck. */
  static List<Course> opened(CutLayout layout, List<Course> planned) {
    SeamedMesh sheet = layout.kept();
    List<SeamGraph.Edge> edges = sheet.graph().edges();
    Set<SeamLine> own = planned.stream().map(Course::line).collect(Collectors.toSet());
    Set<SeamGraph.Edge> gone = new HashSet<>();
    for (PieceTriangles piece : PieceTriangles.of(sheet)) {
      if (IntStream.of(piece.triangles()).mapToDouble(sheet.mesh()::area).sum()
          < SPECK * sheet.mesh().area()) {
        IntStream.of(piece.triangles())
            .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
            .map(sheet::graphEdge)
            .filter(edge -> edge >= 0 && own.contains(edges.get(edge).line()))
            .mapToObj(edges::get)
            .max(Comparator.comparingDouble(edge -> edge.curve().length()))
            .ifPresent(gone::add);
      }
    }
    Set<SeamLine> broken = gone.stream().map(SeamGraph.Edge::line).collect(Collectors.toSet());
    return Stream.concat(
            planned.stream().filter(course -> !broken.contains(course.line())),
            edges.stream()
                .filter(edge -> broken.contains(edge.line()) && !gone.contains(edge))
                .map(
                    edge ->
                        Course.planned(edge.line().kind(), edge.curve(), layout.lines().scale())))
        .toList();
  }
}
