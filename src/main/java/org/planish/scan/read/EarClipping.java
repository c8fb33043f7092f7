package org.planish.scan.read;

import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * Splits concave faces by clipping ears. A file's polygon may touch itself, as one with a hole and
 * a bridge to it does, or be plain nonsense: it always gives two triangles fewer than its corners.
 */
final class EarClipping {
  /** A face that leaves its plane by more than this share of its size has no inside to respect. */
  private static final double WARPED = 0.05;

  private final int[] corners;
  private final Vec2[] flat;
  private final int[] next;
  private final int[] previous;

  private EarClipping(int[] corners, Vec2[] flat) {
    this.corners = corners;
    this.flat = flat;
    int count = corners.length;
    next = new int[count];
    previous = new int[count];
    for (int i = 0; i < count; i++) {
      next[i] = (i + 1) % count;
      previous[i] = (i + count - 1) % count;
    }
  }

  /** Replaces the fan that starts at the triangle where it reaches outside its polygon. */
  static void splitProperly(Mesh mesh, int first, int cornerCount) {
    int end = first + cornerCount - 2;
    Vec3 normal = Vec3.ZERO;
    for (int triangle = first; triangle < end; triangle++) {
      normal = normal.plus(mesh.areaVector(triangle));
    }
    boolean fanFits = true;
    for (int triangle = first; triangle < end; triangle++) {
      fanFits &= mesh.areaVector(triangle).dot(normal) > 0;
    }
    if (fanFits) {
      return;
    }
    int[] corners = new int[cornerCount];
    corners[0] = mesh.triangles()[3 * first];
    corners[1] = mesh.triangles()[3 * first + 1];
    for (int i = 2; i < cornerCount; i++) {
      corners[i] = mesh.triangles()[3 * (first + i - 2) + 2];
    }
    normal = normal.unit();
    Vec3 across = normal.perpendicular();
    Vec3 up = normal.cross(across);
    Vec2[] flat = new Vec2[cornerCount];
    double size = 0;
    double warp = 0;
    for (int i = 0; i < cornerCount; i++) {
      Vec3 offset = mesh.vertex(corners[i]).minus(mesh.vertex(corners[0]));
      flat[i] = new Vec2(offset.dot(across), offset.dot(up));
      size = Math.max(size, flat[i].length());
      warp = Math.max(warp, Math.abs(offset.dot(normal)));
    }
    if (size > 0 && warp <= WARPED * size) {
      new EarClipping(corners, flat).clipInto(mesh.triangles(), 3 * first);
    }
  }

  private void clipInto(int[] triangles, int start) {
    int at = start;
    int tip = 0;
    int refused = 0;
    // Once a whole round finds no ear the polygon crosses itself, and any split is as good.
    boolean hopeless = false;
    for (int left = corners.length; left >= 3; ) {
      hopeless |= refused > left;
      if (left == 3 || hopeless || isEar(tip)) {
        triangles[at++] = corners[previous[tip]];
        triangles[at++] = corners[tip];
        triangles[at++] = corners[next[tip]];
        next[previous[tip]] = next[tip];
        previous[next[tip]] = previous[tip];
        tip = previous[tip];
        left--;
        refused = 0;
      } else {
        tip = next[tip];
        refused++;
      }
    }
  }

  private boolean isEar(int tip) {
    Vec2 a = flat[previous[tip]];
    Vec2 b = flat[tip];
    Vec2 c = flat[next[tip]];
    if (a.equals(b) || b.equals(c) || a.equals(c)) {
      return true;
    }
    double area = turn(a, b, c);
    if (!(area > 0)) {
      return false;
    }
    double onEdge = -1e-12 * area;
    for (int i = next[next[tip]]; i != previous[tip]; i = next[i]) {
      Vec2 p = flat[i];
      if (turn(a, b, p) >= onEdge
          && turn(b, c, p) >= onEdge
          && turn(c, a, p) >= onEdge
          && !(p.equals(a) || p.equals(b) || p.equals(c))) {
        return false;
      }
    }
    return true;
  }

  private static double turn(Vec2 a, Vec2 b, Vec2 c) {
    return b.minus(a).cross(c.minus(a));
  }
}
