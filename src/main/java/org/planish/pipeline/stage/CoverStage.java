package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.pipeline.option.CoverSettings;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.SeamsYaml;
import org.planish.pipeline.option.Settings;
import org.planish.scan.Scan;
import org.planish.scan.cover.ParallelSurface;
import org.planish.sew.CoverFit;
import org.planish.support.Words;

/** Which surface a cover follows, which part of it, and how tightly. */
public final class CoverStage {
  /** A point within this share of the diagonal needs no help to find its place. */
  private static final double ON_THE_SURFACE = 0.01;

  private CoverStage() {}

  /** Whether the result follows another surface than the scan's own. */
  static boolean movesTheScan(Settings settings) {
    return settings.get(CoverSettings.SMOOTH_DETAIL).isPresent()
        || settings.get(CoverSettings.OFFSET) != 0;
  }

  /** What the verdict must say of the surface that it judged against, and of the reduction. */
  public static List<String> assumptions(Settings settings) {
    List<String> sentences = new ArrayList<>();
    settings
        .get(CoverSettings.SMOOTH_DETAIL)
        .ifPresent(
            width ->
                sentences.add(
                    "Detail narrower than "
                        + Words.length(width)
                        + " was smoothed away first, and distances are from the smoothed scan."));
    double offset = settings.get(CoverSettings.OFFSET);
    if (offset != 0) {
      sentences.add(
          "Distances are from a surface that is offset "
              + Words.length(Math.abs(offset))
              + (offset > 0 ? " in front of" : " behind")
              + " the scan's face, not from the scan itself.");
    }
    if (reduces(settings)) {
      CoverFit fit = fit(settings, SeamDrawing.EMPTY);
      sentences.add(
          "The pieces are cut "
              + Words.percent(fit.alongGrain())
              + " smaller along the grain and "
              + Words.percent(fit.acrossGrain())
              + " across it, which counts in their stretch.");
    }
    return sentences;
  }

  static CoverFit fit(Settings settings, SeamDrawing drawing) {
    double both = settings.get(CoverSettings.REDUCTION);
    return CoverFit.of(
        settings.get(CoverSettings.REDUCTION_ALONG).orElse(both),
        settings.get(CoverSettings.REDUCTION_ACROSS).orElse(both),
        drawing);
  }

  /** The fit with mirrored patterns, if the pieces are to be sewn and symmetry is wanted. */
  static CoverFit mirrored(CoverFit fit, JobContext context) {
    boolean wanted =
        !context.material().bendsOnly()
            && !context.settings().get(CutSettings.SYMMETRY).equals("none");
    return wanted ? fit.mirrored(mirrorNormal(context.settings())) : fit;
  }

  static Optional<Vec3> mirrorNormal(Settings settings) {
    double[] normal =
        Stream.of("x", "y", "z")
            .mapToDouble(axis -> axis.equals(settings.get(CutSettings.SYMMETRY)) ? 1 : 0)
            .toArray();
    return Optional.of(Vec3.at(normal, 0)).filter(axis -> axis.length() > 0);
  }

  static boolean reduces(Settings settings) {
    return !fit(settings, SeamDrawing.EMPTY).isPlain();
  }

  static boolean choosesParts(Settings settings) {
    return settings.get(CoverSettings.KEEP).isPresent()
        || settings.get(CoverSettings.DISCARD).isPresent()
        || TapeStage.isWanted(settings);
  }

  /** The material with the strain that the reduction leaves for shaping. */
  static Material material(JobContext context, CoverFit fit) {
    StrainLimits left = fit.leaves(context.material().strain());
    if (reduces(context.settings())
        && Math.min(left.stretch(), Math.min(left.alongGrain(), left.acrossGrain())) <= 0) {
      throw context
          .settings()
          .refused(
              given(context.settings()).orElseThrow(),
              "the reduction takes all the stretch that the material has",
              "Give a smaller reduction, or a material that stretches more, as with --max-stretch.");
    }
    return context.material().with(left);
  }

  private static Optional<Option<?>> given(Settings settings) {
    return Stream.<Option<?>>of(
            CoverSettings.REDUCTION_ALONG,
            CoverSettings.REDUCTION_ACROSS,
            CoverSettings.REDUCTION,
            CoverSettings.KEEP,
            CoverSettings.DISCARD)
        .filter(option -> !settings.get(option).equals(Settings.DEFAULTS.get(option)))
        .findFirst();
  }

  /** Refuses what only sheets can follow, for a result of another kind. */
  public static void requireNone(Settings settings, String kind) {
    Optional<Option<?>> option = given(settings);
    if (option.isPresent()) {
      throw settings.refused(
          option.get(),
          "this does not go with " + kind,
          "Leave it out. To make only a part of the scan, use --crop.");
    }
  }

  /** The user's lines, pieces and marks, from a file and the options. */
  static SeamDrawing given(Scan scan, Settings settings) {
    double unit = scan.unit().millimetres() * scan.scale();
    SeamDrawing file =
        settings
            .get(CutSettings.SEAMS)
            .flatMap(CutSettings.SeamSource::file)
            .map(path -> SeamsYaml.readAny(path, unit, scan.scale()))
            .orElse(SeamDrawing.EMPTY);
    List<PieceNote> notes = new ArrayList<>(file.pieces());
    for (Option<Optional<List<Vec3>>> option : List.of(CoverSettings.KEEP, CoverSettings.DISCARD)) {
      SeamDrawing.Use use =
          option.equals(CoverSettings.KEEP) ? SeamDrawing.Use.KEPT : SeamDrawing.Use.OVERRULED;
      for (Vec3 point : settings.get(option).orElse(List.of())) {
        notes.add(
            new PieceNote(
                "", settings.given(option).place(), point.times(unit), use, SeamDrawing.Cut.ONCE));
      }
    }
    return file.with(notes);
  }

  /** The user's drawing, with the lines of any tape, on the offset surface. */
  static SeamDrawing drawing(JobContext context) {
    double offset = context.settings().get(CoverSettings.OFFSET);
    SeamDrawing drawing =
        TapeStage.added(
            given(context.scan(), context.settings()),
            context,
            () -> offset == 0 ? context.scan().mesh() : wayBack(context).mesh());
    if (!movesTheScan(context.settings()) || drawing.equals(SeamDrawing.EMPTY)) {
      return drawing;
    }
    return offset == 0
        ? offDetail(drawing, context.scan().mesh(), context.settings())
        : onOffset(drawing, wayBack(context), context.settings());
  }

  private static SeamDrawing onOffset(
      SeamDrawing drawing, ParallelSurface back, Settings settings) {
    return offDetail(drawing, back.mesh(), settings).moved(back.inverse());
  }

  /** Brings the points that were drawn on a lace or a nose down to the surface that is left. */
  static SeamDrawing offDetail(SeamDrawing drawing, Mesh smooth, Settings settings) {
    double width = settings.get(CoverSettings.SMOOTH_DETAIL).orElse(0.0);
    if (width == 0) {
      return drawing;
    }
    MeshLocator locator = MeshLocator.of(smooth);
    double near = ON_THE_SURFACE * smooth.bounds().diagonal();
    return drawing.moved(
        point -> {
          MeshLocator.Hit hit = locator.closest(point);
          return hit.distance() > near && hit.distance() < near + 2 * width ? hit.point() : point;
        });
  }

  /** A result's drawing as it lies on the scan itself, so that it serves for any offset. */
  public static SeamDrawing onTheScan(SeamDrawing drawing, JobContext context) {
    return context.settings().get(CoverSettings.OFFSET) == 0
        ? drawing
        : drawing.moved(wayBack(context).carrier());
  }

  private static ParallelSurface wayBack(JobContext context) {
    return new ParallelSurface(
        context.scan().mesh(), -context.settings().get(CoverSettings.OFFSET));
  }
}
