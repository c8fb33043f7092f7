package org.planish.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec3;
import org.planish.scan.simulate.Shapes;

class RemesherTest {
  static List<Mesh> meshes() {
    return List.of(
        TestMeshes.sheet(1, 1, (u, v) -> new Vec3(300 * u, 100 * v, 0)),
        TestMeshes.tube(100, 60, 300, 200, 1),
        TestMeshes.torus(200, 60, 120, 50),
        Shapes.cone(4).mesh());
  }

  @ParameterizedTest
  @MethodSource("meshes")
  void topologyAndAreaAreKeptAtAboutTheAskedSize(Mesh mesh) {
    Mesh even = Remesher.remesh(mesh, Remesher.spacing(mesh.area(), 600));
    MeshTopology before = MeshTopology.of(mesh);
    MeshTopology after = MeshTopology.of(even);
    assertThat(after.genus()).isEqualTo(before.genus());
    assertThat(after.borderLoops()).hasSameSizeAs(before.borderLoops());
    assertThat(even.area()).isCloseTo(mesh.area(), withinPercentage(2));
    assertThat(even.vertexCount()).isBetween(300, 1200);
  }
}
