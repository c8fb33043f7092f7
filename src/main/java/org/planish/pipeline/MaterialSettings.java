package org.planish.pipeline;

import java.util.Optional;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.pipeline.option.Distance;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Types;

/** The options that say what the material can take and how close the result must be. */
final class MaterialSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.JOB);

  static final Option<Optional<Double>> MAX_STRAIN =
      OPTIONS.auto(
          "max-strain",
          Types.PERCENT,
          "The largest principal strain allowed anywhere, from flat to formed.");

  static final Option<Optional<Distance>> TOLERANCE =
      OPTIONS.optional(
          "tolerance",
          Types.DISTANCE,
          "The distance from the scan that 99% of it must keep; a percentage is of its bounding-box diagonal.");

  static final Option<Optional<Double>> THICKNESS =
      OPTIONS.auto("thickness", Types.LENGTH, "The sheet's thickness.");

  private MaterialSettings() {}

  /** The material, whose strain is not limited when nobody limited it. */
  static Material material(Settings settings) {
    StrainLimits strain =
        settings.get(MAX_STRAIN).map(StrainLimits::even).orElse(StrainLimits.NONE);
    return new Material("sheet", strain, 0, 0, settings.get(THICKNESS).orElse(0.0), false);
  }
}
