package org.planish.studio;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planish.pipeline.Job;
import org.planish.pipeline.option.Config;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.YamlReader;
import org.planish.support.FileNames;
import org.planish.support.InputException;
import org.planish.support.TextFile;

/** What can be opened, and the job's folder that each gets. No input is ever written to. */
final class Shelf {
  private static final int MOST_LISTED = 12;

  /** Files that come with a scan, and are none themselves. */
  private static final Pattern COMPANION =
      Pattern.compile("(?is).*\\.(mtl|png|jpe?g|bmp|tiff?|webp|bin|ya?ml|dxf)");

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
    Path file = Files.isDirectory(source) ? configOfRun(given) : given;
    String name = Job.of(file).name();
    Draft draft = Draft.of(settings(file), unused(name)).with("name", name);
    if (Files.isDirectory(source)
        && (draft.hasOtherLines() || draft.isDrawnOn())
        && Files.exists(source.resolve(Draft.SEAMS))) {
      draft = draft.withLinesOf(source).with(DrawingYaml.read(source.resolve(Draft.SEAMS)));
    }
    // A config that has changed since is another job.
    String origin = source + "\n" + draft.config() + DrawingYaml.text(draft.drawing());
    for (Path folder : earlier()) {
      if (JobFolder.isOne(folder)
          && Files.readString(folder.resolve(JobFolder.ORIGIN)).equals(origin)) {
        return folder;
      }
    }
    Path folder = unused(name);
    JobFolder.create(folder, draft, origin);
    return folder;
  }

  private static Path configOfRun(Path folder) {
    if (!Files.isRegularFile(folder.resolve(Draft.CONFIG))) {
      throw new InputException(
          folder.toString(),
          "this folder holds no " + Draft.CONFIG,
          "Name a scan, a config, or a folder that Planish wrote.");
    }
    return folder.resolve(Draft.CONFIG);
  }

  private static Settings settings(Path file) {
    return Config.isConfig(file)
        ? Config.read(file)
        : Settings.DEFAULTS.with(JobSettings.SCAN, Given.file(file));
  }

  private Path dropped(Path drop) throws IOException {
    try {
      List<Path> files = Uploads.in(drop);
      Optional<Path> config =
          files.stream().filter(file -> Config.isConfig(file) && hasKey(file, "scan")).findFirst();
      Path main =
          config
              .or(
                  () ->
                      files.stream()
                          .filter(file -> !COMPANION.matcher(name(file)).matches())
                          .max(Comparator.comparingLong(file -> file.toFile().length())))
              .orElseThrow(
                  () ->
                      new InputException(
                          "the dropped files",
                          "none is a scan or a config",
                          "Drop a scan, such as a PLY, OBJ or STL file."));
      if (config.isPresent()) {
        pointAtDropped(main, files);
      }
      Settings settings = settings(main);
      Options.files(settings).forEach(file -> Uploads.requireSent(drop, file, name(main)));
      String name = Job.of(main).name();
      Draft draft = Draft.of(settings, drop).with("name", name);
      for (Path file : config.isPresent() ? List.<Path>of() : files) {
        draft =
            Config.isConfig(file) && hasKey(file, "lines")
                ? draft.with(DrawingYaml.read(file))
                : draft;
      }
      JobFolder.create(drop, draft, "dropped");
      return Files.move(drop, unused(name));
    } catch (InputException e) {
      String inputs = drop.resolve(Uploads.FOLDER) + File.separator;
      throw new InputException(
          e.place().replace(inputs, ""),
          e.problem().replace(inputs, ""),
          e.remedy() + " Drop a config together with the files that it names.");
    } finally {
      for (Path left :
          Stream.of(Uploads.in(drop), entries(drop), List.of(drop))
              .flatMap(List::stream)
              .toList()) {
        Files.deleteIfExists(left);
      }
    }
  }

  private static boolean hasKey(Path yaml, String key) {
    return YamlReader.read(yaml).entries().stream()
        .anyMatch(
            entry ->
                entry.key().equals(key) || (key.equals("scan") && entry.key().equals("stages")));
  }

  /** A browser does not say where files lay, so our copy of a config finds them by name alone. */
  private static void pointAtDropped(Path config, List<Path> files) throws IOException {
    String text = TextFile.read(config, 2 << 20);
    for (Path file : files) {
      text =
          text.replaceAll(
              "(: +[\"']?)(?:[A-Za-z]:)?[^\\n\"':{},#]*[/\\\\]" + Pattern.quote(name(file)),
              "$1" + Matcher.quoteReplacement(name(file)));
    }
    Files.writeString(config, text);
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
                !name(folder).startsWith(".") && Files.isRegularFile(folder.resolve(Draft.CONFIG)))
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
