package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/** Simulated scans of things with known creases, in mm. */
final class CreasedShapes {
  private CreasedShapes() {}

  /** A surface over the unit square, whose irregular triangles take no notice of its creases. */
  static Mesh scanned(int cellsU, int cellsV, boolean closedU, BiFunction<Double, Double, Vec3> f) {
    SplittableRandom random = new SplittableRandom(cellsU);
    return TestMeshes.grid(
        cellsU,
        cellsV,
        closedU,
        false,
        (u, v) ->
            f.apply(
                u + (closedU || (u > 0 && u < 1) ? random.nextDouble(-0.3, 0.3) / cellsU : 0),
                v + (v > 0 && v < 1 ? random.nextDouble(-0.3, 0.3) / cellsV : 0)));
  }

  /** A sheet of 400 by 400 about the origin, at the given heights. */
  static Mesh relief(BiFunction<Double, Double, Double> height) {
    return scanned(
        101,
        101,
        false,
        (u, v) ->
            new Vec3(400 * u - 200, 400 * v - 200, height.apply(400 * u - 200, 400 * v - 200)));
  }

  /** A closed surface about the origin, given by its distance in each direction. */
  static Mesh solid(ToDoubleFunction<Vec3> radius) {
    return solid(5, radius);
  }

  /** The same in 12 triangles that are quartered so many times. */
  static Mesh solid(int quarterings, ToDoubleFunction<Vec3> radius) {
    Mesh ball = cube();
    for (int k = 0; k < quarterings; k++) {
      ball = subdivided(ball);
    }
    SplittableRandom random = new SplittableRandom(2);
    return mapped(
        ball,
        point -> {
          Vec3 direction = turned(point.plus(jitter(random, 0.4))).unit();
          return direction.times(radius.applyAsDouble(direction));
        });
  }

  /** A ball of radius 150 with its poles on z, whose gores are parts of cylinders. */
  static Mesh ball(int gores) {
    return solid(
        d -> {
          double off =
              (Math.atan2(d.y(), d.x()) + 2 * Math.PI) % (2 * Math.PI / gores) - Math.PI / gores;
          return 150 / Math.hypot(Math.hypot(d.x(), d.y()) * Math.cos(off), d.z());
        });
  }

  /** Two tubes of radius 80, mitred in the plane x = 0. */
  static Mesh mitre(double degrees, int cells) {
    double slope = Math.tan(Math.toRadians(degrees / 2));
    return scanned(
        cells,
        cells * 4 / 7 | 1,
        true,
        (u, v) -> {
          double x = 300 * v - 150;
          double y = 80 * Math.cos(2 * Math.PI * u) * Math.hypot(1, slope);
          return new Vec3(x, y + slope * Math.abs(x), 80 * Math.sin(2 * Math.PI * u));
        });
  }

  /** The triangles between the corners of a regular icosahedron, 170 from its centre. */
  static Mesh icosahedron() {
    double[] points = new double[36];
    for (int i = 0; i < 12; i++) {
      points[3 * i + i % 3] = i / 3 % 2 == 0 ? 90 : -90;
      points[3 * i + (i + 1) % 3] = (i < 6 ? 45 : -45) * (1 + Math.sqrt(5));
    }
    IntList triangles = new IntList();
    for (int code = 0; code < 12 * 12 * 12; code++) {
      int[] at = {code / 144, code / 12 % 12, code % 12};
      Vec3 a = Vec3.at(points, at[0]);
      Vec3 b = Vec3.at(points, at[1]);
      Vec3 c = Vec3.at(points, at[2]);
      boolean face = Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a))) < 181;
      if (face && at[0] < Math.min(at[1], at[2]) && a.dot(b.cross(c)) > 1) {
        IntStream.of(at).forEach(triangles::add);
      }
    }
    return new Mesh(points, triangles.toArray());
  }

  /** A cube of side 100, in twelve triangles. */
  static Mesh cube() {
    double[] points = new double[24];
    for (int i = 0; i < 24; i++) {
      points[i] = (i / 3 >> i % 3 & 1) * 100 - 50;
    }
    int[] triangles = {
      0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1,
      3, 7, 1, 7, 5
    };
    return new Mesh(points, triangles);
  }

  /**
   * A strip 300 wide along y, with edges along its bends. Each step is a length and the turn in
   * degrees that is spread over it: a length of zero is a sharp fold.
   */
  static Mesh strip(double spacing, double... steps) {
    List<Vec2> profile = new ArrayList<>(List.of(new Vec2(0, 0)));
    double heading = 0;
    for (int k = 0; k < steps.length; k += 2) {
      int parts = (int) Math.ceil(Math.max(steps[k] / spacing, Math.abs(steps[k + 1]) / 6));
      double turn = Math.toRadians(steps[k + 1]) / parts;
      for (int part = 0; part < parts; part++) {
        if (steps[k] > 0) {
          Vec2 move = new Vec2(steps[k] / parts, 0).turned(heading + turn / 2);
          profile.add(profile.get(profile.size() - 1).plus(move));
        }
        heading += turn;
      }
    }
    int cells = profile.size() - 1;
    return TestMeshes.sheet(
        cells,
        (int) Math.ceil(300 / spacing),
        (u, v) -> {
          Vec2 point = profile.get((int) Math.round(u * cells));
          return new Vec3(point.x(), 300 * v, point.y());
        });
  }

  static Mesh noisy(Mesh mesh, double noise) {
    SplittableRandom random = new SplittableRandom(3);
    return mapped(mesh, point -> point.plus(jitter(random, noise)));
  }

  /** A fixed turn about no axis in particular. */
  static Vec3 turned(Vec3 point) {
    Vec2 first = new Vec2(point.x(), point.y()).turned(0.7);
    Vec2 second = new Vec2(first.y(), point.z()).turned(0.4);
    return new Vec3(first.x(), second.x(), second.y());
  }

  static Mesh mapped(Mesh mesh, UnaryOperator<Vec3> move) {
    double[] points = new double[mesh.points().length];
    for (int i = 0; i < mesh.vertexCount(); i++) {
      move.apply(mesh.vertex(i)).store(points, i);
    }
    return new Mesh(points, mesh.triangles());
  }

  private static Vec3 jitter(SplittableRandom random, double size) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(size);
  }

  private static Mesh subdivided(Mesh mesh) {
    Map<Vec3, Integer> numbers = new HashMap<>();
    DoubleList points = new DoubleList();
    IntList triangles = new IntList();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      // Each pair of digits names the two corners that a new corner lies between.
      for (int pair : new int[] {0, 1, 20, 11, 12, 1, 22, 20, 12, 1, 12, 20}) {
        Vec3 point =
            mesh.corner(triangle, pair / 10).plus(mesh.corner(triangle, pair % 10)).times(0.5);
        if (numbers.putIfAbsent(point, numbers.size()) == null) {
          points.add(point.x(), point.y(), point.z());
        }
        triangles.add(numbers.get(point));
      }
    }
    return new Mesh(points.toArray(), triangles.toArray());
  }
}
