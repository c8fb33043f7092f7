package org.planish.pipeline;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.scan.Scan;
import org.planish.support.Progress;

/**
 * A job under way: what the shaping stages are given.
 *
 * @param diagonal of the scan's bounding box, in mm
 * @param material its strain is not limited when the job gives no limit and needs none
 * @param strainAssumed whether Planish chose the strain limit, because nobody gave any limit
 * @param materialNotes what the user should know about the material's figures
 */
record Work(
    Settings settings,
    Scan scan,
    double diagonal,
    Material material,
    boolean strainAssumed,
    List<String> materialNotes,
    Progress progress,
    Timeline timeline) {
  static Work on(Scan scan, Settings settings, Progress progress, Timeline timeline) {
    Material given = MaterialSettings.material(settings);
    boolean assumed = MaterialSettings.assumesStrain(settings, given);
    Material material =
        assumed ? given.with(StrainLimits.even(MaterialSettings.ASSUMED_STRAIN)) : given;
    return new Work(
        settings,
        scan,
        scan.mesh().bounds().diagonal(),
        material,
        assumed,
        MaterialSettings.assumptions(settings),
        progress,
        timeline);
  }

  /** The distance in mm that 99% of the scan must keep, if one was given. */
  OptionalDouble tolerance() {
    return settings
        .get(MaterialSettings.TOLERANCE)
        .map(tolerance -> OptionalDouble.of(tolerance.millimetres(diagonal)))
        .orElse(OptionalDouble.empty());
  }

  /** How many mm a length of 1 in the scan's file is. */
  double fileUnit() {
    return scan.unit().millimetres() * scan.scale();
  }

  /** Does a stage's work, and adds its time to that stage's in the summary. */
  <T> T time(Stage stage, Supplier<T> work) {
    return timeline.time(stage.key(), work);
  }

  /** Adds to the stage's iterations in the summary. */
  void countIterations(Stage stage, int count) {
    timeline.addIterations(stage.key(), count);
  }
}
