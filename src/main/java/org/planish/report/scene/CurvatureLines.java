package org.planish.report.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.measure.Measures;
import org.planish.spline.Curvature;
import org.planish.spline.SurfacePoint;
import org.planish.spline.TrimIndex;

/**
 * Evenly spaced principal curvature lines, after Jobard and Lefer's streamlines (1997): a line
 * starts where none is near, and ends where it comes close to another. It also ends where the
 * surface is flat or the two families swap, since its direction means nothing there.
 */
public final class CurvatureLines {
  /** Which of the two principal directions a line follows. */
  public enum Family {
    /** The direction of least bending: on a developable, the rulings. */
    LEAST,
    MOST
  }

  private static final int LINES_ACROSS = 18;
  private static final int STEPS_PER_SPACING = 3;
  private static final int MOST_STEPS = 600;
  private static final double SHARPEST_TURN = Math.cos(Math.toRadians(35));

  /** The least turn of the normal, in radians over the scan's diagonal, that counts as a bend. */
  private static final double FLAT = 0.02;

  /** A point of a line, and its parameters. */
  private record Stop(Vec2 at, Vec3 place, Vec3 normal) {}

  private final Surface surface;
  private final TrimIndex trim;
  private final Family family;
  private final double spacing;
  private final double leastCurvature;
  private final PointGrid drawn;

  private CurvatureLines(
      Surface surface, TrimIndex trim, Family family, double spacing, double diagonal) {
    this.surface = surface;
    this.trim = trim;
    this.family = family;
    this.spacing = spacing;
    leastCurvature = FLAT / diagonal;
    drawn = new PointGrid(spacing);
  }

  /** One family's lines on all pieces. */
  public static List<Curve> of(Scene scene, List<Seeds> seeds, Step step, Family family) {
    Measures measures = scene.findings().measures();
    List<Curve> curves = new ArrayList<>();
    for (int piece = 0; piece < seeds.size(); piece++) {
      double area = measures.pieces().get(piece).formedArea();
      double spacing =
          Math.min(Math.sqrt(measures.formedArea()) / LINES_ACROSS, Math.sqrt(area) / 2.5);
      CurvatureLines lines =
          new CurvatureLines(
              step.surfaces().get(piece),
              seeds.get(piece).trim(),
              family,
              spacing,
              scene.diagonal());
      for (Vec2 seed : seeds.get(piece).points()) {
        List<Stop> line = lines.through(seed);
        if (line.size() > STEPS_PER_SPACING) {
          curves.add(lines.keep(piece, line));
        }
      }
    }
    return curves;
  }

  private List<Stop> through(Vec2 seed) {
    SurfacePoint point = surface.at(seed.x(), seed.y());
    List<Stop> line = new ArrayList<>();
    if (!drawn.isNear(point.position(), spacing)) {
      boolean closed = follow(seed, point, -1, line);
      Collections.reverse(line);
      line.add(new Stop(seed, point.position(), point.normal()));
      if (!closed) {
        follow(seed, point, 1, line);
      }
    }
    return line;
  }

  private Curve keep(int piece, List<Stop> line) {
    Curve curve =
        new Curve(
            piece,
            new double[2 * line.size()],
            new double[3 * line.size()],
            new double[3 * line.size()]);
    for (int i = 0; i < line.size(); i++) {
      Stop stop = line.get(i);
      stop.at().store(curve.parameters(), i);
      stop.place().store(curve.points(), i);
      stop.normal().store(curve.normals(), i);
      drawn.add(stop.place());
    }
    return curve;
  }

  /** Adds two-step Adams-Bashforth steps from the seed, one way; tells if they came back to it. */
  private boolean follow(Vec2 seed, SurfacePoint start, int way, List<Stop> line) {
    double length = spacing / STEPS_PER_SPACING;
    Vec2 at = seed;
    SurfacePoint point = start;
    Vec3 heading = direction(point).times(way);
    Vec2 before = point.parameterStep(heading.times(length));
    for (int step = 0; step < MOST_STEPS; step++) {
      Vec3 onward = direction(point);
      double agreement = onward.dot(heading);
      if (!(Math.abs(agreement) > SHARPEST_TURN)) {
        return false;
      }
      heading = agreement > 0 ? onward : onward.times(-1);
      Vec2 now = point.parameterStep(heading.times(length));
      Vec2 stride = now.times(1.5).minus(before.times(0.5));
      before = now;
      boolean inside = trim.contains(at.x() + stride.x(), at.y() + stride.y());
      at = inside ? at.plus(stride) : lastInside(at, stride);
      point = surface.at(at.x(), at.y());
      if (drawn.isNear(point.position(), 0.35 * spacing)) {
        return false;
      }
      line.add(new Stop(at, point.position(), point.normal()));
      if (!inside || (step > 4 && point.position().distance(start.position()) < length)) {
        return inside;
      }
    }
    return false;
  }

  private Vec2 lastInside(Vec2 from, Vec2 stride) {
    Vec2 inside = from;
    for (double share = 0.5; share > 0.03; share /= 2) {
      Vec2 further = inside.plus(stride.times(share));
      inside = trim.contains(further.x(), further.y()) ? further : inside;
    }
    return inside;
  }

  private Vec3 direction(SurfacePoint point) {
    Curvature curvature = point.curvature();
    if (!(Math.abs(curvature.main()) > leastCurvature)) {
      return Vec3.ZERO;
    }
    return family == Family.LEAST ? curvature.minorDirection() : curvature.mainDirection();
  }
}
