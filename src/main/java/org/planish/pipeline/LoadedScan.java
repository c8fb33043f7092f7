package org.planish.pipeline;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planish.panel.JointPattern;
import org.planish.pipeline.option.CoverSettings;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.PanelSettings;
import org.planish.pipeline.option.PatternSettings;
import org.planish.pipeline.option.ScanSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.stage.CheckSet;
import org.planish.pipeline.stage.IngestStage;
import org.planish.pipeline.stage.JobContext;
import org.planish.pipeline.stage.Timeline;
import org.planish.report.Findings;
import org.planish.scan.Scan;
import org.planish.scan.ScanOptions;
import org.planish.sew.SewingMemory;
import org.planish.support.Cancellation;
import org.planish.support.Progress;

/**
 * A scan that is read once and then made into many patterns, roughly or exactly. An interrupt
 * cancels the work. One rough solve may run beside an exact one.
 */
public final class LoadedScan {
  private static final int ROUGH_PANEL_STEPS = 2;

  /** A run, and what its files were written from. */
  public record Exact(Findings findings, Outcome outcome) {}

  private final Source source;
  private final Scan scan;

  private @Nullable SewingMemory memory;

  /** All that reading depends on. */
  private record Source(Path file, long modified, ScanOptions options, List<Object> surface) {
    static Source of(Job job) {
      Settings settings = job.settings();
      return new Source(
          job.scanFile(),
          job.scanFile().toFile().lastModified(),
          IngestStage.options(settings),
          List.of(settings.get(CoverSettings.SMOOTH_DETAIL), settings.get(CoverSettings.OFFSET)));
    }

    /** Without what a first line or a tolerance changes: the parts taken, and the mending. */
    Source roughly() {
      ScanOptions.Selection chosen = options.selection();
      String part = ScanOptions.Selection.ALL_PARTS.equals(chosen.part()) ? null : chosen.part();
      return new Source(
          file,
          modified,
          options
              .with(
                  new ScanOptions.Selection(
                      chosen.crop(), chosen.table(), part, chosen.otherSide()))
              .with(ScanOptions.Mending.AUTOMATIC),
          surface);
    }
  }

  private LoadedScan(Source source, Scan scan) {
    this.source = source;
    this.scan = scan;
  }

  public static LoadedScan of(Job job, Progress progress) {
    return new LoadedScan(Source.of(job), job.ingest(progress));
  }

  /** Whether a job reads its scan just as this one was read. */
  public boolean isOf(Job job) {
    return source.equals(Source.of(job));
  }

  /** Takes over what rough solves have learnt of an earlier scan, if that has the same mesh. */
  public LoadedScan after(LoadedScan earlier) {
    memory = hasMeshOf(earlier) ? earlier.memory : null;
    return this;
  }

  public Scan scan() {
    return scan;
  }

  public boolean hasMeshOf(LoadedScan other) {
    return Arrays.equals(scan.mesh().points(), other.scan.mesh().points())
        && Arrays.equals(scan.mesh().triangles(), other.scan.mesh().triangles());
  }

  /** Whether the job's scan is near enough to this one for a rough answer. */
  public boolean servesRoughly(Job job) {
    return source.roughly().equals(Source.of(job).roughly());
  }

  /**
   * Solves on a coarse mesh in a few steps, and measures the result against a coarse scan. It is
   * not nested, and may miss a limit that the exact result keeps.
   *
   * @return empty for a job that plans its cuts or strips, which cannot be hurried
   */
  public Optional<Findings> rough(Job job, Progress progress) {
    Settings given = job.settings();
    if (given.get(CutSettings.CUTS).equals("auto")
        || given.get(PanelSettings.PATTERN).equals(Optional.of(JointPattern.STRIPS))) {
      return Optional.empty();
    }
    int steps = Math.min(ROUGH_PANEL_STEPS, given.get(PanelSettings.ITERATIONS));
    Settings settings =
        given
            .with(PanelSettings.ITERATIONS, Integer.toString(steps))
            .with(PatternSettings.SHEET, "none")
            .with(PatternSettings.ROLL, "none")
            .with(PatternSettings.HIDES, "none");
    return Cancellation.run(
        () -> {
          memory = Objects.requireNonNullElseGet(memory, () -> SewingMemory.rough(scan.mesh()));
          // Groups, openings and tape are known by the scan's own triangles.
          boolean needsWhole =
              settings.get(CutSettings.SEAMS).filter(from -> from.file().isEmpty()).isPresent()
                  || !scan.openings().isEmpty()
                  || settings.get(ScanSettings.TAPE).isPresent();
          Scan stand = needsWhole ? scan : scan.narrowedTo(memory.coarseScan(), List.of());
          Pipeline.Shaped shaped =
              Pipeline.shape(JobContext.on(stand, settings, progress, new Timeline()), memory);
          return Optional.of(
              Pipeline.judge(
                  job.name(), shaped.context(), shaped.result(), CheckSet.CURRENT, List.of()));
        });
  }

  /** Just what {@link Job#run} does, for a job that this scan {@link #isOf is of}. */
  public Exact exact(Job job, Progress progress) {
    return Cancellation.run(() -> Pipeline.run(job, () -> scan, progress));
  }
}
