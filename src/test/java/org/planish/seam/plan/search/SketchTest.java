package org.planish.seam.plan.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec3;
import org.planish.scan.simulate.Shapes;

/** Lines as crossings of edges, on simulated shapes whose pieces are known. */
class SketchTest {
  private static final Mirror PLANE = new Mirror(new Vec3(0, 1, 0), 0);

  @Test
  void aLineThatPassesVerticesAtRandomKeepsItsPieces() {
    PlanSurface cap = PlanSurfaces.of(Shapes.cap(12).mesh(), 300);
    Sketch sketch = new Sketch(cap);
    new Walk(new Vec3(1, 0, 0), false).through(sketch, cap.vertexNear(new Vec3(-30, 0, 0)));
    new Walk(new Vec3(0, 1, 0), false).through(sketch, cap.vertexNear(new Vec3(50, 10, 0)));
    Random random = new Random(1);
    int passed = 0;
    for (int move = 0; move < 400; move++) {
      int[] crossed =
          IntStream.range(0, cap.topology().halfEdgeCount()).filter(sketch::crosses).toArray();
      int edge = crossed[random.nextInt(crossed.length)];
      passed += sketch.pass(cap.topology().from(edge), edge) ? 1 : 0;
      assertThat(Partition.of(sketch).unopened()).containsExactly(0, 0, 0);
      assertThat(ChainTracer.across(sketch)).allMatch(chain -> chain.tips() == 0);
    }
    assertThat(passed).isGreaterThan(100);
  }

  @Test
  void aHalfStandsForThePiecesOfTheWhole() {
    PlanSurface tube = PlanSurfaces.of(TestMeshes.tube(80, 80, 200, 48, 20), 300);
    PlanSurface half = tube.half(PLANE);
    assertThat(2 * half.mesh().area()).isCloseTo(tube.mesh().area(), withinPercentage(0.5));
    Sketch sketch = new Sketch(half);
    List<Stroke> sides = ChainTracer.inMirror(sketch, false);
    assertThat(sides).hasSize(2);
    assertThat(Partition.of(sketch).count()).isEqualTo(1);
    for (int cuts = 1; cuts <= 2; cuts++) {
      sides.get(cuts - 1).points().forEach(sketch::add);
      assertThat(Partition.of(sketch).count()).isEqualTo(cuts);
      assertThat(Partition.of(sketch).unopened()).containsOnly(0);
    }
  }

  @Test
  void linesThatCrossAreOneJunction() {
    PlanSurface cap = PlanSurfaces.of(Shapes.cap(12).mesh(), 600);
    Sketch sketch = new Sketch(cap);
    new Walk(new Vec3(1, 0, 0), false).through(sketch, cap.vertexNear(Vec3.ZERO));
    for (int side : new int[] {-1, 1}) {
      new Walk(new Vec3(0, 1, 0), false).through(sketch, cap.vertexNear(new Vec3(40 * side, 0, 0)));
    }
    CutNetwork network = CutNetwork.of(sketch);
    assertThat(network.hubs()).hasSize(1);
    assertThat(network.rods()).hasSize(2);
    assertThat(Partition.of(sketch).count()).isEqualTo(4);
  }
}
