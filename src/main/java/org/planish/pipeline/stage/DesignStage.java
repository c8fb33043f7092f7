package org.planish.pipeline.stage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.fit.FittedSheet;
import org.planish.fit.StartFit;
import org.planish.fit.SurfaceFitter;
import org.planish.geometry.Mesh;
import org.planish.piece.Result;
import org.planish.piece.SheetResult;
import org.planish.piece.measure.Measures;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.scan.cad.CadModel;
import org.planish.scan.cad.CadReader;
import org.planish.scan.cad.Design;
import org.planish.spline.SplineBasis;
import org.planish.support.InputException;
import org.planish.support.LengthUnit;

/** Takes the place of the fit where a surface from CAD keeps its own knots. */
public final class DesignStage {

  private static final int FEW_CONTROL_POINTS = 64;

  /** Without a tolerance, a result within this share of the diagonal leaves nothing to gain. */
  private static final double NEAR = 1e-3;

  private DesignStage() {}

  /** Empty when the job has no such design, or needs a fit. */
  public static Optional<FittedSheet> run(JobContext context) {
    Settings settings = context.settings();
    boolean needsFit =
        settings.get(DevelopSettings.REFIT)
            || settings.get(DevelopSettings.NET).isPresent()
            || PanelStage.wanted(settings)
            || SewStage.takesSeveralParts(settings)
            || CoverStage.movesTheScan(settings)
            || CoverStage.reduces(settings);
    Optional<Path> start = settings.get(DevelopSettings.START);
    if (start.isPresent() && needsFit) {
      throw settings.refused(
          DevelopSettings.START,
          "it goes with one uncut sheet on its own knots",
          "Leave out --net, --refit, --cuts, --panels and the options for a cover.");
    }
    if (needsFit || (start.isEmpty() && !CadReader.isCadFormat(context.scan().asRead().format()))) {
      return Optional.empty();
    }
    return context.time(
        Stage.FIT, () -> start.map(file -> started(file, context)).or(() -> adopted(context)));
  }

  /** The result, with a warning if the design had too few knots to follow the scan. */
  public static Result reviewed(Result result, FittedSheet fitted, JobContext context) {
    SplineBasis basis = fitted.surface().basis();
    List<String> warnings = new ArrayList<>(result.warnings());
    if (basis.count() < FEW_CONTROL_POINTS && leavesTheScan(result, context)) {
      warnings.add(
          "The design's own net of "
              + basis.u().count()
              + " x "
              + basis.v().count()
              + " control points was kept, which leaves the shape little freedom. A fitted net"
              + " may come closer: give --refit, and no --start.");
    }
    return SheetResult.of(result, result.tradeoff(), warnings);
  }

  private static boolean leavesTheScan(Result result, JobContext context) {
    double near = context.tolerance().orElse(NEAR * context.diagonal());
    return Measures.of(context.scan().mesh(), result).deviation().p99() > near;
  }

  private static Optional<FittedSheet> adopted(JobContext context) {
    Mesh mesh = context.scan().mesh();
    return context
        .settings()
        .get(JobSettings.SCAN)
        .flatMap(CadReader::read)
        .flatMap(model -> model.design(context.fileUnit()))
        .filter(design -> design.isAllOf(mesh))
        .map(design -> design.facingAs(mesh))
        .map(design -> SurfaceFitter.adopt(design.surface(), design.trim()));
  }

  private static FittedSheet started(Path file, JobContext context) {
    InputException unfit =
        new InputException(
            file.toString(),
            "a start must be one B-spline surface of degree three or less",
            "Export just that surface, as IGES or free-form OBJ.");
    CadModel model = CadReader.read(file).orElseThrow(() -> unfit);
    double unit = model.unit().map(LengthUnit::millimetres).orElse(context.fileUnit());
    Mesh mesh = context.scan().mesh();
    Design design = model.design(unit).orElseThrow(() -> unfit).facingAs(mesh);
    return StartFit.fit(mesh, design.surface(), file.toString());
  }
}
