package org.planish.scan.cloud;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.Plane;

/**
 * The two planes on which a site's neighbours lie, beside a sharp crease or between the face and
 * the back of a thin part. One patch through all of them would lie on neither.
 *
 * @param own the plane that is nearer to the site
 * @param other null when too few of the neighbours lie on it
 */
record Facets(Plane own, @Nullable Plane other) {
  /** Planes that meet at less than this are one sheet, or two layers. */
  private static final double LEAST_ANGLE = Math.toRadians(25);

  /** Planes are tried through every three of so many points. */
  private static final int TRIED = 7;

  private static final int LEAST_POINTS = 5;

  /**
   * A second sheet reaches this many spacings from the first. The steps of a depth camera do not.
   */
  private static final double LEAST_DEPTH = 1.4;

  /** A point is on a plane within this share of the scatter about one patch. */
  private static final double NEAR = 0.6;

  /** Neither noise nor a round bend lets most points lie this much nearer to two planes. */
  private static final double BETTER = 0.15;

  /**
   * The planes round the first of the points, or null if they fit no better than one patch.
   *
   * @param near the point and its neighbours, the nearest first
   * @param scatter that of the points about one patch
   */
  static @Nullable Facets round(double[] points, int[] near, double scatter, double spacing) {
    double slack = NEAR * scatter;
    Plane first = fullest(points, near, slack);
    if (first == null || off(first, points, near, LEAST_DEPTH * spacing).length == 0) {
      return null;
    }
    int[] rest = off(first, points, near, slack);
    Plane second = fullest(points, rest, slack);
    Vec3 at = Vec3.at(points, near[0]);
    if (second == null) {
      return Math.abs(first.height(at)) < slack && fit(first, first, points, near, scatter)
          ? new Facets(first, null)
          : null;
    }

    // Points along the crease lie near both planes, and tilt the one that they are not on.
    Plane a = refitted(first, off(second, points, near, slack), points, slack);
    Plane b = refitted(second, rest, points, slack);
    if (!fit(a, b, points, near, scatter)) {
      return null;
    }
    return Math.abs(a.height(at)) <= Math.abs(b.height(at)) ? new Facets(a, b) : new Facets(b, a);
  }

  /** A quarter of the points may lie on neither plane, as they do near a corner. */
  private static boolean fit(Plane a, Plane b, double[] points, int[] near, double scatter) {
    double[] misses =
        Arrays.stream(near)
            .mapToObj(point -> Vec3.at(points, point))
            .mapToDouble(at -> Math.min(Math.abs(a.height(at)), Math.abs(b.height(at))))
            .sorted()
            .toArray();
    return misses[misses.length / 2] < BETTER * scatter
        && misses[3 * misses.length / 4] < 2 * BETTER * scatter;
  }

  static boolean areParallel(Vec3 normal, Vec3 other) {
    return Math.abs(normal.dot(other)) > Math.cos(LEAST_ANGLE);
  }

  /** The nearest point of the line in which the planes meet, if they do. */
  @Nullable Vec3 creaseNear(Vec3 point) {
    if (other == null || areParallel(own.normal(), other.normal())) {
      return null;
    }
    Vec3 onOwn = point.minus(own.normal().times(own.height(point)));
    Vec3 towards = other.normal().minus(own.normal().times(other.normal().dot(own.normal())));
    return onOwn.minus(towards.times(other.height(onOwn) / towards.dot(towards)));
  }

  private static @Nullable Plane fullest(double[] points, int[] among, double slack) {
    Vec3[] at = Arrays.stream(among).mapToObj(point -> Vec3.at(points, point)).toArray(Vec3[]::new);
    Plane best = null;
    double most = 0;
    for (int i = 2; i < Math.min(TRIED, at.length); i++) {
      for (int j = 1; j < i; j++) {
        for (int k = 0; k < j; k++) {
          Vec3 normal = at[j].minus(at[k]).unit().cross(at[i].minus(at[k]).unit());
          if (normal.length() > 0.4) {
            Plane plane = new Plane(at[k], normal.unit());
            double support = 0;
            for (Vec3 point : at) {
              support += Math.max(0, 1 - Math.abs(plane.height(point)) / slack);
            }
            best = support > most ? plane : best;
            most = Math.max(most, support);
          }
        }
      }
    }
    return best == null || among.length - off(best, points, among, slack).length < LEAST_POINTS
        ? null
        : refitted(best, among, points, slack);
  }

  private static Plane refitted(Plane plane, int[] among, double[] points, double slack) {
    int[] on =
        Arrays.stream(among)
            .filter(point -> Math.abs(plane.height(Vec3.at(points, point))) < slack)
            .toArray();
    return on.length < LEAST_POINTS ? plane : Plane.through(points, on, on.length);
  }

  private static int[] off(Plane plane, double[] points, int[] among, double slack) {
    return Arrays.stream(among)
        .filter(point -> !(Math.abs(plane.height(Vec3.at(points, point))) < slack))
        .toArray();
  }
}
