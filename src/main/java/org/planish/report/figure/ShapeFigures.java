package org.planish.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.planish.report.draw.Camera;
import org.planish.report.draw.Canvas.Light;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Paint;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.scene.CombinedMesh;
import org.planish.report.scene.CurvatureLines;
import org.planish.report.scene.CurvatureLines.Family;
import org.planish.report.scene.Curve;
import org.planish.report.scene.Field;
import org.planish.report.scene.GaussSphere;
import org.planish.report.scene.Scene;
import org.planish.report.scene.Seeds;
import org.planish.report.scene.Step;
import org.planish.support.Parallel;

/** How the shape changed on its way from the scan: the figures of the paper's leather example. */
public final class ShapeFigures {
  private static final Set<Integer> SHOWN_ITERATIONS = Set.of(0, 5, 15);
  private static final int SCAN_TRIANGLES = 12_000;

  /** So few that the noise of the scan's normals averages out. */
  static final int ROUGH_SCAN_TRIANGLES = 2000;

  private static final Drawing FAMILIES =
      Legends.key(
          List.of(
              Legends.Entry.line("least bending", Colours.BLUE),
              Legends.Entry.line("most bending", Colours.ORANGE)));

  /** A shape with its two families of principal curvature lines. */
  private record Net(Step.Shape shape, List<Curve> least, List<Curve> most) {}

  private final Scene scene;
  private final List<Step.Shape> shapes;
  private final List<Seeds> seeds;
  private final GaussSphere globe;
  private final SpherePicture sphere;

  public ShapeFigures(Scene scene) {
    this.scene = scene;
    CombinedMesh sketch = scene.sketch();
    List<Step> steps =
        scene.steps().stream()
            .filter(step -> step.last() || SHOWN_ITERATIONS.contains(step.iteration()))
            .toList();
    shapes = Parallel.map(steps.size(), i -> steps.get(i).on(sketch));
    seeds = Seeds.of(scene.findings());
    globe = GaussSphere.showing(shapes.get(0).skin().normals(), scene.view());
    sphere = SpherePicture.small(globe);
  }

  private Step.Shape result() {
    return shapes.get(shapes.size() - 1);
  }

  private int pieces() {
    return scene.findings().pieces().size();
  }

  private List<Figure.Panel> each(Function<Step.Shape, Drawing> draw) {
    return Parallel.map(
        shapes.size(), i -> new Figure.Panel(label(shapes.get(i)), draw.apply(shapes.get(i))));
  }

  private String label(Step.Shape shape) {
    return shapes.size() == 1 ? "" : shape.step().label();
  }

  private Picture picture(int width) {
    return Picture.of(scene, scene.view(), shapes.get(0).skin(), width);
  }

  /** At the shown iterations, or beside the scan's where there were none. */
  public Figure gaussImages() {
    List<Figure.Panel> panels =
        each(shape -> sphere.copy().smoothImage(shape.skin(), Colours.BLUE).drawing());
    if (shapes.size() == 1) {
      Drawing scan = sphere.copy().image(scene.scan(ROUGH_SCAN_TRIANGLES), Colours.BLUE).drawing();
      panels =
          List.of(
              new Figure.Panel("Scan", scan), new Figure.Panel("Result", panels.get(0).drawing()));
    }
    return new Figure(
        "gauss-image",
        "Gauss image",
        "Every direction that the surface faces is a blue point on the sphere: the thinner the"
            + " patch, the nearer the shape is to one that flat sheet takes without stretching ("
            + SpherePicture.scaleOf(globe)
            + ").",
        panels,
        List.of());
  }

  public Figure curvatures() {
    Field field = Field.curvature(scene, shapes.get(0));
    int width = shapes.size() == 1 ? Figure.HALF : Figure.QUARTER;
    return new Figure(
        "curvature",
        "Gaussian curvature",
        "Orange is domed and blue is saddle-shaped, and both need stretch; pale areas only need"
            + " bending.",
        each(
            shape ->
                picture(width)
                    .field(shape.skin(), field.with(shape.curvature()), Light.SOFT)
                    .drawing()),
        List.of(Legends.bar(field)));
  }

  /** The result under the fit, or under the scan where no fit was kept. */
  public Figure overlay() {
    boolean fitted = shapes.size() > 1;
    ShadedMesh before = fitted ? shapes.get(0).skin() : scene.scan(SCAN_TRIANGLES);
    ShadedMesh after = result().skin();
    double[] first = before.mesh().points();
    double[] both = new double[first.length + after.mesh().points().length];
    System.arraycopy(first, 0, both, 0, first.length);
    System.arraycopy(after.mesh().points(), 0, both, first.length, both.length - first.length);
    Camera camera = Picture.framing(scene.view(), both, Figure.HALF);
    int made = 0xA9C9E8;
    Picture picture = new Picture(camera, pieces()).surface(after, Paint.plain(made), Light.FULL);
    int scanned = 0xFFBE62;
    picture.canvas.veil(before, scanned, 0.85);
    picture.edges(before, 0xB5650A);
    return Figure.of(
        "before-after",
        "Before and after",
        "Both shapes stand in the same place, and you see whichever is in front: orange where the result has sunk behind the scanned shape, blue where it stands proud.",
        picture.drawing(),
        Legends.key(
            List.of(
                Legends.Entry.patch(fitted ? "fit to the scan" : "scan", scanned),
                Legends.Entry.patch("result", made))));
  }

  /** The principal curvature lines, their Gauss image, and one ruling with its own. */
  public List<Figure> curvatureLines() {
    List<Step.Shape> ends = shapes.size() == 1 ? shapes : List.of(shapes.get(0), result());
    List<List<Curve>> traced =
        Parallel.map(
            2 * ends.size(),
            i ->
                CurvatureLines.of(
                    scene, seeds, ends.get(i / 2).step(), i % 2 == 0 ? Family.LEAST : Family.MOST));
    List<Net> nets = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      nets.add(new Net(ends.get(i), traced.get(2 * i), traced.get(2 * i + 1)));
    }
    if (traced.stream().allMatch(List::isEmpty)) {
      return List.of();
    }
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            "curvature-lines",
            "Principal curvature lines",
            "Blue lines follow the least bending: where they run straight, a ruler can be laid on"
                + " the shape, and it can be rolled or bent about them.",
            Parallel.map(nets.size(), i -> onSurface(nets.get(i))),
            List.of(FAMILIES)));
    figures.add(
        new Figure(
            "curvature-lines-gauss",
            "Gauss image of those lines",
            "A straight ruling faces one way all along, so its blue line shrinks to a point, and"
                + " the orange lines fall on one curve.",
            nets.stream().map(this::onGlobe).toList(),
            List.of(FAMILIES)));
    RulingFigures.preimage(scene, result().skin(), globe, nets.get(nets.size() - 1).least())
        .ifPresent(figures::add);
    return figures;
  }

  private Figure.Panel onSurface(Net net) {
    Picture picture = picture(Figure.HALF);
    ShadedMesh skin = net.shape().skin();
    picture.canvas.fill(skin, Paint.plain(Colours.PALE), Light.FULL);
    picture.lines(net.most().stream().map(Curve::points).toList(), Colours.ORANGE, 0.8);
    picture.lines(net.least().stream().map(Curve::points).toList(), Colours.BLUE, 1.1);
    picture.edges(skin, Colours.INK);
    return new Figure.Panel(label(net.shape()), picture.drawing());
  }

  private Figure.Panel onGlobe(Net net) {
    SpherePicture picture =
        (shapes.size() == 1 ? SpherePicture.of(globe, Figure.HALF, 320) : sphere.copy())
            .lines(net.most().stream().map(Curve::normals).toList(), Colours.ORANGE, 0.7)
            .lines(net.least().stream().map(Curve::normals).toList(), Colours.BLUE, 1.3);
    return new Figure.Panel(label(net.shape()), picture.drawing());
  }

  /** The result's rulings alone; nothing if it is flat, or its pieces are too small to see. */
  public List<Figure> rulings() {
    List<Curve> rulings =
        pieces() > Picture.MOST_OUTLINED
            ? List.of()
            : CurvatureLines.of(scene, seeds, result().step(), Family.LEAST);
    if (rulings.isEmpty()) {
      return List.of();
    }
    Picture picture = picture(Figure.HALF);
    picture.surface(result().skin(), Paint.plain(Colours.PALE), Light.FULL);
    double width = pieces() > 600 ? 0.4 : 0.8;
    picture.lines(rulings.stream().map(Curve::points).toList(), Colours.BLUE, width);
    return List.of(
        Figure.of(
            "rulings",
            "Rulings",
            "Each curved panel is straight along its blue lines, and is rolled across them.",
            picture.drawing()));
  }

  public List<Figure> inducedRulings() {
    return RulingFigures.induced(scene, seeds, result().skin()).stream().toList();
  }
}
