package org.planish.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.planish.geometry.Vec2;
import org.planish.report.draw.Camera;
import org.planish.viewer.ViewOptions.Colouring;
import org.planish.viewer.ViewOptions.Layer;

/** What clicks, drags and keys do. Pixels are from the window's upper left corner. */
final class Controls {
  static final double LAYERS_ROW = 0;
  static final double COLOURS_ROW = 6.3;
  static final double STEPS_ROW = 13.6;
  static final double UNFOLD_ROW = 17.9;

  private static final double ACTIONS_ROW = 20.6;
  private static final double ZOOM_A_NOTCH = 1.2;

  /** A press that moves no further than this many pixels is a click. */
  private static final double CLICK = 4;

  /** A button, with the key that does the same. */
  record Button(String label, char key, double row, BooleanSupplier isOn, Runnable action) {}

  private final Model model;
  private final ViewState state;
  private final List<Button> buttons = new ArrayList<>();
  private WindowLayout layout;
  private Vec2 pressedAt = new Vec2(0, 0);
  private Vec2 pointer = pressedAt;
  private boolean dragged;

  Controls(Model model, ViewState state, WindowLayout layout, Runnable savePicture) {
    this.model = model;
    this.state = state;
    this.layout = layout;
    layer("Scan", 's', Layer.SCAN);
    if (model.hasFit()) {
      layer("Fit to the scan", 'f', Layer.FIT);
    }
    layer("Result", 'r', Layer.RESULT);
    layer("Rulings", 'l', Layer.RULINGS);
    layer("Seams and folds", 'm', Layer.SEAMS);
    colouring("Piece", 1, Colouring.PIECE);
    colouring("Strain", 2, Colouring.STRAIN);
    colouring("Stretch", 3, Colouring.STRETCH);
    colouring("Compression", 4, Colouring.COMPRESSION);
    colouring("Distance from scan", 5, Colouring.DEVIATION);
    colouring("Gaussian curvature", 6, Colouring.CURVATURE);
    if (model.scene().steps().size() > 1) {
      action("Earlier", ',', STEPS_ROW + 2, () -> state.goTo(state.step() - 1));
      action("Later", '.', STEPS_ROW + 3, () -> state.goTo(state.step() + 1));
    }
    action("Reset the view", 'h', ACTIONS_ROW, this::reset);
    action("Save a picture", 'p', ACTIONS_ROW + 1, savePicture);
  }

  private void layer(String label, char key, Layer layer) {
    double row = LAYERS_ROW + 1 + buttons.size();
    buttons.add(new Button(label, key, row, () -> state.isOn(layer), () -> state.toggle(layer)));
  }

  private void colouring(String label, int number, Colouring colouring) {
    buttons.add(
        new Button(
            label,
            Character.forDigit(number, 10),
            COLOURS_ROW + number,
            () -> state.colouring() == colouring,
            () -> state.colourBy(colouring)));
  }

  private void action(String label, char key, double row, Runnable action) {
    buttons.add(new Button(label, key, row, () -> false, action));
  }

  private void reset() {
    state.surfaceOrbit.reset();
    state.sphereOrbit.reset();
  }

  List<Button> buttons() {
    return buttons;
  }

  WindowLayout layout() {
    return layout;
  }

  void resize(WindowLayout newLayout) {
    layout = newLayout;
  }

  Area slider() {
    return layout.row(UNFOLD_ROW + 1);
  }

  Camera surfaceCamera() {
    return state.surfaceOrbit.camera(layout.surface().width(), layout.surface().height());
  }

  Camera sphereCamera() {
    return state.sphereOrbit.camera(layout.sphere().width(), layout.sphere().height());
  }

  void type(char key) {
    Area surface = layout.surface();
    Vec2 middle =
        new Vec2(surface.left() + surface.width() / 2.0, surface.top() + surface.height() / 2.0);
    switch (key) {
      case ']' -> state.unfold(state.unfolded() + 0.1);
      case '[' -> state.unfold(state.unfolded() - 0.1);
      case 'u', 'U' -> state.unfold(state.unfolded() < 1 ? 1 : 0);
      case '+', '=' -> scroll(middle, 1);
      case '-' -> scroll(middle, -1);
      default ->
          buttons.stream()
              .filter(button -> button.key() == Character.toLowerCase(key))
              .forEach(button -> button.action().run());
    }
  }

  void press(Vec2 pixel) {
    pressedAt = pixel;
    pointer = pixel;
    dragged = false;
    drag(pixel, false);
  }

  /** The pointer moves with a button down: it turns what it was pressed on, or slides it. */
  void drag(Vec2 pixel, boolean slide) {
    dragged |= pixel.distance(pressedAt) > CLICK;
    if (slider().contains(pressedAt)) {
      state.unfold(slider().local(pixel).x() / slider().width());
    } else if (dragged && !layout.panel().contains(pressedAt)) {
      boolean sphere = layout.sphere().contains(pressedAt);
      Orbit orbit = sphere ? state.sphereOrbit : state.surfaceOrbit;
      Vec2 move = pixel.minus(pointer);
      if (slide) {
        orbit.pan(move.x(), move.y(), sphere ? sphereCamera() : surfaceCamera());
      } else {
        orbit.turn(move.x(), move.y());
      }
      pointer = pixel;
    }
  }

  /** The main button comes up. */
  void release() {
    if (dragged) {
      return;
    }
    if (layout.sphere().contains(pressedAt)) {
      Vec2 pixel = layout.sphere().local(pressedAt);
      state.pick(Pick.onSphere(model.shape(state.step()).skin(), sphereCamera(), pixel));
    } else if (layout.surface().contains(pressedAt) && state.shows(Layer.RESULT)) {
      Vec2 pixel = layout.surface().local(pressedAt);
      state.pick(
          Pick.onSurface(
              model.pieces(state.step(), state.unfolded()).mesh(), surfaceCamera(), pixel));
    } else {
      buttons.stream()
          .filter(button -> layout.row(button.row()).contains(pressedAt))
          .forEach(button -> button.action().run());
    }
  }

  void scroll(Vec2 pixel, double notches) {
    boolean sphere = layout.sphere().contains(pixel);
    Vec2 at = (sphere ? layout.sphere() : layout.surface()).local(pixel);
    Orbit orbit = sphere ? state.sphereOrbit : state.surfaceOrbit;
    Camera camera = sphere ? sphereCamera() : surfaceCamera();
    orbit.zoom(Math.pow(ZOOM_A_NOTCH, notches), at.x(), at.y(), camera);
  }
}
