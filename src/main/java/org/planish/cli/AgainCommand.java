package org.planish.cli;

import java.util.List;
import org.planish.pipeline.SavedRun;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Stage;
import picocli.CommandLine.Model.CommandSpec;

/** {@code planish export} and {@code planish report}, which take up a saved run. */
record AgainCommand(String name, String purpose, Stage stage) implements Command {
  static final Command EXPORT =
      new AgainCommand(
          "export",
          "Write a finished run's pattern and files again, without optimising.",
          Stage.EXPORT);

  static final Command REPORT =
      new AgainCommand(
          "report", "Write a finished run's report again, without optimising.", Stage.REPORT);

  @Override
  public void declare(CommandSpec spec) {
    Arguments.parameter(
        spec, "DIR", "A run's folder. It is written to, unless --out names another.");
  }

  @Override
  public List<Option<?>> settings() {
    return SavedRun.options().stream()
        .filter(
            option ->
                stage == Stage.EXPORT || option.stage() == stage || option.name().equals("out"))
        .toList();
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal) {
    SavedRun run = arguments.applied(SavedRun.open(arguments.path()), SavedRun::with);
    return RunCommand.announce(
        ProgressDisplay.during(terminal, stage == Stage.EXPORT ? run::export : run::report),
        terminal);
  }
}
