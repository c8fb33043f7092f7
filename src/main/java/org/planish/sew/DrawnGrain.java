package org.planish.sew;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.seam.plan.PieceNotes;
import org.planish.support.InputException;

/** The grain of one piece as the user drew it: from one point on its triangles to another. */
record DrawnGrain(MeshLocator.Hit from, MeshLocator.Hit to) {
  /** How far a point may lie beside its piece, as a share of the distance between the two. */
  private static final double BESIDE = 0.1;

  /**
   * The grain of each piece that has one, by the piece's index, on the piece's own triangles.
   *
   * @throws InputException if a point does not lie on its piece
   */
  static Map<Integer, DrawnGrain> byPiece(SeamedMesh sheet, CoverFit fit) {
    Map<Integer, DrawnGrain> grains = new HashMap<>();
    List<PieceNote> notes =
        fit.notes().stream().filter(note -> !note.cut().grain().isEmpty()).toList();
    if (notes.isEmpty()) {
      return grains;
    }
    MeshLocator all = MeshLocator.of(sheet.mesh());
    List<PieceTriangles> pieces = PieceTriangles.of(sheet);
    int[] pieceOf = sheet.pieces().of();
    double[] points = sheet.parted(sheet.flatVertices()).points();
    for (PieceNote note : notes) {
      MeshLocator.Hit at = all.closest(note.at());
      PieceTriangles piece = pieces.get(pieceOf[at.triangle()]);
      MeshLocator own = MeshLocator.of(new Mesh(piece.gather(points, 3), piece.corners()));
      List<Vec3> ends = note.cut().grain();
      DrawnGrain grain = new DrawnGrain(own.closest(ends.get(0)), own.closest(ends.get(1)));
      double length = grain.from.point().distance(grain.to.point());
      for (Vec3 end : ends) {
        double beside =
            own.closest(end).distance() - PieceNotes.hit(all, end, note.place()).distance();
        if (beside >= BESIDE * length) {
          throw new InputException(
              note.place(),
              "the grain does not lie on this piece",
              "Give two points on the piece itself, well apart.");
        }
      }
      grains.put(pieceOf[at.triangle()], grain);
    }
    return grains;
  }

  /** Its angle in a pattern of the piece, given the piece's corners and its own flat vertices. */
  double angle(int[] corners, double[] flat) {
    Vec2 along = to.flat(corners, flat).minus(from.flat(corners, flat));
    return Math.atan2(along.y(), along.x());
  }
}
