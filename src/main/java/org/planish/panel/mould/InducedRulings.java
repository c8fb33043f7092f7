package org.planish.panel.mould;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Reference;
import org.planish.panel.shape.GaussAxis;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.PatchSample;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;

/** The paper's induced rulings of one patch, beside those that its curvature gives. */
public final class InducedRulings {
  private static final int ACROSS = 9;

  private InducedRulings() {}

  /** At samples on the material; none for a plane or a free patch, which have no Gauss circle. */
  public static List<Paneling.Ruling> of(PanelState state, int cell) {
    GaussAxis axis = state.axis(cell);
    List<Paneling.Ruling> rulings = new ArrayList<>();
    if (axis.type() == PanelType.PLANE || axis.type() == PanelType.FREE) {
      return rulings;
    }
    SplineSurface patch = state.patch(cell);
    Reference reference = state.reference();
    for (int i = 0; i < ACROSS; i++) {
      for (int j = 0; j < ACROSS; j++) {
        Vec2 st = new Vec2(i + 0.5, j + 0.5).times(1.0 / ACROSS);
        double[] values = PatchSample.at(st).values();
        if (reference.covers(
            state.network().foot(reference, state.net(), state.points(cell), values))) {
          rulings.add(at(patch.at(st.x(), st.y()), axis, reference.unit()));
        }
      }
    }
    return rulings;
  }

  private static Paneling.Ruling at(SurfacePoint point, GaussAxis axis, double unit) {
    Vec3 v = axis.direction();
    Vec3 outward = point.normal().minus(v.times(v.dot(point.normal()))).unit();
    double radius = Math.sqrt(1 - axis.offset() * axis.offset());
    // On the sphere, at the circle's point nearest the normal, and at right angles to the circle.
    Vec3 induced = v.times(radius).minus(outward.times(axis.offset()));
    Vec3 least = point.curvature().minorDirection();
    Vec3 computed = least.times(Math.copySign(1, least.dot(induced)));
    return new Paneling.Ruling(
        point.position().times(unit), induced, computed, induced.angleTo(computed));
  }
}
