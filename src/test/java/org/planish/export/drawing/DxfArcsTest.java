package org.planish.export.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.export.OutsideTools;
import org.planish.export.Written;
import org.planish.geometry.Vec2;
import org.planish.pattern.ArcFit;
import org.planish.pattern.Pattern;
import org.planish.pattern.PatternOptions;
import org.planish.pattern.TestPieces;
import org.planish.piece.Contour;

class DxfArcsTest {
  private static final String READ =
      """
      import sys, ezdxf
      document = ezdxf.readfile(sys.argv[1])
      print("faults", len(document.audit().errors))
      for entity in document.modelspace().query('*[layer=="CUT"]'):
          for part in [entity] if entity.dxftype() == "CIRCLE" else entity.virtual_entities():
              if part.dxftype() != "LINE":
                  print(part.dxftype(), "%.2f" % part.dxf.radius, "%.1f %.1f" % tuple(part.dxf.center.vec2))
      """;

  @TempDir Path folder;

  /** A plate with one round end and a hole, as it is cut with a kerf of 1 mm. */
  private Path write(boolean modern) throws IOException {
    Vec2[] corners = {new Vec2(0, 0), new Vec2(50, 0), new Vec2(50, 40), new Vec2(0, 40)};
    Contour outline =
        new Contour(
            IntStream.range(0, 4)
                .mapToObj(
                    i -> new Contour.Edge(corners[i], corners[(i + 1) % 4], i == 1 ? Math.PI : 0))
                .toList());
    Contour hole =
        new Contour(
            List.of(
                new Contour.Edge(new Vec2(10, 20), new Vec2(20, 20), -Math.PI),
                new Contour.Edge(new Vec2(20, 20), new Vec2(10, 20), -Math.PI)));
    Pattern pattern =
        TestPieces.pattern(
            PatternOptions.DEFAULT.with(new PatternOptions.Edges(0, 0, 1)),
            TestPieces.flat("a", outline.polygon(0.002), hole.polygon(0.002)));
    return Written.file(
        folder.resolve("a.dxf"),
        out -> DxfWriter.write(pattern, modern, line -> ArcFit.of(line, 0), out));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aHoleIsACircleAndAnArcIsABulge(boolean modern) throws IOException {
    assertThat(Files.readString(write(modern))).containsOnlyOnce("\nCIRCLE\n").contains("\n 42\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @EnabledIfEnvironmentVariable(named = OutsideTools.SWITCH, matches = "true")
  void ezdxfFindsTheirCentresAndRadii(boolean modern) throws IOException {
    assertThat(OutsideTools.run(OutsideTools.PYTHON, "-B", "-c", READ, write(modern)).lines())
        .containsExactly("faults 0", "CIRCLE 4.50 15.5 20.5", "ARC 20.50 50.5 20.5");
  }
}
