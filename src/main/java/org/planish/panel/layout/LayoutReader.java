package org.planish.panel.layout;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.planish.geometry.Vec3;
import org.planish.support.InputException;
import org.planish.support.TextFile;

/**
 * Reads a quad mesh from an OBJ file. The readers of scans will not do: they split every face into
 * triangles. Vertices at one place are welded, and all faces are wound like their neighbours.
 */
public final class LayoutReader {
  private static final int MOST_BYTES = 64 << 20;
  private static final String AS_QUADS = "Export the layout as an OBJ file of quads.";

  private final Path file;
  private final List<Vec3> vertices = new ArrayList<>();
  private final List<int[]> faces = new ArrayList<>();
  private final List<Integer> lineOfFace = new ArrayList<>();

  private LayoutReader(Path file) {
    this.file = file;
  }

  /**
   * Reads a layout.
   *
   * @param millimetres the length of the file's unit
   * @throws InputException if it is not a two-sided surface of quads
   */
  public static QuadLayout read(Path file, double millimetres) {
    LayoutReader reader = new LayoutReader(file);
    List<String> lines = TextFile.read(file, MOST_BYTES).lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      reader.parse(lines.get(line).replaceFirst("#.*", "").strip().split("\\s+", -1), line + 1);
    }
    if (reader.faces.isEmpty()) {
      throw new InputException(file.toString(), "it has no OBJ faces", AS_QUADS);
    }
    List<Vec3> used = reader.weld();
    reader.orient();
    double[] points = new double[3 * used.size()];
    for (int vertex = 0; vertex < used.size(); vertex++) {
      used.get(vertex).times(millimetres).store(points, vertex);
    }
    int[] quads = reader.faces.stream().flatMapToInt(Arrays::stream).toArray();
    return new QuadLayout(file.toString(), points, quads);
  }

  private void parse(String[] words, int line) {
    try {
      if (words[0].equals("v")) {
        vertices.add(new Vec3(number(words, 1), number(words, 2), number(words, 3)));
      } else if (words[0].equals("f")) {
        if (words.length != 5) {
          throw refused(line, "this face has " + (words.length - 1) + " corners, not 4", AS_QUADS);
        }
        int[] face = new int[4];
        for (int k = 0; k < 4; k++) {
          int index = Integer.parseInt(words[k + 1].split("/", -1)[0]);
          face[k] = index < 0 ? vertices.size() + index : index - 1;
        }
        faces.add(face);
        lineOfFace.add(line);
      }
    } catch (NumberFormatException e) {
      throw refused(line, "a number is missing or cannot be read", AS_QUADS);
    }
  }

  private static double number(String[] words, int at) {
    double value = at < words.length ? Double.parseDouble(words[at]) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new NumberFormatException();
    }
    // Adding zero turns -0 into 0, so that the two weld.
    return value + 0.0;
  }

  /** Renumbers the faces' corners, and returns the distinct places that they use. */
  private List<Vec3> weld() {
    Map<Vec3, Integer> numbers = new LinkedHashMap<>();
    for (int f = 0; f < faces.size(); f++) {
      int[] face = faces.get(f);
      for (int k = 0; k < 4; k++) {
        if (face[k] < 0 || face[k] >= vertices.size()) {
          throw refused(lineOfFace.get(f), "this face names a vertex that is not there", AS_QUADS);
        }
        numbers.putIfAbsent(vertices.get(face[k]), numbers.size());
        face[k] = numbers.getOrDefault(vertices.get(face[k]), 0);
      }
      if (Arrays.stream(face).distinct().count() < 4) {
        throw refused(lineOfFace.get(f), "two corners of this face coincide", "Part them.");
      }
    }
    return List.copyOf(numbers.keySet());
  }

  private void orient() {
    Map<List<Integer>, List<Integer>> facesOfEdge = new HashMap<>();
    for (int f = 0; f < faces.size(); f++) {
      for (int k = 0; k < 4; k++) {
        List<Integer> users =
            facesOfEdge.computeIfAbsent(edge(faces.get(f), k), edge -> new ArrayList<>());
        users.add(f);
        if (users.size() > 2) {
          throw refused(lineOfFace.get(f), "this is the third face on one edge", "Remove one.");
        }
      }
    }
    boolean[] settled = new boolean[faces.size()];
    Deque<Integer> front = new ArrayDeque<>(List.of(0));
    settled[0] = true;
    while (!front.isEmpty()) {
      int f = front.remove();
      int[] face = faces.get(f);
      for (int k = 0; k < 4; k++) {
        for (int other : facesOfEdge.getOrDefault(edge(face, k), List.of())) {
          if (other != f && runs(faces.get(other), face[k], face[(k + 1) % 4])) {
            reverse(other, settled[other]);
          }
          if (!settled[other]) {
            settled[other] = true;
            front.add(other);
          }
        }
      }
    }
    for (int f = 0; f < faces.size(); f++) {
      if (!settled[f]) {
        throw refused(
            lineOfFace.get(f),
            "this face is not joined to the first one, edge by edge",
            "Weld the layout into one mesh.");
      }
    }
  }

  private void reverse(int f, boolean settled) {
    if (settled) {
      throw refused(lineOfFace.get(f), "the layout has only one side", "Cut it open here.");
    }
    int[] face = faces.get(f);
    faces.set(f, new int[] {face[0], face[3], face[2], face[1]});
  }

  private static boolean runs(int[] face, int from, int to) {
    for (int k = 0; k < 4; k++) {
      if (face[k] == from) {
        return face[(k + 1) % 4] == to;
      }
    }
    return false;
  }

  private static List<Integer> edge(int[] face, int k) {
    int other = face[(k + 1) % 4];
    return List.of(Math.min(face[k], other), Math.max(face[k], other));
  }

  private InputException refused(int line, String problem, String remedy) {
    return new InputException(file + ", line " + line, problem, remedy);
  }
}
