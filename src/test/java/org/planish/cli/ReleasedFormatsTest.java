package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planish.ReleasedRuns;
import org.planish.piece.Result;
import org.planish.piece.measure.Measures;
import org.planish.pipeline.Job;
import org.planish.pipeline.SavedRun;
import org.planish.scan.Scan;
import org.planish.support.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What release 0.1.0 stored still opens whole, and what it promised is still there. */
class ReleasedFormatsTest {
  private static final Path FIRST = ReleasedRuns.FOLDER.resolve("1");

  @TempDir Path out;

  @ParameterizedTest
  @MethodSource(ReleasedRuns.ALL)
  void aRunExportsAndReportsWithEveryFileColumnAndField(Path run) throws IOException {
    JsonObject then = Invocation.summary(run);
    int exit = then.get("verdict").getAsString().equals("pass") ? 0 : 3;
    Invocation export = Invocation.of("export", run, "--out", out, "--skip", "report");
    assertThat(export.exit()).as(export.err()).isEqualTo(exit);
    assertThat(Invocation.of("report", out).exit()).isEqualTo(exit);
    assertThat(out.resolve("report.html")).content().contains(then.get("name").getAsString());

    JsonObject now = Invocation.summary(out);
    // The times of the shaping stages are the first run's, and how long writing took varies.
    then.remove("stages");
    assertThat(now.getAsJsonArray("stages").get(0).getAsJsonObject().keySet())
        .contains("name", "seconds");
    assertHasEveryField(now, then, "");
    for (String field : List.of("verdict", "material", "pieces", "seams", "scan", "cost")) {
      assertHasEveryValue(now.get(field), then.get(field), 0);
    }
    for (String field : List.of("flat_area", "formed_area", "strain", "gap_max", "kink_max")) {
      assertHasEveryValue(now.get(field), then.get(field), 1e-4);
    }
    assertHasEveryValue(now.get("deviation"), then.get("deviation"), 0.05);
    assertHasEveryValue(checksByName(now), checksByName(then), 0.05);

    // Each line names a file; a table's heading follows it.
    for (String line : Files.readAllLines(run.resolve("files.txt"))) {
      String[] parts = line.split(" ", 2);
      assertThat(out.resolve(parts[0])).isNotEmptyFile();
      if (parts.length > 1) {
        assertThat(Files.readAllLines(out.resolve(parts[0])).get(0) + ",")
            .startsWith(parts[1] + ",");
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ReleasedRuns.ALL)
  void aRunAndItsJobOpenThroughTheApi(Path run) throws IOException {
    JsonObject then = Invocation.summary(run);
    Scan scan = Job.of(run.resolve("job.yaml")).ingest(Progress.NONE);
    Result result = SavedRun.open(run).result();
    assertThat(result.pieces()).hasSize(then.get("pieces").getAsInt());
    double unit = then.get("mm_per_unit").getAsDouble();
    assertThat(Measures.of(scan.mesh(), scan.cloud(), result).flatArea() / (unit * unit))
        .isCloseTo(then.get("flat_area").getAsDouble(), withinPercentage(1e-4));
  }

  @Test
  void inspectKeepsEveryField() throws IOException {
    JsonObject then =
        JsonParser.parseString(Files.readString(FIRST.resolve("inspect.json"))).getAsJsonObject();
    JsonObject now =
        JsonParser.parseString(Invocation.of("inspect", FIRST.resolve("tube.obj"), "--json").out())
            .getAsJsonObject();
    assertHasEveryField(now, then, "");
    for (String list : List.of("parts", "suggestions")) {
      assertHasEveryField(now.getAsJsonArray(list).get(0), then.getAsJsonArray(list).get(0), list);
    }
  }

  @Test
  void aBatchKeepsItsColumns() throws IOException {
    Path jobs = Files.writeString(out.resolve("jobs.csv"), "scan\nmissing.obj\n");
    Invocation.of("batch", jobs, "--out", out.resolve("all"));
    assertThat(out.resolve("all/results.csv"))
        .content()
        .startsWith(Files.readString(FIRST.resolve("results-heading.csv")).strip());
  }

  /** Each line is a command, one of its options, and the words that the option takes. */
  @Test
  void everyCommandKeepsItsOptionsAndTheirChoices() throws IOException {
    Map<String, CommandLine> commands = Commands.whole().getSubcommands();
    for (String line : Files.readAllLines(FIRST.resolve("options.txt"))) {
      List<String> words = List.of(line.split(" ", -1));
      assertThat(commands).containsKey(words.get(0));
      OptionSpec option = commands.get(words.get(0)).getCommandSpec().findOption(words.get(1));
      assertThat(option).as(line).isNotNull();
      assertThat(List.of(option.paramLabel().split("[|,]", -1)))
          .as(line)
          .containsAll(words.subList(2, words.size()));
    }
  }

  /** A class may not become an interface either, or compiled programs would no longer link. */
  @Test
  void everyPromisedSignatureIsStillThere() throws IOException, ClassNotFoundException {
    List<String> present = new ArrayList<>();
    for (String line : Files.readAllLines(FIRST.resolve("api.txt"))) {
      if (line.startsWith(" ")) {
        assertThat(present).contains(line.strip());
      } else {
        Class<?> type = Class.forName(line.split(" ", -1)[1]);
        assertThat(Modifier.isPublic(type.getModifiers())).as(line).isTrue();
        assertThat(type.isInterface()).as(line).isEqualTo(line.startsWith("interface"));
        present.clear();
        Stream.of(type.getMethods()).forEach(member -> present.add(member.toGenericString()));
        Stream.of(type.getConstructors()).forEach(member -> present.add(member.toGenericString()));
        Stream.of(type.getFields()).forEach(member -> present.add(member.toGenericString()));
        present.replaceAll(text -> text.replaceAll("(public|final|abstract) ", ""));
      }
    }
  }

  private static JsonObject checksByName(JsonObject summary) {
    JsonObject checks = new JsonObject();
    summary
        .getAsJsonArray("checks")
        .forEach(check -> checks.add(check.getAsJsonObject().get("name").getAsString(), check));
    return checks;
  }

  private static void assertHasEveryField(JsonElement now, JsonElement then, String place) {
    assertThat(now).as(place).isNotNull().hasSameClassAs(then);
    if (then instanceof JsonObject fields) {
      fields
          .asMap()
          .forEach(
              (name, value) ->
                  assertHasEveryField(now.getAsJsonObject().get(name), value, place + "." + name));
    }
  }

  private static void assertHasEveryValue(JsonElement now, JsonElement then, double share) {
    if (then instanceof JsonObject fields) {
      fields
          .asMap()
          .forEach(
              (name, value) -> assertHasEveryValue(now.getAsJsonObject().get(name), value, share));
    } else if (then instanceof JsonArray items) {
      assertThat(now.getAsJsonArray()).hasSameSizeAs(items);
      for (int i = 0; i < items.size(); i++) {
        assertHasEveryValue(now.getAsJsonArray().get(i), items.get(i), share);
      }
    } else if (then instanceof JsonPrimitive value && value.isNumber()) {
      assertThat(now.getAsDouble())
          .isCloseTo(value.getAsDouble(), within(share * Math.abs(value.getAsDouble()) + 1e-9));
    } else if (then != null) {
      assertThat(now).isEqualTo(then);
    }
  }
}
