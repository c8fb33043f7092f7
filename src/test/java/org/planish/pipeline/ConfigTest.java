package org.planish.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.pipeline.option.Counts;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.pipeline.option.JobFile;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Stage;
import org.planish.support.InputException;

class ConfigTest {
  private static final String STAGED =
      """
      scan: scans/pätch.ply
      units: mm
      material: leather
      stages:
        - fit: {net: 7x13}
        - develop: {method: gauss-image, samples: 30x60, patch: 5, overlap: 2, iterations: 60}
        - flatten
        - export
        - report
      """;

  @TempDir Path folder;

  @BeforeEach
  void makeTheScan() throws IOException {
    Files.createDirectory(folder.resolve("scans"));
    Files.createFile(folder.resolve("scans/patch.ply"));
  }

  private Job job(String text) throws IOException {
    return Job.of(Files.writeString(folder.resolve("job.yaml"), text.replace("pätch", "patch")));
  }

  private static String shown(Job job, String option) {
    return job.settings().given(Options.named(option, "")).text();
  }

  @Test
  void stagesHoldTheirOwnSettingsAndPathsAreRelativeToTheConfig() throws IOException {
    Job job = job(STAGED);
    assertThat(job.scanFile()).isEqualTo(folder.resolve("scans/patch.ply"));
    assertThat(job.settings().get(DevelopSettings.NET)).contains(new Counts(13, 7));
    assertThat(job.settings().get(JobSettings.SKIP)).isEmpty();
    assertThat(job.folder()).isEqualTo(Path.of("reports", "job"));
  }

  @Test
  void anOptionWinsOverAStageAndAStageOverTheTopLevel() throws IOException {
    Job job = job("net: 5x5\n" + STAGED);
    assertThat(shown(job, "net")).isEqualTo("7x13");
    assertThat(shown(job.with("net", "9x9"), "net")).isEqualTo("9x9");
    assertThat(job.with("net", "auto").settings().get(DevelopSettings.NET)).isEmpty();
  }

  @Test
  void stagesThatAreNotListedDoNotRun() throws IOException {
    Job job = job("stages: [fit, flatten, export]");
    assertThat(shown(job, "method")).isEqualTo("none");
    assertThat(job.settings().get(JobSettings.SKIP)).contains(List.of(Stage.REPORT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "units: mm;max-strian: 1%|line 2|Did you mean \"max-strain\"?",
        "units: mm;;material: lether|line 3|Did you mean \"leather\"?",
        "stages:;  - fit;  - devlop|line 3|Did you mean \"develop\"?",
        "stages:;  - fit:;      nett: 7x13|line 3|Did you mean \"net\"?",
        "stages:;  - fit: {method: none}|line 2|Move it under develop",
        "stages:;  - fit;  - fit|line 3|listed twice",
        "develop: {method: none}|line 1|under \"stages:\"",
        "tolerance: 2|line 1|has no unit",
        "tolerance:|line 1|has no value",
        "net: [7, 13]|line 1|a single value",
        "net: 5000x5000|line 1|out of range",
        "samples: 100000x100000|line 1|out of range",
        "panels: 100000x100000|line 1|out of range",
        "scan: missing.ply|line 1|there is no file",
        "format: 2|line 1|later release",
        "just words|line 1|key: value"
      })
  void faultsAreRefusedByLineWithARemedy(String lines, String line, String words) {
    assertThatThrownBy(() -> job(lines.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("job.yaml, " + line + ":")
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void aConfigFromAWindowsEditorIsTheSameJob(String encoding) throws IOException {
    String clean = JobFile.text("Größe", job(STAGED).settings());
    String typed =
        ("Name:\tGröße  \n"
                + STAGED.replace("scans/pätch", "scans\\patch").replace("leather", "Leather"))
            .replace("\n", "\r\n");
    Path file = folder.resolve("JOB.YML");
    Files.writeString(
        file, encoding.startsWith("UTF") ? "\ufeff" + typed : typed, Charset.forName(encoding));
    Job job = Job.of(file);
    assertThat(JobFile.text(job.name(), job.settings())).isEqualToIgnoringCase(clean);
    assertThat(job.warnings()).hasSize(encoding.startsWith("UTF") ? 0 : 1);
  }

  @Test
  void theJobFileHoldsEveryOptionAndReadsBackAsItself() throws IOException {
    Job job = job(STAGED).with("name", "a: #b").with("min-radius", "{2mm: 1t, 4mm: 9mm}");
    String written = JobFile.text(job.name(), job.settings());
    Job again = Job.of(Files.writeString(folder.resolve("scans/again.yaml"), written));
    assertThat(JobFile.text(again.name(), again.settings())).isEqualTo(written);
    assertThat(Options.all())
        .filteredOn(option -> !option.equals(JobSettings.OUT))
        .allSatisfy(option -> assertThat(written).contains("\n" + option.name() + ": "));
  }

  @ParameterizedTest
  @CsvSource({"../up,_._up", "a/b,a_b", "NUL,_NUL", "'..',__", "dot.,dot_", "auto,auto"})
  void aNameNeverLeadsOutOfTheReportsFolder(String name, String safe) throws IOException {
    assertThat(job(STAGED).with("name", name).folder()).isEqualTo(Path.of("reports", safe));
  }
}
