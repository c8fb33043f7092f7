package org.planish.spline;

import java.util.Arrays;
import java.util.List;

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
        if ((loop[i + 1] > v) != (loop[j + 1] > v)
            && u
                < loop[i] + (v - loop[i + 1]) * (loop[j] - loop[i]) / (loop[j + 1] - loop[i + 1])) {
          inside = !inside;
        }
      }
    }
    return inside;
  }

  public Trim scaled(double factor) {
    return new Trim(
        loops.stream().map(loop -> Arrays.stream(loop).map(t -> t * factor).toArray()).toList());
  }
}
