package org.planish.seam.plan;

import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamLine;
import org.planish.seam.Course;
import org.planish.seam.LineSet;
import org.planish.seam.mesh.MeshSizing;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.support.InputException;
import org.planish.support.Words;

/**
 * A set of lines, with the mesh that follows them.
 *
 * @param whole the mesh of all the scan
 * @param kept the same without the pieces that the notes discard
 */
public record CutLayout(
    LineSet lines, List<PieceNote> notes, MeshSizing sizing, SeamedMesh whole, SeamedMesh kept) {
  /** Meshes the scan along the lines. */
  public static CutLayout of(LineSet lines, List<PieceNote> notes, MeshSizing sizing) {
    return of(lines, notes, sizing, SeamedMesh.of(lines.scan(), lines.graph(), sizing));
  }

  private static CutLayout of(
      LineSet lines, List<PieceNote> notes, MeshSizing sizing, SeamedMesh whole) {
    List<PieceNote> settled = PieceNotes.settled(whole, notes);
    PieceNotes.byPiece(whole, settled);
    return new CutLayout(lines, settled, sizing, whole, PieceNotes.selected(whole, settled, false));
  }

  /** These lines and more. It starts from this mesh, which is far quicker than from the scan. */
  public CutLayout with(List<Course> more) {
    if (more.isEmpty()) {
      return this;
    }
    return along(lines.with(more), notes);
  }

  /** Other lines on the same scan, starting from this mesh. */
  public CutLayout along(LineSet other, List<PieceNote> otherNotes) {
    return of(other, otherNotes, sizing, whole.along(other.graph(), sizing, lines.scan().noise()));
  }

  /** With the cuts that open its tubes and cones, for a material that takes the given strain. */
  public CutLayout opened(double strain) {
    return with(OpeningCuts.of(lines, kept, strain));
  }

  /** The length of all lines together. */
  public double seamLength() {
    return lines.courses().stream().mapToDouble(course -> course.curve().length()).sum();
  }

  /** The kept pieces as they lie on the scan, in the order of {@link SeamedMesh#pieces}. */
  public List<Mesh> pieces() {
    double[] points = kept.parted(kept.flatVertices()).points();
    return PieceTriangles.of(kept).stream()
        .map(part -> new Mesh(part.gather(points, 3), part.corners()))
        .toList();
  }

  /**
   * Refuses a piece that cannot be unfolded.
   *
   * @throws InputException if one is closed all round, or has a handle
   */
  public void requireSheets() {
    Slivers.refuse(kept, lines.scale());
    for (Mesh piece : pieces()) {
      MeshTopology topology = MeshTopology.of(piece);
      int handles = topology.genus();
      if (handles > 0 || topology.borderHalfEdges().isEmpty()) {
        throw new InputException(
            "the scan",
            (lines.graph().lines().stream().anyMatch(SeamLine::isGiven)
                    ? "a part that the given seams leave "
                    : "it ")
                + (handles > 0 ? "has " + Words.count(handles, "handle") : "is closed all round")
                + ", so it cannot lie flat without more cuts",
            "Use --cuts auto, draw seams with --seams, or crop the scan to one sheet.");
      }
    }
  }
}
