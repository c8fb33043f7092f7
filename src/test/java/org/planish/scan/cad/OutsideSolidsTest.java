package org.planish.scan.cad;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.export.OutsideTools;

/** Solids that other programs wrote, against the area and volume that OpenCASCADE gives them. */
class OutsideSolidsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnabledIfEnvironmentVariable(named = OutsideTools.SWITCH, matches = "true")
  @ValueSource(
      strings = {
        "psphere x 20",
        "psphere x 20 100",
        "ptorus x 30 8 120",
        "psphere r 20; nurbsconvert x r",
        "ptorus a 30 8; pcylinder c 3 60; ttranslate c 0 30 -30; bcut x a c",
        "pcone a 20 0 40; box c 5 -30 -5 30 60 60; bcut x a c",
        "pcone a 20 0 40; box c 0 -30 -50 40 60 160; trotate c 0 0 0 0 1 0 -26.56505117707799; ttranslate c 8 0 0; bcut x a c",
        "pcylinder a 20 30; explode a e; blend x a 14 a_1",
        "box b 60 40 20; explode b e; blend x b 4 b_1 4 b_2 4 b_9 4 b_10; trotate x 0 0 0 1 2 3 40",
        "pcylinder a 20 80; pcylinder c 18 80; bcut t a c; pcylinder d 8 100; trotate d 0 0 0 0 1 0 90; ttranslate d -50 0 40; bcut r t d; nurbsconvert x r",
        "beziercurve c 4 0 0 0 20 0 5 30 0 30 0 0 40; mkedge e c; wire w e; revol s w 0 0 0 0 0 1 360; ssolid s x",
        "plane p; ellipse c 0 0 0 30 12; mkedge e c; wire w e; mkplane f w; prism x f 5 0 40"
      })
  void openCascadesSolidsAreReadFromStepAndFromBothKindsOfIges(String solid) throws IOException {
    String printed =
        OutsideTools.draw(
            folder,
            solid
                + "\nstepwrite a x a.step\nbrepiges x faces.igs\nparam write.iges.brep.mode 1\nbrepiges x solid.igs"
                + "\nnurbsconvert n x\nputs [sprops n 1e-9]\nputs [vprops n 1e-9]");
    double[] masses =
        printed
            .lines()
            .filter(line -> line.startsWith("Mass"))
            .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(':') + 1)))
            .toArray();
    for (String name : List.of("a.step", "faces.igs", "solid.igs")) {
      Solids.assertSolid(folder.resolve(name), masses[0], masses[1]);
    }
  }

  @ParameterizedTest
  @EnabledIfEnvironmentVariable(named = "PLANISH_CORPUS", matches = ".+")
  @CsvSource({
    "openamr_MMP.03.00.00.003_Motor_bracket.STEP, 28448.7, 26959.8",
    "openamr_MMP.00.00.00.001_Front_panel.STEP, 158587, 154165",
    "nist_ctc_03_asme1_ap203.stp, 354979, 331938",
    "nist_ctc_03_asme1_ap242.stp, 354788, 332123",
    "thelio_Brace_V1.step, 17669.1, 13169.5"
  })
  void realPartsAreClosed(String name, double area, double volume) {
    Solids.assertSolid(Path.of(System.getenv("PLANISH_CORPUS"), "metal", name), area, volume);
  }
}
