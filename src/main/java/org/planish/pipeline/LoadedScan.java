package org.planish.pipeline;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.pipeline.option.CoverSettings;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.PatternSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.stage.CheckSet;
import org.planish.pipeline.stage.IngestStage;
import org.planish.pipeline.stage.JobContext;
import org.planish.pipeline.stage.Timeline;
import org.planish.report.Findings;
import org.planish.scan.Scan;
import org.planish.scan.ScanOptions;
import org.planish.sew.RoughMesh;
import org.planish.sew.SewingMemory;
import org.planish.support.Cancellation;
import org.planish.support.Progress;

/**
 * A scan that is read once and then made into many patterns, roughly or exactly. For one thread,
 * whose interrupt cancels the work.
 */
public final class LoadedScan {
  /** A run, and what its files were written from. */
  public record Exact(Findings findings, Outcome outcome) {}

  private final Source source;
  private final Scan scan;
  private @Nullable RoughMesh coarse;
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

  /** The scan of another job. It is read again only if that job reads it otherwise. */
  public LoadedScan renewed(Job job, Progress progress) {
    if (source.equals(Source.of(job))) {
      return this;
    }
    LoadedScan next = of(job, progress);
    if (hasMeshOf(next)) {
      next.coarse = coarse;
      next.memory = memory;
    }
    return next;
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
   * Solves on a coarse mesh, in a few steps from the last such solution, and measures the result
   * against a coarse scan. It is not nested, and may miss a limit that the exact result keeps.
   */
  public Findings rough(Job job, Progress progress) {
    Settings settings =
        job.settings()
            .with(PatternSettings.SHEET, "none")
            .with(PatternSettings.ROLL, "none")
            .with(PatternSettings.HIDES, "none");
    return Cancellation.run(
        () -> {
          if (coarse == null || memory == null) {
            coarse = new RoughMesh(scan.mesh());
            memory = new SewingMemory(coarse);
          }
          // Groups, openings and tape are known by the scan's own triangles.
          boolean needsWhole =
              settings.get(CutSettings.SEAMS).filter(from -> from.file().isEmpty()).isPresent()
                  || !scan.openings().isEmpty()
                  || source.options().tape() != null;
          Scan stand = needsWhole ? scan : scan.narrowedTo(coarse.mesh(), List.of());
          Pipeline.Shaped shaped =
              Pipeline.shape(JobContext.on(stand, settings, progress, new Timeline()), memory);
          return Pipeline.judge(
              job.name(), shaped.context(), shaped.result(), CheckSet.CURRENT, List.of());
        });
  }

  /** Just what {@link Job#run} does, for a job that this scan was read or renewed for. */
  public Exact exact(Job job, Progress progress) {
    return Cancellation.run(() -> Pipeline.run(job, () -> scan, progress));
  }
}
