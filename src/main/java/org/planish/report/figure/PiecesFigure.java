package org.planish.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelResult;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.Seam;
import org.planish.report.Findings;
import org.planish.report.draw.Camera;
import org.planish.report.draw.Canvas.Light;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Paint;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.draw.Viewpoint;
import org.planish.report.scene.Curve;
import org.planish.report.scene.Palette;
import org.planish.report.scene.Scene;
import org.planish.report.scene.Seeds;
import org.planish.report.scene.Step;

/** The pieces in 3D, in the colours that they have in the pattern. */
public final class PiecesFigure {
  private static final int MOST_NAMED = 40;
  private static final int MOST_NAMED_SMALL = 160;
  private static final int TRIAL_PLACES = 200;
  private static final int LEFT_OUT_COLOUR = 0x8C8C8C;
  private static final int SEAM_COLOUR = 0x0B2F6B;

  private PiecesFigure() {}

  public static Figure of(Scene scene) {
    Findings findings = scene.findings();
    List<Viewpoint> views = FieldFigures.sides(scene);
    boolean wide = PatternFigure.widthFor(scene.layout()) == Figure.FULL;
    int width = (wide ? Figure.FULL : Figure.HALF) / views.size();
    List<Figure.Panel> panels =
        views.stream()
            .map(
                view ->
                    new Figure.Panel(FieldFigures.sideLabel(views, view), draw(scene, view, width)))
            .toList();
    if (!(findings.result() instanceof PanelResult paneled)) {
      return new Figure(
          "pieces",
          "Put together",
          "Each piece has the colour that it has in the pattern; join the edges that carry the"
              + " same number along the thick seams.",
          panels,
          List.of());
    }
    Paneling paneling = paneled.paneling();
    List<Legends.Entry> key = new ArrayList<>();
    for (PanelType type : PanelType.values()) {
      if (paneling.count(type) > 0) {
        key.add(
            Legends.Entry.patch(type.word() + " (" + paneling.count(type) + ")", Palette.of(type)));
      }
    }
    return new Figure(
        "panels",
        "Panels by type",
        "Each panel has the colour of the shape that it is formed to, here and in the pattern.",
        panels,
        List.of(Legends.key(key)));
  }

  /** The discarded parts of the scan beside the pieces, seen from their own side. */
  public static Figure leftOut(Scene scene) {
    Mesh discarded = scene.findings().result().discarded();
    ShadedMesh skin = scene.pieces().skin();
    double[] both =
        DoubleStream.concat(
                DoubleStream.of(skin.mesh().points()), DoubleStream.of(discarded.points()))
            .toArray();
    Camera camera =
        Picture.framing(Viewpoint.showing(discarded, scene.view().right()), both, Figure.HALF);
    Picture picture = new Picture(camera, scene.findings().pieces().size());
    picture.canvas.fill(ShadedMesh.of(discarded), Paint.plain(LEFT_OUT_COLOUR), Light.FULL);
    picture.surface(skin, Palette.byPiece(scene.findings(), scene.pieces()), Light.FULL);
    return Figure.of(
        "left-out",
        "Left out",
        "The grey part of the scan is discarded: it has no pattern, and no limit is checked on it.",
        picture.drawing(),
        Legends.key(List.of(Legends.Entry.patch("discarded", LEFT_OUT_COLOUR))));
  }

  private static Drawing draw(Scene scene, Viewpoint view, int width) {
    Findings findings = scene.findings();
    ShadedMesh skin = scene.pieces().skin();
    int count = findings.pieces().size();
    Picture picture =
        Picture.of(scene, view, skin, width)
            .surface(skin, Palette.byPiece(findings, scene.pieces()), Light.FULL);
    Step result = scene.steps().get(scene.steps().size() - 1);
    List<Curve> seams = Curve.seams(findings.result(), result);
    picture.lines(seams.stream().map(Curve::points).toList(), SEAM_COLOUR, 2.4);
    List<Vec2> taken = new ArrayList<>();
    boolean named = count > 1 && count <= (width == Figure.FULL ? MOST_NAMED_SMALL : MOST_NAMED);
    DrawingBuilder.Lettering lettering =
        count <= MOST_NAMED
            ? DrawingBuilder.Lettering.tag(14)
            : DrawingBuilder.Lettering.plain(11, DrawingBuilder.Anchor.MIDDLE)
                .coloured(Colours.INK);
    for (int i = 0; named && i < count; i++) {
      String name = DrawingBuilder.within(findings.pieces().get(i).name(), 14, 110);
      middleInSight(
              picture,
              findings.pieces().get(i),
              count <= MOST_NAMED ? TRIAL_PLACES : TRIAL_PLACES / 5)
          .ifPresent(place -> tag(picture, name, place, lettering, taken));
    }
    List<Seam> numbered = findings.result().seams();
    for (int i = 0; numbered.size() <= MOST_NAMED && i < numbered.size(); i++) {
      Curve side = seams.get(2 * i);
      Vec3 middle = Vec3.at(side.points(), side.count() / 2);
      if (picture.canvas.shows(middle)) {
        DrawingBuilder.Lettering type = DrawingBuilder.Lettering.tag(12).coloured(SEAM_COLOUR);
        tag(
            picture,
            Integer.toString(numbered.get(i).number()),
            picture.place(middle),
            type,
            taken);
      }
    }
    return picture.drawing();
  }

  private static void tag(
      Picture picture, String words, Vec2 place, DrawingBuilder.Lettering type, List<Vec2> taken) {
    double half = DrawingBuilder.widthOf(words, type.size()) / 2;
    boolean free =
        taken.stream()
            .allMatch(
                other ->
                    Math.abs(other.x() - place.x()) > 2 * half + type.size()
                        || Math.abs(other.y() - place.y()) > type.size());
    if (free) {
      double x = Math.max(half, Math.min(picture.sketch.width() - half, place.x()));
      picture.sketch.text(words, new Vec2(x, place.y()), type);
      taken.add(place);
    }
  }

  /**
   * The place on the piece nearest the middle of what is seen of it, unless that is very little.
   */
  private static Optional<Vec2> middleInSight(Picture picture, Piece piece, int trials) {
    List<Vec2> seen = new ArrayList<>();
    for (Vec2 seed : Seeds.spread(piece.mesh(), trials)) {
      Vec3 place = piece.form().position(seed.x(), seed.y());
      if (picture.canvas.shows(place)) {
        seen.add(picture.place(place));
      }
    }
    if (seen.size() < trials / 4) {
      return Optional.empty();
    }
    Vec2 middle = seen.stream().reduce(new Vec2(0, 0), Vec2::plus).times(1.0 / seen.size());
    return seen.stream().min((a, b) -> Double.compare(a.distance(middle), b.distance(middle)));
  }
}
