package org.planish.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.piece.Result;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.PatternSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.YamlReader;
import org.planish.pipeline.stage.HideFile;
import org.planish.pipeline.stage.JobContext;
import org.planish.pipeline.stage.LayoutStage;
import org.planish.pipeline.stage.RedrawStage;
import org.planish.pipeline.stage.Timeline;
import org.planish.pipeline.store.RunFile;
import org.planish.pipeline.store.RunFolder;
import org.planish.pipeline.store.SeamsTarget;
import org.planish.pipeline.store.Summary;
import org.planish.report.Findings;
import org.planish.scan.Scan;
import org.planish.support.Cancellation;
import org.planish.support.FileNames;
import org.planish.support.InputException;
import org.planish.support.Progress;

/**
 * A finished run, opened from its folder, to be exported, reported or viewed again without
 * optimising. It needs none of the files that the job read. Immutable.
 */
public final class SavedRun {
  /** The stages that are not done again, and whose times therefore stand. */
  private static final List<Stage> SHAPING =
      List.of(Stage.INGEST, Stage.CUT, Stage.FIT, Stage.DEVELOP, Stage.PANEL, Stage.FLATTEN);

  private final Path folder;
  private final RunFile stored;
  private final Settings settings;
  private final boolean patternChanged;
  private final boolean redrawn;

  private SavedRun(
      Path folder, RunFile stored, Settings settings, boolean patternChanged, boolean redrawn) {
    this.redrawn = redrawn;
    this.patternChanged = patternChanged;
    this.folder = folder;
    this.stored = stored;
    this.settings = settings;
  }

  /**
   * Opens the run in a folder.
   *
   * @throws InputException when there is none, or it is damaged or from a later release
   */
  public static SavedRun open(Path folder) {
    RunFolder.mend(folder.endsWith(RunFile.NAME) ? folder.resolveSibling(".") : folder);
    Path file =
        folder.endsWith(RunFile.NAME) && Files.isRegularFile(folder)
            ? folder
            : folder.resolve(RunFile.NAME);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          folder.toString(),
          Files.exists(folder)
              ? "this is not a run's folder: it holds no " + RunFile.NAME
              : "there is no such folder",
          "Name the folder that \"planish run\" wrote.");
    }
    RunFile stored = RunFile.read(file);
    Settings settings = Settings.DEFAULTS;
    for (Given.Entry entry : YamlReader.builtIn(file.toString(), stored.job()).entries()) {
      for (Option<?> option : Options.all()) {
        settings =
            option.name().equals(entry.key())
                ? settings.recalling(option, entry.value())
                : settings;
      }
    }
    Path home = file.getParent() == null ? Path.of(".") : file.getParent();
    return new SavedRun(
        home,
        stored,
        settings.with(JobSettings.OUT, Given.file(home)).with(JobSettings.SKIP, "none"),
        false,
        false);
  }

  /**
   * The options that can still be changed: those of the pattern, the files and the report, and the
   * file of seams as far as it keeps the shape.
   */
  public static List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(List.of(JobSettings.OUT, JobSettings.SKIP));
    options.add(CutSettings.SEAMS);
    options.addAll(Options.of(Stage.EXPORT, Stage.REPORT));
    return options;
  }

  /** This run with one of its {@link #options} changed, as in {@link Job#with}. */
  public SavedRun with(String option, String value) {
    Option<?> known = Options.named(option, "--" + option);
    if (!options().contains(known)) {
      throw new InputException(
          "--" + option, "this would change the shape", "Run the job again with it.");
    }
    if (known.equals(CutSettings.SEAMS)) {
      return redrawn(Given.typed("--" + option, value));
    }
    Settings changed = settings.with(known, value);
    return new SavedRun(
        folder,
        known.equals(PatternSettings.HIDES) ? stored.on(HideFile.of(changed)) : stored,
        changed,
        patternChanged || known.stage() == Stage.EXPORT,
        redrawn);
  }

  /** This run with the names, allowances and marks of a file of seams that keeps its shape. */
  private SavedRun redrawn(Given file) {
    Settings changed = settings.with(CutSettings.SEAMS, file);
    if (CutSettings.SEAMS.file(file).isEmpty()) {
      throw file.refused(
          "this would change the shape", "Name a file of seams, or run the job again with it.");
    }
    JobContext context = new SavedRun(folder, stored, changed, true, true).context(Progress.NONE);
    return new SavedRun(
        folder,
        RunFile.of(
            stored.job(), context, RedrawStage.run(stored.result(), context), stored.checks()),
        changed,
        true,
        true);
  }

  Settings settings() {
    return settings;
  }

  public Result result() {
    return stored.result();
  }

  /** The run measured and judged again, as the report and the viewer show it. */
  public Findings findings(Progress progress) {
    return Cancellation.run(() -> judge(context(progress)));
  }

  /**
   * Lays the pattern out and writes all files again, so that the report shows what is cut. A
   * seams.yaml that was edited in the run's folder since it was last written takes effect, unless
   * another file was given.
   */
  public Outcome export(Progress progress) {
    Optional<Path> edited =
        redrawn ? Optional.empty() : SeamsTarget.editedSince(folder.resolve(RunFile.NAME));
    return edited
        .map(file -> redrawn(Given.file(file)))
        .orElse(this)
        .write(Pipeline.Kept.NOTHING, progress);
  }

  /**
   * Writes the report again. The exported files stay as they are, unless one of their options was
   * changed, or they go to another folder: a report never describes other files than its own.
   */
  public Outcome report(Progress progress) {
    boolean same = !patternChanged && FileNames.same(folder, target());
    return write(same ? Pipeline.Kept.EXPORTS : Pipeline.Kept.NOTHING, progress);
  }

  private JobContext context(Progress progress) {
    Scan scan = stored.scan();
    return new JobContext(
        settings,
        scan,
        scan.mesh().bounds().diagonal(),
        stored.material(),
        stored.strainAssumed(),
        stored.materialNotes(),
        stored.hides(),
        progress,
        earlierTimes());
  }

  private Findings judge(JobContext context) {
    return Pipeline.judge(
        settings.get(JobSettings.NAME), context, stored.result(), stored.checks(), List.of());
  }

  private Path target() {
    return settings.get(JobSettings.OUT).orElse(folder);
  }

  private Outcome write(Pipeline.Kept kept, Progress progress) {
    LayoutStage.check(settings);
    return Cancellation.run(
        () -> {
          Pipeline.Target target = Pipeline.target(target(), Options.files(settings), kept);
          JobContext context = context(progress);
          return Pipeline.write(
              judge(context),
              context,
              stored.checks(),
              target,
              redrawn ? Options.files(settings) : List.of());
        });
  }

  /** Times are not stored, so that the same job saves the same bytes; the summary has them. */
  private Timeline earlierTimes() {
    Timeline timeline = new Timeline();
    for (Timeline.Entry stage : Summary.stages(folder)) {
      if (SHAPING.stream().anyMatch(shaping -> shaping.key().equals(stage.name()))) {
        timeline.addSeconds(stage.name(), stage.seconds());
        stage.iterations().ifPresent(count -> timeline.addIterations(stage.name(), count));
      }
    }
    return timeline;
  }
}
