package org.planish.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.FinishedEdge.Stations;
import org.planish.piece.LineFinish;
import org.planish.piece.LineFinish.Ends;
import org.planish.piece.PieceMesh;
import org.planish.piece.Result;
import org.planish.piece.SeamLine;
import org.planish.support.InputException;
import org.planish.support.Words;

/** Gives each edge of each piece what its line says, or else what the options say. */
final class EdgeFinisher {
  /** The cosine of the angle within which a free edge runs along a line. */
  private static final double ALONG = 0.7;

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

  /** The stretches of a piece's border that a line parts from what is left out. */
  private List<FinishedEdge> free(int piece, List<FinishedEdge> joined) {
    List<FinishedEdge> free = new ArrayList<>();
    if (result.discarded().triangleCount() == 0
        || result.drawing().lines().stream().allMatch(line -> line.finish().edges().isEmpty())) {
      return free;
    }
    PieceMesh mesh = result.pieces().get(piece).mesh();
    Ends ends = options.finishing().hemEnds();
    for (int[] loop : MeshTopology.of(mesh.formedMesh()).borderLoops()) {
      List<Optional<SeamLine>> lines =
          IntStream.range(0, loop.length)
              .mapToObj(k -> lineAlong(mesh, loop[k], loop[(k + 1) % loop.length], joined))
              .toList();
      for (int from = 0, to = 1; from < loop.length; to++) {
        if (to == loop.length || !lines.get(to).equals(lines.get(from))) {
          SeamSide side =
              SeamSide.free(
                  IntStream.rangeClosed(from, to)
                      .mapToObj(k -> Vec2.at(mesh.flat(), loop[k % loop.length]))
                      .toList());
          Vec3 start = Vec3.at(mesh.formed(), loop[(from + to - 1) / 2]);
          Vec3 step =
              Vec3.at(mesh.formed(), loop[((from + to - 1) / 2 + 1) % loop.length]).minus(start);
          lines
              .get(from)
              .ifPresent(
                  line ->
                      free.add(
                          finished(
                              new FinishedEdge(
                                  side,
                                  options.edges().hemAllowance(),
                                  ends,
                                  Integer.MAX_VALUE,
                                  Stations.NONE,
                                  formed.heading(line, start).dot(step) > 0,
                                  List.of()),
                              piece,
                              line)));
          from = to;
        }
      }
    }
    return free;
  }

  private Optional<SeamLine> lineAlong(
      PieceMesh mesh, int from, int to, List<FinishedEdge> joined) {
    Vec2 flat = Vec2.at(mesh.flat(), from).towards(Vec2.at(mesh.flat(), to), 0.5);
    Vec3 step = Vec3.at(mesh.formed(), to).minus(Vec3.at(mesh.formed(), from));
    Vec3 middle = Vec3.at(mesh.formed(), from).plus(step.times(0.5));
    if (joined.stream().anyMatch(edge -> edge.side().distance(flat) < 1e-3 * step.length())
        || formed.toDiscarded(middle) > formed.reach()) {
      return Optional.empty();
    }
    return result.drawing().lines().stream()
        .filter(
            line ->
                line.kind() != SeamLine.Kind.FOLD
                    && Math.abs(formed.heading(line, middle).dot(step.unit())) > ALONG)
        .min(
            Comparator.comparingDouble(
                line -> FormedPieces.foot(formed.curve(line), middle).distance()));
  }
}
