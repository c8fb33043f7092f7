package org.planish.studio;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.pipeline.option.CoverSettings;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.YamlReader;
import org.planish.pipeline.stage.IngestStage;
import org.planish.pipeline.store.RunFile;
import org.planish.scan.Scan;
import org.planish.scan.ScanLoader;
import org.planish.scan.ScanOptions;
import org.planish.support.FileNames;
import org.planish.support.InputException;
import org.planish.support.Progress;

/** Makes a job of a run's folder, which may have been dropped, and whose scan may be gone. */
final class RunDraft {
  /** What a scan that is taken from the run has behind it. */
  private static final List<String> DONE_TO_THE_SCAN =
      List.of(
          "known-length",
          "crop",
          "table",
          "part",
          "other-side",
          "weld",
          "bridge-holes",
          "smooth-outline",
          "smooth-detail",
          "tape");

  private final Path run;
  private final boolean dropped;
  private final Settings settings;
  private final Optional<Scan> restored;

  /**
   * Reads a run.
   *
   * @param dropped whether the page sent it; it may then name no file that was not sent too, but
   *     for the very scan that it was made from
   */
  RunDraft(Path run, boolean dropped) {
    this.run = run;
    this.dropped = dropped;
    Settings read = Settings.DEFAULTS;
    for (Given.Entry entry : YamlReader.read(run.resolve(Draft.CONFIG)).entries()) {
      if (!entry.key().equals("format")) {
        read = read.recalling(Options.named(entry.key(), entry.place()), entry.value());
      }
    }
    settings = read;
    for (Option<?> option : Options.all()) {
      if (!option.equals(JobSettings.SCAN) && !option.equals(CutSettings.SEAMS)) {
        file(option).ifPresent(file -> requireAtHand(file, settings.given(option).place()));
      }
    }
    restored = hasItsScan() ? Optional.empty() : Optional.of(storedScan());
  }

  static boolean isOne(Path folder) {
    return Stream.of(Draft.CONFIG, RunFile.NAME)
        .map(folder::resolve)
        .allMatch(Files::isRegularFile);
  }

  String name() {
    return settings.has(JobSettings.NAME)
        ? FileNames.oneLine(settings.get(JobSettings.NAME))
        : "run";
  }

  /** The job, with the run's own lines to edit. */
  Draft draft(Path job) {
    Path seams = run.resolve(Draft.SEAMS);
    boolean hasLines = Files.exists(seams);
    // An earlier release wrote no lines; those of the file that it read then stand.
    if (!hasLines) {
      file(CutSettings.SEAMS).ifPresent(file -> requireAtHand(file, Draft.CONFIG));
    }
    boolean given = !settings.given(CutSettings.SEAMS).text().equalsIgnoreCase("none");
    Draft draft =
        Draft.of(hasLines ? settings.with(CutSettings.SEAMS, "none") : settings, job)
            .with("name", name());
    if (hasLines && (given || draft.hasOtherLines())) {
      draft =
          (DrawingYaml.isOwn(seams) ? draft : draft.with(List.of())).with(DrawingYaml.read(seams));
    }
    if (restored.isEmpty()) {
      return draft;
    }
    for (String option : DONE_TO_THE_SCAN) {
      draft = draft.with(option, "");
    }
    double scale = restored.get().scale();
    return draft
        .with("scan", restoredName())
        .with("scale", scale == 1 ? "" : Double.toString(scale))
        .with("units", restored.get().unit().symbol())
        .with("repair", "none");
  }

  /** Gives the job's folder the run's own copy of the scan, if the draft names that. */
  void supply(Path job) throws IOException {
    if (restored.isEmpty()) {
      return;
    }
    Mesh mesh = restored.get().mesh();
    double unit = ScanPicture.unit(restored.get());
    Files.createDirectories(job.resolve(Uploads.FOLDER));
    try (Writer out = Files.newBufferedWriter(job.resolve(restoredName()))) {
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        Vec3 point = mesh.vertex(vertex).times(1 / unit);
        out.write("v " + point.x() + " " + point.y() + " " + point.z() + "\n");
      }
      int[] corners = mesh.triangles();
      for (int i = 0; i < corners.length; i += 3) {
        out.write(
            "f "
                + (corners[i] + 1)
                + " "
                + (corners[i + 1] + 1)
                + " "
                + (corners[i + 2] + 1)
                + "\n");
      }
    }
  }

  private String restoredName() {
    return Uploads.FOLDER + "/" + FileNames.safe(name()) + "-as-in-the-run.obj";
  }

  private Optional<Path> file(Option<?> option) {
    return option.file(settings.given(option));
  }

  private boolean isAtHand(Path file) {
    return Files.isRegularFile(file)
        && (!dropped || file.toAbsolutePath().normalize().startsWith(run));
  }

  private void requireAtHand(Path file, String place) {
    if (!isAtHand(file)) {
      throw new InputException(
          place,
          "the run needs " + file.getFileName(),
          dropped
              ? "Drop that file together with the run's folder."
              : "Put it back at " + file + ".");
    }
  }

  private boolean hasItsScan() {
    return file(JobSettings.SCAN)
        .filter(file -> isAtHand(file) || (Files.isRegularFile(file) && isTheStoredScan(file)))
        .isPresent();
  }

  /** Whoever sent the run has this scan already, so opening its file gives nothing away. */
  private boolean isTheStoredScan(Path file) {
    Scan.AsRead stored = RunFile.read(run.resolve(RunFile.NAME)).scan().asRead();
    try {
      ScanOptions options = IngestStage.options(settings.with(CutSettings.SEAMS, "none"));
      return ScanLoader.load(file, options, Progress.NONE).asRead().equals(stored);
    } catch (InputException anotherFile) {
      return false;
    }
  }

  private Scan storedScan() {
    Scan scan = RunFile.read(run.resolve(RunFile.NAME)).scan();
    if (settings.get(CoverSettings.OFFSET) != 0) {
      throw new InputException(
          settings.given(JobSettings.SCAN).place(),
          "the run's scan is gone, and the run keeps only the offset surface",
          "Drop " + scan.fileName() + " together with the run's folder.");
    }
    return scan;
  }
}
