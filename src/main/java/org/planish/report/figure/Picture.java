package org.planish.report.figure;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.report.draw.Camera;
import org.planish.report.draw.Canvas;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Paint;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.draw.Viewpoint;
import org.planish.report.scene.Field;
import org.planish.report.scene.Scene;

/** A rendered picture, with sharp marks and text laid over it. */
final class Picture {
  /** With more pieces, borders would be too close to tell apart, and too much for the page. */
  static final int MOST_OUTLINED = 4000;

  /** With more pieces, borders are too fine to hide the pixels' steps. */
  private static final int MOST_COARSE = 150;

  private static final double PIN_RADIUS = 10;

  final Canvas canvas;
  final DrawingBuilder sketch;
  private final Camera camera;
  private final int pieces;
  private final List<Vec2> pins = new ArrayList<>();

  /** For a surface of so many pieces. */
  Picture(Camera camera, int pieces) {
    this.camera = camera;
    this.pieces = pieces;
    canvas = new Canvas(camera, pieces > MOST_COARSE ? 2 : 1);
    sketch = new DrawingBuilder(camera.width(), camera.height());
  }

  static Camera framing(Viewpoint view, double[] points, int width) {
    double tallest = width < Figure.HALF ? 0.95 : width == Figure.HALF ? 0.72 : 0.5;
    return Camera.framing(view, points, width, (int) (width * tallest));
  }

  static Picture of(Scene scene, Viewpoint view, ShadedMesh skin, int width) {
    return new Picture(
        framing(view, skin.mesh().points(), width), scene.findings().pieces().size());
  }

  Picture surface(ShadedMesh skin, Paint paint, Canvas.Light light) {
    canvas.fill(skin, paint, light);
    return edges(skin, Colours.INK);
  }

  /** Draws borders and silhouettes, which are finer when there are many. */
  Picture edges(ShadedMesh skin, int colour) {
    if (pieces <= MOST_OUTLINED) {
      Path path = new Path();
      canvas.tracer(path).edges(skin);
      sketch.stroke(
          path, colour, pieces > 600 ? 0.3 : pieces > MOST_COARSE ? 0.6 : pieces > 40 ? 0.9 : 1.3);
    }
    return this;
  }

  /** Draws polylines of x, y, z triples where no surface hides them. */
  Picture lines(List<double[]> lines, int colour, double width) {
    Path path = new Path();
    canvas.tracer(path).lines(lines);
    sketch.stroke(path, colour, width);
    return this;
  }

  /** Draws a surface in a field's colours, with a line round all that is clearly over a limit. */
  Picture field(ShadedMesh skin, Field field, Canvas.Light light) {
    surface(skin, field.paint(), light);
    Path over = new Path();
    for (double level : pieces <= MOST_OUTLINED ? field.excesses() : List.<Double>of()) {
      canvas.tracer(over).contour(skin, field.values(), level);
    }
    if (pieces <= MOST_COARSE) {
      sketch.stroke(over, Colours.PAPER, 3);
    }
    sketch.stroke(over, Colours.RED, pieces > MOST_COARSE ? 0.8 : 1.5);
    return this;
  }

  Vec2 place(Vec3 point) {
    return camera.place(point);
  }

  /** Marks a point, with its tag beside it and clear of the others. A hidden point's is pale. */
  void pin(Vec3 point, String tag, boolean alarming) {
    Vec2 spot = place(point);
    Vec2 head = freePlaceNear(spot);
    pins.add(head);
    pins.add(spot);
    boolean seen = canvas.shows(point);
    int colour = alarming ? Colours.RED : Colours.INK;
    String ink = Colours.css(colour);
    String paper = Colours.css(Colours.PAPER);
    sketch.stroke(new Path().move(spot).to(head), Colours.PAPER, 3);
    sketch.shape(new Path().move(spot).to(head), DrawingBuilder.NONE, ink, 1.2, seen ? "" : "2 2");
    sketch.shape(new Path().disc(spot, 2.6), ink, paper, 1, "");
    sketch.shape(
        new Path().disc(head, PIN_RADIUS), seen ? ink : paper, seen ? paper : ink, 1.2, "");
    int letters = seen ? Colours.PAPER : colour;
    sketch.text(
        tag,
        head,
        new DrawingBuilder.Lettering(12, DrawingBuilder.Anchor.MIDDLE, letters, 0, true, false));
  }

  private Vec2 freePlaceNear(Vec2 spot) {
    Vec2 head = spot;
    for (int trial = 0; trial < 48; trial++) {
      Vec2 out = new Vec2(21 + 0.9 * trial, 0).turned(-0.9 + 2.4 * trial);
      double edge = PIN_RADIUS + 2;
      Vec2 tried =
          new Vec2(
              Math.max(edge, Math.min(sketch.width() - edge, spot.x() + out.x())),
              Math.max(edge, Math.min(sketch.height() - edge, spot.y() + out.y())));
      head = tried;
      if (tried.distance(spot) > 1.6 * PIN_RADIUS
          && pins.stream().allMatch(pin -> pin.distance(tried) >= 2.2 * PIN_RADIUS)) {
        break;
      }
    }
    return head;
  }

  Drawing drawing() {
    sketch.image(0, 0, sketch.width(), sketch.height(), canvas.png());
    return sketch.drawing();
  }
}
