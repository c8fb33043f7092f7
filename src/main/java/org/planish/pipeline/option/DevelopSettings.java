package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.planish.develop.Holds;
import org.planish.develop.Method;
import org.planish.develop.ScannedSide;

/** The options for fitting, developing and flattening one sheet. */
public final class DevelopSettings {
  static final OptionGroup FIT = new OptionGroup(Stage.FIT);
  static final OptionGroup DEVELOP = new OptionGroup(Stage.DEVELOP);
  static final OptionGroup FLATTEN = new OptionGroup(Stage.FLATTEN);

  public static final Option<Optional<Counts>> NET =
      FIT.auto(
          "net",
          Types.counts(4, 200),
          "The spline's control points; the larger count goes along the longer side.");

  public static final Option<String> FOLDS =
      FIT.value(
          "folds",
          Types.choice("auto", "none"),
          "auto",
          "Whether sharp creases in a thin sheet are kept as folds; none rounds them.");

  public static final Option<Optional<Path>> START =
      FIT.optional(
          "start",
          Types.FILE,
          "A surface in IGES or free-form OBJ, near the scan, on whose knots the scan is fitted.");
  public static final Option<Boolean> REFIT =
      FIT.flag("refit", "Fit a new net to a CAD surface, instead of keeping its own knots.");

  public static final Option<Method> METHOD =
      DEVELOP.value(
          "method",
          Types.choice(Method.class),
          "auto",
          "How the shape may change; none flattens the fitted shape as it is.");

  public static final Option<Optional<Counts>> SAMPLES =
      DEVELOP.auto(
          "samples",
          Types.counts(2, 1000),
          "The samples of the Gauss image; the larger count goes along the longer side.");

  public static final Option<Optional<Integer>> ITERATIONS =
      DEVELOP.auto(
          "iterations",
          Types.count(0, 10_000),
          "The most optimisation steps; under each weight, where the weight is sought.");

  public static final Option<Integer> PATCH =
      DEVELOP.value("patch", Types.count(2, 30), "5", "The samples along each side of a patch.");

  public static final Option<Integer> OVERLAP =
      DEVELOP.value(
          "overlap",
          Types.count(0, 29),
          "2",
          "The rows of samples that neighbouring patches share.");

  public static final Option<Optional<Double>> DEVELOPABILITY_WEIGHT =
      DEVELOP.auto(
          "developability-weight",
          Types.WEIGHT,
          "The weight of a thin Gauss image; auto finds the one that just meets the strain limit, or is 1000 where iterations are given and no --max-strain.");

  public static final Option<Double> CLOSENESS_WEIGHT =
      DEVELOP.value(
          "closeness-weight", Types.WEIGHT, "1", "The weight of closeness in gauss-image.");

  public static final Option<Double> FAIRNESS_WEIGHT =
      DEVELOP.value(
          "fairness-weight", Types.WEIGHT, "1e-8", "The weight of fairness in gauss-image.");

  public static final Option<Double> FIRST_ORDER =
      DEVELOP.value(
          "first-order-fairness",
          Types.WEIGHT,
          "0",
          "The weight of first differences in fairness.");

  public static final Option<Double> SECOND_ORDER =
      DEVELOP.value(
          "second-order-fairness",
          Types.WEIGHT,
          "1",
          "The weight of second differences in fairness.");

  public static final Option<Double> BORDER_WEIGHT =
      DEVELOP.value(
          "border-weight",
          Types.WEIGHT,
          "0.3",
          "The weight that holds the border in gauss-image, so that the sheet does not shrink.");

  public static final Option<String> CLOSE_TO =
      DEVELOP.value(
          "close-to",
          Types.choice("fit", "scan"),
          "fit",
          "What gauss-image stays close to: the fitted surface or the scan's points.");

  public static final Option<Optional<List<Holds.ControlPoint>>> FIXED_POINTS =
      DEVELOP.optional(
          "fixed-points",
          Types.list(Type.of("I/J", DevelopSettings::controlPoint)),
          "Control points that do not move, counted from 0, along the longer side first: 0/0,12/6.");

  public static final Option<Optional<List<String>>> HOLD_EDGES =
      DEVELOP.optional(
          "hold-edges",
          Types.list(Types.choice("left", "right", "bottom", "top", "all")),
          "Sides of the pattern whose border stays on the scan.");

  public static final Option<Boolean> STRAIN_CURVE =
      DEVELOP.flag(
          "strain-curve",
          "Also try other strain limits, and chart the deviation that each leaves.");

  public static final Option<Double> GRAIN_ANGLE =
      FLATTEN.value(
          "grain-angle",
          Types.ANGLE,
          "0deg",
          "From the sheet's longer side to the grain, counter-clockwise seen from the face.");

  public static final Option<Boolean> STRETCH_ONLY =
      FLATTEN.flag("stretch-only", "With method none: a pattern that is nowhere compressed.");

  public static final Option<Boolean> COMPRESS_ONLY =
      FLATTEN.flag("compress-only", "With method none: a pattern that is nowhere stretched.");

  public static final Option<ScannedSide> SCANNED_SIDE =
      FLATTEN.value(
          "scanned-side",
          Types.choice(ScannedSide.class),
          "face",
          "Which layer of a thick sheet the scan shows; face is the one its normals point out of.");

  public static final Option<Optional<Double>> K_FACTOR =
      FLATTEN.auto(
          "k-factor",
          Types.NUMBER.where(k -> k >= 0 && k <= 0.5, "Give 0 to 0.5; halve a DIN k-factor."),
          "The neutral layer's distance from the inside of a bend, as a share of the thickness.");

  private DevelopSettings() {}

  private static Holds.ControlPoint controlPoint(Given given) {
    if (!given.text().matches("\\d{1,4}/\\d{1,4}")) {
      throw given.refused(
          "'" + given.text() + "' names no control point", "Give its two places, such as 12/6.");
    }
    String[] places = given.text().split("/", -1);
    return new Holds.ControlPoint(Integer.parseInt(places[0]), Integer.parseInt(places[1]));
  }
}
