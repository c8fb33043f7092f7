package org.planish.spline;

import java.util.List;
import java.util.stream.DoubleStream;
import org.planish.geometry.Vec2;

/**
 * The part of a surface's parameters that counts. Loops are u, v pairs; the first point is not
 * repeated at the end, and the material lies on the left.
 *
 * @param loops the outline, counter-clockwise, then the holes, clockwise
 */
public record Trim(List<double[]> loops) {
  public Trim {
    loops = List.copyOf(loops);
  }

  public static Trim rectangle(double u0, double v0, double u1, double v1) {
    return new Trim(List.of(new double[] {u0, v0, u1, v0, u1, v1, u0, v1}));
  }

  /** The whole domain of a basis. */
  public static Trim whole(SplineBasis basis) {
    return rectangle(basis.u().start(), basis.v().start(), basis.u().end(), basis.v().end());
  }

  public double[] outline() {
    return loops.get(0);
  }

  public List<double[]> holes() {
    return loops.subList(1, loops.size());
  }

  /** The area that a loop encloses; negative when it runs clockwise. */
  public static double signedArea(double[] loop) {
    double twice = 0;
    for (int i = 0, j = loop.length - 2; i < loop.length; j = i, i += 2) {
      twice += (loop[j] - loop[i]) * (loop[j + 1] + loop[i + 1] - 2 * loop[1]);
    }
    return twice / 2;
  }

  public double area() {
    return loops.stream().mapToDouble(Trim::signedArea).sum();
  }

  /** Whether the point is in the material. Looks at every edge; on an edge, either answer. */
  public boolean contains(double u, double v) {
    boolean inside = false;
    for (double[] loop : loops) {
      for (int i = 0, j = loop.length - 2; i < loop.length; j = i, i += 2) {
        inside ^= passesRightOf(u, v, loop, i, j);
      }
    }
    return inside;
  }

  /**
   * Whether the edge between the pairs at i and j crosses the line from (u, v) towards larger u.
   */
  static boolean passesRightOf(double u, double v, double[] uv, int i, int j) {
    return (uv[i + 1] > v) != (uv[j + 1] > v)
        && u < uv[i] + (v - uv[i + 1]) * (uv[j] - uv[i]) / (uv[j + 1] - uv[i + 1]);
  }

  /** Points on all loops, about the step apart, as u, v pairs. Sharp corners are among them. */
  public double[] borderPoints(double step) {
    DoubleStream.Builder points = DoubleStream.builder();
    for (double[] loop : loops) {
      int count = loop.length / 2;
      double ahead = 0;
      for (int i = 0; i < count; i++) {
        Vec2 from = Vec2.at(loop, i);
        Vec2 edge = Vec2.at(loop, (i + 1) % count).minus(from);
        Vec2 before = from.minus(Vec2.at(loop, (i + count - 1) % count));
        if (before.unit().dot(edge.unit()) < 0.8) {
          ahead = 0;
        }
        for (; ahead < edge.length(); ahead += step) {
          Vec2 point = from.plus(edge.unit().times(ahead));
          points.add(point.x()).add(point.y());
        }
        ahead -= edge.length();
      }
    }
    return points.build().toArray();
  }
}
