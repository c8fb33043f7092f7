package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.seam.plan.search.SeamSearch.Cut;
import org.planish.seam.plan.search.Stroke.End;
import org.planish.seam.plan.search.Stroke.Stop;

/**
 * An even number of equal gores on a round surface. They meet at a pole in narrower points than a
 * sketch can hold, so they are drawn by themselves.
 *
 * @param cost as a proposal's
 */
record Gores(List<Cut> cuts, double cost, double load) {
  /** The mean angle, in radians, by which a round surface may face round its axis. */
  private static final double ROUND = 0.03;

  /** The fewest gores that are enough, if the surface is one round part that needs four or more. */
  static Optional<Gores> of(
      PlanSurface surface, SeamSearch.Goal goal, double demand, Optional<Mirror> mirror) {
    PrincipalAxes frame = PrincipalAxes.of(surface);
    List<Vec3> axes = new ArrayList<>(frame.axes());
    mirror.ifPresent(plane -> axes.replaceAll(axis -> axis.plus(plane.turned(axis))));
    Optional<Vec3> axis =
        axes.stream()
            .filter(way -> way.length() > 0.9)
            .map(Vec3::unit)
            .filter(way -> isRound(surface, frame.centre(), way))
            .findFirst();
    if (axis.isEmpty() || surface.topology().parts().count() > 1) {
      return Optional.empty();
    }
    double[] ones = DoubleStream.generate(() -> 1).limit(surface.vertexCount()).toArray();
    StrainEstimate estimate =
        new StrainEstimate(
            surface, AngleModel.of(surface, goal.strain() / demand, goal.shift() / demand, ones));
    Vec3 side = mirror.map(Mirror::normal).orElse(axis.get().perpendicular());
    for (int count = 2; count <= goal.mostPieces(); count += 2) {
      List<Stroke> lines = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        double angle = 2 * Math.PI * k / count;
        Vec3 out = side.cross(axis.get()).times(Math.cos(angle)).plus(side.times(Math.sin(angle)));
        meridian(surface, frame.centre(), axis.get(), out).ifPresent(lines::add);
      }
      if (lines.size() < count) {
        break;
      }
      double load = load(surface, estimate, lines, ones);
      if (load <= 1) {
        return count > 2 ? Optional.of(of(surface, goal, lines, load)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static Gores of(
      PlanSurface surface, SeamSearch.Goal goal, List<Stroke> lines, double load) {
    List<Cut> cuts = new ArrayList<>();
    double cost = goal.pieceCost() * surface.size() * lines.size();
    for (Stroke line : lines) {
      Rod rod = new Rod(surface, line);
      List<Vec3> points = new ArrayList<>(List.of(rod.points));
      points.set(0, line.first().point());
      points.set(points.size() - 1, line.last().point());
      cuts.add(new Cut(SpaceCurve.through(points), false));
      cost += rod.cost();
    }
    return new Gores(cuts, cost, load);
  }

  private static boolean isRound(PlanSurface surface, Vec3 centre, Vec3 axis) {
    double leaving = 0;
    for (int v = 0; v < surface.vertexCount(); v++) {
      Vec3 round = axis.cross(surface.mesh().vertex(v).minus(centre)).unit();
      leaving += surface.area(v) * Math.abs(surface.normal(v).dot(round));
    }
    return leaving < ROUND * surface.size() * surface.size();
  }

  /** All gores are alike, so the load of the whole is theirs. */
  private static double load(
      PlanSurface surface, StrainEstimate estimate, List<Stroke> lines, double[] prices) {
    Partition whole = Partition.of(new Sketch(surface));
    lines.stream()
        .flatMap(line -> line.points().stream())
        .filter(point -> surface.topology().isBorder(point.edge()))
        .forEach(point -> whole.reached().set(surface.rim(point.left())));
    StrainEstimate.Plate plate = estimate.solve(lines, whole, estimate.evenWeights(), prices, 1);
    for (int round = 0; round < 3; round++) {
      plate = estimate.solve(lines, whole, plate.weights(), prices, 1);
    }
    return plate.loads()[0];
  }

  /** The section by the half-plane that reaches out from the axis, unless it is a ring. */
  private static Optional<Stroke> meridian(PlanSurface surface, Vec3 centre, Vec3 axis, Vec3 out) {
    Sketch sketch = new Sketch(surface);
    Vec3 normal = axis.cross(out);
    for (int edge = 0; edge < surface.topology().halfEdgeCount(); edge++) {
      Vec3 from = surface.mesh().vertex(surface.topology().from(edge)).minus(centre);
      Vec3 to = surface.mesh().vertex(surface.topology().to(edge)).minus(centre);
      double here = from.dot(normal);
      double there = to.dot(normal);
      if (here < 0 != there < 0 && from.towards(to, here / (here - there)).dot(out) > 0) {
        sketch.cross(edge, here, there);
      }
    }
    UnaryOperator<End> atPole =
        end -> {
          Vec3 level = centre.plus(axis.times(axis.dot(end.point().minus(centre))));
          return end.stop() == Stop.TIP ? End.loose(Stop.JUNCTION, level) : end;
        };
    return ChainTracer.across(sketch).stream()
        .max(Comparator.comparingInt(line -> line.points().size()))
        .filter(line -> !line.isRing())
        .map(
            line ->
                new Stroke(line.points(), atPole.apply(line.first()), atPole.apply(line.last())));
  }
}
