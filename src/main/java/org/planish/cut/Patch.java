package org.planish.cut;

import static org.planish.geometry.MeshTopology.NONE;
import static org.planish.geometry.MeshTopology.next;
import static org.planish.geometry.MeshTopology.previous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.planish.geometry.Mesh;

/**
 * Some triangles of a larger mesh, cut out as a mesh of their own and opened along their cuts.
 *
 * @param triangles their numbers in the larger mesh, rising
 * @param sources the vertex of the larger mesh that each vertex came from
 */
record Patch(Mesh mesh, int[] triangles, int[] sources) {
  /** The parts that the mesh falls into along its cuts. */
  static List<Patch> allOf(EditableMesh whole) {
    return groups(whole, whole.triangles(), whole::isCut).stream()
        .map(group -> of(whole, group))
        .toList();
  }

  /** The mesh without its collapsed triangles, opened along its cuts. */
  static Patch of(EditableMesh whole) {
    return of(whole, whole.triangles());
  }

  static Patch of(EditableMesh whole, int[] triangles) {
    int[] place = new int[whole.triangleCount()];
    Arrays.fill(place, NONE);
    for (int k = 0; k < triangles.length; k++) {
      place[triangles[k]] = k;
    }
    int[] corners = new int[3 * triangles.length];
    Arrays.fill(corners, NONE);
    int count = 0;
    for (int corner = 0; corner < corners.length; corner++) {
      if (corners[corner] == NONE) {
        numberFan(whole, 3 * triangles[corner / 3] + corner % 3, place, corners, count++);
      }
    }
    int[] sources = new int[count];
    for (int corner = 0; corner < corners.length; corner++) {
      sources[corners[corner]] = whole.from(3 * triangles[corner / 3] + corner % 3);
    }
    double[] points = new double[3 * count];
    for (int vertex = 0; vertex < count; vertex++) {
      whole.point(sources[vertex]).store(points, vertex);
    }
    return new Patch(new Mesh(points, corners), triangles, sources);
  }

  /** Sorts triangles into those that hang together without crossing a wall. */
  static List<int[]> groups(EditableMesh whole, int[] triangles, IntPredicate wall) {
    BitSet left = new BitSet();
    Arrays.stream(triangles).forEach(left::set);
    List<int[]> groups = new ArrayList<>();
    int[] queue = new int[triangles.length];
    for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
      int size = 0;
      queue[size++] = seed;
      left.clear(seed);
      for (int head = 0; head < size; head++) {
        for (int halfEdge = 3 * queue[head]; halfEdge < 3 * queue[head] + 3; halfEdge++) {
          int across = whole.opposite(halfEdge);
          if (across != NONE && left.get(across / 3) && !wall.test(halfEdge)) {
            left.clear(across / 3);
            queue[size++] = across / 3;
          }
        }
      }
      int[] group = Arrays.copyOf(queue, size);
      Arrays.sort(group);
      groups.add(group);
    }
    return groups;
  }

  boolean holds(int wholeHalfEdge) {
    return Arrays.binarySearch(triangles, wholeHalfEdge / 3) >= 0;
  }

  /** This patch's vertex at the start of one of the larger mesh's half-edges. */
  int vertexAt(int wholeHalfEdge) {
    int place = Arrays.binarySearch(triangles, wholeHalfEdge / 3);
    return mesh.triangles()[3 * place + wholeHalfEdge % 3];
  }

  private static void numberFan(
      EditableMesh whole, int start, int[] place, int[] corners, int vertex) {
    corners[3 * place[start / 3] + start % 3] = vertex;
    for (boolean forward : new boolean[] {true, false}) {
      int at = start;
      while (!whole.isOpen(forward ? previous(at) : at)) {
        at = forward ? whole.opposite(previous(at)) : next(whole.opposite(at));
        if (place[at / 3] == NONE || corners[3 * place[at / 3] + at % 3] != NONE) {
          break;
        }
        corners[3 * place[at / 3] + at % 3] = vertex;
      }
    }
  }
}
