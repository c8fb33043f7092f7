package org.planish.energy;

import org.planish.geometry.Vec3;
import org.planish.spline.Quadrature;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;

/**
 * Points in space that points of a surface are drawn to.
 *
 * @param parameters u and v of each surface point
 * @param targets x, y and z of where it is drawn to
 * @param normals the unit normal of the tangent plane there
 * @param across the weight of the squared distance from that plane
 * @param along the weight of the squared distance within it
 */
public record Anchors(
    double[] parameters, double[] targets, double[] normals, double[] across, double[] along) {
  /** Anchors to where a surface is now, with the given factors on the points' weights. */
  public static Anchors on(SplineSurface surface, Quadrature points, double across, double along) {
    int count = points.count();
    Anchors anchors =
        new Anchors(
            points.parameters(),
            new double[3 * count],
            new double[3 * count],
            new double[count],
            new double[count]);
    for (int i = 0; i < count; i++) {
      SurfacePoint point = surface.at(points.parameters()[2 * i], points.parameters()[2 * i + 1]);
      point.position().store(anchors.targets, i);
      point.normal().store(anchors.normals, i);
      anchors.across[i] = across * points.weights()[i];
      anchors.along[i] = along * points.weights()[i];
    }
    return anchors;
  }

  Vec3 normal(int anchor) {
    return Vec3.at(normals, anchor);
  }
}
