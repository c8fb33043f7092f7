package org.planish.scan.simulate;

import java.util.Random;
import java.util.function.Function;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * A simulated scan with what is known of it, in mm.
 *
 * @param flat x and y of each vertex before forming: the true pattern, where the shape is
 *     developable and open
 * @param area of the triangles before noise; for a developable shape, of its pattern
 */
public record Shape(Mesh mesh, double[] flat, double area) {
  static Shape formed(FlatMesh blank, boolean developable, Function<Vec2, Vec3> forming) {
    int count = blank.points().length / 2;
    double[] points = new double[3 * count];
    for (int i = 0; i < count; i++) {
      forming.apply(Vec2.at(blank.points(), i)).store(points, i);
    }
    Mesh mesh = new Mesh(points, blank.triangles());
    double area =
        developable ? formed(blank, false, p -> new Vec3(p.x(), p.y(), 0)).area() : mesh.area();
    return new Shape(mesh, blank.points(), area);
  }

  /** With normally distributed errors of this standard deviation in each coordinate. */
  public Shape noisy(double deviation, long seed) {
    Random random = new Random(seed);
    return moved(point -> point.plus(gaussian(random).times(deviation)));
  }

  /** Turned at random, and moved by about a metre. */
  public Shape posed(long seed) {
    Random random = new Random(seed);
    Vec3 x = gaussian(random).unit();
    Vec3 y = x.cross(gaussian(random)).unit();
    Vec3 z = x.cross(y);
    Vec3 shift = gaussian(random).times(1000);
    return moved(p -> shift.plus(x.times(p.x())).plus(y.times(p.y())).plus(z.times(p.z())));
  }

  /** With each vertex put where the function says. */
  public Shape moved(Function<Vec3, Vec3> motion) {
    double[] points = new double[mesh.points().length];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      motion.apply(mesh.vertex(vertex)).store(points, vertex);
    }
    return new Shape(new Mesh(points, mesh.triangles()), flat, area);
  }

  /** The vertices alone, in random order. */
  public Mesh cloud(long seed) {
    Random random = new Random(seed);
    double[] points = new double[mesh.points().length];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      int other = random.nextInt(vertex + 1);
      Vec3.at(points, other).store(points, vertex);
      mesh.vertex(vertex).store(points, other);
    }
    return new Mesh(points, new int[0]);
  }

  private static Vec3 gaussian(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }
}
