package org.planish.check;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The triangles of an OBJ file, or of a PLY file as the example scans have it.
 *
 * @param faces for each, three indices into the points and then three into the flat points; where
 *     the file has no flat points, the first three again
 */
record MeshFile(List<Point> points, List<Point> flatPoints, List<int[]> faces) {
  private static final Pattern PLY_HEADER =
      Pattern.compile(
          """
          ply
          format binary_little_endian 1.0
          (?:comment .*
          )*element vertex (\\d+)
          property float x
          property float y
          property float z
          element face (\\d+)
          property list uchar int vertex_indices
          end_header
          """);

  /** A side of a face, and the face across it; -1 at a border. Faces join by their flat points. */
  record Edge(Point start, Point end, int face, int neighbour) {
    Point heading() {
      return end.minus(start).unit();
    }

    double distance(Point point) {
      return point.distanceToSegment(start, end);
    }
  }

  static MeshFile read(Path file) throws IOException {
    MeshFile mesh = new MeshFile(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    if (file.toString().endsWith(".ply")) {
      mesh.addPly(Files.readAllBytes(file));
    } else {
      Files.readAllLines(file).forEach(line -> mesh.addObj(line.split(" +", -1)));
    }
    return mesh;
  }

  private void addPly(byte[] bytes) throws IOException {
    Matcher header = PLY_HEADER.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
    if (!header.lookingAt()) {
      throw new IOException("The checker reads only binary PLY with float x, y, z and triangles");
    }
    ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(header.end());
    for (int i = Integer.parseInt(header.group(1)); i > 0; i--) {
      points.add(new Point(data.getFloat(), data.getFloat(), data.getFloat()));
    }
    for (int i = Integer.parseInt(header.group(2)); i > 0; i--) {
      if (data.get() != 3) {
        throw new IOException("A face is not a triangle");
      }
      int[] face = {data.getInt(), data.getInt(), data.getInt(), 0, 0, 0};
      System.arraycopy(face, 0, face, 3, 3);
      faces.add(face);
    }
  }

  private void addObj(String[] words) {
    if (words[0].equals("v") || words[0].equals("vt")) {
      double z = words.length > 3 ? Double.parseDouble(words[3]) : 0;
      Point point = new Point(Double.parseDouble(words[1]), Double.parseDouble(words[2]), z);
      (words[0].equals("v") ? points : flatPoints).add(point);
    } else if (words[0].equals("f")) {
      int[] face = new int[6];
      for (int corner = 0; corner < 3; corner++) {
        String[] indices = words[corner + 1].split("/", -1);
        face[corner] = Integer.parseInt(indices[0]) - 1;
        face[corner + 3] = Integer.parseInt(indices[Math.min(1, indices.length - 1)]) - 1;
      }
      faces.add(face);
    }
  }

  List<Triangle> triangles() {
    return triangles(points, 0);
  }

  List<Triangle> flatTriangles() {
    return triangles(flatPoints, 3);
  }

  private List<Triangle> triangles(List<Point> corners, int first) {
    return faces.stream()
        .map(
            face ->
                new Triangle(
                    corners.get(face[first]),
                    corners.get(face[first + 1]),
                    corners.get(face[first + 2])))
        .toList();
  }

  /** Each inner edge comes twice, once from either side. */
  List<Edge> edges() {
    Map<List<Integer>, Edge> sides = new LinkedHashMap<>();
    for (int index = 0; index < faces.size(); index++) {
      int[] face = faces.get(index);
      for (int corner = 0; corner < 3; corner++) {
        int next = (corner + 1) % 3;
        sides.put(
            List.of(face[corner + 3], face[next + 3]),
            new Edge(points.get(face[corner]), points.get(face[next]), index, -1));
      }
    }
    List<Edge> edges = new ArrayList<>();
    sides.forEach(
        (ends, side) -> {
          Edge back = sides.get(List.of(ends.get(1), ends.get(0)));
          edges.add(back == null ? side : new Edge(side.start, side.end, side.face, back.face));
        });
    return edges;
  }

  List<Edge> border() {
    return edges().stream().filter(edge -> edge.neighbour() < 0).toList();
  }
}
