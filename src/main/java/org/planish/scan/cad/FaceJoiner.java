package org.planish.scan.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * Joins meshes of faces along the edges that they share. Each face put its own points on such an
 * edge, so points that meet are welded, and each of the others splits the edge that it lies on.
 */
final class FaceJoiner {
  private static final int NEIGHBOURS = 24;

  private final Mesh mesh;
  private final MeshTopology topology;
  private final double tolerance;
  private final int[] rim;
  private final KdTree tree;
  private final int[] welded;
  private final double[] along;
  private final int[] loopOf;
  private final double[] loopLengths;
  private final int[] found = new int[NEIGHBOURS];
  private final double[] squaredDistances = new double[NEIGHBOURS];

  /** The joined mesh, and the triangle of the loose one that each of its triangles came from. */
  record Joined(Mesh mesh, int[] origins) {}

  private FaceJoiner(Mesh mesh, double tolerance) {
    this.mesh = mesh;
    this.topology = MeshTopology.of(mesh);
    this.tolerance = tolerance;
    this.welded = IntStream.range(0, mesh.vertexCount()).toArray();
    this.along = new double[mesh.vertexCount()];
    this.loopOf = new int[mesh.vertexCount()];
    List<int[]> loops = topology.borderLoops();
    this.loopLengths = new double[loops.size()];
    for (int number = 0; number < loops.size(); number++) {
      int[] loop = loops.get(number);
      for (int i = 0; i < loop.length; i++) {
        loopOf[loop[i]] = number;
        along[loop[i]] = loopLengths[number];
        loopLengths[number] +=
            mesh.vertex(loop[i]).distance(mesh.vertex(loop[(i + 1) % loop.length]));
      }
    }
    this.rim = loops.stream().flatMapToInt(IntStream::of).toArray();
    double[] points = new double[3 * rim.length];
    for (int i = 0; i < rim.length; i++) {
      mesh.vertex(rim[i]).store(points, i);
    }
    this.tree = KdTree.of(points);
  }

  static Joined join(Mesh loose, double tolerance) {
    FaceJoiner joiner = new FaceJoiner(loose, tolerance);
    joiner.weld();
    return joiner.split();
  }

  private void weld() {
    for (int vertex : rim) {
      for (int other : near(mesh.vertex(vertex), tolerance)) {
        if (other != vertex && welded[other] == other && areApart(vertex, other)) {
          welded[vertex] = other < vertex ? other : vertex;
          break;
        }
      }
    }
    for (int vertex = 0; vertex < welded.length; vertex++) {
      welded[vertex] = welded[welded[vertex]];
    }
  }

  /** Neighbours on one border are near each other without being on two sides of a joint. */
  private boolean areApart(int one, int other) {
    double way = Math.abs(along[one] - along[other]);
    double shortest = Math.min(way, loopLengths[loopOf[one]] - way);
    double straight = mesh.vertex(one).distance(mesh.vertex(other));
    return loopOf[one] != loopOf[other] || shortest > 20 * tolerance + 2 * straight;
  }

  private Joined split() {
    DoubleList points = new DoubleList();
    for (double coordinate : mesh.points()) {
      points.add(coordinate);
    }
    IntList triangles = new IntList();
    IntList origins = new IntList();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      List<Integer> ring = new ArrayList<>();
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        ring.add(welded[topology.from(edge)]);
        if (topology.isBorder(edge)) {
          ring.addAll(lyingOn(topology.from(edge), topology.to(edge)));
        }
      }
      if (ring.size() == 3) {
        triangles.add(ring.get(0), ring.get(1), ring.get(2));
        origins.add(triangle);
      } else {
        Vec3 sum = mesh.corner(triangle, 0).plus(mesh.corner(triangle, 1));
        Vec3 centre = sum.plus(mesh.corner(triangle, 2)).times(1.0 / 3);
        points.add(centre.x(), centre.y(), centre.z());
        for (int i = 0; i < ring.size(); i++) {
          triangles.add(ring.get(i), ring.get((i + 1) % ring.size()), points.size() / 3 - 1);
          origins.add(triangle);
        }
      }
    }
    return new Joined(withoutWelded(points.toArray(), triangles.toArray()), origins.toArray());
  }

  private Mesh withoutWelded(double[] points, int[] triangles) {
    int[] renumbered = new int[points.length / 3];
    int count = 0;
    for (int vertex = 0; vertex < renumbered.length; vertex++) {
      if (vertex >= welded.length || welded[vertex] == vertex) {
        System.arraycopy(points, 3 * vertex, points, 3 * count, 3);
        renumbered[vertex] = count++;
      }
    }
    Arrays.setAll(triangles, corner -> renumbered[triangles[corner]]);
    return new Mesh(Arrays.copyOf(points, 3 * count), triangles);
  }

  /** The vertices of other borders on an edge, in order from its start. */
  private List<Integer> lyingOn(int from, int to) {
    Vec3 start = mesh.vertex(welded[from]);
    Vec3 step = mesh.vertex(welded[to]).minus(start);
    List<Integer> onEdge = new ArrayList<>();
    for (int other : near(start.plus(step.times(0.5)), step.length() / 2)) {
      int vertex = welded[other];
      Vec3 offset = mesh.vertex(vertex).minus(start);
      double share = offset.dot(step) / step.dot(step);
      if (share > 0
          && share < 1
          && offset.distance(step.times(share)) < tolerance
          && vertex != welded[from]
          && vertex != welded[to]
          && areApart(from, other)
          && !onEdge.contains(vertex)) {
        onEdge.add(vertex);
      }
    }
    onEdge.sort(Comparator.comparingDouble(vertex -> mesh.vertex(vertex).minus(start).dot(step)));
    return onEdge;
  }

  private int[] near(Vec3 point, double reach) {
    int count = tree.nearest(point.x(), point.y(), point.z(), found, squaredDistances);
    return IntStream.range(0, count)
        .filter(i -> squaredDistances[i] <= reach * reach)
        .map(i -> rim[found[i]])
        .toArray();
  }
}
