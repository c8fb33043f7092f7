package org.planish.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.planish.piece.Result;
import org.planish.pipeline.option.Config;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.JobFile;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.stage.IngestStage;
import org.planish.pipeline.store.RunFolder;
import org.planish.scan.Inspection;
import org.planish.scan.Scan;
import org.planish.support.Cancellation;
import org.planish.support.CodePages;
import org.planish.support.FileNames;
import org.planish.support.InputException;
import org.planish.support.Progress;

/**
 * A scan with its settings, ready to run. Immutable.
 *
 * <p>Every method throws {@link InputException} at bad input, with the place, the cause and the
 * remedy, and {@link java.io.UncheckedIOException} when files cannot be written. Interrupting the
 * calling thread cancels the work: it ends in {@link java.util.concurrent.CancellationException},
 * and an earlier result stays whole.
 */
public final class Job {
  static final Path REPORTS = Path.of("reports");

  private final Path source;
  private final Settings settings;
  private final boolean changed;

  private Job(Path source, Settings settings, boolean changed) {
    this.source = source;
    this.settings = settings;
    this.changed = changed;
  }

  /** The job of a scan, or of a config when the file's name ends in .yaml or .yml. */
  public static Job of(Path scanOrConfig) {
    // The file may be one of a run's own, such as its job.yaml.
    RunFolder.mend(scanOrConfig.resolveSibling("."));
    if (!Files.exists(scanOrConfig)) {
      throw new InputException(
          scanOrConfig.toString(), "there is no such file", "Check its name and its folder.");
    }
    if (Files.isDirectory(scanOrConfig)) {
      throw new InputException(
          scanOrConfig.toString(),
          "this is a folder",
          "Name a scan or a config, or use \"planish batch\" for a folder of scans.");
    }
    Settings settings =
        Config.isConfig(scanOrConfig)
            ? Config.read(scanOrConfig)
            : Settings.DEFAULTS.with(JobSettings.SCAN, Given.file(scanOrConfig));
    return new Job(scanOrConfig, settings, false);
  }

  /** A job that was put together elsewhere; errors without a better place name the source. */
  static Job of(Path source, Settings settings) {
    return new Job(source, settings, true);
  }

  /**
   * This job with one option set, as on the command line but without the dashes: {@code
   * with("max-strain", "0.5%")}.
   */
  public Job with(String option, String value) {
    Option<?> known = Options.named(option, "--" + option);
    return new Job(source, settings.with(known, value), changed || !known.equals(JobSettings.OUT));
  }

  /** This job with its files going to the folder. */
  public Job into(Path folder) {
    return new Job(source, settings.with(JobSettings.OUT, Given.file(folder)), changed);
  }

  public String name() {
    String name =
        settings.has(JobSettings.NAME) ? settings.get(JobSettings.NAME) : FileNames.stem(source);
    return FileNames.oneLine(name);
  }

  /** Where {@link #run} writes. */
  public Path folder() {
    return settings.get(JobSettings.OUT).orElseGet(() -> REPORTS.resolve(FileNames.safe(name())));
  }

  /** What the scan's file holds, and what is wrong with it. */
  public Inspection inspect(Progress progress) {
    return Cancellation.run(() -> IngestStage.inspect(scanFile(), settings, progress));
  }

  /** Only reads and repairs the scan. */
  public Scan ingest(Progress progress) {
    return Cancellation.run(() -> IngestStage.run(scanFile(), settings, progress));
  }

  /** Only shapes and flattens a scan into pieces, by this job's settings. Writes nothing. */
  public Result shape(Scan scan, Progress progress) {
    return Shaper.of(scan).shape(this, progress);
  }

  /** Runs every stage and writes the run's folder. */
  public Outcome run(Progress progress) {
    return Cancellation.run(() -> Pipeline.run(this, progress));
  }

  Settings settings() {
    return settings;
  }

  Path scanFile() {
    return settings
        .get(JobSettings.SCAN)
        .orElseThrow(
            () ->
                new InputException(
                    source.toString(), "no scan is named", "Add a line such as scan: part.ply."));
  }

  /**
   * Whether the job is just what the job.yaml in its own folder says, which then stays as it is.
   */
  boolean repeatsItsFolder() {
    return !changed && FileNames.same(source, folder().resolve(JobFile.NAME));
  }

  /** What the user should know about the config and the card, as whole sentences. */
  List<String> warnings() {
    return CodePages.warnings(inputs().stream().filter(Config::isConfig).toList());
  }

  /** The files that the job reads. */
  List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(Options.files(settings));
    if (!repeatsItsFolder()) {
      inputs.add(source);
    }
    return inputs;
  }
}
