package org.planish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Files that a release wrote, from simulated scans. Add to them; never write them again. */
public final class ReleasedRuns {
  public static final Path FOLDER = Path.of("src/test/resources/org/planish/pipeline/released");

  /** For {@code @MethodSource}. */
  public static final String ALL = "org.planish.ReleasedRuns#all";

  private ReleasedRuns() {}

  public static List<Path> all() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .filter(file -> file.endsWith("run.planish"))
          .map(Path::getParent)
          .sorted()
          .toList();
    }
  }
}
