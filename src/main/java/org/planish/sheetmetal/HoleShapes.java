package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.piece.Contour;
import org.planish.piece.Hole;

/** Recognises round holes and slots among the loops of a pattern. */
public final class HoleShapes {
  /** A hole with fewer corners is meant as a polygon. */
  private static final int FEWEST_CORNERS = 10;

  /** The sag of a side of such a polygon, in radii. */
  private static final double COARSEST_SAG = 0.05;

  private HoleShapes() {}

  /** The round hole or the slot that a clockwise loop lies on, if there is one. */
  public static Optional<Hole> recognise(List<Vec2> loop, double noise) {
    if (loop.size() < FEWEST_CORNERS) {
      return Optional.empty();
    }
    EdgeRun circle = EdgeRun.arc(loop);
    double[] round = {circle.anchor().x(), circle.anchor().y(), Math.abs(circle.radius()), 0, 0};
    EnclosingRectangle box = EnclosingRectangle.smallest(pairs(loop));
    Vec2 centre = centre(box);
    double[] slot =
        SmallFit.best(
            new double[] {
              centre.x(),
              centre.y(),
              box.height() / 2,
              (box.width() - box.height()) / 2,
              -box.turn()
            },
            5,
            SmallFit::sum,
            trial -> misses(trial, loop));
    boolean longer =
        SmallFit.dot(misses(round, loop), misses(round, loop))
                > SmallFit.dot(misses(slot, loop), misses(slot, loop)) + 25 * noise * noise
            && slot[3] > 0.01 * slot[2];
    return Optional.of(longer ? slot : round)
        .filter(shape -> fits(shape, loop, noise))
        .map(HoleShapes::hole);
  }

  static Hole round(EdgeRun circle) {
    return hole(
        new double[] {circle.anchor().x(), circle.anchor().y(), Math.abs(circle.radius()), 0, 0});
  }

  /** A hole of any other shape. */
  public static Hole other(Contour contour) {
    EnclosingRectangle box = EnclosingRectangle.smallest(contour.polygon(Skin.FINEST));
    return new Hole(Hole.Kind.OTHER, contour, centre(box), box.height(), box.width(), -box.turn());
  }

  static double[] pairs(List<Vec2> points) {
    return points.stream()
        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
        .toArray();
  }

  private static Vec2 centre(EnclosingRectangle box) {
    return box.min().towards(box.max(), 0.5).turned(-box.turn());
  }

  /**
   * A shape is its centre, its radius, half the length of its straight sides, and their direction.
   */
  private static double[] misses(double[] shape, List<Vec2> points) {
    Vec2 along = new Vec2(1, 0).turned(shape[4]);
    return points.stream()
        .map(point -> point.minus(Vec2.at(shape, 0)))
        .mapToDouble(
            step ->
                Math.hypot(Math.max(0, Math.abs(step.dot(along)) - shape[3]), step.cross(along))
                    - shape[2])
        .toArray();
  }

  private static boolean fits(double[] shape, List<Vec2> loop, double noise) {
    double[] misses = misses(shape, loop);
    double allowed = 1.5 * noise + Math.min(0.003 * shape[2], 0.02);
    List<Vec2> middles =
        IntStream.range(0, loop.size())
            .mapToObj(i -> loop.get(i).towards(loop.get((i + 1) % loop.size()), 0.5))
            .toList();
    return SmallFit.dot(misses, misses) < loop.size() * allowed * allowed
        && DoubleStream.of(misses).allMatch(miss -> Math.abs(miss) < 3 * allowed)
        && DoubleStream.of(misses(shape, middles))
            .allMatch(miss -> Math.abs(miss) < COARSEST_SAG * shape[2] + 3 * noise);
  }

  private static Hole hole(double[] shape) {
    Vec2 centre = Vec2.at(shape, 0);
    Vec2 half = new Vec2(shape[3], 0).turned(shape[4]);
    Vec2 side = new Vec2(0, shape[2]).turned(shape[4]);
    List<Contour.Edge> edges = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      Vec2 end = centre.plus(half.times(sign));
      edges.add(
          new Contour.Edge(end.plus(side.times(sign)), end.minus(side.times(sign)), -Math.PI));
      if (shape[3] > 0) {
        edges.add(
            new Contour.Edge(
                end.minus(side.times(sign)),
                centre.minus(half.times(sign)).minus(side.times(sign)),
                0));
      }
    }
    return new Hole(
        shape[3] > 0 ? Hole.Kind.SLOT : Hole.Kind.ROUND,
        new Contour(edges),
        centre,
        2 * shape[2],
        2 * (shape[2] + shape[3]),
        shape[4]);
  }
}
