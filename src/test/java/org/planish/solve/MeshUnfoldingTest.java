package org.planish.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Mesh;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

class MeshUnfoldingTest {
  @Test
  void aRolledSheetWithAHoleUnfoldsExactly() {
    Mesh rolled =
        TestMeshes.sheet(
            60,
            12,
            (u, v) -> new Vec3((2 + u) * Math.cos(8 * u), (2 + u) * Math.sin(8 * u), 5 * v));
    Mesh holed = TestMeshes.without(rolled, c -> c.distance(new Vec3(-2.4, 0, 2.5)) < 1.2);
    assertThat(holed.triangleCount()).isLessThan(rolled.triangleCount());
    assertThat(worstEdgeStrain(holed)).isLessThan(1e-7);
  }

  @Test
  void sliversAndTrianglesWithoutAreaDoNoHarm() {
    Mesh uneven = TestMeshes.sheet(12, 3, (u, v) -> new Vec3(100 * Math.pow(u, 4), 40 * v, 0));
    int[] corners = Arrays.copyOf(uneven.triangles(), uneven.triangles().length + 6);
    System.arraycopy(new int[] {5, 5, 5, 0, 1, 2}, 0, corners, corners.length - 6, 6);
    double[] flat = MeshUnfolding.unfold(new Mesh(uneven.points(), corners));
    assertThat(Vec2.at(flat, 0).distance(Vec2.at(flat, uneven.vertexCount() - 1)))
        .isBetween(Math.hypot(100, 40) - 0.01, Math.hypot(100, 40) + 0.01);
  }

  @Test
  void aDomeStaysNearItsTrueSize() {
    Mesh dome =
        TestMeshes.sheet(
            20,
            20,
            (u, v) ->
                new Vec3(
                    u - 0.5, v - 0.5, Math.sqrt(1.5 - Math.pow(Math.hypot(u - 0.5, v - 0.5), 2))));
    assertThat(worstEdgeStrain(dome)).isBetween(0.005, 0.04);
  }

  /** Also checks that no triangle is mirrored. */
  private static double worstEdgeStrain(Mesh mesh) {
    double[] flat = MeshUnfolding.unfold(mesh);
    double worst = 0;
    for (int t = 0; t < mesh.triangleCount(); t++) {
      Vec2[] at = new Vec2[3];
      for (int k = 0; k < 3; k++) {
        at[k] = Vec2.at(flat, mesh.triangles()[3 * t + k]);
      }
      assertThat(at[1].minus(at[0]).cross(at[2].minus(at[0]))).isPositive();
      for (int k = 0; k < 3; k++) {
        double formed = mesh.corner(t, k).distance(mesh.corner(t, (k + 1) % 3));
        worst = Math.max(worst, Math.abs(formed / at[k].distance(at[(k + 1) % 3]) - 1));
      }
    }
    return worst;
  }
}
