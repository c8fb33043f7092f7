package org.planish.pipeline.stage;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamDrawing;
import org.planish.pipeline.option.CoverSettings;
import org.planish.pipeline.option.Settings;
import org.planish.scan.Scan;
import org.planish.scan.cover.DetailSmoothing;
import org.planish.scan.cover.ParallelSurface;
import org.planish.scan.repair.Noise;
import org.planish.seam.LineException;
import org.planish.seam.ScanSurface;
import org.planish.seam.crease.CreaseFinder;
import org.planish.seam.mesh.MeshSizing;
import org.planish.seam.plan.CutLayout;
import org.planish.seam.plan.DrawnLines;
import org.planish.support.Words;

/** The surface that a cover follows: the scan, smoothed and then offset. */
final class CoverSurface {
  /**
   * Detail is at most this share of the scan's diagonal; more would smooth the thing itself away.
   */
  private static final double WIDEST_DETAIL = 0.15;

  /** A mesh of so many vertices is fine enough to tell the sides of a line apart. */
  private static final int PARTING_VERTICES = 2000;

  /** Smoothing over so many offsets opens the hollows that are too narrow for one. */
  private static final double OPENING = 4;

  private CoverSurface() {}

  static Scan of(Scan read, Settings settings) {
    Scan scan =
        settings
            .get(CoverSettings.SMOOTH_DETAIL)
            .map(width -> smoothed(read, width, settings))
            .orElse(read);
    double offset = settings.get(CoverSettings.OFFSET);
    return offset == 0 ? scan : scan.moved(offset(scan, offset, settings), scan.noise());
  }

  private static Scan smoothed(Scan scan, double width, Settings settings) {
    double widest = WIDEST_DETAIL * scan.mesh().bounds().diagonal();
    if (width > widest) {
      throw settings.refused(
          CoverSettings.SMOOTH_DETAIL,
          "that would smooth away the shape itself",
          "Give less than " + Words.length(widest) + ", or check the scan's unit with --units.");
    }
    Mesh smooth = DetailSmoothing.of(scan.mesh(), width);
    return scan.moved(smooth, Noise.of(MeshTopology.of(smooth)));
  }

  private static Mesh offset(Scan scan, double offset, Settings settings) {
    if (Math.abs(offset) > scan.mesh().bounds().diagonal()) {
      throw settings.refused(
          CoverSettings.OFFSET,
          "this is more than the whole scan is across",
          "Give less, or check the scan's unit with --units.");
    }
    ParallelSurface parallel = new ParallelSurface(scan.mesh(), offset);
    if (parallel.pinch(scan.noise(), place -> true).isEmpty()) {
      return parallel.mesh();
    }
    ToDoubleFunction<Vec3> beyond = beyondWhatIsMade(scan, settings);
    Optional<Vec3> pinch = parallel.pinch(scan.noise(), place -> beyond.applyAsDouble(place) <= 0);
    if (pinch.isPresent()) {
      throw settings.refused(
          CoverSettings.OFFSET,
          "an offset of "
              + Words.length(Math.abs(offset))
              + (offset > 0 ? " is more than the hollow " : " inwards is more than the shape ")
              + JobContext.pointInFile(pinch.get(), scan)
              + " can take: the surface would pass through itself",
          "Give a smaller offset, smooth that place with --smooth-detail, or leave it out with --discard or --crop.");
    }
    return new ParallelSurface(opened(scan.mesh(), Math.abs(offset), beyond), offset).mesh();
  }

  /**
   * The mesh without the narrow hollows of what is left out, whose tangles would pass for folds.
   */
  private static Mesh opened(Mesh mesh, double offset, ToDoubleFunction<Vec3> beyond) {
    Mesh smooth = DetailSmoothing.of(mesh, OPENING * offset);
    double[] points = new double[mesh.points().length];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vec3 point = mesh.vertex(vertex);
      double share = Math.max(0, Math.min(1, beyond.applyAsDouble(point) / offset - 1));
      point.plus(smooth.vertex(vertex).minus(point).times(share)).store(points, vertex);
    }
    return new Mesh(points, mesh.triangles());
  }

  /** About how far a place lies inside a part that the user's lines and points leave out. */
  private static ToDoubleFunction<Vec3> beyondWhatIsMade(Scan scan, Settings settings) {
    SeamDrawing drawing =
        CoverStage.offDetail(CoverStage.given(scan, settings), scan.mesh(), settings);
    if (drawing.pieces().stream().allMatch(note -> note.use() == SeamDrawing.Use.MADE)) {
      return place -> 0;
    }
    ScanSurface surface = ScanSurface.of(scan.mesh());
    try {
      CutLayout layout =
          CutLayout.of(
              DrawnLines.on(
                  surface,
                  CreaseFinder.on(surface, Double.POSITIVE_INFINITY),
                  drawing.lines(),
                  false),
              drawing.pieces(),
              MeshSizing.of(scan.mesh().area(), PARTING_VERTICES, 1));
      MeshLocator whole = MeshLocator.of(layout.whole().mesh());
      MeshLocator kept = MeshLocator.of(layout.kept().mesh());
      return place -> kept.closest(place).distance() - whole.closest(place).distance();
    } catch (LineException e) {
      throw e.worded(point -> JobContext.pointInFile(point, scan));
    }
  }
}
