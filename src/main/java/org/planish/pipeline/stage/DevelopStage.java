package org.planish.pipeline.stage;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.planish.develop.DevelopOptions;
import org.planish.develop.Developer;
import org.planish.develop.Holds;
import org.planish.develop.Method;
import org.planish.develop.ShapedSheet;
import org.planish.develop.Thinning;
import org.planish.develop.TradeoffSearch;
import org.planish.fit.FittedSheet;
import org.planish.piece.Result;
import org.planish.piece.SheetResult;
import org.planish.piece.Tradeoff;
import org.planish.pipeline.option.Counts;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.pipeline.option.MaterialSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;

/** Changes a fitted sheet into the nearest shape that the material can take. */
public final class DevelopStage {

  private DevelopStage() {}

  public static ShapedSheet run(FittedSheet fitted, JobContext context) {
    DevelopOptions options = options(fitted, context);
    ShapedSheet shaped =
        context.time(Stage.DEVELOP, () -> Developer.shape(fitted, options, context.progress()));
    context.countIterations(Stage.DEVELOP, shaped.iterations());
    return shaped;
  }

  /** The result, with what other strain limits would give. */
  public static Result withTradeoff(Result result, ShapedSheet shaped, JobContext context) {
    DevelopOptions options = options(shaped.fitted(), context);
    boolean curve = context.settings().get(DevelopSettings.STRAIN_CURVE);
    Tradeoff tradeoff =
        context.time(
            Stage.DEVELOP,
            () -> TradeoffSearch.explore(shaped, options, curve, context.progress()));
    return SheetResult.of(result, tradeoff, result.warnings());
  }

  /** Whether the method has nothing to go by unless it is given a strain limit. */
  public static boolean needsStrainLimit(Settings settings) {
    return switch (method(settings)) {
      case NONE -> false;
      case GAUSS_IMAGE -> developabilityWeight(settings).isEmpty();
      case AUTO, STRAIN -> true;
    };
  }

  static DevelopOptions options(FittedSheet fitted, JobContext context) {
    Settings settings = context.settings();
    return new DevelopOptions(
        method(settings),
        context.material(),
        context.tolerance().orElse(Double.POSITIVE_INFINITY),
        context.maxDeviation().orElse(Double.POSITIVE_INFINITY),
        settings.count(DevelopSettings.ITERATIONS),
        thinning(settings),
        new Holds(settings.get(DevelopSettings.FIXED_POINTS).orElse(List.of()), sides(settings)),
        FlattenStage.options(fitted, context));
  }

  /** Settings that only one method uses choose it. */
  static Method method(Settings settings) {
    if (settings.get(DevelopSettings.METHOD) != Method.AUTO) {
      return settings.get(DevelopSettings.METHOD);
    }
    if (settings.get(DevelopSettings.STRETCH_ONLY) || settings.get(DevelopSettings.COMPRESS_ONLY)) {
      return Method.NONE;
    }
    return settings.get(DevelopSettings.DEVELOPABILITY_WEIGHT).isPresent()
            || settings.get(DevelopSettings.SAMPLES).isPresent()
        ? Method.GAUSS_IMAGE
        : Method.AUTO;
  }

  private static Thinning thinning(Settings settings) {
    if (settings.get(DevelopSettings.OVERLAP) >= settings.get(DevelopSettings.PATCH)) {
      throw settings.refused(
          DevelopSettings.OVERLAP,
          "patches cannot share all their samples",
          "Make it less than the patch's size.");
    }
    return new Thinning(
        settings.get(DevelopSettings.SAMPLES).map(Counts::grid).orElse(null),
        settings.get(DevelopSettings.PATCH),
        settings.get(DevelopSettings.OVERLAP),
        developabilityWeight(settings),
        settings.get(DevelopSettings.CLOSENESS_WEIGHT),
        settings.get(DevelopSettings.FAIRNESS_WEIGHT),
        settings.get(DevelopSettings.FIRST_ORDER),
        settings.get(DevelopSettings.SECOND_ORDER),
        settings.get(DevelopSettings.BORDER_WEIGHT),
        settings.get(DevelopSettings.CLOSE_TO).equals("scan"));
  }

  /**
   * A step count with no strain limit beside it asks for one run, as in the paper, not a search.
   */
  private static OptionalDouble developabilityWeight(Settings settings) {
    boolean limited =
        Stream.of(
                MaterialSettings.MAX_STRAIN,
                MaterialSettings.MAX_STRETCH,
                MaterialSettings.MAX_COMPRESSION)
            .anyMatch(option -> settings.get(option).isPresent());
    boolean oneRun = settings.get(DevelopSettings.ITERATIONS).isPresent() && !limited;
    OptionalDouble given = settings.number(DevelopSettings.DEVELOPABILITY_WEIGHT);
    return given.isEmpty() && oneRun ? OptionalDouble.of(Thinning.USUAL_WEIGHT) : given;
  }

  static Set<Holds.Side> sides(Settings settings) {
    List<String> names = settings.get(DevelopSettings.HOLD_EDGES).orElse(List.of());
    Set<Holds.Side> sides = EnumSet.allOf(Holds.Side.class);
    sides.removeIf(
        side -> !names.contains("all") && names.stream().noneMatch(side.name()::equalsIgnoreCase));
    return sides;
  }
}
