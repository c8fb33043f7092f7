package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.Optional;

/** The options for sheet metal that is bent on a press brake. */
public final class BendSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.FLATTEN);

  public static final Option<String> SHEET_METAL =
      OPTIONS.value(
          "sheet-metal",
          Types.choice("auto", "none"),
          "auto",
          "Whether a part of flanges and bends is unfolded exactly, when its material only bends and has a thickness.");

  public static final Option<Optional<Path>> BEND_TABLE =
      OPTIONS.optional(
          "bend-table",
          Types.FILE,
          "Your bend deductions, in place of the K-factor: a CSV file with thickness_mm, radius_mm, angle_deg and deduction_mm.");

  public static final Option<Optional<Double>> SNAP_ANGLE =
      OPTIONS.optional(
          "snap-angle",
          Types.ANGLE.where(angle -> angle > 0, "Give a step above 0, such as 1deg."),
          "Rounds each bend's angle to a multiple of this, and says what moved.");

  public static final Option<Optional<Double>> SNAP_RADIUS =
      OPTIONS.optional(
          "snap-radius",
          Types.POSITIVE_LENGTH,
          "Rounds each bend's inside radius to a multiple of this, and says what moved.");

  public static final Option<Double> WELD_GAP =
      OPTIONS.value(
          "weld-gap",
          Types.LENGTH,
          "0mm",
          "The gap that is left at each butt joint of a ring or a closed corner in sheet metal.");

  private BendSettings() {}
}
