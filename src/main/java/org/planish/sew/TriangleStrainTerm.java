package org.planish.sew;

import java.util.Arrays;
import org.planish.flatten.StrainBounds;
import org.planish.geometry.Mesh;
import org.planish.solve.BlockTerm;
import org.planish.solve.Residuals;

/**
 * The part of each triangle's strain that lies beyond its bounds, squared and averaged. These are
 * the triangles that are written and judged, so no strain can hide between samples.
 */
final class TriangleStrainTerm extends BlockTerm implements ShiftedLimit {
  /** A triangle's shifts: xx, xy and yy of the tensor, then along and across the grain. */
  static final int SHIFTS = 5;

  /** The share of its row that a strain has just before a bound. It fades towards the middle. */
  private static final double NEAR_STIFFNESS = 0.3;

  private final TriangleMap[] maps;
  private final double[] roots;
  private final Ledger ledger;
  private final double[] bounds = new double[6];
  private double near;

  TriangleStrainTerm(String name, Mesh mesh, TriangleMap[] maps) {
    super(name);
    this.maps = maps;
    double area = mesh.area();
    roots = new double[maps.length];
    for (int triangle = 0; triangle < maps.length; triangle++) {
      addBlock(maps[triangle].unknowns(), 0);
      roots[triangle] = Math.sqrt(Math.max(mesh.area(triangle) / area, 0.1 / maps.length));
    }
    ledger = Ledger.of(SHIFTS * maps.length);
    bind(StrainBounds.ZERO);
  }

  void bind(StrainBounds to) {
    double[] plain = {to.low(), to.high(), -to.along(), to.along(), -to.across(), to.across()};
    near = Double.isFinite(to.scale()) ? to.scale() : 0;
    Arrays.setAll(bounds, i -> plain[i] <= -1 ? Double.NEGATIVE_INFINITY : 1 - 1 / (1 + plain[i]));
  }

  @Override
  public Ledger ledger() {
    return ledger;
  }

  /** For each triangle, how far its plain strain lies beyond some bounds; negative within them. */
  double[] beyond(StrainBounds limits, double[] x) {
    double[] beyond = new double[maps.length];
    for (int triangle = 0; triangle < maps.length; triangle++) {
      TriangleMap map = maps[triangle];
      map.load(x);
      double mean = (map.xx() + map.yy()) / 2;
      double half = (map.xx() - map.yy()) / 2;
      double spread = Math.sqrt(half * half + map.xy() * map.xy());
      beyond[triangle] =
          Math.max(
              Math.max(plain(mean + spread) - limits.high(), limits.low() - plain(mean - spread)),
              Math.max(
                  Math.abs(plain(map.alongPattern(0))) - limits.along(),
                  Math.abs(plain(map.alongPattern(1))) - limits.across()));
    }
    return beyond;
  }

  /** A flipped triangle counts as stretched tenfold. */
  private static double plain(double strain) {
    return 1 / Math.max(0.1, 1 - strain) - 1;
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    TriangleMap map = maps[block];
    map.load(x);
    addPrincipal(map, block, out);
    for (int axis = 0; axis < 2; axis++) {
      int at = SHIFTS * block + 3 + axis;
      boolean bound = Double.isFinite(bounds[3 + 2 * axis]) && bounds[3 + 2 * axis] < 1;
      ledger.excess()[at] =
          bound ? over(map.alongPattern(axis) + ledger.shifts()[at], 2 + 2 * axis) : 0;
      if (ledger.excess()[at] != 0) {
        double[] row = out.add(roots[block] * ledger.excess()[at]);
        if (out.wantsDerivatives()) {
          map.deriveAlongPattern(row, roots[block], axis);
        }
      }
    }
  }

  private void addPrincipal(TriangleMap map, int block, Residuals out) {
    int at = SHIFTS * block;
    double xx = map.xx() + ledger.shifts()[at];
    double xy = map.xy() + ledger.shifts()[at + 1];
    double yy = map.yy() + ledger.shifts()[at + 2];
    double half = (xx - yy) / 2;
    double spread = Math.sqrt(half * half + xy * xy);
    double cos = spread > 0 ? (half >= 0 ? half + spread : xy) : 1;
    double sin = half >= 0 ? xy : spread - half;
    double length = Math.sqrt(cos * cos + sin * sin);
    cos /= length;
    sin /= length;
    double root = roots[block];
    double larger = add(map, (xx + yy) / 2 + spread, root, cos, sin, out);
    double smaller = add(map, (xx + yy) / 2 - spread, root, -sin, cos, out);
    ledger.excess()[at] = larger * cos * cos + smaller * sin * sin;
    ledger.excess()[at + 1] = (larger - smaller) * cos * sin;
    ledger.excess()[at + 2] = larger * sin * sin + smaller * cos * cos;
    // Shear turns the principal axes and parts the strains, which their own rows do not see.
    double shear = spread > 1e-12 ? (larger - smaller) / (2 * spread) : near == 0 ? 1 : 0;
    if (out.wantsDerivatives() && shear > 0.02) {
      map.derive(out.add(0), root * Math.sqrt(2 * shear), cos, sin, -sin, cos);
    }
  }

  /** Adds the rows of a principal strain along (x, y), and returns its excess. */
  private double add(
      TriangleMap map, double strain, double root, double x, double y, Residuals out) {
    double over = over(strain, 0);
    double room = Math.min(strain - bounds[0], bounds[1] - strain);
    if (room > near) {
      return 0;
    }
    double[] row = out.add(root * over);
    if (out.wantsDerivatives()) {
      // Without some stiffness just before a bound, steps run far past it.
      map.derive(row, root * (room > 0 ? NEAR_STIFFNESS * (1 - room / near) : 1), x, y, x, y);
      // A stretched skin resists tilting, to second order: without this row steps overshoot.
      if (over > 0) {
        map.deriveTilt(out.add(0), root * Math.sqrt(over), x, y);
      }
    }
    return over;
  }

  private double over(double strain, int range) {
    return strain - Math.max(bounds[range], Math.min(bounds[range + 1], strain));
  }
}
