package org.planish.scan.cad;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Triangulation;
import org.planish.geometry.Triangulator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;

/** Turns a face into triangles that are as good as a very clean scan of it. */
final class FaceMesher {
  private static final int GRID = 24;
  private static final int DEEPEST_SPLIT = 8;

  private final Face face;
  private final NurbsSurface surface;

  /** The mean length in space of a unit step in u and in v. */
  private final Vec2 speed;

  FaceMesher(Face face) {
    this.face = face;
    this.surface = face.surface();
    this.speed = meanSpeed(surface);
  }

  /** About the face's area. */
  double area() {
    return face.trim().area() * speed.x() * speed.y();
  }

  /**
   * Meshes the face, if it has any area.
   *
   * @param sag how far a triangle should lie from the surface at most
   */
  Mesh mesh(double longestEdge, double sag, int mostTriangles) {
    if (!(area() > 1e-6 * longestEdge * longestEdge)) {
      return new Mesh(new double[0], new int[0]);
    }
    List<double[]> loops =
        face.trim().loops().stream().map(loop -> followed(evened(loop), sag)).toList();
    Triangulation flat;
    try {
      flat =
          Triangulator.refine(
              loops, List.of(), (x, y) -> edgeLength(x, y, longestEdge, sag), mostTriangles);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw face.place().damaged("the trim curves enclose no clear area");
    }
    double[] points = new double[3 * flat.vertexCount()];
    for (int i = 0; i < flat.vertexCount(); i++) {
      position(flat.points()[2 * i], flat.points()[2 * i + 1]).store(points, i);
    }
    int[] corners = flat.triangles();
    return new Mesh(
        points,
        face.reversed()
            ? IntStream.range(0, corners.length).map(i -> corners[corners.length - 1 - i]).toArray()
            : corners);
  }

  /** The loop with so many points that it meets the next face's, even round the smallest fillet. */
  private double[] followed(double[] loop, double sag) {
    DoubleList points = new DoubleList();
    for (int i = 0; i < loop.length / 2; i++) {
      follow(
          Vec2.at(loop, i), Vec2.at(loop, (i + 1) % (loop.length / 2)), sag, DEEPEST_SPLIT, points);
    }
    return points.drain();
  }

  private void follow(Vec2 from, Vec2 to, double sag, int splitsLeft, DoubleList points) {
    Vec3 start = position(from.x(), from.y());
    Vec3 chord = position(to.x(), to.y()).minus(start).unit();
    boolean strays = false;
    for (int third = 1; third <= 2; third++) {
      Vec2 between = from.towards(to, third / 3.0);
      Vec3 offset = position(between.x(), between.y()).minus(start);
      strays |= offset.distance(chord.times(offset.dot(chord))) > sag;
    }
    if (strays && splitsLeft > 0) {
      follow(from, from.towards(to, 0.5), sag, splitsLeft - 1, points);
      follow(from.towards(to, 0.5), to, sag, splitsLeft - 1, points);
    } else {
      points.add(from.x());
      points.add(from.y());
    }
  }

  /** A chord of length h sags by an eighth of the second difference over h. */
  private double edgeLength(double x, double y, double longest, double sag) {
    double probe = longest / 2;
    Vec3 here = position(x, y);
    Vec3 east = position(x + probe, y).minus(here);
    Vec3 north = position(x, y + probe).minus(here);
    Vec3 normal = east.cross(north).unit();
    double bend =
        Math.max(
            Math.abs(position(x - probe, y).minus(here).dot(normal)),
            Math.abs(position(x, y - probe).minus(here).dot(normal)));
    double length = probe * Math.sqrt(8 * sag / bend);
    return length < longest ? Math.max(length, longest / 8) : longest;
  }

  private Vec3 position(double x, double y) {
    return surface.position(
        surface.u().start() + x / speed.x(), surface.v().start() + y / speed.y());
  }

  /** The loop among parameters that are about lengths, so that triangles come out well shaped. */
  private double[] evened(double[] loop) {
    double[] evened = new double[loop.length];
    Arrays.setAll(
        evened,
        i ->
            i % 2 == 0
                ? (loop[i] - surface.u().start()) * speed.x()
                : (loop[i] - surface.v().start()) * speed.y());
    return evened;
  }

  private static Vec2 meanSpeed(NurbsSurface surface) {
    AnyKnots u = surface.u();
    AnyKnots v = surface.v();
    double stepU = (u.end() - u.start()) / GRID;
    double stepV = (v.end() - v.start()) / GRID;
    Vec2 sum = new Vec2(0, 0);
    for (int i = 0; i < GRID; i++) {
      for (int j = 0; j < GRID; j++) {
        double s = u.start() + i * stepU;
        double t = v.start() + j * stepV;
        Vec3 here = surface.position(s, t);
        double alongU = surface.position(s + stepU, t).distance(here) / stepU;
        sum = sum.plus(new Vec2(alongU, surface.position(s, t + stepV).distance(here) / stepV));
      }
    }
    return sum.times(1.0 / (GRID * GRID));
  }
}
