package org.planish.scan.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.scan.ScanLoader;
import org.planish.scan.ScanOptions;
import org.planish.support.Progress;

class JoinedFacesTest {
  /** A square of 1000 in the plane z = 0, with its normal up. */
  private static final String SQUARE =
      "128,1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,0,0,0,1000,0,0,0,1000,0,1000,1000,0,0,1,0,1";

  @TempDir Path folder;

  private Mesh load(String... entities) throws IOException {
    Path file = Files.writeString(folder.resolve("a.igs"), Designs.iges("1.,2,2HMM", entities));
    return ScanLoader.load(file, ScanOptions.DEFAULTS, Progress.NONE).mesh();
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "0, 1, -1", "1, 0, -1", "0, 0, 1"})
  void aShellAndItsSolidMayEachTurnAFaceOver(int faceFlag, int shellFlag, int side)
      throws IOException {
    Mesh mesh = load(SQUARE, "510,1,0,0", "514,1,3," + faceFlag, "186,5," + shellFlag + ",0");
    assertThat(mesh.areaVector(0).unit().z()).isCloseTo(side, within(1e-9));
  }

  /** A large plate with a round hole, and a collar in it whose four faces each have few edges. */
  @ParameterizedTest
  @ValueSource(doubles = {1.5, 4, 30})
  void facesOfUnlikeFinenessLeaveNoHolesBetweenThem(double radius) throws IOException {
    List<String> entities =
        new ArrayList<>(
            List.of(
                SQUARE,
                String.format(Locale.ROOT, "100,0,500,500,%1$s,500,%1$s,500", 500 + radius),
                "142,0,1,0,3,2",
                "144,1,0,1,0,5"));
    for (int quarter = 0; quarter < 4; quarter++) {
      StringBuilder wall =
          new StringBuilder(
              "128,2,1,2,1,0,0,0,0,0,0,0,0,1,1,1,0,0,1,1,1,.70710678118655,1,1,.70710678118655,1");
      for (int k = 0; k < 6; k++) {
        Vec2 at =
            new Vec2(k % 3 < 2 ? radius : 0, k % 3 > 0 ? radius : 0).turned(quarter * Math.PI / 2);
        wall.append("," + (500 + at.x()) + "," + (500 + at.y()) + "," + (k < 3 ? 0 : 20));
      }
      entities.add(wall.toString());
    }
    Mesh mesh = load(entities.toArray(String[]::new));
    assertThat(MeshTopology.of(mesh).borderLoops()).hasSize(2);
    assertThat(MeshTopology.of(mesh).genus()).isZero();
    assertThat(mesh.area())
        .isCloseTo(1e6 + Math.PI * radius * (40 - radius), withinPercentage(0.01));
  }
}
