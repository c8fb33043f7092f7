package org.planish.cli;

import java.io.IOException;
import java.util.List;
import org.planish.pipeline.option.Option;
import picocli.CommandLine.Model.CommandSpec;

/** One of the program's commands. */
interface Command {
  String name();

  /** One sentence for the list of commands. */
  String purpose();

  /** Adds the command's parameters and its own options. */
  void declare(CommandSpec spec);

  /** The options of a job that the command takes. */
  default List<Option<?>> settings() {
    return List.of();
  }

  /** Does the command, and returns the exit code. */
  int execute(Arguments arguments, Terminal terminal) throws IOException;
}
