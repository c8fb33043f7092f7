package org.planish.pipeline.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.ReleasedRuns;
import org.planish.pipeline.Failure;
import org.planish.pipeline.SavedRun;
import org.planish.pipeline.Scans;
import org.planish.pipeline.stage.Timeline;
import org.planish.support.InputException;

class RunFolderTest {
  @TempDir Path folder;

  private List<String> commit(List<Path> inputs, String text, String... names) throws IOException {
    try (RunFolder open = RunFolder.open(folder, inputs)) {
      for (String name : names) {
        Files.createDirectories(open.draft().resolve(name).getParent());
        Files.writeString(open.draft().resolve(name), text);
      }
      return open.commit(name -> false);
    }
  }

  @Test
  void aRunReplacesItsOwnFilesAndLeavesTheUsers() throws IOException {
    commit(List.of(), "old", "a.txt", "stale.txt", "figures/stale.png", "pieces/1.dxf");
    Files.writeString(folder.resolve("notes.txt"), "mine");
    Files.writeString(folder.resolve("pieces/mine.dxf"), "mine");
    assertThat(commit(List.of(), "new", "a.txt")).containsExactly("a.txt");
    assertThat(Scans.timeless(folder).keySet()).hasSize(3);
    assertThat(folder.resolve("a.txt")).hasContent("new");
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
    assertThat(folder.resolve("pieces/mine.dxf")).hasContent("mine");
    assertThat(folder.resolve("figures")).doesNotExist();
  }

  @Test
  void aUsersFileOfTheSameNameStopsTheWholeRun() throws IOException {
    commit(List.of(), "old", "a.txt");
    Files.writeString(folder.resolve("b.txt"), "mine");
    assertThatThrownBy(() -> commit(List.of(), "new", "a.txt", "b.txt"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("b.txt");
    assertThat(folder.resolve("a.txt")).hasContent("old");
    assertThat(folder.resolve("b.txt")).hasContent("mine");
  }

  @Test
  void anInputIsNeitherReplacedNorDeletedThoughPlanishWroteIt() throws IOException {
    commit(List.of(), "old", "surface.obj");
    List<Path> inputs = List.of(folder.resolve(".").resolve("surface.obj"));
    assertThatThrownBy(() -> commit(inputs, "new", "surface.obj"))
        .hasMessageContaining("this input");
    commit(inputs, "new", "other.txt");
    assertThat(folder.resolve("surface.obj")).hasContent("old");
  }

  @Test
  void aRunThatFailsLeavesTheEarlierOneWhole() throws IOException {
    commit(List.of(), "old", "a.txt");
    Map<String, String> before = Scans.timeless(folder);
    try (RunFolder open = RunFolder.open(folder, List.of())) {
      Map<String, Timeline.Writing> writers =
          Map.of(
              "export",
              () -> Files.writeString(open.draft().resolve("a.txt"), "half"),
              "report",
              () -> {
                throw new IOException("No space left on device");
              });
      assertThatThrownBy(() -> new Timeline().sideBySide(writers))
          .satisfies(e -> assertThat(Failure.of(e).message()).startsWith("the disk is full"));
    }
    assertThat(Scans.timeless(folder)).isEqualTo(before);
    assertThat(folder.resolve(".planish/draft")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.txt", "pieces/b.txt", "z.txt"})
  void aRunThatIsStoppedWhileItsFilesMoveInIsMarkedAndThenCompleted(String stop)
      throws IOException {
    commit(List.of(), "old", "stale.txt", "summary.json");
    List<String> names = List.of("a.txt", "pieces/b.txt", "summary.json", "z.txt");
    Path obstacle = folder.resolve(stop).resolve("obstacle");
    try (RunFolder open = RunFolder.open(folder, List.of())) {
      Files.createDirectory(open.draft().resolve("pieces"));
      for (String name : names) {
        Files.writeString(open.draft().resolve(name), "new");
      }
      open.seal(name -> false);
    }
    assertThat(folder.resolve("summary.json")).hasContent("old");
    Files.createDirectories(obstacle);
    assertThatThrownBy(() -> RunFolder.mend(folder)).isInstanceOf(UncheckedIOException.class);
    assertThat(folder.resolve(RunFolder.MARKER)).exists();
    assertThat(folder.resolve("summary.json")).doesNotExist();
    assertThat(RunFolder.written(folder)).containsAll(names);

    Files.delete(obstacle);
    Files.delete(obstacle.getParent());
    RunFolder.mend(folder);
    assertThat(RunFolder.written(folder)).containsExactlyElementsOf(names);
    names.forEach(name -> assertThat(folder.resolve(name)).hasContent("new"));
    assertThat(folder.resolve("stale.txt")).doesNotExist();
    assertThat(folder.resolve(RunFolder.MARKER)).doesNotExist();
  }

  @Test
  void openingARunCompletesIt() throws IOException {
    commit(List.of(), "old", RunFile.NAME);
    try (RunFolder open = RunFolder.open(folder, List.of())) {
      Files.copy(
          ReleasedRuns.FOLDER.resolve("1/cones/run.planish"), open.draft().resolve(RunFile.NAME));
      open.seal(name -> false);
    }
    assertThat(SavedRun.open(folder).result().pieces()).hasSize(3);
  }

  @Test
  void theDraftOfAKilledRunIsNotTakenOver() throws IOException {
    Files.writeString(RunFolder.ownFolder(folder, "draft").resolve("half.txt"), "half");
    assertThat(commit(List.of(), "new", "a.txt")).containsExactly("a.txt");
  }

  @Test
  void aListThatPointsOutsideTheFolderDeletesNothing(@TempDir Path other) throws IOException {
    Path outside = Files.writeString(other.resolve("outside.txt"), "mine");
    Files.writeString(
        RunFolder.ownFolder(folder, "").resolve("files"),
        outside + "\n" + folder.relativize(outside) + "\n");
    commit(List.of(), "new", "a.txt");
    assertThat(outside).hasContent("mine");
  }

  @Test
  void aFileWhereTheFolderShouldBeIsRefused() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> RunFolder.check(file.resolve("run"), List.of(), List.of()))
        .hasMessageContaining("is not a folder");
  }
}
