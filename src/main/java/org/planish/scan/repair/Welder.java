package org.planish.scan.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.scan.read.SharedCorners;
import org.planish.support.DoubleList;
import org.planish.support.IntList;
import org.planish.support.Parallel;

/**
 * Joins vertices that lie at the same place on open edges. Inner vertices are never joined, so the
 * layers of a folded sheet may touch.
 */
final class Welder {
  /** Automatic reach as a share of the diagonal: what rounding to five digits does. */
  private static final double ROUNDING = 1e-4;

  /** A vertex moves by less than this share of its shortest edge, so that no face collapses. */
  private static final double OF_EDGE = 0.1;

  private static final double OF_EDGE_AT_MOST = 0.4;
  private static final int MOST_MET = 12;

  private Welder() {}

  /** Welds within the reach, or within rounding when it is NaN. No vertex may be unused. */
  static void weld(WorkingMesh working, double reach) {
    int joined = joinEqual(working);
    if (reach != 0) {
      joined += joinNear(working, reach);
    }
    working.count(Fix.WELDED_VERTICES, joined);
  }

  /** Round an inner vertex every neighbour comes up twice, whatever the winding, and cancels. */
  private static int[] openVertices(Mesh mesh) {
    long[] unmatched = new long[mesh.vertexCount()];
    int[] corners = mesh.triangles();
    for (int i = 0; i < corners.length; i += 3) {
      long a = scramble(corners[i]);
      long b = scramble(corners[i + 1]);
      long c = scramble(corners[i + 2]);
      unmatched[corners[i]] ^= b ^ c;
      unmatched[corners[i + 1]] ^= a ^ c;
      unmatched[corners[i + 2]] ^= a ^ b;
    }
    IntList open = new IntList();
    for (int vertex = 0; vertex < unmatched.length; vertex++) {
      if (unmatched[vertex] != 0) {
        open.add(vertex);
      }
    }
    return open.drain();
  }

  static long scramble(int index) {
    long bits = (index + 1L) * 0x9e3779b97f4a7c15L;
    return (bits ^ (bits >>> 32)) * 0xd6e8feb86659fd93L;
  }

  private static int joinEqual(WorkingMesh working) {
    double[] points = working.mesh().points();
    int[] open = openVertices(working.mesh());
    SharedCorners places = new SharedCorners(new DoubleList());
    IntList firstAt = new IntList();
    int[] target = new int[open.length];
    for (int i = 0; i < open.length; i++) {
      int at = 3 * open[i];
      int place = places.vertexAt(points[at], points[at + 1], points[at + 2]);
      if (place == firstAt.size()) {
        firstAt.add(i);
      }
      target[i] = firstAt.get(place);
    }
    return join(working, open, target);
  }

  private static int joinNear(WorkingMesh working, double wanted) {
    Mesh mesh = working.mesh();
    int[] open = openVertices(mesh);
    boolean soup = mesh.triangleCount() > 20 && open.length > 1.9 * mesh.triangleCount();
    boolean cautious = Double.isNaN(wanted) && !soup;
    double reach =
        cautious
            ? ROUNDING * mesh.bounds().diagonal()
            : Double.isNaN(wanted) ? Double.POSITIVE_INFINITY : wanted;
    double[] room = shortestEdges(mesh, open);
    Arrays.setAll(room, i -> Math.min(reach, room[i] * (cautious ? OF_EDGE : OF_EDGE_AT_MOST)));
    double[] places = new double[3 * open.length];
    for (int i = 0; i < open.length; i++) {
      mesh.vertex(open[i]).store(places, i);
    }
    KdTree tree = KdTree.of(places);
    int[] target = new int[open.length];
    Parallel.forRanges(
        open.length,
        4096,
        (from, to) -> {
          int[] near = new int[MOST_MET];
          double[] squared = new double[MOST_MET];
          for (int i = from; i < to; i++) {
            target[i] = i;
            int found =
                tree.nearest(places[3 * i], places[3 * i + 1], places[3 * i + 2], near, squared);
            for (int k = 0; k < found; k++) {
              if (Math.sqrt(squared[k]) <= Math.min(room[i], room[near[k]])) {
                target[i] = Math.min(target[i], near[k]);
              }
            }
          }
        });
    Arrays.setAll(target, i -> target[target[i]]);
    return join(working, open, target);
  }

  private static double[] shortestEdges(Mesh mesh, int[] open) {
    int[] rank = new int[mesh.vertexCount()];
    for (int i = 0; i < open.length; i++) {
      rank[open[i]] = i + 1;
    }
    double[] shortest = new double[open.length];
    Arrays.fill(shortest, Double.MAX_VALUE);
    int[] corners = mesh.triangles();
    for (int corner = 0; corner < corners.length; corner++) {
      int i = rank[corners[corner]] - 1;
      if (i >= 0) {
        for (int other : new int[] {MeshTopology.next(corner), MeshTopology.previous(corner)}) {
          double length = mesh.vertex(open[i]).distance(mesh.vertex(corners[other]));
          shortest[i] = length > 0 ? Math.min(shortest[i], length) : shortest[i];
        }
      }
    }
    return shortest;
  }

  private static int join(WorkingMesh working, int[] open, int[] target) {
    int joined = (int) IntStream.range(0, open.length).filter(i -> target[i] != i).count();
    if (joined > 0) {
      int[] replacement = IntStream.range(0, working.mesh().vertexCount()).toArray();
      for (int i = 0; i < open.length; i++) {
        replacement[open[i]] = open[target[i]];
      }
      working.renumber(replacement);
      working.dropUnusedVertices();
    }
    return joined;
  }
}
