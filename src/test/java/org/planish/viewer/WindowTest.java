package org.planish.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.planish.cli.Main;
import org.planish.geometry.Vec2;
import org.planish.report.SampleRuns;
import org.planish.report.draw.ColourMap;
import org.planish.report.draw.Colours;
import org.planish.viewer.Screen.Frame;

/** The viewer as a user meets it: a process of its own, with a mouse and a keyboard. */
@EnabledOnOs(OS.LINUX)
class WindowTest {
  private static final Area SURFACE = Screen.LAYOUT.surface();
  private static final Area SPHERE = Screen.LAYOUT.sphere();
  private static final IntPredicate DRAWN = colour -> colour != Colours.PAPER;
  private static final IntPredicate MARK = colour -> colour == Colours.RED;
  private static final IntPredicate BLUE = colour -> colour == Colours.BLUE;

  @TempDir Path folder;

  private ProcessBuilder view(SampleRuns run, String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "view",
                run.folder().toString()));
    command.addAll(List.of(options));
    ProcessBuilder viewer =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    viewer.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    return viewer;
  }

  private static int exitOf(Process process) throws InterruptedException {
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the viewer ends").isTrue();
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  private Frame picture(String name) throws IOException {
    return new Frame(
        ImageIO.read(folder.resolve(name).toFile()).getRGB(0, 0, 1280, 720, null, 0, 1280));
  }

  /** The colour in some light: shade takes nearly the same share of red, green and blue. */
  private static IntPredicate lit(int paint) {
    return colour -> {
      double red = (colour >> 16) / (double) (paint >> 16);
      double green = (colour >> 8 & 255) / (double) (paint >> 8 & 255);
      double blue = (colour & 255) / (double) (paint & 255);
      return red > 0.4 && red <= 1 && Math.abs(green - red) < 0.02 && Math.abs(blue - red) < 0.08;
    };
  }

  @Test
  void withoutADisplayItSaysSoAndExitsWithTwo() throws Exception {
    assertThat(exitOf(view(SampleRuns.ROLLED, "--screenshot", "view.png").start())).isEqualTo(2);
    assertThat(Files.readAllLines(folder.resolve("log")))
        .singleElement()
        .asString()
        .contains("planish view", "report.html");
    assertThat(folder.resolve("view.png")).doesNotExist();
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "PLANISH_OUTSIDE_TOOLS", matches = "true")
  void aScreenshotShowsEachPieceInTheReportsColour() throws Exception {
    try (Screen screen = new Screen(folder)) {
      assertThat(exitOf(screen.start(view(SampleRuns.CUT, "--screenshot", "view.png")))).isZero();
    }
    Frame frame = picture("view.png");
    for (int piece = 0; piece < SampleRuns.CUT.findings().pieces().size(); piece++) {
      assertThat(frame.count(SURFACE, lit(Colours.ofPiece(piece)))).isGreaterThan(5000);
    }
    assertThat(frame.count(SURFACE, BLUE)).as("seams").isGreaterThan(200);
    // The Gauss image of a cap is a disc, which the close-up just holds.
    assertThat(frame.count(SPHERE, BLUE) / Math.pow(SPHERE.width(), 2)).isBetween(0.5, Math.PI / 4);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "PLANISH_OUTSIDE_TOOLS", matches = "true")
  void mouseAndKeysDriveIt() throws Exception {
    try (Screen screen = new Screen(folder)) {
      Process viewer = screen.start(view(SampleRuns.SHEET, "--colour", "piece"));
      try {
        Frame first =
            screen.await("the sheet", frame -> frame.count(SURFACE, lit(Colours.SHEET)) > 50_000);
        moveTheCamera(screen, first);
        switchLayers(screen, first);
        pick(screen, first);
        unfold(screen);
        colourAndStep(screen, first);
        screen.send("key p key Escape");
        assertThat(exitOf(viewer)).isZero();
      } finally {
        viewer.destroyForcibly();
      }
    }
    assertThat(picture("planish-1.png").count(SURFACE, DRAWN)).isGreaterThan(50_000);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files)
          .map(file -> file.getFileName().toString())
          .isSubsetOf("log", "planish-1.png", "Xvfb_screen0");
    }
  }

  private static void undo(Screen screen, String actions, Frame first) throws Exception {
    screen.send(actions);
    screen.await(
        "the first view after " + actions, frame -> frame.differences(first, SURFACE) == 0);
  }

  private static void moveTheCamera(Screen screen, Frame first) throws Exception {
    screen.send("mousemove 580 330 click 5");
    double smaller = first.count(SURFACE, DRAWN) / (1.2 * 1.2);
    Frame far =
        screen.await(
            "it smaller", frame -> Math.abs(frame.count(SURFACE, DRAWN) / smaller - 1) < 0.02);
    screen.send("mousedown 3 mousemove 610 350 mouseup 3");
    Vec2 slid = far.middle(SURFACE, DRAWN).plus(new Vec2(30, 20));
    screen.await("it slid", frame -> frame.middle(SURFACE, DRAWN).distance(slid) < 1);
    screen.send("mousedown 1 mousemove 610 290 mouseup 1");
    screen.await("it turned on edge", frame -> frame.count(SURFACE, DRAWN) < 0.8 * smaller);
    undo(screen, "key h", first);
  }

  private static void switchLayers(Screen screen, Frame first) throws Exception {
    screen.send("key r");
    screen.await("nothing", frame -> frame.count(SURFACE, DRAWN) == 0);
    screen.send("key f");
    screen.await("the fit", frame -> frame.count(SURFACE, lit(Colours.ORANGE)) > 50_000);
    screen.send("key f key s");
    screen.await("the scan", frame -> frame.count(SURFACE, lit(Views.SCAN_COLOUR)) > 50_000);
    undo(screen, "key s key r", first);
    screen.send("key l");
    screen.await("rulings", frame -> frame.differences(first, SURFACE) > 2000);
    undo(screen, "key l", first);
  }

  private static void pick(Screen screen, Frame first) throws Exception {
    screen.send("mousemove 500 300 click 1");
    Frame marked =
        screen.await(
            "a mark on both",
            frame ->
                frame.middle(SURFACE, MARK).distance(new Vec2(500, 300)) < 2
                    && frame.count(SPHERE, MARK) > 20);
    undo(screen, "mousemove 230 50 click 1", first);
    Vec2 spot = marked.middle(SPHERE, MARK);
    screen.send("mousemove " + Math.round(spot.x()) + " " + Math.round(spot.y()) + " click 1");
    screen.await(
        "the spot's place",
        frame -> frame.count(SURFACE, MARK) > 20 && frame.middle(SPHERE, MARK).distance(spot) < 3);
    undo(screen, "mousemove 230 50 click 1", first);
  }

  private static void unfold(Screen screen) throws Exception {
    Area slider = Screen.LAYOUT.row(Controls.UNFOLD_ROW + 1);
    int y = slider.top() + 12;
    screen.send("mousemove 30 " + y + " mousedown 1 mousemove 300 " + y + " mouseup 1");
    screen.await(
        "a flat pattern, which is evenly lit",
        frame -> {
          int middle =
              frame.at(SURFACE.left() + SURFACE.width() / 2, SURFACE.top() + SURFACE.height() / 2);
          return frame.count(SURFACE, colour -> colour == middle)
              > 0.95 * frame.count(SURFACE, DRAWN);
        });
    screen.send("key u");
  }

  private static void colourAndStep(Screen screen, Frame first) throws Exception {
    Area bar = new Area(SURFACE.left(), SURFACE.bottom(), SURFACE.width(), 50);
    List<ColourMap> maps =
        List.of(
            ColourMap.STRAIN,
            ColourMap.STRETCH,
            ColourMap.COMPRESSION,
            ColourMap.DISTANCE,
            ColourMap.SIGNED);
    for (ColourMap map : maps) {
      screen.send("key " + (2 + maps.indexOf(map)));
      screen.await(
          "the report's colours for " + map,
          frame ->
              frame.count(bar, colour -> colour == map.at(0)) > 20
                  && frame.count(bar, colour -> colour == map.at(1)) > 20
                  && frame.differences(first, SURFACE) > 50_000);
    }
    screen.send("key --repeat 20 --delay 10 comma");
    screen.await(
        "the fit's wider Gauss image",
        frame -> frame.count(SPHERE, BLUE) > 1.5 * first.count(SPHERE, BLUE));
  }
}
