package org.planish.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Type;
import org.planish.pipeline.option.Types;

/** The options that say what a job is and where it goes. */
final class JobSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.JOB);

  static final Option<Optional<Path>> SCAN =
      OPTIONS.optional("scan", Types.FILE, "The scan, when JOB is a config.");

  /** Not an automatic option, since "auto" is a fair name for a job. */
  static final Option<String> NAME =
      OPTIONS.value(
          "name", Types.TEXT, "auto", "The job's name. By default it is that of the JOB file.");

  static final Option<Optional<Path>> OUT =
      OPTIONS.auto(
          "out", Type.of("DIR", Types::path), "The run's folder. By default reports/<job name>.");

  static final Option<Optional<List<Stage>>> SKIP =
      OPTIONS.optional(
          "skip",
          Types.list(Types.choice(List.of(Stage.EXPORT, Stage.REPORT), Stage::key)),
          "Stages to leave out. The summary, job.yaml and the saved run are always written.");

  private JobSettings() {}

  static boolean skips(Settings settings, Stage stage) {
    return settings.get(SKIP).orElse(List.of()).contains(stage);
  }
}
