package org.planish.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.planish.pattern.Pattern;
import org.planish.pattern.PatternMaker;
import org.planish.pattern.PatternOptions;
import org.planish.piece.Result;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Types;

/** The options for the pattern and the exported files, and the stage that writes them. */
final class PatternSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.EXPORT);

  static final Option<Double> SEAM_ALLOWANCE =
      OPTIONS.value(
          "seam-allowance", Types.LENGTH, "0mm", "What is added to edges that are joined.");

  private PatternSettings() {}

  static Pattern pattern(Result result, Work work) {
    PatternOptions.Edges edges =
        new PatternOptions.Edges(work.settings().get(SEAM_ALLOWANCE), 0, 0);
    return PatternMaker.make(result, PatternOptions.DEFAULT.with(edges), work.progress());
  }

  /** The names of the files that {@link #write} will write, for the report's links. */
  static List<String> files(Run run) {
    return List.of();
  }

  /** Writes into an empty folder, whose files are moved to the run's folder when all is done. */
  static void write(Run run, Path folder) throws IOException {}
}
