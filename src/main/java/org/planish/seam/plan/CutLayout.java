package org.planish.seam.plan;

import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamLine;
import org.planish.seam.Course;
import org.planish.seam.LineSet;
import org.planish.seam.ScanSurface;
import org.planish.seam.SeamGraph;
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
  private static final int FAR_FINER = 8;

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

  /** These lines and more. */
  public CutLayout with(List<Course> more) {
    if (more.isEmpty()) {
      return this;
    }
    return along(lines.with(more), notes);
  }

  /** Other lines on the same scan. */
  public CutLayout along(LineSet other, List<PieceNote> otherNotes) {
    return of(other, otherNotes, sizing, meshed(other.graph(), sizing));
  }

  /** Another mesh. It starts from this one where that is far quicker, though a little less true. */
  SeamedMesh meshed(SeamGraph graph, MeshSizing other) {
    ScanSurface scan = lines.scan();
    return scan.mesh().triangleCount() > FAR_FINER * whole.mesh().triangleCount()
        ? whole.along(graph, other, scan.blur())
        : SeamedMesh.of(scan, graph, other);
  }

  /** With the cuts that open its tubes and cones, for a material that takes the given strain. */
  public CutLayout opened(double strain) {
    return with(OpeningCuts.of(lines, kept, strain));
  }

  /** The length of all lines together. */
  public double seamLength() {
    return lines.graph().edges().stream().mapToDouble(edge -> edge.curve().length()).sum();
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
