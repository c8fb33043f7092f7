package org.planish.report.figure;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.report.draw.Camera;
import org.planish.report.draw.Canvas;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Paint;
import org.planish.report.draw.Skin;
import org.planish.report.draw.Viewpoint;
import org.planish.report.scene.Field;

/** A rendered picture, with sharp marks and text laid over it. */
final class Picture {
  /** Pixels for one unit of the drawing: enough for print and for dense screens. */
  static final double DENSITY = 1.6;

  private static final double PIN_RADIUS = 10;

  final Canvas canvas;
  final Sketch sketch;
  private final List<Vec2> pins = new ArrayList<>();

  Picture(Camera camera) {
    canvas = new Canvas(camera);
    sketch =
        new Sketch(
            (int) Math.round(camera.width() / DENSITY),
            (int) Math.round(camera.height() / DENSITY));
  }

  /** A camera for a picture of the given width in the drawing's units. */
  static Camera framing(Viewpoint view, double[] points, int width) {
    double tallest = width < Figure.HALF ? 0.95 : width == Figure.HALF ? 0.72 : 0.55;
    return Camera.framing(view, points, (int) (DENSITY * width), (int) (DENSITY * width * tallest));
  }

  static Picture of(Viewpoint view, Skin skin, int width) {
    return new Picture(framing(view, skin.mesh().points(), width));
  }

  /** Draws a surface with its edges, which are finer when there are many. */
  Picture surface(Skin skin, Paint paint, Canvas.Light light, int pieces) {
    canvas.surface(skin, paint, light, pieces > 600 ? 0.7 : pieces > 40 ? 1.1 : 1.6);
    return this;
  }

  /** Draws a surface in a field's colours, with a line round all that is clearly over a limit. */
  Picture field(Skin skin, Field field, Canvas.Light light, int pieces) {
    surface(skin, field.paint(), light, pieces);
    for (double limit : field.limits()) {
      canvas.contour(skin, field.values(), 1.01 * limit, Colours.RED, 2.4);
    }
    return this;
  }

  Vec2 place(Vec3 point) {
    Vec3 pixel = canvas.camera().project(point);
    return new Vec2(pixel.x() / DENSITY, pixel.y() / DENSITY);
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
    sketch.shape(new Path().move(spot).to(head), Sketch.NONE, ink, 1.2, seen ? "" : "2 2");
    sketch.shape(new Path().disc(spot, 2.6), ink, paper, 1, "");
    sketch.shape(
        new Path().disc(head, PIN_RADIUS), seen ? ink : paper, seen ? paper : ink, 1.2, "");
    int letters = seen ? Colours.PAPER : colour;
    sketch.text(tag, head, new Sketch.Type(12, Sketch.Anchor.MIDDLE, letters, 0, true, false));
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
          && pins.stream().allMatch(other -> other.distance(tried) > 2.2 * PIN_RADIUS)) {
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
