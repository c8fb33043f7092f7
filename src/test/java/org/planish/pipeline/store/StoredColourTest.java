package org.planish.pipeline.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.pipeline.Job;
import org.planish.pipeline.SavedRun;
import org.planish.scan.colour.ScanColour;
import org.planish.support.Progress;

/** A run keeps its scan's colour, so that the scan file is not needed again. */
class StoredColourTest {
  @Test
  void colourComesBackFromTheRunFolder(@TempDir Path folder) throws IOException {
    StringBuilder obj = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      obj.append(
          "v " + i % 10 * 20 + " " + i / 10 * 20 + (i % 10 < 5 ? " 0 1 0 0\n" : " 0 0 0 1\n"));
      obj.append(i > 10 && i % 10 > 0 ? "f -12 -11 -1 -2\n" : "");
    }
    Path scan = Files.writeString(folder.resolve("a.obj"), obj);
    Job.of(scan)
        .with("formats", "csv")
        .with("skip", "report")
        .into(folder.resolve("run"))
        .run(Progress.NONE);
    Files.delete(scan);
    ScanColour colour =
        SavedRun.open(folder.resolve("run")).findings(Progress.NONE).scan().colour();
    assertThat(colour.at(new double[] {30, 90, 0, 150, 90, 0})).containsExactly(0xff0000, 0x0000ff);
  }
}
