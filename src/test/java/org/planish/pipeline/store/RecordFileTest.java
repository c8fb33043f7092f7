package org.planish.pipeline.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.spline.Knots;
import org.planish.support.InputException;

class RecordFileTest {
  sealed interface Outline {}

  record Round(double radius) implements Outline {}

  record Polygon(int[] corners, Knots knots) implements Outline {}

  record Older(
      double[] dropped, String name, double[] points, List<Outline> outlines, OptionalDouble gap) {}

  record Newer(
      List<Outline> outlines, double[] points, String name, List<String> added, int count) {}

  private static final Older OLDER =
      new Older(
          new double[20_000],
          "革 \"x\"",
          new Random(1).doubles(20_000).toArray(),
          List.of(
              new Round(Double.POSITIVE_INFINITY),
              new Round(0.1 + 0.2),
              new Polygon(new int[] {3, -1}, Knots.uniform(6, 0, 1))),
          OptionalDouble.empty());

  @TempDir Path folder;

  private Path written() throws IOException {
    RecordFile.write(OLDER, 2, folder.resolve("file"));
    return folder.resolve("file");
  }

  @Test
  void valuesComeBackExactly() throws IOException {
    assertThat(RecordFile.read(Older.class, 2, written()))
        .usingRecursiveComparison()
        .isEqualTo(OLDER);
  }

  @Test
  void fieldsMayBeAddedDroppedAndReordered() throws IOException {
    assertThat(RecordFile.read(Newer.class, 3, written()))
        .usingRecursiveComparison()
        .isEqualTo(new Newer(OLDER.outlines(), OLDER.points(), OLDER.name(), List.of(), 0));
  }

  @Test
  void aLaterFormatIsRefused() {
    assertThatThrownBy(() -> RecordFile.read(Older.class, 1, written()))
        .hasMessageContaining("later release");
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
        Older read = RecordFile.read(Older.class, 2, Files.write(folder.resolve("damaged"), bytes));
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
