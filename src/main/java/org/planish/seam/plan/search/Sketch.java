package org.planish.seam.plan.search;

import static org.planish.geometry.MeshTopology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.planish.geometry.MeshTopology;

/**
 * Cuts, as the places where they cross a mesh's edges. Any set of crossings is a network of lines:
 * a triangle with one holds a dart's tip, one with two is passed through, and one with three holds
 * a junction. So lines can never cross or lose their ends. A cut in the mirror runs through
 * vertices.
 */
final class Sketch {
  /** A crossing keeps this share of its edge away from both ends. */
  private static final double MARGIN = 0.02;

  final PlanSurface surface;

  /** How far along each half-edge it is crossed; zero if it is not. */
  private final double[] shares;

  private final BitSet central;

  /** A sketch with no cuts. */
  Sketch(PlanSurface surface) {
    this(surface, new double[surface.topology().halfEdgeCount()], new BitSet());
  }

  private Sketch(PlanSurface surface, double[] shares, BitSet central) {
    this.surface = surface;
    this.shares = shares;
    this.central = central;
  }

  Sketch copy() {
    return new Sketch(surface, shares.clone(), (BitSet) central.clone());
  }

  boolean crosses(int halfEdge) {
    return shares[halfEdge] > 0;
  }

  double share(int halfEdge) {
    return shares[halfEdge];
  }

  /** How many of a triangle's edges are crossed. */
  int crossings(int triangle) {
    return (crosses(3 * triangle) ? 1 : 0)
        + (crosses(3 * triangle + 1) ? 1 : 0)
        + (crosses(3 * triangle + 2) ? 1 : 0);
  }

  /** Whether a cut in the mirror runs through a vertex. */
  boolean isCentral(int vertex) {
    return central.get(vertex);
  }

  /** Crosses a half-edge where a distance from the line, given at its two ends, is zero. */
  void cross(int halfEdge, double atStart, double atEnd) {
    double nearer = Math.abs(atStart) < Math.abs(atEnd) ? 0 : 1;
    double share = atStart * atEnd < 0 ? atStart / (atStart - atEnd) : nearer;
    share = Math.max(MARGIN, Math.min(1 - MARGIN, share));
    set(halfEdge, share, 1 - share);
  }

  void add(CutPoint point) {
    if (point.isCentral()) {
      central.set(point.left());
    } else {
      cross(point.edge(), -point.shareOfEdge(surface), 1 - point.shareOfEdge(surface));
    }
  }

  void remove(CutPoint point) {
    if (point.isCentral()) {
      central.clear(point.left());
    } else {
      set(point.edge(), 0, 0);
    }
  }

  private void set(int halfEdge, double share, double back) {
    shares[halfEdge] = share;
    int opposite = surface.topology().opposite(halfEdge);
    if (opposite != NONE) {
      shares[opposite] = back;
    }
  }

  /** The vertices at which another sketch of the surface has other cuts. */
  BitSet differences(Sketch other) {
    BitSet vertices = (BitSet) central.clone();
    vertices.xor(other.central);
    for (int edge = 0; edge < shares.length; edge++) {
      if (crosses(edge) != other.crosses(edge)) {
        vertices.set(surface.topology().from(edge));
        vertices.set(surface.topology().to(edge));
      }
    }
    return vertices;
  }

  /** Whether a vertex has cuts, or a cut and the border, on opposite sides. */
  boolean isNeck(int vertex) {
    int[] spokes = surface.spokes(vertex);
    int changes = 0;
    for (int k = 0; k < spokes.length; k++) {
      changes += crosses(spokes[k]) == crosses(spokes[(k + 1) % spokes.length]) ? 0 : 1;
    }
    boolean passed = !crosses(spokes[0]) && !crosses(spokes[spokes.length - 1]);
    return changes > 2 || (changes > 0 && passed && isOnBorder(vertex));
  }

  private boolean isOnBorder(int vertex) {
    return surface.topology().isBorder(surface.spokes(vertex)[0]);
  }

  /**
   * Leads the line that crosses an edge round the other side of one of its ends, unless that would
   * split, join or empty a piece, or move a dart's tip.
   *
   * @return whether it did. The edges that it now crosses are crossed near the vertex.
   */
  boolean pass(int vertex, int halfEdge) {
    int[] spokes = surface.spokes(vertex);
    int beyond = surface.otherEnd(halfEdge, vertex);
    int[] sectors = sectors(vertex);
    int own = NONE;
    int goal = NONE;
    for (int k = 0; k < spokes.length; k++) {
      own = crosses(spokes[k]) ? own : sectors[k];
      goal = surface.otherEnd(spokes[k], vertex) == beyond ? sectors[k] : goal;
    }
    for (int k = 0; k < spokes.length; k++) {
      if (crosses(spokes[k]) == (sectors[k] == own)) {
        return false;
      }
    }
    if (own == NONE || own == goal) {
      return false;
    }
    for (int k = 0; k < spokes.length; k++) {
      boolean leaves = surface.topology().from(spokes[k]) == vertex;
      if (sectors[k] == own) {
        cross(spokes[k], leaves ? 0 : 1, leaves ? 1 : 0);
      } else if (sectors[k] == goal) {
        set(spokes[k], 0, 0);
        if (surface.isMirrorEdge(spokes[k])) {
          central.set(vertex, central.get(surface.otherEnd(spokes[k], vertex)));
        }
      }
    }
    return true;
  }

  /** Numbers a vertex's neighbours by the stretches of their ring between cuts. */
  private int[] sectors(int vertex) {
    int[] spokes = surface.spokes(vertex);
    int[] sectors = new int[spokes.length];
    for (int k = 1; k < spokes.length; k++) {
      sectors[k] = sectors[k - 1] + (crosses(MeshTopology.next(spokes[k - 1])) ? 1 : 0);
    }
    int last = sectors[spokes.length - 1];
    if (!isOnBorder(vertex) && !crosses(MeshTopology.next(spokes[spokes.length - 1]))) {
      Arrays.setAll(sectors, k -> sectors[k] == last ? 0 : sectors[k]);
    }
    return sectors;
  }
}
