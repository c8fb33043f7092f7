package org.planish.cli;

import java.io.IOException;
import java.util.List;
import org.planish.pipeline.option.Option;
import picocli.CommandLine.Model.CommandSpec;

/** One of the program's commands. */
abstract class Command {
  final String name;

  /** One sentence for the list of commands. */
  final String purpose;

  /** The options of a job that the command takes. */
  final List<Option<?>> settings;

  Command(String name, String purpose, List<Option<?>> settings) {
    this.name = name;
    this.purpose = purpose;
    this.settings = settings;
  }

  /** Adds the command's parameters and its own options. */
  void declare(CommandSpec spec) {}

  /** Does the command, and returns the exit code. */
  abstract int execute(Arguments arguments, Terminal terminal) throws IOException;
}
