package org.planish.pattern.nest;

import java.util.List;
import org.planish.geometry.EnclosingRectangle;
import org.planish.support.DoubleList;

/**
 * How far a shape may be turned on the stock.
 *
 * @param directions into how many equal steps a full turn is split: 1, 2, or many for any turn
 * @param tilt by how much a shape may lean from those, in radians
 */
public record Turns(int directions, double tilt) {
  public static final Turns ANY = new Turns(72, 0);

  private static final int ASKEW_STEPS = 1800;

  /** Tilts are tried about this far apart, and at most four to each side. */
  private static final double TILT_STEP = Math.toRadians(1);

  public boolean isFree() {
    return directions > 2;
  }

  /** Whether the rule allows the turn. */
  public boolean allows(double turn) {
    return isFree() || Math.abs(Math.IEEEremainder(turn, 2 * Math.PI / directions)) <= tilt + 1e-9;
  }

  /** The turns to try, in order, of those at which a convex outline fits one of the bins' boxes. */
  double[] of(double[] hull, List<Bin> bins) {
    double first =
        isFree() ? Math.IEEEremainder(EnclosingRectangle.smallest(hull).turn(), Math.PI / 2) : 0;
    int leans = (int) Math.min(4, Math.ceil(tilt / TILT_STEP));
    EnclosingRectangle box = EnclosingRectangle.turned(hull, 0);
    double diagonal = Math.hypot(box.width(), box.height());
    boolean small = bins.stream().anyMatch(bin -> bin.holds(diagonal, diagonal));
    DoubleList turns = new DoubleList();
    for (int step = 0; step < directions; step++) {
      for (int lean = -leans; lean <= leans; lean++) {
        double turn = first + 2 * Math.PI * step / directions + tilt * lean / Math.max(1, leans);
        if (small || fits(hull, turn, bins)) {
          turns.add(turn);
        }
      }
    }
    // A long shape may fit only askew.
    for (int step = 0; isFree() && turns.isEmpty() && step < ASKEW_STEPS; step++) {
      double turn = first + Math.PI * step / ASKEW_STEPS;
      if (fits(hull, turn, bins)) {
        turns.add(turn);
        turns.add(turn + Math.PI);
      }
    }
    return turns.toArray();
  }

  private static boolean fits(double[] hull, double turn, List<Bin> bins) {
    EnclosingRectangle extent = EnclosingRectangle.turned(hull, turn);
    return bins.stream().anyMatch(bin -> bin.holds(extent.width(), extent.height()));
  }
}
