package org.planish.seam.plan.search;

import static org.planish.geometry.MeshTopology.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.piece.MeshCurvature.Tensor;

/**
 * Draws a line into a sketch, from triangle to triangle, until it meets the border or a line.
 *
 * @param left the normal of the plane in which it sets out
 * @param steers whether it then follows a line of curvature, or else keeps to that plane
 */
record Walk(Vec3 left, boolean steers) {
  /** No line is longer than so many times the surface's size. */
  private static final double LONGEST = 3;

  /** The most that it turns towards a line of curvature in a local step, in radians. */
  private static final double STEERING = 0.2;

  /** The line both ways from a vertex; empty if a cut is there already, or it finds no end. */
  List<CutPoint> through(Sketch sketch, int vertex) {
    PlanSurface surface = sketch.surface;
    Vec3 origin = surface.mesh().vertex(vertex);
    ToDoubleFunction<Integer> reach =
        edge -> surface.mesh().vertex(surface.otherEnd(edge, vertex)).minus(origin).dot(left);
    Optional<Integer> across =
        IntStream.of(surface.spokes(vertex))
            .filter(edge -> !surface.topology().isBorder(edge) && sketch.crossings(edge / 3) == 0)
            .filter(edge -> sketch.crossings(surface.topology().opposite(edge) / 3) == 0)
            .boxed()
            .max(Comparator.comparingDouble(edge -> Math.abs(reach.applyAsDouble(edge))));
    if (across.isEmpty()) {
      return List.of();
    }
    sketch.cross(across.get(), 0, 1);
    CutPoint start = CutPoint.leaving(sketch, across.get());
    start = reach.applyAsDouble(across.get()) > 0 ? start : start.reversed();
    Optional<List<CutPoint>> ahead = from(sketch, start, Double.POSITIVE_INFINITY);
    Optional<List<CutPoint>> back =
        new Walk(left.times(-1), steers).from(sketch, start.reversed(), Double.POSITIVE_INFINITY);
    if (ahead.isEmpty() || back.isEmpty()) {
      return List.of();
    }
    List<CutPoint> line = CutPoint.reversed(back.get());
    line.add(start);
    line.addAll(ahead.get());
    return line;
  }

  /** Carries a line on from its last crossing, by at most some length; empty if it is lost. */
  Optional<List<CutPoint>> from(Sketch sketch, CutPoint last, double most) {
    PlanSurface surface = sketch.surface;
    MeshTopology topology = surface.topology();
    List<CutPoint> points = new ArrayList<>();
    CutPoint at = last;
    Vec3 normal = left;
    double length = 0;
    int entry = at.entry(topology);
    while (entry != NONE && sketch.crossings(entry / 3) == 1 && length < most) {
      Vec3 apex = surface.mesh().vertex(topology.from(MeshTopology.previous(entry)));
      boolean toTheLeft = apex.minus(at.point()).dot(normal) > 0;
      int exit = toTheLeft ? MeshTopology.next(entry) : MeshTopology.previous(entry);
      sketch.cross(
          exit,
          surface.mesh().vertex(topology.from(exit)).minus(at.point()).dot(normal),
          surface.mesh().vertex(topology.to(exit)).minus(at.point()).dot(normal));
      CutPoint next = CutPoint.leaving(sketch, exit);
      double stride = next.point().distance(at.point());
      length += stride;
      if (length > LONGEST * surface.size()) {
        return Optional.empty();
      }
      normal = steers ? steered(surface, next, normal, stride) : normal;
      points.add(next);
      at = next;
      entry = at.entry(topology);
    }
    return Optional.of(points);
  }

  private static Vec3 steered(PlanSurface surface, CutPoint at, Vec3 before, double stride) {
    Vec3 heading = before.cross(at.normal()).unit();
    Vec3 side = at.normal().cross(heading);
    Tensor bend = surface.bend(at.vertex());
    double twist = 2 * bend.on(heading, side);
    double excess = bend.on(heading, heading) - bend.on(side, side);
    double off = Math.atan2(twist * Math.signum(excess), Math.abs(excess)) / 2;
    double most = Math.min(Math.hypot(twist, excess), STEERING / at.step(surface)) * stride;
    return side.minus(heading.times(Math.max(-most, Math.min(most, off)))).unit();
  }
}
