package org.planish.develop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.planish.energy.BendTerm;
import org.planish.energy.Freedom;
import org.planish.energy.Net;
import org.planish.energy.TestNets;
import org.planish.fit.FittedSheet;
import org.planish.fit.SurfaceFitter;
import org.planish.solve.DerivativeChecker;
import org.planish.spline.Region;
import org.planish.spline.SplineSurface;
import org.planish.spline.TestSplines;
import org.planish.spline.Trim;

class TermsTest {
  private final Net net = TestNets.mixed();

  @Test
  void developabilityMatchesFiniteDifferences() {
    Patches patches = Patches.of(net.basis(), TestNets.REGION, Thinning.DEFAULT);
    for (boolean alongSphere : new boolean[] {false, true}) {
      GaussImageTerm term = new GaussImageTerm(net, patches, alongSphere);
      double[] x = term.start();
      double[] moves = TestSplines.jitter(x.length);
      Arrays.setAll(x, i -> x[i] + moves[i]);
      DerivativeChecker.check(term, x);
    }
  }

  @Test
  void closenessMatchesFiniteDifferences() {
    FittedSheet sheet = SurfaceFitter.adopt(TestNets.SURFACE, TestNets.REGION.trim());
    DerivativeChecker.check(
        new NearestPointTerm(net, TestNets.points(), sheet, false), TestNets.somewhere(net));
  }

  @Test
  void bendingMatchesFiniteDifferences() {
    double[] radii = new double[2 * TestNets.points().count()];
    Arrays.fill(radii, 400);
    BendTerm term = BendTerm.of(net, TestNets.points(), radii);
    term.shift(TestSplines.jitter(radii.length));
    DerivativeChecker.check(term, TestNets.somewhere(net));
  }

  @Test
  void theFirstPlanesOfACylinderAreAcrossItsAxis() {
    SplineSurface cylinder = TestSplines.quarterCylinder(80, 50);
    Patches patches =
        Patches.of(cylinder.basis(), Region.of(Trim.whole(cylinder.basis()), 1), Thinning.DEFAULT);
    Net rigid = Net.ofSurface(cylinder, 1, point -> Freedom.FIXED);
    double[] planes = new GaussImageTerm(rigid, patches, false).start();
    assertThat(Math.abs(planes[2])).isCloseTo(1, within(1e-9));
    assertThat(planes[3]).isCloseTo(0, within(1e-9));
  }
}
