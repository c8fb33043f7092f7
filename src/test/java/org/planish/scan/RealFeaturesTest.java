package org.planish.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.scan.Flawed.borders;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Triangulation;
import org.planish.geometry.Triangulator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.scan.ScanOptions.Mending;
import org.planish.scan.ScanOptions.Selection;
import org.planish.scan.ScanOptions.Table;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.support.DoubleList;

/** Repair keeps what was made, and says what it leaves out. */
class RealFeaturesTest {
  private static final Shape SHEET = Shapes.rectangle(400, 300, 10);
  private static final ScanOptions ALL_PARTS =
      Flawed.IN_MM.with(new Selection(null, Table.AUTO, Selection.ALL_PARTS, false));

  @TempDir Path folder;

  private static Mesh cone(int spokes, int rings) {
    Flawed cone = new Flawed(new Mesh(new double[3], new int[0]));
    for (int i = 0; i < spokes * rings; i++) {
      int ring = 1 + i / spokes;
      Vec2 out = new Vec2(3 * ring, 0).turned(2 * Math.PI * i / spokes);
      int here = cone.add(new Vec3(out.x(), out.y(), -4 * ring));
      int next = here + ((i + 1) % spokes == 0 ? 1 - spokes : 1);
      cone.faces.add(new int[] {Math.max(0, here - spokes), here, next});
      if (ring > 1) {
        cone.faces.add(new int[] {here - spokes, next, next - spokes});
      }
    }
    return cone.mesh();
  }

  private static double[] polygon(double x, double y, double step, double... corners) {
    DoubleList loop = new DoubleList();
    for (int i = 0; i < corners.length / 2; i++) {
      Vec2 from = Vec2.at(corners, i);
      Vec2 to = Vec2.at(corners, (i + 1) % (corners.length / 2));
      int steps = (int) Math.ceil(from.distance(to) / step);
      for (int k = 0; k < steps; k++) {
        loop.add(x + from.towards(to, k / (double) steps).x());
        loop.add(y + from.towards(to, k / (double) steps).y());
      }
    }
    return loop.drain();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05})
  void tipsCornersAndRibsAreNoSpikes(double noise) {
    Vec3 diagonal = new Vec3(1, 1, 1).unit();
    Vec3 across = diagonal.perpendicular();
    Function<Vec3, Vec3> ontoCorner =
        p -> {
          Vec3 flat = across.times(p.x()).plus(diagonal.cross(across).times(p.y()));
          double most = Math.max(flat.x(), Math.max(flat.y(), flat.z()));
          return flat.minus(new Vec3(most, most, most));
        };
    for (Mesh mesh :
        List.of(
            cone(60, 10),
            cone(6, 40),
            SHEET.moved(ontoCorner::apply).mesh(),
            SHEET.moved(p -> new Vec3(p.x(), p.y(), Math.abs(p.x()) < 1 ? 25 : 0)).mesh())) {
      Mesh scanned = new Shape(mesh, new double[0], 0).noisy(noise, 1).mesh();
      Scan scan = new Flawed(scanned).load(folder);
      assertThat(scan.repairs()).isEmpty();
      assertThat(scan.measured()).isSameAs(scan.mesh());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 0.05", "20, 0"})
  void cleanHolesStayWhateverTheirShape(double step, double noise) {
    List<double[]> loops =
        List.of(
            polygon(0, 0, 10, 0, 0, 400, 0, 400, 300, 0, 300),
            polygon(100, 100, step, 0, 0, 0, 3, 12, 3, 12, 0),
            polygon(200, 100, step, 0, 0, 0, 6, 6, 6, 6, 0),
            polygon(300, 200, step, 0, 0, 4, 7, 8, 0),
            polygon(100, 200, step, 0, 0, 0, 9, 4, 9, 4, 4, 9, 4, 9, 0));
    Triangulation flat =
        step > 1
            ? Triangulator.triangulate(loops, List.of())
            : Triangulator.refine(loops, List.of(), (x, y) -> 12, 10_000);
    double[] points = new double[3 * flat.vertexCount()];
    Arrays.setAll(points, i -> i % 3 == 2 ? 0 : flat.points()[i / 3 * 2 + i % 3]);
    Scan scan =
        new Flawed(
                new Shape(new Mesh(points, flat.triangles()), flat.points(), 0)
                    .noisy(noise, 1)
                    .mesh())
            .load(folder);
    assertThat(borders(scan)).isEqualTo(5);
    assertThat(scan.leftOut()).isEmpty();
  }

  @Test
  void aRaggedGapIsBridgedAndListedWithItsPlace() {
    Vec3 middle = new Vec3(50.7, -20.4, 0);
    Flawed torn =
        new Flawed(Shapes.rectangle(400, 300, 3).mesh()).without(p -> p.distance(middle) < 5);
    Scan scan = torn.load(folder);
    assertThat(borders(scan)).isEqualTo(1);
    assertThat(scan.leftOut())
        .filteredOn(thing -> thing.area() > 0)
        .singleElement()
        .satisfies(
            hole -> {
              assertThat(hole.what()).isEqualTo("bridged hole");
              assertThat(hole.at().distance(middle)).isLessThan(1.5);
              assertThat(hole.area() + scan.measured().area()).isCloseTo(120_000, within(1e-6));
            });
    assertThat(scan.warnings()).singleElement().asString().contains("--bridge-holes none");
  }

  @Test
  void aSmallPartIsNamedWhenDroppedAndKeptWithAllParts() {
    Flawed parts =
        new Flawed(SHEET.mesh())
            .add(Shapes.rectangle(16, 12, 2).moved(p -> p.plus(new Vec3(300, 0, 7))).mesh())
            .add(Shapes.rectangle(3, 4, 4).moved(p -> p.plus(new Vec3(0, 0, 50))).mesh());
    Scan largest = parts.load(folder);
    assertThat(largest.leftOut())
        .extracting(part -> part.describe(1))
        .containsExactly(
            "1 separate part, 20 mm across at (300.0, 0.0, 7.0)",
            "1 separate part, 5 mm across at (0.0, 0.0, 50.0)");
    assertThat(largest.warnings()).singleElement().asString().contains("2 separate parts", "20 mm");
    Scan all = parts.load(folder, ALL_PARTS);
    assertThat(all.mesh().area()).isCloseTo(120_192, within(1e-6));
    assertThat(all.warnings()).singleElement().asString().contains("5 mm", "--repair none");
  }

  @Test
  void withoutRepairNoVertexIsMovedOrDropped() {
    Flawed faulty =
        new Flawed(SHEET.mesh())
            .add(Shapes.rectangle(3, 4, 4).moved(p -> p.plus(new Vec3(0, 0, 50))).mesh());
    faulty.points.set(600, faulty.points.get(600).plus(new Vec3(0, 0, 40)));
    faulty.faces.remove(500);
    Scan mended = faulty.load(folder);
    assertThat(mended.mesh().bounds().size().z()).isLessThan(1e-6);
    assertThat(mended.measured().bounds().size().z()).isEqualTo(40);
    Scan kept = faulty.load(folder, Flawed.IN_MM.with(Mending.NONE));
    assertThat(kept.mesh().points()).isEqualTo(faulty.mesh().points());
    assertThat(kept.mesh().triangles()).isEqualTo(faulty.mesh().triangles());
    assertThat(kept.leftOut()).isEmpty();
  }

  @Test
  void smallHolesInADenseCloudStay() {
    Random random = new Random(1);
    Flawed cloud = new Flawed(new Mesh(new double[0], new int[0]));
    while (cloud.points.size() < 60_000) {
      Vec3 point =
          new Vec3(
              200 * random.nextDouble(), 40 * random.nextDouble(), 0.3 * random.nextGaussian());
      if (Math.hypot(point.x() - 50, point.y() - 20) > 2.5) {
        cloud.add(point);
      }
    }
    Scan scan = cloud.load(folder);
    assertThat(borders(scan)).isEqualTo(2);
    assertThat(MeshLocator.of(scan.mesh()).closest(new Vec3(50, 20, 0)).distance())
        .isCloseTo(2.5, within(0.5));
    assertThat(scan.warnings()).anyMatch(warning -> warning.contains("were kept: 1 hole"));
  }

  @Test
  void theStepsOfADepthCameraAreNoCreases() {
    Shape terraced =
        Shapes.rectangle(200, 150, 2.5)
            .moved(
                p ->
                    new Vec3(
                        p.x(),
                        p.y(),
                        2.5 * Math.rint(Math.sin(p.x() / 17) + Math.cos(p.y() / 23))));
    Mesh mesh = new Flawed(terraced.cloud(1)).load(folder).mesh();
    assertThat(MeshTopology.of(mesh).eulerCharacteristic()).isEqualTo(1);
    assertThat(
            IntStream.range(0, mesh.triangleCount())
                .mapToDouble(t -> Math.abs(mesh.areaVector(t).unit().z()))
                .min()
                .orElseThrow())
        .isGreaterThan(0.3);
  }

  /** A closed prism whose sharpest crease has an angle of 37 degrees. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05})
  void aClosedCloudKeepsItsSharpCreases(double noise) {
    double[] corners = {0, 0, 0, 160, 0, 0, 160, 120, 0, 0, 0, 100, 160, 0, 100, 160, 120, 100};
    Mesh prism =
        new Mesh(
            corners,
            new int[] {0, 2, 1, 3, 4, 5, 0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4, 2, 0, 3, 2, 3, 5});
    Random random = new Random(1);
    Flawed cloud = new Flawed(new Mesh(new double[0], new int[0]));
    for (int face = 0; face < prism.triangleCount(); face++) {
      for (int i = 0; i < prism.area(face) / 10; i++) {
        double s = Math.sqrt(random.nextDouble());
        double t = random.nextDouble();
        Vec3 point =
            prism
                .corner(face, 0)
                .times(1 - s)
                .plus(prism.corner(face, 1).times(s * t))
                .plus(prism.corner(face, 2).times(s - s * t));
        cloud.add(point.plus(prism.areaVector(face).unit().times(noise * random.nextGaussian())));
      }
    }
    Mesh mesh = cloud.load(folder).mesh();
    assertThat(MeshTopology.of(mesh).eulerCharacteristic()).isEqualTo(2);
    assertThat(mesh.area()).isCloseTo(prism.area(), withinPercentage(0.6));
    MeshLocator locator = MeshLocator.of(mesh);
    assertThat(
            IntStream.range(10, 90).filter(z -> locator.closest(0, 0, z).distance() < 0.3).count())
        .as("of 80 places on the crease")
        .isGreaterThan(60);
  }
}
