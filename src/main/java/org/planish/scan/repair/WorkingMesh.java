package org.planish.scan.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * A mesh under repair, with the count of each fix. It owns its arrays and changes them in place, so
 * that a large scan is held only once.
 */
public final class WorkingMesh {
  private Map<Fix, Long> counts = new EnumMap<>(Fix.class);
  private Mesh mesh;
  private int[] groups;
  private @Nullable MeshTopology topology;
  private @Nullable Parts parts;

  /** Takes over a mesh, and a group for each triangle or none. */
  public WorkingMesh(Mesh mesh, int[] groups) {
    this.mesh = mesh;
    this.groups = groups;
  }

  public Mesh mesh() {
    return mesh;
  }

  public int[] groups() {
    return groups;
  }

  public MeshTopology topology() {
    if (topology == null) {
      topology = MeshTopology.of(mesh);
    }
    return topology;
  }

  public Parts parts() {
    if (parts == null) {
      parts = new Parts(topology());
    }
    return parts;
  }

  public void count(Fix fix, long more) {
    counts.merge(fix, more, Long::sum);
  }

  public long count(Fix fix) {
    return counts.getOrDefault(fix, 0L);
  }

  /** Does work whose fixes are not the scan's: they only follow from other fixes. */
  public void uncounted(Runnable work) {
    Map<Fix, Long> before = new EnumMap<>(counts);
    work.run();
    counts = before;
  }

  /** Goes on with another mesh, which has no groups. */
  public void replace(Mesh other) {
    groups = new int[0];
    set(other.points(), other.triangles());
  }

  /** To be called after writing to the triangles. */
  void trianglesChanged() {
    topology = null;
    parts = null;
  }

  /** Drops the triangles and says how many they were. Their vertices stay. */
  public int dropTriangles(BitSet dropped) {
    if (dropped.isEmpty()) {
      return 0;
    }
    trianglesChanged();
    int[] triangles = mesh.triangles();
    int kept = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      if (!dropped.get(triangle)) {
        System.arraycopy(triangles, 3 * triangle, triangles, 3 * kept, 3);
        if (groups.length > 0) {
          groups[kept] = groups[triangle];
        }
        kept++;
      }
    }
    groups = Arrays.copyOf(groups, Math.min(groups.length, kept));
    set(mesh.points(), Arrays.copyOf(triangles, 3 * kept));
    return dropped.cardinality();
  }

  /** Drops the vertices with every triangle at them, and says how many vertices they were. */
  public int dropVertices(IntPredicate unwanted) {
    BitSet dropped = new BitSet();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      if (unwanted.test(vertex)) {
        dropped.set(vertex);
      }
    }
    if (dropped.isEmpty()) {
      return 0;
    }
    dropTriangles(trianglesAt(dropped));
    double[] points = mesh.points();
    int[] renumbered = new int[mesh.vertexCount()];
    int kept = 0;
    for (int vertex = 0; vertex < renumbered.length; vertex++) {
      if (!dropped.get(vertex)) {
        System.arraycopy(points, 3 * vertex, points, 3 * kept, 3);
        renumbered[vertex] = kept++;
      }
    }
    renumber(renumbered);
    set(Arrays.copyOf(points, 3 * kept), mesh.triangles());
    return dropped.cardinality();
  }

  public int dropUnusedVertices() {
    boolean[] used = new boolean[mesh.vertexCount()];
    for (int vertex : mesh.triangles()) {
      used[vertex] = true;
    }
    return dropVertices(vertex -> !used[vertex]);
  }

  /** The triangles that have one of the vertices as a corner. */
  BitSet trianglesAt(BitSet vertices) {
    BitSet found = new BitSet();
    int[] corners = mesh.triangles();
    for (int corner = 0; corner < corners.length; corner++) {
      if (vertices.get(corners[corner])) {
        found.set(corner / 3);
      }
    }
    return found;
  }

  /** Puts the given vertex in the place of each vertex, in every triangle. */
  void renumber(int[] replacement) {
    int[] corners = mesh.triangles();
    for (int corner = 0; corner < corners.length; corner++) {
      corners[corner] = replacement[corners[corner]];
    }
    trianglesChanged();
  }

  /** Adds vertices and triangles; each new triangle joins the group of the given old one. */
  void add(DoubleList points, IntList triangles, IntList like) {
    trianglesChanged();
    double[] allPoints = mesh.points();
    if (!points.isEmpty()) {
      allPoints = Arrays.copyOf(allPoints, allPoints.length + points.size());
      System.arraycopy(points.toArray(), 0, allPoints, mesh.points().length, points.size());
    }
    int[] corners = mesh.triangles();
    if (!triangles.isEmpty()) {
      corners = Arrays.copyOf(corners, corners.length + triangles.size());
      System.arraycopy(triangles.toArray(), 0, corners, mesh.triangles().length, triangles.size());
    }
    if (groups.length > 0) {
      groups = Arrays.copyOf(groups, corners.length / 3);
      for (int i = 0; i < like.size(); i++) {
        groups[mesh.triangleCount() + i] = groups[like.get(i)];
      }
    }
    set(allPoints, corners);
  }

  /** Makes the other side of the chosen triangles their face side. */
  public void turnOver(IntPredicate chosen) {
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      if (chosen.test(triangle)) {
        turnOver(triangle);
      }
    }
  }

  void turnOver(int triangle) {
    int[] corners = mesh.triangles();
    int second = corners[3 * triangle + 1];
    corners[3 * triangle + 1] = corners[3 * triangle + 2];
    corners[3 * triangle + 2] = second;
    trianglesChanged();
  }

  private void set(double[] points, int[] triangles) {
    mesh = new Mesh(points, triangles);
    trianglesChanged();
  }
}
