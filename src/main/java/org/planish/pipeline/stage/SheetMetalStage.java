package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.develop.ScannedSide;
import org.planish.export.text.Decimals;
import org.planish.geometry.Mesh;
import org.planish.material.Material;
import org.planish.pattern.PatternOptions;
import org.planish.pattern.RolledStrokes;
import org.planish.piece.BentPart;
import org.planish.piece.BentResult;
import org.planish.piece.BrakeBend;
import org.planish.piece.Piece;
import org.planish.piece.SeamDrawing;
import org.planish.pipeline.option.BendSettings;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.DeductionCsv;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.pipeline.option.MaterialSettings;
import org.planish.pipeline.option.PatternSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.scan.Scan;
import org.planish.sew.CoverFit;
import org.planish.sheetmetal.SheetMetal;
import org.planish.sheetmetal.SheetMetalOptions;
import org.planish.sheetmetal.ThickSheet;
import org.planish.support.Words;

/**
 * Finds the thickness of a sheet that is scanned all round, and unfolds flanges and bends exactly.
 */
public final class SheetMetalStage {
  /**
   * A body more than so many times as thick as the given sheet is hollow, and made of that sheet.
   */
  private static final double HOLLOW = 3;

  /** A given thickness stands if the scan agrees with it within this, in mm. */
  private static final double SAME_THICKNESS = 0.05;

  /** Without a tolerance, this share of the diagonal says what is flat. */
  private static final double USUAL_TOLERANCE = 0.002;

  /** A mesh made from points strays in tight bends by this share of its spacing, noise or none. */
  private static final double MESHING_ERROR = 0.04;

  private final JobContext context;
  private final Mesh face;
  private final boolean bothSides;
  private final List<String> warnings;

  private SheetMetalStage(JobContext context, Mesh face, boolean bothSides, List<String> warnings) {
    this.context = context;
    this.face = face;
    this.bothSides = bothSides;
    this.warnings = warnings;
  }

  /** Refuses a bad table before the scan is read. */
  public static void check(Settings settings) {
    settings.get(BendSettings.BEND_TABLE).ifPresent(DeductionCsv::read);
  }

  public static SheetMetalStage on(JobContext context) {
    double given = context.material().thickness();
    Optional<ThickSheet> thick =
        !isAllowed(context)
            ? Optional.empty()
            : context.time(
                Stage.FIT,
                () ->
                    ThickSheet.in(
                        context.scan().mesh(),
                        given > 0 ? HOLLOW * given : Double.POSITIVE_INFINITY,
                        context.scan().cloud().length > 0 ? context.scan().noise() : 0,
                        context::pointInFile));
    if (thick.isEmpty()) {
      return new SheetMetalStage(context, context.scan().mesh(), false, List.of());
    }
    double measured = thick.get().thickness();
    boolean agrees = given > 0 && Math.abs(measured - given) <= SAME_THICKNESS;
    Settings settings = context.settings().with(DevelopSettings.SCANNED_SIDE, "face");
    settings =
        agrees
            ? settings
            : settings.with(MaterialSettings.THICKNESS, Decimals.fixed(measured, 4) + "mm");
    List<String> warnings =
        agrees || given == 0
            ? List.of()
            : List.of(
                "The scan shows a thickness of "
                    + Words.length(measured)
                    + ", which was used in place of "
                    + Words.length(given)
                    + ".");
    return new SheetMetalStage(
        JobContext.on(context.scan(), settings, context.progress(), context.timeline()),
        thick.get().face(),
        true,
        warnings);
  }

  private static boolean isAllowed(JobContext context) {
    return context.material().bendsOnly()
        && context.settings().get(BendSettings.SHEET_METAL).equals("auto");
  }

  /** The job, with the thickness that the scan shows. */
  public JobContext context() {
    return context;
  }

  /** Empty unless the part is one of flanges and bends, and nothing else is asked for. */
  public Optional<BentResult> run() {
    Material material = context.material();
    if (!isAllowed(context)
        || material.thickness() == 0
        || material.radiusAlongGrain() != material.radiusAcrossGrain()
        || !context.scan().openings().isEmpty()
        || isDirected()) {
      return Optional.empty();
    }

    return context
        .time(Stage.FLATTEN, () -> SheetMetal.unfold(scannedFace(), options()))
        .map(this::finished)
        .map(
            bent ->
                CoverStage.drawing(context).equals(SeamDrawing.EMPTY)
                    ? bent
                    : (BentResult) RedrawStage.run(bent, context));
  }

  private SheetMetal.ScannedFace scannedFace() {
    Scan scan = context.scan();
    if (scan.cloud().length > 0) {
      boolean guessed =
          !bothSides && context.settings().get(DevelopSettings.SCANNED_SIDE) == ScannedSide.FACE;
      double spacing = Math.sqrt(face.area() / face.vertexCount());
      return new SheetMetal.ScannedFace(
          face, scan.cloud(), Math.max(scan.noise(), MESHING_ERROR * spacing), bothSides, guessed);
    }
    // A scanner puts vertices all over the rim, and rounds its edges off.
    boolean roundedRim = bothSides && scan.mesh().vertexCount() > 2.02 * face.vertexCount();
    return new SheetMetal.ScannedFace(
        face, roundedRim ? scan.mesh().points() : new double[0], 0, bothSides, false);
  }

  /** Whether the job asks for something that only sewing or a spline can follow. */
  private boolean isDirected() {
    Settings settings = context.settings();
    SeamDrawing drawing = CoverStage.drawing(context);
    return SewStage.asksForASpline(settings)
        || CoverStage.reduces(settings)
        || settings.get(CutSettings.SEAMS).filter(source -> source.file().isEmpty()).isPresent()
        || !drawing.lines().isEmpty()
        || drawing.pieces().stream()
            .anyMatch(
                note ->
                    note.use() != SeamDrawing.Use.MADE
                        || note.cut().half()
                        || !note.cut().grain().isEmpty());
  }

  /** A part, with brake lines on its free-form faces after those of its bends. */
  private BentPart rolled(BentPart part, List<Piece> freeFaces) {
    List<BrakeBend> bends = new ArrayList<>(part.bends());
    freeFaces.stream()
        .filter(free -> strokeAngle() > 0)
        .forEach(
            free -> bends.addAll(RolledStrokes.of(free, strokeAngle(), context.scan().noise())));
    return new BentPart(part.outline(), part.holes(), bends, part.features());
  }

  private double strokeAngle() {
    return context
        .settings()
        .number(PatternSettings.BEND_STEP)
        .orElse(PatternOptions.USUAL_BEND_STEP);
  }

  private BentResult finished(SheetMetal.Unfolded unfolded) {
    BentResult result = unfolded.result();
    List<String> all = new ArrayList<>(warnings);
    int free = unfolded.freeFaces().stream().mapToInt(List::size).sum();
    if (free > 0) {
      all.add(
          "Beside its flanges and bends, the part has "
              + Words.count(free, "free-form face")
              + ". Such a face is fitted as a curved sheet is, to be rolled or bent in small strokes.");
    }
    double turn =
        result.parts().stream()
            .flatMap(part -> part.bends().stream())
            .mapToDouble(BrakeBend::angle)
            .sum();
    boolean bent = result.parts().stream().anyMatch(part -> !part.bends().isEmpty());
    if (bent
        && !bothSides
        && result.pieces().get(0).layer().depth() > 0
        && context.settings().get(DevelopSettings.SCANNED_SIDE) == ScannedSide.FACE) {
      all.add(FlattenStage.sideWarning(turn < 0));
    }
    all.addAll(result.warnings());
    return new BentResult(
        result.pieces(),
        IntStream.range(0, result.parts().size())
            .mapToObj(i -> rolled(result.parts().get(i), unfolded.freeFaces().get(i)))
            .toList(),
        result.seams(),
        result.gauge(),
        result.discarded(),
        all);
  }

  /** The job for the other ways to shape a sheet, which take one side only. */
  public JobContext faceAlone() {
    if (!bothSides) {
      return context;
    }
    List<String> all = new ArrayList<>(warnings);
    all.add(
        "The scan shows both sides of a sheet "
            + Words.length(context.material().thickness())
            + " thick, which is not made of flanges and bends alone. One side was shaped and judged.");
    return JobContext.on(
        context.scan().narrowedTo(face, all),
        context.settings(),
        context.progress(),
        context.timeline());
  }

  private SheetMetalOptions options() {
    Settings settings = context.settings();
    return new SheetMetalOptions(
        context.material(),
        context.tolerance().orElse(USUAL_TOLERANCE * context.diagonal()),
        settings.get(DevelopSettings.SCANNED_SIDE),
        settings.number(DevelopSettings.K_FACTOR),
        settings.get(BendSettings.BEND_TABLE).map(DeductionCsv::read),
        settings.number(BendSettings.SNAP_ANGLE).orElse(0),
        settings.number(BendSettings.SNAP_RADIUS).orElse(0),
        settings.get(BendSettings.WELD_GAP),
        strokeAngle(),
        settings.get(DevelopSettings.GRAIN_ANGLE),
        SewStage.options(
            JobContext.on(
                context.scan(),
                settings.with(DevelopSettings.SCANNED_SIDE, "middle"),
                context.progress(),
                context.timeline()),
            CoverFit.PLAIN),
        SewStage.isAutomatic(settings),
        context::pointInFile);
  }
}
