package org.planish.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.planish.cut.BlankSize;
import org.planish.cut.CutOptions;
import org.planish.cut.Cutter;
import org.planish.cut.GivenSeams;
import org.planish.cut.SeamFile;
import org.planish.develop.Method;
import org.planish.geometry.Mesh;
import org.planish.pattern.Grain;
import org.planish.piece.Result;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Types;
import org.planish.support.Words;

/** The options for darts and seams, and the stage that cuts a scan into pieces and shapes them. */
final class CutSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.CUT);

  /** Cuts need a tolerance to aim at. Without one it is this share of the diagonal. */
  private static final double USUAL_TOLERANCE = 0.005;

  /** Where the user's seams are: in a file, or else between the scan's groups. */
  record SeamSource(Optional<Path> file) {}

  static final Option<String> CUTS =
      OPTIONS.value(
          "cuts",
          Types.choice("none", "auto"),
          "none",
          "Whether darts and seams may be added. With none there is only what opening a tube needs.");

  static final Option<Optional<Integer>> MAX_PIECES =
      OPTIONS.optional(
          "max-pieces", Types.count(1, 1000), "The most pieces that the result may have.");

  static final Option<Optional<Boolean>> DARTS =
      OPTIONS.auto(
          "darts",
          Types.FLAG,
          "Whether added cuts may be darts. Auto allows them unless the material only bends.");

  static final Option<Optional<SeamSource>> SEAMS =
      OPTIONS.optional(
          "seams",
          Types.wordOrFile(
              "groups|FILE",
              List.of("groups"),
              word -> new SeamSource(Optional.empty()),
              file -> new SeamSource(Optional.of(file))),
          "Your own seams and darts: the borders of the scan's groups, or polylines in a file.");

  private CutSettings() {}

  /** Whether a scan's separate parts all become pieces, not only its main part. */
  static boolean takesSeveralParts(Settings settings) {
    return isAutomatic(settings) || settings.get(SEAMS).isPresent();
  }

  /** Shapes every job that is not a paneling. */
  static Result shape(Work work) {
    Mesh scan = work.scan().mesh();
    CutOptions options = options(work);
    if (Cutter.leavesWhole(scan, options)) {
      return DevelopSettings.shape(scan, work);
    }
    PieceStages stages = new PieceStages(work, options.tolerance());
    Result result = Cutter.cut(scan, options, stages, work.progress());
    List<String> warnings = new ArrayList<>(stages.warnings());
    if (options.automatic() && work.tolerance().isEmpty()) {
      warnings.add(
          "No tolerance was given, so the cuts aim at "
              + Words.length(options.tolerance())
              + ". Give --tolerance for more or fewer.");
    }
    warnings.addAll(result.warnings());
    return new Result(
        result.pieces(), result.seams(), null, result.histories(), result.tradeoff(), warnings);
  }

  private static boolean isAutomatic(Settings settings) {
    return settings.get(CUTS).equals("auto");
  }

  private static CutOptions options(Work work) {
    Settings settings = work.settings();
    boolean turns = PatternSettings.grain(work) == Grain.NONE;
    return new CutOptions(
        isAutomatic(settings),
        settings.get(DARTS).orElse(!work.material().bendsOnly()),
        work.material().strain(),
        work.tolerance().orElse(USUAL_TOLERANCE * work.diagonal()),
        DevelopSettings.method(settings) == Method.NONE,
        settings.get(MAX_PIECES).map(OptionalInt::of).orElse(OptionalInt.empty()),
        PatternSettings.usableStock(settings)
            .map(stock -> new BlankSize(stock.length(), stock.width(), turns))
            .orElse(BlankSize.ANY),
        settings.get(SEAMS).map(source -> given(source, work)).orElse(GivenSeams.NONE));
  }

  private static GivenSeams given(SeamSource source, Work work) {
    if (source.file().isPresent()) {
      return SeamFile.read(source.file().get(), work.fileUnit());
    }
    if (work.scan().groups().isEmpty()) {
      throw work.settings()
          .refused(
              SEAMS,
              "the scan has fewer than two groups",
              "Export it as OBJ with a group for each piece, or give polylines in a file.");
    }
    return new GivenSeams(List.of(), work.scan().groups().ofTriangle());
  }
}
