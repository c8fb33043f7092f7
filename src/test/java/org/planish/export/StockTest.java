package org.planish.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.pipeline.Job;
import org.planish.pipeline.Outcome;
import org.planish.support.InputException;
import org.planish.support.Progress;

/** Whole jobs on stock that only just holds them, or is far too small. */
class StockTest {
  @TempDir Path folder;

  /** A blank of 200 x 100 mm, rolled to a radius. */
  private Job blank(double radius) throws IOException {
    StringBuilder obj = new StringBuilder();
    for (int i = 0; i < 41 * 11; i++) {
      int column = i / 11;
      double angle = 5 * column / radius;
      obj.append(
          "v "
              + radius * Math.sin(angle)
              + " "
              + 10 * (i % 11)
              + " "
              + radius * (1 - Math.cos(angle))
              + "\n");
      if (column > 0 && i % 11 > 0) {
        obj.append("f " + (i - 11) + " " + i + " " + (i + 1) + " " + (i - 10) + "\n");
      }
    }
    return Job.of(Files.writeString(folder.resolve("blank.obj"), obj))
        .with("units", "mm")
        .with("material", "paper")
        .with("cuts", "auto")
        .with("skip", "export,report")
        .into(folder.resolve("out"));
  }

  @ParameterizedTest
  @CsvSource({"1e9, 201x101mm", "1e9, 200x100mm", "150, 200.2x100.2mm"})
  void aBlankThatJustFitsStaysWhole(double radius, String sheet) throws IOException {
    Outcome outcome = blank(radius).with("sheet", sheet).run(Progress.NONE);

    assertThat(outcome.verdict().passes()).isTrue();
    assertThat(outcome.result().pieces()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"sheet, 2.5x1.25mm, 2.5x1.25m.", "roll, 1.4mm, 1.4m."})
  void stockInTheWrongUnitIsRefused(String option, String size, String meant) {
    assertThatThrownBy(() -> blank(150).with(option, size).run(Progress.NONE))
        .isInstanceOfSatisfying(
            InputException.class,
            refusal -> assertThat(refusal.remedy()).contains("metres").endsWith(meant));
  }
}
