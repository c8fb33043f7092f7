package org.planish.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Vec3;
import org.planish.solve.DerivativeChecker;
import org.planish.solve.Problem;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.TestSplines;

class FairnessTermTest {
  private static double energy(
      SplineBasis basis, int order, BiFunction<Double, Double, Vec3> shape) {
    Net net =
        Net.ofSurface(
            TestSplines.following(basis, shape), Math.sqrt(200 * 100), point -> Freedom.FREE);
    FairnessTerm term = FairnessTerm.of("fairness", net, FairnessTerm.mean(net, order));
    Problem problem = new Problem(net.unknownCount());
    problem.add(term, 1);
    return problem.energy(term, new double[net.unknownCount()]);
  }

  @Test
  void derivativesMatchFiniteDifferences() {
    Net net = TestNets.mixed();
    double[] x = TestNets.somewhere(net);
    for (int order = 1; order <= 2; order++) {
      DerivativeChecker.check(FairnessTerm.of("fairness", net, FairnessTerm.mean(net, order)), x);
    }
    DerivativeChecker.check(FairnessTerm.ofMove("move", net, TestNets.SURFACE.points()), x);
    DerivativeChecker.check(FairnessTerm.ofFlatMove("flat", net, net.flat(x).points()), x);
  }

  @Test
  void isTheMeanSquaredDerivativeOnUnevenKnots() {
    SplineBasis basis = TestSplines.unevenBasis();
    assertThat(energy(basis, 1, (u, v) -> new Vec3(u, v, 0))).isCloseTo(2, within(1e-12));
    assertThat(energy(basis, 2, (u, v) -> new Vec3(u, v, u - v))).isCloseTo(0, within(1e-20));
    assertThat(energy(basis, 2, (u, v) -> new Vec3(u, v, 0.01 * u * v)))
        .isCloseTo(4, within(1e-10));
  }

  @Test
  void aFoldOnATripleKnotCostsNothing() {
    SplineBasis basis =
        SplineBasis.of(Knots.clamped(0, 200, 40, 80, 80, 80), Knots.uniform(5, 0, 100));
    assertThat(energy(basis, 2, (u, v) -> new Vec3(u, v, Math.abs(u - 80))))
        .isCloseTo(0, within(1e-20));
  }
}
