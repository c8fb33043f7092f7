package org.planish.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Stage;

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
  static void write(Run run, List<String> files, Path folder) throws IOException {}
}
