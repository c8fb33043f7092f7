package org.planish.studio;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planish.pipeline.Job;
import org.planish.pipeline.option.Config;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.Settings;
import org.planish.support.FileNames;
import org.planish.support.InputException;

/** What can be opened, and the job's folder that each gets. No input is ever written to. */
final class Shelf {
  private static final int MOST_LISTED = 200;

  private final Path home;

  Shelf(Path home) {
    this.home = home;
  }

  /** Earlier jobs and runs, the latest first, and the examples. */
  JsonObject contents() throws IOException {
    List<JsonObject> examples = new ArrayList<>();
    for (Path config : examples()) {
      String remark =
          Files.readString(config)
              .lines()
              .takeWhile(line -> line.startsWith("# "))
              .map(line -> line.substring(2).strip())
              .collect(Collectors.joining(" "));
      examples.add(
          Json.object(
              "name", FileNames.stem(config), "about", remark.replaceFirst("(?<=\\.) .*", "")));
    }
    return Json.object(
        "examples",
        examples,
        "earlier",
        earlier().stream()
            .limit(MOST_LISTED)
            .map(
                folder ->
                    Json.object(
                        "name",
                        name(folder),
                        "run",
                        !JobFolder.isOne(folder),
                        "changed",
                        changed(folder)))
            .toList());
  }

  /** The job's folder for the page's choice, which is a name from the lists and never a path. */
  synchronized Path chosen(JsonObject choice) throws IOException {
    if (choice.has("drop")) {
      return dropped(drop(Json.text(choice, "drop")));
    }
    Stream<Path> named =
        Stream.concat(
            examples().stream()
                .filter(config -> FileNames.stem(config).equals(Json.text(choice, "example"))),
            earlier().stream().filter(folder -> name(folder).equals(Json.text(choice, "earlier"))));
    return folderFor(named.findFirst().orElseThrow(RequestRefused::notFound));
  }

  /** Where the files of one drop gather. */
  Path drop(String id) {
    if (!id.matches("[0-9a-f-]{8,40}")) {
      throw RequestRefused.notFound();
    }
    return home.resolve(".drop-" + id);
  }

  /** The job that was begun from this scan, config or run, or else a new one. */
  Path folderFor(Path given) throws IOException {
    Path source = given.toAbsolutePath().normalize();
    Path parent = Objects.requireNonNullElse(source.getParent(), source);
    if (JobFolder.isOne(source) || (source.endsWith(Draft.CONFIG) && JobFolder.isOne(parent))) {
      return JobFolder.isOne(source) ? source : parent;
    }
    if (Files.isDirectory(source)) {
      if (!RunDraft.isOne(source)) {
        throw new InputException(
            given.toString(),
            "this folder holds no run",
            "Name a scan, a config, or a folder that Planish wrote.");
      }
      RunDraft run = new RunDraft(source, false);
      Path folder = folderFor(source, run.draft(unused(run.name())));
      run.supply(folder);
      return folder;
    }
    String name = Job.of(given).name();
    Settings settings =
        Config.isConfig(given)
            ? Config.read(given)
            : Settings.DEFAULTS.with(JobSettings.SCAN, Given.file(given));
    return folderFor(source, Draft.of(settings, unused(name)).with("name", name));
  }

  private Path folderFor(Path source, Draft draft) throws IOException {
    // A config that has changed since is another job.
    String origin = source + "\n" + draft.config() + DrawingYaml.text(draft.drawing());
    for (Path folder : earlier()) {
      if (JobFolder.isOne(folder)
          && Files.readString(folder.resolve(JobFolder.ORIGIN)).equals(origin)) {
        return folder;
      }
    }
    Path folder = unused(draft.name());
    JobFolder.create(folder, draft, origin);
    return folder;
  }

  private Path dropped(Path drop) throws IOException {
    try (DroppedFiles files = new DroppedFiles(drop)) {
      Draft draft = files.draft();
      JobFolder.create(drop, draft, "dropped");
      return Files.move(drop, unused(draft.name()));
    }
  }

  private Path unused(String name) {
    String stem = FileNames.safe(name) + "-studio";
    Path folder = home.resolve(stem);
    for (int copy = 2; Files.exists(folder); copy++) {
      folder = home.resolve(stem + "-" + copy);
    }
    return folder;
  }

  private List<Path> earlier() throws IOException {
    return entries(home).stream()
        .filter(
            folder ->
                !name(folder).startsWith(".")
                    && (JobFolder.isOne(folder) || RunDraft.isOne(folder)))
        .sorted(Comparator.comparingLong(Shelf::changed).reversed())
        .toList();
  }

  /** The configs that were installed with the program, or that lie beside its source. */
  private static List<Path> examples() throws IOException {
    try {
      Path code = Path.of(Shelf.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      Optional<Path> folder =
          Stream.iterate(code, Objects::nonNull, Path::getParent)
              .limit(4)
              .map(above -> above.resolve("pipeline-configs"))
              .filter(Files::isDirectory)
              .findFirst();
      return folder.isEmpty()
          ? List.of()
          : entries(folder.get()).stream().filter(Config::isConfig).toList();
    } catch (URISyntaxException e) {
      return List.of();
    }
  }

  /** What a folder holds, by name; nothing if there is no such folder. */
  static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  private static long changed(Path folder) {
    return folder.resolve(Draft.CONFIG).toFile().lastModified();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
