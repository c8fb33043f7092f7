package org.planish.pipeline;

import java.util.List;
import java.util.Optional;
import org.planish.piece.Check;
import org.planish.piece.Result;
import org.planish.pipeline.option.Counts;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Types;

/** The options for panels, and the stage that makes them. */
final class PanelSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.PANEL);

  static final Option<Optional<Counts>> PANELS =
      OPTIONS.optional(
          "panels",
          Types.counts(1, 1000),
          "A grid of panels instead of one sheet; the larger count goes along the longer side.");

  private PanelSettings() {}

  /** Whether the job is a paneling. */
  static boolean wanted(Settings settings) {
    return settings.get(PANELS).isPresent();
  }

  static Result shape(Work work) {
    throw new UnsupportedOperationException("paneling");
  }

  /** The verdict's checks on the joints of a paneling; the diagonal is the scan's, in mm. */
  static List<Check> checks(Result result, Settings settings, double diagonal) {
    return List.of();
  }
}
