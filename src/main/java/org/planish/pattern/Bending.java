package org.planish.pattern;

import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Form;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.SlitForm;
import org.planish.piece.SplineForm;
import org.planish.spline.Curvature;
import org.planish.spline.SurfacePoint;

/** How the formed piece bends, looked up by the place in its pattern. */
final class Bending {
  private final Piece piece;
  private final double probe;
  private @Nullable MeshLocator locator;

  /**
   * The bend at one place.
   *
   * @param curvature the main one; positive for a valley seen from the face
   * @param minor the other principal curvature
   * @param ruling the unit direction in the pattern in which the piece is straightest
   */
  record Spot(Vec2 flat, Vec3 position, Vec3 normal, double curvature, double minor, Vec2 ruling) {
    /** The unit direction in which the piece is rolled. */
    Vec2 across() {
      return new Vec2(-ruling.y(), ruling.x());
    }

    /** How far the sheet turns on the way to a place nearby; positive in a valley. */
    double turnTo(Spot other) {
      Vec3 way = other.position.minus(position).unit();
      return 2 * Math.asin(normal.minus(other.normal).dot(way) / 2);
    }

    /** The size of the curvature of the cylinder that touches the sheet here and there. */
    double meanCurvatureTo(Spot other) {
      Vec3 turn = other.normal.minus(normal);
      return Math.abs(turn.dot(turn) / other.position.minus(position).dot(turn));
    }
  }

  Bending(Piece piece, double size) {
    this.piece = piece;
    this.probe = 1e-5 * size;
  }

  boolean isExact() {
    return !(piece.form() instanceof SplineForm
        || piece.form() instanceof SlitForm
        || piece.form() instanceof MeshForm);
  }

  Spot at(Vec2 flat) {
    return atParameters(isExact() ? flat : parameters(nearest(flat)));
  }

  /** The normal alone; null in a hole, where nothing holds a fitted surface. */
  @Nullable Vec3 normal(Vec2 flat) {
    if (isExact()) {
      return piece.form().at(flat.x(), flat.y()).normal();
    }
    MeshLocator.Hit hit = nearest(flat);
    Vec2 uv = parameters(hit);
    return hit.distance() > 100 * probe ? null : piece.form().at(uv.x(), uv.y()).normal();
  }

  /** The bend in the middle of one of the mesh's triangles. */
  Spot inTriangle(int triangle) {
    return atParameters(parameters(triangle, 1.0 / 3, 1.0 / 3, 1.0 / 3));
  }

  /** The radius of the hollow face, which is what a template is held against. */
  double insideRadius(double curvature) {
    double depth = piece.layer().depth();
    double radius = 1 / Math.abs(curvature);
    return curvature * depth > 0 ? radius : Math.max(0, radius - Math.abs(depth));
  }

  private Spot atParameters(Vec2 uv) {
    Form form = piece.form();
    SurfacePoint point = form.at(uv.x(), uv.y());
    Curvature curvature = point.curvature();
    Vec2 onward = uv.plus(point.parameterStep(curvature.minorDirection().times(probe)));
    Vec2 flat = form.flat(uv.x(), uv.y());
    Vec2 ruling = form.flat(onward.x(), onward.y()).minus(flat).unit();
    return new Spot(
        flat, point.position(), point.normal(), curvature.main(), curvature.minor(), ruling);
  }

  private MeshLocator.Hit nearest(Vec2 flat) {
    if (locator == null) {
      PieceMesh mesh = piece.mesh();
      double[] points = new double[3 * mesh.vertexCount()];
      for (int i = 0; i < mesh.vertexCount(); i++) {
        System.arraycopy(mesh.flat(), 2 * i, points, 3 * i, 2);
      }
      locator = MeshLocator.of(new Mesh(points, mesh.triangles()));
    }
    return locator.closest(flat.x(), flat.y(), 0);
  }

  private Vec2 parameters(MeshLocator.Hit hit) {
    return parameters(hit.triangle(), hit.weight(0), hit.weight(1), hit.weight(2));
  }

  private Vec2 parameters(int triangle, double... weights) {
    PieceMesh mesh = piece.mesh();
    Vec2 sum = new Vec2(0, 0);
    for (int corner = 0; corner < 3; corner++) {
      Vec2 uv = Vec2.at(mesh.parameters(), mesh.triangles()[3 * triangle + corner]);
      sum = sum.plus(uv.times(weights[corner]));
    }
    return sum;
  }
}
