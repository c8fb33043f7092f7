package org.planish.sheetmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.develop.ScannedSide;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.pattern.RolledStrokes;
import org.planish.piece.BentPart;
import org.planish.piece.BentResult;
import org.planish.piece.Hole;
import org.planish.piece.measure.Strains;
import org.planish.pipeline.Job;
import org.planish.pipeline.Outcome;
import org.planish.pipeline.option.DeductionCsv;
import org.planish.scan.simulate.MeshFiles;
import org.planish.sew.SewOptions;
import org.planish.sheetmetal.DeductionTable.Deduction;
import org.planish.support.IntList;
import org.planish.support.Progress;

class SheetMetalTest {
  private static final double DEGREE = Math.PI / 180;

  @TempDir Path folder;

  private static SheetMetalOptions options(
      double thickness, ScannedSide side, Optional<DeductionTable> table, double snap, double gap) {
    Material steel =
        new Material("steel", StrainLimits.even(0.001), thickness, thickness, thickness, true);
    return new SheetMetalOptions(
        steel,
        0.5,
        side,
        OptionalDouble.of(BentStrips.K_FACTOR),
        table,
        snap * DEGREE,
        snap,
        gap,
        5 * DEGREE,
        0,
        SewOptions.of(steel, 0.5),
        false,
        point -> "there");
  }

  private static Optional<BentResult> unfold(Mesh mesh, SheetMetalOptions options) {
    return SheetMetal.unfold(
            new SheetMetal.ScannedFace(mesh, new double[0], 0, false, false), options)
        .map(SheetMetal.Unfolded::result);
  }

  private static BentResult unfold(Mesh mesh, double thickness) {
    return unfold(mesh, options(thickness, ScannedSide.FACE, Optional.empty(), 0, 0)).orElseThrow();
  }

  private static EnclosingRectangle size(BentResult result) {
    return EnclosingRectangle.smallest(result.parts().get(0).outline().polygon(0.001));
  }

  private static double[] degrees(BentResult result) {
    return result.parts().get(0).bends().stream()
        .mapToDouble(bend -> bend.angle() / DEGREE)
        .sorted()
        .toArray();
  }

  /** Rings of the same number of points, joined into a tube; points that coincide are one. */
  private static Mesh tube(List<List<Vec3>> rings) {
    Map<Vec3, Integer> numbers = new LinkedHashMap<>();
    IntList corners = new IntList();
    for (int ring = 1; ring < rings.size(); ring++) {
      List<Vec3> low = rings.get(ring - 1);
      List<Vec3> high = rings.get(ring);
      for (int i = 0; i < low.size(); i++) {
        int j = (i + 1) % low.size();
        Stream.of(
                List.of(low.get(i), low.get(j), high.get(j)),
                List.of(low.get(i), high.get(j), high.get(i)))
            .filter(triangle -> Set.copyOf(triangle).size() == 3)
            .flatMap(List::stream)
            .forEach(point -> corners.add(numbers.computeIfAbsent(point, key -> numbers.size())));
      }
    }
    return new Mesh(
        numbers.keySet().stream()
            .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
            .toArray(),
        corners.toArray());
  }

  /** A square whose corners have a radius, with seven points on each. */
  private static List<Vec3> ring(double half, double radius, double z) {
    return IntStream.range(0, 28)
        .mapToObj(
            i ->
                new Vec2(half - radius, half - radius)
                    .plus(new Vec2(radius, 0).turned(i % 7 * 15 * DEGREE))
                    .turned(Math.floorDiv(i, 7) * 90 * DEGREE))
        .map(p -> new Vec3(Math.round(1e6 * p.x()) / 1e6, Math.round(1e6 * p.y()) / 1e6, z))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 500, 0.005", "0.05, 1.5, 0.1"})
  void findsTheBlankBendsAndHolesInAnyPose(double noise, double spacing, double error) {
    BentStrips strip = BentStrips.bracket(spacing);
    BentResult result = unfold(BentStrips.noisy(strip.face(), noise), 2);
    BentPart part = result.parts().get(0);
    assertThat(size(result).width()).isCloseTo(strip.length(), within(error));
    assertThat(size(result).height()).isCloseTo(60, within(error));
    assertThat(part.outline().edges()).hasSize(4);
    assertThat(degrees(result)).containsExactly(new double[] {-90, -60, 90}, within(2 * error));
    assertThat(part.bends())
        .allSatisfy(bend -> assertThat(bend.startRadius()).isCloseTo(3, within(2 * error)));
    assertThat(part.holes().stream().mapToDouble(Hole::width).sorted().toArray())
        .containsExactly(new double[] {6.5, 6.5, 8, 20}, within(error));
    assertThat(part.holes())
        .map(Hole::kind)
        .containsExactlyInAnyOrder(
            Hole.Kind.ROUND, Hole.Kind.ROUND, Hole.Kind.ROUND, Hole.Kind.SLOT);
  }

  @ParameterizedTest
  @CsvSource({"180, 12", "-180, 12", "210, 4", "200, 0"})
  void unfoldsHemsAndCurls(double angle, double lip) {
    BentStrips strip = new BentStrips(1, 30, 500).flat(60).bend(angle, 2);
    BentResult result = unfold((lip > 0 ? strip.flat(lip) : strip).face(), 1);
    assertThat(size(result).width()).isCloseTo(strip.length(), within(0.01));
    assertThat(degrees(result)).containsExactly(new double[] {angle}, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 225, 0, -45, 0.05",
    "0, 40, 0, -40, 0.05",
    "0.05, 25, 0.5, -25, 3",
    "0.05, 90, 2, -90, 1"
  })
  void fitsBendsThatRunIntoEachOtherTogether(
      double noise, double first, double between, double second, double angleError) {
    BentStrips strip =
        new BentStrips(1, 60, noise > 0 ? 1 : 500).flat(40).bend(first, first > 180 ? 3 : 1);
    (between > 0 ? strip.flat(between) : strip).bend(second, 1).flat(first > 180 ? 6 : 30);
    BentResult result = unfold(BentStrips.noisy(strip.face(), noise), 1);
    assertThat(size(result).width()).isCloseTo(strip.length(), within(0.005 + 2 * noise));
    assertThat(degrees(result)).containsExactly(new double[] {second, first}, within(angleError));
  }

  @Test
  void givesOneBlankForLipsOnAFreeFormFace() {
    BentStrips strip = new BentStrips(1.5, 40, 500).flat(15).bend(90, 2);
    IntStream.range(0, 48)
        .mapToDouble(k -> -2 * Math.sin((k + 0.5) * Math.PI / 16))
        .forEach(turn -> strip.bend(turn, 150 / Math.abs(turn)));
    strip.bend(60, 2).flat(20).hole(7, 20, 6, 0);
    SheetMetal.Unfolded unfolded =
        SheetMetal.unfold(
                new SheetMetal.ScannedFace(strip.face(), new double[0], 0, false, false),
                options(1.5, ScannedSide.FACE, Optional.empty(), 0, 0))
            .orElseThrow();
    BentResult result = unfolded.result();
    assertThat(unfolded.freeFaces().get(0)).hasSize(1);
    assertThat(degrees(result)).containsExactly(new double[] {60, 90}, within(0.3));
    // The wave turns by 61 degrees, a third of that net, so its layer lies nearer to the middle.
    double longer = (0.5 - BentStrips.K_FACTOR) * 1.5 * 61 * DEGREE * (1 - 2.0 / 9);
    assertThat(size(result).width()).isCloseTo(strip.length() + longer, within(0.02));
    assertThat(result.parts().get(0).outline().edges()).hasSize(4);
    assertThat(result.parts().get(0).holes())
        .singleElement()
        .satisfies(hole -> assertThat(hole.width()).isCloseTo(6, within(0.01)));
    assertThat(Strains.of(result.pieces().get(0)).principal().max()).isLessThan(0.001);
    assertThat(
            RolledStrokes.of(unfolded.freeFaces().get(0).get(0), 5 * DEGREE, 0).stream()
                .mapToDouble(stroke -> Math.abs(stroke.angle()) / DEGREE)
                .sum())
        .isCloseTo(61, within(4.0));
  }

  @Test
  void keepsOneLineForEachBendThatAWindowCutsThrough() {
    BentStrips strip =
        new BentStrips(1, 60, 500)
            .flat(30)
            .bend(90, 2)
            .flat(6)
            .bend(-90, 2)
            .flat(30)
            .hole(37, 30, 24, 0);
    BentResult result = unfold(strip.face(), 1);
    assertThat(degrees(result)).containsExactly(new double[] {-90, 90}, within(0.1));
    assertThat(result.seams()).isEmpty();
    // The bends divide the window's 32 sides, which shows that they are straight.
    double acrossFlats = 24 * Math.cos(Math.PI / 32);
    assertThat(result.parts().get(0).holes())
        .singleElement()
        .satisfies(hole -> assertThat(hole.width()).isCloseTo(acrossFlats, within(0.01)));
  }

  @Test
  void judgesASolidThatIsStoredInsideOutAndTakesItsName() throws IOException {
    Mesh solid = new BentStrips(2, 30, 500).flat(40).bend(90, 3).flat(30).allRound().turnedOver();
    Path seams =
        Files.writeString(
            folder.resolve("names.yaml"),
            "format: 1\npieces:\n  - {name: Angle, at: [20, 15, 1], quantity: 3}\n");
    Outcome outcome =
        Job.of(MeshFiles.write(solid, folder.resolve("angle.ply")))
            .with("material", "steel")
            .with("tolerance", "0.5mm")
            .with("seams", seams.toString())
            .with("skip", "export,report")
            .into(folder.resolve("run"))
            .run(Progress.NONE);
    assertThat(outcome.verdict().passes()).isTrue();
    assertThat(outcome.result()).isInstanceOf(BentResult.class);
    assertThat(outcome.result().drawing().cutOf("Angle").quantity()).isEqualTo(3);
  }

  @Test
  void findsWhereScatteredPointsEndAtAHole() {
    Random random = new Random(3);
    List<Vec2> points =
        Stream.generate(
                () -> new Vec2(30 * random.nextDouble() - 15, 30 * random.nextDouble() - 15))
            .limit(18_000)
            .filter(point -> point.length() > 4)
            .map(
                point ->
                    point.plus(new Vec2(random.nextGaussian(), random.nextGaussian()).times(0.05)))
            .toList();
    Skin skin = new Skin(MeshTopology.of(new BentStrips(1, 30, 0.7).flat(30).face()), 0.05, 1, 0.5);
    EdgeRun rough =
        EdgeRun.arc(
            IntStream.range(0, 12)
                .mapToObj(k -> new Vec2(4.4, 0).turned(-k * 30 * DEGREE).plus(new Vec2(0.3, 0)))
                .toList());
    EdgeRun found = new CloudEdges(points, skin, 1).settled(rough, true);
    assertThat(found.radius()).isCloseTo(-4, within(0.03));
    assertThat(found.anchor().length()).isLessThan(0.05);
  }

  @Test
  void takesTheShopsDeductionAndRoundsItsFigures() {
    Mesh scan = new BentStrips(2, 30, 500).flat(40).bend(89.6, 2.9).flat(40).face();
    DeductionTable table =
        new DeductionTable("table", List.of(new Deduction(2, 3, 90 * DEGREE, 4.5)));
    BentResult result =
        unfold(scan, options(2, ScannedSide.FACE, Optional.of(table), 1, 0)).orElseThrow();
    double outside = 40 + 4.9 * Math.tan(44.8 * DEGREE);
    // The rounded flange turns about its middle, which moves the corner by 20 mm times 0.4 degrees.
    assertThat(size(result).width()).isCloseTo(2 * outside + 20 * 0.4 * DEGREE - 4.5, within(0.06));
    assertThat(degrees(result)).containsExactly(new double[] {90}, within(1e-6));
    assertThat(result.warnings())
        .anyMatch(w -> w.contains("from 89.60 to 90.00 degrees") && w.contains("2.90 to 3.00 mm"));
    assertThatThrownBy(() -> table.kFactor(3, 3, 1))
        .hasMessageContaining("no row is for a thickness of 3 mm");
  }

  @Test
  void cutsARingDownAFlatSideAndLeavesTheWeldGap() {
    BentResult result =
        unfold(
                tube(List.of(ring(40, 4, 0), ring(40, 4, 100))),
                options(1, ScannedSide.MIDDLE, Optional.empty(), 0, 1.5))
            .orElseThrow();
    assertThat(size(result).width()).isCloseTo(4 * 72 + 8 * Math.PI - 1.5, within(0.01));
    assertThat(result.seams()).hasSize(1);
    assertThat(result.parts().get(0).bends().get(0).start().x()).isGreaterThan(30);
  }

  @Test
  void fansBrakeLinesFromTheTipsOfADuct() {
    Mesh duct = tube(List.of(ring(150, 0, 0), ring(125, 50, 75), ring(100, 100, 150)));
    BentResult result =
        unfold(duct, options(1, ScannedSide.MIDDLE, Optional.empty(), 0, 0)).orElseThrow();
    assertThat(result.pieces().get(0).trim().area()).isCloseTo(duct.area(), withinPercentage(0.3));
    // The normal of a duct that leans goes round a small circle, and so turns by less than 360.
    assertThat(DoubleStream.of(degrees(result)).sum()).isCloseTo(-349.2, within(0.5));
    assertThat(result.parts().get(0).bends())
        .allMatch(bend -> Math.min(bend.startRadius(), bend.endRadius()) < 0.1);
  }

  @Test
  void notchesTheTipsOfADuctWhoseFaceWasScanned() {
    Mesh duct =
        tube(
            IntStream.rangeClosed(0, 10).mapToObj(k -> ring(150 - 5 * k, 10 * k, 15 * k)).toList());
    BentResult result = unfold(duct, 1);
    assertThat(Strains.of(result.pieces().get(0)).principal().max()).isLessThan(0.001);
    assertThat(result.parts().get(0).bends())
        .allMatch(bend -> Math.min(bend.startRadius(), bend.endRadius()) >= 1);
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("4 tips") && warning.contains("notch"));
  }

  @Test
  void opensTheClosedCornersOfABox() {
    BentResult result =
        unfold(
                tube(List.of(ring(0, 0, 0), ring(40, 0, 0), ring(40, 0, 20))),
                options(1, ScannedSide.MIDDLE, Optional.empty(), 0, 0))
            .orElseThrow();
    assertThat(result.seams()).hasSize(4);
    assertThat(degrees(result)).hasSize(4);
    assertThat(size(result).width()).isCloseTo(120 - 2 * 1.5 * (2 - Math.PI / 2), within(0.01));
  }

  @Test
  void namesADomeAndLeavesACurvedSheetToOthers() {
    Mesh plate = new BentStrips(1, 60, 1).flat(90).face();
    Mesh domed =
        BentStrips.moved(
            plate,
            p ->
                p.plus(
                    new Vec3(
                        0,
                        0,
                        Math.max(0, 4 - 0.04 * Math.pow(p.distance(new Vec3(40, 30, 0.5)), 2)))));
    assertThat(unfold(domed, 1).parts().get(0).features())
        .singleElement()
        .satisfies(dome -> assertThat(dome.height()).isCloseTo(4, within(0.1)));
    Mesh bowl = BentStrips.moved(plate, p -> p.plus(new Vec3(0, 0, p.dot(p) / 400)));
    assertThat(unfold(bowl, options(1, ScannedSide.FACE, Optional.empty(), 0, 0))).isEmpty();
  }

  @Test
  void measuresAThicknessAndRefusesAnUnevenOne() {
    Mesh plate = new BentStrips(2, 60, 4).flat(90).allRound();
    assertThat(
            ThickSheet.in(BentStrips.noisy(plate, 0.05), 10, 0, point -> "there")
                .orElseThrow()
                .thickness())
        .isCloseTo(2, within(0.02));
    Mesh stepped =
        BentStrips.moved(plate, p -> new Vec3(p.x(), p.y(), p.x() > 50 ? 1.5 * p.z() : p.z()));
    assertThatThrownBy(() -> ThickSheet.in(stepped, 10, 0, point -> "there"))
        .hasMessageContaining("2 mm thick there, but 3 mm thick there");
  }

  @Test
  void readsASpreadsheetsDeductionsAndRefusesImpossibleOnes() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bends.csv"),
            "\uFEFFAngle_deg;thickness_mm;radius_mm;deduction_mm\r\n90;1,5;2;2,9\r\n");
    assertThat(DeductionCsv.read(file).rows())
        .containsExactly(new Deduction(1.5, 2, Math.PI / 2, 2.9));
    Files.writeString(file, "thickness_mm,radius_mm,angle_deg,deduction_mm\n2,3,90,40\n");
    assertThatThrownBy(() -> DeductionCsv.read(file)).hasMessageContaining("line 2");
  }
}
