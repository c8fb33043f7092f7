package org.planish.scan.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.scan.Scan;
import org.planish.scan.ScanLoader;
import org.planish.scan.ScanOptions;
import org.planish.support.Progress;

/** Checks of what a CAD file becomes. */
final class Solids {
  private Solids() {}

  /** The scan of a file, which must need no repair. */
  static Scan unrepaired(Path file) {
    Scan scan = ScanLoader.load(file, ScanOptions.DEFAULTS, Progress.NONE);
    assertThat(scan.repairs()).as("repairs of %s", file.getFileName()).isEmpty();
    assertThat(scan.warnings()).isEmpty();
    return scan;
  }

  /** The file is a closed solid that faces outwards, with this area and volume. */
  static void assertSolid(Path file, double area, double volume) {
    Mesh mesh = unrepaired(file).mesh();
    String name = String.valueOf(file.getFileName());
    assertThat(MeshTopology.of(mesh).borderLoops()).as("borders of %s", name).isEmpty();
    assertThat(mesh.area()).as("area of %s", name).isCloseTo(area, withinPercentage(0.05));
    assertThat(
            IntStream.range(0, mesh.triangleCount())
                .mapToDouble(t -> mesh.areaVector(t).dot(mesh.centre(t)) / 3)
                .sum())
        .as("volume of %s", name)
        .isCloseTo(volume, withinPercentage(0.1));
  }
}
