package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Polygon;
import org.planish.geometry.Vec3;
import org.planish.scan.Flawed;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;

/** Whole runs on the scans at which other tools have gone wrong. */
@Timeout(value = 900, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AwkwardScansTest {
  @TempDir Path folder;

  /** Also checks that the pattern is one piece that is neither mirrored nor overlaps itself. */
  private WrittenSurface run(Path scan) throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("job.yaml"),
            "scan: " + scan.getFileName() + "\nstages: [fit, develop, flatten, export]\n");
    Invocation run = Invocation.of("run", config, "--out", folder.resolve("out"));
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    WrittenSurface surface = WrittenSurface.in(folder.resolve("out"));
    assertThat(surface.blank().getGeometryType()).isEqualTo(Polygon.TYPENAME_POLYGON);
    assertThat(surface.blank().getArea()).isCloseTo(surface.flatArea(), withinPercentage(1e-4));
    return surface;
  }

  private static void assertIsRectangle(
      WrittenSurface surface, double length, double width, double percent) {
    assertThat(surface.flatArea()).isCloseTo(length * width, withinPercentage(percent));
    assertThat(surface.blank().getLength())
        .isCloseTo(2 * (length + width), withinPercentage(percent));
    assertThat(MinimumAreaRectangle.getMinimumRectangle(surface.blank()).getArea())
        .isCloseTo(length * width, withinPercentage(2 * percent));
  }

  @Test
  void twoFlatTrianglesGiveTheirRectangleWithItsCorners() throws IOException {
    String text = "v 0 0 0\nv 200 0 0\nv 200 30 0\nv 0 30 0\nf 1 2 3\nf 1 3 4\n";
    WrittenSurface surface = run(Files.writeString(folder.resolve("flat.obj"), text));
    assertIsRectangle(surface, 200, 30, 1e-3);
    assertThat(surface.facing().z()).isCloseTo(6000, within(0.1));
  }

  @Test
  void aFarOffSoupWithMixedWindingAndDebrisGivesItsBlank() throws IOException {
    Shape cone = Shapes.cone(6);
    Vec3 far = new Vec3(4e5, -4e5, 4e5);
    Flawed flawed = new Flawed(cone.moved(far::plus).mesh()).soup();
    for (int face = 0; face < flawed.faces.size(); face += 3) {
      flawed.faces.set(face, Flawed.reversed(flawed.faces.get(face)));
    }
    flawed.add(Shapes.rectangle(3, 3, 3).moved(far::plus).mesh()).add(Vec3.ZERO);
    WrittenSurface surface = run(flawed.write(folder));
    assertThat(surface.flatArea()).isCloseTo(cone.area(), withinPercentage(0.1));
    assertThat(surface.facing().z()).as("the face side").isPositive();

    Polygon blank = (Polygon) surface.blank();
    assertThat(blank.getNumInteriorRing()).isEqualTo(1);
    double circle = 2 * Math.PI * Shapes.CONE_HOLE_RADIUS;
    assertThat(blank.getInteriorRingN(0).getLength()).isCloseTo(circle, withinPercentage(0.5));
    assertThat(
            Invocation.summary(folder.resolve("out"))
                .getAsJsonObject("strain")
                .get("max")
                .getAsDouble())
        .as("the strain in percent, to which a hole adds nothing")
        .isLessThan(0.1);
  }

  @Test
  void aShuffledNoisyCloudGivesItsBlank() throws IOException {
    Shape cone = Shapes.cone(4);
    WrittenSurface surface = run(new Flawed(cone.noisy(0.2, 1).posed(1).cloud(1)).write(folder));
    assertThat(surface.flatArea()).isCloseTo(cone.area(), withinPercentage(1));
    assertThat(((Polygon) surface.blank()).getNumInteriorRing()).isEqualTo(1);
  }

  @Test
  void aTubeIsOpenedAndNotPressedIntoARing() throws IOException {
    Shape tube =
        Shapes.rectangle(2 * Math.PI, 2, 0.1)
            .moved(p -> new Vec3(Math.cos(p.x()), Math.sin(p.x()), p.y()).times(80));
    WrittenSurface surface = run(new Flawed(tube.mesh()).write(folder));
    assertThat(((Polygon) surface.blank()).getNumInteriorRing()).isZero();
    assertThat(surface.flatArea()).isCloseTo(2 * Math.PI * 80 * 160, withinPercentage(0.2));
    assertThat(surface.blank().getLength())
        .isCloseTo(2 * (2 * Math.PI * 80 + 160), withinPercentage(1));
  }

  @Test
  void aClosedShapeIsRefusedWithTheOptionThatHelps() throws IOException {
    String text = "v 0 0 0\nv 99 0 0\nv 0 99 0\nv 0 0 99\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n";
    Path scan = Files.writeString(folder.resolve("closed.obj"), text);
    Invocation run = Invocation.of("run", scan, "--out", folder.resolve("out"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("closed.obj", "--cuts auto").doesNotContain("\tat ");
  }

  @Test
  void aLongStrapEndsInItsPatternInsteadOfHanging() throws IOException {
    WrittenSurface surface =
        run(new Flawed(Shapes.rectangle(1200, 10, 5).posed(1).mesh()).write(folder));
    assertIsRectangle(surface, 1200, 10, 0.1);
  }
}
