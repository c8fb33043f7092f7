package org.planish.export.cad;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Bounds;
import org.planish.piece.ConeForm;
import org.planish.piece.CylinderForm;
import org.planish.piece.Form;
import org.planish.piece.PlaneForm;
import org.planish.piece.SlitForm;
import org.planish.piece.SplineForm;
import org.planish.spline.SplineSurface;

/** The untrimmed surface under a face, with the parameters that CAD formats give it. */
sealed interface Carrier {
  Vec3 position(double s, double t);

  /** The carrier's parameters of a point that is given by the form's. */
  default Vec2 parameters(Vec2 uv) {
    return uv;
  }

  /** The carrier of a form that is used within the given parameters. */
  static Carrier of(Form form, Bounds used) {
    if (form instanceof PlaneForm plane) {
      return new Plane(plane);
    } else if (form instanceof CylinderForm cylinder) {
      boolean convex = cylinder.curvature() < 0;
      return Revolved.of(
          form, used, cylinder.axisPoint(), cylinder.yAxis(), cylinder.radius(), 0, convex);
    } else if (form instanceof ConeForm cone) {
      double angle = cone.halfAngle();
      Vec3 centre = cone.apex().plus(cone.axis().times(cone.slant() * Math.cos(angle)));
      double radius = cone.slant() * Math.sin(angle);
      return Revolved.of(form, used, centre, cone.axis(), radius, angle, cone.curvature() < 0);
    }
    SplineSurface surface =
        form instanceof SlitForm slit ? slit.surface() : ((SplineForm) form).surface();
    return new Spline(Clamping.over(surface, used));
  }

  /** A spline with clamped knots. */
  record Spline(SplineSurface surface) implements Carrier {
    @Override
    public Vec3 position(double s, double t) {
      return surface.position(s, t);
    }
  }

  /** A plane. */
  record Plane(PlaneForm form) implements Carrier {
    @Override
    public Vec3 position(double s, double t) {
      return form.position(s, t);
    }

    Vec3 normal() {
      return form.xAxis().cross(form.yAxis());
    }
  }

  /**
   * A cylinder or cone. Its parameters are the angle from the reference, counter-clockwise about
   * the axis, and the height along the axis from the centre.
   *
   * @param radius at the centre
   * @param halfAngle zero for a cylinder
   * @param convex whether the face side is the outside
   */
  record Revolved(
      Form form,
      Vec3 centre,
      Vec3 axis,
      Vec3 reference,
      double radius,
      double halfAngle,
      boolean convex)
      implements Carrier {
    /** Puts the reference opposite the piece, so that the piece does not cross the angle zero. */
    static Revolved of(
        Form form,
        Bounds used,
        Vec3 centre,
        Vec3 axis,
        double radius,
        double halfAngle,
        boolean convex) {
      double v = halfAngle == 0 ? 0 : Math.max(0, used.centre().y());
      Vec3 inward = centre.minus(form.position(used.centre().x(), v));
      Vec3 reference = inward.minus(axis.times(inward.dot(axis))).unit();
      return new Revolved(form, centre, axis, reference, radius, halfAngle, convex);
    }

    @Override
    public Vec3 position(double angle, double height) {
      Vec3 radial =
          reference.times(Math.cos(angle)).plus(axis.cross(reference).times(Math.sin(angle)));
      return centre.plus(axis.times(height)).plus(radial.times(radiusAt(height)));
    }

    @Override
    public Vec2 parameters(Vec2 uv) {
      Vec3 offset = form.position(uv.x(), uv.y()).minus(centre);
      double fromMiddle = Math.atan2(-offset.dot(axis.cross(reference)), -offset.dot(reference));
      return new Vec2(Math.PI + fromMiddle, offset.dot(axis));
    }

    double radiusAt(double height) {
      return radius + height * Math.tan(halfAngle);
    }
  }
}
