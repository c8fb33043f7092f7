package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.planish.pattern.dxf.DxfText.box;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.geometry.Vec2;
import org.planish.pattern.Blank;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.pattern.Operation;
import org.planish.pattern.dxf.DxfReader;
import org.planish.pattern.dxf.DxfText;
import org.planish.pipeline.Scans;
import org.planish.scan.simulate.MeshFiles;
import org.planish.scan.simulate.Shapes;

class NestCommandTest {
  @TempDir Path folder;

  private Path tiles() throws IOException {
    return DxfText.write(
        folder.resolve("tiles.dxf"),
        4,
        "",
        box("0", 500, 500, 100, 50),
        "0 TEXT 10 510 20 510 40 5 1 <b>tile");
  }

  @Test
  void aRunAndADrawingAreNestedTogether() throws IOException {
    Path run = folder.resolve("run");
    Invocation.of(
        "run", Scans.rolled(folder.resolve("roll.ply")), "--out", run, "--skip", "export,report");
    Path out = folder.resolve("out");
    Invocation nest =
        Invocation.of(
            "nest", run, tiles(), "--copies", "2,3", "--roll", "1m", "--effort", "0", "--out", out);
    assertThat(nest.exit()).as(nest.err()).isZero();
    assertThat(nest.out()).startsWith("5 pieces on ");
    assertThat(Files.readAllLines(out.resolve("placements.csv"))).hasSize(6);
    assertThat(out.resolve("report.html"))
        .content()
        .contains("&#60;b&#62;tile")
        .doesNotContain("<b>");
    assertThat(Invocation.of("nest", run, "--roll", "1m", "--out", run).err())
        .contains("holds a run");
  }

  @Test
  void runsBringTheirQuantitiesAndPairsWithTheirMarks() throws IOException {
    Path scan = MeshFiles.write(Shapes.rectangle(300, 200, 6).mesh(), folder.resolve("flat.ply"));
    Path seams =
        Files.writeString(
            folder.resolve("drawn.yaml"),
            """
            lines:
              - {kind: seam, points: [[0, -100, 0], [0, 100, 0]]}
            pieces:
              - {name: West, at: [-120, 0, 0], quantity: 2, grain: [[-120, 0, 0], [-20, 0, 0]]}
              - {name: East, at: [120, 0, 0], quantity: 2, grain: [[120, 0, 0], [20, 0, 0]]}
            marks:
              - {kind: drill, diameter: 3mm, points: [[-115, 60, 0], [115, 60, 0]]}
            """);
    Path bag = folder.resolve("bag");
    Path pouch = folder.resolve("pouch");
    Invocation.of(
        "run",
        scan,
        "--seams",
        seams,
        "--material",
        "leather",
        "--skip",
        "export,report",
        "--out",
        bag);
    Invocation.of(
        "export", bag, "--pairs", "once", "--halves", "--skip", "export,report", "--out", pouch);
    Path out = folder.resolve("out");
    Object[] nest = {
      "nest",
      bag,
      pouch,
      "--copies",
      "1,2",
      "--roll",
      "1m",
      "--effort",
      "0",
      "--formats",
      "dxf",
      "--out",
      out
    };
    Invocation.of(nest);

    Map<String, List<Long>> hands = new TreeMap<>();
    for (DxfReader.DrawnPiece piece :
        new DxfReader(out.resolve("pattern.dxf"), OptionalDouble.empty()).pieces()) {
      Blank blank = piece.blank();
      assertThat(blank.area()).isCloseTo(150 * 200, within(30.0));
      Vec2 hole =
          Bounds.around(blank.lines(Operation.DRILL).get(0).points())
              .centre()
              .minus(blank.bounds().centre());
      String name =
          blank.labels().stream()
              .map(Label::text)
              .filter(text -> text.contains(": "))
              .findFirst()
              .orElseThrow();
      // This product stays when a piece is turned end for end, and changes its sign in a mirror.
      hands
          .computeIfAbsent(name, key -> new ArrayList<>())
          .add(Math.round(hole.x() * hole.y() / 100));
    }
    assertThat(hands)
        .containsOnly(
            entry("bag: East", Collections.nCopies(2, 24L)),
            entry("bag: West", Collections.nCopies(2, -24L)),
            entry("pouch: East", Collections.nCopies(4, 24L)),
            entry("pouch: West", Collections.nCopies(4, -24L)));

    Invocation.of("export", pouch, "--mirror", "--skip", "export,report");
    assertThat(Invocation.of(nest).err()).contains("pouch", "other side");
  }

  @Test
  void piecesArePlacedWhereTheHideLies() throws IOException {
    Path hides =
        DxfText.write(
            folder.resolve("hides.dxf"),
            4,
            "",
            box("HIDE", 1000, 0, 200, 100),
            box("FLAW", 1000, 0, 100, 50));
    Path out = folder.resolve("out");
    Invocation.of(
        "nest",
        tiles(),
        "--copies",
        "3",
        "--hides",
        hides,
        "--spacing",
        "0",
        "--effort",
        "0",
        "--out",
        out);
    JsonObject pattern = Invocation.summary(out).getAsJsonObject("pattern");
    assertThat(pattern.get("yield").getAsDouble()).isCloseTo(75, within(1e-6));
    assertThat(pattern.get("sheets").getAsInt()).isEqualTo(1);
    assertThat(out.resolve("placements.csv"))
        .content()
        .contains(",1050,75,", ",1150,25,", ",1150,75,");
  }

  @Test
  void aRunKeepsItsHidesAndSaysWhenTheyHaveNoRoom() throws IOException {
    Path hides =
        DxfText.write(
            folder.resolve("hides.dxf"),
            4,
            "",
            box("HIDE", 0, 0, 20, 20),
            box("HIDE", 5000, 0, 900, 900),
            box("FLAW", 5000, 0, 300, 900));
    Path run = folder.resolve("run");
    Path scan = Scans.rolled(folder.resolve("roll.ply"));
    Invocation.of("run", scan, "--out", run, "--hides", hides, "--skip", "export,report");
    DxfText.write(hides, 4, "", box("HIDE", 0, 0, 20, 20));

    assertThat(Invocation.of("export", run, "--formats", "dxf", "--skip", "report").exit())
        .isZero();
    assertThat(Invocation.summary(run).getAsJsonObject("pattern").get("hides").getAsString())
        .isEqualTo("hide 2");

    assertThat(run.resolve("pattern.dxf")).content().contains("5300");

    Invocation cramped = Invocation.of("export", run, "--hides", hides, "--skip", "report");
    assertThat(cramped.exit()).isEqualTo(Exit.OUTSIDE_LIMITS);
    assertThat(cramped.err()).contains("The hides have no room for 1 blank");
    assertThat(Invocation.of("export", run, "--roll", "1m").err()).contains("one kind of stock");
  }

  @Test
  void aRefusalWritesNothing() throws IOException {
    Path out = folder.resolve("out");
    Invocation tooLarge = Invocation.of("nest", tiles(), "--roll", "40mm", "--out", out);
    assertThat(tooLarge.exit()).isEqualTo(2);
    assertThat(tooLarge.err()).contains("tiles.dxf:", "(550.0, 525.0)", "tile fits on none");
    assertThat(Invocation.of("nest", tiles(), "--out", out).err()).contains("no stock");
    assertThat(out).doesNotExist();
  }
}
