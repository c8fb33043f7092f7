package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.planish.develop.DevelopOptions;
import org.planish.develop.Developer;
import org.planish.develop.Method;
import org.planish.develop.ScannedSide;
import org.planish.develop.ShapedSheet;
import org.planish.fit.FittedSheet;
import org.planish.piece.NeutralLayer;
import org.planish.piece.Result;
import org.planish.piece.SheetResult;
import org.planish.piece.Tradeoff;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;

/** Finds the pattern of a shaped sheet. */
public final class FlattenStage {

  private FlattenStage() {}

  public static Result run(ShapedSheet shaped, JobContext context) {
    DevelopOptions options = DevelopStage.options(shaped.fitted(), context);
    Result result = context.time(Stage.FLATTEN, () -> Developer.flatten(shaped, options));
    List<String> warnings = new ArrayList<>(result.warnings());
    if (context.material().thickness() > 0
        && context.settings().get(DevelopSettings.SCANNED_SIDE) == ScannedSide.FACE) {
      double depth = ScannedSide.OUTSIDE.layer(shaped.fitted(), 1, OptionalDouble.empty()).depth();
      warnings.add(sideWarning(depth > 0));
    }
    return SheetResult.of(result, Tradeoff.NONE, warnings);
  }

  static DevelopOptions.Flattening options(FittedSheet fitted, JobContext context) {
    Settings settings = context.settings();
    OptionalDouble kFactor = settings.number(DevelopSettings.K_FACTOR);
    NeutralLayer layer =
        settings
            .get(DevelopSettings.SCANNED_SIDE)
            .layer(fitted, context.material().thickness(), kFactor);
    return new DevelopOptions.Flattening(
        sense(settings), layer, settings.get(DevelopSettings.GRAIN_ANGLE));
  }

  static String sideWarning(boolean outside) {
    return "By its normals the scan shows the sheet's "
        + (outside ? "outside (convex)" : "inside (hollow)")
        + " face. The blank's size depends on this; if it is wrong, give --scanned-side.";
  }

  static DevelopOptions.Sense sense(Settings settings) {
    boolean stretch = settings.get(DevelopSettings.STRETCH_ONLY);
    boolean compress = settings.get(DevelopSettings.COMPRESS_ONLY);
    if (stretch && compress) {
      throw settings.refused(
          DevelopSettings.COMPRESS_ONLY, "stretch-only is given too", "Give one of the two.");
    }
    if ((stretch || compress) && DevelopStage.method(settings) != Method.NONE) {
      throw settings.refused(
          stretch ? DevelopSettings.STRETCH_ONLY : DevelopSettings.COMPRESS_ONLY,
          "it goes with method none",
          "Use --method none, or set --max-stretch and --max-compression.");
    }
    return stretch
        ? DevelopOptions.Sense.STRETCH_ONLY
        : compress ? DevelopOptions.Sense.COMPRESS_ONLY : DevelopOptions.Sense.BOTH;
  }
}
