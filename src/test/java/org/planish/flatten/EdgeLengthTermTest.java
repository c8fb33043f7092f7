package org.planish.flatten;

import org.junit.jupiter.api.Test;
import org.planish.energy.Net;
import org.planish.energy.TestNets;
import org.planish.solve.DerivativeChecker;

class EdgeLengthTermTest {
  @Test
  void derivativesMatchFiniteDifferences() {
    Net net = TestNets.mixed();
    double[] middles = {10, 5, 100, 60, 170, 99};
    double[] steps = {4, 1, -2, 3, 5, 0};
    EdgeLengthTerm term = new EdgeLengthTerm(net, middles, steps, new double[] {4, 3.5, 5.2});
    DerivativeChecker.check(term, TestNets.somewhere(net));
  }
}
