package org.planish.pipeline.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.Vec3;

/** The options that say which part of the scan is covered, and how tightly. */
public final class CoverSettings {
  static final OptionGroup SURFACE = new OptionGroup(Stage.INGEST);
  static final OptionGroup PIECES = new OptionGroup(Stage.CUT);

  /** The label of the options that take points. */
  public static final String POINT = "X,Y,Z";

  private static final Type<List<Vec3>> POINTS = Type.of(POINT, CoverSettings::points);
  private static final Type<Double> SHARE =
      Types.PERCENT.where(share -> share <= 0.5, "Give a share of at most 50%.");

  public static final Option<Optional<Double>> SMOOTH_DETAIL =
      SURFACE.optional(
          "smooth-detail",
          Types.POSITIVE_LENGTH,
          "Smooth away bumps narrower than this, such as laces and stitches. They are then not judged.");
  public static final Option<Double> OFFSET =
      SURFACE.value(
          "offset",
          Types.SIGNED_LENGTH,
          "0mm",
          "Make the cover this far off the scan's face, for padding; negative for a lining.");

  public static final Option<Optional<List<Vec3>>> KEEP =
      PIECES.optional(
          "keep",
          POINTS,
          "Make only the region at this point of the scan. Put a semicolon between several points.");
  public static final Option<Optional<List<Vec3>>> DISCARD =
      PIECES.optional(
          "discard",
          POINTS,
          "Leave out the region at this point of the scan. Put a semicolon between several points.");
  public static final Option<Double> REDUCTION =
      PIECES.value(
          "reduction",
          SHARE,
          "0%",
          "Cut the pieces this much smaller, so that the cover stretches on tightly.");
  public static final Option<Optional<Double>> REDUCTION_ALONG =
      PIECES.auto(
          "reduction-along-grain", SHARE, "The reduction along the grain; auto is --reduction.");
  public static final Option<Optional<Double>> REDUCTION_ACROSS =
      PIECES.auto(
          "reduction-across-grain", SHARE, "The reduction across the grain; auto is --reduction.");

  private CoverSettings() {}

  /** One point, or several: each in brackets, or with semicolons between them. */
  private static List<Vec3> points(Given given) {
    List<Given> parts = given.items();
    boolean lone = !parts.isEmpty() && parts.stream().allMatch(part -> part.items().size() == 1);
    List<Vec3> points = new ArrayList<>();
    for (Given point : lone || parts.isEmpty() ? List.of(given) : parts) {
      if (point.items().size() != 3) {
        throw given.refused(
            "this is no point",
            "Give three numbers in the frame and unit of the scan's file, such as 120,30.5,46.");
      }
      points.add(Vec3.at(point.items().stream().mapToDouble(Types.NUMBER::read).toArray(), 0));
    }
    return points;
  }
}
