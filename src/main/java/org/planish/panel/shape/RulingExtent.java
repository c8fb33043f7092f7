package org.planish.panel.shape;

import java.util.function.UnaryOperator;
import org.planish.piece.PanelType;

/**
 * How far a panel reaches along its rulings, before and beyond its shape's origin. A cone's radius
 * is least at one of the two.
 *
 * @param clearance how much farther it may reach, unseen between the points that were measured
 */
public record RulingExtent(double low, double high, double clearance) {
  public static final RulingExtent NONE = new RulingExtent(0, 0, 0);

  /**
   * The apex stays off the panel: no point's radius is less than the origin's by more than this
   * share.
   */
  public static final double MOST_NARROWING = 0.9;

  public static RulingExtent of(ExactShape shape, Targets targets) {
    double low = 0;
    double high = 0;
    for (int i = 0; i < targets.count(); i++) {
      if (targets.covered()[i]) {
        double beyond = shape.beyondOrigin(targets.points()[i]);
        low = Math.min(low, beyond);
        high = Math.max(high, beyond);
      }
    }
    return new RulingExtent(low, high, targets.spacing());
  }

  /** Limits shapes by their reach over some targets. */
  static UnaryOperator<ExactShape> limiting(Targets targets, double leastRadius) {
    return shape -> (shape.taper() == 0 ? NONE : of(shape, targets)).limit(shape, leastRadius);
  }

  /** How far the panel may reach towards the apex of a cone with this taper. */
  public double towardsApex(double taper) {
    return (taper > 0 ? -low : high) + clearance;
  }

  /** The nearest shape that keeps the apex off this reach, and is nowhere tighter than a radius. */
  public ExactShape limit(ExactShape shape, double leastRadius) {
    double narrowing = -shape.taper() * (shape.taper() > 0 ? low : high);
    double eased =
        Math.min(
            1,
            MOST_NARROWING
                / Math.max(Math.abs(shape.taper()) * towardsApex(shape.taper()), 1e-300));
    double curvature = Math.abs(shape.curvature());
    if (shape.type() == PanelType.CONE && shape.isHeld()) {
      eased = Math.min(eased, 1 / Math.max(curvature * leastRadius + narrowing, 1e-300));
      return shape.bent(eased * shape.curvature(), 0);
    }
    double most = (1 - eased * narrowing) / leastRadius;
    return shape.bent(
        Math.copySign(Math.min(curvature, most), shape.curvature()), eased * shape.taper());
  }
}
