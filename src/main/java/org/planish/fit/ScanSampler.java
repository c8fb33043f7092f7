package org.planish.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * Spreads points over a mesh by area, whether it has two triangles or ten million. Nothing is
 * random, and the pose plays no part.
 */
final class ScanSampler {
  /** Steps of the plastic-number sequence, which fills a square evenly. */
  private static final double STEP_A = 0.7548776662466927;

  private static final double STEP_B = 0.5698402909980532;

  /** Long border edges get points this far apart, as a share of the size, to follow the surface. */
  private static final double BORDER_STEP = 0.01;

  private final Mesh mesh;
  private final IntFunction<Vec2> parametersOfVertex;
  private final DoubleStream.Builder positions = DoubleStream.builder();
  private final DoubleStream.Builder parameters = DoubleStream.builder();

  private ScanSampler(Mesh mesh, IntFunction<Vec2> parametersOfVertex) {
    this.mesh = mesh;
    this.parametersOfVertex = parametersOfVertex;
  }

  static ScanPoints sample(
      Mesh mesh, List<int[]> borderLoops, double area, int count, IntFunction<Vec2> parameters) {
    ScanSampler sampler = new ScanSampler(mesh, parameters);
    int inner = sampler.spread(area / count);
    List<int[]> loops = new ArrayList<>();
    for (int[] loop : borderLoops) {
      loops.add(sampler.follow(loop, BORDER_STEP * Math.sqrt(area)));
    }
    return new ScanPoints(
        sampler.positions.build().toArray(), sampler.parameters.build().toArray(), inner, loops);
  }

  private int spread(double areaEach) {
    int[] triangles = mesh.triangles();
    int count = 0;
    double passed = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      passed += mesh.area(triangle);
      // An uneven stride keeps the points from lining up with the rows of a gridded scan.
      while ((count + (count * STEP_A * STEP_B + 0.5) % 1) * areaEach < passed) {
        double a = (count * STEP_A) % 1;
        double b = (count * STEP_B) % 1;
        boolean outside = a + b > 1;
        int at = 3 * triangle;
        add(
            triangles[at],
            triangles[at + 1],
            triangles[at + 2],
            outside ? 1 - a : a,
            outside ? 1 - b : b);
        count++;
      }
    }
    return count;
  }

  private int[] follow(int[] loop, double step) {
    IntStream.Builder vertices = IntStream.builder();
    for (int i = 0; i < loop.length; i++) {
      int next = loop[(i + 1) % loop.length];
      int parts = 1 + (int) (mesh.vertex(loop[i]).distance(mesh.vertex(next)) / (1.5 * step));
      for (int part = 0; part < parts; part++) {
        add(loop[i], next, next, (double) part / parts, 0);
        vertices.add(part == 0 ? loop[i] : -1);
      }
    }
    return vertices.build().toArray();
  }

  private void add(int first, int second, int third, double a, double b) {
    Vec3 position =
        mesh.vertex(first)
            .times(1 - a - b)
            .plus(mesh.vertex(second).times(a))
            .plus(mesh.vertex(third).times(b));
    Vec2 uv =
        parametersOfVertex
            .apply(first)
            .times(1 - a - b)
            .plus(parametersOfVertex.apply(second).times(a))
            .plus(parametersOfVertex.apply(third).times(b));
    positions.add(position.x()).add(position.y()).add(position.z());
    parameters.add(uv.x()).add(uv.y());
  }
}
