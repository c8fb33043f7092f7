package org.planish.viewer;

import com.jme3.app.LegacyApplication;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL13;
import org.planish.report.draw.Colours;

/** The engine's window. It draws only after a change, so that an idle one costs next to nothing. */
final class Window extends LegacyApplication {
  /** Drawn this often when idle, since a covered window may lose its picture. */
  private static final long REFRESH_NANOS = 1_000_000_000L;

  private static final int SAMPLES = 4;

  private final Model model;
  private final ViewState state;
  private final ViewOptions options;
  private final Controls controls;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private Consumer<String> build = notice -> {};
  private boolean opened;
  private boolean changed = true;
  private boolean pictureWanted;
  private long drawnAt;
  private String notice = "";

  Window(Model model, ViewState state, ViewOptions options) {
    this.model = model;
    this.state = state;
    this.options = options;
    WindowLayout layout = new WindowLayout(options.width(), options.height());
    controls = new Controls(model, state, layout, () -> pictureWanted = true);
  }

  void showAndWait() throws IOException {
    AppSettings wanted = new AppSettings(true);
    wanted.setTitle(model.scene().findings().name() + " - Planish");
    wanted.setResolution(options.width(), options.height());
    wanted.setResizable(options.screenshot().isEmpty());
    // The oldest profile is the one that every system has, and it allows wide lines.
    wanted.setRenderer(AppSettings.LWJGL_OPENGL2);
    wanted.setSamples(SAMPLES);
    wanted.setX11PlatformPreferred(Viewer.hasX11());
    wanted.setGammaCorrection(false);
    wanted.setAudioRenderer(null);
    wanted.setUseJoysticks(false);
    wanted.setFrameRate(60);
    setSettings(wanted);
    setPauseOnLostFocus(false);
    start(JmeContext.Type.Display, false);
    try {
      closed.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void initialize() {
    super.initialize();
    opened = true;
    viewPort.setBackgroundColor(EngineMeshes.colour(Colours.PAPER));
    EngineMeshes shapes = new EngineMeshes(assetManager);
    Views views = new Views(model, shapes, renderManager);
    Overlay overlay =
        new Overlay(
            model, state, controls, shapes, assetManager.loadFont("Interface/Fonts/Default.fnt"));
    guiViewPort.attachScene(overlay.root);
    build =
        words -> {
          views.show(state, controls);
          overlay.show(words);
        };
    smoothLines();
    controls.resize(new WindowLayout(cam.getWidth(), cam.getHeight()));
    inputManager.setCursorVisible(true);
    inputManager.addRawInputListener(new Input(controls, state, () -> changed = true, this::stop));
  }

  /**
   * Mesa's software renderer grants more samples but shows only one, so it smooths lines instead.
   */
  private static void smoothLines() {
    GL11.glEnable(GL11.GL_LINE_SMOOTH);
    if (String.valueOf(GL11.glGetString(GL11.GL_RENDERER)).contains("llvmpipe")) {
      GL11.glDisable(GL13.GL_MULTISAMPLE);
    }
  }

  @Override
  public void reshape(int width, int height) {
    if (width == 0 || height == 0) {
      return; // Minimised.
    }
    super.reshape(width, height);
    controls.resize(new WindowLayout(width, height));
    changed = true;
  }

  @Override
  public void update() {
    super.update();
    boolean due = changed || System.nanoTime() - drawnAt > REFRESH_NANOS;
    context.setAutoFlushFrames(due);
    if (!due || closed.isDone()) {
      return;
    }
    if (changed) {
      build.accept(pictureWanted ? "" : notice);
      changed = false;
    }
    renderManager.render(0, context.isRenderable());
    drawnAt = System.nanoTime();
    options.screenshot().ifPresent(this::saveAndClose);
    if (pictureWanted) {
      savePicture();
    }
  }

  private void saveAndClose(Path file) {
    try {
      Screenshot.save(renderer, cam.getWidth(), cam.getHeight(), file);
    } catch (IOException e) {
      closed.completeExceptionally(e);
    }
    stop();
  }

  private void savePicture() {
    Path file = Screenshot.freeName();
    try {
      Screenshot.save(renderer, cam.getWidth(), cam.getHeight(), file);
      notice = "Saved " + file + " in the working folder";
    } catch (IOException e) {
      notice = "Could not write " + file + " in the working folder";
    }
    pictureWanted = false;
    changed = true;
  }

  /** The engine's own way is a dialog, and an exit code of 0. */
  @Override
  public void handleError(@Nullable String message, @Nullable Throwable cause) {
    closed.completeExceptionally(
        opened
            ? new IllegalStateException(message, cause)
            : Viewer.cannotOpen("the display gives no OpenGL 2 window (" + message + ")"));
    if (opened) {
      stop();
    }
  }

  @Override
  public void destroy() {
    super.destroy();
    closed.complete(true);
  }
}
