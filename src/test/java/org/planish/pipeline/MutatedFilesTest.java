package org.planish.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.planish.panel.layout.LayoutReader;
import org.planish.pipeline.batch.JobList;
import org.planish.pipeline.option.Config;
import org.planish.pipeline.option.MaterialCards;
import org.planish.pipeline.option.SeamsYaml;
import org.planish.pipeline.stage.IngestStage;
import org.planish.seam.SeamFile;
import org.planish.support.Mutants;

/** The files that come with a scan are read or refused, however they are damaged. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedFilesTest {
  private static final String VERTICES = "v 0 0 0\nv 1 0 0\nv 2 0 0\nv 0 1 0\nv 1 1 0.5\nv 2 1 0\n";

  @TempDir Path folder;

  @BeforeEach
  void writeScan() throws IOException {
    Files.createFile(folder.resolve("a.obj"));
  }

  private void mutate(String name, String text, Consumer<Path> reader) throws IOException {
    Mutants.assertReadOrRefused(folder.resolve(name), text.getBytes(UTF_8), reader);
  }

  @Test
  void configs() throws IOException {
    String config =
        """
        scan: a.obj
        material: leather
        tolerance: 0.5%
        known-length: 0.37=420mm
        crop: [0, 0, -5, 300, 200, 80]
        stages:
          - fit: {net: 7x13}
          - develop: {method: gauss-image, iterations: 60}
          - panel: {rules: [{panels: A1-B4, type: cone, half-angle: 20deg}]}
        """;
    mutate("job.yaml", config, file -> IngestStage.options(Config.read(file)));
  }

  @Test
  void materialCards() throws IOException {
    Job job = Job.of(folder.resolve("a.obj")).with("thickness", "3mm");
    String card = "format: 1\nname: stiff\nbased-on: plywood\nmax-stretch: 1%\nmin-radius: 300mm\n";
    mutate(
        "card.yaml",
        card,
        file -> MaterialCards.material(job.with("material", file.toString()).settings()));
  }

  @Test
  void jobLists() throws IOException {
    String table = "name;scan;tolerance [mm];net\n\"a;b\";a.obj;1,5;7x13\nc;a.obj;2;\n";
    mutate("jobs.csv", table, file -> JobList.read(file).forEach(row -> row.settings().get()));
  }

  @Test
  void seams() throws IOException {
    mutate("seams.obj", VERTICES + "l 1 2\nl 2 -1\n", file -> SeamFile.read(file, 1, 1));
    mutate(
        "seams.csv", "x;y;z\n0;0;0\n1,5;0;0\n\n0;1;0\n2;1;0\n", file -> SeamFile.read(file, 1, 1));
  }

  @Test
  void seamsAsYaml() throws IOException {
    String seams =
        """
        format: 1
        lines:
          - {name: welt, kind: seam, closed: true, numbers: [3, 1], points: [[0, 0, 4], [12, 3, 4], [6, 9, 5]]}
          - kind: fold
            corners: [1]
            points: [[0, 0, 0], [5, 0, 0], [5, 4.5, 0]]
        pieces:
          - {name: Top, at: [6, 4, 5]}
          - {at: [6, 4, -5], discard: true}
        """;
    mutate("seams.yaml", seams, file -> SeamsYaml.text(SeamsYaml.readAny(file, 1, 1), 1, 20));
  }

  @Test
  void layouts() throws IOException {
    mutate(
        "layout.obj", VERTICES + "f 1 2 5 4\nf 2/1 -2 6 3\n", file -> LayoutReader.read(file, 1));
  }
}
