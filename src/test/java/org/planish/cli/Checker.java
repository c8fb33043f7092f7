package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The corpus's own tools, which share no code with Planish. */
final class Checker {
  /** Debian's packages of NumPy and SciPy are for this interpreter, whichever is on the path. */
  private static final String PYTHON =
      Files.exists(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";

  private Checker() {}

  static Path scan(String name) {
    return corpus().resolve("scans").resolve(name);
  }

  /** Writes a shape, and returns what is known of it. */
  static JsonObject shape(Object... args) throws IOException, InterruptedException {
    return run("shapes.py", args);
  }

  /** Measures a run from its scan and its surface.obj alone. */
  static JsonObject check(Path scan, Path run) throws IOException, InterruptedException {
    return run("check.py", scan, run.resolve("surface.obj"));
  }

  private static JsonObject run(String tool, Object... args)
      throws IOException, InterruptedException {
    Stream<Object> start = Stream.of(PYTHON, "-B", corpus().resolve("tools").resolve(tool));
    Process process =
        new ProcessBuilder(Stream.concat(start, Stream.of(args)).map(String::valueOf).toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return JsonParser.parseString(printed).getAsJsonObject();
  }

  private static Path corpus() {
    return Path.of(System.getenv("PLANISH_CORPUS"));
  }
}
