package org.planish.export.cad;

import java.util.DoubleSummaryStatistics;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Bounds;
import org.planish.piece.ConeForm;
import org.planish.piece.CylinderForm;
import org.planish.piece.Form;
import org.planish.piece.PlaneForm;
import org.planish.piece.SlitForm;
import org.planish.piece.SplineForm;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/** The untrimmed surface under a face, with the parameters that CAD formats give it. */
sealed interface BaseSurface {
  Vec3 position(double s, double t);

  /** This surface's parameters of a point that is given by the form's. */
  default Vec2 parameters(Vec2 uv) {
    return uv;
  }

  /**
   * The surface under a form that is used within an outline. A bend or a taper that moves no point
   * by 0.001% of the piece's size is dropped: so far from an axis or apex, the digits run out.
   */
  static BaseSurface of(Form form, double[] outline) {
    Bounds used = Bounds.around(outline);
    double far = 1e5 * used.union(new Bounds(0, 0, 0, 0)).diagonal();
    if (form instanceof PlaneForm plane) {
      return new Plane(plane);
    } else if (form instanceof CylinderForm round) {
      PlaneForm tangent = new PlaneForm(round.origin(), round.xAxis(), round.yAxis());
      return round.radius() > far
          ? new Plane(tangent)
          : Revolved.of(tangent, round.curvature(), 0, outline);
    } else if (form instanceof ConeForm cone) {
      if (cone.reachesRoundApex(outline)) {
        return Spline.near(cone, used);
      }
      PlaneForm tangent = new PlaneForm(cone.origin(), cone.xAxis(), cone.yAxis());
      return Math.abs(cone.curvature()) * far < 1
          ? new Plane(tangent)
          : Revolved.of(
              tangent, cone.curvature(), cone.slant() > far ? 0 : 1 / cone.slant(), outline);
    }
    SplineSurface surface =
        form instanceof SlitForm slit ? slit.surface() : ((SplineForm) form).surface();
    return new Spline(Clamping.over(surface, used));
  }

  /** A spline with clamped knots. */
  record Spline(SplineSurface surface) implements BaseSurface {
    private static final int NEAR_NET = 24;

    /** A spline over the same parameters whose control points lie on the form. */
    static Spline near(Form form, Bounds used) {
      Bounds room = used.grown(0.01 * used.diagonal());
      Knots u = Knots.uniform(NEAR_NET, room.left(), room.right());
      Knots v = Knots.uniform(NEAR_NET, room.bottom(), room.top());
      double[] points = new double[3 * NEAR_NET * NEAR_NET];
      for (int i = 0; i < NEAR_NET * NEAR_NET; i++) {
        form.position(u.anchor(i / NEAR_NET), v.anchor(i % NEAR_NET)).store(points, i);
      }
      return new Spline(Clamping.over(new SplineSurface(SplineBasis.of(u, v), points), used));
    }

    @Override
    public Vec3 position(double s, double t) {
      return surface.position(s, t);
    }
  }

  /** A plane. */
  record Plane(PlaneForm form) implements BaseSurface {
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
      Vec3 centre,
      Vec3 axis,
      Vec3 reference,
      double radius,
      double halfAngle,
      boolean convex,
      UnaryOperator<Vec2> fromPattern)
      implements BaseSurface {
    /**
     * Puts the reference opposite the piece, so that the piece does not cross the angle zero.
     *
     * @param tangent the plane at the pattern's origin, with y along the ruling
     * @param taper one over the distance from there back to the apex
     */
    static Revolved of(PlaneForm tangent, double curvature, double taper, double[] outline) {
      double halfAngle = Math.atan2(taper, Math.abs(curvature));
      double sin = Math.sin(halfAngle);
      double cos = Math.cos(halfAngle);
      double radius = 1 / Math.hypot(taper, curvature);
      Vec3 inward = tangent.xAxis().cross(tangent.yAxis()).times(Math.signum(curvature));
      Vec3 axis = tangent.yAxis().times(cos).plus(inward.times(sin));
      Vec3 radial = tangent.yAxis().times(sin).minus(inward.times(cos));
      double sense = Math.signum(axis.cross(radial).dot(tangent.xAxis()));
      UnaryOperator<Vec2> fromRadial =
          flat -> {
            double across = taper * flat.x();
            double along = 1 + taper * flat.y();
            double turn = taper == 0 ? flat.x() / radius : Math.atan2(across, along) / sin;
            double rise =
                (across * flat.x() + (1 + along) * flat.y()) / (1 + Math.hypot(across, along));
            return new Vec2(sense * turn, cos * rise);
          };
      DoubleSummaryStatistics angles = new DoubleSummaryStatistics();
      for (int i = 0; i < outline.length / 2; i++) {
        angles.accept(fromRadial.apply(Vec2.at(outline, i)).x());
      }
      double zero = (angles.getMin() + angles.getMax()) / 2 - Math.PI;
      return new Revolved(
          tangent.origin().minus(radial.times(radius)),
          axis,
          radial.times(Math.cos(zero)).plus(axis.cross(radial).times(Math.sin(zero))),
          radius,
          halfAngle,
          curvature < 0,
          flat -> fromRadial.apply(flat).minus(new Vec2(zero, 0)));
    }

    @Override
    public Vec3 position(double angle, double height) {
      Vec3 radial =
          reference.times(Math.cos(angle)).plus(axis.cross(reference).times(Math.sin(angle)));
      return centre.plus(axis.times(height)).plus(radial.times(radiusAt(height)));
    }

    @Override
    public Vec2 parameters(Vec2 uv) {
      return fromPattern.apply(uv);
    }

    double radiusAt(double height) {
      return radius + height * Math.tan(halfAngle);
    }
  }
}
