package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.planish.geometry.Mesh;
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
  record Hint(PlaneSection section, double place, double width, double angle)
      implements Comparable<Hint> {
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

    @Override
    public int compareTo(Hint other) {
      return Float.compare((float) Math.abs(other.angle), (float) Math.abs(angle));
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
      Vec3 onEdge =
          TrackCurve.mix(mesh.corner(triangle, 1), mesh.corner(triangle, 2), random.nextDouble());
      Vec3 origin = TrackCurve.mix(corner, onEdge, Math.sqrt(random.nextDouble()));
      Vec3 normal = mesh.areaVector(triangle).unit();
      Vec3 first = onEdge.minus(corner).unit();
      Vec3 along = first.plus(normal.cross(first).times(random.nextDouble(-1, 1))).unit();
      for (Vec3 across : List.of(along, normal.cross(along))) {
        Optional<PlaneSection> cut =
            PlaneSection.cut(scan, triangle, origin, across, HALF_LENGTH * scan.size());
        if (cut.isPresent()) {
          sections.add(cut.get());
        }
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
    Collections.sort(hints);
    return hints;
  }

  private static void screen(PlaneSection section, KinkGauge gauge, List<Hint> hints) {
    double width = FINEST * gauge.scan().size();
    int count = (int) (section.length() / width);
    double[] x = new double[count];
    double[] y = new double[count];
    for (int j = 0, i = 0; j < count; j++) {
      double place = (j + 0.5) * width;
      while (section.s[i + 1] < place) {
        i++;
      }
      double share = (place - section.s[i]) / (section.s[i + 1] - section.s[i]);
      x[j] = section.x[i] + share * (section.x[i + 1] - section.x[i]);
      y[j] = section.y[i] + share * (section.y[i + 1] - section.y[i]);
    }
    double cell = 2 * section.length() / section.count;
    for (int scale = 0; scale < SCALES && count > 3; scale++) {
      // The excess below weighs six means by -1, 3, -2, -2, 3 and -1.
      double noise = gauge.error() * Math.sqrt(28 / Math.max(1, width / cell)) / width;
      double least = Math.max(KinkGauge.LEAST_ANGLE / 2, SUSPECT * noise);
      pick(section, turns(x, y, count), width, least, hints);
      count /= 2;
      width *= 2;
      for (int j = 0; j < count; j++) {
        x[j] = (x[2 * j] + x[2 * j + 1]) / 2;
        y[j] = (y[2 * j] + y[2 * j + 1]) / 2;
      }
    }
  }

  /** Twice the sine of half the turn at each point: nearly the angle, and much cheaper. */
  private static double[] turns(double[] x, double[] y, int count) {
    double[] turns = new double[count];
    double lastX = 0;
    double lastY = 0;
    for (int j = 0; j + 1 < count; j++) {
      double length = PlaneSection.norm(x[j + 1] - x[j], y[j + 1] - y[j]);
      double dx = (x[j + 1] - x[j]) / length;
      double dy = (y[j + 1] - y[j]) / length;
      double turn = j == 0 ? 0 : PlaneSection.norm(dx - lastX, dy - lastY);
      turns[j] = lastX * dy < lastY * dx ? -turn : turn;
      lastX = dx;
      lastY = dy;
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
