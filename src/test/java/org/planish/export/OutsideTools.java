package org.planish.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Other people's programs, which read what Planish writes. */
public final class OutsideTools {
  /** The environment variable that says that they are installed. */
  public static final String SWITCH = "PLANISH_OUTSIDE_TOOLS";

  /** Debian's Python packages are for this interpreter, whichever is on the path. */
  public static final String PYTHON =
      Files.exists(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";

  private OutsideTools() {}

  /** What ezdxf finds in a file, with blocks exploded. A kind is an entity's type and layer. */
  public record Dxf(
      String version,
      int units,
      List<String> complaints,
      Map<String, Integer> layerColours,
      List<String> blocks,
      List<String> kinds,
      List<Polyline> polylines,
      List<String> texts) {
    public List<Polyline> on(String layer) {
      return polylines.stream().filter(line -> line.layer().equals(layer)).toList();
    }
  }

  /** One of a DXF file's polylines. */
  public record Polyline(String layer, int colour, boolean closed, double[] points) {}

  /**
   * What OpenCASCADE finds of a face.
   *
   * @param tolerance in mm; it grows where the reader had to mend gaps
   */
  public record Face(boolean valid, String surface, int loops, double area, double tolerance) {}

  public static List<Dxf> ezdxf(List<Path> files) throws IOException {
    List<Object> command = new ArrayList<>(List.of(PYTHON, "-B", "-c", script("read_dxf.py")));
    command.addAll(files);
    return List.of(new Gson().fromJson(run(command.toArray()), Dxf[].class));
  }

  public static List<Face> openCascade(Path file) throws IOException {
    return draw(file.getParent(), "report {" + file + "}")
        .lines()
        .filter(line -> line.startsWith("FACE "))
        .map(line -> line.split(" ", -1))
        .map(
            words ->
                new Face(
                    words[2].equals("1"),
                    words[3],
                    Integer.parseInt(words[4]),
                    Double.parseDouble(words[5]),
                    Double.parseDouble(words[6])))
        .toList();
  }

  /** Runs commands in OpenCASCADE's shell, which exits with 0 even when one fails. */
  public static String draw(Path folder, String commands) throws IOException {
    Path script = Files.createTempFile(folder, "draw", ".tcl");
    Files.writeString(
        script, script("read_cad.tcl") + "cd {" + folder + "}\n" + commands + "\nputs FINISHED\n");
    String printed = run("occt-draw", "-b", "-f", script);
    assertThat(printed).contains("FINISHED");
    return printed;
  }

  /** What a program prints, complaints included. It must succeed. */
  public static String run(Object... command) throws IOException {
    Path log = Files.createTempFile("planish", ".log");
    Process process =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      String printed = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertThat(process.exitValue()).as(printed).isZero();
      return printed;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  private static String script(String name) throws IOException {
    try (InputStream in = OutsideTools.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
