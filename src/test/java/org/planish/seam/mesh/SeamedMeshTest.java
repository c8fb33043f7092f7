package org.planish.seam.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec3;
import org.planish.seam.ScanSurface;
import org.planish.seam.SeamGraph;

class SeamedMeshTest {
  /** A simulated sheet with a fin that is 40 mm high and 2 mm thick. */
  @Test
  void coarseningKeepsAThinFin() {
    Mesh scan =
        TestMeshes.sheet(
            160,
            60,
            (u, v) -> {
              double along = Math.abs(40 * u - 20);
              double angle = Math.PI / 2 * Math.min(1, along);
              double down = Math.max(0, Math.min(39, 5 * (along - 1)));
              double across = Math.sin(angle) + 8 * Math.max(0, along - 9);
              return new Vec3(Math.signum(u - 0.5) * across, 200 * v, 39 + Math.cos(angle) - down);
            });
    MeshSizing sizing = MeshSizing.of(scan.area(), 400, 0.55);
    Mesh coarse = SeamedMesh.of(ScanSurface.of(scan), SeamGraph.EMPTY, sizing).mesh();
    MeshLocator locator = MeshLocator.of(coarse);
    assertThat(coarse.vertexCount()).isLessThan(scan.vertexCount() / 5);
    assertThat(
            IntStream.range(0, scan.vertexCount())
                .mapToDouble(v -> locator.closest(scan.vertex(v)).distance())
                .max()
                .orElseThrow())
        .isLessThan(sizing.spacing() / 4);
  }
}
