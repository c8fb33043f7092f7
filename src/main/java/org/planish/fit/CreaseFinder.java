package org.planish.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.Curvature;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;
import org.planish.spline.TrimIndex;
import org.planish.support.DisjointSets;
import org.planish.support.Parallel;

/**
 * Finds creases on a fine, smooth fit, which has averaged the noise away and shows a crease as a
 * ridge of curvature. A ridge counts when the surface turns much more across it than beside it.
 */
final class CreaseFinder {
  /** A crease turns the surface by at least this much more than its flanks do. */
  private static final double LEAST_TURN = Math.toRadians(13);

  private static final double LEAST_CONTRAST = 2;

  /** The share of the turn in the middle half of a ridge: one half on a round one. */
  private static final double LEAST_SHARPNESS = 0.66;

  private final SplineSurface surface;
  private final TrimIndex trim;
  private final double span;

  /** A point of a crease, with the unit direction across it and the signed turn there. */
  record Ridge(Vec2 at, Vec2 across, double turn) {}

  private CreaseFinder(SplineSurface surface, TrimIndex trim, double span) {
    this.surface = surface;
    this.trim = trim;
    this.span = span;
  }

  /** The creases of a surface whose knot spans have the given length, each as its points. */
  static List<List<Ridge>> find(SplineSurface surface, TrimIndex trim, double span) {
    CreaseFinder finder = new CreaseFinder(surface, trim, span);
    int rows = (int) ((surface.basis().u().end() - surface.basis().u().start()) / (span / 2));
    List<Ridge> ridges =
        Parallel.map(rows, finder::scanRow).stream().flatMap(List::stream).toList();
    return finder.link(ridges.stream().filter(ridge -> !finder.isEcho(ridge, ridges)).toList());
  }

  private List<Ridge> scanRow(int row) {
    SplineBasis basis = surface.basis();
    double u = basis.u().start() + row * span / 2;
    List<Ridge> ridges = new ArrayList<>();
    for (double v = basis.v().start(); v < basis.v().end(); v += span / 2) {
      if (trim.contains(u, v)) {
        ridgeNear(new Vec2(u, v)).ifPresent(ridges::add);
      }
    }
    return ridges;
  }

  private Optional<Ridge> ridgeNear(Vec2 at) {
    SurfacePoint point = surface.at(at.x(), at.y());
    Curvature curvature = point.curvature();
    if (!(Math.abs(curvature.main()) * 3 * span > LEAST_TURN)) {
      return Optional.empty();
    }
    Vec2 across = point.parameterStep(curvature.mainDirection()).unit();
    double sign = Math.signum(curvature.main());
    double before = sign * turn(at, across, -1.25, 0.25);
    double here = sign * turn(at, across, -0.75, 0.75);
    double after = sign * turn(at, across, -0.25, 1.25);
    if (here <= before || here <= after) {
      return Optional.empty();
    }
    double peak = 0.25 * (before - after) / (before - 2 * here + after);
    Vec2 top = at.plus(across.times(peak * span));
    double turn = sign * turn(top, across, -1.5, 1.5);
    double flanks = 0;
    int sides = 0;
    for (int side = -1; side <= 1; side += 2) {
      Vec2 far = top.plus(across.times(4.5 * side * span));
      if (trim.contains(far.x(), far.y())) {
        flanks += Math.abs(turn(top, across, 3 * side - 1.5, 3 * side + 1.5));
        sides++;
      }
    }
    flanks = sides > 0 ? flanks / sides : turn;
    return turn > LEAST_TURN
            && sign * turn(top, across, -0.75, 0.75) > LEAST_SHARPNESS * turn
            && turn > LEAST_CONTRAST * flanks
        ? Optional.of(new Ridge(top, across, sign * turn))
        : Optional.empty();
  }

  /** The angle between the normals at two places on a line, positive in a valley. */
  private double turn(Vec2 at, Vec2 direction, double fromSpans, double toSpans) {
    Vec2 from = at.plus(direction.times(fromSpans * span));
    Vec2 to = at.plus(direction.times(toSpans * span));
    SurfacePoint a = surface.at(from.x(), from.y());
    SurfacePoint b = surface.at(to.x(), to.y());
    Vec3 change = a.normal().minus(b.normal());
    return Math.copySign(
        a.normal().angleTo(b.normal()), change.dot(b.position().minus(a.position())));
  }

  /** A smooth fit rings beside a crease, which makes weaker ridges there. */
  private boolean isEcho(Ridge ridge, List<Ridge> all) {
    for (Ridge other : all) {
      if (Math.abs(other.turn()) > 1.6 * Math.abs(ridge.turn())) {
        Vec2 step = ridge.at().minus(other.at());
        double beside = Math.abs(step.dot(other.across()));
        if (beside > 0.5 * span
            && beside < 4 * span
            && Math.abs(step.cross(other.across())) < span) {
          return true;
        }
      }
    }
    return false;
  }

  /** Joins points that continue each other, across the gaps where creases cross. */
  private List<List<Ridge>> link(List<Ridge> ridges) {
    DisjointSets groups = new DisjointSets(ridges.size());
    for (int i = 0; i < ridges.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (continues(ridges.get(i), ridges.get(j))) {
          groups.join(i, j);
        }
      }
    }
    return groups.sets().stream()
        .map(members -> members.stream().map(ridges::get).toList())
        .toList();
  }

  private boolean continues(Ridge one, Ridge other) {
    Vec2 step = other.at().minus(one.at());
    double along = Math.abs(step.cross(one.across()));
    return along < 5 * span
        && Math.abs(step.dot(one.across())) < 0.4 * span + 0.15 * along
        && Math.abs(Math.log(Math.abs(one.turn() / other.turn()))) < 0.6
        && Math.abs(one.across().dot(other.across())) > 0.9;
  }
}
