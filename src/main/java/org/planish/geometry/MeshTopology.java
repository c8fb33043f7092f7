package org.planish.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.planish.support.IntList;

/**
 * How a mesh's triangles hang together, found in linear time. Half-edge 3t + k runs from corner k
 * of triangle t to the next corner, with the triangle on its left.
 *
 * <p>Any mesh is accepted. Two half-edges are opposite when they join the same vertices in opposite
 * directions; where more meet they are paired in order, and what is left over counts as border.
 * Triangles that only share a vertex are not connected. Only the opposites are kept, at 12 bytes a
 * triangle: loops and parts are found anew at each call.
 */
public final class MeshTopology {
  /** The opposite of a half-edge on the border. */
  public static final int NONE = -1;

  private final Mesh mesh;
  private final int[] corners;
  private final int[] opposite;

  /**
   * The connected parts, numbered in the order of their first triangles.
   *
   * @param ofTriangle the part that each triangle is in
   */
  public record Parts(int count, int[] ofTriangle) {}

  private MeshTopology(Mesh mesh) {
    this.mesh = mesh;
    corners = mesh.triangles();
    opposite = new int[corners.length];
    pairHalfEdges();
  }

  public static MeshTopology of(Mesh mesh) {
    return new MeshTopology(mesh);
  }

  public Mesh mesh() {
    return mesh;
  }

  public int halfEdgeCount() {
    return corners.length;
  }

  public static int next(int halfEdge) {
    return halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1;
  }

  public static int previous(int halfEdge) {
    return halfEdge % 3 == 0 ? halfEdge + 2 : halfEdge - 1;
  }

  /** The vertex where a half-edge starts. */
  public int from(int halfEdge) {
    return corners[halfEdge];
  }

  /** The vertex where a half-edge ends. */
  public int to(int halfEdge) {
    return corners[next(halfEdge)];
  }

  /** The same edge in the neighbouring triangle, or {@link #NONE}. */
  public int opposite(int halfEdge) {
    return opposite[halfEdge];
  }

  public boolean isBorder(int halfEdge) {
    return opposite[halfEdge] == NONE;
  }

  /** The border half-edge that follows this one round its loop. */
  public int nextOnBorder(int borderHalfEdge) {
    int halfEdge = next(borderHalfEdge);
    while (opposite[halfEdge] != NONE) {
      halfEdge = next(opposite[halfEdge]);
    }
    return halfEdge;
  }

  /** The half-edges of each border loop in order, with the surface on their left. */
  public List<int[]> borderHalfEdges() {
    List<int[]> loops = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first = borderFrom(0); first < corners.length; first = borderFrom(first + 1)) {
      if (!seen.get(first)) {
        loops.add(loopFrom(first, seen));
      }
    }
    return loops;
  }

  /** The first border half-edge from this one on; the count of half-edges if there is none. */
  private int borderFrom(int first) {
    int halfEdge = first;
    while (halfEdge < opposite.length && opposite[halfEdge] != NONE) {
      halfEdge++;
    }
    return halfEdge;
  }

  private int[] loopFrom(int first, BitSet seen) {
    IntList loop = new IntList();
    for (int halfEdge = first; !seen.get(halfEdge); halfEdge = nextOnBorder(halfEdge)) {
      seen.set(halfEdge);
      loop.add(halfEdge);
    }
    return loop.toArray();
  }

  /** The vertices of the same loops. The first is not repeated at the end. */
  public List<int[]> borderLoops() {
    List<int[]> loops = borderHalfEdges();
    for (int[] loop : loops) {
      Arrays.setAll(loop, i -> corners[loop[i]]);
    }
    return loops;
  }

  /** Whether each vertex lies on a border. */
  public boolean[] borderVertices() {
    boolean[] onBorder = new boolean[mesh.vertexCount()];
    for (int halfEdge = 0; halfEdge < corners.length; halfEdge++) {
      if (opposite[halfEdge] == NONE) {
        onBorder[corners[halfEdge]] = true;
      }
    }
    return onBorder;
  }

  public Parts parts() {
    int[] part = new int[mesh.triangleCount()];
    Arrays.fill(part, NONE);
    int[] stack = new int[part.length];
    int count = 0;
    for (int seed = 0; seed < part.length; seed++) {
      if (part[seed] != NONE) {
        continue;
      }
      int size = 0;
      stack[size++] = seed;
      part[seed] = count;
      while (size > 0) {
        int triangle = stack[--size];
        for (int k = 0; k < 3; k++) {
          int across = opposite[3 * triangle + k];
          if (across != NONE && part[across / 3] == NONE) {
            part[across / 3] = count;
            stack[size++] = across / 3;
          }
        }
      }
      count++;
    }
    return new Parts(count, part);
  }

  /** Vertices less edges plus triangles. A vertex counts once for each fan of triangles at it. */
  public int eulerCharacteristic() {
    BitSet seen = new BitSet(corners.length);
    int fans = 0;
    int border = 0;
    // Open fans go first, so that each is walked from its start.
    for (int halfEdge = 0; halfEdge < corners.length; halfEdge++) {
      if (opposite[halfEdge] == NONE) {
        border++;
        markFan(halfEdge, seen);
      }
    }
    for (int halfEdge = 0; halfEdge < corners.length; halfEdge++) {
      if (!seen.get(halfEdge)) {
        fans++;
        markFan(halfEdge, seen);
      }
    }
    return fans + border - (corners.length + border) / 2 + mesh.triangleCount();
  }

  /** The number of handles, over all parts: 0 for a sheet, a tube or a ball, 1 for a ring. */
  public int genus() {
    return (2 * parts().count() - borderHalfEdges().size() - eulerCharacteristic()) / 2;
  }

  private void markFan(int first, BitSet seen) {
    for (int at = first; at != NONE && !seen.get(at); at = opposite[previous(at)]) {
      seen.set(at);
    }
  }

  /** Chains half-edges by their lower vertex, through the array that will hold the opposites. */
  private void pairHalfEdges() {
    int[] head = new int[mesh.vertexCount()];
    Arrays.fill(head, NONE);
    for (int halfEdge = corners.length - 1; halfEdge >= 0; halfEdge--) {
      int low = Math.min(from(halfEdge), to(halfEdge));
      opposite[halfEdge] = head[low];
      head[low] = halfEdge;
    }
    int[] waiting = new int[head.length];
    for (int low = 0; low < head.length; low++) {
      int halfEdge = head[low];
      while (halfEdge != NONE) {
        int following = opposite[halfEdge];
        int high = from(halfEdge) + to(halfEdge) - low;
        int mate = waiting[high] - 1;
        boolean sameEdge = mate != NONE && from(mate) + to(mate) - high == low;
        opposite[halfEdge] = NONE;
        if (!sameEdge) {
          waiting[high] = low == high ? 0 : halfEdge + 1;
        } else if (from(mate) == to(halfEdge) && mate / 3 != halfEdge / 3) {
          opposite[halfEdge] = mate;
          opposite[mate] = halfEdge;
          waiting[high] = 0;
        }
        halfEdge = following;
      }
    }
  }
}
