package org.planish.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Mesh;
import org.planish.scan.simulate.Shapes;

class StrainEstimateTest {
  @Test
  void aCapNeedsAboutMilnorsStrain() {
    StrainEstimate.Load load = load(Shapes.cap(10).mesh(), Shapes.capLeastStrain());
    assertThat(load.share()).isCloseTo(1, withinPercentage(20));
    assertThat(load.isDome()).isTrue();
  }

  @Test
  void aRolledSheetNeedsNone() {
    assertThat(load(Shapes.cylinder(10).mesh(), 0.001).share()).isLessThan(0.1);
  }

  @Test
  void aSaddleIsNoDome() {
    assertThat(load(Shapes.saddle(10).mesh(), 0.01).isDome()).isFalse();
  }

  private static StrainEstimate.Load load(Mesh mesh, double strain) {
    return new StrainEstimate(
            new EditableMesh(mesh), List.of(), vertex -> true, new Budget(strain, 0))
        .load(new BitSet());
  }
}
