package org.planish.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.planish.develop.ShapedSheet;
import org.planish.fit.FittedSheet;
import org.planish.pattern.Pattern;
import org.planish.piece.BentResult;
import org.planish.piece.Result;
import org.planish.piece.SeamDrawing;
import org.planish.piece.Verdict;
import org.planish.piece.measure.Measures;
import org.planish.pipeline.option.JobFile;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.MaterialCards;
import org.planish.pipeline.option.SeamsYaml;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.stage.CheckSet;
import org.planish.pipeline.stage.CoverStage;
import org.planish.pipeline.stage.DesignStage;
import org.planish.pipeline.stage.DevelopStage;
import org.planish.pipeline.stage.ExportStage;
import org.planish.pipeline.stage.FitStage;
import org.planish.pipeline.stage.FlattenStage;
import org.planish.pipeline.stage.IngestStage;
import org.planish.pipeline.stage.JobContext;
import org.planish.pipeline.stage.LayoutStage;
import org.planish.pipeline.stage.MeasureStage;
import org.planish.pipeline.stage.OpeningSeams;
import org.planish.pipeline.stage.PanelStage;
import org.planish.pipeline.stage.ReportStage;
import org.planish.pipeline.stage.SewStage;
import org.planish.pipeline.stage.SheetMetalStage;
import org.planish.pipeline.stage.Timeline;
import org.planish.pipeline.store.RunFile;
import org.planish.pipeline.store.RunFolder;
import org.planish.pipeline.store.SeamsTarget;
import org.planish.pipeline.store.Summary;
import org.planish.pipeline.verdict.Cautions;
import org.planish.pipeline.verdict.LimitChecks;
import org.planish.report.Findings;
import org.planish.scan.Scan;
import org.planish.seam.plan.ResultDrawing;
import org.planish.sew.SewingMemory;
import org.planish.support.Cancellation;
import org.planish.support.InputException;
import org.planish.support.Progress;

/** The order of a job's stages. */
final class Pipeline {
  /** What stays of an earlier run in the same folder. */
  enum Kept {
    NOTHING,
    JOB_FILE,
    EXPORTS
  }

  /** Where a run goes, and the files there or elsewhere that it must not touch. */
  record Target(Path folder, List<Path> inputs, Kept kept) {}

  /** A result, and its job with what shaping has found out: the thickness of a sheet. */
  record Shaped(JobContext context, Result result) {}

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
          "pattern.pdf",
          RunFolder.MARKER);

  private Pipeline() {}

  static Outcome run(Job job, Progress progress) throws IOException {
    return run(job, () -> IngestStage.run(job.scanFile(), job.settings(), progress), progress)
        .outcome();
  }

  static LoadedScan.Exact run(Job job, Supplier<Scan> reading, Progress progress)
      throws IOException {
    // What can be refused without the scan is refused before a large one is read.
    Settings settings = job.settings();
    Path file = job.scanFile();
    MaterialCards.material(settings);
    LayoutStage.check(settings);
    SheetMetalStage.check(settings);
    Target target =
        target(job.folder(), job.inputs(), job.repeatsItsFolder() ? Kept.JOB_FILE : Kept.NOTHING);
    Timeline timeline = new Timeline();
    Scan scan = timeline.time(Stage.INGEST.key(), reading);
    JobContext context = JobContext.on(scan, settings, progress, timeline);
    try {
      Shaped shaped = shape(context, new SewingMemory(scan.mesh()));
      Findings findings =
          judge(job.name(), shaped.context(), shaped.result(), CheckSet.CURRENT, job.warnings());
      return new LoadedScan.Exact(
          findings, write(findings, shaped.context(), CheckSet.CURRENT, target, job.inputs()));
    } catch (InputException e) {
      // The shaping stages see only a mesh, and cannot name its file.
      throw e.place().equals("the scan") ? e.at(file.toString()) : e;
    }
  }

  /** A design on its own knots, panels, sheet metal, sewn pieces or one sheet. */
  static Shaped shape(JobContext context, SewingMemory memory) {
    LayoutStage.checkAgainstScan(context);
    Optional<FittedSheet> design = DesignStage.run(context);
    if (design.isPresent()) {
      return new Shaped(
          context, DesignStage.reviewed(sheet(design.get(), context), design.get(), context));
    }
    if (PanelStage.wanted(context.settings())) {
      CoverStage.requireNone(context.settings(), "panels");
      return new Shaped(context, PanelStage.run(context, memory));
    }
    SheetMetalStage metal = SheetMetalStage.on(context);
    Optional<BentResult> bent = metal.run();
    if (bent.isPresent()) {
      return new Shaped(metal.context(), bent.get());
    }
    JobContext face = metal.faceAlone();
    return new Shaped(
        face, sheets(face, face.equals(context) ? memory : new SewingMemory(face.scan().mesh())));
  }

  private static Result sheets(JobContext context, SewingMemory memory) {
    Result sheets = SewStage.run(context, memory).orElseGet(() -> uncut(context, memory));
    return OpeningSeams.addTo(sheets, context.scan());
  }

  private static Result uncut(JobContext context, SewingMemory memory) {
    FittedSheet fitted = FitStage.run(context, memory);
    return SewStage.ofSlitSheet(fitted, context, memory)
        .orElseGet(() -> SewStage.noted(sheet(fitted, context), context, memory));
  }

  private static Result sheet(FittedSheet fitted, JobContext context) {
    ShapedSheet shaped = DevelopStage.run(fitted, context);
    return DevelopStage.withTradeoff(FlattenStage.run(shaped, context), shaped, context);
  }

  /** Measures a result, lays out its pattern, and gives the verdict. */
  static Findings judge(
      String name, JobContext context, Result result, CheckSet checks, List<String> jobWarnings) {
    Scan scan = context.scan();
    AtomicReference<Measures> measured = new AtomicReference<>();
    AtomicReference<Pattern> drawn = new AtomicReference<>();
    Map<String, Timeline.Writing> stages = new LinkedHashMap<>();
    stages.put("measure", () -> measured.set(MeasureStage.run(result, context, checks)));
    stages.put("layout", () -> drawn.set(LayoutStage.run(name, result, context)));
    context.timeline().sideBySide(stages);
    Measures measures = Objects.requireNonNull(measured.get());
    Pattern pattern = Objects.requireNonNull(drawn.get());
    Verdict verdict = LimitChecks.verdict(context, result, measures, pattern, checks);
    List<String> cautions =
        checks == CheckSet.CURRENT
            ? Cautions.of(context, result, measures)
            : Cautions.outdated(
                verdict,
                () ->
                    LimitChecks.verdict(
                        context,
                        result,
                        MeasureStage.run(result, context, CheckSet.CURRENT),
                        pattern,
                        CheckSet.CURRENT));
    List<String> warnings =
        Stream.of(jobWarnings, cautions, scan.warnings(), result.warnings(), pattern.warnings())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Findings(
        name, scan, context.material(), result, measures, pattern, verdict, warnings);
  }

  /**
   * Exports, reports and saves a run, and puts the files in place when all are written.
   *
   * @param read the files from which the result was just now made
   */
  static Outcome write(
      Findings run, JobContext context, CheckSet checks, Target target, List<Path> read)
      throws IOException {
    try (RunFolder folder = RunFolder.open(target.folder(), target.inputs())) {
      Path draft = folder.draft();
      List<Stage> skipped = context.settings().get(JobSettings.SKIP).orElse(List.of());
      boolean keepsExports = target.kept() == Kept.EXPORTS;
      boolean exports = !keepsExports && !skipped.contains(Stage.EXPORT);
      List<String> linked = new ArrayList<>(ExportStage.files(run, context));
      linked.removeIf(
          name -> !exports && !(keepsExports && Files.exists(target.folder().resolve(name))));
      SeamsTarget seams = SeamsTarget.in(target.folder(), target.inputs());
      linked.addAll(List.of(seams.name(), Summary.NAME, JobFile.NAME));
      String job = JobFile.text(run.name(), context.settings());
      Map<String, Timeline.Writing> writers = new LinkedHashMap<>();
      if (exports) {
        writers.put(Stage.EXPORT.key(), () -> ExportStage.run(run, context, draft));
      }
      if (!skipped.contains(Stage.REPORT)) {
        writers.put(
            Stage.REPORT.key(), () -> ReportStage.run(run, context.settings(), linked, draft));
      }
      writers.put(
          "save",
          () -> {
            RunFile.of(job, context, run.result(), checks).write(draft.resolve(RunFile.NAME));
            SeamDrawing drawing =
                CoverStage.onTheScan(ResultDrawing.of(run.result(), run.scan().mesh()), context);
            seams.write(SeamsYaml.text(drawing, context.fileUnit(), context.diagonal()), draft);
          });
      context.timeline().sideBySide(writers);
      Summary.write(run, context, draft);
      if (target.kept() != Kept.JOB_FILE) {
        Files.writeString(draft.resolve(JobFile.NAME), job);
      }
      Cancellation.check();
      List<String> files =
          folder.commit(
              name -> keepsExports || name.equals(JobFile.NAME) || seams.spared().contains(name));
      List<String> warnings = new ArrayList<>(run.warnings());
      warnings.addAll(seams.warnings(target.folder(), read));
      return new Outcome(run.name(), target.folder(), run.verdict(), run.result(), files, warnings);
    }
  }

  /** Refuses a folder that will not do, before the work rather than after. */
  static Target target(Path folder, List<Path> inputs, Kept kept) throws IOException {
    RunFolder.mend(folder);
    RunFolder.check(folder, USUAL_FILES, inputs);
    return new Target(folder, inputs, kept);
  }
}
