package org.planish.energy;

import java.util.List;
import org.planish.spline.FlatMap;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;
import org.planish.spline.SplineSurface;
import org.planish.spline.TestSplines;
import org.planish.spline.Trim;

/** A net on which to check terms: uneven knots, and every kind of freedom. */
public final class TestNets {
  public static final SplineSurface SURFACE = TestSplines.wavy();
  public static final Region REGION = Region.of(Trim.whole(SURFACE.basis()), 140);

  private TestNets() {}

  public static Net mixed() {
    List<Freedom> kinds = List.of(Freedom.FREE, Freedom.NORMAL, Freedom.FREE, Freedom.FIXED);
    return Net.ofBoth(
        SURFACE, FlatMap.identity(SURFACE.basis()), REGION.size(), point -> kinds.get(point % 4));
  }

  public static Quadrature points() {
    return REGION.inside(SURFACE.basis(), Quadrature.twoPoints());
  }

  public static double[] somewhere(Net net) {
    return TestSplines.jitter(net.unknownCount());
  }
}
