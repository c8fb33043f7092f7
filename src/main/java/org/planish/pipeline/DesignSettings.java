package org.planish.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.fit.FittedSheet;
import org.planish.fit.StartFit;
import org.planish.fit.SurfaceFitter;
import org.planish.geometry.Mesh;
import org.planish.piece.Result;
import org.planish.piece.measure.Measures;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Types;
import org.planish.scan.cad.CadModel;
import org.planish.scan.cad.CadReader;
import org.planish.scan.cad.Design;
import org.planish.spline.SplineBasis;
import org.planish.support.InputException;
import org.planish.support.LengthUnit;

/** The options for surfaces that come from CAD, and the shaping of those on their own knots. */
final class DesignSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.FIT);

  private static final int FEW_CONTROL_POINTS = 64;

  /** Without a tolerance, a result within this share of the diagonal leaves nothing to gain. */
  private static final double NEAR = 1e-3;

  static final Option<Optional<Path>> START =
      OPTIONS.optional(
          "start",
          Types.FILE,
          "A surface in IGES or free-form OBJ, near the scan, on whose knots the scan is fitted.");

  static final Option<Boolean> REFIT =
      OPTIONS.flag("refit", "Fit a new net to a CAD surface, instead of keeping its own knots.");

  private DesignSettings() {}

  /** The result on a design's own knots; empty when the job has no such design, or needs a fit. */
  static Optional<Result> shape(Work work) {
    Settings settings = work.settings();
    boolean needsFit =
        settings.get(REFIT)
            || settings.get(DevelopSettings.NET).isPresent()
            || PanelSettings.wanted(settings)
            || CutSettings.takesSeveralParts(settings);
    Optional<Path> start = settings.get(START);
    if (start.isPresent() && needsFit) {
      throw settings.refused(
          START,
          "it goes with one uncut sheet on its own knots",
          "Leave out --net, --refit, --cuts and --panels.");
    }
    if (needsFit || (start.isEmpty() && !CadReader.isCadFormat(work.scan().asRead().format()))) {
      return Optional.empty();
    }
    return work.time(
            Stage.FIT, () -> start.map(file -> started(file, work)).or(() -> adopted(work)))
        .map(fitted -> noted(DevelopSettings.shape(fitted, work), fitted, work));
  }

  private static Result noted(Result result, FittedSheet fitted, Work work) {
    SplineBasis basis = fitted.surface().basis();
    List<String> warnings = new ArrayList<>(result.warnings());
    if (basis.count() < FEW_CONTROL_POINTS && leavesTheScan(result, work)) {
      warnings.add(
          "The design's own net of "
              + basis.u().count()
              + " x "
              + basis.v().count()
              + " control points was kept, which leaves the shape little freedom. A fitted net"
              + " may come closer: give --refit, and no --start.");
    }
    return new Result(
        result.pieces(), result.seams(), null, result.histories(), result.tradeoff(), warnings);
  }

  private static boolean leavesTheScan(Result result, Work work) {
    double near = work.tolerance().orElse(NEAR * work.diagonal());
    return Measures.of(work.scan().mesh(), result).deviation().p99() > near;
  }

  private static Optional<FittedSheet> adopted(Work work) {
    Mesh mesh = work.scan().mesh();
    return work.settings()
        .get(JobSettings.SCAN)
        .flatMap(CadReader::read)
        .flatMap(model -> model.design(work.fileUnit()))
        .filter(design -> design.isAllOf(mesh))
        .map(design -> design.facingAs(mesh))
        .map(design -> SurfaceFitter.adopt(design.surface(), design.trim()));
  }

  private static FittedSheet started(Path file, Work work) {
    InputException unfit =
        new InputException(
            file.toString(),
            "a start must be one B-spline surface of degree three or less",
            "Export just that surface, as IGES or free-form OBJ.");
    CadModel model = CadReader.read(file).orElseThrow(() -> unfit);
    double unit = model.unit().map(LengthUnit::millimetres).orElse(work.fileUnit());
    Mesh mesh = work.scan().mesh();
    Design design = model.design(unit).orElseThrow(() -> unfit).facingAs(mesh);
    return StartFit.fit(mesh, design.surface(), file.toString());
  }
}
