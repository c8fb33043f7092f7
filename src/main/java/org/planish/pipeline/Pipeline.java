package org.planish.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.planish.pattern.Pattern;
import org.planish.piece.Result;
import org.planish.piece.Verdict;
import org.planish.piece.measure.Measures;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.store.RunFile;
import org.planish.scan.Scan;
import org.planish.support.InputException;
import org.planish.support.Progress;

/** The order of a job's stages. What each does with its options is in its own settings class. */
final class Pipeline {
  /** What stays of an earlier run in the same folder. */
  enum Kept {
    NOTHING,
    JOB_FILE,
    EXPORTS
  }

  /** Where a run goes, and the files there or elsewhere that it must not touch. */
  record Target(Path folder, List<Path> inputs, Kept kept) {}

  /** Files that most runs write. */
  private static final List<String> USUAL_FILES =
      List.of(
          Summary.NAME,
          JobFile.NAME,
          RunFile.NAME,
          "report.html",
          "surface.obj",
          "pattern.dxf",
          "pattern.svg",
          "pattern.pdf");

  private Pipeline() {}

  static Outcome run(Job job, Progress progress) {
    // What can be refused without the scan is refused before a large one is read.
    job.scanFile();
    MaterialSettings.material(job.settings());
    PatternSettings.check(job.settings());
    Target target =
        target(job.folder(), job.inputs(), job.repeatsItsFolder() ? Kept.JOB_FILE : Kept.NOTHING);
    Timeline timeline = new Timeline();
    Scan scan = timeline.time(Stage.INGEST.key(), () -> job.ingest(progress));
    Work work = Work.on(scan, job.settings(), progress, timeline);
    try {
      return write(judge(job.name(), work, shape(work), job.warnings()), target);
    } catch (InputException e) {
      // The shaping stages see only a mesh, and cannot name its file.
      throw e.place().equals("the scan") ? e.at(job.scanFile().toString()) : e;
    }
  }

  /** Cutting, fitting, developing and flattening; or paneling. */
  static Result shape(Work work) {
    boolean panels = PanelSettings.wanted(work.settings());
    return DesignSettings.shape(work)
        .orElseGet(() -> panels ? PanelSettings.shape(work) : CutSettings.shape(work));
  }

  /** Measures a result, lays out its pattern, and gives the verdict. */
  static Run judge(String name, Work work, Result result, List<String> jobWarnings) {
    Measures measures =
        work.timeline()
            .time("measure", () -> Measures.of(work.scan().mesh(), work.scan().cloud(), result));
    Pattern pattern =
        work.timeline().time("layout", () -> PatternSettings.pattern(name, result, work));
    Verdict verdict = Judge.verdict(work, result, measures, pattern);
    List<String> warnings =
        Stream.of(jobWarnings, work.scan().warnings(), result.warnings(), pattern.warnings())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Run(name, work, result, measures, pattern, verdict, warnings);
  }

  /** Exports, reports and saves a run, and puts the files in place when all are written. */
  static Outcome write(Run run, Target target) {
    try (RunFolder folder = RunFolder.open(target.folder(), target.inputs())) {
      Path draft = folder.draft();
      boolean keepsExports = target.kept() == Kept.EXPORTS;
      boolean exports = !keepsExports && !JobSettings.skips(run.settings(), Stage.EXPORT);
      List<String> linked = new ArrayList<>(PatternSettings.files(run));
      linked.removeIf(
          name -> !exports && !(keepsExports && Files.exists(target.folder().resolve(name))));
      linked.addAll(List.of(Summary.NAME, JobFile.NAME));
      SideBySide writers = new SideBySide(run.work().timeline());
      if (exports) {
        writers.add(Stage.EXPORT.key(), () -> PatternSettings.write(run, draft));
      }
      if (!JobSettings.skips(run.settings(), Stage.REPORT)) {
        writers.add(Stage.REPORT.key(), () -> ReportSettings.write(run, linked, draft));
      }
      writers.add("save", () -> SavedRun.write(run, draft));
      writers.run();
      Summary.write(run, draft);
      if (target.kept() != Kept.JOB_FILE) {
        Files.writeString(draft.resolve(JobFile.NAME), JobFile.text(run.name(), run.settings()));
      }
      List<String> files = folder.commit(name -> keepsExports || name.equals(JobFile.NAME));
      return new Outcome(
          run.name(), target.folder(), run.verdict(), run.result(), files, run.warnings());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Refuses a folder that will not do, before the work rather than after. */
  static Target target(Path folder, List<Path> inputs, Kept kept) {
    try {
      RunFolder.check(folder, USUAL_FILES, inputs);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Target(folder, inputs, kept);
  }
}
