package org.planish.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.planish.pipeline.NestJob;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.NestSettings;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Types;
import org.planish.report.page.Report;
import org.planish.support.Words;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code planish nest}, which lays out a whole order. */
final class NestCommand extends Command {
  NestCommand() {
    super(
        "nest",
        "Lay the pieces of runs and DXF files out on a roll, sheets or hides.",
        NestSettings.all());
  }

  @Override
  void declare(CommandSpec spec) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0..*")
            .arity("1..*")
            .required(true)
            .paramLabel("INPUT...")
            .hideParamSyntax(true)
            .type(String[].class)
            .description("Run folders and DXF files. Ctrl-C keeps the best layout so far.")
            .build());
  }

  @Override
  int execute(Arguments arguments, Terminal terminal) {
    Settings given = Settings.DEFAULTS;
    Map<String, String> typed = arguments.settings();
    for (Option<?> option : settings) {
      String text = typed.get(option.name());
      given = text == null ? given : given.with(option, text);
    }
    List<Path> inputs =
        Arrays.stream(arguments.parsed().matchedPositionalValue(0, new String[0]))
            .map(text -> Types.path(Given.typed(text, text)))
            .toList();
    NestJob job = new NestJob(inputs, given);
    AtomicBoolean stop = new AtomicBoolean();
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    // Java ends when its hooks have, so this one waits until the layout is written.
    Thread hook =
        new Thread(
            () -> {
              stop.set(true);
              ended.join();
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      announce(
          ProgressDisplay.during(terminal, progress -> job.run(progress, stop::get)), terminal);
      return Exit.DONE;
    } finally {
      ended.complete(true);
    }
  }

  private static void announce(NestJob.Nested nested, Terminal terminal) {
    nested.layout().warnings().forEach(terminal::warn);
    if (nested.stopped()) {
      terminal.note("Stopped early. The best layout so far is kept.");
    }
    terminal.result(
        Words.count(nested.layout().blanks().size(), "piece")
            + " on "
            + nested.material()
            + "; yield "
            + Words.percent(nested.layout().materialYield())
            + ".");
    terminal.result("Report: " + nested.folder().resolve(Report.NAME));
  }
}
