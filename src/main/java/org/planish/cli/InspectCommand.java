package org.planish.cli;

import org.planish.pipeline.Job;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Stage;
import org.planish.scan.Inspection;
import picocli.CommandLine.Model.CommandSpec;

/** {@code planish inspect}. */
final class InspectCommand extends Command {

  InspectCommand() {
    super(
        "inspect", "Show what a scan holds, and what is wrong with it.", Options.of(Stage.INGEST));
  }

  @Override
  void declare(CommandSpec spec) {
    Arguments.parameter(spec, "SCAN", "A scan, or a YAML config that names one.");
    Arguments.flag(spec, "--json", "Print JSON for scripts.");
  }

  @Override
  int execute(Arguments arguments, Terminal terminal) {
    Job job = arguments.job();
    Inspection inspection = ProgressDisplay.during(terminal, job::inspect);
    inspection.warnings().forEach(terminal::warn);
    terminal.result(
        arguments.has("--json") ? InspectionJson.of(inspection) : InspectionText.of(inspection));
    return Exit.DONE;
  }
}
