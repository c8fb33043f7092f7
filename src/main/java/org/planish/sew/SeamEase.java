package org.planish.sew;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.LineFinish;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamLine;
import org.planish.seam.SeamGraph;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.support.InputException;
import org.planish.support.Words;

/** Spreads each ease evenly over the mesh's edges between its two notches. */
final class SeamEase {
  /** How far a notch may lie from its line, as a share of the scan's diagonal. */
  private static final double FARTHEST = 0.03;

  private final SeamedMesh sheet;
  private final MeshTopology topology;
  private final CoverFit fit;
  private final int[] pieceOf;
  private final double[] surplus;

  private SeamEase(SeamedMesh sheet, CoverFit fit) {
    this.sheet = sheet;
    this.fit = fit;
    topology = sheet.topology();
    pieceOf = sheet.pieces().of();
    surplus = new double[topology.halfEdgeCount()];
  }

  /**
   * For each half-edge on the left of a line, how much longer it is in the pattern than its mate.
   *
   * @throws InputException if an ease does not lie on one side of a seam
   */
  static double[] of(SeamedMesh sheet, CoverFit fit) {
    SeamEase ease = new SeamEase(sheet, fit);
    List<int[]> chains = sheet.chains();
    List<SeamGraph.Edge> edges = sheet.graph().edges();
    for (SeamLine line : sheet.graph().lines()) {
      for (LineFinish.Edge side : line.finish().eased()) {
        int[] left =
            IntStream.range(0, edges.size())
                .filter(edge -> edges.get(edge).line().equals(line))
                .flatMap(edge -> IntStream.of(chains.get(edge)))
                .filter(halfEdge -> !ease.topology.isBorder(halfEdge))
                .toArray();
        ease.add(line, left, side, side.ease().orElseThrow());
      }
    }
    return ease.surplus;
  }

  private void add(SeamLine line, int[] left, LineFinish.Edge side, LineFinish.Ease ease) {
    int piece = piece(side);
    double[] along = new double[left.length + 1];
    for (int k = 0; k < left.length; k++) {
      along[k + 1] = along[k] + sheet.mesh().edgeLength(left[k]);
    }
    double length = along[left.length];
    double[] ends =
        ease.between().isEmpty() || left.length == 0
            ? new double[] {0, length}
            : ease.between().stream()
                .mapToDouble(notch -> place(notch, left, along, side))
                .sorted()
                .toArray();
    // On a closed line, the ease goes the shorter way round.
    boolean round = line.closed() && !ease.between().isEmpty() && ends[1] - ends[0] > length / 2;
    double[] shares = new double[left.length];
    for (int k = 0; k < left.length; k++) {
      double within = Math.max(0, Math.min(along[k + 1], ends[1]) - Math.max(along[k], ends[0]));
      boolean onLeft =
          side.hand() != LineFinish.Hand.RIGHT && (piece < 0 || pieceOf[left[k] / 3] == piece);
      boolean onRight =
          side.hand() != LineFinish.Hand.LEFT
              && (piece < 0 || pieceOf[topology.opposite(left[k]) / 3] == piece);
      shares[k] =
          (round ? along[k + 1] - along[k] - within : within)
              * ((onLeft ? 1 : 0) - (onRight ? 1 : 0));
    }
    double total = DoubleStream.of(shares).map(Math::abs).sum();
    if (!(total > 2 * ease.length())) {
      throw new InputException(
          side.place(),
          total > 0
              ? "an ease of "
                  + Words.length(ease.length())
                  + " is too much for "
                  + Words.length(total)
                  + " of seam"
              : "this ease lies on no one side of " + line.title(),
          total > 0
              ? "Give less, or move the notches apart."
              : "Name a piece that the line joins to another, or give side: left or right.");
    }
    for (int k = 0; k < left.length; k++) {
      surplus[left[k]] += ease.length() * shares[k] / total;
    }
  }

  /** The index of the piece that a side names; negative if it names none. */
  private int piece(LineFinish.Edge side) {
    if (side.piece().isEmpty()) {
      return -1;
    }
    PieceNote note =
        fit.notes().stream()
            .filter(one -> one.name().equals(side.piece()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        side.place(),
                        "no piece is named '" + side.piece() + "'",
                        "Name it under pieces:, with a point on it."));
    return pieceOf[MeshLocator.of(sheet.mesh()).closest(note.at()).triangle()];
  }

  private double place(Vec3 notch, int[] left, double[] along, LineFinish.Edge side) {
    double least = Double.POSITIVE_INFINITY;
    double place = 0;
    for (int k = 0; k < left.length; k++) {
      Vec3 start = sheet.mesh().vertex(topology.from(left[k]));
      Vec3 foot = SpaceCurve.onSegment(notch, start, sheet.mesh().vertex(topology.to(left[k])));
      place = foot.distance(notch) < least ? along[k] + foot.distance(start) : place;
      least = Math.min(least, foot.distance(notch));
    }
    if (least > FARTHEST * sheet.mesh().bounds().diagonal()) {
      throw new InputException(
          side.place(),
          "an end of this ease is " + Words.length(least) + " from its seam",
          "Give two notches on the line itself.");
    }
    return place;
  }
}
