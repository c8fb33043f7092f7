package org.planish.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.planish.report.draw.Camera;
import org.planish.report.draw.Canvas.Light;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Paint;
import org.planish.report.draw.Skin;
import org.planish.report.scene.Assembly;
import org.planish.report.scene.CurvatureLines;
import org.planish.report.scene.CurvatureLines.Family;
import org.planish.report.scene.Curve;
import org.planish.report.scene.Field;
import org.planish.report.scene.Globe;
import org.planish.report.scene.Scene;
import org.planish.report.scene.Step;
import org.planish.support.Parallel;

/** How the shape changed on its way from the scan: the figures of the paper's leather example. */
public final class ShapeFigures {
  private static final Set<Integer> SHOWN_ITERATIONS = Set.of(0, 5, 15);
  private static final int SCAN_TRIANGLES = 12_000;
  private static final Drawing FAMILIES =
      Legends.key(
          List.of(
              Legends.Entry.line("least bending", Colours.BLUE),
              Legends.Entry.line("most bending", Colours.ORANGE)));

  /** A shape with its two families of principal curvature lines. */
  private record Net(Step.Shape shape, List<Curve> least, List<Curve> most) {}

  private final Scene scene;
  private final List<Step.Shape> shapes;
  private final Globe globe;

  public ShapeFigures(Scene scene) {
    this.scene = scene;
    Assembly sketch = scene.sketch();
    List<Step> steps =
        scene.steps().stream()
            .filter(step -> step.last() || SHOWN_ITERATIONS.contains(step.iteration()))
            .toList();
    shapes = Parallel.map(steps.size(), i -> steps.get(i).on(sketch));
    globe = Globe.showing(shapes.get(0).skin().normals(), scene.view());
  }

  private Step.Shape result() {
    return shapes.get(shapes.size() - 1);
  }

  private int pieces() {
    return scene.findings().pieces().size();
  }

  private List<Figure.Panel> each(Function<Step.Shape, Drawing> draw) {
    return Parallel.map(
        shapes.size(),
        i -> new Figure.Panel(shapes.get(i).step().label(), draw.apply(shapes.get(i))));
  }

  private Picture picture(int width) {
    return Picture.of(scene.view(), shapes.get(0).skin(), width);
  }

  public Figure gaussImages() {
    return new Figure(
        "gauss-image",
        "Gauss image",
        "Every direction that the surface faces is a blue point on the sphere: the thinner the"
            + " patch, the nearer the shape is to one that flat sheet takes without stretching ("
            + GlobePicture.scaleOf(globe)
            + ").",
        each(shape -> GlobePicture.small(globe).image(shape.skin(), Colours.BLUE).drawing()),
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
                    .field(shape.skin(), field.with(shape.curvature()), Light.SOFT, pieces())
                    .drawing()),
        List.of(Legends.bar(field)));
  }

  /** The result under the fit, or under the scan where no fit was kept. */
  public Figure overlay() {
    boolean fitted = shapes.size() > 1;
    Skin before = fitted ? shapes.get(0).skin() : scene.scan(SCAN_TRIANGLES);
    Skin after = result().skin();
    double[] first = before.mesh().points();
    double[] both = new double[first.length + after.mesh().points().length];
    System.arraycopy(first, 0, both, 0, first.length);
    System.arraycopy(after.mesh().points(), 0, both, first.length, both.length - first.length);
    Camera camera = Picture.framing(scene.view(), both, Figure.HALF);
    int made = 0xA9C9E8;
    Picture picture = new Picture(camera).surface(after, Paint.plain(made), Light.FULL, pieces());
    picture.canvas.veil(before, Colours.ORANGE, 0.55);
    picture.canvas.edges(before, 0xB5650A, 1.5);
    return Figure.of(
        "before-after",
        "Before and after",
        "The scanned shape is laid over the result as an orange film: it shows where the result"
            + " lies behind it, and blue where the result stands in front.",
        picture.drawing(),
        Legends.key(
            List.of(
                Legends.Entry.patch(fitted ? "fit to the scan" : "scan", Colours.ORANGE),
                Legends.Entry.patch("result", made))));
  }

  /** The principal curvature lines, their Gauss image, and one ruling with its own. */
  public List<Figure> curvatureLines() {
    List<Step.Shape> ends = shapes.size() == 1 ? shapes : List.of(shapes.get(0), result());
    List<List<Curve>> traced =
        Parallel.map(
            2 * ends.size(),
            i -> CurvatureLines.of(scene, ends.get(i / 2).step(), Family.values()[i % 2]));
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
    Skin skin = net.shape().skin();
    picture.canvas.fill(skin, Paint.plain(0xF4F1EA), Light.FULL);
    picture.canvas.lines(net.most().stream().map(Curve::points).toList(), Colours.ORANGE, 1.3, 0.9);
    picture.canvas.lines(net.least().stream().map(Curve::points).toList(), Colours.BLUE, 1.7, 1);
    picture.canvas.edges(skin, Colours.INK, 1.6);
    return new Figure.Panel(net.shape().step().label(), picture.drawing());
  }

  private Figure.Panel onGlobe(Net net) {
    GlobePicture picture =
        GlobePicture.small(globe)
            .lines(net.most().stream().map(Curve::normals).toList(), Colours.ORANGE, 1.1)
            .lines(net.least().stream().map(Curve::normals).toList(), Colours.BLUE, 1.7);
    return new Figure.Panel(net.shape().step().label(), picture.drawing());
  }

  /** The result's rulings alone; nothing if it is flat. */
  public List<Figure> rulings() {
    List<Curve> rulings = CurvatureLines.of(scene, result().step(), Family.LEAST);
    if (rulings.isEmpty()) {
      return List.of();
    }
    Picture picture = picture(Figure.HALF);
    picture.surface(result().skin(), Paint.plain(0xF4F1EA), Light.FULL, pieces());
    double width = pieces() > 600 ? 0.7 : 1.2;
    picture.canvas.lines(rulings.stream().map(Curve::points).toList(), Colours.BLUE, width, 1);
    return List.of(
        Figure.of(
            "rulings",
            "Rulings",
            "Each curved panel is straight along its blue lines, and is rolled across them.",
            picture.drawing()));
  }

  public List<Figure> inducedRulings() {
    return RulingFigures.induced(scene, result().skin()).stream().toList();
  }
}
