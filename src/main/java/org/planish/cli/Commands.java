package org.planish.cli;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.planish.pipeline.Failure;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Spelling;
import org.planish.support.InputException;
import org.planish.support.Release;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command, parses its arguments, and turns whatever goes wrong into one message. */
final class Commands {
  private static final List<Command> ALL =
      List.of(
          new RunCommand(),
          new StudioCommand(),
          new InspectCommand(),
          new BatchCommand(),
          new ViewCommand(),
          AgainCommand.EXPORT,
          AgainCommand.REPORT,
          new NestCommand(),
          new MaterialsCommand(),
          new CompletionCommand());
  private static final int HELP_WIDTH = 100;

  private Commands() {}

  /** Runs a command line, and returns its exit code. */
  static int execute(List<String> args, Terminal terminal) {
    try {
      return dispatch(args, terminal);
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      Failure failure = Failure.of(e);
      terminal.note("Error: " + failure.message());
      if (failure.kind() == Failure.Kind.DEFECT) {
        e.printStackTrace(terminal.err());
      }
      return failure.kind() == Failure.Kind.INPUT ? Exit.BAD_INPUT : Exit.FAULT;
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  /** All commands as one parser. Only help and completion pay for building it. */
  static CommandLine whole() {
    CommandSpec spec = CommandSpec.create().name("planish");
    spec.usageMessage()
        .width(HELP_WIDTH)
        .customSynopsis("planish COMMAND [options]")
        .description("From a 3D scan to true-size cut files for sheet material.")
        .footer(
            "%nStart with \"planish run SCAN\"; \"planish COMMAND --help\" lists the options.",
            "Exit codes: 0 done, 3 done but outside a limit, 2 bad input, 1 anything else.");
    spec.addOption(helpOption());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    CommandLine whole = new CommandLine(spec);
    ALL.forEach(command -> whole.addSubcommand(command.name, parser(command)));
    return whole;
  }

  private static int dispatch(List<String> args, Terminal terminal) throws IOException {
    if (args.isEmpty()) {
      whole().usage(terminal.err());
      return Exit.BAD_INPUT;
    }
    switch (args.get(0)) {
      case "-h", "--help", "help" ->
          (args.size() > 1 ? parser(named(args.get(1))) : whole()).usage(terminal.out());
      case "-V", "--version" -> terminal.result("planish " + Release.version());
      default -> {
        return execute(named(args.get(0)), args.subList(1, args.size()), terminal);
      }
    }
    return Exit.DONE;
  }

  private static int execute(Command command, List<String> args, Terminal terminal)
      throws IOException {
    // Declaring every option would take a tenth of a second, and most runs name only a few.
    Set<String> typed = new HashSet<>();
    args.forEach(word -> typed.add(word.split("=", 2)[0]));
    List<Option<?>> named =
        command.settings.stream().filter(option -> typed.contains("--" + option.name())).toList();
    ParseResult parsed;
    try {
      parsed = parser(command, named).parseArgs(args.toArray(String[]::new));
    } catch (ParameterException e) {
      throw refusal(command, e);
    }
    if (parsed.isUsageHelpRequested()) {
      parser(command).usage(terminal.out());
      return Exit.DONE;
    }
    return command.execute(new Arguments(parsed), terminal);
  }

  private static Command named(String name) {
    List<String> names = ALL.stream().map(command -> command.name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          "planish",
          "unknown command " + Spelling.quote(name),
          Spelling.suggest(name, names, "The commands are " + String.join(", ", names) + "."));
    }
    return ALL.get(names.indexOf(name));
  }

  private static CommandLine parser(Command command) {
    return parser(command, command.settings);
  }

  private static CommandLine parser(Command command, List<Option<?>> settings) {
    CommandSpec spec = CommandSpec.create().name(command.name);
    spec.addOption(helpOption());
    command.declare(spec);
    Arguments.settings(spec, settings);
    String parameter =
        spec.positionalParameters().isEmpty()
            ? ""
            : " " + spec.positionalParameters().get(0).paramLabel();
    spec.usageMessage()
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(32)
        .sortOptions(false)
        .customSynopsis("planish " + command.name + parameter + " [options]")
        .description(command.purpose);
    spec.parser()
        .expandAtFiles(false)
        .overwrittenOptionsAllowed(true)
        .posixClusteredShortOptionsAllowed(false);
    return new CommandLine(spec);
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  private static InputException refusal(Command command, ParameterException e) {
    String place = "planish " + command.name;
    String help = "See \"" + place + " --help\".";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (!word.startsWith("-")) {
        return new InputException(
            place,
            Spelling.quote(word) + " is one argument too many",
            "Put a name or value with spaces in quotes. " + help);
      }
      String name = word.replaceFirst("=.*", "");
      if (command.name.equals("export")
          && Options.all().stream().anyMatch(option -> name.equals("--" + option.name()))) {
        return new InputException(
            place,
            Spelling.quote(name) + " is settled when the shape is worked out",
            "Run the job again with it: \"planish run DIR/job.yaml " + name + " ...\".");
      }
      List<String> known =
          parser(command).getCommandSpec().options().stream().map(OptionSpec::longestName).toList();
      return new InputException(
          place, "unknown option " + Spelling.quote(name), Spelling.suggest(name, known, help));
    }
    String message = String.valueOf(e.getMessage());
    return new InputException(
        place, Character.toLowerCase(message.charAt(0)) + message.substring(1), help);
  }
}
