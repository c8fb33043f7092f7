package org.planish.cli;

import org.planish.pipeline.SavedRun;
import org.planish.pipeline.option.Stage;
import picocli.CommandLine.Model.CommandSpec;

/** {@code planish export} and {@code planish report}, which take up a saved run. */
final class AgainCommand extends Command {
  static final Command EXPORT =
      new AgainCommand(
          "export",
          "Write a finished run's pattern and files again, without optimising.",
          Stage.EXPORT);

  static final Command REPORT =
      new AgainCommand(
          "report", "Write a finished run's report again, without optimising.", Stage.REPORT);

  private final Stage stage;

  private AgainCommand(String name, String purpose, Stage stage) {
    super(
        name,
        purpose,
        SavedRun.options().stream()
            .filter(option -> stage == Stage.EXPORT || option.name().equals("out"))
            .toList());
    this.stage = stage;
  }

  @Override
  void declare(CommandSpec spec) {
    Arguments.parameter(
        spec, "DIR", "A run's folder. It is written to, unless --out names another.");
  }

  @Override
  int execute(Arguments arguments, Terminal terminal) {
    SavedRun run = arguments.applied(SavedRun.open(arguments.path()), SavedRun::with);
    return RunCommand.announce(
        ProgressDisplay.during(terminal, stage == Stage.EXPORT ? run::export : run::report),
        terminal);
  }
}
