package org.planish.viewer;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.planish.geometry.Vec2;

/** An Xvfb of the test's own, just as large as the viewer's window. */
final class Screen implements AutoCloseable {
  static final WindowLayout LAYOUT = new WindowLayout(1280, 720);

  private static final int POLLS = 400;

  /** The pixels of the screen, as 0xRRGGBB in rows from the top. */
  record Frame(int[] pixels) {
    int at(int x, int y) {
      return pixels[y * LAYOUT.width() + x] & 0xFFFFFF;
    }

    List<Vec2> where(Area area, IntPredicate colour) {
      List<Vec2> found = new ArrayList<>();
      for (int y = area.top(); y < area.bottom(); y++) {
        for (int x = area.left(); x < area.right(); x++) {
          if (colour.test(at(x, y))) {
            found.add(new Vec2(x, y));
          }
        }
      }
      return found;
    }

    int count(Area area, IntPredicate colour) {
      return where(area, colour).size();
    }

    /** Not a number if no pixel has such a colour. */
    Vec2 middle(Area area, IntPredicate colour) {
      List<Vec2> found = where(area, colour);
      return found.stream().reduce(new Vec2(0, 0), Vec2::plus).times(1.0 / found.size());
    }

    int differences(Frame other, Area area) {
      int count = 0;
      for (int y = area.top(); y < area.bottom(); y++) {
        for (int x = area.left(); x < area.right(); x++) {
          count += at(x, y) == other.at(x, y) ? 0 : 1;
        }
      }
      return count;
    }
  }

  private final Path folder;
  private final Process server;
  private final String display;

  Screen(Path folder) throws IOException {
    this.folder = folder;
    server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-screen",
                "0",
                "1280x720x24",
                "-nolisten",
                "tcp",
                "-noreset",
                "-nocursor",
                "-fbdir",
                folder.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    display =
        ":"
            + new BufferedReader(
                    new InputStreamReader(server.getInputStream(), StandardCharsets.US_ASCII))
                .readLine();
  }

  Process start(ProcessBuilder program) throws IOException {
    program.environment().put("DISPLAY", display);
    return program.start();
  }

  /** Moves the mouse or presses keys, in the words of xdotool. */
  void send(String actions) throws IOException, InterruptedException {
    if (start(new ProcessBuilder(("xdotool " + actions).split(" "))).waitFor() != 0) {
      throw new IOException("xdotool failed: " + actions);
    }
  }

  /** The first frame that passes the test and then stands still. */
  Frame await(String what, Predicate<Frame> test) throws IOException, InterruptedException {
    Frame last = read();
    for (int poll = 0; poll < POLLS; poll++) {
      Thread.sleep(200);
      Frame next = read();
      if (Arrays.equals(next.pixels(), last.pixels()) && test.test(next)) {
        return next;
      }
      last = next;
    }
    throw new AssertionError("The screen never showed " + what);
  }

  /** The server keeps its screen in an XWD file: a header, a colour table, and the pixels. */
  private Frame read() throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
    ByteOrder order = file.getInt(28) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int[] pixels = new int[LAYOUT.width() * LAYOUT.height()];
    file.position(file.getInt(0) + 12 * file.getInt(76)).order(order).asIntBuffer().get(pixels);
    return new Frame(pixels);
  }

  @Override
  public void close() throws InterruptedException {
    server.destroy();
    server.waitFor();
  }
}
