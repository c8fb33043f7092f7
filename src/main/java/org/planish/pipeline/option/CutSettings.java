package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The options for darts and seams. */
public final class CutSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.CUT);

  /** Where the user's seams are: in a file, or else between the scan's groups. */
  public record SeamSource(Optional<Path> file) {}

  public static final Option<String> CUTS =
      OPTIONS.value(
          "cuts",
          Types.choice("none", "auto"),
          "none",
          "Whether darts and seams may be added. With none there is only what opening a tube needs.");

  public static final Option<Optional<Integer>> MAX_PIECES =
      OPTIONS.optional(
          "max-pieces", Types.count(1, 1000), "The most pieces that the result may have.");

  public static final Option<Optional<Boolean>> DARTS =
      OPTIONS.auto(
          "darts",
          Types.FLAG,
          "Whether added cuts may be darts. Auto allows them unless the material only bends.");

  public static final Option<String> SYMMETRY =
      OPTIONS.value(
          "symmetry",
          Types.choice("auto", "none", "x", "y", "z"),
          "auto",
          "Mirror added seams: where the scan is symmetric, never, or across the plane with this normal.");

  public static final Option<Double> PIECE_COST =
      OPTIONS.value(
          "piece-cost",
          Types.WEIGHT,
          "0.3",
          "The length of seam that one piece less is worth, as a multiple of the root of the scan's area.");

  public static final Option<Optional<SeamSource>> SEAMS =
      OPTIONS.optional(
          "seams",
          Types.wordOrFile(
              "groups|FILE",
              List.of("groups"),
              word -> new SeamSource(Optional.empty()),
              file -> new SeamSource(Optional.of(file))),
          "Your own seams and darts: the borders of the scan's groups, or polylines in a file.");

  private CutSettings() {}
}
