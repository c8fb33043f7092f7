package org.planish.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.piece.Check;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Paneling.Joint;
import org.planish.piece.measure.Spread;
import org.planish.report.draw.Canvas.Light;
import org.planish.report.draw.ColourMap;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Paint;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.draw.Viewpoint;
import org.planish.report.scene.Field;
import org.planish.report.scene.GaussSphere;
import org.planish.report.scene.Palette;
import org.planish.report.scene.Scene;

/** The joints of a paneling, and its Gauss image. */
public final class PanelFigures {
  /** Joints are drawn in this many colours, each in one pass. */
  private static final int SHADES = 24;

  private static final int MOST_PLANES = 3;

  private final Scene scene;
  private final Paneling paneling;

  public PanelFigures(Scene scene, Paneling paneling) {
    this.scene = scene;
    this.paneling = paneling;
  }

  /** Needs at least one joint. */
  public Figure gaps() {
    return joints(
        "gaps",
        "Gaps at the joints",
        "The darker a joint, the further apart the two panels' edges are there; the mark is on the"
            + " widest.",
        field("Gap, mm", Joint::gap, 0.01, scene.findings().limit(Check.Kind.GAP)));
  }

  /** Needs at least one joint. */
  public Figure kinks() {
    double limit = Math.toDegrees(scene.findings().limit(Check.Kind.KINK));
    return joints(
        "kinks",
        "Kinks at the joints",
        "The darker a joint, the sharper the angle between its two panels, which breaks"
            + " reflections; the mark is on the sharpest.",
        field("Kink, degrees", joint -> Math.toDegrees(joint.kink()), 0.1, limit));
  }

  private Field field(String title, ToDoubleFunction<Joint> value, double least, double limit) {
    double[] values = paneling.joints().stream().mapToDouble(value).toArray();
    return Field.sized(title, ColourMap.LINES, values, Spread.of(values), least, limit);
  }

  private Figure joints(String name, String title, String caption, Field field) {
    ShadedMesh skin = scene.pieces().skin();
    int count = paneling.panels().size();
    Picture picture =
        Picture.of(scene, scene.view(), skin, Figure.HALF)
            .surface(skin, Paint.plain(0xF7F8F9), Light.SOFT);
    Map<Long, List<double[]>> byShade = new TreeMap<>();
    int worst = 0;
    for (int i = 0; i < field.values().length; i++) {
      byShade
          .computeIfAbsent(
              Math.round(SHADES * field.scale().share(field.values()[i])), key -> new ArrayList<>())
          .add(paneling.joints().get(i).points());
      worst = field.values()[i] > field.values()[worst] ? i : worst;
    }
    double width = Math.max(1.2, Math.min(3.5, 38 / Math.sqrt(count)));
    byShade.forEach(
        (shade, lines) -> picture.lines(lines, ColourMap.LINES.at(shade / (double) SHADES), width));
    double[] points = paneling.joints().get(worst).points();
    double value = field.values()[worst];
    boolean over = field.limits().stream().anyMatch(limit -> value > 1.001 * limit);
    picture.pin(Vec3.at(points, points.length / 6), "!", over);
    return Figure.of(name, title, caption, picture.drawing(), Legends.bar(field));
  }

  /** The scan's Gauss image beside the panels' arcs. */
  public Figure arcs() {
    ShadedMesh scan = scene.scan(ShapeFigures.ROUGH_SCAN_TRIANGLES);
    GaussSphere globe = GaussSphere.showing(scene.pieces().skin().normals(), scene.view());
    SpherePicture arcs = SpherePicture.small(globe);
    List<Legends.Entry> key = new ArrayList<>();
    double width = paneling.panels().size() > 400 ? 0.6 : paneling.panels().size() > 30 ? 1 : 1.7;
    for (PanelType type : PanelType.values()) {
      List<double[]> lines =
          paneling.panels().stream()
              .filter(panel -> panel.type() == type && panel.gaussArc().points().length > 0)
              .map(panel -> panel.gaussArc().points())
              .toList();
      if (!lines.isEmpty()) {
        int colour =
            Colours.mix(Palette.of(type), Colours.INK, type == PanelType.PLANE ? 0.6 : 0.25);
        arcs.lines(lines, colour, type == PanelType.PLANE ? 2 + 2 * width : width);
        key.add(Legends.Entry.line(type.word(), colour));
      }
    }
    return new Figure(
        "gauss-image",
        "Gauss image",
        "Every direction that a surface faces is a point on the sphere: the scan covers an area,"
            + " a cylinder or cone only an arc of a circle, and a plane one point ("
            + SpherePicture.scaleOf(globe)
            + ").",
        List.of(
            new Figure.Panel(
                "Scan", SpherePicture.small(globe).image(scan, Colours.BLUE).drawing()),
            new Figure.Panel("Panels", arcs.drawing())),
        key.isEmpty() ? List.of() : List.of(Legends.key(key)));
  }

  /** A few curved panels' target planes, and the circles in which they cut the sphere. */
  public Optional<Figure> targetPlanes() {
    List<Integer> curved =
        IntStream.range(0, paneling.panels().size())
            .filter(i -> paneling.panels().get(i).gaussArc().points().length > 3)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -arcLength(i)))
            .toList();
    if (curved.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> shown =
        unlike(curved.subList(0, (curved.size() + 1) / 2 + Math.min(2, curved.size() / 2)));
    SpherePicture sphere =
        SpherePicture.of(new GaussSphere(obliquely(shown.get(0)), Math.PI), Figure.HALF, 290);
    List<Legends.Entry> key = new ArrayList<>();
    for (int index : shown) {
      Paneling.GaussArc arc = paneling.panels().get(index).gaussArc();
      int colour = Colours.mix(Colours.ofPiece(key.size()), Colours.INK, 0.25);
      double[] circle = GaussSphere.circle(arc.axis(), arc.offset());
      Path disc = new Path().move(sphere.place(Vec3.at(circle, 0)));
      for (int i = 1; i < circle.length / 3; i++) {
        disc.to(sphere.place(Vec3.at(circle, i)));
      }
      sphere.sketch.film(disc, Colours.css(colour), colour, 0, 0.14);
      sphere.lines(List.of(circle), colour, 1).lines(List.of(arc.points()), colour, 4.5);
      String name = scene.findings().pieces().get(index).name();
      key.add(Legends.Entry.line(name + ", " + paneling.panels().get(index).type().word(), colour));
    }
    return Optional.of(
        Figure.of(
            "target-planes",
            "Target planes and circles",
            "A panel's Gauss image (thick) lies on the circle where its target plane cuts the"
                + " sphere; a cylinder's plane passes through the centre, and a cone's does not.",
            sphere.drawing(),
            Legends.key(key)));
  }

  private double arcLength(int panel) {
    double[] points = paneling.panels().get(panel).gaussArc().points();
    return Vec3.at(points, 0).distance(Vec3.at(points, points.length / 6));
  }

  private Vec3 axis(int panel) {
    return paneling.panels().get(panel).gaussArc().axis();
  }

  /** The first panel, and those whose planes differ most from the ones already taken. */
  private List<Integer> unlike(List<Integer> panels) {
    List<Integer> left = new ArrayList<>(panels);
    List<Integer> taken = new ArrayList<>(List.of(left.remove(0)));
    while (taken.size() < MOST_PLANES && !left.isEmpty()) {
      ToDoubleFunction<Integer> likeness =
          panel ->
              taken.stream().mapToDouble(i -> Math.abs(axis(i).dot(axis(panel)))).max().orElse(0);
      Integer next = left.stream().min(Comparator.comparingDouble(likeness)).orElseThrow();
      left.remove(next);
      taken.add(next);
    }
    return taken;
  }

  /** A view in which the panel's arc is in front, and its plane is not seen on edge. */
  private Viewpoint obliquely(int panel) {
    double[] points = paneling.panels().get(panel).gaussArc().points();
    Vec3 middle = Vec3.at(points, points.length / 6);
    Vec3 eye = middle.plus(axis(panel).times(0.5)).plus(middle.cross(axis(panel)).times(0.4));
    return Viewpoint.from(eye, middle);
  }
}
