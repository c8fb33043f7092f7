package org.planish.pipeline;

import java.util.Optional;
import org.planish.piece.Result;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Types;

/** The options for darts and seams, and the stage that cuts a scan into pieces and shapes them. */
final class CutSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.CUT);

  static final Option<String> CUTS =
      OPTIONS.value(
          "cuts",
          Types.choice("none", "auto"),
          "none",
          "Whether darts and seams may be added. With none there is only what opening a tube needs.");

  static final Option<Optional<Integer>> MAX_PIECES =
      OPTIONS.optional(
          "max-pieces", Types.count(1, 1000), "The most pieces that the result may have.");

  private CutSettings() {}

  /** Whether a scan's separate parts all become pieces, not only its main part. */
  static boolean takesSeveralParts(Settings settings) {
    return settings.get(CUTS).equals("auto");
  }

  /** Shapes every job that is not a paneling. */
  static Result shape(Work work) {
    return DevelopSettings.shape(work.scan().mesh(), work);
  }
}
