package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.seam.ScanSurface;

/** Samples a scan by sections in seeded places, and lists where they seem to turn sharply. */
final class Probes {
  /**
   * Two sections at each of so many places, each half the scan's size long, cross a line a tenth of
   * the size long five times on average.
   */
  private static final int PLACES = 80;

  private static final double HALF_LENGTH = 0.25;

  /** The finest scale as a share of the size, and how often it is doubled. */
  private static final double FINEST = 1.0 / 512;

  private static final int SCALES = 6;

  /** Standard errors. A false hint costs only time. */
  private static final double SUSPECT = 3.5;

  /** A place where a section turns by an angle, within a width, more than it does beside it. */
  record Hint(PlaneSection section, double place, double width, double angle) {
    Vec3 point() {
      return section.inSpace(section.at(place));
    }

    int triangle() {
      return section.triangle(place);
    }

    /** The direction of the crease that would explain it. */
    Vec3 along() {
      Vec3 before = section.normal(place - 3 * width, place - width / 2);
      Vec3 along = before.cross(section.normal(place + width / 2, place + 3 * width));
      return along.length() > Math.abs(angle) / 8 ? along.unit() : section.planeNormal();
    }
  }

  private Probes() {}

  /** One round's sections. They depend on the order of the triangles, but not on the pose. */
  static List<PlaneSection> sections(ScanSurface scan, int round) {
    Mesh mesh = scan.mesh();
    SplittableRandom random = new SplittableRandom(1L + round);
    List<PlaneSection> sections = new ArrayList<>();
    for (int k = 0; k < PLACES && scan.size() > 0; k++) {
      int triangle = scan.triangleAt((k + random.nextDouble()) / PLACES);
      Vec3 corner = mesh.corner(triangle, 0);
      double share = random.nextDouble();
      Vec3 onEdge =
          mesh.corner(triangle, 1).times(1 - share).plus(mesh.corner(triangle, 2).times(share));
      Vec3 origin = corner.plus(onEdge.minus(corner).times(Math.sqrt(random.nextDouble())));
      Vec3 normal = mesh.areaVector(triangle).unit();
      Vec3 first = onEdge.minus(corner).unit();
      Vec3 along = first.plus(normal.cross(first).times(random.nextDouble(-1, 1))).unit();
      for (Vec3 across : List.of(along, normal.cross(along))) {
        PlaneSection.cut(scan, triangle, origin, across, HALF_LENGTH * scan.size())
            .ifPresent(sections::add);
      }
    }
    return sections;
  }

  /** The hints, sharpest first. */
  static List<Hint> hints(KinkGauge gauge, List<PlaneSection> sections) {
    List<Hint> hints = new ArrayList<>();
    for (PlaneSection section : sections) {
      screen(section, gauge, hints);
    }
    hints.sort(Comparator.comparingDouble(hint -> -(float) Math.abs(hint.angle)));
    return hints;
  }

  private static void screen(PlaneSection section, KinkGauge gauge, List<Hint> hints) {
    double width = FINEST * gauge.scan().size();
    int count = (int) (section.length() / width);
    Vec2[] points = new Vec2[count];
    for (int j = 0; j < count; j++) {
      points[j] = section.at((j + 0.5) * width);
    }
    double cell = 2 * section.length() / section.count;
    for (int scale = 0; scale < SCALES && count > 3; scale++) {
      // The excess below weighs six means by -1, 3, -2, -2, 3 and -1.
      double noise = gauge.error() * Math.sqrt(28 / Math.max(1, width / cell)) / width;
      double least = Math.max(KinkGauge.LEAST_ANGLE / 2, SUSPECT * noise);
      pick(section, turns(points, count), width, least, hints);
      count /= 2;
      width *= 2;
      for (int j = 0; j < count; j++) {
        points[j] = points[2 * j].towards(points[2 * j + 1], 0.5);
      }
    }
  }

  /** Twice the sine of half the turn at each point: nearly the angle, and much cheaper. */
  private static double[] turns(Vec2[] points, int count) {
    double[] turns = new double[count];
    Vec2 in = points[1].minus(points[0]).unit();
    for (int j = 1; j + 1 < count; j++) {
      Vec2 out = points[j + 1].minus(points[j]).unit();
      turns[j] = Math.copySign(out.distance(in), in.cross(out));
      in = out;
    }
    return turns;
  }

  private static void pick(
      PlaneSection section, double[] turns, double width, double least, List<Hint> hints) {
    for (int j = 1; j + 2 < turns.length; j++) {
      double turn = turns[j] + turns[j + 1];
      double sign = turn < 0 ? -1 : 1;
      double excess = sign * (turn - turns[j - 1] - turns[j + 2]);
      if (excess > least
          && excess > sign * turn / 3
          && sign * turn > least / 2
          && sign * turns[j + 1] > sign * turns[j - 1]
          && sign * turns[j] >= sign * turns[j + 2]) {
        double share = Math.max(0, Math.min(1, turns[j + 1] / turn));
        hints.add(new Hint(section, (j + 0.5 + share) * width, width, turn));
      }
    }
  }
}
