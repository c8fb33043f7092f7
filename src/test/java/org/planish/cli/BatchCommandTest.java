package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.pipeline.Scans;

class BatchCommandTest {
  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void makeTheScans() throws IOException {
    Scans.rolled(folder.resolve("roll.ply"));
    Scans.cap(folder.resolve("cap.ply"));
    out = folder.resolve("out");
  }

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("jobs.csv"), text);
  }

  private Invocation batch(Path list) {
    return Invocation.of(
        "batch", list, "--method", "none", "--skip", "export,report", "--out", out);
  }

  private List<String> verdicts() throws IOException {
    return Files.readAllLines(out.resolve("results.csv")).stream()
        .skip(1)
        .map(row -> row.replaceFirst("^([^,]*,[^,]*).*", "$1"))
        .toList();
  }

  @Test
  void badRowsDoNotStopTheRest() throws IOException {
    Files.writeString(folder.resolve("empty.obj"), "");
    Invocation run =
        batch(
            table(
                "name,scan,max-strain\nlost,lost.ply,\nempty,empty.obj,\n=<b>,roll.ply,1%\nEmpty,roll.ply,\n../cap,cap.ply,1%\n"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("line 2, column scan", "is taken");
    assertThat(verdicts())
        .containsExactly("lost,error", "empty,error", "'=<b>,pass", "Empty,error", "../cap,fail");
    assertThat(out.resolve("index.html"))
        .content(StandardCharsets.UTF_8)
        .contains("&#60;b&#62;")
        .doesNotContain("<b>");
    assertThat(out.resolve("_._cap/summary.json")).exists();
  }

  @Test
  void aRerunSkipsOnlyWhatIsUnchangedAndWhole() throws IOException {
    Files.copy(folder.resolve("roll.ply"), folder.resolve("other.ply"));
    String rows =
        "name,scan,max-strain\na,roll.ply,1%\nb,other.ply,1%\nc,roll.ply,1%\nd,cap.ply,1%\ne,roll.ply,";
    assertThat(batch(table(rows + "1%")).exit()).isEqualTo(3);
    Scans.cap(folder.resolve("other.ply"));
    Files.delete(out.resolve("c/job.yaml"));
    Invocation again = batch(table(rows + "2%"));
    assertThat(again.exit()).isEqualTo(3);
    assertThat(
            again
                .out()
                .lines()
                .filter(line -> line.contains("skipped"))
                .map(line -> line.charAt(0)))
        .containsExactly('a', 'd');
    assertThat(verdicts()).containsExactly("a,pass", "b,fail", "c,pass", "d,fail", "e,pass");
  }

  @Test
  void aFolderOfScansSharesOneConfig() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("all.yaml"), "method: none\nmax-strain: 1%\nskip: [export, report]");
    Scans.rolled(folder.resolve("roll.obj"));
    assertThat(
            Invocation.of("batch", folder, "--config", config, "--shard", "2/2", "--out", out)
                .exit())
        .isZero();
    assertThat(verdicts()).containsExactly("cap,pending", "roll,pass", "roll-2,pending");
  }

  @Test
  void twoProcessesOnOneFolderGiveWhatOneGives() throws IOException, InterruptedException {
    Path table =
        table(
            "name,scan,method,skip\na,roll.ply,none,report\nb,cap.ply,none,report\nc,roll.ply,none,report\n");
    List<Process> shards = new ArrayList<>();
    for (int shard = 1; shard <= 2; shard++) {
      shards.add(
          Invocation.start(
              List.of(),
              folder.resolve(shard + ".log"),
              "batch",
              table,
              "--shard",
              shard + "/2",
              "--out",
              out));
    }
    for (Process shard : shards) {
      assertThat(shard.waitFor()).isZero();
    }
    Path whole = folder.resolve("whole");
    assertThat(Invocation.of("batch", table, "--out", whole).exit()).isZero();
    assertThat(verdicts()).containsExactly("a,pass", "b,pass", "c,pass");
    assertThat(Scans.timeless(out)).isEqualTo(Scans.timeless(whole));
  }
}
