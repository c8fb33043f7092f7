package org.planish.pattern.shop;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bounds;
import org.planish.pattern.PlacedHole;
import org.planish.pattern.Placement;
import org.planish.piece.BentPart;
import org.planish.piece.BentResult;
import org.planish.piece.BrakeBend;
import org.planish.piece.Contour;
import org.planish.piece.FormedFeature;
import org.planish.piece.Hole;
import org.planish.piece.Result;

/**
 * A bent part's finished blank, seen from the same side as its pattern. The lower left corner of
 * the rectangle round it is the origin.
 *
 * @param placement takes the piece's own pattern here
 * @param loops the outline, then the holes
 * @param straightEdges those of the outline
 * @param features with a positive height towards the reader
 */
public record ShopPart(
    String name,
    double thickness,
    Placement placement,
    Bounds bounds,
    List<double[]> loops,
    List<Contour.Edge> straightEdges,
    List<FormedFeature> features,
    List<ShopBend> bends,
    List<PlacedHole> holes) {
  /** In mm: how near the loops follow their arcs. */
  private static final double STRAY = 0.002;

  /** One for each piece of a bent result, and none for any other. */
  public static List<ShopPart> of(Result result, boolean mirrored) {
    if (!(result instanceof BentResult bent)) {
      return List.of();
    }
    return IntStream.range(0, bent.parts().size())
        .mapToObj(
            i ->
                of(
                    bent.pieces().get(i).name(),
                    bent.parts().get(i),
                    bent.gauge().thickness(),
                    mirrored))
        .toList();
  }

  public static ShopPart of(String name, BentPart part, double thickness, boolean mirrored) {
    Placement side = new Placement(mirrored, 0, new Vec2(0, 0));
    Bounds own = Bounds.around(side.apply(part.outline().polygon(STRAY)));
    Placement placement = side.then(Placement.shift(-own.left(), -own.bottom()));
    List<double[]> loops =
        Stream.concat(Stream.of(part.outline()), part.holes().stream().map(Hole::contour))
            .map(contour -> placement.apply(contour.polygon(STRAY)))
            .toList();
    List<Contour.Edge> edges =
        part.outline().edges().stream()
            .filter(edge -> !edge.isArc())
            .map(
                edge ->
                    new Contour.Edge(placement.apply(edge.start()), placement.apply(edge.end()), 0))
            .toList();
    List<ShopBend> bends = new ArrayList<>();
    for (BrakeBend bend : part.bends()) {
      BrakeBend placed =
          new BrakeBend(
              placement.apply(bend.start()),
              placement.apply(bend.end()),
              mirrored ? -bend.angle() : bend.angle(),
              bend.startRadius(),
              bend.endRadius(),
              bend.allowance());
      bends.add(
          new ShopBend(bends.size() + 1, placed, EdgeDistance.of(placed, edges, loops.get(0))));
    }
    return new ShopPart(
        name,
        thickness,
        placement,
        new Bounds(0, 0, own.width(), own.height()),
        loops,
        edges,
        part.features().stream()
            .map(
                feature ->
                    new FormedFeature(
                        placement.apply(feature.outline()),
                        mirrored ? -feature.height() : feature.height()))
            .toList(),
        bends,
        PlacedHole.of(name, part.holes(), placement));
  }

  /**
   * How long the flange between a bend and its edge is when it is bent, measured outside as for the
   * deduction. Empty if there is no such edge, or another bend lies on the way to it.
   */
  Optional<Double> leg(ShopBend bend) {
    return bend.fromEdge()
        .filter(to -> !bend.isConical() && isClear(bend, to))
        .map(to -> to.step().length() + bend.deduction(thickness) / 2);
  }

  private boolean isClear(ShopBend bend, EdgeDistance to) {
    Vec2 step = to.step();
    LineSegment line = segment(bend.stroke().start(), bend.stroke().end());
    double share = line.segmentFraction(Polygons.coordinate(to.edge().at(0.5)));
    Vec2 middle =
        bend.stroke().start().towards(bend.stroke().end(), Math.max(0.05, Math.min(0.95, share)));
    LineSegment way = segment(middle, middle.plus(step));
    Vec2 end = middle.plus(step.times(1 - 0.5 / step.length()));
    // An inner tab's flange ends at its slot, short of the blank's edge.
    return !Polygons.ring(loops.get(0))
            .intersects(segment(middle, end).toGeometry(Polygons.FACTORY))
        && loops.stream().skip(1).noneMatch(loop -> surrounds(loop, bend))
        && bends.stream()
            .filter(other -> other.number() != bend.number())
            .allMatch(
                other ->
                    way.intersection(segment(other.stroke().start(), other.stroke().end()))
                        == null);
  }

  private static boolean surrounds(double[] hole, ShopBend bend) {
    Geometry rim = Polygons.ring(hole);
    return Stream.of(bend.stroke().start(), bend.stroke().end())
        .anyMatch(
            end ->
                rim.isWithinDistance(Polygons.FACTORY.createPoint(Polygons.coordinate(end)), 0.1));
  }

  static LineSegment segment(Vec2 from, Vec2 to) {
    return new LineSegment(Polygons.coordinate(from), Polygons.coordinate(to));
  }

  /** What a reader must know before any number, in whole sentences. */
  public List<String> notes() {
    return List.of(
        "Sizes are in mm, without kerf or allowance. X and Y count from the corner marked 0.",
        "Seen from "
            + (placement.mirrored() ? "the BACK" : "the face side")
            + ": UP bends towards you, DOWN away from you. Each line is the middle of its bend.");
  }

  /** A length to a hundredth of a mm, as all sizes on the drawing are. */
  public static String millimetres(double length) {
    return rounded(length, 2);
  }

  static String degrees(double radians) {
    return rounded(Math.toDegrees(radians), 1) + "\u00b0";
  }

  private static String rounded(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
