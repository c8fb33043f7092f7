package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Blank;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.pattern.PatternTemplates;
import org.planish.pattern.SewingSheet;
import org.planish.piece.Piece;
import org.planish.piece.measure.SeamMeasures;
import org.planish.pipeline.SavedRun;
import org.planish.report.Findings;
import org.planish.scan.simulate.MeshFiles;
import org.planish.scan.simulate.Shapes;
import org.planish.support.Progress;

/** Patterns for sewing, mostly on a flat sheet of 300 by 200 mm whose answers are known. */
class CoverTest {
  /** The seam runs at a slope of 4 in 3, and is 250 mm long. */
  private static final String SEAMS =
      """
      lines:
        - {kind: seam, points: [[-75, -100, 0], [75, 100, 0]]}
      pieces:
        - {name: West, at: [-120, 0, 0]}
        - {name: East, at: [120, 0, 0]}
      """;

  @TempDir static Path shared;
  private static Path scan;
  private static Path plain;
  @TempDir Path out;

  @BeforeAll
  static void sew() throws IOException {
    scan = MeshFiles.write(Shapes.rectangle(300, 200, 12).mesh(), shared.resolve("flat.ply"));
    plain = shared.resolve("plain");
    passes(run(SEAMS, plain));
  }

  private static Invocation quickly(Object[] more, Object... args) {
    return Invocation.of(
        Stream.of(args, more, new Object[] {"--skip", "report", "--formats", "dxf,csv,pdf"})
            .flatMap(Stream::of)
            .toArray());
  }

  private static Invocation run(String seams, Path folder, Object... more) throws IOException {
    Path file = Files.writeString(shared.resolve("drawn.yaml"), seams);
    return quickly(more, "run", scan, "--seams", file, "--material", "leather", "--out", folder);
  }

  private Invocation export(String seams, Object... more) throws IOException {
    Path file = Files.writeString(shared.resolve("drawn.yaml"), seams);
    return quickly(more, "export", plain, "--seams", file, "--out", out);
  }

  private static void passes(Invocation done) {
    assertThat(done.exit()).as(done.out() + done.err()).isZero();
  }

  private Findings findings() {
    return SavedRun.open(out).findings(Progress.NONE);
  }

  private static Blank blank(Findings run, String name) {
    return run.pattern().blanks().stream()
        .filter(blank -> blank.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Where a point of a blank lies on the formed piece; for one in the allowance, the nearest edge.
   */
  private static Vec3 formed(Findings run, Blank blank, Vec2 point) {
    Vec2 own = point.minus(blank.placement().shift()).turned(-blank.placement().turn());
    return run.pieces().get(blank.cutting().piece()).form().position(own.x(), own.y());
  }

  private static List<Vec3> formed(Findings run, Blank blank, Operation operation) {
    return blank.lines(operation).stream()
        .map(line -> formed(run, blank, Bounds.around(line.points()).centre()))
        .toList();
  }

  private static void everyMarkHasAMate(Findings run, Operation operation) {
    for (Blank blank : run.pattern().blanks()) {
      List<Vec3> others =
          run.pattern().blanks().stream()
              .filter(other -> !other.equals(blank))
              .flatMap(other -> formed(run, other, operation).stream())
              .toList();
      assertThat(formed(run, blank, operation))
          .isNotEmpty()
          .allSatisfy(
              mark ->
                  assertThat(others.stream().mapToDouble(mark::distance).min().orElseThrow())
                      .isLessThan(0.2));
    }
  }

  @Test
  void eachSideHasItsAllowanceAndItsMarks() throws IOException {
    String seams =
        SEAMS.replace(
                "kind: seam,",
                "kind: seam, allowance: 8mm, stitches: 5mm, sides: [{side: left, allowance: 20mm}],")
            + """
            marks:
              - {kind: drill, diameter: 4mm, points: [[100, -50, 0]]}
              - {kind: notch, points: [[45, 60, 0]]}
              - {kind: line, points: [[-100, 0, 0], [60, 0, 0]]}
            """;
    passes(export(seams));
    Findings run = findings();
    // Each strip ends on the lines of the sheet's two long sides, or at right angles to the seam.
    assertThat(blank(run, "West").area()).isCloseTo(30_000 + 250 * 20, within(160.0));
    assertThat(blank(run, "East").area()).isCloseTo(30_000 + 250 * 8, within(30.0));
    assertThat(formed(run, blank(run, "East"), Operation.DRILL))
        .singleElement()
        .satisfies(hole -> assertThat(hole.distance(new Vec3(100, -50, 0))).isLessThan(0.05));
    assertThat(blank(run, "West").lines(Operation.MARK).get(0).length())
        .isCloseTo(100, within(0.6));
    assertThat(blank(run, "East").lines(Operation.MARK).get(0).length()).isCloseTo(60, within(0.6));
    assertThat(formed(run, blank(run, "East"), Operation.NOTCH))
        .anyMatch(notch -> notch.distance(new Vec3(45, 60, 0)) < 0.1)
        .anyMatch(notch -> notch.length() < 0.1);
    assertThat(blank(run, "West").lines(Operation.STITCH))
        .hasSize(50)
        .hasSameSizeAs(blank(run, "East").lines(Operation.STITCH));
    everyMarkHasAMate(run, Operation.STITCH);
    everyMarkHasAMate(run, Operation.NOTCH);
    assertThat(out.resolve("seams.yaml"))
        .content()
        .contains("{side: left, allowance: 20mm}", "stitches: 5mm", "diameter: 4mm");
  }

  @Test
  void squareEndsMatchFaceToFace() throws IOException {
    passes(
        export(
            SEAMS, "--seam-allowance", "10mm", "--hem-allowance", "20mm", "--seam-ends", "square"));
    Findings run = findings();
    for (Blank blank : run.pattern().blanks()) {
      Line cut = blank.outline();
      // The seam's cut edge runs 20 / 0.8 mm past each end, at the sharp and at the blunt corner.
      assertThat(
              IntStream.range(0, cut.count())
                  .mapToDouble(i -> cut.point(i).distance(cut.point((i + 1) % cut.count()))))
          .anyMatch(edge -> Math.abs(edge - 300) < 0.1);
    }
  }

  @Test
  void aTurnedBackHemLiesWithinItsPiece() throws IOException {
    passes(export(SEAMS, "--hem-allowance", "12mm", "--hem-ends", "turn-back"));
    Findings run = findings();
    // Three strips and two square corners; at the seam, one strip flares as much as the other
    // tapers.
    assertThat(blank(run, "West").area()).isCloseTo(30_000 + 12 * 500 + 2 * 144, within(3.0));
    Line cut = blank(run, "West").outline();
    assertThat(
            IntStream.range(0, cut.count())
                .mapToDouble(i -> cut.point(i).distance(cut.point((i + 1) % cut.count()))))
        .filteredOn(edge -> Math.abs(edge - 12 / 0.8) < 0.05)
        .hasSize(2);
  }

  @Test
  void quantitiesReachTheLayoutAndTheFiles() throws IOException {
    passes(
        export(
            SEAMS.replace("name: East,", "name: Flap, quantity: 3,"),
            "--roll",
            "1m",
            "--dxf",
            "aama"));
    assertThat(findings().pattern().blanks())
        .extracting(Blank::name)
        .containsExactlyInAnyOrder("West", "Flap", "Flap", "Flap");
    assertThat(out.resolve("pattern.dxf"))
        .content()
        .containsOnlyOnce("Piece Name: Flap")
        .containsOnlyOnce("Quantity: 3");
    assertThat(Files.readAllLines(out.resolve("pieces.csv")))
        .hasSize(3)
        .anyMatch(row -> row.contains("Flap") && row.endsWith(",3,"));
  }

  @Test
  void reductionEaseAndGrainAreInThePattern() throws IOException {
    String seams =
        SEAMS
                .replace(
                    "kind: seam,",
                    "kind: seam, sides: [{piece: East, ease: 2mm, between: [a, [45, 60, 0]]}],")
                .replace("[-120, 0, 0]", "[-120, 0, 0], grain: [[-120, -50, 0], [-120, 50, 0]]")
                .replace("[120, 0, 0]", "[120, 0, 0], grain: [[100, -50, 0], [100, 50, 0]]")
            + "marks: [{name: a, kind: notch, points: [[-45, -60, 0]]}]";
    passes(run(seams, out, "--reduction-along-grain", "2%"));
    Findings run = findings();
    assertThat(run.measures().flatArea()).isCloseTo(0.98 * 60_000, withinPercentage(0.1));
    assertThat(blank(run, "West").size().width()).isCloseTo(0.98 * 200, within(1.0));
    SeamMeasures seam = run.pattern().asCut(0, run.measures().seams().get(0));
    boolean eastFirst = run.pieces().get(0).name().equals("East");
    assertThat(seam.firstLength() - seam.secondLength())
        .isCloseTo(eastFirst ? 2 : -2, within(0.08));
    assertThat(SewingSheet.of(run.result(), run.pattern()).orElseThrow().steps().get(0).words())
        .contains("Ease in", "of East");
  }

  @Test
  void aLargeEaseLengthensOnlyItsOwnStretch() throws IOException {
    String eased =
        "kind: seam, sides: [{piece: East, ease: 30mm, between: [[-45, -60, 0], [45, 60, 0]]}],";
    passes(
        export(
            SEAMS.replace("kind: seam,", eased), "--seam-allowance", "10mm", "--notches", "none"));
    Findings run = findings();
    // The pieces were 750 mm round, with 150 mm between the two notches.
    assertThat(blank(run, "West").lines(Operation.SEW).get(0).length())
        .isCloseTo(750, within(0.05));
    Line sewn = blank(run, "East").lines(Operation.SEW).get(0);
    assertThat(sewn.length()).isCloseTo(780, within(0.05));
    List<Line> notches = blank(run, "East").lines(Operation.NOTCH);
    LengthIndexedLine round = new LengthIndexedLine(Polygons.ring(sewn.points()));
    double[] places =
        notches.stream()
            .mapToDouble(notch -> round.project(Polygons.coordinate(notch.point(1))))
            .toArray();
    assertThat(places).hasSize(2);
    assertThat(Math.abs(Math.IEEEremainder(places[0] - places[1], 780)))
        .isCloseTo(180, within(0.3));
    assertThat(blank(run, "East").labels()).extracting(Label::text).contains("ease 30 mm");
    assertThat(blank(run, "East").lines(Operation.MARK)).hasSize(1);
    assertThat(out.resolve("seams.csv")).content().containsPattern(",-?(30|29\\.99|30\\.00)\\d*,");
  }

  @Test
  void onlyWhatIsKeptIsMade() throws IOException {
    passes(run(SEAMS, out, "--keep", "100,0,0", "--keep", "110,10,0"));
    assertThat(SavedRun.open(out).result().pieces())
        .extracting(Piece::name)
        .containsExactly("East");
    assertThat(out.resolve("seams.yaml")).content().contains("discard: true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [75, 100, 0]]}  | [70, 100, 0]]}                                     | 2 | has moved, and that would change the shape
          name: East,     | discard: true,                                     | 5 | would change the shape
          kind: seam,     | kind: seam, sides: [{side: left, ease: 200mm}],    | 2 | is too much for 250 mm of seam
          kind: seam,     | kind: seam, sides: [{piece: Top, allowance: 1mm}], | 2 | no piece named 'Top'
          [120, 0, 0]     | [-110, 0, 0]                                       | 5 | 'East' is the same piece as 'West'
          [120, 0, 0]     | [120, 0, 90]                                       | 5 | 90 mm from the scan
          name: East,     | name: East, half: true,                            | 5 | not symmetric
          pieces:         | marks: [{kind: drill, points: [[9, 0, 70]]}]~pieces: | 3 | 70 mm from the scan
          pieces:         | marks: [{kind: notch, points: [[90, 0, 0]]}]~pieces: | 3 | from the nearest edge
          """)
  void whatCannotBeDoneNamesItsLine(String from, String to, int line, String words)
      throws IOException {
    Invocation refused = export(SEAMS.replace(from, to.replace('~', '\n')));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("drawn.yaml, line " + line, words);
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aHollowTooNarrowForTheOffsetMattersOnlyWhereItIsCovered() throws IOException {
    Path grooved =
        MeshFiles.write(
            Shapes.rectangle(300, 200, 4)
                .moved(p -> p.plus(new Vec3(0, 0, -25 * Math.exp(-Math.pow((p.x() + 120) / 7, 2)))))
                .mesh(),
            out.resolve("grooved.ply"));
    Files.writeString(out.resolve("lines.yaml"), SEAMS);
    String job =
        "scan: " + grooved.getFileName() + "\nseams: lines.yaml\nmaterial: leather\noffset: 12mm\n";
    Path config = Files.writeString(out.resolve("padded.yaml"), job);
    Object[] target = {"--out", out.resolve("run")};

    Invocation refused = quickly(target, "run", config, "--discard", "120,0,0");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("padded.yaml, line 4", "more than the hollow near (-1");
    passes(quickly(target, "run", config, "--keep", "120,0,0"));
    assertThat(
            SavedRun.open(out.resolve("run")).result().pieces().get(0).mesh().formedMesh().area())
        .isCloseTo(30_000, withinPercentage(0.5));
  }

  @Test
  void aMarkOnSmoothedDetailComesDownToThePiece() throws IOException {
    String seams = SEAMS + "marks: [{kind: drill, points: [[100, -50, 20]]}]";
    passes(run(seams, out, "--smooth-detail", "15mm"));
    Findings run = findings();

    assertThat(
            formed(run, blank(run, "East"), Operation.DRILL).get(0).distance(new Vec3(100, -50, 0)))
        .isLessThan(0.05);
  }

  @Test
  void anOptionThatMovesTheShapeAsksForANewRun() throws IOException {
    Invocation refused = export(SEAMS, "--offset", "3mm");

    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("--offset", "Run the job again");
  }

  @Test
  void stiffSheetGetsPairsAndAnAssemblySheet() throws IOException {
    Path seams =
        Files.writeString(
            out.resolve("keel.yaml"), "lines: [{kind: seam, points: [[0, -100, 0], [0, 100, 0]]}]");
    passes(
        quickly(
            new Object[0],
            "run",
            scan,
            "--seams",
            seams,
            "--material",
            "plywood",
            "--out",
            out.resolve("run")));
    Findings run = SavedRun.open(out.resolve("run")).findings(Progress.NONE);
    SewingSheet sheet = SewingSheet.of(run.result(), run.pattern()).orElseThrow();

    assertThat(sheet.title()).isEqualTo("Assembly sheet");
    assertThat(sheet.rows()).extracting(SewingSheet.Row::cut).containsExactly("cut 1 pair");
    assertThat(sheet.steps())
        .singleElement()
        .satisfies(step -> assertThat(step.length()).isCloseTo(200, within(0.05)));
    assertThat(sheet.method()).doesNotContain("sew");
  }

  @Test
  void theSeatHasAnExactPairAndMarksThatMeet() {
    passes(
        quickly(
            new Object[0],
            "run",
            "pipeline-configs/seat-cover.yaml",
            "--stitch-pitch",
            "6mm",
            "--halves",
            "--out",
            out));
    Findings run = findings();
    everyMarkHasAMate(run, Operation.STITCH);
    Line left = blank(run, "Left").outline();
    Line right = blank(run, "Right").outline();
    int last = left.count() - 1;
    for (int i = 0; i <= last; i++) {
      for (int from : new int[] {0, last / 3}) {
        assertThat(left.point(i).distance(left.point(from)))
            .isCloseTo(right.point(last - i).distance(right.point(last - from)), within(0.001));
      }
    }
    Blank saddle = blank(run, "Saddle");
    assertThat(PatternTemplates.drawn(run.pattern()).blanks().get(saddle.cutting().piece()).area())
        .isCloseTo(saddle.area() / 2, withinPercentage(0.1));
    SewingSheet sheet = SewingSheet.of(run.result(), run.pattern()).orElseThrow();
    assertThat(sheet.rows())
        .extracting(SewingSheet.Row::cut)
        .containsExactlyInAnyOrder("cut 1 on the fold", "cut 1 on the fold", "cut 1 pair");
    assertThat(sheet.steps().get(3).words())
        .startsWith("welt: join Saddle and Pillion to Left and Right.");
    assertThat(sheet.steps())
        .extracting(SewingSheet.Step::allowance)
        .containsExactly("10 mm", "10 mm", "10 mm; 15 mm on Pillion", "10 mm", "25 mm");
  }
}
