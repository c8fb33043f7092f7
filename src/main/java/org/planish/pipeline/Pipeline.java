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
import org.planish.scan.Scan;
import org.planish.support.Progress;

/** The order of a job's stages. What each does with its options is in its own settings class. */
final class Pipeline {
  /** Files that most runs write, whose places are checked before the work rather than after. */
  private static final List<String> USUAL_FILES =
      List.of(
          "summary.json",
          "job.yaml",
          "report.html",
          "surface.obj",
          "pattern.dxf",
          "pattern.svg",
          "pattern.pdf");

  private Pipeline() {}

  static Outcome run(Job job, Progress progress) {
    try {
      job.scanFile();
      MaterialSettings.material(job.settings());
      PatternSettings.check(job.settings());
      RunFolder.check(job.folder(), USUAL_FILES, job.inputs());
      Timeline timeline = new Timeline();
      Scan scan = timeline.time(Stage.INGEST.key(), () -> job.ingest(progress));
      Work work = Work.on(scan, job.settings(), progress, timeline);
      return write(judge(job.name(), work, shape(work)), job);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Cutting, fitting, developing and flattening; or paneling. */
  static Result shape(Work work) {
    return PanelSettings.wanted(work.settings())
        ? PanelSettings.shape(work)
        : CutSettings.shape(work);
  }

  private static Run judge(String name, Work work, Result result) {
    Measures measures =
        work.timeline()
            .time("measure", () -> Measures.of(work.scan().mesh(), work.scan().cloud(), result));
    Pattern pattern = work.timeline().time("layout", () -> PatternSettings.pattern(result, work));
    Verdict verdict = Judge.verdict(work, result, measures, pattern);
    List<String> warnings =
        Stream.of(work.scan().warnings(), result.warnings(), pattern.warnings())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Run(name, work, result, measures, pattern, verdict, warnings);
  }

  private static Outcome write(Run run, Job job) throws IOException {
    boolean exports = !JobSettings.skips(run.settings(), Stage.EXPORT);
    List<String> linked = new ArrayList<>(exports ? PatternSettings.files(run) : List.of());
    linked.addAll(List.of("summary.json", JobFile.NAME));
    try (RunFolder folder = RunFolder.open(job.folder(), job.inputs())) {
      Path draft = folder.draft();
      SideBySide writers = new SideBySide(run.work().timeline());
      if (exports) {
        writers.add(Stage.EXPORT.key(), () -> PatternSettings.write(run, draft));
      }
      if (!JobSettings.skips(run.settings(), Stage.REPORT)) {
        writers.add(Stage.REPORT.key(), () -> ReportSettings.write(run, linked, draft));
      }
      writers.run();
      Summary.write(run, draft);
      if (!job.repeatsItsFolder()) {
        Files.writeString(draft.resolve(JobFile.NAME), JobFile.text(run.name(), run.settings()));
      }
      List<String> files = folder.commit(JobFile.NAME::equals);
      return new Outcome(
          run.name(), job.folder(), run.verdict(), run.result(), files, run.warnings());
    }
  }
}
