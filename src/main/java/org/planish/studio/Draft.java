package org.planish.studio;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.planish.pipeline.option.Config;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.YamlWriter;

/**
 * All that the user has set: one step of the undo history. Nobody changes its parts.
 *
 * @param options values as they are typed, by the options' names; files are named from the job's
 *     folder
 * @param drawing the content of seams.yaml, with whatever keys it has
 */
record Draft(Map<String, String> options, JsonObject drawing) {
  static final String CONFIG = "job.yaml";
  static final String SEAMS = "seams.yaml";

  /** The options that the studio sets itself. */
  static final Set<String> RESERVED = Set.of("out", "skip");

  /** The draft of some settings. A YAML file of seams becomes its drawing. */
  static Draft of(Settings settings, Path folder) {
    Map<String, String> options = new LinkedHashMap<>();
    JsonObject drawing = new JsonObject();
    for (Option<?> option : Options.all()) {
      Given given = settings.given(option);
      Optional<Path> file = option.file(given).map(path -> path.toAbsolutePath().normalize());
      String text = given instanceof Given.Text ? given.text() : YamlWriter.line(given);
      if (option.equals(CutSettings.SEAMS) && file.filter(Config::isConfig).isPresent()) {
        drawing = DrawingYaml.read(file.get());
      } else if (file.isPresent()) {
        options.put(
            option.name(),
            (file.get().startsWith(folder) ? folder.relativize(file.get()) : file.get())
                .toString());
      } else if (!RESERVED.contains(option.name()) && !text.equals(option.fallback())) {
        options.put(option.name(), text);
      }
    }
    return new Draft(options, drawing);
  }

  String name() {
    return options.getOrDefault("name", "job");
  }

  /** This draft with an option set; a blank value takes it back. */
  Draft with(String option, String value) {
    Map<String, String> changed = new LinkedHashMap<>(options);
    changed.put(option, value.strip());
    changed.values().removeIf(String::isEmpty);
    return new Draft(changed, drawing);
  }

  Draft with(JsonObject newDrawing) {
    return new Draft(options, newDrawing);
  }

  /** This draft with more lines, in place of the options that found them. */
  Draft with(List<JsonElement> more) {
    JsonObject made = drawing.deepCopy();
    if (!more.isEmpty()) {
      made.add(
          "lines",
          Json.of(Stream.concat(Json.list(drawing, "lines").stream(), more.stream()).toList()));
    }
    return with("cuts", "").with("seams", "").with("tape", "").with(made);
  }

  boolean isOfPanels() {
    return Stream.of("panels", "layout", "panel-size", "panel-layout")
        .anyMatch(key -> !options.getOrDefault(key, "none").matches("(?i)none|auto"));
  }

  /** Whether a run would add lines that are not in the drawing. */
  boolean hasOtherLines() {
    return options.getOrDefault("cuts", "").equalsIgnoreCase("auto")
        || Stream.of("seams", "tape")
            .anyMatch(key -> !options.getOrDefault(key, "none").equalsIgnoreCase("none"));
  }

  boolean isDrawnOn() {
    return drawing.keySet().stream().anyMatch(key -> !Json.list(drawing, key).isEmpty());
  }

  /** The config, with each option on a line of its own. */
  String config() {
    StringBuilder text =
        new StringBuilder("# Saved by planish studio. To repeat it: planish run job.yaml\n");
    options.forEach(
        (key, value) ->
            text.append(key).append(": ").append(YamlWriter.scalar(value)).append('\n'));
    return text.append(isDrawnOn() ? "seams: " + SEAMS + "\n" : "").toString();
  }

  /** The option on a line of the config, counted from 1. */
  Optional<String> optionOnLine(int line) {
    return line < 2 ? Optional.empty() : options.keySet().stream().skip(line - 2L).findFirst();
  }
}
