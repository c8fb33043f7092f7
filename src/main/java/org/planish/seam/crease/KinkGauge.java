package org.planish.seam.crease;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.seam.ScanSurface;
import org.planish.support.DoubleList;

/**
 * Measures a kink in a section: fits a face to each side, leaves out a band between them, and
 * extends them until they meet.
 */
final class KinkGauge {
  /** The shallowest crease, in radians. */
  static final double LEAST_ANGLE = Math.toRadians(2.5);

  /** From this angle on, an edge between two facets is meant: a curve has ten facets or more. */
  private static final double MEANT_ANGLE = Math.toRadians(40);

  /** Half the width of the widest bend that is a crease, as a share of the scan's size. */
  private static final double HALF_WIDTH = 0.005;

  /** The longest stretch of a face that a parabola describes, as a share of the size. */
  private static final double ARM = 0.1;

  /** What an exact mesh may differ from a parabola, as a share of the size. */
  private static final double FORM_ERROR = 5e-5;

  /** An arm's scatter may pass the noise by this factor by chance. */
  private static final double MARGIN = 1.25;

  /** Ripple beyond this many times the noise, or this share of the size, is taken for shape. */
  private static final double MOST_RIPPLE = 8;

  private static final double DEEPEST_RIPPLE = 5e-4;

  /** Triangles straddle a crease, and meshing a cloud rounds it, over this many edges. */
  static final double BLURRED_CELLS = 1.5;

  /** The standard errors at which a kink is believed. */
  private static final double CLEAR = 4;

  /** A kink is this many times as large as the turning beside it. */
  private static final double CONTRAST = 2.5;

  /** A stride of this many times the noise is lengthened by it by under 2%. */
  private static final double STRIDE = 7;

  private final ScanSurface scan;
  private final double tolerance;
  private final double error;

  /** An apex, and half the width of the rounding that the mesh shows there, if any. */
  private record Corner(Vec2 apex, double rounding) {}

  KinkGauge(ScanSurface scan, double tolerance, List<PlaneSection> samples) {
    this.scan = scan;
    this.tolerance = tolerance;
    // Triangles on a ball sag by the size over their number, and as much is allowed on any scan.
    double sag = scan.noise() > 0 ? 1.0 / scan.mesh().triangleCount() : 0;
    double noise =
        PlaneSection.norm(MARGIN * scan.noise(), Math.max(sag, FORM_ERROR) * scan.size());
    double ripple = ripple(samples, ARM * scan.size());
    error =
        Math.max(
            noise,
            ripple < Math.min(MOST_RIPPLE * noise, DEEPEST_RIPPLE * scan.size()) ? ripple : 0);
  }

  /**
   * What the smoother faces differ from a parabola. It exceeds the noise where that is smooth over
   * several vertices, as on a meshed cloud.
   */
  private static double ripple(List<PlaneSection> samples, double length) {
    DoubleList scatters = new DoubleList();
    for (PlaneSection section : samples) {
      for (double from = 0; from + length < section.length(); from += length) {
        Arm arm = Arm.through(section, section.segment(from), section.segment(from + length) + 1);
        scatters.add(arm.resolved() ? arm.scatter() : 0);
      }
    }
    double[] sorted = scatters.toArray();
    Arrays.sort(sorted);
    // Twice the lower quartile passes most arms, and creases may cross the other three quarters.
    return sorted.length == 0 ? 0 : 2 * sorted[sorted.length / 4];
  }

  ScanSurface scan() {
    return scan;
  }

  double tolerance() {
    return tolerance;
  }

  /** How far a point may lie from its face by chance, in mm. */
  double error() {
    return error;
  }

  /** The distance between the points of a crease, in mm. */
  double step() {
    return 0.01 * scan.size();
  }

  /** A section long enough to measure a kink near its origin. */
  Optional<PlaneSection> cut(int near, Vec3 origin, Vec3 along) {
    return PlaneSection.cut(scan, near, origin, along, ARM * scan.size() + step());
  }

  /** The kink within reach of the section's middle or, if there is none, the scan's own point. */
  Track.Station station(PlaneSection section, double reach) {
    Kink kink = measure(section, reach);
    if (kink != null) {
      return new Track.Station(kink.apex(), section.triangle(kink.place()), kink.normal(), kink);
    }
    double place = section.middle;

    Vec3 normal = section.direction(Arm.left(section.chord(place, 2 * step())));
    return new Track.Station(
        section.inSpace(section.at(place)), section.triangle(place), normal, null);
  }

  /** The best kink within reach of the section's middle, and nearer rather than farther. */
  @Nullable Kink measure(PlaneSection section, double reach) {
    Kink best = measureFrom(section, section.middle, reach);
    return best != null ? best : measureFrom(section, sharpest(section, reach), reach);
  }

  /** Tries narrower and narrower bands, and takes the faces that explain most of the scan. */
  private @Nullable Kink measureFrom(PlaneSection section, double start, double reach) {
    double widest = Math.max(HALF_WIDTH * scan.size(), BLURRED_CELLS * cell(section, start));
    Kink best = null;
    for (double share : new double[] {1, 0.5, 0.25, 0}) {
      double from = best != null ? best.place() : start;
      Kink kink = between(section, from, share * widest, false);
      kink = kink == null ? null : between(section, kink.place(), share * widest, true);
      if (kink != null
          && Math.abs(kink.place() - section.middle) <= reach
          && (best == null || kink.vertices() > best.vertices() + 0.5)) {
        best = kink;
      }
    }
    return best;
  }

  /** How far the triangles at a place may straddle a crease. Far larger ones are faces. */
  private double cell(PlaneSection section, double place) {
    return section.cell(place) < ARM * scan.size() / 2 ? section.cell(place) : 0;
  }

  /** The place within reach where the section turns most. */
  private double sharpest(PlaneSection section, double reach) {
    double span = Math.max(HALF_WIDTH * scan.size(), 20 * error);
    double best = section.middle;
    double most = 0;
    for (int i = section.segment(section.middle - reach); i < section.count; i++) {
      double place = section.s[i];
      if (place > section.middle + reach) {
        break;
      }
      Vec2 in = section.point(i).minus(section.at(place - span));
      double turn = Math.abs(Arm.turn(in, section.at(place + span).minus(section.point(i))));
      if (turn > most && place >= section.middle - reach) {
        most = turn;
        best = place;
      }
    }
    return best;
  }

  /** The kink between the faces that start at a gap to each side of a place. */
  private @Nullable Kink between(PlaneSection section, double place, double gap, boolean strict) {
    Arm before = Arm.fit(section, place - gap, -1, ARM * scan.size(), error);
    Arm after = Arm.fit(section, place + gap, 1, ARM * scan.size(), error);
    if (before == null || after == null) {
      return null;
    }
    Vec2 foot = section.at(place);
    Vec2 in = before.heading(foot).times(-1);
    Vec2 out = after.heading(foot);
    double angle = Arm.turn(in, out);
    double step = in.cross(after.origin().minus(before.origin()));
    if (Math.abs(angle) > 0.75 * Math.PI && angle * step < 0) {
      angle -= Math.copySign(2 * Math.PI, angle);
    }
    if (Math.abs(angle) < LEAST_ANGLE) {
      return null;
    }
    double from = section.s[before.first()];
    double to = section.s[after.first()];
    double cell = cell(section, place);
    Corner corner = corner(section, before, after, foot, Math.abs(angle), cell);
    if (corner == null) {
      return null;
    }
    Vec2 apex = corner.apex;
    double found = section.nearest(apex, from - cell - step(), to + cell + step());
    double significance =
        Math.abs(angle)
            / (error * Math.sqrt(before.headingVariance(apex) + after.headingVariance(apex)));
    boolean clear =
        significance > CLEAR
            && found > from - 3 * error
            && found < to + 3 * error
            && standsOut(section, before, -1, apex, angle)
            && standsOut(section, after, 1, apex, angle);
    if (strict && !clear) {
      return null;
    }
    Vec2 across = in.times(Math.cos(angle / 2)).plus(Arm.left(in).times(Math.sin(angle / 2)));
    double depth = section.at(found).minus(apex).dot(Arm.left(across));
    Vec3 along =
        section
            .normal(Math.max(section.s[before.last()], from - 4 * step()), from)
            .cross(section.normal(to, Math.min(section.s[after.last()], to + 4 * step())));
    boolean told = along.length() > Math.sin(LEAST_ANGLE) && Math.abs(angle) < 0.9 * Math.PI;
    return new Kink(
        section.inSpace(apex),
        found,
        section.direction(in),
        section.direction(out),
        section.direction(Arm.left(across)),
        told ? along.unit() : section.planeNormal(),
        angle,
        significance,
        error * Math.sqrt(before.heightVariance(apex) + after.heightVariance(apex)) / 2,
        corner.rounding == 0 && section.isOnEdge(apex, found, 4 * error),
        corner.rounding > 0 ? corner.rounding : 2 * depth / Math.tan(angle / 2),
        cell,
        -before.curvature(),
        after.curvature(),
        before.vertices() + after.vertices());
  }

  /**
   * Where the faces meet or, if the mesh shows a rounding, where they would if they kept its
   * length. Null when that rounding is a bend in its own right.
   */
  private @Nullable Corner corner(
      PlaneSection section, Arm before, Arm after, Vec2 foot, double angle, double cell) {
    // An arc of radius r keeps r (1 - cos(angle / 2)) from both of its tangents.
    double clearance = 0;
    for (int i = before.first() + 1; i < after.first(); i++) {
      Vec2 point = section.point(i);
      clearance =
          Math.max(
              clearance,
              Math.min(point.distance(before.beside(point)), point.distance(after.beside(point))));
    }
    double cosine = Math.cos(angle / 2);
    double blur = BLURRED_CELLS * cell * Math.sin(angle / 2) * cosine + 3 * error;
    double from = section.s[before.first()];
    double to = section.s[after.first()];
    if (clearance < blur && angle < 0.95 * Math.PI) {
      Vec2 apex = foot;
      for (int round = 0; round < 3; round++) {
        Vec2 a = before.beside(apex);
        Vec2 along = before.heading(apex);
        Vec2 other = after.heading(apex);
        apex = a.plus(along.times(after.beside(apex).minus(a).cross(other) / along.cross(other)));
      }
      double reach = to - from + cell + 2 * step();
      return apex.distance(foot) < reach ? new Corner(apex, 0) : null;
    }
    Vec2 a = before.beside(before.origin());
    Vec2 b = after.beside(after.origin());
    Vec2 backA = before.heading(a);
    Vec2 backB = after.heading(b);
    Vec2 out = backA.plus(backB).unit().times(-1);
    double lead = (a.dot(out) - b.dot(out)) / -backA.dot(out);
    Vec2 middle = a.plus(backA.times(lead)).plus(b).times(0.5);
    double rest =
        length(section, before.first(), after.first()) + lead + middle.minus(b).dot(backB) * 2;
    Vec2 apex = middle.plus(out.times(rest / 2 / Math.sin(angle / 2)));
    double rounding = clearance / (1 - cosine) * angle / 2;
    double cost = apex.distance(section.at(section.nearest(apex, from, to)));
    return rounding <= HALF_WIDTH * scan.size() && cost < Math.min(tolerance / 2, step())
        ? new Corner(apex, Math.max(rounding, error))
        : null;
  }

  /** The length between two points of a section, in strides long enough that noise adds none. */
  private double length(PlaneSection section, int first, int last) {
    double length = 0;
    Vec2 reached = section.point(first);
    for (int i = first + 1; i <= last; i++) {
      double stride = section.point(i).distance(reached);
      if (stride > STRIDE * error || i == last) {
        length += stride;
        reached = section.point(i);
      }
    }
    return length;
  }

  /** Whether the face beside a kink turns much less than it does, or else very differently. */
  private boolean standsOut(PlaneSection section, Arm arm, int side, Vec2 apex, double angle) {
    double band = apex.distance(arm.origin());
    if (arm.resolved()) {
      double width = 2 * Math.max(band, HALF_WIDTH * scan.size());
      return CONTRAST * Math.abs(arm.curvature()) * width < Math.abs(angle);
    }
    double end = section.s[arm.last()];
    double length = Math.abs(end - section.s[arm.first()]);
    Arm next = Arm.fit(section, end, side, length, error);
    double ratio =
        next == null ? 0 : side * Arm.turn(arm.axis(), next.heading(next.origin())) / angle;
    boolean facet = ratio > 1 / CONTRAST && (ratio < CONTRAST || length < ARM * scan.size());
    // A smooth curve would pass a facet at an eighth of its length times the angle.
    boolean meant =
        Math.abs(angle) > MEANT_ANGLE
            || length * Math.abs(angle) / 8 > Math.min(step(), 2 * tolerance);
    return length > 2 * band && (meant || !facet);
  }
}
