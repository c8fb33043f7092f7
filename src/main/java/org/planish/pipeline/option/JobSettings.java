package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The options that say what a job is and where it goes. */
public final class JobSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.JOB);

  public static final Option<Optional<Path>> SCAN =
      OPTIONS.optional("scan", Types.FILE, "The scan, when JOB is a config.");

  /** Not an automatic option, since "auto" is a fair name for a job. */
  public static final Option<String> NAME =
      OPTIONS.value(
          "name", Types.TEXT, "auto", "The job's name. By default it is that of the JOB file.");

  public static final Option<Optional<Path>> OUT =
      OPTIONS.auto(
          "out", Type.of("DIR", Types::path), "The run's folder. By default reports/<job name>.");

  public static final Option<Optional<List<Stage>>> SKIP =
      OPTIONS.optional(
          "skip",
          Types.list(Types.choice(List.of(Stage.EXPORT, Stage.REPORT), Stage::key)),
          "Stages to leave out. The summary, job.yaml and the saved run are always written.");

  private JobSettings() {}
}
