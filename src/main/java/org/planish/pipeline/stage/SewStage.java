package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planish.develop.Method;
import org.planish.develop.ScannedSide;
import org.planish.fit.FittedSheet;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SheetResult;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.seam.GroupBorders;
import org.planish.seam.LineException;
import org.planish.seam.LineSet;
import org.planish.seam.ScanBorder;
import org.planish.seam.ScanSurface;
import org.planish.seam.crease.Crease;
import org.planish.seam.crease.CreaseFinder;
import org.planish.seam.plan.CutLayout;
import org.planish.seam.plan.DrawnLines;
import org.planish.seam.plan.OpeningCuts;
import org.planish.seam.plan.PieceNotes;
import org.planish.seam.plan.PlanOptions;
import org.planish.sew.CoverFit;
import org.planish.sew.PlannedSewing;
import org.planish.sew.ResultAssembly;
import org.planish.sew.SewOptions;
import org.planish.sew.Sewing;
import org.planish.sew.SewingMemory;
import org.planish.spline.Slits;

/** Lays seams, darts and folds on a scan, and solves all its faces together. */
public final class SewStage {
  /** A sheet thicker than this share of the scan's diagonal needs an allowance at each crease. */
  private static final double THIN = 1e-3;

  private final JobContext context;
  private final SewingMemory memory;
  private final Settings settings;
  private final SeamDrawing given;
  private final SewOptions options;
  private final List<String> warnings = new ArrayList<>();

  private SewStage(JobContext context, SewingMemory memory) {
    this.context = context;
    this.memory = memory;
    settings = context.settings();
    given = CoverStage.drawing(context);
    options = options(context, CoverStage.mirrored(CoverStage.fit(settings, given), context));
  }

  /** Whether a scan's separate parts all become pieces, not only its main part. */
  public static boolean takesSeveralParts(Settings settings) {
    return isAutomatic(settings)
        || settings.get(CutSettings.SEAMS).isPresent()
        || CoverStage.choosesParts(settings);
  }

  /** Empty when the scan is one smooth, uncut sheet. */
  public static Optional<Result> run(JobContext context, SewingMemory memory) {
    try {
      return new SewStage(context, memory).run();
    } catch (LineException e) {
      throw e.worded(context::pointInFile);
    }
  }

  /** One uncut sheet on a mesh, if it has a slit whose sides a spline would tie together. */
  public static Optional<Result> ofSlitSheet(
      FittedSheet fitted, JobContext context, SewingMemory memory) {
    if (asksForASpline(context.settings()) || !Slits.in(fitted.trim(), fitted.size())) {
      return Optional.empty();
    }
    SewStage stage = new SewStage(context, memory);
    ScanSurface scan = memory.scan();
    LineSet none = LineSet.of(scan, ScanBorder.of(scan), List.of(), List.of());
    return Optional.of(stage.sew(memory.layout(none, stage.drawing(scan).pieces(), stage.options)));
  }

  /**
   * One uncut sheet, with the name that a file of seams gives it, and word of its lines that were
   * left out.
   */
  public static Result noted(Result sheet, JobContext context, SewingMemory memory) {
    SewStage stage = new SewStage(context, memory);
    SeamDrawing drawing = stage.drawing(memory.scan());
    if (drawing.equals(SeamDrawing.EMPTY)) {
      return sheet;
    }
    LineSet lines =
        DrawnLines.on(memory.scan(), memory.creases(stage.options), drawing.lines(), false);
    Piece piece = sheet.pieces().get(0);
    Optional<SeamDrawing.PieceNote> note = PieceNotes.onOnlyPiece(memory.scan(), drawing.pieces());
    String name =
        note.map(SeamDrawing.PieceNote::name).filter(own -> !own.isEmpty()).orElse(piece.name());
    List<SeamDrawing.PieceNote> notes =
        note
            .map(
                n ->
                    new SeamDrawing.PieceNote(
                        name, n.place(), n.at(), SeamDrawing.Use.MADE, n.cut()))
            .stream()
            .toList();
    return new SheetResult(
        List.of(piece.named(name)),
        sheet.seams(),
        new SeamDrawing(List.of(), notes, drawing.marks()),
        sheet.histories().stream().map(history -> history.about(name)).toList(),
        sheet.tradeoff(),
        Stream.concat(LineWarnings.of(lines.graph(), context).stream(), sheet.warnings().stream())
            .toList());
  }

  /** Whether an option is given that only one spline net can follow. Such a net holds folds too. */
  static boolean asksForASpline(Settings settings) {
    return DevelopStage.method(settings) == Method.GAUSS_IMAGE
        || settings.get(DevelopSettings.NET).isPresent()
        || settings.get(DevelopSettings.FIXED_POINTS).isPresent()
        || settings.get(DevelopSettings.STRAIN_CURVE);
  }

  /** Only the solve on a mesh follows a reduction or a drawn grain, or can be hurried. */
  private boolean mayBeASpline() {
    return options.fit().isPlain() && !memory.isRough();
  }

  private Optional<Result> run() {
    return isAutomatic(settings) ? planned() : context.time(Stage.CUT, this::layout).map(this::sew);
  }

  private Optional<Result> planned() {
    PlanOptions plan = PlanStage.options(context, findsFolds());
    PlannedSewing planning =
        context.time(
            Stage.CUT,
            () ->
                new PlannedSewing(
                    context.scan(),
                    memory,
                    drawing(memory.scan()),
                    options,
                    plan,
                    context.progress()));
    PlannedSewing.Attempt planned = context.time(Stage.CUT, planning::run);
    if (planned.isOneSmoothSheet() && mayBeASpline()) {
      return Optional.empty();
    }
    warnings.addAll(PlanStage.warnings(context, planning, planned));
    return Optional.of(assemble(planned.layout(), planned.sewing()));
  }

  /** The scan's creases that are no rings, for a spline to follow. */
  static List<List<Vec3>> openCreases(JobContext context, SewingMemory memory) {
    return memory.creases(new SewStage(context, memory).options).creases().stream()
        .filter(crease -> !crease.closed())
        .map(Crease::points)
        .toList();
  }

  private Optional<CutLayout> layout() {
    ScanSurface scan = memory.scan();
    SeamDrawing drawing = drawing(scan);
    CreaseFinder creases = memory.creases(options);
    LineSet lines = DrawnLines.on(scan, creases, drawing.lines(), findsFolds());
    MeshTopology topology = scan.topology();
    boolean whole =
        mayBeASpline() && lines.graph().nodes().isEmpty() && topology.parts().count() == 1;
    if (whole
        && !topology.borderHalfEdges().isEmpty()
        && topology.genus() == 0
        && !OpeningCuts.mayBeNeeded(scan)) {
      return Optional.empty();
    }
    CutLayout layout = memory.layout(lines, drawing.pieces(), options);
    layout.requireSheets();
    layout = layout.opened(options.strainScale());
    return whole && layout.lines().graph().edges().isEmpty()
        ? Optional.empty()
        : Optional.of(layout);
  }

  private Result sew(CutLayout layout) {
    return assemble(
        layout,
        context.time(Stage.DEVELOP, () -> memory.sew(layout.kept(), options, context.progress())));
  }

  private Result assemble(CutLayout layout, Sewing sewing) {
    warnings.addAll(LineWarnings.of(layout.lines().graph(), context));
    context.countIterations(Stage.DEVELOP, Math.max(0, sewing.history().iterations().size() - 1));
    warnOfOptions(sewing);
    return context.time(
        Stage.FLATTEN,
        () ->
            ResultAssembly.of(
                sewing, layout.whole(), layout.notes(), given.marks(), options, warnings));
  }

  private void warnOfOptions(Sewing sewing) {
    if (asksForASpline(settings)) {
      warnings.add(
          "Sewn pieces are solved on a mesh, so --net, --fixed-points, --strain-curve and the weights of"
              + " --method gauss-image, which go with one uncut sheet, had no effect.");
    }
    if (context.material().thickness() > 0 && options.side() == ScannedSide.FACE) {
      warnings.add(FlattenStage.sideWarning(sewing.isMostlyConvex()));
    }
  }

  static boolean isAutomatic(Settings settings) {
    return settings.get(CutSettings.CUTS).equals("auto");
  }

  private boolean findsFolds() {
    return settings.get(DevelopSettings.FOLDS).equals("auto")
        && (takesSeveralParts(settings) || !asksForASpline(settings))
        && foldsSharply(context);
  }

  /** Whether the material is thin, and has no least radius. */
  static boolean foldsSharply(JobContext context) {
    Material material = context.material();
    return !material.limitsBending() && material.thickness() <= THIN * context.diagonal();
  }

  static SewOptions options(JobContext context, CoverFit fit) {
    Settings settings = context.settings();
    double tolerance =
        isAutomatic(settings)
            ? PlanStage.tolerance(context)
            : context.tolerance().orElse(Double.POSITIVE_INFINITY);
    return new SewOptions(
        DevelopStage.method(settings),
        CoverStage.material(context, fit),
        tolerance,
        context.maxDeviation().orElse(Double.POSITIVE_INFINITY),
        settings.count(DevelopSettings.ITERATIONS),
        FlattenStage.sense(settings),
        settings.get(DevelopSettings.GRAIN_ANGLE),
        settings.get(DevelopSettings.SCANNED_SIDE),
        settings.number(DevelopSettings.K_FACTOR),
        DevelopStage.sides(settings),
        fit);
  }

  private SeamDrawing drawing(ScanSurface scan) {
    Optional<CutSettings.SeamSource> source = settings.get(CutSettings.SEAMS);
    if (source.isEmpty() || source.get().file().isPresent()) {
      return given;
    }
    if (context.scan().groups().isEmpty()) {
      throw settings.refused(
          CutSettings.SEAMS,
          "the scan has fewer than two groups",
          "Export it as OBJ with a group for each piece, or give polylines in a file.");
    }
    int[] groups = context.scan().groups().ofTriangle();
    return new SeamDrawing(
        GroupBorders.of(scan.topology(), groups, "the scan's groups"), given.pieces());
  }
}
