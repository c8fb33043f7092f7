package org.planish.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.pipeline.Scans;

/** Bad files in a small heap, limits, and runs that are stopped. */
@Timeout(value = 900, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HardshipTest {
  @TempDir Path folder;

  @Test
  void badFilesAreInputErrorsInASmallHeap() throws IOException, InterruptedException {
    String ply = Files.readString(Scans.rolled(folder.resolve("whole.ply")), ISO_8859_1);
    Map<String, String> files =
        Map.of(
            "empty.obj",
            "",
            "short.ply",
            ply.substring(0, ply.length() / 2),
            "mislabelled.stl",
            ply,
            "index.obj",
            "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 2000000000\n",
            "billions.ply",
            ply.replaceFirst("vertex \\d+", "vertex 2000000000"),
            "millions.ply",
            ply.replaceFirst("face \\d+", "face 99000000"),
            "millions.off",
            "OFF\n99000000 99000000 0\n0 0 0\n",
            "millions.stl",
            "\0".repeat(83) + "\5" + "\0".repeat(100));
    Path scans = Files.createDirectory(folder.resolve("scans"));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(scans.resolve(file.getKey()), file.getValue(), ISO_8859_1);
      Invocation run =
          Invocation.of("run", scans.resolve(file.getKey()), "--out", folder.resolve("out"));
      assertThat(run.exit()).as(run.err()).isEqualTo(2);
      assertThat(run.err()).contains(file.getKey()).doesNotContain("\tat ");
    }
    assertThat(folder.resolve("out")).doesNotExist();

    Path log = folder.resolve("log.txt");
    Process batch =
        Invocation.start(List.of("-Xmx64m"), log, "batch", scans, "--out", folder.resolve("all"));
    assertThat(batch.waitFor()).isEqualTo(2);
    assertThat(Files.readString(log)).contains(files.keySet()).doesNotContain("memory", "\tat ");
  }

  @ParameterizedTest
  @CsvSource({
    "--net,5000x5000",
    "--samples,99999x99999",
    "--panels,1000x1000",
    "--iterations,99999999999"
  })
  void countsBeyondALimitAreRefusedBeforeTheScanIsRead(String option, String value)
      throws IOException {
    Path unreadable = Files.createFile(folder.resolve("empty.obj"));
    Invocation run =
        Invocation.of("run", unreadable, option, value, "--out", folder.resolve("out"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(option);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRunStoppedWhileItWritesLeavesTheEarlierResultWhole()
      throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path scan =
        Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 200 0 0\nv 0 90 0\nf 1 2 3\n");
    Path job = Files.writeString(folder.resolve("a.yaml"), "scan: a.obj\nstages: [export]\n");
    assertThat(Invocation.of("run", job, "--out", out).exit()).isZero();
    Files.writeString(out.resolve("notes.txt"), "mine");
    Map<String, String> before = Scans.timeless(out);

    Path log = folder.resolve("log.txt");
    Path draft = out.resolve(".planish/draft");
    for (Consumer<Process> stop :
        List.<Consumer<Process>>of(Process::destroy, Process::destroyForcibly)) {
      Process run = Invocation.start(List.of(), log, "run", scan, "--scale", 2, "--out", out);
      while (run.isAlive() && !Files.exists(draft)) {
        Thread.sleep(2);
      }
      stop.accept(run);
      assertThat(run.waitFor()).isNotZero();
      assertThat(Scans.timeless(out)).isEqualTo(before);
      assertThat(Files.readString(log)).doesNotContain("\tat ");
    }
    assertThat(Invocation.of("run", job, "--out", out).exit()).isZero();
    assertThat(Scans.timeless(out)).isEqualTo(before);
    assertThat(draft).doesNotExist();
  }
}
