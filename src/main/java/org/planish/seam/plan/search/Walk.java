package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;

/** A walk over the triangles, in steps that each keep to a plane, until something stops it. */
final class Walk {
  /** No line is longer than so many times the surface's size. */
  private static final double LONGEST = 5;

  /** What ended a walk. */
  enum Stop {
    NOTHING,
    BORDER,
    STROKE,
    MIRROR,
    RING,
    LOST
  }

  /** Where the walk left a triangle, at a share of the way along a half-edge. */
  record Crossing(int halfEdge, double share, Vec3 point) {}

  final List<Vec3> points = new ArrayList<>();
  final List<Vec3> normals = new ArrayList<>();
  final List<Crossing> crossings = new ArrayList<>();
  final int firstTriangle;
  Stop stop = Stop.NOTHING;
  int triangle;

  /** The direction of the border or mirror that it met. */
  Vec3 wall = Vec3.ZERO;

  private final PlanSurface surface;
  private final IntPredicate taken;
  private final Optional<Mirror> mirror;
  private final Map<Integer, Double> visits = new HashMap<>();
  private Vec3 at;
  private double length;

  /** Starts near a point, and will stop at the mirror or in a triangle that is taken. */
  Walk(PlanSurface surface, Vec3 start, IntPredicate taken, Optional<Mirror> mirror) {
    this.surface = surface;
    this.taken = taken;
    this.mirror = mirror;
    MeshLocator.Hit hit = surface.closest(start);
    triangle = hit.triangle();
    firstTriangle = triangle;
    Vec3 corners =
        surface
            .mesh()
            .corner(triangle, 0)
            .plus(surface.mesh().corner(triangle, 1))
            .plus(surface.mesh().corner(triangle, 2));
    at = hit.point().times(1 - 3e-6).plus(corners.times(1e-6));
    visits.put(triangle, 0.0);
    stop =
        taken.test(triangle) || mirror.filter(m -> m.side(at) < 0).isPresent() ? Stop.LOST : stop;
    note();
  }

  /** Follows the section by a plane, whose normal points to the left. */
  Walk section(Vec3 left) {
    while (stop == Stop.NOTHING) {
      advance(left, surface.step(triangle));
    }
    return this;
  }

  /** Passes through some points, and then goes straight on unless it is to end there. */
  Walk follow(List<Vec3> goals, boolean ends) {
    for (Vec3 goal : goals) {
      if (stop == Stop.NOTHING && goal.distance(at) > surface.step(triangle) / 4) {
        advance(normals.get(normals.size() - 1).cross(goal.minus(at)), goal.distance(at));
      }
    }
    stop = points.size() < 2 && stop == Stop.NOTHING ? Stop.LOST : stop;
    while (stop == Stop.NOTHING && !ends) {
      int last = points.size() - 1;
      advance(normals.get(last).cross(at.minus(points.get(last - 1))), surface.step(triangle));
    }
    return this;
  }

  private void advance(Vec3 left, double distance) {
    MeshTopology topology = surface.topology();
    Vec3 origin = at;
    for (double goal = length + distance; stop == Stop.NOTHING; ) {
      Crossing exit = exit(origin, left);
      if (exit == null
          || length > LONGEST * surface.size()
          || crossings.size() > topology.halfEdgeCount()) {
        stop = Stop.LOST;
      } else if (moveTowards(exit.point(), goal - length)) {
        cross(exit);
      } else {
        break;
      }
    }
    note();
  }

  private @Nullable Crossing exit(Vec3 origin, Vec3 left) {
    for (int k = 0; k < 3; k++) {
      Vec3 from = surface.mesh().corner(triangle, k);
      Vec3 to = surface.mesh().corner(triangle, (k + 1) % 3);
      double right = origin.minus(from).dot(left);
      double beyond = to.minus(origin).dot(left);
      if (right > 0 && beyond >= 0) {
        double share = right / (right + beyond);
        return new Crossing(3 * triangle + k, share, from.plus(to.minus(from).times(share)));
      }
    }
    return null;
  }

  /** Says whether it got there. */
  private boolean moveTowards(Vec3 point, double most) {
    double share = point.distance(at) > most ? most / point.distance(at) : 1;
    Vec3 next = at.plus(point.minus(at).times(share));
    if (mirror.isPresent() && mirror.get().side(next) < 0) {
      double before = mirror.get().side(at);
      next = at.plus(next.minus(at).times(before / (before - mirror.get().side(next))));
      stop = Stop.MIRROR;
      wall = mirror.get().normal().cross(surface.normal(triangle, next)).unit();
    }
    length += next.distance(at);
    at = next;
    return share == 1 && stop == Stop.NOTHING;
  }

  private void cross(Crossing exit) {
    MeshTopology topology = surface.topology();
    crossings.add(exit);
    if (topology.isBorder(exit.halfEdge())) {
      stop = Stop.BORDER;
      wall =
          surface
              .mesh()
              .vertex(topology.to(exit.halfEdge()))
              .minus(surface.mesh().vertex(topology.from(exit.halfEdge())))
              .unit();
      return;
    }
    triangle = topology.opposite(exit.halfEdge()) / 3;
    double visit = visits.computeIfAbsent(triangle, unseen -> length);
    if (taken.test(triangle)) {
      stop = Stop.STROKE;
    } else if (length - visit > 3 * surface.step(triangle)) {
      stop = visit < 2 * surface.step(firstTriangle) ? Stop.RING : Stop.LOST;
    }
  }

  private void note() {
    points.add(at);
    normals.add(surface.normal(triangle, at));
  }
}
