package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planish.develop.Method;
import org.planish.develop.ScannedSide;
import org.planish.fit.FittedSheet;
import org.planish.geometry.SpaceCurve;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.panel.layout.Reference;
import org.planish.panel.layout.StripLines;
import org.planish.piece.PanelSize;
import org.planish.piece.Result;
import org.planish.piece.SeamLine;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.pipeline.option.PanelSettings;
import org.planish.pipeline.option.Stage;
import org.planish.seam.Course;
import org.planish.seam.LineScale;
import org.planish.seam.LineSet;
import org.planish.seam.ScanBorder;
import org.planish.seam.ScanSurface;
import org.planish.seam.plan.CutLayout;
import org.planish.sew.CoverFit;
import org.planish.sew.ResultAssembly;
import org.planish.sew.SewOptions;
import org.planish.sew.Sewing;
import org.planish.sew.SewingMemory;
import org.planish.support.Words;

/** Covers the scan with long strips, which the sewing solve makes developable and joins. */
final class StripStage {
  /** The strain of a sheet that is only bent, for a job that gives no limit. */
  private static final double BENT_ONLY = 0.001;

  private static final int MOST_TRIES = 4;

  /** The sewing solve's mesh has room for no more strips. */
  private static final int MOST_STRIPS = 200;

  /** Strips start at this share of the blank, since they are seldom straight when flat. */
  private static final double FILL = 0.9;

  private final JobContext context;
  private final ScanSurface scan;
  private final SewOptions options;

  private StripStage(JobContext context, SewingMemory memory) {
    this.context = context;
    scan = memory.scan();
    Material given = context.material();
    double tolerance = PlanStage.tolerance(context);
    options =
        new SewOptions(
            Method.GAUSS_IMAGE,
            given.strain().limitsAnything() ? given : given.with(StrainLimits.even(BENT_ONLY)),
            tolerance,
            context.maxDeviation().orElse(Double.POSITIVE_INFINITY),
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
    double tolerance = options.tolerance();
    StripLines strips =
        StripLines.on(new Reference(scan.mesh(), fitted, 1), tolerance, aimed.width());
    double needed =
        Math.max(
            strips.count(tolerance, aimed.width()),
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
      List<SpaceCurve> lines = strips.lines(tolerance, aimed);
      if (best != null && lines.size() > MOST_STRIPS) {
        break;
      }
      CutLayout layout = layout(lines);
      Sewing sewing = Sewing.of(scan, layout.kept(), options, context.progress());
      context.countIterations(Stage.PANEL, Math.max(0, sewing.history().iterations().size() - 1));
      Result result =
          ResultAssembly.of(
              sewing, layout.whole(), layout.notes(), List.of(), options, warnings(sewing));
      double far =
          Math.max(
              sewing.distances().use(options), Arrays.stream(sewing.strainUse()).max().orElse(0));
      double large =
          result.pieces().stream()
              .mapToDouble(piece -> size.use(piece.mesh().flat()))
              .max()
              .orElse(0);
      if (best == null || Math.max(far, large) < least) {
        best = result;
        least = Math.max(far, large);
      }
      tolerance /= far > 1 ? Math.max(1.4, Math.min(2.5, 1.1 * far)) : 1;
      aimed = large > 1 ? aimed.times(FILL / Math.min(1.3, large)) : aimed;
    }
    return Objects.requireNonNull(best);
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
              + Words.length(options.tolerance())
              + ". Give --tolerance for more or fewer.");
    }
    if (context.material().thickness() > 0 && options.side() == ScannedSide.FACE) {
      warnings.add(FlattenStage.sideWarning(sewing.isMostlyConvex()));
    }
    return warnings;
  }
}
