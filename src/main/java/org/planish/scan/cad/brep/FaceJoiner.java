package org.planish.scan.cad.brep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.Holes;
import org.planish.scan.repair.MeshCleaner;
import org.planish.scan.repair.WorkingMesh;
import org.planish.support.DisjointSets;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * Joins meshes of faces along the edges that they share. Each face put its own points on such an
 * edge. Two that are each other's nearest are welded, and each of the others splits the nearest
 * edge across the joint. So both sides get the same points in the same order, however unlike their
 * spacing.
 */
public final class FaceJoiner {
  /**
   * The grid that finds near edges has cells this many tolerances wide, and about so many at most.
   */
  private static final double CELL = 12;

  private static final int MOST_CELLS = 100_000;

  private final Mesh mesh;
  private final MeshTopology topology;
  private final double tolerance;
  private final int[] rim;
  private final double[] along;
  private final int[] loopOf;
  private final double[] loopLengths;
  private final int[][] facing;
  private final double cell;
  private final Map<Vec3, IntList> edgesInCell = new HashMap<>();

  private FaceJoiner(Mesh mesh, double tolerance) {
    this.mesh = mesh;
    this.topology = MeshTopology.of(mesh);
    this.tolerance = tolerance;
    along = new double[mesh.vertexCount()];
    loopOf = new int[mesh.vertexCount()];
    List<int[]> loops = topology.borderHalfEdges();
    loopLengths = new double[loops.size()];
    for (int number = 0; number < loops.size(); number++) {
      for (int edge : loops.get(number)) {
        loopOf[topology.from(edge)] = number;
        along[topology.from(edge)] = loopLengths[number];
        loopLengths[number] += mesh.edgeLength(edge);
      }
    }
    rim = loops.stream().flatMapToInt(IntStream::of).toArray();
    cell = Math.max(CELL * tolerance, Arrays.stream(loopLengths).sum() / MOST_CELLS);
    Arrays.stream(rim).forEach(this::file);
    facing = new int[mesh.vertexCount()][];
    Arrays.stream(rim).map(topology::from).forEach(vertex -> facing[vertex] = edgesFacing(vertex));
  }

  /**
   * The loose faces, each a group, as one clean mesh without cracks narrower than the tolerance.
   */
  public static WorkingMesh join(Mesh loose, int[] groups, double tolerance) {
    FaceJoiner joiner = new FaceJoiner(loose, tolerance);
    int[] welded = joiner.weld();
    WorkingMesh joined = joiner.split(welded, joiner.splits(welded), groups);
    MeshCleaner.cleanAgain(joined);
    Holes.bridge(joined, loop -> false, loop -> tolerance);
    return joined;
  }

  /** Notes an edge in every cell that it comes near. */
  private void file(int edge) {
    int steps = 1 + (int) (2 * mesh.edgeLength(edge) / cell);
    double reach = cell / 4 + tolerance;
    for (int step = 0; step <= steps; step++) {
      Vec3 point = at(edge, step / (double) steps);
      for (int corner = 0; corner < 8; corner++) {
        Vec3 way = new Vec3(2 * (corner & 1) - 1, (corner & 2) - 1, (corner & 4) / 2.0 - 1);
        IntList edges =
            edgesInCell.computeIfAbsent(
                cellOf(point.plus(way.times(reach))), key -> new IntList(4));
        if (edges.isEmpty() || edges.get(edges.size() - 1) != edge) {
          edges.add(edge);
        }
      }
    }
  }

  private Vec3 cellOf(Vec3 point) {
    Vec3 scaled = point.times(1 / cell);
    return new Vec3(
        Math.floor(scaled.x()) + 0.0, Math.floor(scaled.y()) + 0.0, Math.floor(scaled.z()) + 0.0);
  }

  /**
   * The border edges across a joint from a vertex. Those well behind the nearest are across a slit.
   */
  private int[] edgesFacing(int vertex) {
    IntList edges = edgesInCell.getOrDefault(cellOf(mesh.vertex(vertex)), new IntList(0));
    int[] near =
        IntStream.range(0, edges.size())
            .map(edges::get)
            .filter(
                edge ->
                    distance(vertex, edge) < tolerance
                        && areApart(vertex, topology.from(edge))
                        && areApart(vertex, topology.to(edge)))
            .toArray();
    double least = Arrays.stream(near).mapToDouble(edge -> distance(vertex, edge)).min().orElse(0);
    return Arrays.stream(near)
        .filter(edge -> distance(vertex, edge) < 2 * least + tolerance / 8)
        .toArray();
  }

  /** Neighbours on one border are near each other without being on two sides of a joint. */
  private boolean areApart(int one, int other) {
    double way = Math.abs(along[one] - along[other]);
    double shortest = Math.min(way, loopLengths[loopOf[one]] - way);
    return loopOf[one] != loopOf[other] || shortest > 20 * tolerance + 2 * apart(one, other);
  }

  /** For each vertex, the one that takes its place. */
  private int[] weld() {
    Map<List<Integer>, Integer> nearestOnLoop = new HashMap<>();
    for (int edge : rim) {
      int vertex = topology.from(edge);
      Arrays.stream(facing[vertex])
          .flatMap(near -> IntStream.of(topology.from(near), topology.to(near)))
          .filter(other -> apart(vertex, other) < tolerance)
          .forEach(
              other ->
                  nearestOnLoop.merge(
                      List.of(vertex, loopOf[other]),
                      other,
                      (a, b) -> apart(vertex, a) <= apart(vertex, b) ? a : b));
    }
    DisjointSets welded = new DisjointSets(mesh.vertexCount());
    nearestOnLoop.forEach(
        (key, other) -> {
          if (key.get(0).equals(nearestOnLoop.get(List.of(other, loopOf[key.get(0)])))) {
            welded.join(key.get(0), other);
          }
        });
    return welded.leastOfEach();
  }

  /** The vertices that split each border edge. */
  private Map<Integer, List<Integer>> splits(int[] welded) {
    Map<Integer, List<Integer>> splits = new HashMap<>();
    for (int own : rim) {
      int vertex = topology.from(own);
      Arrays.stream(facing[vertex])
          .boxed()
          .filter(
              edge ->
                  Arrays.stream(facing[vertex])
                      .noneMatch(
                          other ->
                              loopOf[topology.from(other)] == loopOf[topology.from(edge)]
                                  && welded[topology.from(other)] == welded[vertex]))
          .filter(edge -> welded[topology.to(edge)] != welded[vertex])
          .min(Comparator.comparingDouble(edge -> distance(vertex, edge)))
          .ifPresent(edge -> splits.computeIfAbsent(edge, key -> new ArrayList<>()).add(vertex));
    }
    return splits;
  }

  private WorkingMesh split(int[] welded, Map<Integer, List<Integer>> splits, int[] groups) {
    DoubleList points = new DoubleList();
    Arrays.stream(mesh.points()).forEach(points::add);
    IntList triangles = new IntList();
    IntList newGroups = new IntList();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      IntList ring = new IntList(3);
      for (int corner = 0; corner < 3; corner++) {
        int edge = 3 * triangle + corner;
        ring.add(welded[topology.from(edge)]);
        if (splits.containsKey(edge)) {
          splits.get(edge).stream()
              .sorted(Comparator.comparingDouble(vertex -> share(vertex, edge)))
              .forEach(vertex -> ring.add(welded[vertex]));
        }
      }
      if (ring.size() == 3) {
        triangles.addAll(ring);
      } else {
        Vec3 centre = mesh.centre(triangle);
        points.add(centre.x(), centre.y(), centre.z());
        for (int i = 0; i < ring.size(); i++) {
          triangles.add(ring.get(i), ring.get((i + 1) % ring.size()), points.size() / 3 - 1);
        }
      }
      while (3 * newGroups.size() < triangles.size()) {
        newGroups.add(groups[triangle]);
      }
    }
    return new WorkingMesh(new Mesh(points.drain(), triangles.drain()), newGroups.drain());
  }

  private Vec3 at(int edge, double share) {
    return mesh.vertex(topology.from(edge))
        .times(1 - share)
        .plus(mesh.vertex(topology.to(edge)).times(share));
  }

  private double share(int vertex, int edge) {
    Vec3 start = mesh.vertex(topology.from(edge));
    Vec3 step = mesh.vertex(topology.to(edge)).minus(start);
    return mesh.vertex(vertex).minus(start).dot(step) / Math.max(Double.MIN_NORMAL, step.dot(step));
  }

  private double distance(int vertex, int edge) {
    return at(edge, Math.max(0, Math.min(1, share(vertex, edge)))).distance(mesh.vertex(vertex));
  }

  private double apart(int one, int other) {
    return mesh.vertex(one).distance(mesh.vertex(other));
  }
}
