package org.planish.viewer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.Box;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Bounds;
import org.planish.piece.Piece;
import org.planish.piece.SewnResult;
import org.planish.piece.SheetResult;
import org.planish.report.draw.Camera;
import org.planish.report.draw.Paint;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.scene.ColouredScan;
import org.planish.report.scene.CurvatureLines;
import org.planish.report.scene.Curve;
import org.planish.report.scene.Field;
import org.planish.report.scene.GaussSphere;
import org.planish.report.scene.Palette;
import org.planish.report.scene.Scene;
import org.planish.report.scene.Seeds;
import org.planish.report.scene.Step;
import org.planish.scan.colour.ScanColour;
import org.planish.viewer.ViewOptions.Colouring;
import org.planish.viewer.ViewOptions.Layer;

/**
 * The scene's geometry as the window shows it: centred and scaled to a size of one, so that floats
 * hold it, with the pattern laid where the first view sees all of it. Needs no OpenGL.
 */
final class Model {
  private static final int SCAN_TRIANGLES = 150_000;
  private static final int FRAME = 1000;

  private final Scene scene;
  private final Box box;
  private final Bounds layout;
  private final Vec3 layoutMiddle;
  private final double layoutScale;
  private final ShadedMesh flat;
  private final Unfolding unfolding;
  private final Map<Integer, Step.Shape> shapes = new HashMap<>();
  private final Map<Integer, List<Curve>> rulings = new HashMap<>();

  Model(Scene scene) {
    this.scene = scene;
    box = scene.pieces().mesh().bounds();
    Mesh formed = formed(scene.steps().size() - 1);
    ShadedMesh laidOut = scene.pieces().laidOut(scene.layout());
    Box extent = laidOut.mesh().bounds();
    layout = new Bounds(extent.min().x(), extent.min().y(), extent.max().x(), extent.max().y());
    Camera first = Camera.framing(scene.view(), formed.points(), FRAME, 4 * FRAME / 5);
    layoutMiddle = first.centre();
    double room = 0.9 * FRAME / first.scale();
    layoutScale =
        Math.min(1 / box.diagonal(), room / Math.max(layout.width(), layout.height() / 0.75));
    double[] points = laidOut.mesh().points().clone();
    double[] normals = new double[points.length];
    Vec3 face = scene.view().toward().times(scene.layout().mirrored() ? -1 : 1);
    for (int i = 0; i < points.length / 3; i++) {
      onTable(new Vec2(points[3 * i], points[3 * i + 1])).store(points, i);
      face.store(normals, i);
    }
    flat = laidOut.moved(points, normals);
    unfolding = new Unfolding(formed, flat.mesh(), scene.pieces().pieceOf());
  }

  Scene scene() {
    return scene;
  }

  /**
   * Whether the first step is a fit to the scan; panels and sewn pieces start from the scan itself.
   */
  boolean hasFit() {
    return scene.findings().result() instanceof SheetResult
        && !(scene.findings().result() instanceof SewnResult);
  }

  private Vec3 onTable(Vec2 inLayout) {
    Vec2 offset = inLayout.minus(layout.centre()).times(layoutScale);
    return layoutMiddle
        .plus(scene.view().right().times(offset.x()))
        .plus(scene.view().up().times(offset.y()));
  }

  private double[] scaled(double[] millimetres) {
    double[] points = new double[millimetres.length];
    Vec3 centre = box.centre();
    double factor = 1 / box.diagonal();
    for (int i = 0; i < points.length / 3; i++) {
      Vec3.at(millimetres, i).minus(centre).times(factor).store(points, i);
    }
    return points;
  }

  /** In mm, in the scan's frame. */
  Step.Shape shape(int step) {
    return shapes.computeIfAbsent(step, index -> scene.steps().get(index).on(scene.pieces()));
  }

  Mesh formed(int step) {
    Mesh mesh = shape(step).skin().mesh();
    return new Mesh(scaled(mesh.points()), mesh.triangles());
  }

  GaussSphere globe() {
    return GaussSphere.showing(shape(0).skin().normals(), scene.view());
  }

  /** In its own colours; in the given one if it has none. */
  ColouredScan scan(int plain) {
    ShadedMesh skin = scene.scan(SCAN_TRIANGLES);
    ScanColour colour = scene.findings().scan().colour();
    ColouredScan scan =
        colour.isEmpty()
            ? new ColouredScan(
                skin, IntStream.generate(() -> plain).limit(skin.mesh().vertexCount()).toArray())
            : ColouredScan.of(skin, colour);
    return new ColouredScan(
        scan.skin().moved(scaled(scan.skin().mesh().points()), scan.skin().normals()),
        scan.colours());
  }

  /** The pieces at a step, the given share of the way to the pattern. */
  ShadedMesh pieces(int step, double unfolded) {
    int[] pieceOf = scene.pieces().pieceOf();
    return flat.moved(
        unfolding.points(formed(step).points(), flat.mesh().points(), pieceOf, unfolded),
        unfolding.directions(shape(step).skin().normals(), flat.normals(), pieceOf, unfolded));
  }

  /** The rulings, or else the seams and folds, as polylines on those pieces. */
  List<double[]> lines(Layer layer, int step, double unfolded) {
    Step at = scene.steps().get(step);
    List<Curve> curves = new ArrayList<>();
    if (layer == Layer.RULINGS) {
      curves.addAll(
          rulings.computeIfAbsent(
              step,
              index ->
                  CurvatureLines.of(
                      scene, Seeds.of(scene.findings()), at, CurvatureLines.Family.LEAST)));
    } else {
      curves.addAll(Curve.seams(scene.findings().result(), at));
      curves.addAll(Curve.folds(scene.findings().pieces(), at));
    }
    return curves.stream().map(curve -> line(curve, unfolded)).toList();
  }

  private double[] line(Curve curve, double unfolded) {
    Piece piece = scene.findings().pieces().get(curve.piece());
    double[] laidOut = new double[curve.points().length];
    int[] pieceOf = new int[curve.count()];
    for (int i = 0; i < curve.count() && unfolded > 0; i++) {
      Vec2 own = piece.form().flat(curve.parameters()[2 * i], curve.parameters()[2 * i + 1]);
      onTable(scene.layout().blanks().get(curve.piece()).placement().apply(own)).store(laidOut, i);
      pieceOf[i] = curve.piece();
    }
    return unfolding.points(scaled(curve.points()), laidOut, pieceOf, unfolded);
  }

  /** Empty when the colours stand for pieces. */
  Optional<Field> field(Colouring colouring, int step) {
    return switch (colouring) {
      case AUTO, PIECE -> Optional.empty();
      case STRAIN -> Optional.of(Field.strain(scene));
      case STRETCH -> Optional.of(Field.stretch(scene));
      case COMPRESSION -> Optional.of(Field.compression(scene));
      case DEVIATION -> Optional.of(Field.deviation(scene));
      case CURVATURE -> Optional.of(Field.curvature(scene, shape(0)).with(shape(step).curvature()));
    };
  }

  Paint paint(Colouring colouring, int step) {
    return field(colouring, step)
        .map(Field::paint)
        .orElseGet(() -> Palette.byPiece(scene.findings(), scene.pieces()));
  }
}
