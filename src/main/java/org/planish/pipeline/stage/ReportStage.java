package org.planish.pipeline.stage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.planish.pipeline.option.JobFile;
import org.planish.pipeline.option.Settings;
import org.planish.report.Findings;
import org.planish.report.page.Report;
import org.planish.support.Release;

/** Writes the report. */
public final class ReportStage {

  private ReportStage() {}

  /**
   * Writes into an empty folder, whose files are moved to the run's folder when all is done. The
   * export stage runs at the same time.
   *
   * @param files the names of the run's other files
   */
  public static void run(Findings run, Settings given, List<String> files, Path folder)
      throws IOException {
    Map<String, String> defaults = JobFile.shown(run.name(), Settings.DEFAULTS);
    List<Report.Setting> settings = new ArrayList<>();
    JobFile.shown(run.name(), given)
        .forEach(
            (name, value) ->
                settings.add(new Report.Setting(name, value, !value.equals(defaults.get(name)))));
    Report.write(run, new Report.About(Release.version(), settings, files), folder);
  }
}
