package org.planish.panel.mould;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Polygon;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Tiling;
import org.planish.panel.shape.Pose;
import org.planish.piece.Form;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.spline.SurfacePoint;
import org.planish.spline.Trim;

/**
 * A finished panel in mm, with the figures of its shape as {@link Paneling.Panel} has them.
 *
 * @param mouldValue equal for panels that were given one mould; NaN if it has its own
 * @param parameters where a post pierces it
 */
public record MadePanel(
    Piece piece,
    PanelType type,
    double radius,
    double halfAngle,
    Vec3 axisPoint,
    Vec3 axis,
    Paneling.GaussArc arc,
    double mouldValue,
    Function<Post, Vec2> parameters) {
  private static final int ARC_POINTS = 17;

  /** The loops of a tile in a panel's parameters. */
  public static Trim trim(Tiling.Tile tile, Function<Post, Vec2> parameters) {
    List<double[]> loops = new ArrayList<>();
    for (List<Post> posts : tile.loops()) {
      double[] loop = new double[2 * posts.size()];
      for (int i = 0; i < posts.size(); i++) {
        parameters.apply(posts.get(i)).store(loop, i);
      }
      loops.add(loop);
    }
    return new Trim(untangled(loops));
  }

  /**
   * Where a panel stands far off a tight bend its posts cross, and leave small ears on its outline.
   */
  private static List<double[]> untangled(List<double[]> loops) {
    Polygon polygon = Polygons.of(loops);
    if (polygon.isValid()) {
      return loops;
    }
    Polygon largest = Polygons.largest(polygon.buffer(0));
    return largest.isEmpty() ? loops : Polygons.loops((Polygon) largest.norm());
  }

  /**
   * The arc of the circle round the axis, through the pose's normal, that a panel's normals span.
   */
  static Paneling.GaussArc arc(Form form, Trim trim, Pose pose, Vec3 axis) {
    double offset = axis.dot(pose.z());
    Vec3 outward = pose.z().minus(axis.times(offset));
    Vec3 round = axis.cross(outward);
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    double[] outline = trim.outline();
    for (int i = 0; i < outline.length; i += 2) {
      Vec3 normal = form.at(outline[i], outline[i + 1]).normal();
      double angle = Math.atan2(normal.dot(round), normal.dot(outward));
      from = Math.min(from, angle);
      to = Math.max(to, angle);
    }
    double[] points = new double[3 * ARC_POINTS];
    for (int i = 0; i < ARC_POINTS; i++) {
      double angle = from + (to - from) * i / (ARC_POINTS - 1);
      axis.times(offset)
          .plus(outward.times(Math.cos(angle)))
          .plus(round.times(Math.sin(angle)))
          .store(points, i);
    }
    return new Paneling.GaussArc(axis, offset, points);
  }

  /** The edge beside one of a joint's posts, so far to the left of them. */
  SurfacePoint edge(List<Post> posts, int index, double left) {
    Vec2 uv = parameters.apply(posts.get(index));
    if (left != 0) {
      Vec2 along =
          parameters
              .apply(posts.get(Math.min(posts.size() - 1, index + 1)))
              .minus(parameters.apply(posts.get(Math.max(0, index - 1))));
      uv = uv.plus(along.unit().turned(Math.PI / 2).times(left));
    }
    return piece.form().at(uv.x(), uv.y());
  }
}
