package org.planish.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Mesh;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec3;

class TracerTest {
  @Test
  void aCircleIsCutThroughTheTrianglesAndNotAlongTheirEdges() {
    Mesh plate = TestMeshes.sheet(15, 15, (u, v) -> new Vec3(300 * u - 150, 300 * v - 150, 0));
    List<Vec3> circle =
        IntStream.rangeClosed(0, 120)
            .mapToDouble(k -> k * Math.PI / 60)
            .mapToObj(angle -> new Vec3(100 * Math.cos(angle), 100 * Math.sin(angle), 0))
            .toList();
    GivenSeams given = new GivenSeams(List.of(new GivenSeams.Line("circle", circle)), new int[0]);
    SeamNetwork.Layout layout = GivenCuts.network(plate, given).layout();
    assertThat(layout.parts()).hasSize(2);
    assertThat(layout.seamPoints()).hasSize(1);
    List<Vec3> seam = layout.seamPoints().get(0);
    assertThat(seam).allSatisfy(point -> assertThat(point.length()).isCloseTo(100, within(0.3)));
    assertThat(Polyline.length(seam)).isCloseTo(200 * Math.PI, withinPercentage(0.2));
  }
}
