package org.planish.studio;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planish.pipeline.Job;
import org.planish.pipeline.LoadedScan;
import org.planish.pipeline.option.Config;
import org.planish.pipeline.option.CoverSettings;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.MaterialSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.stage.PanelStage;
import org.planish.report.Findings;
import org.planish.scan.Scan;
import org.planish.support.InputException;
import org.planish.support.Progress;

/** Drives the pipeline on a job's saved files. For one thread, whose interrupt cancels it. */
final class Solving {
  /** The folder of the exact result, within the job's. */
  static final String RUN = "run";

  /** Hears what is found, as soon as it is. */
  interface Listener extends Progress {
    void scanned(DrawingBoard board);

    /** A result, with its files; a rough one has none. */
    void solved(JsonObject picture, List<String> files);
  }

  private @Nullable LoadedScan loaded;
  private @Nullable DrawingBoard board;

  /** Reads the scan if need be, solves roughly, and then runs the job. */
  void follow(Path folder, Draft draft, Listener listener) {
    Path config = folder.resolve(Draft.CONFIG);
    Job job = Job.of(config);
    Settings settings = Config.read(config);
    Function<Findings, JsonObject> picture =
        findings -> PatternPicture.of(findings, settings.get(CoverSettings.OFFSET), draft, folder);
    if (loaded == null || board == null || !loaded.servesRoughly(job)) {
      loaded = null;
      board = null;
      LoadedScan read = LoadedScan.of(job, listener);
      board = board(read.scan(), job, settings, listener);
      loaded = read;
    }
    listener.scanned(board);
    // Planning and paneling start from nothing each time, so a rough answer would come no sooner.
    if (!settings.get(CutSettings.CUTS).equals("auto") && !PanelStage.wanted(settings)) {
      try {
        listener.solved(picture.apply(loaded.rough(job, listener)), List.of());
      } catch (InputException onTheCoarseMesh) {
        // Only the exact solve can say whether the job is at fault.
      }
    }
    LoadedScan renewed = loaded.renewed(job, listener);
    if (!renewed.hasMeshOf(loaded)) {
      board = board(renewed.scan(), job, settings, listener);
      listener.scanned(board);
    }
    loaded = renewed;
    LoadedScan.Exact exact = renewed.exact(job.into(folder.resolve(RUN)), listener);
    listener.solved(picture.apply(exact.findings()), exact.outcome().files());
  }

  private static DrawingBoard board(Scan scan, Job job, Settings settings, Progress progress) {
    double tolerance =
        settings
            .get(MaterialSettings.TOLERANCE)
            .map(given -> given.millimetres(scan.mesh().bounds().diagonal()))
            .orElse(Double.POSITIVE_INFINITY);
    // Lines are drawn on the scan itself, so that they serve for any offset.
    boolean bare = settings.get(CoverSettings.OFFSET) == 0;
    return new DrawingBoard(bare ? scan : job.with("offset", "0").ingest(progress), tolerance);
  }

  /** Lets the planner add to the job's lines, and returns the folder of that run. */
  static Path plan(Path folder, Progress progress) {
    return Job.of(folder.resolve(Draft.CONFIG))
        .with("cuts", "auto")
        .with("skip", "export,report")
        .into(folder.resolve(".suggestion"))
        .run(progress)
        .folder();
  }
}
