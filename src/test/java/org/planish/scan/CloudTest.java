package org.planish.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.scan.Flawed.borders;
import static org.planish.scan.Flawed.count;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.support.InputException;
import org.planish.support.Progress;

class CloudTest {
  @TempDir Path folder;

  private void assertGives(Mesh cloud, double area, int borders) {
    Scan scan = new Flawed(cloud).load(folder);
    assertThat(scan.mesh().area()).isCloseTo(area, withinPercentage(1));
    assertThat(borders(scan)).isEqualTo(borders);
    assertThat(MeshTopology.of(scan.mesh()).genus()).isZero();
    assertThat(scan.cloud().length).isGreaterThan((int) (0.99 * cloud.points().length));
  }

  @Test
  void findsTheOutlineAndHolesOfShuffledNoisyPoints() {
    Shape cone = Shapes.cone(4);
    assertGives(cone.noisy(0.2, 1).posed(1).cloud(1), cone.area(), 2);
    assertGives(Shapes.tube(6).noisy(0.1, 1).cloud(1), 480 * 220, 2);
  }

  @Test
  void keepsTheLayersOfARollApart() {
    assertGives(Shapes.scroll(3.5).noisy(0.1, 1).posed(2).cloud(1), 640 * 160, 1);
  }

  @Test
  void joinsExactGridsAndSharpFolds() {
    assertGives(Shapes.rectangle(200, 100, 5).cloud(1), 20_000, 1);
    assertGives(Shapes.rectangle(200, 100, 20).cloud(1), 20_000, 1);
    assertGives(Shapes.folded(6).cloud(1), 300 * 210, 1);
    Shape square = Shapes.rectangle(200, 100, 3);
    assertGives(
        square
            .moved(p -> new Vec3(Math.min(0, p.x()), p.y(), Math.max(0, p.x())))
            .noisy(0.05, 1)
            .cloud(1),
        20_000,
        1);
  }

  @Test
  void joinsScanLinesThatLieFarApart() {
    Shape lines =
        Shapes.rectangle(200, 16, 0.5)
            .moved(p -> new Vec3(p.x(), 10 * p.y(), p.x() * p.x() / 2000));
    assertGives(lines.noisy(0.03, 1).cloud(1), lines.mesh().area(), 1);
  }

  @Test
  void reachesTheEdgeOfPointsStrewnAtRandom() {
    Random random = new Random(1);
    double[] points = new double[3 * 6000];
    for (int i = 0; i < 6000; i++) {
      new Vec3(200 * random.nextDouble(), 120 * random.nextDouble(), 0.05 * random.nextGaussian())
          .store(points, i);
    }
    assertGives(new Mesh(points, new int[0]), 24_000, 1);
  }

  @Test
  void followsAChangingDensity() {
    Shape graded =
        Shapes.rectangle(2, 2, 0.03)
            .moved(
                p ->
                    new Vec3(
                            Math.exp(p.x()) * Math.cos(p.y()), Math.exp(p.x()) * Math.sin(p.y()), 0)
                        .times(100));
    assertGives(graded.noisy(0.02, 1).cloud(1), graded.mesh().area(), 1);
  }

  @Test
  void dropsOutliersAndSaysSo() {
    Shape cone = Shapes.cone(4);
    Flawed dirty = new Flawed(cone.noisy(0.1, 1).cloud(1));
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      dirty.add(
          new Vec3(random.nextGaussian(), random.nextGaussian() - 1.5, random.nextGaussian() - 3)
              .times(100));
      dirty.add(Vec3.ZERO);
    }
    Scan scan = dirty.load(folder);
    assertThat(scan.mesh().area()).isCloseTo(cone.area(), withinPercentage(1));
    assertThat(scan.noise()).isCloseTo(0.1, withinPercentage(15));
    assertThat(count(scan, "repeated_points")).isEqualTo(299);
    assertThat(count(scan, "outliers")).isBetween(280L, 310L);
    assertThat(scan.warnings()).anyMatch(warning -> warning.contains("lie on no surface"));
  }

  @Test
  void takesTheFaceSideFromNormalsOrElseFromTheBulge() throws IOException {
    Mesh cap = Shapes.cap(10).cloud(1);
    Scan bare = new Flawed(cap).load(folder);
    assertThat(bare.mesh().areaVector(0).z()).isPositive();
    assertThat(bare.warnings()).anyMatch(warning -> warning.contains("--other-side"));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cap.vertexCount(); i++) {
      text.append(
          cap.vertex(i).x() + " " + cap.vertex(i).y() + " " + cap.vertex(i).z() + " 0 0 -1\n");
    }
    Scan inside =
        ScanLoader.load(
            Files.writeString(folder.resolve("a.xyz"), text), Flawed.IN_MM, Progress.NONE);
    assertThat(inside.mesh().areaVector(0).z()).isNegative();
    assertThat(inside.warnings()).isEmpty();
  }

  @Test
  void refusesPointsThatShowNoSurface() {
    Shape grid = Shapes.rectangle(100, 100, 2.5);
    Random random = new Random(1);
    for (Shape shape :
        List.of(
            grid.moved(p -> new Vec3(p.x() + 101 * p.y(), 0, 0)),
            grid.moved(p -> new Vec3(1, 2, 3)),
            grid.moved(p -> new Vec3(p.x(), p.y(), 100 * random.nextDouble())))) {
      assertThatThrownBy(() -> new Flawed(shape.cloud(1)).load(folder))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("surface");
    }
  }
}
