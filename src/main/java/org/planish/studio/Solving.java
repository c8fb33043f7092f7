package org.planish.studio;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planish.pipeline.Job;
import org.planish.pipeline.Outcome;
import org.planish.pipeline.SavedRun;
import org.planish.pipeline.Shaper;
import org.planish.pipeline.option.Config;
import org.planish.pipeline.option.CoverSettings;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.MaterialSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.stage.IngestStage;
import org.planish.pipeline.stage.PanelStage;
import org.planish.report.Findings;
import org.planish.scan.Scan;
import org.planish.support.Progress;

/** Drives the pipeline on a job's saved files. For one thread, whose interrupt cancels it. */
final class Solving {
  /** The folder of the exact result, within the job's. */
  static final String RUN = "run";

  /** Nesting would take longer than the rough solve itself. */
  private static final List<String> STOCK = List.of("sheet", "roll", "hides");

  /** Hears what is found, as soon as it is. */
  interface Listener extends Progress {
    void scanned(DrawingBoard board);

    /** A result, with its files; a rough one has none. */
    void solved(JsonObject picture, List<String> files);
  }

  /** A scan, with all that its reading depended on. */
  private record Loaded(List<Object> source, Shaper shaper, DrawingBoard board) {}

  private @Nullable Loaded loaded;

  /**
   * Reads the scan if need be, solves roughly from the last solution, and then runs the job afresh.
   */
  void follow(Path folder, Draft draft, Listener listener) {
    Path config = folder.resolve(Draft.CONFIG);
    Job job = Job.of(config);
    Settings settings = Config.read(config);
    Loaded scan = load(job, settings, listener);
    listener.scanned(scan.board());
    Function<Findings, JsonObject> picture =
        findings -> PatternPicture.of(findings, settings.get(CoverSettings.OFFSET), draft, folder);
    // Planning and paneling start from nothing each time, so a rough answer would come no sooner.
    if (!settings.get(CutSettings.CUTS).equals("auto") && !PanelStage.wanted(settings)) {
      Job rough = job;
      for (String stock : STOCK) {
        rough = draft.options().containsKey(stock) ? rough.with(stock, "none") : rough;
      }
      listener.solved(picture.apply(scan.shaper().preview(rough, listener)), List.of());
    }
    Outcome outcome = job.into(folder.resolve(RUN)).run(listener);
    listener.solved(
        picture.apply(SavedRun.open(outcome.folder()).findings(listener)), outcome.files());
  }

  private Loaded load(Job job, Settings settings, Progress progress) {
    Optional<Path> file = settings.get(JobSettings.SCAN);
    List<Object> source =
        List.of(
            file,
            file.map(path -> path.toFile().lastModified()),
            IngestStage.options(settings),
            settings.get(CoverSettings.SMOOTH_DETAIL),
            settings.get(CoverSettings.OFFSET));
    if (loaded == null || !loaded.source().equals(source)) {
      loaded = null;
      Scan scan = job.ingest(progress);
      double tolerance =
          settings
              .get(MaterialSettings.TOLERANCE)
              .map(given -> given.millimetres(scan.mesh().bounds().diagonal()))
              .orElse(Double.POSITIVE_INFINITY);
      // Lines are drawn on the scan itself, so that they serve for any offset.
      Scan bare =
          settings.get(CoverSettings.OFFSET) == 0 ? scan : job.with("offset", "0").ingest(progress);
      loaded = new Loaded(source, Shaper.of(scan), new DrawingBoard(bare, tolerance));
    }
    return loaded;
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
