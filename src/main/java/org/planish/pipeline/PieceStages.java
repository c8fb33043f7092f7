package org.planish.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.planish.cut.PieceMaker;
import org.planish.develop.DevelopOptions;
import org.planish.develop.Developer;
import org.planish.develop.Holds;
import org.planish.develop.ScannedSide;
import org.planish.develop.ShapedSheet;
import org.planish.fit.FittedSheet;
import org.planish.fit.SurfaceFitter;
import org.planish.flatten.EdgeLength;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.material.StrainLimits;
import org.planish.piece.NeutralLayer;
import org.planish.piece.Result;
import org.planish.pipeline.option.Stage;
import org.planish.support.Progress;

/** Takes each piece of a cut job through the fit, develop and flatten stages of one sheet. */
final class PieceStages implements PieceMaker {
  /** How many times a move of a seam counts, beside the same move of its whole piece. */
  private static final double SEAM_FIRMNESS = 100;

  private final Work work;
  private final double tolerance;
  private final ScannedSide side;
  private final boolean mostlyConvex;

  PieceStages(Work work, double tolerance) {
    this.work = work;
    this.tolerance = tolerance;
    side = work.settings().get(DevelopSettings.SCANNED_SIDE);
    mostlyConvex = work.material().thickness() > 0 && isMostlyConvex(work.scan().mesh());
  }

  @Override
  public FittedSheet fit(Mesh sheet) {
    FittedSheet fitted =
        SurfaceFitter.fit(
            sheet, DevelopSettings.fitOptions(work).withTolerance(tolerance), Progress.NONE);
    work.countIterations(Stage.FIT, fitted.iterations());
    return fitted;
  }

  @Override
  public Supplier<Result> develop(FittedSheet sheet, List<Edge> seams, double leeway) {
    DevelopOptions usual = DevelopSettings.developOptions(sheet, work);
    DevelopOptions options =
        usual
            .withTolerance(tolerance)
            .with(work.material().with(widened(work.material().strain(), leeway)))
            .with(onOneSide(usual.flattening().layer()))
            .withSeams(
                seams.stream()
                    .map(seam -> new Holds.Edge(seam.parameters(), SEAM_FIRMNESS))
                    .toList(),
                seams.stream()
                    .filter(seam -> leeway == 1 && !Double.isNaN(seam.flatLength()))
                    .map(seam -> new EdgeLength(seam.parameters(), seam.flatLength()))
                    .toList());
    ShapedSheet shaped = Developer.shape(sheet, options, Progress.NONE);
    work.countIterations(Stage.DEVELOP, shaped.iterations());
    return () -> Developer.flatten(shaped, options);
  }

  @Override
  public <T> T during(Phase phase, Supplier<T> task) {
    return work.time(Stage.valueOf(phase.name()), task);
  }

  /** What the user should know of options that work differently on pieces. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (work.material().thickness() > 0 && side == ScannedSide.FACE) {
      warnings.add(DevelopSettings.sideWarning(mostlyConvex));
    }
    if (work.settings().get(DevelopSettings.STRAIN_CURVE)) {
      warnings.add("The strain curve is drawn only for one uncut sheet, with --cuts none.");
    }
    return warnings;
  }

  /** Inside and outside are those of the whole scan, even on a piece that curves the other way. */
  private NeutralLayer onOneSide(NeutralLayer layer) {
    boolean behind = side == ScannedSide.FACE || mostlyConvex == (side == ScannedSide.OUTSIDE);
    return layer.depth() == 0
        ? layer
        : new NeutralLayer(Math.copySign(layer.depth(), behind ? 1 : -1), layer.kFactor());
  }

  private static boolean isMostlyConvex(Mesh mesh) {
    double[] normals = mesh.vertexNormals();
    int[] corners = mesh.triangles();
    double spreading = 0;
    for (int edge = 0; edge < corners.length; edge++) {
      int to = corners[MeshTopology.next(edge)];
      Vec3 step = mesh.vertex(to).minus(mesh.vertex(corners[edge]));
      spreading += step.dot(Vec3.at(normals, to).minus(Vec3.at(normals, corners[edge])));
    }
    return spreading > 0;
  }

  private static StrainLimits widened(StrainLimits limits, double factor) {
    return new StrainLimits(
        factor * limits.stretch(),
        factor * limits.compression(),
        factor * limits.alongGrain(),
        factor * limits.acrossGrain());
  }
}
