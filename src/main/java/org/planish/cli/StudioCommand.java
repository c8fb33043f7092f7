package org.planish.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.planish.pipeline.option.Types;
import org.planish.studio.Studio;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code planish studio}. */
final class StudioCommand extends Command {
  StudioCommand() {
    super(
        "studio", "Draw seams on a scan in your browser, and watch the pattern follow.", List.of());
  }

  @Override
  void declare(CommandSpec spec) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .arity("0..1")
            .paramLabel("[JOB]")
            .hideParamSyntax(true)
            .type(String.class)
            .description("A scan, a config, a run's folder, or a job that the studio saved.")
            .build());
    Arguments.option(spec, "--port", "N", "The port to listen on. Default: any that is free.");
    Arguments.flag(spec, "--no-browser", "Only print the page's address.");
  }

  @Override
  int execute(Arguments arguments, Terminal terminal) throws IOException {
    int port = arguments.value("--port", Types.count(0, 65_535)).orElse(0);
    Optional<Path> first =
        arguments.parsed().hasMatchedPositional(0)
            ? Optional.of(arguments.path())
            : Optional.empty();
    try (Studio studio = Studio.start(Path.of("reports"), first, port)) {
      terminal.result(studio.address().toString());
      terminal.out().flush();
      terminal.note(
          "The studio is open at this address. It saves every edit under reports. Ctrl+C stops it.");
      if (!arguments.has("--no-browser")) {
        browse(studio.address().toString(), terminal);
      }
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Exit.DONE;
  }

  private static void browse(String address, Terminal terminal) {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    List<String> command =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      terminal.note("No browser could be started. Paste the address into yours.");
    }
  }
}
