package org.planish.scan.simulate;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * Exact shapes in mm, without noise. Each takes the spacing of its vertices, also in mm. Strict
 * arithmetic makes them the same on every machine.
 */
public final class Shapes {
  public static final double CONE_HALF_ANGLE = Math.toRadians(30);
  public static final double CONE_HOLE_RADIUS = 28;
  public static final double CYLINDER_RADIUS = 150;
  public static final double CAP_RADIUS = 250;

  /** The angle from the cap's pole to its rim, in radians. */
  public static final double CAP_OPENING = 0.55;

  public static final double TORUS_TUBE_RADIUS = 250;
  public static final double TORUS_RING_RADIUS = 900;
  public static final double FOLD_ANGLE = Math.toRadians(50);

  private Shapes() {}

  /** A flat rectangle about the origin, facing +z. */
  public static Shape rectangle(double length, double width, double spacing) {
    return Shape.formed(
        FlatMesh.rectangle(length, width, spacing), true, p -> new Vec3(p.x(), p.y(), 0));
  }

  /** A hide of about 440 x 290 with an irregular outline, bent, with two stretched spots. */
  public static Shape leather(double spacing) {
    FlatMesh blank =
        FlatMesh.star(
            0,
            angle ->
                172
                    + 38 * cos(2 * angle)
                    + 13 * sin(3 * angle + 0.7)
                    + 9 * cos(5 * angle - 0.4)
                    + 4 * sin(7 * angle),
            spacing);
    return Shape.formed(
        blank,
        false,
        p -> {
          double lift = 13 * bump(p, -70, 25, 55) - 10 * bump(p, 95, -30, 48);
          Vec2 askew = new Vec2(0.96 * p.x() + 0.28 * p.y(), 0.96 * p.y() - 0.28 * p.x());
          return rolled(askew, 260, lift);
        });
  }

  /** A blank of about 370 x 250 with a round hole at its origin, rolled on a cone. */
  public static Shape cone(double spacing) {
    FlatMesh blank =
        FlatMesh.star(
            CONE_HOLE_RADIUS,
            angle -> 150 + 30 * cos(2 * angle) + 14 * cos(angle - 0.5) + 10 * sin(3 * angle),
            spacing);
    return Shape.formed(
        blank,
        true,
        p -> {
          Vec2 fromApex = new Vec2(p.x(), 380 - p.y());
          double round = StrictMath.atan2(fromApex.x(), fromApex.y()) / sin(CONE_HALF_ANGLE);
          double radius = fromApex.length() * sin(CONE_HALF_ANGLE);
          return new Vec3(
              radius * sin(round), -radius * cos(round), -fromApex.length() * cos(CONE_HALF_ANGLE));
        });
  }

  /** A 300 x 200 rectangle rolled along its length. */
  public static Shape cylinder(double spacing) {
    return Shape.formed(
        FlatMesh.rectangle(300, 200, spacing), true, p -> rolled(p, CYLINDER_RADIUS, 0));
  }

  /** A 640 x 160 strip wound one and a half times, on the involute of a circle. */
  public static Shape scroll(double spacing) {
    double start = 4 * Math.PI;
    double end = start + 3 * Math.PI;
    double base = 2 * 640 / (end * end - start * start);
    return Shape.formed(
        FlatMesh.rectangle(640, 160, spacing),
        true,
        p -> {
          double turn = Math.sqrt(start * start + 2 * (p.x() + 320) / base);
          return new Vec3(
              base * (cos(turn) + turn * sin(turn)), base * (sin(turn) - turn * cos(turn)), p.y());
        });
  }

  /** A spherical cap. */
  public static Shape cap(double spacing) {
    return Shape.formed(
        FlatMesh.star(0, angle -> CAP_RADIUS * CAP_OPENING, spacing),
        false,
        p -> {
          double polar = p.length() / CAP_RADIUS;
          Vec2 out = p.unit().times(CAP_RADIUS * sin(polar));
          return new Vec3(out.x(), out.y(), CAP_RADIUS * cos(polar));
        });
  }

  /**
   * A motorcycle seat, 560 mm long and 100 mm high, open below. It is narrower in front, dips in
   * the middle and rises behind, and is symmetric about the plane y = 0.
   */
  public static Shape seat(double spacing) {
    double girth = 260;
    return Shape.formed(
        FlatMesh.star(0, angle -> girth, spacing),
        false,
        p -> {
          // Power means round the plan and the shoulder off.
          double down = p.length() / girth * Math.PI / 2;
          Vec2 way = p.unit();
          double plan =
              down == 0
                  ? 0
                  : StrictMath.pow(
                      StrictMath.pow(Math.abs(way.x()), 3) + StrictMath.pow(Math.abs(way.y()), 3),
                      -1.0 / 3);
          double reach =
              StrictMath.pow(
                  StrictMath.pow(sin(down), 5) + StrictMath.pow(Math.abs(cos(down)), 5), -0.2);
          double x = reach * sin(down) * plan * way.x();
          double y = reach * sin(down) * plan * way.y();
          return new Vec3(
              280 * x,
              y * (130 - 25 * x),
              reach * cos(down) * (95 + 22 * x * x - 12 * x - 10 * y * y));
        });
  }

  /** The least worst strain of any uncut pattern for the cap (Milnor, 1969), as a fraction. */
  public static double capLeastStrain() {
    return (CAP_OPENING - sin(CAP_OPENING)) / (CAP_OPENING + sin(CAP_OPENING));
  }

  /** z = xy / 400 over 300 x 240: the Gaussian curvature at its centre is -1 / 400^2. */
  public static Shape saddle(double spacing) {
    return Shape.formed(
        FlatMesh.rectangle(300, 240, spacing),
        false,
        p -> new Vec3(p.x(), p.y(), p.x() * p.y() / 400));
  }

  /** The outer side of a torus, 1500 along its equator and 400 across. */
  public static Shape torus(double spacing) {
    return Shape.formed(
        FlatMesh.rectangle(1500, 400, spacing),
        false,
        p -> {
          double round = p.x() / (TORUS_RING_RADIUS + TORUS_TUBE_RADIUS);
          double over = p.y() / TORUS_TUBE_RADIUS;
          double radius = TORUS_RING_RADIUS + TORUS_TUBE_RADIUS * cos(over);
          return new Vec3(radius * cos(round), radius * sin(round), TORUS_TUBE_RADIUS * sin(over));
        });
  }

  /** A roof of 24 x 16 m whose Gaussian curvature changes sign. */
  public static Shape roof(double spacing) {
    return Shape.formed(
        FlatMesh.rectangle(24_000, 16_000, spacing),
        false,
        p ->
            new Vec3(
                p.x(),
                p.y(),
                1100 * cos(p.x() / 3900 - 0.6) + 650 * sin(p.y() / 3600 + p.x() / 9000)));
  }

  /** A 480 x 220 rectangle rolled and joined to a tube, open at both ends. */
  public static Shape tube(double spacing) {
    Shape open =
        Shape.formed(FlatMesh.rectangle(480, 220, spacing), true, p -> rolled(p, 240 / Math.PI, 0));
    int columns = 1;
    while (open.flat()[2 * columns] < 240) {
      columns++;
    }
    int rows = open.mesh().vertexCount() / (columns + 1);
    int[] joined = new int[open.mesh().vertexCount()];
    double[] points = new double[3 * rows * columns];
    double[] flat = new double[2 * rows * columns];
    for (int vertex = joined.length - 1; vertex >= 0; vertex--) {
      joined[vertex] = vertex / (columns + 1) * columns + vertex % (columns + 1) % columns;
      open.mesh().vertex(vertex).store(points, joined[vertex]);
      Vec2.at(open.flat(), vertex).store(flat, joined[vertex]);
    }
    int[] triangles = Arrays.stream(open.mesh().triangles()).map(v -> joined[v]).toArray();
    return new Shape(new Mesh(points, triangles), flat, open.area());
  }

  /** A 300 x 210 sheet with one sharp mountain fold across its middle. */
  public static Shape folded(double spacing) {
    return Shape.formed(
        FlatMesh.rectangle(300, 210, spacing),
        true,
        p -> new Vec3(p.x() * cos(FOLD_ANGLE / 2), p.y(), -Math.abs(p.x()) * sin(FOLD_ANGLE / 2)));
  }

  /** Rolled about an axis along y, under the origin, and lifted off that cylinder. */
  private static Vec3 rolled(Vec2 flat, double radius, double lift) {
    double turn = flat.x() / radius;
    return new Vec3((radius + lift) * sin(turn), flat.y(), (radius + lift) * cos(turn) - radius);
  }

  private static double bump(Vec2 at, double x, double y, double width) {
    double out = at.distance(new Vec2(x, y)) / width;
    return StrictMath.exp(-out * out);
  }
}
