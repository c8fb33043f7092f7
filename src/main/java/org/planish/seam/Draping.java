package org.planish.seam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;
import org.planish.support.InputException;
import org.planish.support.Words;

/** Lays a line on the scan, as a smooth curve through its points. */
public final class Draping {
  /** How far from the scan a given point may lie, as a share of the diagonal. */
  private static final double FARTHEST = 0.03;

  /**
   * How often each pass smooths the way to the scan. From afar the nearest point jumps between the
   * peaks of the noise, which would make the line wobble.
   */
  private static final int[] SMOOTHINGS = {60, 60, 20, 6, 2, 0};

  private final ScanSurface scan;
  private final ScanBorder border;
  private final LineScale scale;
  private final double farthest;

  public Draping(ScanSurface scan, ScanBorder border) {
    this.scan = scan;
    this.border = border;
    scale = LineScale.of(scan);
    farthest = FARTHEST * scan.mesh().bounds().diagonal();
  }

  /**
   * The line's courses in order: it is broken at its corners, and where it leaves the scan.
   *
   * @throws InputException if it lies far from the scan, or has no length on it
   */
  public List<Course> courses(SeamLine line) {
    List<Vec3> points = new ArrayList<>();
    line.points().forEach(point -> points.add(onScan(line, point)));
    List<Integer> stops = new ArrayList<>(line.corners());
    if (line.closed()) {
      int first = stops.isEmpty() ? 0 : stops.get(0);
      Collections.rotate(points, -first);
      stops.replaceAll(corner -> corner - first);
      points.add(points.get(0));
    }
    stops.add(points.size() - 1);
    List<Course> courses = new ArrayList<>();
    int from = 0;
    for (int stop : stops) {
      List<Vec3> knots = distinct(points.subList(from, stop + 1));
      if (knots.size() > 1) {
        boolean periodic = line.closed() && line.corners().isEmpty();
        SpaceCurve curve =
            CubicInterpolation.through(SpaceCurve.through(knots), periodic, scale.step());
        withinBorder(draped(curve)).forEach(part -> courses.add(Course.smooth(line, part)));
      }
      from = stop;
    }
    double length = courses.stream().mapToDouble(course -> course.curve().length()).sum();
    if (line.isGiven() && length < 2 * scale.step()) {
      throw new InputException(
          line.place(),
          line.title()
              + " runs along the border, or is shorter than "
              + Words.length(2 * scale.step()),
          "Draw it across the scan, or leave it out.");
    }
    return courses;
  }

  /** A point beyond the border stays there, so that the line keeps its heading. */
  private Vec3 onScan(SeamLine line, Vec3 given) {
    MeshLocator.Hit hit = scan.locator().closest(given);
    if (!(hit.distance() <= farthest)) {
      throw new InputException(
          line.place(),
          "a point of " + line.title() + " is " + Words.length(hit.distance()) + " from the scan",
          "Give lines in the same frame and unit as the scan's file.");
    }
    return given.plus(wayTo(hit, given));
  }

  private Vec3 wayTo(MeshLocator.Hit hit, Vec3 from) {
    Vec3 way = hit.point().minus(from);
    if (!isOnBorder(hit.point())) {
      return way;
    }
    Vec3 normal = scan.mesh().areaVector(hit.triangle()).unit();
    return normal.times(normal.dot(way));
  }

  private boolean isOnBorder(Vec3 point) {
    return border.nearestWithin(point, 1e-6 * scale.size()).isPresent();
  }

  private List<Vec3> distinct(List<Vec3> points) {
    List<Vec3> kept = new ArrayList<>();
    for (Vec3 point : points) {
      if (kept.isEmpty() || point.distance(kept.get(kept.size() - 1)) > 1e-6 * scale.size()) {
        kept.add(point);
      }
    }
    return kept;
  }

  private SpaceCurve draped(SpaceCurve start) {
    SpaceCurve curve = start;
    for (int smoothings : SMOOTHINGS) {
      List<Vec3> points = curve.resampled(scale.step()).points();
      Vec3[] ways = new Vec3[points.size()];
      Arrays.setAll(ways, i -> wayTo(scan.locator().closest(points.get(i)), points.get(i)));
      smooth(ways, smoothings, curve.isRing());
      curve =
          SpaceCurve.through(
              IntStream.range(0, ways.length).mapToObj(i -> points.get(i).plus(ways[i])).toList());
    }
    return curve.divided(scale.step());
  }

  /** Evens out values along a line, but for its ends. A ring repeats its first at the end. */
  static void smooth(Vec3[] values, int times, boolean ring) {
    int last = values.length - 1;
    for (int time = 0; time < times; time++) {
      Vec3[] old = values.clone();
      for (int i = ring ? 0 : 1; i < last; i++) {
        values[i] = old[(i + last - 1) % last].plus(old[i + 1]).times(0.25).plus(old[i].times(0.5));
      }
      values[last] = ring ? values[0] : values[last];
    }
  }

  /** The parts that lie on the scan, each carried on to the border where it leaves. */
  private List<SpaceCurve> withinBorder(SpaceCurve curve) {
    List<SpaceCurve> parts = new ArrayList<>();
    int count = curve.points().size();
    double entry = 0;
    boolean wasInside = false;
    for (int i = 0; i < count; i++) {
      boolean inside = isInside(curve.points().get(i));
      if (inside && !wasInside && i > 0) {
        entry = crossing(curve, curve.along(i), curve.along(i - 1));
      } else if (wasInside && !inside) {
        parts.add(curve.between(entry, crossing(curve, curve.along(i - 1), curve.along(i))));
      }
      wasInside = inside;
    }
    if (wasInside) {
      parts.add(entry == 0 ? curve : curve.between(entry, curve.length()));
    }
    return parts;
  }

  private boolean isInside(Vec3 point) {
    return !isOnBorder(scan.locator().closest(point).point());
  }

  private double crossing(SpaceCurve curve, double inside, double outside) {
    double middle = (inside + outside) / 2;
    if (Math.abs(inside - outside) < 1e-5 * scale.size()) {
      return outside;
    }
    return isInside(curve.at(middle))
        ? crossing(curve, middle, outside)
        : crossing(curve, inside, middle);
  }
}
