package org.planish.report.draw;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;

/** The way a shape is looked at: unit vectors to the right, up, and towards the eye. */
public record Viewpoint(Vec3 right, Vec3 up, Vec3 toward) {
  private static final Vec3 X = new Vec3(1, 0, 0);
  private static final Vec3 Y = new Vec3(0, 1, 0);
  private static final Vec3 Z = new Vec3(0, 0, 1);

  /** Straight down on the x, y plane. */
  public static final Viewpoint PLAN = new Viewpoint(X, Y, Z);

  /** A shape whose mean normal is shorter than this wraps round, and has no side to lie on. */
  private static final double WRAPPED = 0.35;

  private static final int MOST_TRIANGLES = 3000;

  /** From the given direction, as upright as that allows. */
  public static Viewpoint from(Vec3 toward, Vec3 upright) {
    Vec3 eye = toward.unit();
    Vec3 across = upright.cross(eye);
    Vec3 right = across.length() > 1e-9 ? across.unit() : eye.perpendicular();
    return new Viewpoint(right, eye.cross(right), eye);
  }

  /**
   * A three-quarter view. A sheet lies face up with its length across the picture, and is seen from
   * where little of it is hidden. A tube or a closed shape stands, and shows its broad side.
   *
   * @param rightward a unit direction that should point right if little speaks against it, or zero
   */
  public static Viewpoint showing(Mesh mesh, Vec3 rightward) {
    Vec3[] facets = sampled(mesh, mesh::areaVector);
    Vec3[] places = sampled(mesh, triangle -> mesh.corner(triangle, 0));
    Vec3 sum = Vec3.ZERO;
    Vec3 centre = Vec3.ZERO;
    double area = Double.MIN_NORMAL;
    for (int i = 0; i < facets.length; i++) {

      sum = sum.plus(facets[i]);
      centre = centre.plus(places[i].times(facets[i].length()));
      area += facets[i].length();
    }
    if (sum.length() < WRAPPED * area) {
      return standing(facets);
    }
    for (int i = 0; i < places.length; i++) {
      places[i] = places[i].minus(centre.times(1 / area)).times(Math.sqrt(facets[i].length()));
    }
    return lying(facets, sum.unit(), widestAcross(sum.unit(), places), rightward);
  }

  private static Vec3[] sampled(Mesh mesh, IntFunction<Vec3> ofTriangle) {
    int stride = 1 + mesh.triangleCount() / MOST_TRIANGLES;
    Vec3[] values = new Vec3[(mesh.triangleCount() + stride - 1) / stride];
    Arrays.setAll(values, i -> ofTriangle.apply(i * stride));
    return values;
  }

  private static Viewpoint lying(Vec3[] facets, Vec3 top, Vec3 length, Vec3 rightward) {
    Viewpoint best = PLAN;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int elevation = 38; elevation <= 68; elevation += 10) {
      for (int turn : new int[] {24, -24, 156, -156}) {
        Viewpoint view = raised(top, length.cross(top), turn, elevation);
        // A low eye shows relief, so it wins unless it hides something.
        double score =
            view.shareFacing(facets) - 0.005 * elevation + 0.05 * view.right().dot(rightward);
        if (score > bestScore + 1e-3) {
          best = view;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private static Viewpoint standing(Vec3[] facets) {
    Vec3 top = Z;
    for (Vec3 axis : List.of(Y, X)) {
      top = shadow(facets, axis) < 0.8 * shadow(facets, top) ? axis : top;
    }
    Vec3[] normals = new Vec3[facets.length];
    for (int i = 0; i < normals.length; i++) {
      normals[i] = facets[i].unit().times(Math.sqrt(facets[i].length()));
    }
    return raised(top, widestAcross(top, normals), 24, 20);
  }

  private static double shadow(Vec3[] facets, Vec3 direction) {
    double area = 0;
    for (Vec3 facet : facets) {
      area += Math.abs(facet.dot(direction));
    }
    return area;
  }

  private static Viewpoint raised(Vec3 top, Vec3 front, double turn, double elevation) {
    double round = Math.toRadians(turn);
    double high = Math.toRadians(elevation);
    Vec3 level = front.times(Math.cos(round)).plus(top.cross(front).times(Math.sin(round)));
    return from(level.times(Math.cos(high)).plus(top.times(Math.sin(high))), top);
  }

  /** The unit direction, at right angles to the unit axis, in which the vectors spread most. */
  public static Vec3 widestAcross(Vec3 axis, Vec3[] vectors) {
    Vec3 first = axis.perpendicular();
    Vec3 second = axis.cross(first);
    double difference = 0;
    double product = 0;
    for (Vec3 vector : vectors) {
      double a = vector.dot(first);
      double b = vector.dot(second);
      difference += a * a - b * b;
      product += 2 * a * b;
    }
    double angle = Math.atan2(product, difference) / 2;
    return first.times(Math.cos(angle)).plus(second.times(Math.sin(angle)));
  }

  /** The share of the mesh's area that turns its face to the eye, and not too flatly to be read. */
  public double shareFacing(Mesh mesh) {
    return shareFacing(sampled(mesh, mesh::areaVector));
  }

  private double shareFacing(Vec3[] facets) {
    double facing = 0;
    double all = Double.MIN_NORMAL;
    for (Vec3 facet : facets) {
      facing += Math.max(0, Math.min(facet.length(), 4 * facet.dot(toward)));
      all += facet.length();
    }
    return facing / all;
  }

  /**
   * The view that best shows what this one leaves out: from across the shape, on the same level.
   */
  public Viewpoint opposite(Mesh mesh) {
    Vec3 sum = Vec3.ZERO;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      sum = sum.plus(mesh.areaVector(triangle));
    }
    if (sum.length() < WRAPPED * mesh.area()) {
      double twice = Math.toRadians(40);
      return from(toward.times(-Math.cos(twice)).plus(up.times(Math.sin(twice))), up);
    }
    Vec3 top = sum.unit();
    return from(top.times(2 * top.dot(toward)).minus(toward), top);
  }
}
