package org.planish.report.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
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
  private static final int STEPS_PER_SPACING = 4;
  private static final int MOST_STEPS = 600;
  private static final int SEEDS = 1500;
  private static final double SHARPEST_TURN = Math.cos(Math.toRadians(35));

  /** The least turn of the normal, in radians over the scan's diagonal, that counts as a bend. */
  private static final double FLAT = 0.02;

  private final Surface surface;
  private final TrimIndex trim;
  private final Family family;
  private final double spacing;
  private final double leastCurvature;
  private final Map<Long, List<Vec3>> drawn = new HashMap<>();

  private CurvatureLines(
      Surface surface, Piece piece, Family family, double spacing, double diagonal) {
    this.surface = surface;
    this.trim = new TrimIndex(piece.trim());
    this.family = family;
    this.spacing = spacing;
    this.leastCurvature = FLAT / diagonal;
  }

  /** One family's lines on all pieces. */
  public static List<Curve> of(Scene scene, Step step, Family family) {
    Measures measures = scene.findings().measures();
    List<Curve> curves = new ArrayList<>();
    for (int index = 0; index < step.surfaces().size(); index++) {
      Piece piece = scene.findings().pieces().get(index);
      double area = measures.pieces().get(index).formedArea();
      double spacing =
          Math.min(Math.sqrt(measures.formedArea()) / LINES_ACROSS, Math.sqrt(area) / 2.5);
      Surface surface = step.surfaces().get(index);
      CurvatureLines lines = new CurvatureLines(surface, piece, family, spacing, scene.diagonal());
      int seeds = (int) (SEEDS * area / measures.formedArea()) + 8;
      for (double[] line : lines.cover(piece.mesh(), seeds)) {
        curves.add(Curve.on(index, surface, line));
      }
    }
    return curves;
  }

  private List<double[]> cover(PieceMesh mesh, int seeds) {
    List<double[]> lines = new ArrayList<>();
    for (Vec2 seed : Seeds.spread(mesh, seeds)) {
      if (isNearALine(surface.at(seed.x(), seed.y()).position(), spacing)) {
        continue;
      }
      List<Vec3> places = new ArrayList<>();
      List<Vec2> line = follow(seed, -1, places);
      Collections.reverse(line);
      line.add(seed);
      line.addAll(follow(seed, 1, places));
      if (line.size() > STEPS_PER_SPACING) {
        places.forEach(
            place -> drawn.computeIfAbsent(cell(place, 0), key -> new ArrayList<>()).add(place));
        double[] parameters = new double[2 * line.size()];
        for (int i = 0; i < line.size(); i++) {
          line.get(i).store(parameters, i);
        }
        lines.add(parameters);
      }
    }
    return lines;
  }

  /** Midpoint steps from the seed, one way; the places that it passes are added to the list. */
  private List<Vec2> follow(Vec2 seed, int way, List<Vec3> places) {
    List<Vec2> line = new ArrayList<>();
    double length = spacing / STEPS_PER_SPACING;
    Vec2 at = seed;
    SurfacePoint point = surface.at(at.x(), at.y());
    Vec3 start = point.position();
    Vec3 heading = direction(point).times(way);
    while (line.size() < MOST_STEPS) {
      Vec2 half = at.plus(point.parameterStep(heading.times(length / 2)));
      SurfacePoint middle =
          trim.contains(half.x(), half.y()) ? surface.at(half.x(), half.y()) : point;
      Vec3 onward = direction(middle);
      double agreement = onward.dot(heading);
      if (!(Math.abs(agreement) > SHARPEST_TURN)) {
        break;
      }
      heading = onward.times(Math.signum(agreement));
      Vec2 stride = middle.parameterStep(heading.times(length));
      if (!trim.contains(at.x() + stride.x(), at.y() + stride.y())) {
        line.add(lastInside(at, stride));
        break;
      }
      at = at.plus(stride);
      point = surface.at(at.x(), at.y());
      boolean closed = line.size() > 4 && point.position().distance(start) < length;
      if (closed || isNearALine(point.position(), 0.35 * spacing)) {
        break;
      }
      line.add(at);
      places.add(point.position());
    }
    return line;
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

  private boolean isNearALine(Vec3 place, double reach) {
    for (int corner = 8; corner < 16; corner++) {
      for (Vec3 other : drawn.getOrDefault(cell(place, corner), List.of())) {
        if (other.distance(place) < reach) {
          return true;
        }
      }
    }
    return false;
  }

  /** Cells are two spacings wide. Corners 8 to 15 name the eight round a place, and 0 its own. */
  private long cell(Vec3 place, int corner) {
    double back = corner == 0 ? 0 : 0.5;
    long x = (long) Math.floor(place.x() / (2 * spacing) - back) + (corner & 1);
    long y = (long) Math.floor(place.y() / (2 * spacing) - back) + (corner >> 1 & 1);
    long z = (long) Math.floor(place.z() / (2 * spacing) - back) + (corner >> 2 & 1);
    return (x * 1_000_003 + y) * 1_000_003 + z;
  }
}
