package org.planish.studio;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.planish.pipeline.option.Config;
import org.planish.support.InputException;

/**
 * A job on disk: its config, its seams and its undo history. Every change is written before it
 * counts. One studio at a time has it open.
 */
final class JobFolder implements AutoCloseable {
  /** Holds what the job was first opened from, and marks the folder as the studio's. */
  static final String ORIGIN = ".studio-origin";

  private static final String HISTORY = ".studio-history.json";
  private static final String STROKE = ".studio-stroke.json";
  private static final int MOST_STEPS = 200;

  /** The steps of a job, and the one that it stands at. */
  private record Steps(List<Draft> drafts, int at) {}

  private final Path path;
  private final FileChannel lock;
  private Steps steps;
  private JsonElement stroke;

  private JobFolder(Path path, FileChannel lock, Steps steps) {
    this.path = path;
    this.lock = lock;
    this.steps = steps;
    stroke = lastStroke(path);
  }

  static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(ORIGIN));
  }

  static void create(Path path, Draft first, String origin) throws IOException {
    Files.createDirectories(path);
    write(path, new Steps(List.of(first), 0));
    replace(path.resolve(ORIGIN), origin);
  }

  static JobFolder open(Path path) throws IOException {
    FileChannel lock =
        FileChannel.open(
            path.resolve(".studio-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() == null) {
        throw new InputException(
            path.toString(), "another studio has this job open", "Use that one, or stop it first.");
      }
      return new JobFolder(path, lock, read(path));
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** The history, and one more step if the files were changed by other means. */
  private static Steps read(Path path) throws IOException {
    Steps known = history(path);
    if (!known.drafts().isEmpty()) {
      Draft last = known.drafts().get(known.at());
      if (holds(path.resolve(Draft.CONFIG), last.config())
          && holds(path.resolve(Draft.SEAMS), DrawingYaml.text(last.drawing()))) {
        return known;
      }
    }
    Draft found = Draft.of(Config.read(path.resolve(Draft.CONFIG)), path);
    Path seams = path.resolve(Draft.SEAMS);
    Steps all =
        after(
            known,
            found.isDrawnOn() || !Files.exists(seams)
                ? found
                : found.with(DrawingYaml.read(seams)));
    write(path, all);
    return all;
  }

  private static Steps history(Path path) {
    try {
      JsonObject stored =
          JsonParser.parseString(Files.readString(path.resolve(HISTORY))).getAsJsonObject();
      Steps steps = new Gson().fromJson(stored, Steps.class);
      Objects.checkIndex(steps.at(), steps.drafts().size());
      return steps;
    } catch (IOException | RuntimeException e) {
      // The job itself is in the two YAML files; only undo is lost.
      return new Steps(List.of(), -1);
    }
  }

  private static JsonElement lastStroke(Path path) {
    try {
      return JsonParser.parseString(Files.readString(path.resolve(STROKE))).getAsJsonObject();
    } catch (IOException | RuntimeException none) {
      return new JsonObject();
    }
  }

  private static boolean holds(Path file, String text) throws IOException {
    return Files.exists(file)
        && Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8));
  }

  private static Steps after(Steps steps, Draft next) {
    List<Draft> drafts =
        new ArrayList<>(
            steps.drafts().subList(Math.max(0, steps.at() + 1 - MOST_STEPS), steps.at() + 1));
    drafts.add(next);
    return new Steps(drafts, drafts.size() - 1);
  }

  Path path() {
    return path;
  }

  Draft draft() {
    return steps.drafts().get(steps.at());
  }

  /** The line that was being drawn, and has not been ended. It is no step of the history. */
  JsonElement stroke() {
    return stroke;
  }

  void keepStroke(JsonObject next) throws IOException {
    replace(path.resolve(STROKE), next.toString());
    stroke = next;
  }

  void add(Draft next) throws IOException {
    keep(after(steps, next));
  }

  /** Whether there is a step so many back or on. */
  boolean canStep(int by) {
    return steps.at() + by >= 0 && steps.at() + by < steps.drafts().size();
  }

  void step(int by) throws IOException {
    keep(new Steps(steps.drafts(), steps.at() + by));
  }

  private void keep(Steps next) throws IOException {
    write(path, next);
    steps = next;
  }

  private static void write(Path path, Steps steps) throws IOException {
    Draft draft = steps.drafts().get(steps.at());
    replace(path.resolve(Draft.SEAMS), DrawingYaml.text(draft.drawing()));
    replace(path.resolve(Draft.CONFIG), draft.config());
    replace(path.resolve(HISTORY), new Gson().toJson(steps));
  }

  private static void replace(Path file, String text) throws IOException {
    Path part = file.resolveSibling(".studio.part");
    Files.write(part, text.getBytes(StandardCharsets.UTF_8));
    Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
