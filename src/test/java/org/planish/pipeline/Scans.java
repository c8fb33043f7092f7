package org.planish.pipeline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.planish.scan.simulate.MeshFiles;
import org.planish.scan.simulate.Shapes;

/** Small simulated scans, which run in a moment. */
public final class Scans {
  private Scans() {}

  /** A 300 x 200 mm rectangle, rolled. */
  public static Path rolled(Path file) throws IOException {
    return MeshFiles.write(Shapes.cylinder(12).mesh(), file);
  }

  /** A spherical cap, which no uncut pattern fits with less than 2.5% of strain. */
  public static Path cap(Path file) throws IOException {
    return MeshFiles.write(Shapes.cap(12).mesh(), file);
  }

  /** The bytes of every file in a folder, by name, but those that hold times. */
  public static Map<String, String> timeless(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(path).toString();
        if (!name.contains(".planish" + path.getFileSystem().getSeparator())
            && !name.endsWith("report.html")) {
          String bytes = Files.readString(path, StandardCharsets.ISO_8859_1);
          bytes = name.endsWith(".json") ? bytes.replaceAll("\"seconds\": [\\d.]+", "") : bytes;
          files.put(name, bytes.length() + " bytes, hash " + bytes.hashCode());
        }
      }
    }
    return files;
  }
}
