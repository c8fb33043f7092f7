package org.planish.flatten;

import java.util.Arrays;
import org.planish.energy.CellTerm;
import org.planish.energy.Net;
import org.planish.piece.NeutralLayer;
import org.planish.solve.LimitTerm;
import org.planish.solve.Residuals;
import org.planish.spline.Quadrature;
import org.planish.spline.Samples;
import org.planish.spline.SplineSurface;

/**
 * The part of the strain that lies beyond its bounds, squared and averaged. With shifts it is the
 * augmented Lagrangian of the bounds: each sample's strain tensor is shifted by its multiplier
 * before it is compared with them.
 */
public final class StrainTerm extends CellTerm implements LimitTerm {
  /** How many shifts a sample has: xx, xy and yy of the tensor, then along and across the grain. */
  public static final int SHIFTS = 5;

  /** Within this share of its scale a bound is near, and gives up to this share of its row. */
  private static final double NEAR = 0.2;

  private static final double NEAR_STIFFNESS = 0.3;

  private final StrainProbe[] probes;
  private final double[] roots;
  private final double[] depths;
  private final double[] shifts;
  private final double[] excess;
  private final double[] bounds = new double[6];

  private double near;
  private boolean stiffens = true;
  private final boolean shapeIsFree;

  /**
   * A term without shifts. The neutral layer's offset is taken from the net's start and held.
   *
   * @param shapeIsFree whether the surface can move, and so needs the stiffness of stretched skin
   */
  public StrainTerm(
      String name, Net net, Quadrature points, NeutralLayer neutral, boolean shapeIsFree) {
    super(name, net, Samples.at(net.basis(), points.parameters(), neutral.depth() == 0 ? 1 : 2));
    this.shapeIsFree = shapeIsFree;
    probes = new StrainProbe[blockCount()];
    Arrays.setAll(probes, block -> new StrainProbe(window(block), samples.values(), shapeIsFree));
    roots = new double[samples.count()];
    Arrays.setAll(roots, i -> Math.sqrt(points.weights()[samples.source(i)]));
    shifts = new double[SHIFTS * samples.count()];
    excess = new double[shifts.length];
    depths = new double[samples.count()];
    if (neutral.depth() != 0) {
      SplineSurface surface = net.surface(new double[net.unknownCount()]);
      Arrays.setAll(
          depths, i -> neutral.offset(surface.at(samples.u(i), samples.v(i)).curvature()));
    }
    bind(StrainBounds.ZERO);
  }

  public void bind(StrainBounds to) {
    double[] plain = {to.low(), to.high(), -to.along(), to.along(), -to.across(), to.across()};
    near = Double.isFinite(to.scale()) ? NEAR * to.scale() : 0;
    Arrays.setAll(
        bounds, i -> i < 2 ? StrainBounds.tensor(plain[i]) : StrainBounds.green(plain[i]));
  }

  @Override
  public void shift(double[] given) {
    for (int i = 0; i < SHIFTS * samples.count(); i++) {
      int from = SHIFTS * samples.source(i / SHIFTS) + i % SHIFTS;
      shifts[i] = from < given.length ? given[from] : 0;
    }
  }

  @Override
  public double[] excess() {
    double[] ordered = new double[excess.length];
    for (int i = 0; i < samples.count(); i++) {
      System.arraycopy(excess, SHIFTS * i, ordered, SHIFTS * samples.source(i), SHIFTS);
    }
    return ordered;
  }

  /** Leaves out the rows that only add curvature: they have no residual to take differences of. */
  void dropStiffness() {
    stiffens = false;
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    window(block).load(x);
    window(block).loadFlat(x);
    StrainProbe probe = probes[block];
    for (int i = samples.start(block); i < samples.start(block + 1); i++) {
      if (!probe.visit(samples.offset(i), depths[i])) {
        out.add(Double.NaN);
        return;
      }
      addPrincipal(probe, i, out);
      int at = SHIFTS * i;
      for (int axis = 0; axis < 2; axis++) {
        double over = beyond(probe.green(axis) + shifts[at + 3 + axis], 2 + 2 * axis);
        excess[at + 3 + axis] = over;
        if (over != 0) {
          double[] row = out.add(roots[i] * over);
          if (out.wantsDerivatives()) {
            probe.deriveGreen(row, roots[i], 1 - axis, axis, 1 - axis, axis);
          }
        }
      }
    }
  }

  private void addPrincipal(StrainProbe probe, int sample, Residuals out) {
    int at = SHIFTS * sample;
    double xx = probe.xx() + shifts[at];
    double xy = probe.xy() + shifts[at + 1];
    double yy = probe.yy() + shifts[at + 2];
    double half = (xx - yy) / 2;
    double spread = Math.sqrt(half * half + xy * xy);
    double larger = beyond((xx + yy) / 2 + spread, 0);
    double smaller = beyond((xx + yy) / 2 - spread, 0);
    double nearHigh = larger == 0 ? nearness((xx + yy) / 2 + spread, out) : 0;
    double nearLow = smaller == 0 ? nearness((xx + yy) / 2 - spread, out) : 0;
    if (larger == 0 && smaller == 0 && nearHigh == 0 && nearLow == 0) {
      Arrays.fill(excess, at, at + 3, 0);
      return;
    }
    double cos = 1;
    double sin = 0;
    if (spread > 0) {
      cos = half >= 0 ? half + spread : xy;
      sin = half >= 0 ? xy : spread - half;
      double length = Math.sqrt(cos * cos + sin * sin);
      cos /= length;
      sin /= length;
    }
    double root = roots[sample];
    add(probe, larger, root, cos, sin, out);
    add(probe, smaller, root, -sin, cos, out);
    if (nearHigh > 0) {
      probe.derive(out.add(0), root * nearHigh, cos, sin, cos, sin);
    }
    if (nearLow > 0) {
      probe.derive(out.add(0), root * nearLow, -sin, cos, -sin, cos);
    }
    excess[at] = larger * cos * cos + smaller * sin * sin;
    excess[at + 1] = (larger - smaller) * cos * sin;
    excess[at + 2] = larger * sin * sin + smaller * cos * cos;
    // Shear turns the principal axes and parts the strains, which their own rows do not see.
    double shear = spread > 1e-12 ? (larger - smaller) / (2 * spread) : 1;
    if (stiffens && out.wantsDerivatives() && shear > 0.02) {
      double[] row = out.add(0);
      double factor = root * Math.sqrt(shear / 2);
      probe.derive(row, factor, cos, sin, -sin, cos);
      probe.derive(row, factor, -sin, cos, cos, sin);
    }
  }

  /** Adds the residual of an excess strain along the flat direction (x, y). */
  private void add(StrainProbe probe, double over, double root, double x, double y, Residuals out) {
    if (over != 0) {
      double[] row = out.add(root * over);
      if (out.wantsDerivatives()) {
        probe.derive(row, root, x, y, x, y);
        // A stretched skin resists tilting, to second order: without this row steps overshoot.
        if (stiffens && shapeIsFree && over > 0) {
          probe.deriveTilt(out.add(0), root * Math.sqrt(over), x, y);
        }
      }
    }
  }

  /** The stiffness of a strain that is about to reach a bound. Without it steps run far past it. */
  private double nearness(double strain, Residuals out) {
    if (!stiffens || !out.wantsDerivatives()) {
      return 0;
    }
    double room = Math.min(strain - bounds[0], bounds[1] - strain);
    return room < near ? NEAR_STIFFNESS * (1 - room / near) : 0;
  }

  private double beyond(double strain, int range) {
    return strain - Math.max(bounds[range], Math.min(bounds[range + 1], strain));
  }
}
