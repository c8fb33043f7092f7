package org.planish.scan.repair;

import static org.planish.geometry.MeshTopology.next;
import static org.planish.geometry.MeshTopology.previous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;

/**
 * Smooths ragged borders by sliding their vertices along the surface. The vertices behind them give
 * way, and no face is turned over.
 */
public final class Outlines {
  /** A loop is ragged when it turns back and forth by more than this along its length, in rad. */
  private static final double RAGGED = 0.1;

  /**
   * An edge of more than this share of an outline was designed, as in the notches of a CAD mesh.
   */
  private static final double LONGEST_TOOTH = 0.025;

  private static final int LEAST_EDGES = 16;
  private static final int WINDOW_EDGES = 8;
  private static final int YIELDING_RINGS = 3;

  private final WorkingMesh working;
  private final Map<Integer, Vec3> moves = new LinkedHashMap<>();
  private final BitSet fixed = new BitSet();

  private Outlines(WorkingMesh working) {
    this.working = working;
  }

  /** Whether the longest border of a clean mesh zigzags, as one that nobody has trimmed does. */
  public static boolean isRagged(WorkingMesh working) {
    return Loop.all(working.topology()).stream()
        .max(Comparator.comparingDouble(Loop::length))
        .filter(loop -> isRagged(loop, LONGEST_TOOTH * loop.length()))
        .isPresent();
  }

  /** Smooths each ragged loop of a clean mesh, moving no vertex farther than the reach. */
  public static void smooth(WorkingMesh working, double reach) {
    Outlines outlines = new Outlines(working);
    List<Loop> ragged = Loop.all(working.topology()).stream().filter(Outlines::isRagged).toList();
    if (ragged.isEmpty() || reach <= 0) {
      return;
    }
    VertexRings rings = new VertexRings(working.topology());
    for (Loop loop : ragged) {
      outlines.aim(loop, rings, reach);
    }
    // Both sides of an opening are to stay the same line.
    for (int[] side : Openings.of(working.topology())) {
      Arrays.stream(side).forEach(outlines.moves::remove);
    }
    outlines.dropEars(reach);
    outlines.slide(new VertexRings(working.topology()));
    working.dropUnusedVertices();
  }

  static boolean isRagged(Loop loop) {
    return isRagged(loop, loop.length());
  }

  /** Edges count by their length, because noise alone turns the short ones round a tight bend. */
  private static boolean isRagged(Loop loop, double longestEdge) {
    double zigzag =
        IntStream.range(0, loop.size())
            .filter(i -> loop.edgeLength(i) <= longestEdge)
            .mapToDouble(i -> loop.zigzag(i) * loop.edgeLength(i))
            .sum();
    return loop.size() >= LEAST_EDGES && zigzag > RAGGED * loop.length();
  }

  private void aim(Loop loop, VertexRings rings, double reach) {
    double edge = loop.length() / loop.size();
    SmoothCurve curve =
        new SmoothCurve(loop, Math.max(WINDOW_EDGES * edge, Math.min(4 * reach, 24 * edge)));
    for (int i = 0; i < loop.size(); i++) {
      Vec3 move = alongSurface(curve.at(i).minus(loop.point(i)), rings.normal(loop.vertex(i)));
      moves.put(loop.vertex(i), move.length() > reach ? move.unit().times(reach) : move);
      fixed.set(loop.vertex(i), curve.isCorner(i));
    }
  }

  /** A face with two border edges would be pressed flat, so its tip leaves the outline. */
  private void dropEars(double reach) {
    MeshTopology topology = working.topology();
    BitSet ears = new BitSet();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      if (topology.isBorder(edge)
          && topology.isBorder(previous(edge))
          && !topology.isBorder(next(edge))) {
        int tip = topology.from(edge);
        Vec3 start = moved(topology.from(next(edge)));
        Vec3 base = moved(topology.to(next(edge))).minus(start);
        double height = working.mesh().vertex(tip).minus(start).cross(base.unit()).length();
        boolean flat = moved(tip).minus(start).cross(base.unit()).length() < 0.15 * base.length();
        if (moves.containsKey(tip) && !fixed.get(tip) && flat && height <= reach) {
          ears.set(edge / 3);
          moves.remove(tip);
          working.count(Fix.OUTLINE_VERTICES, 1);
        }
      }
    }
    working.dropTriangles(ears);
  }

  private void slide(VertexRings rings) {
    List<Integer> border = List.copyOf(moves.keySet());
    spreadInwards(rings, border);
    Mesh mesh = working.mesh();
    List<Integer> toCheck = new ArrayList<>(moves.keySet());
    while (!toCheck.isEmpty()) {
      int vertex = toCheck.remove(toCheck.size() - 1);
      for (int edge : rings.edges(vertex)) {
        if (isCrushed(edge / 3)) {
          for (int corner = edge / 3 * 3; corner < edge / 3 * 3 + 3; corner++) {
            holdBack(mesh.triangles()[corner], mesh.area(edge / 3), toCheck);
          }
        }
      }
    }
    working.count(Fix.OUTLINE_VERTICES, border.stream().filter(moves::containsKey).count());
    moves.forEach((vertex, move) -> mesh.vertex(vertex).plus(move).store(mesh.points(), vertex));
  }

  private void spreadInwards(VertexRings rings, List<Integer> border) {
    Map<Integer, int[]> inner = new LinkedHashMap<>();
    Map<Integer, Vec3> normals = new HashMap<>();
    List<Integer> front = border;
    for (int ring = 0; ring < YIELDING_RINGS; ring++) {
      List<Integer> behind = new ArrayList<>();
      for (int vertex : front) {
        for (int other : rings.neighbours(vertex)) {
          if (!rings.isOnBorder(other) && !inner.containsKey(other)) {
            inner.put(other, rings.neighbours(other));
            normals.put(other, rings.normal(other));
            behind.add(other);
          }
        }
      }
      front = behind;
    }
    for (int sweep = 0; sweep < 2 * YIELDING_RINGS; sweep++) {
      inner.forEach(
          (vertex, neighbours) -> {
            Vec3 sum = Vec3.ZERO;
            for (int other : neighbours) {
              sum = sum.plus(moves.getOrDefault(other, Vec3.ZERO));
            }
            Vec3 normal = normals.getOrDefault(vertex, Vec3.ZERO);
            moves.put(vertex, alongSurface(sum.times(1.0 / neighbours.length), normal));
          });
    }
  }

  private boolean isCrushed(int triangle) {
    int[] corners = working.mesh().triangles();
    Vec3 before = working.mesh().areaVector(triangle);
    Vec3 first = moved(corners[3 * triangle]);
    Vec3 after =
        moved(corners[3 * triangle + 1])
            .minus(first)
            .cross(moved(corners[3 * triangle + 2]).minus(first))
            .times(0.5);
    double upright = after.dot(before.unit());
    return upright < 0.1 * before.length() || upright < 0.8 * after.length();
  }

  private void holdBack(int vertex, double area, List<Integer> toCheck) {
    Vec3 move = moves.remove(vertex);
    if (move != null) {
      if (move.dot(move) > 1e-4 * area) {
        moves.put(vertex, move.times(0.8));
      }
      toCheck.add(vertex);
    }
  }

  private Vec3 moved(int vertex) {
    return working.mesh().vertex(vertex).plus(moves.getOrDefault(vertex, Vec3.ZERO));
  }

  private static Vec3 alongSurface(Vec3 move, Vec3 normal) {
    return move.minus(normal.times(move.dot(normal)));
  }
}
