package org.planish.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.planish.solve.DerivativeChecker;
import org.planish.solve.Problem;

class AnchorTermTest {
  @Test
  void derivativesMatchFiniteDifferences() {
    Net net = TestNets.mixed();
    Anchors anchors = Anchors.on(TestNets.SURFACE, TestNets.points(), 1, 0.3);
    DerivativeChecker.check(new AnchorTerm("anchors", net, anchors), TestNets.somewhere(net));
  }

  @Test
  void aShiftCostsItsSquaredLengthInSizes() {
    Net net = Net.ofSurface(TestNets.SURFACE, 140, point -> Freedom.FREE);
    AnchorTerm term =
        new AnchorTerm("anchors", net, Anchors.on(TestNets.SURFACE, TestNets.points(), 1, 1));
    double[] x = new double[net.unknownCount()];
    Arrays.fill(x, 0.1);
    Problem problem = new Problem(x.length);
    problem.add(term, 1);
    assertThat(problem.energy(term, x)).isCloseTo(0.03, withinPercentage(1e-8));
  }
}
