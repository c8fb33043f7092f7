package org.planish.pattern.nest;

/**
 * How deep two posed shapes lie in each other, by separating axes between their convex parts. Parts
 * count as apart when a side of either, or of the octagons round them, leaves the clearance between
 * them: they are then at least that far apart. Not for use by several threads.
 */
final class Penetration {
  private final double slack;

  /** The work done so far, in units of about one side tested. */
  long steps;

  /** The shortest move that frees the deepest pair of parts in the last {@link #overlap}. */
  double pushX;

  double pushY;

  private double least;
  private double normalX;
  private double normalY;

  /** The direction in which a way out is sought; none for the shortest. */
  private double wayX;

  private double wayY;
  private boolean directed;

  Penetration(double slack) {
    this.slack = slack;
  }

  /** The sum of depth times radius over all pairs of parts; zero if the shapes are apart. */
  double overlap(NestPose pose, double x, double y, Body other) {
    directed = false;
    return measure(pose, x - other.x(), y - other.y(), other.pose(), other.clearance());
  }

  /** Adds the {@link #overlap}, as if it fell evenly along the way out. */
  void addTo(Slope slope, NestPose pose, double x, double y, Body other) {
    double overlap = overlap(pose, x, y, other);
    if (overlap > 0) {
      double rate = overlap / (pushX * pushX + pushY * pushY);
      slope.value += overlap;
      slope.alongX -= rate * pushX;
      slope.alongY -= rate * pushY;
    }
  }

  /** How far the pose must at least go along a unit vector to leave the other; zero if apart. */
  double exit(NestPose pose, double x, double y, Body other, double alongX, double alongY) {
    directed = true;
    wayX = alongX;
    wayY = alongY;
    return measure(pose, x - other.x(), y - other.y(), other.pose(), other.clearance());
  }

  private double measure(NestPose a, double dx, double dy, NestPose b, double gap) {
    double[] own = a.boxes;
    double[] theirs = b.boxes;
    double reach = gap - slack;
    double du = NestPose.DIAGONAL * (dx + dy);
    double dv = NestPose.DIAGONAL * (dx - dy);
    double sum = 0;
    double deepest = 0;
    steps += 2;
    for (int i = 0; i < own.length; i += NestPose.BOX) {
      double left = own[i] + dx - reach;
      double right = own[i + 1] + dx + reach;
      double bottom = own[i + 2] + dy - reach;
      double top = own[i + 3] + dy + reach;
      if (left >= b.width || right <= 0 || bottom >= b.height || top <= 0) {
        continue;
      }
      steps += 1 + theirs.length / (2 * NestPose.BOX);
      for (int j = 0; j < theirs.length; j += NestPose.BOX) {
        if (left >= theirs[j + 1]
            || right <= theirs[j]
            || bottom >= theirs[j + 3]
            || top <= theirs[j + 2]
            || own[i + 4] + du - reach >= theirs[j + 5]
            || own[i + 5] + du + reach <= theirs[j + 4]
            || own[i + 6] + dv - reach >= theirs[j + 7]
            || own[i + 7] + dv + reach <= theirs[j + 6]) {
          continue;
        }
        least = Double.POSITIVE_INFINITY;
        double[] first = a.sides[i / NestPose.BOX];
        double[] second = b.sides[j / NestPose.BOX];
        if (parted(second, first, dx, dy, gap, 1) || parted(first, second, -dx, -dy, gap, -1)) {
          continue;
        }
        offer(theirs[j + 1] - left + slack, 1, 0);
        offer(right - theirs[j] + slack, -1, 0);
        offer(theirs[j + 3] - bottom + slack, 0, 1);
        offer(top - theirs[j + 2] + slack, 0, -1);
        double radius = a.radii[i / NestPose.BOX];
        double otherRadius = b.radii[j / NestPose.BOX];
        sum += least * (radius < otherRadius ? radius : otherRadius);
        if (least > deepest) {
          deepest = least;
          pushX = least * normalX;
          pushY = least * normalY;
        }
      }
    }
    return directed ? deepest : sum;
  }

  /** Whether a side of one part has all of the other, shifted, beyond the gap. */
  private boolean parted(
      double[] sides, double[] other, double dx, double dy, double gap, double sign) {
    int corner = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < other.length; k += NestPose.SIDE) {
      double level = sides[2] * other[k] + sides[3] * other[k + 1];
      if (level < lowest) {
        lowest = level;
        corner = k;
      }
    }
    steps += (sides.length + other.length) / (2 * NestPose.SIDE);
    for (int k = 0; k < sides.length; k += NestPose.SIDE) {
      double nx = sides[k + 2];
      double ny = sides[k + 3];
      // As the sides turn, the corner that lies deepest behind them moves on in the same sense.
      double level = nx * other[corner] + ny * other[corner + 1];
      for (int moves = 0; moves < other.length; moves += NestPose.SIDE) {
        int next = corner + NestPose.SIDE == other.length ? 0 : corner + NestPose.SIDE;
        double nextLevel = nx * other[next] + ny * other[next + 1];
        if (nextLevel > level + 1e-3 * slack) {
          break;
        }
        level = nextLevel;
        corner = next;
      }
      double depth = sides[k + 4] + gap - level - nx * dx - ny * dy;
      if (depth <= slack) {
        return true;
      }
      offer(depth, sign * nx, sign * ny);
    }
    return false;
  }

  private void offer(double depth, double nx, double ny) {
    double way = depth;
    if (directed) {
      double rate = nx * wayX + ny * wayY;
      way = rate > 0 ? depth / rate : Double.POSITIVE_INFINITY;
    }
    if (way < least) {
      least = way;
      normalX = nx;
      normalY = ny;
    }
  }
}
