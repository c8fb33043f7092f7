package org.planish.sew;

import java.util.Arrays;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * The linear map J from one formed triangle to its flat twin, and the derivatives of its strain.
 *
 * <p>With J = R U for a turn R, the strain tensor is I - U, in a frame on the formed triangle's
 * first edge. That is the usual strain while it is small, and stays finite where the flat triangle
 * collapses or flips, so a solve can start from a tangled pattern.
 */
final class TriangleMap {
  private final SheetUnknowns unknowns;
  private final int[] vertices;
  private final int[] flatVertices;

  /** The two edges from the first corner; then the frame's axes in their place. */
  private final double[] frame = new double[6];

  /** What the neutral layer adds to those edges. */
  private final double[] layer = new double[6];

  /** The formed triangle has its corners at the origin, (base, 0) and (foot, height). */
  private double base;

  private double foot;
  private double height;
  private double jxx;
  private double jxy;
  private double jyx;
  private double jyy;
  private double cos;
  private double sin;

  TriangleMap(SheetUnknowns unknowns, int triangle) {
    this.unknowns = unknowns;
    vertices =
        Arrays.copyOfRange(unknowns.sheet().mesh().triangles(), 3 * triangle, 3 * triangle + 3);
    flatVertices = Arrays.copyOfRange(unknowns.flatCorners(), 3 * triangle, 3 * triangle + 3);
  }

  int[] unknowns() {
    return unknowns.of(vertices, flatVertices);
  }

  /** Sets what the neutral layer adds to the two edges from the first corner. */
  void inLayer(Vec3 first, Vec3 second) {
    first.store(layer, 0);
    second.store(layer, 1);
  }

  void load(double[] x) {
    Vec3 origin = unknowns.formed(vertices[0], x);
    for (int k = 0; k < 2; k++) {
      unknowns.formed(vertices[k + 1], x).minus(origin).plus(Vec3.at(layer, k)).store(frame, k);
    }
    base = normalise(0);
    foot = frame[0] * frame[3] + frame[1] * frame[4] + frame[2] * frame[5];
    for (int axis = 0; axis < 3; axis++) {
      frame[3 + axis] -= foot * frame[axis];
    }
    height = normalise(3);
    double originX = unknowns.flatCoordinate(flatVertices[0], 0, x);
    double originY = unknowns.flatCoordinate(flatVertices[0], 1, x);
    jxx = (unknowns.flatCoordinate(flatVertices[1], 0, x) - originX) / base;
    jyx = (unknowns.flatCoordinate(flatVertices[1], 1, x) - originY) / base;
    jxy = (unknowns.flatCoordinate(flatVertices[2], 0, x) - originX - jxx * foot) / height;
    jyy = (unknowns.flatCoordinate(flatVertices[2], 1, x) - originY - jyx * foot) / height;
    double trace = Math.sqrt((jxx + jyy) * (jxx + jyy) + (jyx - jxy) * (jyx - jxy));
    cos = trace > 0 ? (jxx + jyy) / trace : 1;
    sin = trace > 0 ? (jyx - jxy) / trace : 0;
  }

  private double normalise(int at) {
    double length =
        Math.sqrt(
            frame[at] * frame[at] + frame[at + 1] * frame[at + 1] + frame[at + 2] * frame[at + 2]);
    for (int axis = at; axis < at + 3; axis++) {
      frame[axis] /= length;
    }
    return length;
  }

  /** The frame's x axis (0) or y axis (1), in space. */
  Vec3 axis(int which) {
    return Vec3.at(frame, which);
  }

  /** The direction in the pattern that a direction in space has. */
  Vec2 flatDirection(Vec3 direction) {
    double x = direction.dot(axis(0));
    double y = direction.dot(axis(1));
    return new Vec2(jxx * x + jxy * y, jyx * x + jyy * y).unit();
  }

  double xx() {
    return 1 - (cos * jxx + sin * jyx);
  }

  double xy() {
    return -(cos * jxy + sin * jyy);
  }

  double yy() {
    return 1 - (cos * jyy - sin * jxy);
  }

  /** One less the flat over the formed length, along the pattern's x (0) or y (1). */
  double alongPattern(int axis) {
    return 1 - (jxx * jyy - jxy * jyx) / rowLength(1 - axis);
  }

  private double rowLength(int row) {
    return Math.sqrt(row == 0 ? jxx * jxx + jxy * jxy : jyx * jyx + jyy * jyy);
  }

  /** Writes the factor times the derivative of that. */
  void deriveAlongPattern(double[] row, double factor, int axis) {
    double length = rowLength(1 - axis);
    double scale = -factor / length;
    double shrink = (jxx * jyy - jxy * jyx) / (length * length);
    double ofFirst = axis == 1 ? shrink : 0;
    double ofSecond = axis == 0 ? shrink : 0;
    spread(
        row,
        scale * (jyy - ofFirst * jxx),
        scale * (-jyx - ofFirst * jxy),
        scale * (-jxy - ofSecond * jyx),
        scale * (jxx - ofSecond * jyy));
  }

  /** Writes the factor times the derivative of the strain tensor between (x, y) and (p, q). */
  void derive(double[] row, double factor, double x, double y, double p, double q) {
    double uxx = 1 - xx();
    double uyy = 1 - yy();
    double uxy = -xy();
    double turn = (y * (uxx * p + uxy * q) - x * (uxy * p + uyy * q)) / Math.max(1e-3, uxx + uyy);
    double gxx = -factor * x * p;
    double gxy = -factor * (x * q + turn);
    double gyx = -factor * (y * p - turn);
    double gyy = -factor * y * q;
    spread(
        row,
        cos * gxx - sin * gyx,
        cos * gxy - sin * gyy,
        sin * gxx + cos * gyx,
        sin * gxy + cos * gyy);
  }

  /** Writes the factor times the derivative of how far (x, y) tilts out of the triangle. */
  void deriveTilt(double[] row, double factor, double x, double y) {
    double second = factor * y / height;
    double first = (factor * x - second * foot) / base;
    double nx = frame[1] * frame[5] - frame[2] * frame[4];
    double ny = frame[2] * frame[3] - frame[0] * frame[5];
    double nz = frame[0] * frame[4] - frame[1] * frame[3];
    for (int k = 0, place = 0; k < 3; k++) {
      double lift = k == 0 ? -first - second : k == 1 ? first : second;
      place = unknowns.derive(row, place, vertices[k], lift * nx, lift * ny, lift * nz);
    }
  }

  /** Takes derivatives by the entries of J on to the unknowns. */
  private void spread(double[] row, double gxx, double gxy, double gyx, double gyy) {
    double byFoot = -(gxy * jxx + gyy * jyx) / height;
    double byHeight = -(gxy * jxy + gyy * jyy) / height;
    double byBase = -(gxx * jxx + gyx * jyx + byFoot * foot) / base;
    double bySwing = (byFoot * height - byHeight * foot) / base;
    int place = 0;
    for (int k = 0; k < 3; k++) {
      double along = k == 0 ? -byBase - byFoot : k == 1 ? byBase : byFoot;
      double across = k == 0 ? -bySwing - byHeight : k == 1 ? bySwing : byHeight;
      place =
          unknowns.derive(
              row,
              place,
              vertices[k],
              along * frame[0] + across * frame[3],
              along * frame[1] + across * frame[4],
              along * frame[2] + across * frame[5]);
    }
    row[place + 4] = gxy / height;
    row[place + 5] = gyy / height;
    row[place + 2] = (gxx - row[place + 4] * foot) / base;
    row[place + 3] = (gyx - row[place + 5] * foot) / base;
    row[place] = -row[place + 2] - row[place + 4];
    row[place + 1] = -row[place + 3] - row[place + 5];
  }
}
