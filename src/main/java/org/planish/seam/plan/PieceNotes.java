package org.planish.seam.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamDrawing.Cut;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamDrawing.Use;
import org.planish.seam.ScanSurface;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.support.DisjointSets;
import org.planish.support.InputException;
import org.planish.support.Words;

/** Finds the pieces that the user's notes speak of. */
public final class PieceNotes {
  /** How far from the scan a note's point may lie, as a share of the diagonal. */
  private static final double FARTHEST = 0.03;

  private PieceNotes() {}

  /** The mesh without the pieces that are discarded; or, the other way round, with only those. */
  public static SeamedMesh selected(SeamedMesh whole, List<PieceNote> notes, boolean discarded) {
    Set<Integer> dropped = new HashSet<>();
    byPiece(whole, notes.stream().filter(PieceNote::discard).toList())
        .keySet()
        .forEach(dropped::add);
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
    return notes.isEmpty()
        ? Map.of()
        : byPiece(MeshLocator.of(sheet.mesh()), sheet.pieces().of(), notes);
  }

  /** The notes as they hold for a scan that stays in one piece; empty if there are none. */
  public static Optional<PieceNote> onOnlyPiece(ScanSurface scan, List<PieceNote> notes) {
    PieceNote note =
        notes.isEmpty()
            ? null
            : byPiece(scan.locator(), new int[scan.mesh().triangleCount()], notes).get(0);
    if (note != null && note.discard()) {
      throw allDiscarded(note);
    }
    return Optional.ofNullable(note);
  }

  /**
   * The notes with what they keep and discard settled, as a discarding note on each piece that is
   * left out. They speak of whole regions, which end at the user's lines; or at any cuts, where
   * those lines part nothing.
   */
  static List<PieceNote> settled(SeamedMesh whole, List<PieceNote> notes) {
    if (notes.stream().allMatch(note -> note.use() == Use.MADE)) {
      return notes;
    }
    MeshLocator locator = MeshLocator.of(whole.mesh());
    int[] regionOf = regions(whole);
    ToIntFunction<PieceNote> region = note -> regionOf[triangle(locator, note)];
    Optional<PieceNote> keeping = notes.stream().filter(note -> note.use() == Use.KEPT).findFirst();
    Map<Integer, PieceNote> chosen = new HashMap<>();
    for (PieceNote note : notes.stream().filter(note -> note.use() != Use.MADE).toList()) {
      PieceNote other = chosen.putIfAbsent(region.applyAsInt(note), note);
      if (other != null && other.discard() != note.discard()) {
        throw contradiction(note, other);
      }
    }
    List<PieceNote> settled = new ArrayList<>();
    for (PieceNote note : notes) {
      PieceNote choice = chosen.get(region.applyAsInt(note));
      if (note.use() == Use.MADE && choice != null && choice.use() == Use.DISCARDED) {
        throw contradiction(note, choice);
      }
      if (note.discard() || (choice == null ? keeping.isEmpty() : !choice.discard())) {
        settled.add(
            new PieceNote(
                note.name(),
                note.place(),
                note.at(),
                note.discard() ? Use.DISCARDED : Use.MADE,
                note.cut()));
      }
    }
    Set<Integer> noted = byPiece(locator, whole.pieces().of(), settled).keySet();
    double[] points = whole.parted(whole.flatVertices()).points();
    List<PieceTriangles> pieces = PieceTriangles.of(whole);
    for (int piece = 0; piece < pieces.size(); piece++) {
      PieceTriangles part = pieces.get(piece);
      PieceNote choice = chosen.get(regionOf[part.triangles()[0]]);
      PieceNote cause = choice == null ? keeping.orElse(null) : choice.discard() ? choice : null;
      if (cause != null && !noted.contains(piece)) {
        settled.add(
            new PieceNote(
                "",
                cause.place(),
                innermost(new Mesh(part.gather(points, 3), part.corners())),
                true));
      }
    }
    return settled;
  }

  private static int[] regions(SeamedMesh whole) {
    MeshTopology topology = whole.topology();
    DisjointSets sets = new DisjointSets(whole.mesh().triangleCount());
    for (int halfEdge = 0; halfEdge < topology.halfEdgeCount(); halfEdge++) {
      if (!topology.isBorder(halfEdge)
          && !(whole.isOpen(halfEdge)
              && whole.graph().edges().get(whole.graphEdge(halfEdge)).line().isGiven())) {
        sets.join(halfEdge / 3, topology.opposite(halfEdge) / 3);
      }
    }
    int[] drawn = sets.leastOfEach();
    return IntStream.of(drawn).distinct().count() > topology.parts().count()
        ? drawn
        : whole.pieces().of();
  }

  private static InputException allDiscarded(PieceNote note) {
    return new InputException(
        note.place(),
        "every piece is discarded",
        "Keep one, and check that the lines close round the part to leave out.");
  }

  private static Map<Integer, PieceNote> byPiece(
      MeshLocator locator, int[] pieceOf, List<PieceNote> notes) {
    Map<Integer, PieceNote> found = new TreeMap<>();
    for (PieceNote note : notes) {
      found.merge(pieceOf[triangle(locator, note)], note, PieceNotes::merged);
    }
    return found;
  }

  /** What two notes on one piece say together. A name of Planish's own yields to any other. */
  public static PieceNote merged(PieceNote first, PieceNote second) {
    if (first.discard() != second.discard()) {
      throw contradiction(second, first);
    }
    boolean twoNames = first.hasOwnName() && second.hasOwnName() && !first.discard();
    boolean twoCuts =
        !first.cut().equals(Cut.ONCE)
            && !second.cut().equals(Cut.ONCE)
            && !first.cut().equals(second.cut());
    if (twoNames || twoCuts) {
      throw new InputException(
          second.place(),
          twoNames
              ? "'"
                  + second.name()
                  + "' is the same piece as '"
                  + first.name()
                  + "' of "
                  + first.place()
              : "this is the same piece as that of "
                  + first.place()
                  + ", but it is cut in another way",
          "Check that a seam runs right through between the two points, or take one of them out.");
    }
    PieceNote named = first.name().isEmpty() || second.hasOwnName() ? second : first;
    return new PieceNote(
        named.name(),
        named.place(),
        named.at(),
        named.use(),
        first.cut().equals(Cut.ONCE) ? second.cut() : first.cut());
  }

  private static InputException contradiction(PieceNote note, PieceNote other) {
    return new InputException(
        note.place(),
        "this point is on the same piece as that of "
            + other.place()
            + ", but only one of them discards it",
        "Check that a seam runs between the two points, or take one of them out.");
  }

  private static int triangle(MeshLocator locator, PieceNote note) {
    return hit(locator, note.at(), note.place()).triangle();
  }

  /**
   * Where a point of the user's lies on a mesh of the scan.
   *
   * @throws InputException at the place, if it lies far off
   */
  public static MeshLocator.Hit hit(MeshLocator locator, Vec3 point, String place) {
    MeshLocator.Hit hit = locator.closest(point);
    if (!(hit.distance() <= FARTHEST * locator.mesh().bounds().diagonal())) {
      throw new InputException(
          place,
          "this point is " + Words.length(hit.distance()) + " from the scan",
          "Give a point on the piece, in the same frame and unit as the scan's file.");
    }
    return hit;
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
        .mapToObj(
            t ->
                piece.corner(t, 0).plus(piece.corner(t, 1)).plus(piece.corner(t, 2)).times(1.0 / 3))
        .max(
            Comparator.comparingDouble(
                p -> rim.length == 0 ? 0 : p.distance(Vec3.at(rim, tree.nearest(p)))))
        .orElseThrow();
  }
}
