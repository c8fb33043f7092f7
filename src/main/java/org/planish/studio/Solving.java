package org.planish.studio;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.planish.piece.SeamLine;
import org.planish.pipeline.Job;
import org.planish.pipeline.LoadedScan;
import org.planish.pipeline.option.Config;
import org.planish.pipeline.option.CoverSettings;
import org.planish.pipeline.option.MaterialSettings;
import org.planish.pipeline.option.Settings;
import org.planish.report.Findings;
import org.planish.scan.Scan;
import org.planish.support.Progress;

/** Drives the pipeline on a job's saved files. For one thread, whose interrupt cancels it. */
final class Solving implements AutoCloseable {
  /** The folder of the exact result, within the job's. */
  static final String RUN = "run";

  /** Hears what is found, as soon as it is. */
  interface Listener extends Progress {
    void scanned(DrawingBoard board);

    /** A result, with its files; a rough one has none. */
    void solved(JsonObject picture, List<String> files);
  }

  /** A scan as it is solved, and as it is drawn on. */
  private record Opened(LoadedScan scan, DrawingBoard board, PieceColours colours) {}

  private final SlowLane slowly = new SlowLane();
  private @Nullable Opened opened;

  /** The lines of the last exact run that were not drawn, if its job asked for such. */
  private Optional<List<SeamLine>> found = Optional.empty();

  /** Reads the scan if need be, solves roughly, and then runs the job. */
  void follow(Path folder, Draft draft, Listener listener) throws IOException {
    Job job = Job.of(folder.resolve(Draft.CONFIG));
    Opened first = near(job, folder, listener);
    PatternPicture picture =
        new PatternPicture(
            draft,
            folder,
            settings(folder).get(CoverSettings.OFFSET),
            first.board(),
            first.colours());
    try {
      first
          .scan()
          .rough(withFoundLines(job, draft, folder, first.board()), listener)
          .ifPresent(findings -> listener.solved(picture.rough(findings), List.of()));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException onTheCoarseMesh) {
      // Only the exact solve can say whether the job is at fault.
    }
    LoadedScan.Exact exact = exact(first, job.into(folder.resolve(RUN)), folder, listener);
    found =
        Optional.of(notDrawn(exact.findings(), draft, folder))
            .filter(lines -> draft.hasOtherLines());
    listener.solved(picture.exact(exact.findings()), exact.outcome().files());
  }

  /** The draft with the lines that the planner adds to it. */
  Draft planned(Path folder, Draft draft, Listener listener) {
    Job job =
        Job.of(folder.resolve(Draft.CONFIG))
            .with("cuts", "auto")
            .with("skip", "export,report")
            .into(folder.resolve(".suggestion"));
    Findings run = exact(near(job, folder, listener), job, folder, listener).findings();
    return draft.with(near(job, folder, listener).board().editable(notDrawn(run, draft, folder)));
  }

  /** The draft with all the lines of its exact run, which was the last. */
  Draft adopted(Path folder, Draft draft, Listener listener) {
    DrawingBoard board = near(Job.of(folder.resolve(Draft.CONFIG)), folder, listener).board();
    return draft.with(board.editable(found.orElse(List.of())));
  }

  private static Settings settings(Path folder) {
    return Config.read(folder.resolve(Draft.CONFIG));
  }

  /** The scan that is at hand, if it will do for a rough answer, and else the job's own. */
  private Opened near(Job job, Path folder, Listener listener) {
    if (opened == null || !opened.scan().servesRoughly(job)) {
      // The old scan's memory may be needed for the new one.
      opened = null;
      found = Optional.empty();
      opened = open(LoadedScan.of(job, listener), job, folder, listener);
    }
    listener.scanned(opened.board());
    return opened;
  }

  private LoadedScan.Exact exact(Opened near, Job job, Path folder, Listener listener) {
    LoadedScan scan =
        near.scan().isOf(job)
            ? near.scan()
            : slowly.run(() -> LoadedScan.of(job, listener)).after(near.scan());
    opened =
        scan.hasMeshOf(near.scan())
            ? new Opened(scan, near.board(), near.colours())
            : open(scan, job, folder, listener);
    listener.scanned(opened.board());
    return slowly.run(() -> scan.exact(job, listener));
  }

  private static Opened open(LoadedScan loaded, Job job, Path folder, Progress progress) {
    Settings settings = settings(folder);
    // Lines are drawn on the scan itself, so that they serve for any offset.
    Scan bare =
        settings.get(CoverSettings.OFFSET) == 0
            ? loaded.scan()
            : job.with("offset", "0").ingest(progress);
    double tolerance =
        settings
            .get(MaterialSettings.TOLERANCE)
            .map(given -> given.millimetres(bare.mesh().bounds().diagonal()))
            .orElse(Double.POSITIVE_INFINITY);
    return new Opened(loaded, new DrawingBoard(bare, tolerance), new PieceColours());
  }

  /** Finding lines is too slow for a rough answer, so that takes the last run's as drawn. */
  private Job withFoundLines(Job job, Draft draft, Path folder, DrawingBoard board)
      throws IOException {
    if (found.isEmpty() || !draft.hasOtherLines()) {
      return job;
    }
    JsonObject drawing = draft.with(found.get().stream().map(board::entry).toList()).drawing();
    Path file =
        Files.writeString(folder.resolve(".rough-" + Draft.SEAMS), DrawingYaml.text(drawing));
    return job.with("cuts", "none").with("tape", "none").with("seams", file.toString());
  }

  private static List<SeamLine> notDrawn(Findings findings, Draft draft, Path folder) {
    return findings.result().drawing().lines().stream()
        .filter(line -> !Remark.of(line.place(), draft, folder).has("item"))
        .toList();
  }

  @Override
  public void close() {
    slowly.close();
  }
}
