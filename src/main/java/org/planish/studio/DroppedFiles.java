package org.planish.studio;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planish.pipeline.Job;
import org.planish.pipeline.option.Config;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.YamlReader;
import org.planish.pipeline.store.RunFile;
import org.planish.support.InputException;
import org.planish.support.TextFile;

/** The files of one drop on the page: a scan, a config or a run, each with what it needs. */
final class DroppedFiles implements AutoCloseable {
  /** Files that come with a scan, and are none themselves. */
  private static final Pattern COMPANION =
      Pattern.compile("(?is).*\\.(mtl|png|jpe?g|bmp|tiff?|webp|bin|ya?ml|dxf|csv|txt|md|pdf)");

  private final Path folder;
  private final Path inputs;
  private final List<Path> files;

  DroppedFiles(Path folder) throws IOException {
    this.folder = folder;
    inputs = folder.resolve(Uploads.FOLDER);
    files = Uploads.in(folder);
  }

  /** The job that they make, which names its files from the drop's folder. */
  Draft draft() throws IOException {
    try {
      if (RunDraft.isOne(inputs)) {
        return ofRun();
      }
      Optional<Path> config =
          files.stream().filter(file -> hasKey(file, "scan") || hasKey(file, "stages")).findFirst();
      return config.isPresent() ? ofConfig(config.get()) : ofScan();
    } catch (InputException e) {
      String prefix = inputs + File.separator;
      throw new InputException(
          e.place().replace(prefix, ""), e.problem().replace(prefix, ""), e.remedy());
    }
  }

  private Draft ofRun() throws IOException {
    pointAtDropped(inputs.resolve(Draft.CONFIG));
    RunDraft run = new RunDraft(inputs, true);
    Draft draft = run.draft(folder);
    run.supply(folder);
    Files.delete(inputs.resolve(RunFile.NAME));
    return draft;
  }

  private Draft ofConfig(Path config) throws IOException {
    pointAtDropped(config);
    try {
      // Before the config is read, since that reads the files that it names.
      refuseOtherFiles(YamlReader.read(config));
      Settings settings = Config.read(config);
      Options.files(settings).forEach(file -> Uploads.requireSent(folder, file, name(config)));
      return Draft.of(settings, folder).with("name", Job.of(config).name());
    } catch (InputException e) {
      throw new InputException(
          e.place(),
          e.problem(),
          e.remedy() + " Drop a config together with the files that it names.");
    }
  }

  private void refuseOtherFiles(Given given) {
    if (given instanceof Given.Text text) {
      File named = new File(text.text());
      File file = named.isAbsolute() ? named : new File(inputs.toFile(), text.text());
      if (file.isFile()) {
        Uploads.requireSent(folder, file.toPath(), given.place());
      }
    } else if (given instanceof Given.Items items) {
      items.values().forEach(this::refuseOtherFiles);
    } else {
      given.entries().forEach(entry -> refuseOtherFiles(entry.value()));
    }
  }

  private Draft ofScan() {
    Path scan =
        files.stream()
            .filter(file -> !COMPANION.matcher(name(file)).matches())
            .max(Comparator.comparingLong(file -> file.toFile().length()))
            .orElseThrow(
                () ->
                    new InputException(
                        "the dropped files",
                        "none is a scan, a config or a run",
                        "Drop a scan, such as a PLY, OBJ or STL file."));
    Draft draft =
        Draft.of(Settings.DEFAULTS.with(JobSettings.SCAN, Given.file(scan)), folder)
            .with("name", Job.of(scan).name());
    return files.stream()
        .filter(file -> hasKey(file, "lines"))
        .findFirst()
        .map(seams -> draft.with(DrawingYaml.read(seams)))
        .orElse(draft);
  }

  private static boolean hasKey(Path file, String key) {
    return Config.isConfig(file)
        && YamlReader.read(file).entries().stream().anyMatch(entry -> entry.key().equals(key));
  }

  /** A browser does not say where files lay, so our copy of a config finds them by name alone. */
  private void pointAtDropped(Path config) throws IOException {
    String text = TextFile.read(config, 2 << 20);
    for (Path file : files) {
      text =
          text.replaceAll(
              "(: +[\"']?)(?:[A-Za-z]:)?[^\\n\"':{},#]*[/\\\\]" + Pattern.quote(name(file)),
              "$1" + Matcher.quoteReplacement(name(file)));
    }
    Files.writeString(config, text);
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Clears the drop away, unless its folder has become a job's. */
  @Override
  public void close() throws IOException {
    for (List<Path> left : List.of(Uploads.in(folder), Shelf.entries(folder), List.of(folder))) {
      for (Path file : left) {
        Files.deleteIfExists(file);
      }
    }
  }
}
