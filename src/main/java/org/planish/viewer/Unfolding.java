package org.planish.viewer;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;

/**
 * The way of each piece from formed to flat. A piece travels and turns with a triangle in its
 * middle, and straightens about that triangle as it goes. Only the two ends are true to length.
 */
final class Unfolding {
  /** A piece's middle at both ends, and the turn that lays it flat. */
  private record Travel(Vec3 from, Vec3 to, Vec3 axis, double angle) {}

  private final List<Travel> travels = new ArrayList<>();

  /** Both meshes have the same triangles, those of each piece in a row. */
  Unfolding(Mesh formed, Mesh flat, int[] pieceOf) {
    int[] corners = flat.triangles();
    for (int first = 0, end = 0; first < flat.triangleCount(); first = end) {
      while (end < flat.triangleCount()
          && pieceOf[corners[3 * end]] == pieceOf[corners[3 * first]]) {
        end++;
      }
      int middle = middleTriangle(flat, first, end);
      Quaternion turn = frame(flat, middle).mult(frame(formed, middle).inverse()).normalizeLocal();
      Vec3 axis = new Vec3(turn.getX(), turn.getY(), turn.getZ());
      double angle = 2 * Math.atan(axis.length() / turn.getW());
      travels.add(new Travel(formed.corner(middle, 0), flat.corner(middle, 0), axis.unit(), angle));
    }
  }

  private static int middleTriangle(Mesh flat, int first, int end) {
    Vec3 sum = Vec3.ZERO;
    double area = 0;
    for (int triangle = first; triangle < end; triangle++) {
      sum = sum.plus(flat.corner(triangle, 0).times(flat.area(triangle)));
      area += flat.area(triangle);
    }
    Vec3 centre = sum.times(1 / area);
    int best = first;
    double nearest = Double.POSITIVE_INFINITY;
    for (int triangle = first; triangle < end; triangle++) {
      double distance = flat.corner(triangle, 0).distance(centre);
      if (distance < nearest && flat.area(triangle) > 0.1 * area / (end - first)) {
        best = triangle;
        nearest = distance;
      }
    }
    return best;
  }

  private static Quaternion frame(Mesh mesh, int triangle) {
    Vec3 x = mesh.corner(triangle, 1).minus(mesh.corner(triangle, 0)).unit();
    Vec3 z = mesh.areaVector(triangle).unit();
    return new Quaternion().fromAxes(vector(x), vector(z.cross(x)), vector(z));
  }

  static Vector3f vector(Vec3 vector) {
    return new Vector3f((float) vector.x(), (float) vector.y(), (float) vector.z());
  }

  /** Points, as x, y, z triples, the given share of the way from formed to flat. */
  double[] points(double[] formed, double[] flat, int[] pieceOf, double share) {
    return blend(formed, flat, pieceOf, share, 1);
  }

  /** The same for directions, which turn but do not travel. */
  double[] directions(double[] formed, double[] flat, int[] pieceOf, double share) {
    return blend(formed, flat, pieceOf, share, 0);
  }

  private double[] blend(
      double[] formed, double[] flat, int[] pieceOf, double share, int travelled) {
    if (share == 0 || share == 1) {
      return share == 0 ? formed : flat;
    }
    double[] blended = new double[formed.length];
    for (int first = 0, end = 0; first < pieceOf.length; first = end) {
      Travel travel = travels.get(pieceOf[first]);
      Vec3 from = travel.from().times(travelled);
      Vec3 to = travel.to().times(travelled);
      Vec3 middle = from.times(1 - share).plus(to.times(share));
      Turn onward = Turn.about(travel.axis(), share * travel.angle());
      Turn back = Turn.about(travel.axis(), (share - 1) * travel.angle());
      for (; end < pieceOf.length && pieceOf[end] == pieceOf[first]; end++) {
        middle
            .plus(onward.apply(Vec3.at(formed, end).minus(from)).times(1 - share))
            .plus(back.apply(Vec3.at(flat, end).minus(to)).times(share))
            .store(blended, end);
      }
    }
    return blended;
  }

  /** A rotation about a unit axis. */
  private record Turn(Vec3 axis, double cos, double sin) {
    static Turn about(Vec3 axis, double angle) {
      return new Turn(axis, Math.cos(angle), Math.sin(angle));
    }

    Vec3 apply(Vec3 vector) {
      return vector
          .times(cos)
          .plus(axis.cross(vector).times(sin))
          .plus(axis.times(axis.dot(vector) * (1 - cos)));
    }
  }
}
