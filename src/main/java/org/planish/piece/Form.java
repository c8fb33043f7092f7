package org.planish.piece;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.SurfacePoint;

/**
 * The exact shape of a piece, formed and flat, over the same parameters. The normal, du x dv,
 * points to the face side, and the flat map keeps the sense of (u, v), so the pattern shows the
 * face.
 */
public sealed interface Form
    permits SplineForm, MeshForm, SlitForm, PlaneForm, CylinderForm, ConeForm {
  /** The formed position with its derivatives. */
  SurfacePoint at(double u, double v);

  default Vec3 position(double u, double v) {
    return at(u, v).position();
  }

  /**
   * The position in the pattern. The parameters of exact shapes without thickness are that
   * position.
   */
  default Vec2 flat(double u, double v) {
    return new Vec2(u, v);
  }

  /** An exact shape with the pattern of a thick sheet. Any other form has that already. */
  default Form developedOn(NeutralLayer neutral) {
    return this;
  }
}
