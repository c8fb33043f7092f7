package org.planish.pipeline.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planish.ReleasedRuns;

class RunFileTest {
  @TempDir Path folder;

  /** Reading goes by position and writing by name, so two components that change places show. */
  @ParameterizedTest
  @MethodSource(ReleasedRuns.ALL)
  void everyValueOfAReleasedRunSurvivesTheLiveTypes(Path run) throws IOException {
    Path released = run.resolve(RunFile.NAME);
    Path again = folder.resolve("again");
    RunFile.read(released).write(again);
    Path stored = folder.resolve("stored");
    StoredRun values = RecordFile.read(StoredRun.class, Migrations.STEPS, released, same -> same);
    RecordFile.write(values, Migrations.STEPS.size() + 1, stored);
    assertThat(again).hasSameBinaryContentAs(stored);
  }

  @Test
  void theStoredTypesHoldNoLiveOnes() {
    for (Class<?> type :
        Stream.of(StoredRun.class, StoredSewing.class, StoredBending.class)
            .flatMap(host -> Stream.of(host.getNestMembers()))
            .toList()) {
      if (type.isRecord()) {
        assertThat(List.of(type.getRecordComponents()))
            .map(component -> component.getGenericType().getTypeName())
            .noneMatch(
                name ->
                    name.replaceAll("[\\w.]+\\.Stored(Run|Sewing|Bending)", "")
                        .contains("org.planish"));
      }
    }
  }
}
