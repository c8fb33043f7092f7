package org.planish.check;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurfaceCheckTest {
  private static final String SQUARE =
      "v 0 0 0\nv 100 0 0\nv 100 100 0\nv 0 100 0\nf 1 2 3\nf 1 3 4\n";

  @TempDir Path folder;

  private SurfaceCheck check(String scan, String surface) throws IOException {
    return new SurfaceCheck(
        Files.writeString(folder.resolve("scan.obj"), scan),
        Files.writeString(folder.resolve("surface.obj"), surface));
  }

  @Test
  void findsALiftAStretchACompressionAndAGapOfKnownSize() throws IOException {
    SurfaceCheck check =
        check(
            SQUARE,
            """
            v 0 0 2
            v 49 0 2
            v 49 100 2
            v 0 100 2
            v 52 0 2
            v 100 0 2
            v 100 100 2
            v 52 100 2
            vt 0 0
            vt 50 0
            vt 50 100
            vt 0 100
            vt 0 200
            vt 48 200
            vt 48 280
            vt 0 280
            f 1/1 2/2 3/3
            f 1/1 3/3 4/4
            f 5/5 6/6 7/7
            f 5/5 7/7 8/8
            """);
    assertThat(check.overhang().rms()).isCloseTo(2, within(1e-9));
    assertThat(check.deviation().quantile(0.9)).isCloseTo(2, within(1e-9));
    assertThat(check.deviation().quantile(1)).isCloseTo(2.5, within(0.05));
    assertThat(check.farthestVertex()).isCloseTo(2, within(1e-9));
    assertThat(check.mostStretch()).isCloseTo(0.25, within(1e-9));
    assertThat(check.mostCompression()).isCloseTo(0.02, within(1e-9));
    assertThat(check.widestGap()).isCloseTo(3, within(1e-9));
    assertThat(check.mirrored()).isZero();
  }

  @Test
  void findsAMirroredPatternAndTheAreaInsideARidge() throws IOException {
    SurfaceCheck check =
        check(
            SQUARE,
            """
            v 0 0 0
            v 0 10 0
            v -10 0 0
            v 0 0 -10
            vt 0 0
            vt 0 10
            vt 10 0
            vt -10 0
            f 1/1 2/2 3/3
            f 2/2 1/1 4/4
            """);
    assertThat(check.mirrored()).isEqualTo(2);
    assertThat(check.formedArea(0.1)).isCloseTo(100 - 10 * 0.1 * Math.PI / 2, within(1e-9));
  }

  @Test
  void sharesNoCodeWithPlanish() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "", "org.planish.check")
        .check(
            new ClassFileImporter()
                .importClasses(SurfaceCheck.class, MeshFile.class, Triangle.class, Point.class));
  }
}
