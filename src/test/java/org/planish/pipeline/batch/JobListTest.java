package org.planish.pipeline.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.pipeline.option.Distance;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.MaterialSettings;
import org.planish.pipeline.option.Settings;

class JobListTest {
  @TempDir Path folder;

  @BeforeEach
  void makeTheScans() throws IOException {
    Files.createFile(folder.resolve("a.ply"));
    Files.createFile(folder.resolve("B.OBJ.gz"));
  }

  private List<JobList.Row> read(String text) throws IOException {
    return JobList.read(Files.writeString(folder.resolve("jobs.csv"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,scan,max-strain\nfirst,a.ply,0.5%\n",
        "\ufeffName;SCAN;Max Strain;;\r\nfirst;a.ply;0,50%;;\r\n;;;;\r\n",
        "sep=;\nscan;name;max_strain\n\"a.ply\";\"first\";0.5 %",
        "Jobs for Monday,,\n\n name , scan , --max-strain ,Notes\n first , a.ply , \"0,5%\" ,\"two\nlines\"\n",
        "name\tscan\tMax strain (%)\ttolerance\rfirst\ta.ply\t0,5\r"
      })
  void tablesReadAlikeHoweverTheyWereSaved(String text) throws IOException {
    List<JobList.Row> rows = read(text);
    assertThat(rows).extracting(JobList.Row::name).containsExactly("first");
    Settings settings = rows.get(0).settings().get();
    assertThat(settings.get(JobSettings.SCAN)).contains(folder.resolve("a.ply"));
    assertThat(settings.get(MaterialSettings.MAX_STRAIN)).contains(0.005);
  }

  @Test
  void aBadRowNamesItsLineAndColumnAndSparesTheRest() throws IOException {
    List<JobList.Row> rows = read("title\nscan,tolerance\n\na.ply,2\na.ply,0,5mm\na.ply,1mm\n");
    assertThatThrownBy(rows.get(0).settings()::get)
        .hasMessageContaining("line 4, column tolerance");
    assertThatThrownBy(rows.get(1).settings()::get).hasMessageContaining("line 5");
    assertThat(rows.get(2).settings().get().get(MaterialSettings.TOLERANCE))
        .contains(new Distance(1, false));
  }

  @Test
  void aPointThatMayMarkThousandsIsRefusedAmongSemicolons() throws IOException {
    assertThatThrownBy(read("scan;min-radius\na.ply;1.250 mm").get(0).settings()::get)
        .hasMessageContaining("Write 1250 mm, or 1,2500 mm.");
  }

  @Test
  void aCellWinsOverItsRowsConfig() throws IOException {
    Files.writeString(folder.resolve("base.yaml"), "scan: a.ply\nmax-strain: 1%\nthickness: 2mm");
    Settings settings = read("max-strain,config\n2%,base.yaml").get(0).settings().get();
    assertThat(settings.get(MaterialSettings.MAX_STRAIN)).contains(0.02);
    assertThat(settings.get(MaterialSettings.THICKNESS)).contains(2.0);
  }

  @Test
  void aBadTableIsRefusedWhole() {
    assertThatThrownBy(() -> read("scan,tolerence\na.ply,1mm"))
        .hasMessageContaining("Did you mean \"tolerance\"?");
    assertThatThrownBy(() -> read("scan,Scan\na.ply,a.ply")).hasMessageContaining("second column");
    assertThatThrownBy(() -> read("name,file\nx,a.ply"))
        .hasMessageContaining("column headed \"scan\"");
    assertThatThrownBy(() -> read("scan\n\"a.ply\n"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("quote");
    assertThatThrownBy(() -> read("scan\n")).hasMessageContaining("no job");
  }

  @Test
  void aFolderListsItsScansInOrder() throws IOException {
    Files.createFile(folder.resolve("notes.md"));
    Files.createFile(folder.resolve("._a.ply"));
    assertThat(JobList.read(folder)).extracting(JobList.Row::file).containsExactly("B", "a");
  }
}
