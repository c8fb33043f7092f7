package org.planish.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.report.Findings;
import org.planish.report.page.Report;

/** The options for the report, and the stage that writes it. */
final class ReportSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.REPORT);

  private ReportSettings() {}

  /**
   * Writes into an empty folder, whose files are moved to the run's folder when all is done. The
   * export stage runs at the same time.
   *
   * @param files the names of the run's other files
   */
  static void write(Run run, List<String> files, Path folder) throws IOException {
    Map<String, String> defaults = JobFile.shown(run.name(), Settings.DEFAULTS);
    List<Report.Setting> settings = new ArrayList<>();
    JobFile.shown(run.name(), run.settings())
        .forEach(
            (name, value) ->
                settings.add(new Report.Setting(name, value, !value.equals(defaults.get(name)))));
    Report.write(findings(run), new Report.About(Release.version(), settings, files), folder);
  }

  static Findings findings(Run run) {
    return new Findings(
        run.name(),
        run.scan(),
        run.work().material(),
        run.result(),
        run.measures(),
        run.pattern(),
        run.verdict(),
        run.warnings());
  }
}
