package org.planish.studio;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.planish.pipeline.Failure;
import org.planish.support.FileNames;
import org.planish.support.Words;

/** The open job, and how far its pattern has followed. All tabs see this one state. */
final class Session implements AutoCloseable {
  private static final long LONGEST_WAIT_MILLIS = 2000;

  /** Reads the files of the exact result. */
  interface Download {
    Reply from(RunDownloads files) throws IOException;
  }

  private interface Work {
    void run() throws IOException;
  }

  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final Solving solving = new Solving();

  /** Counts every change that a page should hear of. */
  private long version;

  /** Counts edits, through all jobs. */
  private long revision;

  private @Nullable JobFolder job;
  private @Nullable Attempt attempt;
  private @Nullable Future<?> running;
  private @Nullable DrawingBoard board;
  private @Nullable JsonObject pattern;
  private long boardVersion;
  private long patternVersion;

  /** What came of the last edit, if the user did not make it by hand. */
  private String news = "";

  /** One try at a draft's pattern. What it finds counts only while it is the latest. */
  private final class Attempt implements Solving.Listener {
    private final Draft draft;
    private final Path folder;
    private String grade = "outdated";
    private @Nullable JsonObject progress = Json.object("task", "Starting");
    private @Nullable JsonObject failure;
    private List<String> files = List.of();
    private boolean planning;

    Attempt(JobFolder of) {
      draft = of.draft();
      folder = of.path();
    }

    private void ifLatest(Runnable change) {
      synchronized (Session.this) {
        if (equals(attempt)) {
          changed();
          change.run();
        }
      }
    }

    @Override
    public void report(String task, long done, long total) {
      ifLatest(() -> progress = Json.object("task", task, "done", done, "total", total));
    }

    @Override
    public void scanned(DrawingBoard next) {
      ifLatest(
          () -> {
            boardVersion = next.equals(board) ? boardVersion : version;
            board = next;
          });
    }

    @Override
    public void solved(JsonObject picture, List<String> written) {
      ifLatest(
          () -> {
            pattern = picture;
            patternVersion = version;
            files = written;
            grade = written.isEmpty() ? "rough" : "exact";
          });
    }

    void run(Work work) {
      try {
        work.run();
      } catch (IOException | RuntimeException | VirtualMachineError e) {
        ifLatest(() -> failure = Remark.of(Failure.of(e).message(), draft, folder));
      } finally {
        ifLatest(() -> progress = null);
      }
    }
  }

  synchronized void open(Path folder) throws IOException {
    if (job != null && FileNames.same(job.path(), folder)) {
      return;
    }
    JobFolder next = JobFolder.open(folder);
    if (job != null) {
      job.close();
    }
    job = next;
    board = null;
    pattern = null;
    edited();
  }

  /** Sets options, or replaces the drawing, unless the page had not seen the latest edit. */
  synchronized void edit(JsonObject change) throws IOException {
    if (!Json.text(change, "revision").equals(Long.toString(revision))) {
      throw RequestRefused.notNow(
          "The job was changed in another tab just then. This is the latest; please make your change again.");
    }
    Draft draft = job().draft();
    if (change.get("options") instanceof JsonObject options) {
      for (String name : options.keySet()) {
        OptionForms.check(name, Json.text(options, name), folder());
        draft = draft.with(name, Json.text(options, name));
      }
    }
    if (change.get("drawing") instanceof JsonObject drawing) {
      draft = draft.with(drawing);
      if (draft.isDrawnOn() && draft.options().containsKey("seams")) {
        throw RequestRefused.notNow(
            "This job takes its seams from elsewhere. Choose \"Make the lines editable\" first.");
      }
    }
    accept(draft);
  }

  private void accept(Draft draft) throws IOException {
    if (!draft.equals(job().draft())) {
      job().add(draft);
      edited();
    }
  }

  synchronized void keepStroke(JsonObject stroke) throws IOException {
    job().keepStroke(stroke);
  }

  /** Undoes or redoes. */
  synchronized void step(int by) throws IOException {
    if (job().canStep(by)) {
      job().step(by);
      edited();
    }
  }

  private void edited() {
    revision++;
    news = "";
    solve();
  }

  synchronized void solve() {
    Attempt next = new Attempt(job());
    start(next, () -> solving.follow(next.folder, next.draft, next));
  }

  /** Runs the planner, and takes its lines as an edit. */
  synchronized void suggest() {
    Attempt next = new Attempt(job());
    next.planning = true;
    start(next, () -> takeLines(next, solving.planned(next.folder, next.draft, next)));
  }

  /** Takes the exact result's lines into the drawing. */
  synchronized void adopt() {
    exact();
    Attempt next = new Attempt(job());
    start(next, () -> takeLines(next, solving.adopted(next.folder, next.draft, next)));
  }

  private synchronized void takeLines(Attempt finder, Draft found) throws IOException {
    if (!finder.equals(attempt)) {
      return;
    }
    int added =
        Json.list(found.drawing(), "lines").size()
            - Json.list(finder.draft.drawing(), "lines").size();
    if (!found.equals(finder.draft)) {
      job().add(found);
    }
    // This thread's work is done, and must not be interrupted.
    finder.progress = null;
    edited();
    news =
        added == 0
            ? "No line was found to add."
            : "Added " + Words.count(added, "line") + ", which you can change like your own.";
  }

  private void start(Attempt next, Work work) {
    stop();
    attempt = next;
    running = worker.submit(() -> next.run(work));
  }

  /** Cancels the solve. What it had found by then stays. */
  synchronized void stop() {
    if (running != null && attempt != null && job != null && attempt.progress != null) {
      running.cancel(true);
      Attempt stopped = new Attempt(job);
      stopped.grade = attempt.grade;
      stopped.files = attempt.files;
      stopped.progress = null;
      attempt = stopped;
    }
    changed();
  }

  private void changed() {
    version++;
    notifyAll();
  }

  /** The state, once it is no longer the given version, or after a while. */
  synchronized JsonObject stateAfter(String seen) {
    long end = System.nanoTime() / 1_000_000 + LONGEST_WAIT_MILLIS;
    try {
      for (long left = LONGEST_WAIT_MILLIS;
          left > 0 && seen.equals(Long.toString(version));
          left = end - System.nanoTime() / 1_000_000) {
        wait(left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (job == null || attempt == null) {
      return Json.object("version", version, "job", null);
    }
    Draft draft = job.draft();
    return Json.object(
        "version",
        version,
        "job",
        Json.object(
            "folder",
            job.path().toString(),
            "revision",
            revision,
            "options",
            draft.options(),
            "drawing",
            draft.drawing(),
            "otherLines",
            draft.hasOtherLines(),
            "panels",
            draft.isOfPanels(),
            "canUndo",
            job.canStep(-1),
            "canRedo",
            job.canStep(1),
            "scan",
            board == null ? 0 : boardVersion,
            "pattern",
            pattern == null ? 0 : patternVersion,
            "grade",
            attempt.grade,
            "planning",
            attempt.planning,
            "progress",
            attempt.progress,
            "failure",
            attempt.failure,
            "news",
            news,
            "stroke",
            job.stroke(),
            "files",
            attempt.files));
  }

  /** No edit can come between the check that the files are up to date, and their reading. */
  synchronized Reply download(Download download) throws IOException {
    return download.from(new RunDownloads(folder(), exact().files));
  }

  private Attempt exact() {
    if (attempt == null || attempt.files.isEmpty()) {
      throw RequestRefused.notNow(
          "The exact pattern of the latest edit is not ready, and no other is handed out.");
    }
    return attempt;
  }

  synchronized DrawingBoard board() {
    return present(board, "The scan has not been read yet.");
  }

  synchronized JsonObject pattern() {
    return present(pattern, "There is no pattern yet.");
  }

  synchronized Path folder() {
    return job().path();
  }

  private JobFolder job() {
    return present(job, "No job is open.");
  }

  private static <T> T present(@Nullable T value, String otherwise) {
    if (value == null) {
      throw RequestRefused.notNow(otherwise);
    }
    return value;
  }

  @Override
  public void close() throws IOException {
    worker.shutdownNow();
    solving.close();
    synchronized (this) {
      if (job != null) {
        job.close();
      }
    }
  }
}
