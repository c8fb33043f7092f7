package org.planish.piece;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.Curvature;
import org.planish.spline.SurfacePoint;
import org.planish.support.DoubleList;

/**
 * A line along which a strip stays straight, from edge to edge, as the roller marks it on the
 * blank.
 *
 * @param curvature square to it at its middle; positive where the face is hollow
 * @param twist how fast the rulings turn about the strip's middle line, in radians for each mm
 * @param bow how far the formed strip departs from the straight line between its ends
 */
public record StripRuling(
    PanelOrder.Corner from, PanelOrder.Corner to, double curvature, double twist, double bow) {
  private static final int STATIONS = 12;

  /**
   * The directions that are tried through each station, and the steps at which a line's bow is
   * measured.
   */
  private static final int DIRECTIONS = 60;

  private static final int STEPS = 6;

  /**
   * Of lines that are about as straight the squarest is taken: this share of its run along the
   * strip counts as bow.
   */
  private static final double SKEW = 0.01;

  /** The straightest line through the middle of a strip, at even steps along it. */
  public static List<StripRuling> of(PanelOrder order) {
    List<double[]> loops = order.loops();
    List<StripRuling> rulings = new ArrayList<>();
    for (int station = 0; station < STATIONS; station++) {
      Vec2 below = new Vec2(order.size().x() * (station + 0.5) / STATIONS, -1);
      double[] crossings = crossings(loops, below, new Vec2(0, 1));
      if (crossings.length > 1) {
        Vec2 middle = below.plus(new Vec2(0, (crossings[0] + crossings[1]) / 2));
        IntStream.range(0, DIRECTIONS)
            .mapToObj(
                i -> through(order, loops, middle, new Vec2(1, 0).turned(Math.PI * i / DIRECTIONS)))
            .min(
                Comparator.comparingDouble(
                    line -> line.bow + SKEW * Math.abs(line.from.flat().x() - line.to.flat().x())))
            .ifPresent(rulings::add);
      }
    }
    return rulings;
  }

  private static StripRuling through(
      PanelOrder order, List<double[]> loops, Vec2 point, Vec2 heading) {
    double[] crossings = crossings(loops, point, heading);
    Vec2 from =
        point.plus(
            heading.times(Arrays.stream(crossings).filter(along -> along < 0).max().orElse(0)));
    Vec2 to =
        point.plus(
            heading.times(Arrays.stream(crossings).filter(along -> along > 0).min().orElse(0)));
    List<Vec3> line =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(i -> order.formedAt(from.towards(to, i / (double) STEPS)).position())
            .toList();
    double bow =
        line.stream()
            .mapToDouble(on -> on.distance(SpaceCurve.onSegment(on, line.get(0), line.get(STEPS))))
            .max()
            .orElse(0);
    SurfacePoint at = order.formedAt(point);
    Curvature bend = at.curvature();
    double angle = bend.mainDirection().angleTo(line.get(STEPS).minus(line.get(0)));
    double difference = bend.main() - bend.minor();
    return new StripRuling(
        new PanelOrder.Corner(from, line.get(0)),
        new PanelOrder.Corner(to, line.get(STEPS)),
        bend.minor() + difference * Math.pow(Math.sin(angle), 2),
        Math.abs(difference * Math.sin(2 * angle) / 2),
        bow);
  }

  /** How far along a line it crosses some loops, in rising order. */
  private static double[] crossings(List<double[]> loops, Vec2 point, Vec2 heading) {
    DoubleList found = new DoubleList();
    for (double[] loop : loops) {
      for (int i = 0; i < loop.length / 2; i++) {
        Vec2 one = Vec2.at(loop, i).minus(point);
        Vec2 next = Vec2.at(loop, (i + 1) % (loop.length / 2)).minus(point);
        if (heading.cross(one) > 0 != heading.cross(next) > 0) {
          found.add(one.cross(next) / heading.cross(next.minus(one)));
        }
      }
    }
    return Arrays.stream(found.toArray()).sorted().toArray();
  }
}
