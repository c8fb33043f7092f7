package org.planish.scan.repair;

import static org.planish.geometry.MeshTopology.NONE;
import static org.planish.geometry.MeshTopology.next;
import static org.planish.geometry.MeshTopology.previous;

import java.util.Arrays;
import java.util.BitSet;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.support.IntList;

/**
 * Which half-edges lie on the same edge, whatever their direction. Where more than two faces meet,
 * those that carry each other on most smoothly become mates.
 */
final class EdgeMates {
  private static final int MOST_COMPARED = 16;

  private final Mesh mesh;
  private final int[] corners;

  /** At first the next half-edge round the same edge, in a ring; after pairing, the mate. */
  private final int[] link;

  /** One half-edge of each edge with more than two faces. */
  private final IntList crowded = new IntList();

  /** No triangle may name a vertex twice. */
  EdgeMates(Mesh mesh) {
    this.mesh = mesh;
    corners = mesh.triangles();
    link = new int[corners.length];
    int[] head = new int[mesh.vertexCount()];
    Arrays.fill(head, NONE);
    for (int edge = corners.length - 1; edge >= 0; edge--) {
      int low = Math.min(corners[edge], corners[next(edge)]);
      link[edge] = head[low];
      head[low] = edge;
    }
    int[] firstTo = new int[head.length];
    int[] seenFrom = new int[head.length];
    for (int low = 0; low < head.length; low++) {
      for (int edge = head[low], following; edge != NONE; edge = following) {
        following = link[edge];
        int high = corners[edge] + corners[next(edge)] - low;
        if (seenFrom[high] != low + 1) {
          seenFrom[high] = low + 1;
          firstTo[high] = edge;
          link[edge] = edge;
        } else {
          int first = firstTo[high];
          if (link[first] != first && link[link[first]] == first) {
            crowded.add(first);
          }
          link[edge] = link[first];
          link[first] = edge;
        }
      }
    }
  }

  int crowdedEdges() {
    return crowded.size();
  }

  /** Every face that has the same corners as an earlier one. To be asked before pairing. */
  BitSet doubledFaces() {
    BitSet doubled = new BitSet();
    for (int edge = 0; edge < corners.length; edge += 3) {
      int other = link[edge];
      if (other < edge && link[other] == edge && apex(other) == apex(edge)) {
        doubled.set(edge / 3);
      }
    }
    int[] seenAt = new int[crowded.isEmpty() ? 0 : mesh.vertexCount()];
    for (int i = 0; i < crowded.size(); i++) {
      for (int edge : ring(crowded.get(i))) {
        if (seenAt[apex(edge)] == i + 1) {
          doubled.set(edge / 3);
        }
        seenAt[apex(edge)] = i + 1;
      }
    }
    return doubled;
  }

  /** The faces that are left over at crowded edges when only the best two stay. */
  BitSet surplusFaces() {
    BitSet surplus = new BitSet();
    for (int i = 0; i < crowded.size(); i++) {
      int[] ring = ring(crowded.get(i));
      takeBestPair(ring);
      Arrays.stream(ring).filter(edge -> edge != NONE).forEach(edge -> surplus.set(edge / 3));
    }
    return surplus;
  }

  /** The mate of each half-edge, or none. Ends this object's use. */
  int[] pair() {
    IntList pairs = new IntList();
    for (int i = 0; i < crowded.size(); i++) {
      int[] ring = ring(crowded.get(i));
      for (int left = Math.min(ring.length, MOST_COMPARED); left >= 2; left -= 2) {
        int[] best = takeBestPair(ring);
        pairs.add(best[0]);
        pairs.add(best[1]);
      }
    }
    for (int i = 0; i < crowded.size(); i++) {
      for (int edge : ring(crowded.get(i))) {
        link[edge] = edge;
      }
    }
    for (int i = 0; i < pairs.size(); i++) {
      link[pairs.get(i)] = pairs.get(i ^ 1);
    }
    for (int edge = 0; edge < link.length; edge++) {
      link[edge] = link[edge] == edge ? NONE : link[edge];
    }
    return link;
  }

  private int apex(int edge) {
    return corners[previous(edge)];
  }

  private int[] ring(int first) {
    IntList ring = new IntList();
    int edge = first;
    do {
      ring.add(edge);
      edge = link[edge];
    } while (edge != first);
    int[] sorted = ring.drain();
    Arrays.sort(sorted);
    return sorted;
  }

  private int[] takeBestPair(int[] ring) {
    int first = 0;
    int second = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int j = 1; j < Math.min(ring.length, MOST_COMPARED); j++) {
      for (int i = 0; i < j; i++) {
        if (ring[i] != NONE && ring[j] != NONE) {
          double merit = merit(ring[i], ring[j]);
          if (merit > best || first == second) {
            best = merit;
            first = i;
            second = j;
          }
        }
      }
    }
    int[] pair = {ring[first], ring[second]};
    ring[first] = NONE;
    ring[second] = NONE;
    return pair;
  }

  /** High when the faces lie in one plane on opposite sides, and neither is a loose flap. */
  private double merit(int edge, int other) {
    double wound = corners[edge] == corners[other] ? 0 : 0.05;
    return wound - inward(edge).dot(inward(other)) - 0.3 * (freeEdges(edge) + freeEdges(other));
  }

  private int freeEdges(int edge) {
    return (link[next(edge)] == next(edge) ? 1 : 0)
        + (link[previous(edge)] == previous(edge) ? 1 : 0);
  }

  private Vec3 inward(int edge) {
    Vec3 along = mesh.vertex(corners[next(edge)]).minus(mesh.vertex(corners[edge]));
    return mesh.areaVector(edge / 3).cross(along).unit();
  }
}
