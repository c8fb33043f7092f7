package org.planish.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;

/** {@code planish completion}. */
final class CompletionCommand implements Command {
  @Override
  public String name() {
    return "completion";
  }

  @Override
  public String purpose() {
    return "Print the completion script for Bash and Zsh: source <(planish completion).";
  }

  @Override
  public void declare(CommandSpec spec) {}

  @Override
  public int execute(Arguments arguments, Terminal terminal) {
    terminal.result(AutoComplete.bash("planish", Commands.whole()));
    return Exit.DONE;
  }
}
