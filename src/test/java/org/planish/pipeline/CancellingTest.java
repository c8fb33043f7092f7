package org.planish.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.ReleasedRuns;
import org.planish.support.Cancellation;
import org.planish.support.Parallel;
import org.planish.support.Progress;

class CancellingTest {
  private static final Path DOME = ReleasedRuns.FOLDER.resolve("1/dome.obj");

  @TempDir Path folder;

  @AfterEach
  void forgetTheInterrupt() {
    Thread.interrupted();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cuts=none", "cuts=auto", "panels=3x2"})
  void aJobStopsAtAnyOfItsTasksAndLeavesTheEarlierResult(String option) throws IOException {
    Job job =
        Job.of(DOME)
            .with("max-strain", "3%")
            .with("formats", "dxf")
            .with("skip", "report")
            .with(option.split("=", -1)[0], option.split("=", -1)[1])
            .into(folder);
    Set<String> tasks = Collections.synchronizedSet(new LinkedHashSet<>());
    List<String> files = job.run((task, done, total) -> tasks.add(task)).files();
    byte[] summary = Files.readAllBytes(folder.resolve("summary.json"));
    assertThat(tasks).hasSizeGreaterThan(1);
    Thread starter = Thread.currentThread();
    for (String last : tasks) {
      Progress interrupting =
          (task, done, total) -> {
            if (task.equals(last)) {
              interruptAndWait(starter);
            }
          };
      assertThatThrownBy(() -> job.with("name", "other").run(interrupting))
          .as(last)
          .isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(folder.resolve("summary.json")).hasBinaryContent(summary);
      assertThat(files).allMatch(file -> Files.exists(folder.resolve(file)));
    }
  }

  @Test
  void workersOfNestedLoopsStopToo() {
    Thread starter = Thread.currentThread();
    AtomicBoolean first = new AtomicBoolean(true);
    Runnable endless =
        () -> {
          if (first.getAndSet(false)) {
            starter.interrupt();
          }
          while (true) {
            Parallel.forEach(2, inner -> Thread.onSpinWait());
          }
        };
    assertThatThrownBy(
            () ->
                Cancellation.run(
                    () -> {
                      Parallel.forEach(4, outer -> endless.run());
                      return 0;
                    }))
        .isInstanceOf(CancellationException.class);
  }

  private static void interruptAndWait(Thread starter) {
    starter.interrupt();
    while (!Cancellation.requested()) {
      Thread.yield();
    }
  }
}
