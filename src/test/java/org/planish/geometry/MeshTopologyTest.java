package org.planish.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MeshTopologyTest {
  @Test
  void outlinesRunCounterClockwiseAndHolesClockwise() {
    Mesh square = TestMeshes.sheet(4, 4, (u, v) -> new Vec3(4 * u, 4 * v, 0));
    Mesh holed = TestMeshes.without(square, c -> (int) c.x() == 1 && (int) c.y() == 2);
    MeshTopology topology = MeshTopology.of(holed);
    List<Double> areas = topology.borderLoops().stream().map(l -> area(holed, l)).toList();
    assertThat(areas).containsExactly(16.0, -1.0);
    assertThat(topology.eulerCharacteristic()).isZero();
    assertThat(topology.genus()).isZero();
  }

  @Test
  void aRingHasOneHandleAndATubeHasNone() {
    MeshTopology ring = MeshTopology.of(TestMeshes.torus(3, 1, 12, 8));
    assertThat(ring.genus()).isEqualTo(1);
    assertThat(ring.borderLoops()).isEmpty();
    MeshTopology tube = MeshTopology.of(TestMeshes.tube(1, 1, 2, 12, 3));
    assertThat(tube.genus()).isZero();
    assertThat(tube.borderLoops()).hasSize(2);
  }

  @Test
  void trianglesThatShareOnlyAVertexAreSeparateParts() {
    MeshTopology bowTie = MeshTopology.of(new Mesh(new double[15], new int[] {0, 1, 2, 0, 3, 4}));
    assertThat(bowTie.parts().ofTriangle()).containsExactly(0, 1);
    assertThat(bowTie.borderLoops()).hasSize(2);
    assertThat(bowTie.genus()).isZero();
  }

  @Test
  void oppositesAreMutualInAnySoup() {
    int[] corners = new Random(1).ints(900, 0, 12).toArray();
    MeshTopology soup = MeshTopology.of(new Mesh(new double[36], corners));
    int border = 0;
    for (int halfEdge = 0; halfEdge < corners.length; halfEdge++) {
      if (soup.isBorder(halfEdge)) {
        border++;
      } else {
        assertThat(soup.opposite(soup.opposite(halfEdge))).isEqualTo(halfEdge);
        assertThat(soup.from(soup.opposite(halfEdge))).isEqualTo(soup.to(halfEdge));
        assertThat(soup.to(soup.opposite(halfEdge))).isEqualTo(soup.from(halfEdge));
      }
    }
    assertThat(soup.borderLoops().stream().mapToInt(loop -> loop.length).sum()).isEqualTo(border);
  }

  private static double area(Mesh mesh, int[] loop) {
    double twice = 0;
    for (int i = 0; i < loop.length; i++) {
      twice += mesh.vertex(loop[i]).cross(mesh.vertex(loop[(i + 1) % loop.length])).z();
    }
    return twice / 2;
  }
}
