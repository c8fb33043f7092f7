package org.planish.scan.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;

/** A closed run of border half-edges, with the surface on its left. */
public record Loop(MeshTopology topology, int[] edges) {

  private static final double STEEP = Math.toRadians(15);

  /** A slit covers less than this share of the square on its length. */
  private static final double SLIT = 0.35;

  public static List<Loop> all(MeshTopology topology) {
    return topology.borderHalfEdges().stream().map(edges -> new Loop(topology, edges)).toList();
  }

  public int size() {
    return edges.length;
  }

  /** The vertex at a position along the loop, which may be counted on round it either way. */
  public int vertex(int position) {
    return topology.from(edges[Math.floorMod(position, edges.length)]);
  }

  public Vec3 point(int position) {
    return topology.mesh().vertex(vertex(position));
  }

  public double edgeLength(int position) {
    return point(position).distance(point(position + 1));
  }

  public double length() {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += edgeLength(i);
    }
    return sum;
  }

  /** The greatest distance across, found by going twice to the farthest vertex. */
  public double width() {
    Vec3 end = farthestFrom(farthestFrom(point(0)));
    return end.distance(farthestFrom(end));
  }

  /** Points to the face side for an outline, and away from it for a hole. */
  public Vec3 areaVector() {
    Vec3 sum = Vec3.ZERO;
    for (int i = 1; i + 1 < size(); i++) {
      sum = sum.plus(point(i).minus(point(0)).cross(point(i + 1).minus(point(0))));
    }
    return sum.times(0.5);
  }

  /**
   * Whether it is a slit such as scanners leave: about one face broad, or slanting through the
   * surface, as the shadow behind a step does. A cut slot is broader and lies in the surface.
   */
  boolean isShadow() {
    Vec3 opening = areaVector();
    if (opening.length() > SLIT * width() * width()) {
      return false;
    }
    double breadth = 2 * opening.length() / length();
    int[] rim = Arrays.stream(edges).map(edge -> edge / 3).toArray();
    int[] near = Neighbourhood.around(topology, rim, 12 * size());
    Vec3 normal = Plane.through(topology.mesh().points(), near, near.length).normal();
    return breadth < length() / size() || Math.abs(opening.unit().dot(normal)) < Math.cos(STEEP);
  }

  /** The centre of its line. */
  public Vec3 centre() {
    Vec3 sum = Vec3.ZERO;
    for (int i = 0; i < size(); i++) {
      sum = sum.plus(point(i).plus(point(i + 1)).times(edgeLength(i) / 2));
    }
    return sum.times(1 / length());
  }

  /** Where the loop turns one way before an edge and back after it, the lesser angle; else zero. */
  double zigzag(int position) {
    Vec3 before = point(position).minus(point(position - 1));
    Vec3 edge = point(position + 1).minus(point(position));
    Vec3 after = point(position + 2).minus(point(position + 1));
    Vec3 normal = topology.mesh().areaVector(edges[position] / 3).unit();
    double first = Math.atan2(before.cross(edge).dot(normal), before.dot(edge));
    double second = Math.atan2(edge.cross(after).dot(normal), edge.dot(after));
    return first * second < 0 ? Math.min(Math.abs(first), Math.abs(second)) : 0;
  }

  /** The loops that this one falls into where it passes through the same place twice. */
  List<Loop> simpleLoops() {
    List<Loop> loops = new ArrayList<>();
    Map<Vec3, Integer> depthAt = new HashMap<>();
    int[] stack = new int[size()];
    int depth = 0;
    for (int i = 0; i < size(); i++) {
      Integer earlier = depthAt.get(point(i));
      if (earlier != null) {
        Loop pinched = new Loop(topology, Arrays.copyOfRange(stack, earlier, depth));
        for (int k = 0; k < pinched.size(); k++) {
          depthAt.remove(pinched.point(k));
        }
        loops.add(pinched);
        depth = earlier;
      }
      depthAt.put(point(i), depth);
      stack[depth++] = edges[i];
    }
    loops.add(new Loop(topology, Arrays.copyOf(stack, depth)));
    return loops;
  }

  private Vec3 farthestFrom(Vec3 start) {
    Vec3 farthest = start;
    for (int i = 0; i < size(); i++) {
      farthest = point(i).distance(start) > farthest.distance(start) ? point(i) : farthest;
    }
    return farthest;
  }
}
