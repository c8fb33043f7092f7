package org.planish.seam.plan;

import java.util.Optional;
import org.planish.seam.ScanSurface;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.HashSet;
import org.planish.support.InputException;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import java.util.List;
import java.util.Map;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.seam.mesh.SeamedMesh;
import java.util.Set;
import org.planish.geometry.SpaceCurve;
import java.util.TreeMap;
import org.planish.geometry.Vec3;
import org.planish.support.Words;
import org.planish.piece.SeamDrawing.PieceNote;

/** Finds the pieces that the user's notes speak of. */
public final class PieceNotes {
  /** How far from the scan a note's point may lie, as a share of the diagonal. */
  private static final double FARTHEST = 0.03;

  private PieceNotes() {}

  /** The mesh without the pieces that are discarded; or, the other way round, with only those. */
  public static SeamedMesh selected(SeamedMesh whole, List<PieceNote> notes, boolean discarded) {
    Set<Integer> dropped = new HashSet<>();
    byPiece(whole, notes.stream().filter(PieceNote::discard).toList()).keySet().forEach(dropped::add);
    SeamedMesh.Grouping pieces = whole.pieces();
    if (dropped.size() == pieces.count()) {
      throw allDiscarded(notes.get(notes.size() - 1));
    }
    return whole.keeping(triangle -> dropped.contains(pieces.of()[triangle]) == discarded);
  }

  /**
   * The note on each piece that has one.
   *
   * @throws InputException if a note's point is off the mesh, or two notes give one piece two names
   */
  public static Map<Integer, PieceNote> byPiece(SeamedMesh sheet, List<PieceNote> notes) {
    return notes.isEmpty() ? Map.of() : byPiece(MeshLocator.of(sheet.mesh()), sheet.pieces().of(), notes);
  }

  /** The name that some notes give to a scan that stays in one piece. */
  public static Optional<String> nameOfOnlyPiece(ScanSurface scan, List<PieceNote> notes) {
    PieceNote note = byPiece(scan.locator(), new int[scan.mesh().triangleCount()], notes).get(0);
    if (note != null && note.discard()) {
      throw allDiscarded(note);
    }
    return Optional.ofNullable(note).map(PieceNote::name).filter(name -> !name.isEmpty());
  }

  private static InputException allDiscarded(PieceNote note) {
    return new InputException(
        note.place(),
        "every piece is discarded",
        "Keep one, and check that the lines close round the part to leave out.");
  }

  private static Map<Integer, PieceNote> byPiece(MeshLocator locator, int[] pieceOf, List<PieceNote> notes) {
    Map<Integer, PieceNote> found = new TreeMap<>();
    for (PieceNote note : notes) {
      MeshLocator.Hit hit = locator.closest(note.at());
      if (!(hit.distance() <= FARTHEST * locator.mesh().bounds().diagonal())) {
        throw new InputException(
            note.place(),
            "this point is " + Words.length(hit.distance()) + " from the scan",
            "Give a point on the piece, in the same frame and unit as the scan's file.");
      }
      PieceNote other = found.get(pieceOf[hit.triangle()]);
      if (other == null || (other.name().isEmpty() && !other.discard()) || note.discard()) {
        found.put(pieceOf[hit.triangle()], note);
      }
      if (other != null && other.discard() != note.discard()) {
        throw new InputException(
            note.place(),
            "this point is on the same piece as that of " + other.place() + ", but only one of them discards it",
            "Check that a seam runs between the two points, or take one of them out.");
      }
    }
    return found;
  }

  /** A point of a piece that is far from its edges, so that it stays on it when they move. */
  public static Vec3 innermost(Mesh piece) {
    MeshTopology topology = MeshTopology.of(piece);
    double[] rim =
        topology.borderLoops().stream()
            .map(loop -> SpaceCurve.ring(IntStream.of(loop).mapToObj(piece::vertex).toList()))
            .flatMapToDouble(ring -> DoubleStream.of(ring.coordinates()))
            .toArray();
    KdTree tree = KdTree.of(rim);
    return IntStream.range(0, piece.triangleCount())
        .mapToObj(t -> piece.corner(t, 0).plus(piece.corner(t, 1)).plus(piece.corner(t, 2)).times(1.0 / 3))
        .max(Comparator.comparingDouble(p -> rim.length == 0 ? 0 : p.distance(Vec3.at(rim, tree.nearest(p)))))
        .orElseThrow();
  }
}
