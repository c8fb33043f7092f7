package org.planish.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;

/** One of the program's commands. */
interface Command {
  String name();

  /** One sentence for the list of commands. */
  String purpose();

  /** Adds the command's parameters and options. */
  void declare(CommandSpec spec);

  /** Does the command, and returns the exit code. */
  int execute(Arguments arguments, Terminal terminal) throws IOException;
}
