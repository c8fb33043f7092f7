package org.planish.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planish.check.SurfaceCheck;
import org.planish.geometry.Mesh;
import org.planish.piece.measure.KeptPart;
import org.planish.pipeline.batch.JobList;
import org.planish.pipeline.option.JobSettings;
import org.planish.scan.simulate.MeshFiles;
import org.planish.support.Progress;

/** Runs each example once, and holds what its summary claims to the independent checker. */
class ExampleConfigsTest {
  private static final Path CONFIGS = Path.of("pipeline-configs");

  /** A rolled example with a thickness: its neutral layer lies half of 3 mm behind the scan. */
  private static final String PLATE = "steel-cone.yaml";

  private static final double NEUTRAL_DEPTH = 1.5;

  private static final String COVER = "seat-cover.yaml";

  @TempDir static Path runs;

  static List<String> configs() throws IOException {
    try (Stream<Path> files = Files.list(CONFIGS)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".yaml"))
          .sorted()
          .toList();
    }
  }

  private static Path run(String config) {
    Path out = runs.resolve(config);
    if (!Files.exists(out)) {
      Job.of(CONFIGS.resolve(config))
          .with("formats", "obj,csv")
          .with("skip", "report")
          .into(out)
          .run(Progress.NONE);
    }
    return out;
  }

  /** The scan's file; for the cover, the part of its offset surface that is made. */
  private static Path judged(String config) throws IOException {
    Job job = Job.of(CONFIGS.resolve(config));
    if (!config.equals(COVER)) {
      return job.scanFile();
    }
    Mesh kept = KeptPart.of(job.ingest(Progress.NONE).mesh(), SavedRun.open(run(config)).result());
    return MeshFiles.write(kept, runs.resolve("kept.ply"));
  }

  @ParameterizedTest
  @MethodSource("configs")
  void everyExamplePassesAndIsWhatItsSummarySays(String config) throws IOException {
    assertThat(Files.readString(CONFIGS.resolve(config))).startsWith("# ");
    JsonObject summary =
        JsonParser.parseString(Files.readString(run(config).resolve("summary.json")))
            .getAsJsonObject();
    SurfaceCheck check = new SurfaceCheck(judged(config), run(config).resolve("surface.obj"));
    assertThat(summary.get("verdict").getAsString()).isEqualTo("pass");

    assertAgrees(check.deviation(), summary, "deviation");
    // The kept triangles end raggedly, and the cover's hem lies partly on the others.
    SurfaceCheck whole =
        config.equals(COVER)
            ? new SurfaceCheck(
                MeshFiles.write(
                    Job.of(CONFIGS.resolve(config)).ingest(Progress.NONE).mesh(),
                    runs.resolve("offset.ply")),
                run(config).resolve("surface.obj"))
            : check;
    assertAgrees(whole.overhang(), summary, "overhang");
    assertThat(check.farthestVertex()).isLessThan(1.001 * figure(summary, "deviation", "max"));

    assertThat(check.mirrored()).isZero();
    assertThat(check.flatArea())
        .isCloseTo(summary.get("flat_area").getAsDouble(), withinPercentage(0.001));
    if (config.equals(PLATE)) {
      // The scanned outside is stretched round the cone, but neither along it nor at mid-depth.
      assertThat(check.mostCompression()).isLessThan(limit(summary, "compression") / 100);
      assertThat(check.formedArea(NEUTRAL_DEPTH) / check.flatArea() - 1)
          .isCloseTo(0, within(limit(summary, "stretch") / 100));
    } else if (config.equals("steel-bracket.yaml")) {
      // Each bend is as long as its neutral layer: 3 mm and 0.44 of 2 mm, through 240 degrees in
      // all.
      double holes = Math.PI * (2 * 3.25 * 3.25 + 10 * 10 + 4 * 4) + 8 * 20;
      assertThat(check.flatArea())
          .isCloseTo(60 * (133 + 3.88 * Math.toRadians(240)) - holes, withinPercentage(0.1));
      assertThat(summary.get("thickness_mm").getAsDouble()).isEqualTo(2);
    } else {
      assertThat(100 * check.mostStretch())
          .isCloseTo(figure(summary, "stretch", "max"), within(1e-4));
      assertThat(100 * check.mostCompression())
          .isCloseTo(figure(summary, "compression", "max"), within(1e-4));
    }

    // A mesh's edges are chords, and those of two neighbours end at different points.
    double chords = 5e-4 * Math.sqrt(check.flatArea() / summary.get("pieces").getAsInt());
    double gap = summary.get("gap_max").getAsDouble();
    assertThat(check.widestGap()).isBetween(0.8 * gap - chords, gap + chords);
  }

  /** Both are samples, so the claimed 99th percentile need only lie near that rank in ours. */
  private static void assertAgrees(SurfaceCheck.Distances found, JsonObject summary, String name) {
    assertThat(figure(summary, name, "rms")).as(name).isCloseTo(found.rms(), withinPercentage(5));
    assertThat(figure(summary, name, "p99"))
        .as(name)
        .isBetween(found.quantile(0.985), found.quantile(0.995));
  }

  private static double figure(JsonObject summary, String group, String name) {
    return summary.getAsJsonObject(group).get(name).getAsDouble();
  }

  private static double limit(JsonObject summary, String name) {
    return summary.getAsJsonArray("checks").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(check -> check.get("name").getAsString().equals(name))
        .mapToDouble(check -> check.get("limit").getAsDouble())
        .findFirst()
        .orElseThrow();
  }

  @Test
  void thePapersSetUpLowersTheDevelopabilityEnergyAHundredfold() throws IOException {
    List<String[]> rows =
        Files.readAllLines(run("leather-gauss-image.yaml").resolve("iterations.csv")).stream()
            .map(row -> row.split(",", -1))
            .toList();
    int column = List.of(rows.get(0)).indexOf("developability_energy");
    List<Double> energies =
        rows.stream()
            .skip(1)
            .filter(row -> !row[column].isEmpty())
            .map(row -> Double.valueOf(row[column]))
            .toList();
    assertThat(energies.get(energies.size() - 1)).isLessThan(energies.get(0) / 100);
  }

  @Test
  void thePapersTorusRowListsItsCylinders() throws IOException {
    List<String> rows = Files.readAllLines(run("torus-row.yaml").resolve("panels.csv"));
    assertThat(rows.subList(1, rows.size()))
        .hasSize(5)
        .allMatch(row -> row.contains(",cylinder,25"));
  }

  @Test
  void theExampleTableIsValid() {
    assertThat(JobList.read(CONFIGS.resolve("jobs.csv")))
        .allSatisfy(row -> assertThat(row.settings().get().get(JobSettings.SCAN)).isPresent());
  }
}
