package org.planish.piece;

import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;

/** The largest blank that can be had. A blank may lie in it any way round. */
public record PanelSize(double length, double width) {
  public static final PanelSize ANY =
      new PanelSize(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final int TURNS = 180;

  /** The size with these two sides, in either order. */
  public static PanelSize of(double one, double other) {
    return new PanelSize(Math.max(one, other), Math.min(one, other));
  }

  public PanelSize times(double factor) {
    return new PanelSize(factor * length, factor * width);
  }

  /** The smallest rectangle round an outline; or, if that is too large, the one that fits best. */
  public EnclosingRectangle round(double[] xy) {
    EnclosingRectangle best = EnclosingRectangle.smallest(xy);
    return use(best) <= 1 ? best : tightest(xy);
  }

  /**
   * The rectangle round an outline that takes the least share of this size, with its length along
   * x.
   */
  public EnclosingRectangle tightest(double[] xy) {
    EnclosingRectangle best = EnclosingRectangle.smallest(xy);
    double[] hull = Polygons.hull(xy);
    int count = hull.length / 2;
    for (int i = 0; i < count + TURNS; i++) {
      Vec2 side = Vec2.at(hull, (i + 1) % count).minus(Vec2.at(hull, i % count));
      double turn = i < count ? -Math.atan2(side.y(), side.x()) : Math.PI / 2 * (i - count) / TURNS;
      EnclosingRectangle box = EnclosingRectangle.turned(hull, turn);
      best = use(box) < use(best) ? box : best;
    }
    return best.width() >= best.height()
        ? best
        : EnclosingRectangle.turned(hull, best.turn() + Math.PI / 2);
  }

  /**
   * The greater share of the length or the width that an outline takes; above one, it does not fit.
   */
  public double use(double[] xy) {
    return Double.isFinite(width) ? use(round(xy)) : 0;
  }

  /** The same for a rectangle. */
  public double use(EnclosingRectangle box) {
    return Math.max(
        Math.max(box.width(), box.height()) / length, Math.min(box.width(), box.height()) / width);
  }
}
