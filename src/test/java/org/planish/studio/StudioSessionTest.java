package org.planish.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.planish.pipeline.Job;
import org.planish.support.Progress;

@Timeout(300)
class StudioSessionTest {
  private static final String SEAM =
      "{kind: seam, points: "
          + List.of(Vault.at(50, -100), Vault.at(50, 0), Vault.at(50, 100))
          + "}";

  @TempDir Path folder;
  private Path config;
  private Studio studio;
  private StudioClient client;

  @BeforeEach
  void start() throws IOException {
    Vault.write(folder);
    config =
        Files.writeString(
            folder.resolve("roof.yaml"),
            "scan: vault.obj\nmaterial: leather\nformats: [dxf, csv]\n");
    open(config);
  }

  private void open(Path first) throws IOException {
    if (studio != null) {
      studio.close();
    }
    studio = Studio.start(folder.resolve("reports"), Optional.of(first), 0);
    client = new StudioClient(studio.address());
  }

  @AfterEach
  void stop() throws IOException {
    studio.close();
  }

  @Test
  void onlyTheExactPatternOfTheLatestEditIsHandedOut() throws IOException {
    client.edit("drawing", "{lines: [" + SEAM + "]}");
    assertThat(Json.text(client.settled(), "grade")).isEqualTo("exact");
    Path saved = folder.resolve("reports/roof-studio");
    Job.of(saved.resolve("job.yaml")).into(folder.resolve("again")).run(Progress.NONE);
    assertThat(client.get("files/pattern.dxf").body())
        .isEqualTo(Files.readString(folder.resolve("again/pattern.dxf")));
    assertThat(Json.list(client.get("api/table?name=pieces.csv").json(), "rows")).hasSize(3);
    assertThat(client.get("files/..%2F..%2F..%2Froof.yaml").status()).isEqualTo(404);

    client.edit(
        "drawing", "{lines: [" + SEAM + ", {kind: dart, points: [[0, 0, 900], [9, 0, 900]]}]}");
    JsonObject failure = client.settled().getAsJsonObject("failure");
    assertThat(failure.get("item")).isEqualTo(Json.object("list", "lines", "index", 1));
    assertThat(Json.text(failure, "message")).startsWith("seams.yaml, line 5: a point of the dart");
    assertThat(client.get("files/pattern.dxf").status()).isEqualTo(409);
    assertThat(client.get("all.zip").status()).isEqualTo(409);
  }

  @Test
  void editsAndTheirHistoryOutlastTheServerAndLeaveTheInputAlone() throws IOException {
    String given = Files.readString(config);
    client.edit("options", "{name: 'a: \"b\" #c'}");
    client.edit("drawing", "{lines: [" + SEAM + "]}");
    JsonElement drawing = client.job().get("drawing");
    open(config);
    assertThat(client.job().get("drawing")).isEqualTo(drawing);
    client.post("undo", "{}");
    assertThat(client.job().getAsJsonObject("drawing").isEmpty()).isTrue();
    Path saved = folder.resolve("reports/roof-studio");
    assertThat(Job.of(saved.resolve("job.yaml")).name()).isEqualTo("a: \"b\" #c");

    Files.writeString(
        saved.resolve("seams.yaml"),
        "lines:\n  - kind: seam\n    name: 007\n    numbers: [4]\n    points: [[1, 2, 3], [4, 5, 6]]\n");
    open(saved);
    assertThat(saved.resolve("seams.yaml"))
        .content()
        .contains("{kind: seam, name: 007, numbers: [4], points: [[1, 2, 3], [4, 5, 6]]}");
    assertThat(config).hasContent(given);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "PLANISH_OUTSIDE_TOOLS", matches = "true")
  void suggestedSeamsAreOneEditAndARunOfThemOpensAgain() throws IOException {
    client.edit("options", "{sheet: 220x250mm}");
    client.post("suggest", "{}");
    JsonObject job = client.settled();
    assertThat(Json.list(job.get("drawing"), "lines")).isNotEmpty();
    assertThat(job.getAsJsonObject("options").keySet()).doesNotContain("cuts");
    assertThat(
            Json.text(client.get("api/pattern").json().getAsJsonObject().get("verdict"), "passes"))
        .isEqualTo("true");

    open(folder.resolve("reports/roof-studio/run"));
    assertThat(Json.list(client.job().get("drawing"), "lines"))
        .hasSameSizeAs(Json.list(job.get("drawing"), "lines"));
  }

  @Test
  void badValuesAndStaleEditsChangeNothing() throws IOException {
    JsonElement first = client.job().get("revision");
    assertThat(client.edit("options", "{tolerance: '2'}").body())
        .contains("--tolerance: ", "has no unit");
    assertThat(client.edit("options", "{material: '../../roof.yaml'}").body())
        .contains("only files that you give it");
    assertThat(client.edit("options", "{out: elsewhere}").status()).isEqualTo(422);
    assertThat(client.job().get("revision")).isEqualTo(first);
    client.edit("options", "{scale: 2}");
    assertThat(
            client.post("edit", Json.object("revision", first, "drawing", Json.object())).status())
        .isEqualTo(409);
    client.edit("options", "{known-length: 1m}");
    assertThat(Json.text(client.settled().get("failure"), "option")).isEqualTo("known-length");
  }

  @Test
  void aDroppedConfigFindsItsScanByName() throws IOException {
    client.post(
        "upload?drop=0123abcd&name=mine.yaml", "scan: ../my scans/vault.obj  # old\nunits: cm\n");
    client.post(
        "upload?drop=0123abcd&name=vault.obj", Files.readString(folder.resolve("vault.obj")));
    client.post("open", Json.object("drop", "0123abcd"));
    client.await(job -> job.get("scan").getAsInt() > 0);
    assertThat(Json.text(client.get("api/scan").json(), "size")).startsWith("3000 ");

    IntBuffer colours =
        ByteBuffer.wrap(
                Base64.getDecoder().decode(Json.text(client.get("api/scan").json(), "colours")))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asIntBuffer();
    assertThat(IntStream.range(0, colours.limit()).map(colours::get).distinct())
        .contains(0xffffff, 0x0000ff)
        .allMatch(rgb -> (rgb & 0xff) == 0xff);

    // Points stay in the file's numbers, whatever its unit.
    JsonElement snapped =
        client.post("snap", Json.object("point", Vault.at(20, 97), "reach", 5)).json();
    assertThat(Json.text(snapped, "to")).isEqualTo("the border");
    assertThat(
            Json.point(snapped.getAsJsonObject().get("point"))
                .distance(Json.point(Json.of(Vault.at(20, 100)))))
        .isLessThan(0.1);
    JsonElement image =
        client
            .post("mirror", Json.object("mirror", "y", "points", List.of(Vault.at(20, 50))))
            .json();
    assertThat(
            Json.point(Json.list(image, "points").get(0))
                .distance(Json.point(Json.of(Vault.at(20, -50)))))
        .isLessThan(0.5);
  }
}
