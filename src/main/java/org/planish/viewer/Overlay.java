package org.planish.viewer;

import com.jme3.font.BitmapCharacter;
import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelResult;
import org.planish.piece.PanelType;
import org.planish.report.Findings;
import org.planish.report.draw.Camera;
import org.planish.report.draw.Colours;
import org.planish.report.scene.Field;
import org.planish.report.scene.Palette;
import org.planish.viewer.ViewOptions.Layer;

/** All that is flat in the window: the controls, the colour bar, the marks and the text. */
final class Overlay {
  private static final int PANEL_COLOUR = 0xF1F4F7;
  private static final int BAR_LENGTH = 360;
  private static final int BAR_SHADES = 90;
  private static final int LINE = 22;

  final Node root = new Node();

  private final Model model;
  private final ViewState state;
  private final Controls controls;
  private final EngineMeshes shapes;
  private final BitmapFont font;

  Overlay(Model model, ViewState state, Controls controls, EngineMeshes shapes, BitmapFont font) {
    this.model = model;
    this.state = state;
    this.controls = controls;
    this.shapes = shapes;
    this.font = font;
    root.setQueueBucket(RenderQueue.Bucket.Gui);
    root.setCullHint(Spatial.CullHint.Never);
  }

  /** Draws all again, with a notice in place of the usual hint if there is one. */
  void show(String notice) {
    root.detachAllChildren();
    WindowLayout layout = controls.layout();
    Area surface = layout.surface();
    Area sphere = layout.sphere();
    Findings findings = model.scene().findings();
    int left = surface.left() + WindowLayout.MARGIN;
    panel(layout);
    String title = findings.name() + (findings.verdict().passes() ? "" : ": outside its limits");
    text(title, left, 12, surface.width() - 2 * WindowLayout.MARGIN, Colours.INK);
    text("Gauss image", sphere.left(), 12, sphere.width(), Colours.INK);
    List<String> readout = Readout.of(model, state);
    for (int i = 0; i < readout.size(); i++) {
      int colour = state.pick().isPresent() ? Colours.INK : Colours.FAINT_INK;
      text(readout.get(i), sphere.left(), sphere.bottom() + 10 + LINE * i, sphere.width(), colour);
    }
    if (state.shows(Layer.RESULT)) {
      model.field(state.colouring(), state.step()).ifPresentOrElse(this::bar, this::panelTypes);
    }
    state.pick().ifPresent(this::marks);
    String hint = "Drag to turn, right-drag to slide, scroll to zoom, Esc to close";
    int colour = notice.isEmpty() ? Colours.FAINT_INK : Colours.BLUE;
    text(
        notice.isEmpty() ? hint : notice,
        left,
        layout.height() - 26,
        layout.width() - left,
        colour);
    root.updateLogicalState(0);
    root.updateGeometricState();
  }

  private void panel(WindowLayout layout) {
    box(layout.panel(), PANEL_COLOUR);
    label("SHOW", layout.row(Controls.LAYERS_ROW), Colours.FAINT_INK);
    label("COLOUR BY", layout.row(Controls.COLOURS_ROW), Colours.FAINT_INK);
    label("ITERATION", layout.row(Controls.STEPS_ROW), Colours.FAINT_INK);
    label(
        model.scene().steps().get(state.step()).label(),
        layout.row(Controls.STEPS_ROW + 1),
        Colours.INK);
    for (Controls.Button button : controls.buttons()) {
      Area row = layout.row(button.row());
      boolean on = button.isOn().getAsBoolean();
      box(row, on ? Colours.BLUE : Colours.PAPER);
      text(
          button.label(),
          row.left() + 8,
          row.top() + 2,
          row.width() - 26,
          on ? Colours.PAPER : Colours.INK);
      String key = Character.toString(Character.toUpperCase(button.key()));
      centred(key, row.right() - 12, row.top() + 2, on ? Colours.RULE : Colours.FAINT_INK);
    }
    label(
        "UNFOLD  " + Math.round(100 * state.unfolded()) + "%",
        layout.row(Controls.UNFOLD_ROW),
        Colours.FAINT_INK);
    Area slider = controls.slider();
    int done = (int) (slider.width() * state.unfolded());
    box(new Area(slider.left(), slider.top() + 10, slider.width(), 4), 0xC3CCD4);
    box(new Area(slider.left(), slider.top() + 10, done, 4), Colours.BLUE);
    disc(new Vec2(slider.left() + done, slider.top() + 12), 8, Colours.BLUE);
  }

  private void bar(Field field) {
    Area surface = controls.layout().surface();
    int left = surface.left() + (surface.width() - BAR_LENGTH) / 2;
    int top = surface.bottom() + 24;
    centred(field.title(), left + BAR_LENGTH / 2.0, surface.bottom(), Colours.INK);
    int step = BAR_LENGTH / BAR_SHADES;
    for (int i = 0; i < BAR_SHADES; i++) {
      box(new Area(left + i * step, top, step, 12), field.scale().map().at(i / (BAR_SHADES - 1.0)));
    }
    for (double tick : field.ticks()) {
      int x = left + (int) ((BAR_LENGTH - 1) * field.scale().share(tick));
      box(new Area(x, top + 12, 1, 4), Colours.FAINT_INK);
      centred(field.label(tick), x, top + 16, Colours.FAINT_INK);
    }
    for (double limit : field.limits()) {
      int x = left + (int) (BAR_LENGTH * field.scale().share(limit));
      box(new Area(x - 1, top - 3, 3, 18), Colours.RED);
      text("red: the limit", left + BAR_LENGTH + 12, top - 5, 140, Colours.RED);
    }
  }

  private void panelTypes() {

    Area surface = controls.layout().surface();
    int left = surface.left() + WindowLayout.MARGIN;
    for (PanelType type : PanelType.values()) {
      if (model.scene().findings().result() instanceof PanelResult paneled
          && paneled.paneling().count(type) > 0) {
        String words = type.word() + " (" + paneled.paneling().count(type) + ")";
        box(new Area(left, surface.bottom() + 28, 18, 12), Palette.of(type));
        text(words, left + 24, surface.bottom() + 24, 200, Colours.INK);
        left += 44 + (int) font.getLineWidth(words);
      }
    }
  }

  private void marks(Pick pick) {
    Vec3 normal = pick.among(model.shape(state.step()).skin().normals()).unit();
    Camera sphere = controls.sphereCamera();
    mark(normal, sphere, controls.layout().sphere(), normal.dot(sphere.view().toward()) > 0);
    if (state.shows(Layer.RESULT)) {
      Vec3 place = pick.among(model.pieces(state.step(), state.unfolded()).mesh().points());
      mark(place, controls.surfaceCamera(), controls.layout().surface(), true);
    }
  }

  /** A point on the far side is a ring. */
  private void mark(Vec3 point, Camera camera, Area area, boolean near) {
    Vec3 place = camera.project(point);
    Optional.of(new Vec2(area.left() + place.x(), area.top() + place.y()))
        .filter(area::contains)
        .ifPresent(
            pixel -> {
              disc(pixel, 7, near ? Colours.PAPER : Colours.RED);
              disc(pixel, 5, near ? Colours.RED : Colours.PAPER);
            });
  }

  private void box(Area area, int colour) {
    int bottom = controls.layout().height() - area.bottom();
    add(shapes.rectangle(area.left(), bottom, area.width(), area.height(), colour));
  }

  private void disc(Vec2 centre, double radius, int colour) {
    add(shapes.disc(centre.x(), controls.layout().height() - centre.y(), radius, colour));
  }

  private void label(String words, Area row, int colour) {
    text(words, row.left(), row.top() + 2, row.width(), colour);
  }

  private void centred(String words, double middle, int top, int colour) {
    text(words, (int) (middle - font.getLineWidth(drawable(words)) / 2), top, BAR_LENGTH, colour);
  }

  private void text(String words, int left, int top, int mostWidth, int colour) {
    String shown = drawable(words);
    for (int end = shown.length() - 1; end > 0 && font.getLineWidth(shown) > mostWidth; end--) {
      shown = shown.substring(0, end) + "..";
    }
    BitmapText text = new BitmapText(font);
    text.setText(shown);
    text.setColor(EngineMeshes.colour(colour));
    text.setLocalTranslation(left, controls.layout().height() - top, 0);
    add(text);
  }

  /** The engine's font has few letters, and a backslash would start one of its colour codes. */
  private String drawable(String words) {
    StringBuilder letters = new StringBuilder();
    words
        .replace("\u2212", "-")
        .replace("\u2264", "<=")
        .replace("\u2265", ">=")
        .replace("\u00b2", "^2")
        .replace('\\', '/')
        .codePoints()
        .forEach(
            letter -> {
              BitmapCharacter glyph = font.getCharSet().getCharacter(letter);
              boolean known =
                  letter == ' ' || (letter > ' ' && glyph != null && glyph.getWidth() > 0);
              letters.appendCodePoint(known ? letter : '?');
            });
    return letters.toString();
  }

  /** Later things lie on top of earlier ones. */
  private void add(Spatial spatial) {
    spatial.move(0, 0, root.getQuantity());
    root.attachChild(spatial);
  }
}
