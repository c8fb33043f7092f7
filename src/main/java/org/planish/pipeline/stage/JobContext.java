package org.planish.pipeline.stage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.planish.export.text.Decimals;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.pipeline.option.Distance;
import org.planish.pipeline.option.MaterialCards;
import org.planish.pipeline.option.MaterialSettings;
import org.planish.pipeline.option.Option;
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
public record JobContext(
    Settings settings,
    Scan scan,
    double diagonal,
    Material material,
    boolean strainAssumed,
    List<String> materialNotes,
    HideFile hides,
    Progress progress,
    Timeline timeline) {

  /** The limit of a job that gives none: that of paper, which most sheet materials can take. */
  private static final double ASSUMED_STRAIN = 0.005;

  /** The default of --max-deviation, in tolerances. */
  public static final double TOLERANCES_FOR_A_FEATURE = 3;

  public static JobContext on(Scan scan, Settings settings, Progress progress, Timeline timeline) {
    Material given = MaterialCards.material(settings);
    // Without an assumed limit, such a job would have nothing to aim at.
    boolean assumed =
        !given.strain().limitsAnything()
            && settings.get(MaterialSettings.TOLERANCE).isEmpty()
            && !PanelStage.wanted(settings)
            && DevelopStage.needsStrainLimit(settings);
    Material material = assumed ? given.with(StrainLimits.even(ASSUMED_STRAIN)) : given;
    return new JobContext(
        settings,
        scan,
        scan.mesh().bounds().diagonal(),
        material,
        assumed,
        MaterialCards.assumptions(settings),
        HideFile.of(settings),
        progress,
        timeline);
  }

  /** The distance in mm that 99% of the scan must keep, if one was given. */
  public OptionalDouble tolerance() {
    return length(MaterialSettings.TOLERANCE);
  }

  /** The distance in mm that every feature of the scan must keep, if there is such a limit. */
  public OptionalDouble maxDeviation() {
    double usual = TOLERANCES_FOR_A_FEATURE * tolerance().orElse(Double.POSITIVE_INFINITY);
    double limit = length(MaterialSettings.MAX_DEVIATION).orElse(usual);
    return Double.isFinite(limit) ? OptionalDouble.of(limit) : OptionalDouble.empty();
  }

  /** An option that is a length or a share of the scan's size, in mm. */
  public OptionalDouble length(Option<Optional<Distance>> option) {
    return settings.get(option).stream()
        .mapToDouble(given -> given.millimetres(diagonal))
        .findAny();
  }

  /** How many mm a length of 1 in the scan's file is. */
  public double fileUnit() {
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

  /** Words that lead the user to a point, in the unit of the scan's file. */
  public String pointInFile(Vec3 point) {
    return pointInFile(point, scan);
  }

  static String pointInFile(Vec3 point, Scan scan) {
    double unit = scan.unit().millimetres() * scan.scale();
    int decimals = Decimals.places(scan.mesh().bounds().diagonal() / unit, 3);
    return DoubleStream.of(point.x(), point.y(), point.z())
        .mapToObj(millimetres -> Decimals.fixed(millimetres / unit, decimals))
        .collect(Collectors.joining(", ", "near (", ") in the scan"));
  }
}
