package org.planish.scan.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.colour.RawColour;
import org.planish.support.DoubleList;
import org.planish.support.InputException;
import org.planish.support.IntList;

/** Collects what a reader finds. Faces may come before their vertices. */
public final class MeshBuilder {
  DoubleList points = new DoubleList();
  DoubleList normals = new DoubleList();
  IntList triangles = new IntList();
  int[] gridTriangles = new int[0];
  double statedUnit;
  final RawColour colour = new RawColour();

  /** The first triangle and the corner count of each polygon, stored as a fan for now. */
  private final IntList polygons = new IntList();

  private final Map<String, Integer> groupIds = new LinkedHashMap<>();
  private final IntList groupStarts = new IntList();
  private final List<String> groupRuns = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Makes room for so many points, once the file is known to be long enough for them. */
  public void expectPoints(int count) {
    points = new DoubleList(3 * count);
  }

  /** Adds a vertex or a point, and gives its number. */
  public int addPoint(double x, double y, double z) {
    points.add(x, y, z);
    return vertexCount() - 1;
  }

  public void addNormal(Vec3 normal) {
    normals.add(normal.x(), normal.y(), normal.z());
  }

  public void addTriangle(int a, int b, int c) {
    triangles.add(a, b, c);
  }

  public RawColour colour() {
    return colour;
  }

  public void stateUnit(double millimetres) {
    statedUnit = millimetres;
  }

  public int vertexCount() {
    return points.size() / 3;
  }

  public int triangleCount() {
    return triangles.size() / 3;
  }

  /** Adds a face. One with fewer than three corners covers nothing and is left out. */
  void addFace(IntList corners) {
    if (corners.size() > 3) {
      polygons.add(triangleCount());
      polygons.add(corners.size());
    }
    for (int i = 2; i < corners.size(); i++) {
      triangles.add(corners.get(0), corners.get(i - 1), corners.get(i));
    }
  }

  /** Puts the faces that follow into the named group. */
  public void startGroup(String name) {
    int last = groupRuns.size() - 1;
    if (last >= 0 && groupStarts.get(last) == triangleCount()) {
      groupRuns.set(last, name);
    } else {
      groupStarts.add(triangleCount());
      groupRuns.add(name);
    }
  }

  public void warn(String sentence) {
    if (!warnings.contains(sentence)) {
      warnings.add(sentence);
    }
  }

  /** Adds what was found in a later stretch of the same file; its indices stay as they are. */
  void append(MeshBuilder later) {
    int offset = triangleCount();
    for (int i = 0; i < later.polygons.size(); i += 2) {
      polygons.add(offset + later.polygons.get(i));
      polygons.add(later.polygons.get(i + 1));
    }
    for (int run = 0; run < later.groupRuns.size(); run++) {
      groupStarts.add(offset + later.groupStarts.get(run));
      groupRuns.add(later.groupRuns.get(run));
    }
    colour.appendVertices(later.colour, vertexCount());
    points.addAll(later.points);
    triangles.addAll(later.triangles);
    if (triangles.isEmpty()) {
      normals.addAll(later.normals);
    } else {
      normals = new DoubleList(0);
    }
  }

  public void checkLimits(String place) {
    ReadLimits.check(place, vertexCount(), ReadLimits.VERTICES, "vertices");
    ReadLimits.check(place, triangleCount(), ReadLimits.TRIANGLES, "triangles");
  }

  /** The result, once every index is known to be in range. */
  public RawScan build(String place, String format) {
    if (points.isEmpty()) {
      throw new InputException(
          place,
          "read as " + format + ", the file holds no vertices",
          "Check that its extension names its real format, or export the scan again.");
    }
    int[] groups = groupOfTriangle();
    Mesh mesh = new Mesh(points.drain(), triangles.drain());
    for (int i = 0; i < polygons.size(); i += 2) {
      split(mesh, polygons.get(i), polygons.get(i + 1));
    }
    boolean oriented = mesh.triangleCount() == 0 && normals.size() == mesh.points().length;
    return new RawScan(
        format,
        mesh,
        gridTriangles,
        oriented ? normals.drain() : new double[0],
        groups.length == 0 ? List.of() : List.copyOf(groupIds.keySet()),
        groups,
        statedUnit,
        List.copyOf(warnings),
        colour);
  }

  private void split(Mesh mesh, int first, int corners) {
    if (colour.textureOf(first) == RawColour.PLAIN) {
      EarClipping.splitProperly(mesh, first, corners);
      return;
    }
    int[] fan = Arrays.copyOfRange(mesh.triangles(), 3 * first, 3 * (first + corners - 2));
    EarClipping.splitProperly(mesh, first, corners);
    colour.follow(3 * first, fan, mesh.triangles());
  }

  private int[] groupOfTriangle() {
    IntList runs = new IntList();
    for (int run = -1; run < groupRuns.size(); run++) {
      int from = run < 0 ? 0 : groupStarts.get(run);
      int to = run + 1 < groupRuns.size() ? groupStarts.get(run + 1) : triangleCount();
      if (to > from) {
        String name = run < 0 || groupRuns.get(run).isEmpty() ? "default" : groupRuns.get(run);
        groupIds.putIfAbsent(name, groupIds.size());
        runs.add(from, to, groupIds.getOrDefault(name, 0));
      }
    }
    int[] groups = new int[groupIds.size() < 2 ? 0 : triangleCount()];
    for (int i = 0; groups.length > 0 && i < runs.size(); i += 3) {
      Arrays.fill(groups, runs.get(i), runs.get(i + 1), runs.get(i + 2));
    }
    return groups;
  }
}
