package org.planish.pattern;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Box;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Form;
import org.planish.piece.PieceMesh;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SeamLine;
import org.planish.seam.CubicInterpolation;

/** A result's pieces and seams in space, and the way from there to the patterns. */
final class FormedPieces {
  /** How far from the pieces a point of the user's may lie, as a share of their diagonal. */
  private static final double FARTHEST = 0.03;

  private final Result result;
  private final List<SpaceCurve> seams;
  private final Map<Integer, MeshLocator> locators = new HashMap<>();
  private final Map<SeamLine, SpaceCurve> curves = new HashMap<>();
  private final double diagonal;

  /** A place on a piece, and how far from it a point was. */
  record Foot(int piece, Vec2 flat, Vec3 formed, double distance) {}

  FormedPieces(Result result) {
    this.result = result;
    seams = result.seams().stream().map(seam -> formed(seam.first())).toList();
    diagonal =
        Box.around(
                result.pieces().stream()
                    .flatMapToDouble(piece -> DoubleStream.of(piece.mesh().formed()))
                    .toArray())
            .diagonal();
  }

  private SpaceCurve formed(Seam.Side side) {
    Form form = result.pieces().get(side.piece()).form();
    double[] uv = side.parameters();
    return SpaceCurve.through(
        IntStream.range(0, uv.length / 2)
            .mapToObj(i -> form.position(uv[2 * i], uv[2 * i + 1]))
            .toList());
  }

  Result result() {
    return result;
  }

  /** In the result's order. */
  List<SpaceCurve> seams() {
    return seams;
  }

  double diagonal() {
    return diagonal;
  }

  /** How far from the pieces a point of the user's may lie. */
  double reach() {
    return FARTHEST * diagonal;
  }

  /**
   * The smooth curve through a line's points. It cuts the scan's bends short where they are few.
   */
  SpaceCurve curve(SeamLine line) {
    return curves.computeIfAbsent(
        line,
        unseen ->
            CubicInterpolation.through(
                line.points(), line.closed(), line.corners(), diagonal / 200));
  }

  /** The way that a line runs where it passes a point. */
  Vec3 heading(SeamLine line, Vec3 near) {
    return curve(line).heading(foot(curve(line), near).along(), diagonal / 100);
  }

  /** Whether the piece of a seam's first side lies on the left of the line that it is part of. */
  boolean firstIsOnTheLeft(int seam, SeamLine line) {
    Seam.Side side = result.seams().get(seam).first();
    int step = (side.parameters().length / 2 - 1) / 2;
    Vec2 from = Vec2.at(side.parameters(), step);
    Vec2 to = Vec2.at(side.parameters(), step + 1);
    FlatRegion.Edge edge =
        new FlatRegion(result.pieces().get(side.piece()).trim().loops())
            .nearestEdge(from.towards(to, 0.5));
    SpaceCurve curve = seams.get(seam);
    double middle = curve.length() / 2;
    boolean sameWay = heading(line, curve.at(middle)).dot(curve.heading(middle, middle / 4)) > 0;
    return sameWay == (edge.end().minus(edge.start()).dot(to.minus(from)) > 0);
  }

  /** The place on a curve that is nearest to a point. */
  static SpaceCurve.Foot foot(SpaceCurve curve, Vec3 point) {
    return curve.nearestBetween(point, 0, curve.length());
  }

  Foot nearest(Vec3 point) {
    return IntStream.range(0, result.pieces().size())
        .mapToObj(piece -> nearest(piece, point))
        .min(Comparator.comparingDouble(Foot::distance))
        .orElseThrow();
  }

  Foot nearest(int piece, Vec3 point) {
    PieceMesh mesh = result.pieces().get(piece).mesh();
    MeshLocator.Hit hit = locator(piece).closest(point);
    return new Foot(piece, hit.flat(mesh.triangles(), mesh.flat()), hit.point(), hit.distance());
  }

  MeshLocator locator(int piece) {
    return locators.computeIfAbsent(
        piece, unseen -> MeshLocator.of(result.pieces().get(piece).mesh().formedMesh()));
  }

  /** The distance of a point from what was left out of the scan; infinite if nothing was. */
  double toDiscarded(Vec3 point) {
    return result.discarded().triangleCount() == 0
        ? Double.POSITIVE_INFINITY
        : locators
            .computeIfAbsent(-1, unseen -> MeshLocator.of(result.discarded()))
            .closest(point)
            .distance();
  }

  /** Whether two points are one and the same place, where seams meet. */
  boolean meet(Vec3 one, Vec3 other) {
    return one.distance(other) < 1e-6 * diagonal;
  }

  /** Whether an end of a seam meets an end of another. */
  boolean isJunction(int seam, Vec3 end) {
    return IntStream.range(0, seams.size())
        .anyMatch(
            other ->
                other != seam
                    && (meet(end, seams.get(other).start()) || meet(end, seams.get(other).end())));
  }
}
