package org.planish.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.planish.piece.Verdict;
import org.planish.pipeline.batch.BatchJob;
import org.planish.pipeline.batch.JobEnding;
import org.planish.pipeline.batch.JobEnding.Status;
import org.planish.pipeline.batch.JobList;
import org.planish.pipeline.batch.Overview;
import org.planish.pipeline.option.Config;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Spelling;
import org.planish.pipeline.store.RunFolder;
import org.planish.support.CodePages;
import org.planish.support.FileNames;
import org.planish.support.InputException;
import org.planish.support.Progress;

/**
 * Many jobs, each with a folder of its own under one folder that has the table of all results.
 * Immutable. Shards share that folder and nothing else: each leaves a receipt for every job, and
 * writes the table from all receipts that it finds.
 */
public final class Batch {
  private static final long TABLE_INTERVAL_NANOS = 30_000_000_000L;

  /** Every {@code count}th job, from the {@code index}th, which counts from 1. */
  public record Shard(int index, int count) {
    public static final Shard ALL = new Shard(1, 1);

    public Shard {
      if (index < 1 || index > count) {
        throw new InputException(
            "--shard",
            "there is no shard " + index + " of " + count,
            "Count from 1: three shards are 1/3, 2/3 and 3/3.");
      }
    }
  }

  private final Path list;
  private final Settings base;
  private final Settings overrides;
  private final List<Path> inputs;

  private Batch(Path list, Settings base, Settings overrides, List<Path> inputs) {
    this.list = list;
    this.base = base;
    this.overrides = overrides;
    this.inputs = inputs;
  }

  /** The jobs in a CSV table, or one for each scan in a folder. */
  public static Batch of(Path tableOrFolder) {
    return new Batch(tableOrFolder, Settings.DEFAULTS, Settings.DEFAULTS, List.of(tableOrFolder));
  }

  /** The options that can be set for all jobs at once. */
  public static List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(Options.all());
    options.removeAll(List.of(JobSettings.SCAN, JobSettings.NAME, JobSettings.OUT));
    return options;
  }

  /** Where the batch goes unless a folder is named. */
  public Path defaultFolder() {
    return Job.REPORTS.resolve(FileNames.safe(FileNames.stem(list.toAbsolutePath().normalize())));
  }

  /** What the user should know about the table and the config, as whole sentences. */
  public List<String> warnings() {
    return CodePages.warnings(inputs);
  }

  /** This batch with a config that gives every job whatever its row does not. */
  public Batch withConfig(Path config) {
    return new Batch(list, Config.read(config), overrides, List.of(list, config));
  }

  /** This batch with one option set for every job, whatever its row says. */
  public Batch with(String option, String value) {
    return new Batch(
        list, base, overrides.with(Options.named(option, "--" + option), value), inputs);
  }

  /**
   * Runs a shard's jobs one after another. A job that goes wrong does not stop the others.
   *
   * @param again whether to run even the jobs whose inputs are unchanged
   * @param listener hears of each job as it ends
   */
  public List<JobEnding> run(
      Path folder, Shard shard, boolean again, Progress progress, Consumer<JobEnding> listener) {
    List<BatchJob> jobs = jobs(folder);
    List<Path> allInputs = new ArrayList<>(inputs);
    jobs.forEach(job -> allInputs.addAll(job.inputs()));
    List<JobEnding> endings = new ArrayList<>();
    try {
      RunFolder.check(folder, Overview.FILES, allInputs);
      long tabled = System.nanoTime();
      for (int i = shard.index() - 1; i < jobs.size(); i += Math.min(shard.count(), jobs.size())) {
        BatchJob job = jobs.get(i);
        JobEnding ending =
            run(
                job,
                again,
                (task, done, total) -> progress.report(job.name() + ": " + task, done, total));
        endings.add(ending);
        listener.accept(ending);
        if (System.nanoTime() - tabled > TABLE_INTERVAL_NANOS) {
          Overview.write(jobs, folder, allInputs);
          tabled = System.nanoTime();
        }
      }
      Overview.write(jobs, folder, allInputs);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return endings;
  }

  private JobEnding run(BatchJob job, boolean again, Progress progress) throws IOException {
    Settings settings = job.settings();
    if (settings == null) {
      return job.ending();
    }
    try {
      String inputs = job.inputsDigest();
      if (!again && job.stands(inputs)) {
        return job.ending();
      }
      Verdict verdict = Job.of(list, settings).into(job.folder()).run(progress).verdict();
      return job.end(verdict.passes() ? Status.PASS : Status.FAIL, inputs, verdict.headline());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      Failure failure = Failure.of(e);
      Status status = failure.kind() == Failure.Kind.INPUT ? Status.REFUSED : Status.BROKEN;
      return job.end(status, "", failure.message());
    }
  }

  /** Names depend on the list alone, so that all shards agree on them. */
  private List<BatchJob> jobs(Path folder) {
    List<JobList.Row> rows = JobList.read(list);
    Set<String> taken = new HashSet<>(Overview.FILES);
    List<Boolean> firstOfItsName = new ArrayList<>();
    rows.forEach(
        row -> firstOfItsName.add(!row.name().isEmpty() && taken.add(FileNames.key(row.name()))));
    List<BatchJob> jobs = new ArrayList<>();
    Map<String, Integer> copies = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      JobList.Row row = rows.get(i);
      String name = row.name().isEmpty() ? row.file() : row.name();
      String own = FileNames.safe(name.isEmpty() ? "job" : name);
      String stem = own;
      while (!firstOfItsName.get(i) && !taken.add(own.toLowerCase(Locale.ROOT))) {
        own = stem + "-" + (copies.merge(stem, 1, Integer::sum) + 1);
      }
      boolean clashes = !row.name().isEmpty() && !firstOfItsName.get(i);
      String shown = row.name().isEmpty() ? own : FileNames.oneLine(row.name());
      try {
        jobs.add(new BatchJob(shown, folder, own, settings(row, shown, clashes), ""));
      } catch (InputException e) {
        jobs.add(new BatchJob(shown, folder, own, null, Failure.of(e).message()));
      }
    }
    return jobs;
  }

  private Settings settings(JobList.Row row, String name, boolean clashes) {
    if (clashes) {
      throw new InputException(
          row.place(),
          "the name " + Spelling.quote(name) + " is taken",
          "Give each job a name of its own.");
    }
    Settings settings = base.overriddenBy(row.settings().get()).overriddenBy(overrides);
    if (settings.get(JobSettings.SCAN).isEmpty()) {
      throw new InputException(row.place(), "no scan is named", "Fill in the row's scan.");
    }
    return settings.with(JobSettings.NAME, name);
  }
}
