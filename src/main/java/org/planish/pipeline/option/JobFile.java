package org.planish.pipeline.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The job.yaml of a run: its config with every default filled in. */
public final class JobFile {
  public static final String NAME = "job.yaml";

  private JobFile() {}

  public static String text(String name, Settings settings) {
    StringBuilder text =
        new StringBuilder(
            "# Every setting of this run. To repeat it: planish run job.yaml --out DIR\n");
    text.append("format: ").append(Config.FORMAT).append('\n');
    Stage stage = null;
    for (Map.Entry<Option<?>, Given> entry : values(name, settings).entrySet()) {
      Option<?> option = entry.getKey();
      if (option.stage() != stage) {
        stage = option.stage();
        text.append("\n# ").append(stage.title()).append('\n');
      }
      text.append(option.name())
          .append(": ")
          .append(YamlWriter.line(entry.getValue()))
          .append('\n');
    }
    return text.toString();
  }

  /** What each option was set to, for a reader: files by their names, without their folders. */
  public static Map<String, String> shown(String name, Settings settings) {
    Map<String, String> shown = new LinkedHashMap<>();
    values(name, settings)
        .forEach(
            (option, value) ->
                shown.put(
                    option.name(),
                    option
                        .file(value)
                        .map(file -> String.valueOf(file.getFileName()))
                        .orElseGet(
                            () ->
                                value instanceof Given.Text
                                    ? value.text()
                                    : YamlWriter.line(value))));
    return shown;
  }

  /** Files go by absolute paths, so that a copy of job.yaml works wherever it is put. */
  private static Map<Option<?>, Given> values(String name, Settings settings) {
    Settings named = settings.with(JobSettings.NAME, name);
    Map<Option<?>, Given> values = new LinkedHashMap<>();
    for (Option<?> option : Options.all()) {
      Given given = named.given(option);
      values.put(
          option, option.file(given).<Given>map(file -> Given.file(absolute(file))).orElse(given));
    }
    values.remove(JobSettings.OUT);
    return values;
  }

  /** The folder's links are resolved, since ".." after a link is not what it seems. */
  private static Path absolute(Path file) {
    Path full = file.toAbsolutePath();
    try {
      return full.resolveSibling(".").toRealPath().resolve(full.getFileName());
    } catch (IOException e) {
      return full;
    }
  }
}
