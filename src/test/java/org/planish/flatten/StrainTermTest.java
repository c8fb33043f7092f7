package org.planish.flatten;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.planish.energy.Net;
import org.planish.energy.TestNets;
import org.planish.piece.NeutralLayer;
import org.planish.solve.DerivativeChecker;
import org.planish.spline.TestSplines;

class StrainTermTest {
  @Test
  void derivativesMatchFiniteDifferences() {
    Net net = TestNets.mixed();
    for (NeutralLayer layer : List.of(NeutralLayer.SURFACE, new NeutralLayer(3, 0.4))) {
      for (StrainBounds bounds :
          List.of(StrainBounds.ZERO, new StrainBounds(-0.01, 0.03, 0.02, 0.005))) {
        StrainTerm term = new StrainTerm("strain", net, TestNets.points(), layer, true);
        term.bind(bounds);
        term.shift(TestSplines.jitter(StrainTerm.SHIFTS * TestNets.points().count()));
        term.dropStiffness();
        DerivativeChecker.check(term, TestNets.somewhere(net));
        assertThat(term.excess()).isNotEqualTo(new double[term.excess().length]);
      }
    }
  }
}
