package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planish.develop.Method;
import org.planish.develop.ScannedSide;
import org.planish.fit.FittedSheet;
import org.planish.geometry.Mesh;
import org.planish.geometry.SpaceCurve;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.panel.layout.Reference;
import org.planish.panel.layout.StripLines;
import org.planish.panel.layout.StripPlan;
import org.planish.panel.mould.OpenStrips;
import org.planish.piece.PanelSize;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.SeamLine;
import org.planish.piece.StripResult;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.pipeline.option.PanelSettings;
import org.planish.pipeline.option.Stage;
import org.planish.seam.Course;
import org.planish.seam.LineScale;
import org.planish.seam.LineSet;
import org.planish.seam.ScanBorder;
import org.planish.seam.ScanSurface;
import org.planish.seam.plan.CutLayout;
import org.planish.seam.plan.PieceNotes;
import org.planish.sew.CoverFit;
import org.planish.sew.ResultAssembly;
import org.planish.sew.SewOptions;
import org.planish.sew.Sewing;
import org.planish.sew.SewingMemory;
import org.planish.support.Words;

/**
 * Covers the scan with long strips, whose rulings run straight across them. The sewing solve joins
 * and develops them.
 */
final class StripStage {
  /** The strain of a sheet that is only bent, for a job that gives no limit. */
  private static final double BENT_ONLY = 0.001;

  private static final int MOST_TRIES = 4;

  /** The sewing solve's mesh has room for no more strips. */
  private static final int MOST_STRIPS = 200;

  /** Strips start at this share of the blank, since they are seldom straight when flat. */
  private static final double FILL = 0.9;

  /** The share of the tolerance by which the sewing solve should leave the ruled strips at most. */
  private static final double OFF_RULINGS = 0.1;

  /**
   * Strips that meet at a greater angle have doubled over, as the tip beside a grazed opening may.
   */
  private static final double FOLDED = Math.toRadians(150);

  private final JobContext context;
  private final ScanSurface scan;
  private final double tolerance;
  private final SewOptions options;

  private StripStage(JobContext context, SewingMemory memory) {
    this.context = context;
    scan = memory.scan();
    Material given = context.material();
    tolerance = PlanStage.tolerance(context);
    options =
        new SewOptions(
            Method.STRAIN,
            given.strain().limitsAnything() ? given : given.with(StrainLimits.even(BENT_ONLY)),
            OFF_RULINGS * tolerance,
            Double.POSITIVE_INFINITY,
            context.settings().count(DevelopSettings.ITERATIONS),
            FlattenStage.sense(context.settings()),
            0,
            context.settings().get(DevelopSettings.SCANNED_SIDE),
            context.settings().number(DevelopSettings.K_FACTOR),
            Set.of(),
            CoverFit.PLAIN);
  }

  static Result run(
      JobContext context, SewingMemory memory, @Nullable FittedSheet fitted, PanelSize size) {
    return context.time(Stage.PANEL, () -> new StripStage(context, memory).run(fitted, size));
  }

  private Result run(@Nullable FittedSheet fitted, PanelSize size) {
    PanelSize aimed = size.times(FILL);
    double rise = tolerance;
    StripLines strips =
        StripLines.on(
            new Reference(scan.mesh(), fitted, 1), rise, options.strainScale(), aimed.width());
    double needed =
        Math.max(
            strips.count(rise, aimed.width()),
            Math.ceil(scan.mesh().area() / (aimed.length() * aimed.width())));
    if (needed > MOST_STRIPS) {
      throw context
          .settings()
          .refused(
              PanelSettings.PATTERN,
              "the scan would need about "
                  + Words.number(needed)
                  + " strips, and the limit is "
                  + MOST_STRIPS,
              "Give a larger size or tolerance, or panel the scan in parts.");
    }
    Result best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int tries = 0; tries < MOST_TRIES && least > 1; tries++) {
      StripPlan plan = strips.plan(rise, aimed);
      List<SpaceCurve> lines = plan.lines();
      if (best != null && lines.size() > MOST_STRIPS) {
        break;
      }
      CutLayout layout = layout(lines);
      Sewing sewing =
          Sewing.of(
              ScanSurface.of(plan.straightened(layout.kept().mesh())),
              layout.kept(),
              options,
              context.progress());
      context.countIterations(Stage.PANEL, Math.max(0, sewing.history().iterations().size() - 1));
      StripResult result =
          OpenStrips.of(
              ResultAssembly.of(
                  sewing,
                  layout.whole(),
                  plan.names(layout.pieces().stream().map(PieceNotes::innermost).toList()),
                  List.of(),
                  options,
                  warnings(sewing)),
              context.settings().get(PanelSettings.JOINT_WIDTH));
      double kink =
          result.joints().stream().mapToDouble(Paneling.Joint::kink).max().orElse(0)
              / context.settings().number(PanelSettings.MAX_KINK).orElse(FOLDED);
      double far =
          Math.max(
              Math.max(distanceUse(result), kink * kink),
              Arrays.stream(sewing.strainUse()).max().orElse(0));
      double large =
          result.pieces().stream()
              .mapToDouble(piece -> size.use(piece.mesh().flat()))
              .max()
              .orElse(0);
      if (best == null || Math.max(far, large) < least) {
        best = result;
        least = Math.max(far, large);
      }
      rise /= far > 1 ? Math.max(1.4, Math.min(2.5, 1.1 * far)) : 1;
      aimed = large > 1 ? aimed.times(FILL / Math.min(1.3, large)) : aimed;
    }
    return Objects.requireNonNull(best);
  }

  /**
   * The share of the tolerance that 99% of the worst strip takes, or of the largest deviation that
   * all of it does.
   */
  private double distanceUse(Result result) {
    double use = 0;
    for (Piece strip : result.pieces()) {
      Mesh mesh = strip.mesh().formedMesh();
      double[] distances =
          Stream.concat(
                  IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::vertex),
                  IntStream.range(0, mesh.triangleCount()).mapToObj(mesh::centre))
              .mapToDouble(point -> scan.locator().closest(point).distance())
              .sorted()
              .toArray();
      use =
          Math.max(
              use,
              Math.max(
                  distances[(int) (0.995 * distances.length)] / tolerance,
                  distances[distances.length - 1]
                      / context.maxDeviation().orElse(Double.POSITIVE_INFINITY)));
    }
    return use;
  }

  private CutLayout layout(List<SpaceCurve> lines) {
    List<Course> courses =
        lines.stream()
            .map(line -> Course.planned(SeamLine.Kind.SEAM, line, LineScale.of(scan)))
            .toList();
    CutLayout layout =
        CutLayout.of(
            LineSet.of(scan, ScanBorder.of(scan), courses, List.of()),
            List.of(),
            options.sizing(scan.size() * scan.size()));
    layout.requireSheets();
    return layout;
  }

  private List<String> warnings(Sewing sewing) {
    List<String> warnings = new ArrayList<>();
    if (context.tolerance().isEmpty()) {
      warnings.add(
          "No tolerance was given, so the strips aim at "
              + Words.length(tolerance)
              + ". Give --tolerance for more or fewer.");
    }
    if (context.material().thickness() > 0 && options.side() == ScannedSide.FACE) {
      warnings.add(FlattenStage.sideWarning(sewing.isMostlyConvex()));
    }
    if (!context.material().strain().limitsAnything()) {
      warnings.add(
          "The strips aim at a strain of "
              + Words.percent(BENT_ONLY)
              + ", which a sheet takes by bending and twisting alone. Give --max-strain to have it judged.");
    }
    return warnings;
  }
}
