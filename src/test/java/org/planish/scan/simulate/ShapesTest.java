package org.planish.scan.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;

class ShapesTest {
  @Test
  void developableShapesKeepEveryLengthOfTheirPatterns() {
    for (Shape shape :
        List.of(Shapes.cone(4), Shapes.cylinder(4), Shapes.scroll(4), Shapes.folded(4))) {
      MeshTopology topology = MeshTopology.of(shape.posed(1).mesh());
      double worst = 0;
      for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
        int a = topology.from(edge);
        int b = topology.to(edge);
        double formed = topology.mesh().vertex(a).distance(topology.mesh().vertex(b));
        double flat = Vec2.at(shape.flat(), a).distance(Vec2.at(shape.flat(), b));
        worst = Math.max(worst, Math.abs(formed / flat - 1));
      }
      assertThat(worst).isLessThan(5e-4);
    }
  }

  @Test
  void areasAreThoseOfTheFormulas() {
    double radius = Shapes.CAP_RADIUS;
    double cap = 2 * Math.PI * radius * radius * (1 - Math.cos(Shapes.CAP_OPENING));
    assertThat(Shapes.cap(4).area()).isCloseTo(cap, withinPercentage(0.05));
    double blank = Math.PI * (150 * 150 + (30 * 30 + 14 * 14 + 10 * 10) / 2.0 - 28 * 28);
    assertThat(Shapes.cone(4).area()).isCloseTo(blank, withinPercentage(0.05));
    assertThat(Shapes.tube(6).mesh().area()).isCloseTo(480 * 220, withinPercentage(0.05));
    assertThat(MeshTopology.of(Shapes.tube(6).mesh()).borderLoops()).hasSize(2);
  }

  @Test
  void theSampleScansAreWhatTheCodeMakes(@TempDir Path folder) throws IOException {
    for (Map.Entry<String, Mesh> scan : SampleScans.all().entrySet()) {
      assertThat(Path.of("scans", scan.getKey()))
          .hasSameBinaryContentAs(MeshFiles.write(scan.getValue(), folder.resolve(scan.getKey())));
    }
  }
}
