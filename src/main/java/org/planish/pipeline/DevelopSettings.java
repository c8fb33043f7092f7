package org.planish.pipeline;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.planish.develop.DevelopOptions;
import org.planish.develop.Developer;
import org.planish.develop.Holds;
import org.planish.develop.Method;
import org.planish.develop.ScannedSide;
import org.planish.develop.ShapedSheet;
import org.planish.develop.Thinning;
import org.planish.develop.TradeoffSearch;
import org.planish.fit.FitOptions;
import org.planish.fit.FittedSheet;
import org.planish.fit.SurfaceFitter;
import org.planish.geometry.Mesh;
import org.planish.material.Material;
import org.planish.piece.NeutralLayer;
import org.planish.piece.Result;
import org.planish.piece.Tradeoff;
import org.planish.pipeline.option.Counts;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Type;
import org.planish.pipeline.option.Types;
import org.planish.spline.GridSize;

/** The options for fitting, developing and flattening one sheet, and those stages. */
final class DevelopSettings {
  static final OptionGroup FIT = new OptionGroup(Stage.FIT);
  static final OptionGroup DEVELOP = new OptionGroup(Stage.DEVELOP);
  static final OptionGroup FLATTEN = new OptionGroup(Stage.FLATTEN);

  /** A sheet thicker than this share of the scan's diagonal needs an allowance at each crease. */
  private static final double THIN = 1e-3;

  static final Option<Optional<Counts>> NET =
      FIT.auto(
          "net",
          Types.counts(4, 200),
          "The spline's control points; the larger count goes along the longer side.");

  static final Option<String> FOLDS =
      FIT.value(
          "folds",
          Types.choice("auto", "none"),
          "auto",
          "Whether sharp creases in a thin sheet are kept as folds; none rounds them.");

  static final Option<Method> METHOD =
      DEVELOP.value(
          "method",
          Types.choice(Method.class),
          "auto",
          "How the shape may change; none flattens the fitted shape as it is.");

  static final Option<Optional<Counts>> SAMPLES =
      DEVELOP.auto(
          "samples",
          Types.counts(2, 1000),
          "The samples of the Gauss image; the larger count goes along the longer side.");

  static final Option<Optional<Integer>> ITERATIONS =
      DEVELOP.auto(
          "iterations",
          Types.count(0, 10_000),
          "The most optimisation steps; under each weight, where the weight is sought.");

  static final Option<Integer> PATCH =
      DEVELOP.value("patch", Types.count(2, 30), "5", "The samples along each side of a patch.");

  static final Option<Integer> OVERLAP =
      DEVELOP.value(
          "overlap",
          Types.count(0, 29),
          "2",
          "The rows of samples that neighbouring patches share.");

  static final Option<Optional<Double>> DEVELOPABILITY_WEIGHT =
      DEVELOP.auto(
          "developability-weight",
          Types.WEIGHT,
          "The weight of a thin Gauss image; auto finds the one that just meets the strain limit, or is 1000 where iterations are given and no --max-strain.");

  static final Option<Double> CLOSENESS_WEIGHT =
      DEVELOP.value(
          "closeness-weight", Types.WEIGHT, "1", "The weight of closeness in gauss-image.");

  static final Option<Double> FAIRNESS_WEIGHT =
      DEVELOP.value(
          "fairness-weight", Types.WEIGHT, "1e-8", "The weight of fairness in gauss-image.");

  static final Option<Double> FIRST_ORDER =
      DEVELOP.value(
          "first-order-fairness",
          Types.WEIGHT,
          "0",
          "The weight of first differences in fairness.");

  static final Option<Double> SECOND_ORDER =
      DEVELOP.value(
          "second-order-fairness",
          Types.WEIGHT,
          "1",
          "The weight of second differences in fairness.");

  static final Option<Double> BORDER_WEIGHT =
      DEVELOP.value(
          "border-weight",
          Types.WEIGHT,
          "0.3",
          "The weight that holds the border in gauss-image, so that the sheet does not shrink.");

  static final Option<String> CLOSE_TO =
      DEVELOP.value(
          "close-to",
          Types.choice("fit", "scan"),
          "fit",
          "What gauss-image stays close to: the fitted surface or the scan's points.");

  static final Option<Optional<List<Holds.ControlPoint>>> FIXED_POINTS =
      DEVELOP.optional(
          "fixed-points",
          Types.list(Type.of("I/J", DevelopSettings::controlPoint)),
          "Control points that do not move, counted from 0, along the longer side first: 0/0,12/6.");

  static final Option<Optional<List<String>>> HOLD_EDGES =
      DEVELOP.optional(
          "hold-edges",
          Types.list(Types.choice("left", "right", "bottom", "top", "all")),
          "Sides of the pattern whose border stays on the scan.");

  static final Option<Boolean> STRAIN_CURVE =
      DEVELOP.flag(
          "strain-curve",
          "Also try other strain limits, and chart the deviation that each leaves.");

  static final Option<Double> GRAIN_ANGLE =
      FLATTEN.value(
          "grain-angle",
          Types.ANGLE,
          "0deg",
          "From the sheet's longer side to the grain, counter-clockwise seen from the face.");

  static final Option<Boolean> STRETCH_ONLY =
      FLATTEN.flag("stretch-only", "With method none: a pattern that is nowhere compressed.");

  static final Option<Boolean> COMPRESS_ONLY =
      FLATTEN.flag("compress-only", "With method none: a pattern that is nowhere stretched.");

  static final Option<ScannedSide> SCANNED_SIDE =
      FLATTEN.value(
          "scanned-side",
          Types.choice(ScannedSide.class),
          "face",
          "Which layer of a thick sheet the scan shows; face is the one its normals point out of.");

  static final Option<Optional<Double>> K_FACTOR =
      FLATTEN.auto(
          "k-factor",
          Types.NUMBER.where(k -> k >= 0 && k <= 0.5, "Give 0 to 0.5; halve a DIN k-factor."),
          "The neutral layer's distance from the inside of a bend, as a share of the thickness.");

  private DevelopSettings() {}

  /** Whether the method has nothing to go by unless it is given a strain limit. */
  static boolean needsStrainLimit(Settings settings) {
    return switch (method(settings)) {
      case NONE -> false;
      case GAUSS_IMAGE -> developabilityWeight(settings).isEmpty();
      case AUTO, STRAIN -> true;
    };
  }

  /** Fits, develops and flattens one open sheet. */
  static Result shape(Mesh sheet, Work work) {
    FittedSheet fitted =
        work.time(Stage.FIT, () -> SurfaceFitter.fit(sheet, fitOptions(work), work.progress()));
    work.countIterations(Stage.FIT, fitted.iterations());
    return shape(fitted, work);
  }

  /** Develops and flattens a fitted or a designed sheet. */
  static Result shape(FittedSheet fitted, Work work) {
    DevelopOptions options = developOptions(fitted, work);
    ShapedSheet shaped =
        work.time(Stage.DEVELOP, () -> Developer.shape(fitted, options, work.progress()));
    work.countIterations(Stage.DEVELOP, shaped.iterations());
    Result result = work.time(Stage.FLATTEN, () -> Developer.flatten(shaped, options));

    boolean curve = work.settings().get(STRAIN_CURVE);
    Tradeoff tradeoff =
        work.time(
            Stage.DEVELOP, () -> TradeoffSearch.explore(shaped, options, curve, work.progress()));
    List<String> warnings = new ArrayList<>(result.warnings());
    if (work.material().thickness() > 0 && work.settings().get(SCANNED_SIDE) == ScannedSide.FACE) {
      boolean outside = ScannedSide.OUTSIDE.layer(fitted, 1, OptionalDouble.empty()).depth() > 0;
      warnings.add(sideWarning(outside));
    }
    return new Result(result.pieces(), List.of(), null, result.histories(), tradeoff, warnings);
  }

  static String sideWarning(boolean outside) {
    return "By its normals the scan shows the sheet's "
        + (outside ? "outside (convex)" : "inside (hollow)")
        + " face. The blank's size depends on this; if it is wrong, give --scanned-side.";
  }

  static FitOptions fitOptions(Work work) {
    Material material = work.material();
    double bend = Math.max(material.radiusAlongGrain(), material.radiusAcrossGrain());
    return new FitOptions(
            work.settings().get(NET).map(DevelopSettings::grid).orElse(null),
            work.tolerance().orElse(Double.POSITIVE_INFINITY),
            work.settings().get(FOLDS).equals("auto")
                && bend == 0
                && material.thickness() <= THIN * work.diagonal())
        .withLeastRadius(
            bend == 0
                ? 0
                : Math.min(material.radiusAlongGrain(), material.radiusAcrossGrain())
                    + material.thickness());
  }

  static DevelopOptions developOptions(FittedSheet fitted, Work work) {
    Settings settings = work.settings();
    NeutralLayer layer =
        settings
            .get(SCANNED_SIDE)
            .layer(fitted, work.material().thickness(), number(settings.get(K_FACTOR)));
    return new DevelopOptions(
        method(settings),
        work.material(),
        work.tolerance().orElse(Double.POSITIVE_INFINITY),
        settings.get(ITERATIONS).map(OptionalInt::of).orElse(OptionalInt.empty()),
        thinning(settings),
        new Holds(settings.get(FIXED_POINTS).orElse(List.of()), sides(settings), List.of()),
        new DevelopOptions.Flattening(
            sense(settings), layer, settings.get(GRAIN_ANGLE), List.of()));
  }

  /** Settings that only one method uses choose it. */
  static Method method(Settings settings) {
    if (settings.get(METHOD) != Method.AUTO) {
      return settings.get(METHOD);
    }
    if (settings.get(STRETCH_ONLY) || settings.get(COMPRESS_ONLY)) {
      return Method.NONE;
    }
    return settings.get(DEVELOPABILITY_WEIGHT).isPresent() || settings.get(SAMPLES).isPresent()
        ? Method.GAUSS_IMAGE
        : Method.AUTO;
  }

  private static Thinning thinning(Settings settings) {
    if (settings.get(OVERLAP) >= settings.get(PATCH)) {
      throw settings.refused(
          OVERLAP, "patches cannot share all their samples", "Make it less than the patch's size.");
    }
    return new Thinning(
        settings.get(SAMPLES).map(DevelopSettings::grid).orElse(null),
        settings.get(PATCH),
        settings.get(OVERLAP),
        developabilityWeight(settings),
        settings.get(CLOSENESS_WEIGHT),
        settings.get(FAIRNESS_WEIGHT),
        settings.get(FIRST_ORDER),
        settings.get(SECOND_ORDER),
        settings.get(BORDER_WEIGHT),
        settings.get(CLOSE_TO).equals("scan"));
  }

  /**
   * A step count with no strain limit beside it asks for one run, as in the paper, not a search.
   */
  private static OptionalDouble developabilityWeight(Settings settings) {
    boolean oneRun = settings.get(ITERATIONS).isPresent() && !MaterialSettings.setsStrain(settings);
    return number(
        settings
            .get(DEVELOPABILITY_WEIGHT)
            .or(() -> oneRun ? Optional.of(Thinning.USUAL_WEIGHT) : Optional.empty()));
  }

  private static DevelopOptions.Sense sense(Settings settings) {
    boolean stretch = settings.get(STRETCH_ONLY);
    boolean compress = settings.get(COMPRESS_ONLY);
    if (stretch && compress) {
      throw settings.refused(COMPRESS_ONLY, "stretch-only is given too", "Give one of the two.");
    }
    if ((stretch || compress) && method(settings) != Method.NONE) {
      throw settings.refused(
          stretch ? STRETCH_ONLY : COMPRESS_ONLY,
          "it goes with method none",
          "Use --method none, or set --max-stretch and --max-compression.");
    }
    return stretch
        ? DevelopOptions.Sense.STRETCH_ONLY
        : compress ? DevelopOptions.Sense.COMPRESS_ONLY : DevelopOptions.Sense.BOTH;
  }

  private static Set<Holds.Side> sides(Settings settings) {
    List<String> names = settings.get(HOLD_EDGES).orElse(List.of());
    Set<Holds.Side> sides = EnumSet.allOf(Holds.Side.class);
    sides.removeIf(
        side -> !names.contains("all") && names.stream().noneMatch(side.name()::equalsIgnoreCase));
    return sides;
  }

  private static Holds.ControlPoint controlPoint(Given given) {
    if (!given.text().matches("\\d{1,4}/\\d{1,4}")) {
      throw given.refused(
          "'" + given.text() + "' names no control point", "Give its two places, such as 12/6.");
    }
    String[] places = given.text().split("/", -1);
    return new Holds.ControlPoint(Integer.parseInt(places[0]), Integer.parseInt(places[1]));
  }

  private static GridSize grid(Counts counts) {
    return new GridSize(counts.larger(), counts.smaller());
  }

  private static OptionalDouble number(Optional<Double> value) {
    return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }
}
