package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.planish.cut.PieceMaker;
import org.planish.cut.PieceMaker.Grip;
import org.planish.cut.PieceMaker.Phase;
import org.planish.develop.DevelopOptions;
import org.planish.develop.Developer;
import org.planish.develop.Holds;
import org.planish.develop.ScannedSide;
import org.planish.develop.ShapedSheet;
import org.planish.fit.FitOptions;
import org.planish.fit.FittedSheet;
import org.planish.fit.SurfaceFitter;
import org.planish.flatten.EdgeLength;
import org.planish.flatten.StrainBounds;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Network.Edge;
import org.planish.piece.NeutralLayer;
import org.planish.piece.Result;
import org.planish.piece.SplineForm;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.pipeline.option.Stage;
import org.planish.spline.FlatMap;
import org.planish.support.Progress;

/** Takes each piece of a cut job through the fit, develop and flatten stages of one sheet. */
final class PieceStages implements PieceMaker {
  /** The steps of a rehearsal, for a strain limit no tighter than the usual one. */
  private static final int ROUGH_STEPS = 16;

  private static final double USUAL_STRAIN = 0.02;

  /** A piece that needs more steps than this would only tear its seams open. */
  private static final int MOST_STEPS = 56;

  private static final int GENTLE_STEPS = 40;

  /** Pieces get the knot spans of the whole scan, but at most this many times their own. */
  private static final double COARSEST = 2.5;

  private final JobContext context;
  private final double tolerance;
  private final double wholeSize;
  private final ScannedSide side;
  private final boolean mostlyConvex;

  PieceStages(JobContext context, double tolerance) {
    this.context = context;
    this.tolerance = tolerance;
    wholeSize = Math.sqrt(context.scan().mesh().area());
    side = context.settings().get(DevelopSettings.SCANNED_SIDE);
    mostlyConvex = context.material().thickness() > 0 && isMostlyConvex(context.scan().mesh());
  }

  @Override
  public FittedSheet fit(Mesh sheet) {
    FitOptions options =
        FitStage.options(context).withTolerance(tolerance).withLeastSize(leastSize(sheet));
    FittedSheet fitted = SurfaceFitter.fit(sheet, options, Progress.NONE);
    context.countIterations(Stage.FIT, fitted.iterations());
    return fitted;
  }

  @Override
  public FittedSheet fitSmoothly(Mesh sheet) {
    return SurfaceFitter.fitSmoothly(sheet, leastSize(sheet));
  }

  @Override
  public Rough rehearse(FittedSheet sheet, List<Edge> seams, double leeway) {
    DevelopOptions usual = options(sheet, leeway).withSeams(held(seams, Grip.LOOSE), List.of());
    DevelopOptions options = usual.withMostSteps(ROUGH_STEPS + moreSteps());
    ShapedSheet shaped = shape(sheet, options);
    SplineForm form = shaped.form();
    if (!shaped.isFlattened()) {
      FlatMap flat =
          ((SplineForm) Developer.flatten(shaped, options).pieces().get(0).form()).flatMap();
      form = new SplineForm(shaped.surface().refined(flat.basis()), flat);
    }
    boolean sameKnots = form.surface().basis().count() == sheet.surface().basis().count();
    FlatMap unturned = form.flatMap().moved(options.flattening().grainAngle(), new Vec2(0, 0));
    FittedSheet start =
        sheet.keepsKnots() && !sameKnots ? sheet : sheet.with(form.surface(), unturned);
    return new Rough(start, form, options.flattening().layer());
  }

  @Override
  public Supplier<Result> develop(FittedSheet sheet, List<Edge> seams, double leeway, Grip grip) {
    List<EdgeLength> lengths =
        seams.stream()
            .filter(seam -> leeway == 1 && !Double.isNaN(seam.flatLength()))
            .map(seam -> new EdgeLength(seam.parameters(), seam.flatLength()))
            .toList();
    DevelopOptions usual = options(sheet, leeway).withSeams(held(seams, grip), lengths);
    DevelopOptions options =
        seams.isEmpty() || usual.iterations().isPresent()
            ? usual
            : usual.withMostSteps(
                (grip == Grip.GENTLE ? GENTLE_STEPS : MOST_STEPS) + 2 * moreSteps());
    ShapedSheet shaped = shape(sheet, options);
    return () -> Developer.flatten(shaped, options);
  }

  /**
   * The penalty on strain grows by a fixed factor every few steps, so a tight limit takes longer.
   */
  private int moreSteps() {
    double limit = StrainBounds.of(context.material().strain()).scale();
    return (int) (4 * Math.log(Math.max(1, Math.min(100, USUAL_STRAIN / limit))));
  }

  private ShapedSheet shape(FittedSheet sheet, DevelopOptions options) {
    ShapedSheet shaped = Developer.shape(sheet, options, Progress.NONE);
    context.countIterations(Stage.DEVELOP, shaped.iterations());
    return shaped;
  }

  private DevelopOptions options(FittedSheet sheet, double leeway) {
    DevelopOptions usual = DevelopStage.options(sheet, context);
    return usual
        .withTolerance(tolerance)
        .with(context.material().with(context.material().strain().times(leeway)))
        .with(onOneSide(usual.flattening().layer()));
  }

  private static List<Holds.Edge> held(List<Edge> seams, Grip grip) {
    // How many times a move of a seam counts, beside the same move of its whole piece.
    double firmness =
        switch (grip) {
          case FIRM -> 1500;
          case GENTLE -> 40;
          case LOOSE -> 3;
        };
    return seams.stream().map(seam -> new Holds.Edge(seam.parameters(), firmness)).toList();
  }

  @Override
  public <T> T during(Phase phase, Supplier<T> task) {
    return context.time(Stage.valueOf(phase.name()), task);
  }

  /** An uncut scan is fitted just as it would be with no cuts allowed. */
  private double leastSize(Mesh sheet) {
    double own = Math.sqrt(sheet.area());
    return own > 0.999 * wholeSize ? 0 : Math.min(wholeSize, COARSEST * own);
  }

  /** What the user should know of options that work differently on pieces. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (context.material().thickness() > 0 && side == ScannedSide.FACE) {
      warnings.add(FlattenStage.sideWarning(mostlyConvex));
    }
    if (context.settings().get(DevelopSettings.STRAIN_CURVE)) {
      warnings.add("The strain curve is drawn only for one uncut sheet, with --cuts none.");
    }
    return warnings;
  }

  /** Inside and outside are those of the whole scan, even on a piece that curves the other way. */
  private NeutralLayer onOneSide(NeutralLayer layer) {
    boolean behind = side == ScannedSide.FACE || mostlyConvex == (side == ScannedSide.OUTSIDE);
    return layer.depth() == 0
        ? layer
        : new NeutralLayer(
            Math.copySign(layer.depth(), behind ? 1 : -1), layer.kFactor(), layer.tightFrom());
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
}
