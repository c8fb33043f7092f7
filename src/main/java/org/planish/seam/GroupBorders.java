package org.planish.seam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;

/** The seams between the groups of a scan's triangles. */
public final class GroupBorders {
  /**
   * A border of which this share of the vertices turn back and forth only follows the triangles.
   */
  private static final double ZIGZAG = 0.2;

  private static final double TURN = Math.toRadians(17);
  private static final int SMOOTHINGS = 12;

  private GroupBorders() {}

  /** One line for each border between two groups, from junction to junction. */
  public static List<SeamLine> of(MeshTopology topology, int[] groupOfTriangle, String place) {
    Map<Integer, List<Integer>> neighbours = new TreeMap<>();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      if (!topology.isBorder(edge)
          && groupOfTriangle[edge / 3] != groupOfTriangle[topology.opposite(edge) / 3]) {
        neighbours
            .computeIfAbsent(topology.from(edge), vertex -> new ArrayList<>())
            .add(topology.to(edge));
      }
    }
    boolean[] isEnd = topology.borderVertices();
    neighbours.forEach((vertex, around) -> isEnd[vertex] |= around.size() != 2);
    List<SeamLine> lines = new ArrayList<>();
    for (boolean rings : new boolean[] {false, true}) {
      neighbours.forEach(
          (start, around) -> {
            while (!around.isEmpty() && (rings || isEnd[start])) {
              List<Vec3> points = follow(start, neighbours, isEnd, topology.mesh());
              lines.add(SeamLine.polyline(place, zigzags(points) ? smoothed(points) : points));
            }
          });
    }
    return lines;
  }

  private static List<Vec3> follow(
      int start, Map<Integer, List<Integer>> neighbours, boolean[] isEnd, Mesh mesh) {
    List<Vec3> points = new ArrayList<>(List.of(mesh.vertex(start)));
    int at = start;
    do {
      int next = neighbours.getOrDefault(at, List.of()).remove(0);
      neighbours.getOrDefault(next, List.of()).remove(Integer.valueOf(at));
      at = next;
      points.add(mesh.vertex(at));
    } while (at != start && !isEnd[at]);
    return points;
  }

  private static boolean zigzags(List<Vec3> points) {
    int reversals = 0;
    Vec3 last = Vec3.ZERO;
    for (int k = 1; k + 1 < points.size(); k++) {
      Vec3 turn =
          points
              .get(k)
              .minus(points.get(k - 1))
              .unit()
              .cross(points.get(k + 1).minus(points.get(k)).unit());
      if (turn.length() > Math.sin(TURN)) {
        reversals += turn.dot(last) < 0 ? 1 : 0;
        last = turn;
      }
    }
    return reversals > ZIGZAG * (points.size() - 1);
  }

  /**
   * Smooths the points, and gives back the smooth part of the shift, which only shrank the curve.
   */
  private static List<Vec3> smoothed(List<Vec3> points) {
    boolean ring = points.get(0).equals(points.get(points.size() - 1));
    Vec3[] smooth = points.toArray(Vec3[]::new);
    Draping.smooth(smooth, SMOOTHINGS, ring);
    Vec3[] lost = new Vec3[smooth.length];
    Arrays.setAll(lost, k -> points.get(k).minus(smooth[k]));
    Draping.smooth(lost, SMOOTHINGS, ring);
    return IntStream.range(0, lost.length).mapToObj(k -> smooth[k].plus(lost[k])).toList();
  }
}
