package org.planish.pipeline.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.support.InputException;

class RecordFileTest {
  sealed interface Outline {}

  record Round(double radius) implements Outline {}

  record Polygon(int[] corners) implements Outline {}

  record Older(
      double[] dropped,
      String name,
      double[] points,
      List<Outline> outlines,
      @Nullable Double gap) {}

  record Newer(List<Outline> outlines, double[] points, String name, int count) {}

  private static final Older OLDER =
      new Older(
          new double[20_000],
          "革 \"x\"",
          new Random(1).doubles(20_000).toArray(),
          List.of(
              new Round(Double.POSITIVE_INFINITY),
              new Round(0.1 + 0.2),
              new Polygon(new int[] {3, -1})),
          null);

  @TempDir Path folder;

  private Path written() throws IOException {
    RecordFile.write(OLDER, 1, folder.resolve("file"));
    return folder.resolve("file");
  }

  private static Older read(Path file) {
    return RecordFile.read(Older.class, List.of(), file, older -> older);
  }

  @Test
  void valuesComeBackExactly() throws IOException {
    assertThat(read(written())).usingRecursiveComparison().isEqualTo(OLDER);
  }

  @Test
  void onlyTheMigrationsAfterAFilesFormatAreMade() throws IOException {
    List<Consumer<JsonObject>> steps =
        List.of(json -> json.remove("name"), json -> json.addProperty("count", 7));
    RecordFile.write(OLDER, 2, folder.resolve("file"));
    Newer read = RecordFile.read(Newer.class, steps, folder.resolve("file"), newer -> newer);
    assertThat(read)
        .usingRecursiveComparison()
        .isEqualTo(new Newer(OLDER.outlines(), OLDER.points(), OLDER.name(), 7));
  }

  @Test
  void aMissingFieldIsNamed() {
    assertThatThrownBy(() -> RecordFile.read(Newer.class, List.of(), written(), newer -> newer))
        .hasMessageContaining("the field count is missing");
    Consumer<JsonObject> loss =
        json -> json.getAsJsonArray("outlines").get(1).getAsJsonObject().add("radius", null);
    assertThatThrownBy(() -> RecordFile.read(Older.class, List.of(loss), written(), older -> older))
        .hasMessageContaining("the field outlines[1].radius is missing");
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    RecordFile.write(OLDER, 2, folder.resolve("file"));
    assertThatThrownBy(() -> read(folder.resolve("file"))).hasMessageContaining("later release");
  }

  @Test
  void damageIsNeverReadAsOtherNumbers() throws IOException {
    byte[] whole = Files.readAllBytes(written());
    Random random = new Random(2);
    int refused = 0;
    for (int trial = 0; trial < 100; trial++) {
      byte[] bytes =
          trial % 10 == 0
              ? Arrays.copyOf(whole, 600 + random.nextInt(whole.length - 600))
              : whole.clone();
      bytes[bytes.length - 1 - random.nextInt(trial % 2 == 0 ? 600 : bytes.length)] ^=
          (byte) (1 << random.nextInt(8));
      try {
        Older read = read(Files.write(folder.resolve("damaged"), bytes));
        assertThat(read.points()).isEqualTo(OLDER.points());
        assertThat(read.name()).isEqualTo(OLDER.name());
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("damaged");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(80);
  }
}
