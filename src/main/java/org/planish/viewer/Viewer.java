package org.planish.viewer;

import java.io.IOException;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.lwjgl.glfw.GLFW;
import org.planish.report.Findings;
import org.planish.report.scene.Scene;
import org.planish.support.InputException;

/**
 * Opens a run in a window. Needs a display with OpenGL 2; on macOS, call it on the first thread.
 */
public final class Viewer {
  /** Held, because the logging system forgets the level of a logger that nobody holds. */
  private static final Logger ENGINE_LOG = Logger.getLogger("com.jme3");

  private Viewer() {}

  /**
   * Shows the run until the window is closed, or the screenshot is saved.
   *
   * @param run asked for only once a display is found
   * @throws InputException when there is no display, or the options do not suit the run
   */
  public static void show(Supplier<Findings> run, ViewOptions options) throws IOException {
    requireDisplay();
    ENGINE_LOG.setLevel(Level.OFF);
    Model model = new Model(Scene.of(run.get()));
    new Window(model, new ViewState(model, options), options).showAndWait();
  }

  /** The engine would only log that it found none, and end as if all were well. */
  private static void requireDisplay() {
    try {
      if (System.getenv("WAYLAND_DISPLAY") == null
          && GLFW.glfwPlatformSupported(GLFW.GLFW_PLATFORM_X11)) {
        // Looking for Wayland where there is none would print an error of its own.
        GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
      }
      if (!GLFW.glfwInit()) {
        throw cannotOpen("there is no display to open a window on");
      }
      GLFW.glfwTerminate();
    } catch (LinkageError e) {
      throw cannotOpen("the window library does not load on this system");
    }
  }

  /** X11 is the road that is tested, and Wayland desktops offer it too. */
  static boolean hasX11() {
    return System.getenv("DISPLAY") != null;
  }

  static InputException cannotOpen(String problem) {
    return new InputException(
        "planish view",
        problem,
        "Open the run's report.html, which needs none of this, or run the viewer on a desktop or"
            + " under xvfb-run.");
  }
}
