package org.planish.cli;

import org.planish.piece.Check;
import org.planish.piece.Verdict;
import org.planish.pipeline.Job;
import org.planish.pipeline.Outcome;
import org.planish.pipeline.option.Options;
import picocli.CommandLine.Model.CommandSpec;

/** {@code planish run}. */
final class RunCommand extends Command {

  RunCommand() {
    super("run", "Turn a scan into a pattern and a report.", Options.all());
  }

  @Override
  void declare(CommandSpec spec) {
    Arguments.parameter(
        spec,
        "JOB",
        "A scan, or a YAML config. Every option is also a config key, and the option wins.");
  }

  @Override
  int execute(Arguments arguments, Terminal terminal) {
    Job job = arguments.job();
    return announce(ProgressDisplay.during(terminal, job::run), terminal);
  }

  /** Prints a run's verdict, and returns its exit code. */
  static int announce(Outcome outcome, Terminal terminal) {
    Verdict verdict = outcome.verdict();
    outcome.warnings().forEach(terminal::warn);
    terminal.result(outcome.name() + ": " + verdict.word() + ". " + verdict.headline());
    for (Check check : verdict.checks()) {
      terminal.result((check.passes() ? "  ok    " : "  MISS  ") + check.sentence());
    }
    verdict.advice().forEach(terminal::result);
    verdict.assumptions().forEach(terminal::result);
    boolean reported = outcome.files().contains("report.html");
    terminal.result(
        reported
            ? "Report: " + outcome.folder().resolve("report.html")
            : "Files, without a report: " + outcome.folder());
    return verdict.passes() ? Exit.DONE : Exit.OUTSIDE_LIMITS;
  }
}
