package org.planish.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.planish.spline.Trim;

class SelfCrossingsTest {
  @Test
  void anEarAtACornerGoesWhereverTheLoopStarts() {
    double[] eared = {0, 0, 100, 0, 100, 52, 103, 50, 0, 50};
    for (int start = 0; start < eared.length; start += 2) {
      double[] turned = new double[eared.length];
      for (int i = 0; i < turned.length; i++) {
        turned[i] = eared[(start + i) % eared.length];
      }

      assertThat(SelfCrossings.clipped(turned)).hasSize(8);
      assertThat(Trim.signedArea(SelfCrossings.clipped(turned))).isCloseTo(5000, within(1e-9));
    }
  }

  @Test
  void aSoundLoopASlitAndALargeCrossingStay() {
    double[] slit = {0, 0, 100, 0, 100, 50, 50, 50, 50, 48, 50, 50, 0, 50};
    for (double[] loop :
        List.of(TestPieces.ELL, slit, new double[] {0, 0, 100, 0, 0, 50, 80, 50})) {
      assertThat(SelfCrossings.clipped(loop)).isSameAs(loop);
    }
  }
}
