package org.planish.panel.term;

import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;

/** A point of a joint at which two panels should meet, with what is held fixed during one step. */
final class JointSample {
  /** Its parameter on the edge; beyond the edge's ends the joint runs straight on. */
  final double t;

  /** The factors on the edge's control points that give its place on the curve. */
  final double[] factors;

  /** The direction of its post, along which both panels are cut. */
  Vec3 normal = Vec3.ZERO;

  /** From the curve to midway between two exact panels. */
  Vec3 lift = Vec3.ZERO;

  /** The unit direction across the joint, midway between the two panels' tangent planes. */
  Vec3 across = Vec3.ZERO;

  /** How much longer the way to each panel is along the post than along that panel's normal. */
  double leftSlant = 1;

  double rightSlant = 1;
  double gap;
  double kink;
  double gapMultiplier = 1;
  double kinkMultiplier = 1;

  JointSample(double t) {
    this.t = t;
    factors = Bezier.values(within());
    double[] slopes = Bezier.slopes(within());
    for (int k = 0; k < 4; k++) {
      factors[k] += (t - within()) * slopes[k];
    }
  }

  /** The nearest parameter on the edge itself. */
  double within() {
    return Math.max(0, Math.min(1, t));
  }
}
