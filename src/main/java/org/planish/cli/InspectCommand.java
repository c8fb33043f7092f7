package org.planish.cli;

import java.util.List;
import org.planish.pipeline.Job;
import org.planish.pipeline.Options;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Stage;
import org.planish.scan.Inspection;
import picocli.CommandLine.Model.CommandSpec;

/** {@code planish inspect}. */
final class InspectCommand implements Command {
  @Override
  public String name() {
    return "inspect";
  }

  @Override
  public String purpose() {
    return "Show what a scan holds, and what is wrong with it.";
  }

  @Override
  public void declare(CommandSpec spec) {
    Arguments.parameter(spec, "SCAN", "A scan, or a YAML config that names one.");
    Arguments.flag(spec, "--json", "Print JSON for scripts.");
  }

  @Override
  public List<Option<?>> settings() {
    return Options.of(Stage.INGEST);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal) {
    Job job = arguments.job();
    Inspection inspection = ProgressDisplay.during(terminal, job::inspect);
    inspection.warnings().forEach(terminal::warn);
    terminal.result(
        arguments.has("--json") ? InspectionJson.of(inspection) : InspectionText.of(inspection));
    return Exit.DONE;
  }
}
