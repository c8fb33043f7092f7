package org.planish.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planish.pattern.FinishedEdge.Stations;
import org.planish.piece.LineFinish;
import org.planish.piece.Result;
import org.planish.piece.SeamLine;
import org.planish.support.InputException;
import org.planish.support.Words;

/** Gives each edge of each piece what its line says, or else what the options say. */
final class EdgeFinisher {
  private final FormedPieces formed;
  private final Result result;
  private final PatternOptions options;
  private final List<SeamEase> eases;
  private final Set<LineFinish.Edge> used = new HashSet<>();

  EdgeFinisher(FormedPieces formed, List<SeamEase> eases, PatternOptions options) {
    this.formed = formed;
    this.eases = eases;
    this.options = options;
    result = formed.result();
  }

  /**
   * The edges of each piece: its seams and joints, and then the free edges on the user's lines.
   *
   * @throws InputException if a line speaks of a piece that it does not border
   */
  List<List<FinishedEdge>> edges(SeamStations stations, DrawnMarks marks) {
    int[] turns = new int[result.seams().size()];
    List<List<Integer>> order = SewingOrder.of(formed);
    IntStream.range(0, order.size())
        .forEach(turn -> order.get(turn).forEach(seam -> turns[seam] = turn));
    // Mirrored seams must shape the same corners, or their pieces would be no pair.
    Arrays.setAll(turns, seam -> Math.min(turns[seam], turns[stations.imageOf(seam)]));
    List<List<FinishedEdge>> edges = new ArrayList<>();
    double[] narrowest = new double[turns.length];
    Arrays.fill(narrowest, Double.POSITIVE_INFINITY);
    for (List<SeamSide> sides : SeamSide.byPiece(result)) {
      int piece = edges.size();
      edges.add(
          sides.stream()
              .map(side -> joined(piece, side, side.seam() < 0 ? 0 : turns[side.seam()]))
              .collect(Collectors.toCollection(ArrayList::new)));
      edges.get(piece).stream()
          .filter(edge -> edge.side().seam() >= 0)
          .forEach(
              edge ->
                  narrowest[edge.side().seam()] =
                      Math.min(narrowest[edge.side().seam()], edge.allowance()));
    }
    for (int piece = 0; piece < edges.size(); piece++) {
      edges
          .get(piece)
          .replaceAll(
              edge ->
                  edge.side().seam() < 0
                      ? edge
                      : edge.with(
                          edge.allowance(),
                          edge.ends(),
                          stations(
                              edge.side().seam(), narrowest[edge.side().seam()], stations, marks)));
      edges.get(piece).addAll(free(piece, edges.get(piece)));
    }
    for (SeamLine line : result.drawing().lines()) {
      for (LineFinish.Edge edge : line.finish().edges()) {
        if (!edge.piece().isEmpty() && !used.contains(edge)) {
          throw new InputException(
              edge.place(),
              "no piece named '" + edge.piece() + "' lies on this side of " + line.title(),
              "Give the name that the piece has under pieces:, or give side: left or right.");
        }
      }
    }
    return edges;
  }

  private Stations stations(int seam, double allowance, SeamStations stations, DrawnMarks marks) {
    Finishing.Stitching stitching = options.finishing().stitching();
    double pitch =
        SewingOrder.lineOf(result, seam)
            .map(line -> line.finish().pitch().orElse(stitching.pitch()))
            .orElse(stitching.pitch());
    if (pitch > 0 && pitch <= stitching.diameter()) {
      throw new InputException(
          "--stitch-hole",
          "holes of "
              + Words.length(stitching.diameter())
              + " run into each other at a pitch of "
              + Words.length(pitch),
          "Give smaller holes, or a wider pitch.");
    }
    double inset = Math.max(0, stitching.margin() - allowance);
    double freeInset = Math.max(0, stitching.margin() - options.edges().hemAllowance());
    return new Stations(
        stations.notches(seam, marks.notches(seam)),
        pitch > 0 ? stations.stitches(seam, pitch, inset, freeInset) : List.of(),
        inset);
  }

  private FinishedEdge joined(int piece, SeamSide side, int turn) {
    boolean spaced = options.finishing().notches().contains(Finishing.Notches.SPACED);
    Optional<SeamLine> line =
        side.seam() < 0 ? Optional.empty() : SewingOrder.lineOf(result, side.seam());
    FinishedEdge usual =
        new FinishedEdge(
            side,
            options.edges().seamAllowance(),
            options.finishing().seamEnds(),
            turn,
            new Stations(spaced ? SeamStations.spaced(side.length()) : List.of(), List.of(), 0),
            side.first() == line.map(own -> formed.firstIsOnTheLeft(side.seam(), own)).orElse(true),
            eases.stream().filter(ease -> ease.liesOn(side)).toList());
    return line.map(own -> finished(usual, piece, own)).orElse(usual);
  }

  private FinishedEdge finished(FinishedEdge usual, int piece, SeamLine line) {
    FinishedEdge edge = usual;
    for (LineFinish.Edge given : line.finish().edges()) {
      if (given.holdsFor(result.pieces().get(piece).name(), usual.onTheLeft())) {
        used.add(given);
        edge =
            edge.with(
                given.allowance().orElse(edge.allowance()),
                given.ends().orElse(edge.ends()),
                edge.stations());
      }
    }
    return edge;
  }

  private List<FinishedEdge> free(int piece, List<FinishedEdge> joined) {
    if (result.discarded().triangleCount() == 0
        || result.drawing().lines().stream().allMatch(line -> line.finish().edges().isEmpty())) {
      return List.of();
    }
    List<FinishedEdge> free = new ArrayList<>();
    for (FreeEdges.OnLine edge :
        FreeEdges.of(formed, piece, joined.stream().map(FinishedEdge::side).toList())) {
      FinishedEdge usual =
          new FinishedEdge(
              edge.side(),
              options.edges().hemAllowance(),
              options.finishing().hemEnds(),
              Integer.MAX_VALUE,
              Stations.NONE,
              edge.onTheLeft(),
              List.of());
      free.add(finished(usual, piece, edge.line()));
    }
    return free;
  }
}
