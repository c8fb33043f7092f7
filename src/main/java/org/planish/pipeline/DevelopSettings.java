package org.planish.pipeline;

import java.util.Optional;
import org.planish.geometry.Mesh;
import org.planish.piece.Result;
import org.planish.pipeline.option.Counts;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Types;

/** The options for fitting, developing and flattening one sheet, and those stages. */
final class DevelopSettings {
  static final OptionGroup FIT = new OptionGroup(Stage.FIT);
  static final OptionGroup DEVELOP = new OptionGroup(Stage.DEVELOP);
  static final OptionGroup FLATTEN = new OptionGroup(Stage.FLATTEN);

  static final Option<Optional<Counts>> NET =
      FIT.auto(
          "net",
          Types.counts(4, 200),
          "The spline's control points; the larger count goes along the longer side.");

  static final Option<String> METHOD =
      DEVELOP.value(
          "method",
          Types.choice("auto", "gauss-image", "strain", "none"),
          "auto",
          "How the shape may change; none flattens the fitted shape as it is.");

  static final Option<Optional<Counts>> SAMPLES =
      DEVELOP.auto(
          "samples",
          Types.counts(2, 1000),
          "The samples that are optimised; the larger count goes along the longer side.");

  static final Option<Optional<Integer>> ITERATIONS =
      DEVELOP.auto("iterations", Types.count(0, 10_000), "The number of optimisation steps.");

  private DevelopSettings() {}

  /** Whether the method has nothing to go by unless it is given a strain limit. */
  static boolean needsStrainLimit(Settings settings) {
    return !settings.get(METHOD).equals("none");
  }

  /** Fits, develops and flattens one open sheet. */
  static Result shape(Mesh sheet, Work work) {
    throw new UnsupportedOperationException("developing");
  }
}
