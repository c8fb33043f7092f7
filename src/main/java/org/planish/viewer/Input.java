package org.planish.viewer;

import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.RawInputListenerAdapter;
import com.jme3.input.event.KeyInputEvent;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import org.planish.geometry.Vec2;

/** Hands the engine's mouse and key events to the controls. */
final class Input extends RawInputListenerAdapter {
  private static final double WHEEL_A_NOTCH = 120;
  private static final int PIXELS_AN_ARROW = 15;
  private static final int NO_BUTTON = -1;

  private final Controls controls;
  private final ViewState state;
  private final Runnable changed;
  private final Runnable close;
  private int held = NO_BUTTON;
  private boolean shift;

  Input(Controls controls, ViewState state, Runnable changed, Runnable close) {
    this.controls = controls;
    this.state = state;
    this.changed = changed;
    this.close = close;
  }

  private Vec2 pixel(int x, int y) {
    return new Vec2(x, controls.layout().height() - y);
  }

  @Override
  public void onMouseButtonEvent(MouseButtonEvent event) {
    if (event.isPressed()) {
      controls.press(pixel(event.getX(), event.getY()));
    } else if (held != NO_BUTTON) {
      // The engine gives a frame's moves before its buttons, so a quick drag shows only here.
      drag(pixel(event.getX(), event.getY()));
      if (held == MouseInput.BUTTON_LEFT) {
        controls.release();
      }
    }
    held = event.isPressed() ? event.getButtonIndex() : NO_BUTTON;
    changed.run();
  }

  @Override
  public void onMouseMotionEvent(MouseMotionEvent event) {
    Vec2 pixel = pixel(event.getX(), event.getY());
    if (event.getDeltaWheel() != 0) {
      controls.scroll(pixel, event.getDeltaWheel() / WHEEL_A_NOTCH);
      changed.run();
    } else if (held != NO_BUTTON) {
      drag(pixel);
      changed.run();
    }
  }

  private void drag(Vec2 pixel) {
    controls.drag(pixel, shift || held != MouseInput.BUTTON_LEFT);
  }

  @Override
  public void onKeyEvent(KeyInputEvent event) {
    int code = event.getKeyCode();
    if (code == KeyInput.KEY_LSHIFT || code == KeyInput.KEY_RSHIFT) {
      shift = !event.isReleased();
    } else if (event.isPressed() || event.isRepeating()) {
      switch (code) {
        case KeyInput.KEY_ESCAPE -> close.run();
        case KeyInput.KEY_LEFT -> state.surfaceOrbit.turn(-PIXELS_AN_ARROW, 0);
        case KeyInput.KEY_RIGHT -> state.surfaceOrbit.turn(PIXELS_AN_ARROW, 0);
        case KeyInput.KEY_UP -> state.surfaceOrbit.turn(0, -PIXELS_AN_ARROW);
        case KeyInput.KEY_DOWN -> state.surfaceOrbit.turn(0, PIXELS_AN_ARROW);
        // Typed characters come as events of their own, so they follow the keyboard's layout.
        case KeyInput.KEY_UNKNOWN -> controls.type(event.getKeyChar());
        default -> {}
      }
      changed.run();
    }
  }
}
