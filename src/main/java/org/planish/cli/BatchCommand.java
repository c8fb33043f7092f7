package org.planish.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.planish.pipeline.Batch;
import org.planish.pipeline.Batch.Shard;
import org.planish.pipeline.batch.JobEnding;
import org.planish.pipeline.batch.JobEnding.Status;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.Spelling;
import org.planish.pipeline.option.Type;
import org.planish.pipeline.option.Types;
import org.planish.support.Words;
import picocli.CommandLine.Model.CommandSpec;

/** {@code planish batch}. */
final class BatchCommand extends Command {
  private static final Type<Path> PATH = Type.of("PATH", Types::path);

  BatchCommand() {
    super("batch", "Run a table of jobs, or a folder of scans.", Batch.options());
  }

  @Override
  void declare(CommandSpec spec) {
    Arguments.parameter(
        spec,
        "JOBS",
        "A CSV table with the columns name, scan and any option; or a folder of scans.");
    Arguments.option(
        spec, "--out", "DIR", "The folder for all jobs. By default reports/<name of JOBS>.");
    Arguments.option(
        spec,
        "--config",
        "FILE",
        "A config for every job. A row wins over it, and an option over both.");
    Arguments.option(
        spec, "--shard", "I/N", "Run only every Nth job, from the Ith; I is from 1 to N.");
    Arguments.flag(spec, "--force", "Also run the jobs whose inputs are unchanged.");
  }

  @Override
  int execute(Arguments arguments, Terminal terminal) {
    Batch listed = Batch.of(arguments.path());
    Batch batch =
        arguments.applied(
            arguments.value("--config", PATH).map(listed::withConfig).orElse(listed), Batch::with);
    Path folder = arguments.value("--out", PATH).orElseGet(listed::defaultFolder);
    Shard shard = arguments.value("--shard", Type.of("I/N", BatchCommand::shard)).orElse(Shard.ALL);
    boolean again = arguments.has("--force");
    batch.warnings().forEach(terminal::warn);
    List<Status> statuses =
        ProgressDisplay.during(
                terminal,
                progress ->
                    batch.run(folder, shard, again, progress, ending -> announce(ending, terminal)))
            .stream()
            .map(JobEnding::status)
            .toList();
    int passed = Collections.frequency(statuses, Status.PASS);
    int failed = Collections.frequency(statuses, Status.FAIL);
    terminal.result(
        Words.count(statuses.size(), "job")
            + ": "
            + passed
            + " pass, "
            + failed
            + " fail, "
            + Words.count(statuses.size() - passed - failed, "error")
            + ". Overview: "
            + folder.resolve("index.html"));
    if (statuses.contains(Status.REFUSED)) {
      return Exit.BAD_INPUT;
    }
    if (statuses.contains(Status.BROKEN)) {
      return Exit.FAULT;
    }
    return failed > 0 ? Exit.OUTSIDE_LIMITS : Exit.DONE;
  }

  private static void announce(JobEnding ending, Terminal terminal) {
    ProgressDisplay.clear(terminal);
    if (ending.status() == Status.PASS || ending.status() == Status.FAIL) {
      String verdict = ending.status() == Status.PASS ? "pass" : "fail";
      terminal.result(
          ending.name()
              + ": "
              + verdict
              + (ending.skipped() ? " (unchanged, skipped). " : ". ")
              + ending.message());
    } else {
      terminal.note("Error in job " + Spelling.quote(ending.name()) + ": " + ending.message());
    }
  }

  private static Shard shard(Given given) {
    if (!given.text().matches("\\d{1,9}/\\d{1,9}")) {
      throw given.refused(Spelling.quote(given.text()) + " cannot be read", "Write it like 3/20.");
    }
    String[] numbers = given.text().split("/", -1);
    return new Shard(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
  }
}
