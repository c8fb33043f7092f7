package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.cut.BlankSize;
import org.planish.cut.CutOptions;
import org.planish.cut.Cutter;
import org.planish.cut.GivenSeams;
import org.planish.cut.SeamFile;
import org.planish.develop.Method;
import org.planish.geometry.Mesh;
import org.planish.pattern.Grain;
import org.planish.piece.Result;
import org.planish.piece.SheetResult;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.Settings;
import org.planish.support.Words;

/** Cuts a scan into pieces along darts and seams, and shapes them. */
public final class CutStage {

  /** Cuts need a tolerance to aim at. Without one it is this share of the diagonal. */
  private static final double USUAL_TOLERANCE = 0.005;

  private CutStage() {}

  /** Whether a scan's separate parts all become pieces, not only its main part. */
  public static boolean takesSeveralParts(Settings settings) {
    return isAutomatic(settings) || settings.get(CutSettings.SEAMS).isPresent();
  }

  /** Empty when the scan stays one uncut sheet. */
  public static Optional<Result> run(JobContext context) {
    Mesh scan = context.scan().mesh();
    CutOptions options = options(context);
    if (Cutter.leavesWhole(scan, options)) {
      return Optional.empty();
    }
    PieceStages stages = new PieceStages(context, options.tolerance());
    Result result = Cutter.cut(scan, options, stages, context.progress());
    List<String> warnings = new ArrayList<>(stages.warnings());
    if (options.automatic() && context.tolerance().isEmpty()) {
      warnings.add(
          "No tolerance was given, so the cuts aim at "
              + Words.length(options.tolerance())
              + ". Give --tolerance for more or fewer.");
    }
    warnings.addAll(result.warnings());
    return Optional.of(SheetResult.of(result, result.tradeoff(), warnings));
  }

  private static boolean isAutomatic(Settings settings) {
    return settings.get(CutSettings.CUTS).equals("auto");
  }

  private static CutOptions options(JobContext context) {
    Settings settings = context.settings();
    boolean turns = LayoutStage.grain(context) == Grain.NONE;
    return new CutOptions(
        isAutomatic(settings),
        settings.get(CutSettings.DARTS).orElse(!context.material().bendsOnly()),
        context.material().strain(),
        context.tolerance().orElse(USUAL_TOLERANCE * context.diagonal()),
        DevelopStage.method(settings) == Method.NONE,
        settings.count(CutSettings.MAX_PIECES),
        LayoutStage.usableStock(settings)
            .map(stock -> new BlankSize(stock.length(), stock.width(), turns))
            .orElse(BlankSize.ANY),
        settings
            .get(CutSettings.SEAMS)
            .map(source -> given(source, context))
            .orElse(GivenSeams.NONE));
  }

  private static GivenSeams given(CutSettings.SeamSource source, JobContext context) {
    if (source.file().isPresent()) {
      return SeamFile.read(source.file().get(), context.fileUnit());
    }
    if (context.scan().groups().isEmpty()) {
      throw context
          .settings()
          .refused(
              CutSettings.SEAMS,
              "the scan has fewer than two groups",
              "Export it as OBJ with a group for each piece, or give polylines in a file.");
    }
    return new GivenSeams(List.of(), context.scan().groups().ofTriangle());
  }
}
