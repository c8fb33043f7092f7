package org.planish.pipeline.stage;

import org.planish.sew.P;
import java.util.ArrayList;
import org.planish.seam.crease.CreaseFinder;
import org.planish.seam.plan.CutLayout;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.seam.plan.DrawnLines;
import org.planish.seam.GroupBorders;
import org.planish.seam.LineException;
import org.planish.seam.LineSet;
import java.util.List;
import org.planish.material.Material;
import org.planish.geometry.MeshTopology;
import org.planish.seam.plan.Openings;
import java.util.Optional;
import org.planish.piece.Result;
import org.planish.sew.ResultAssembly;
import org.planish.seam.ScanSurface;
import org.planish.piece.SeamDrawing;
import org.planish.seam.SeamGraph;
import org.planish.pipeline.option.SeamsYaml;
import org.planish.pipeline.option.Settings;
import org.planish.sew.SewOptions;
import org.planish.sew.Sewing;
import org.planish.pipeline.option.Stage;
/** Lays seams, darts and folds on a scan, and solves all its faces together. */
public final class SewStage {
  /** A sheet thicker than this share of the scan's diagonal needs an allowance at each crease. */
  private static final double THIN = 1e-3;

  private final JobContext context;
  private final Settings settings;
  private final SewOptions options;
  private final List<String> warnings = new ArrayList<>();

  private SewStage(JobContext context) {
    this.context = context;
    settings = context.settings();
    options = options(context);
  }

  /** Whether a scan's separate parts all become pieces, not only its main part. */
  public static boolean takesSeveralParts(Settings settings) {
    return isAutomatic(settings) || settings.get(CutSettings.SEAMS).isPresent();
  }

  /** Empty when the scan is one smooth, uncut sheet. */
  public static Optional<Result> run(JobContext context) {
    try {
      return new SewStage(context).run();
    } catch (LineException e) {
      throw e.worded(context::pointInFile);
    }
  }

  private Optional<Result> run() {
    return context.time(Stage.CUT, this::layout).map(this::sew);
  }

  private Optional<CutLayout> layout() {
    P.log("start");
    ScanSurface scan = ScanSurface.of(context.scan().mesh());
    SeamDrawing drawing = drawing(scan);
    CreaseFinder creases = CreaseFinder.on(scan, options.tolerance());
    LineSet lines = DrawnLines.on(scan, creases, drawing.lines(), findsFolds());
    P.log("lines " + lines.graph().edges().size());
    MeshTopology topology = scan.topology();
    boolean whole = !Boolean.getBoolean("force") && lines.graph().nodes().isEmpty() && topology.parts().count() == 1;
    if (whole && !topology.borderHalfEdges().isEmpty() && topology.genus() == 0 && !Openings.mayBeNeeded(scan)) {
      return Optional.empty();
    }
    CutLayout layout = CutLayout.of(lines, drawing.pieces(), options.sizing(scan.size() * scan.size()));
    P.log("meshed");
    layout.requireSheets();
    layout = layout.opened(options.strainScale());
    P.log("opened");
    return whole && layout.lines().graph().edges().isEmpty() ? Optional.empty() : Optional.of(layout);
  }

  private Result sew(CutLayout layout) {
    for (SeamGraph.Mend mend : layout.lines().graph().mends()) {
      warnings.add(
          mend.line().place() + ": " + mend.line().title() + " " + mend.what() + " " + context.pointInFile(mend.at()) + ", so " + mend.outcome() + ".");
    }
    Sewing sewing =
        context.time(
            Stage.DEVELOP, () -> Sewing.of(layout.lines().scan(), layout.kept(), options, context.progress()));
    context.countIterations(Stage.DEVELOP, Math.max(0, sewing.history().iterations().size() - 1));
    if (settings.get(DevelopSettings.STRAIN_CURVE)) {
      warnings.add("The strain curve is drawn only for one smooth, uncut sheet.");
    }
    return context.time(
        Stage.FLATTEN, () -> ResultAssembly.of(sewing, layout.whole(), layout.notes(), options, warnings));
  }

  private static boolean isAutomatic(Settings settings) {
    return settings.get(CutSettings.CUTS).equals("auto");
  }

  private boolean findsFolds() {
    Material material = context.material();
    return settings.get(DevelopSettings.FOLDS).equals("auto")
        && !material.limitsBending()
        && material.thickness() <= THIN * context.diagonal();
  }

  private static SewOptions options(JobContext context) {
    Settings settings = context.settings();
    double tolerance = context.tolerance().orElse(Double.POSITIVE_INFINITY);
    return new SewOptions(
        DevelopStage.method(settings),
        context.material(),
        tolerance,
        3 * tolerance,
        settings.count(DevelopSettings.ITERATIONS),
        FlattenStage.sense(settings),
        settings.get(DevelopSettings.GRAIN_ANGLE),
        settings.get(DevelopSettings.SCANNED_SIDE),
        settings.number(DevelopSettings.K_FACTOR));
  }

  private SeamDrawing drawing(ScanSurface scan) {
    Optional<CutSettings.SeamSource> source = settings.get(CutSettings.SEAMS);
    if (source.isEmpty()) {
      return SeamDrawing.EMPTY;
    }
    if (source.get().file().isPresent()) {
      return SeamsYaml.readAny(source.get().file().get(), context.fileUnit());
    }
    if (context.scan().groups().isEmpty()) {
      throw settings.refused(
          CutSettings.SEAMS,
          "the scan has fewer than two groups",
          "Export it as OBJ with a group for each piece, or give polylines in a file.");
    }
    int[] groups = context.scan().groups().ofTriangle();
    return new SeamDrawing(GroupBorders.of(scan.topology(), groups, "the scan's groups"), List.of());
  }
}
