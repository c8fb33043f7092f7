package org.planish.sheetmetal;

import java.util.List;
import org.planish.geometry.Vec2;

/** Running sums over points in a plane, which give their best line and circle at any time. */
final class EdgeMoments {
  private final Vec2 origin;
  private double count;
  private double sumX;
  private double sumY;
  private double sumXx;
  private double sumXy;
  private double sumYy;
  private double sumXz;
  private double sumYz;
  private double sumZz;

  /** A circle, and the sum of the squared distances from it. */
  record FittedCircle(Vec2 centre, double radius, double misfit) {}

  /** Takes a point near the others, for precision. */
  EdgeMoments(Vec2 origin) {
    this.origin = origin;
  }

  static EdgeMoments of(List<Vec2> points) {
    EdgeMoments moments = new EdgeMoments(points.get(0));
    points.forEach(moments::add);
    return moments;
  }

  void add(Vec2 point) {
    double x = point.x() - origin.x();
    double y = point.y() - origin.y();
    double z = x * x + y * y;
    count++;
    sumX += x;
    sumY += y;
    sumXx += x * x;
    sumXy += x * y;
    sumYy += y * y;
    sumXz += x * z;
    sumYz += y * z;
    sumZz += z * z;
  }

  Vec2 mean() {
    return origin.plus(new Vec2(sumX / count, sumY / count));
  }

  /** The line's unit direction, of either sign. */
  Vec2 direction() {
    return new Vec2(1, 0).turned(Math.atan2(2 * xy(), xx() - yy()) / 2);
  }

  double lineMisfit() {
    return (xx() + yy() - Math.sqrt((xx() - yy()) * (xx() - yy()) + 4 * xy() * xy())) / 2;
  }

  /** Kasa's algebraic fit. Its misfit is not a number for points on a line. */
  FittedCircle circle() {
    double meanZ = (sumXx + sumYy) / count;
    double xz = sumXz - sumX * meanZ;
    double yz = sumYz - sumY * meanZ;
    double determinant = xx() * yy() - xy() * xy();
    double x = (xz * yy() - yz * xy()) / determinant / 2;
    double y = (yz * xx() - xz * xy()) / determinant / 2;
    double squared = meanZ - 2 * (x * sumX + y * sumY) / count + x * x + y * y;
    double misfit = (sumZz - count * meanZ * meanZ - 2 * (x * xz + y * yz)) / (4 * squared);
    return new FittedCircle(origin.plus(new Vec2(x, y)), Math.sqrt(squared), Math.abs(misfit));
  }

  private double xx() {
    return sumXx - sumX * sumX / count;
  }

  private double xy() {
    return sumXy - sumX * sumY / count;
  }

  private double yy() {
    return sumYy - sumY * sumY / count;
  }
}
