package org.planish.cli;

import java.util.List;
import picocli.AutoComplete;

/** {@code planish completion}. */
final class CompletionCommand extends Command {

  CompletionCommand() {
    super(
        "completion",
        "Print the completion script for Bash and Zsh: source <(planish completion).",
        List.of());
  }

  @Override
  int execute(Arguments arguments, Terminal terminal) {
    terminal.result(AutoComplete.bash("planish", Commands.whole()));
    return Exit.DONE;
  }
}
