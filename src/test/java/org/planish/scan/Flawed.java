package org.planish.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.support.LengthUnit;
import org.planish.support.Progress;

/** A mesh for tests to spoil, write and load again. */
public final class Flawed {
  static final ScanOptions IN_MM = ScanOptions.DEFAULTS.withUnit(LengthUnit.MM);

  public final List<Vec3> points = new ArrayList<>();
  public final List<int[]> faces = new ArrayList<>();

  public Flawed(Mesh mesh) {
    add(mesh);
  }

  public Flawed add(Mesh mesh) {
    int offset = points.size();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      points.add(mesh.vertex(vertex));
    }
    int[] t = mesh.triangles();
    for (int i = 0; i < t.length; i += 3) {
      faces.add(new int[] {offset + t[i], offset + t[i + 1], offset + t[i + 2]});
    }
    return this;
  }

  public int add(Vec3 point) {
    points.add(point);
    return points.size() - 1;
  }

  /** Gives every face vertices of its own. */
  public Flawed soup() {
    List<Vec3> shared = List.copyOf(points);
    points.clear();
    faces.replaceAll(
        f -> new int[] {add(shared.get(f[0])), add(shared.get(f[1])), add(shared.get(f[2]))});
    return this;
  }

  /** Removes the faces whose centres pass the test. */
  Flawed without(Predicate<Vec3> unwanted) {
    faces.removeIf(
        f ->
            unwanted.test(
                points.get(f[0]).plus(points.get(f[1])).plus(points.get(f[2])).times(1.0 / 3)));
    return this;
  }

  public static int[] reversed(int[] face) {
    return new int[] {face[0], face[2], face[1]};
  }

  Mesh mesh() {
    double[] xyz = new double[3 * points.size()];
    for (int vertex = 0; vertex < points.size(); vertex++) {
      points.get(vertex).store(xyz, vertex);
    }
    return new Mesh(xyz, faces.stream().flatMapToInt(Arrays::stream).toArray());
  }

  public Path write(Path folder) {
    StringBuilder text = new StringBuilder();
    points.forEach(p -> text.append("v " + p.x() + " " + p.y() + " " + p.z() + "\n"));
    faces.forEach(f -> text.append("f " + (f[0] + 1) + " " + (f[1] + 1) + " " + (f[2] + 1) + "\n"));
    try {
      return Files.writeString(folder.resolve("flawed.obj"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Scan load(Path folder) {
    return load(folder, IN_MM);
  }

  /** Also checks what every scan promises. */
  Scan load(Path folder, ScanOptions options) {
    Scan scan = ScanLoader.load(write(folder), options, Progress.NONE);
    assertClean(scan.mesh());
    return scan;
  }

  static long count(Scan scan, String repair) {
    return scan.repairs().stream()
        .filter(done -> done.key().equals(repair))
        .mapToLong(Scan.Repair::count)
        .sum();
  }

  static int borders(Scan scan) {
    return MeshTopology.of(scan.mesh()).borderLoops().size();
  }

  static double borderLength(Scan scan) {
    MeshTopology topology = MeshTopology.of(scan.mesh());
    double length = 0;
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      if (topology.isBorder(edge)) {
        length +=
            scan.mesh().vertex(topology.from(edge)).distance(scan.mesh().vertex(topology.to(edge)));
      }
    }
    return length;
  }

  /** No directed edge comes twice, every face has area, and each vertex has exactly one fan. */
  static void assertClean(Mesh mesh) {
    int[] corners = mesh.triangles();
    Set<List<Integer>> directed = new HashSet<>();
    Set<List<Integer>> edges = new HashSet<>();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < corners.length; i++) {
      int a = corners[i];
      int b = corners[MeshTopology.next(i)];
      directed.add(List.of(a, b));
      edges.add(List.of(Math.min(a, b), Math.max(a, b)));
      least = Math.min(least, mesh.area(i / 3));
    }
    assertThat(directed.size()).as("directed edges").isEqualTo(corners.length);
    assertThat(least).as("least area").isPositive();
    assertThat(mesh.vertexCount() - edges.size() + mesh.triangleCount())
        .as("vertices against fans")
        .isEqualTo(MeshTopology.of(mesh).eulerCharacteristic());
  }
}
