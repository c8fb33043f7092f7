package org.planish.cut;

import static org.planish.geometry.MeshTopology.NONE;
import static org.planish.geometry.MeshTopology.next;
import static org.planish.geometry.MeshTopology.previous;

import java.util.Arrays;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;

/**
 * Makes a mesh of even, well-shaped triangles to plan on, by splits, collapses and flips. Vertices
 * stay on the given mesh and the topology is kept. Creases and outlines survive because each
 * collapse goes the way that changes the shape least.
 */
final class Remesher {
  /** How far one change may move the surface, as a share of the spacing. */
  private static final double DRIFT = 0.16;

  private static final double SHORTEST = 0.72;
  private static final double LONGEST = 1.65;
  private static final double FLAT_ENOUGH = Math.toRadians(22);

  private final EditableMesh mesh;
  private final double spacing;

  private Remesher(EditableMesh mesh, double spacing) {
    this.mesh = mesh;
    this.spacing = spacing;
  }

  /** The edge length at which even triangles cover an area with about so many vertices. */
  static double spacing(double area, int vertices) {
    return Math.sqrt(area / (Math.sqrt(3) / 2 * vertices));
  }

  static Mesh remesh(Mesh given, double spacing) {
    EditableMesh mesh = new EditableMesh(given);
    refine(mesh, spacing);
    double shortest = Math.min(spacing(given.area(), mesh.vertexCount()), spacing / 4);
    for (; shortest < SHORTEST * spacing; shortest *= 1.5) {
      mesh = coarsened(mesh, spacing, shortest);
    }
    for (int round = 0; round < 3; round++) {
      mesh = coarsened(mesh, spacing, SHORTEST * spacing);
    }
    return Patch.of(mesh).mesh();
  }

  /** Halves edges until none is longer than the limit. The shape stays exactly the same. */
  static void refine(EditableMesh mesh, double limit) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
        double length = mesh.length(halfEdge);
        if (length > limit
            && isLongest(mesh, halfEdge, length)
            && (mesh.opposite(halfEdge) == NONE
                || isLongest(mesh, mesh.opposite(halfEdge), length))) {
          mesh.split(halfEdge, mesh.middle(halfEdge));
          changed = true;
        }
      }
    }
  }

  private static boolean isLongest(EditableMesh mesh, int halfEdge, double length) {
    return length >= mesh.length(next(halfEdge)) && length >= mesh.length(previous(halfEdge));
  }

  private static EditableMesh coarsened(EditableMesh mesh, double spacing, double shortest) {
    Remesher remesher = new Remesher(mesh, spacing);
    remesher.collapseShorterThan(shortest);
    EditableMesh smaller = new EditableMesh(Patch.of(mesh).mesh());
    remesher = new Remesher(smaller, spacing);
    for (int round = 0; round < 4 && remesher.flipThinTriangles(); round++) {
      remesher.collapseShorterThan(shortest / 4);
    }
    return smaller;
  }

  private void collapseShorterThan(double shortest) {
    // A vertex takes in one neighbour a sweep, or it would eat its way along a row.
    boolean[] grown = new boolean[mesh.vertexCount()];
    for (int sweep = 0; sweep < 2; sweep++) {
      Arrays.fill(grown, false);
      for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
        if (!mesh.standsForEdge(halfEdge)) {
          continue;
        }
        int from = mesh.from(halfEdge);
        int to = mesh.to(halfEdge);
        if (grown[from] || grown[to] || mesh.length(halfEdge) >= shortest) {
          continue;
        }
        double forward = harm(halfEdge, from);
        double backward = harm(halfEdge, to);
        if (Math.min(forward, backward) < DRIFT * spacing && mesh.canCollapse(halfEdge)) {
          grown[forward <= backward ? to : from] = true;
          mesh.collapse(halfEdge, forward <= backward ? from : to);
        }
      }
    }
  }

  /** How far the surface moves when one end of the edge goes; infinite if it must stay. */
  private double harm(int halfEdge, int gone) {
    int kept = mesh.otherEnd(halfEdge, gone);
    int[] fan = mesh.fan(gone);
    Vec3 from = mesh.point(gone);
    Vec3 to = mesh.point(kept);
    double harm = 0;
    if (mesh.opposite(fan[0]) == NONE) {
      if (mesh.opposite(halfEdge) != NONE) {
        return Double.POSITIVE_INFINITY;
      }
      Vec3 other = mesh.point(mesh.to(fan[0]) + mesh.apex(fan[fan.length - 1]) - kept);
      harm = from.distance(Polyline.closestOnSegment(from, to, other));
    }
    Vec3 normal = Vec3.ZERO;
    for (int leaving : fan) {
      normal = normal.plus(mesh.areaVector(leaving));
    }
    for (int leaving : fan) {
      if (mesh.to(leaving) == kept || mesh.apex(leaving) == kept) {
        continue;
      }
      Vec3 first = mesh.point(mesh.to(leaving)).minus(to);
      Vec3 second = mesh.point(mesh.apex(leaving)).minus(to);
      Vec3 after = first.cross(second);
      if (after.dot(normal) <= 0.1 * after.length() * normal.length()
          || after.length() < 1e-6 * first.dot(first)
          || Math.max(first.length(), second.length()) > LONGEST * spacing) {
        return Double.POSITIVE_INFINITY;
      }
      harm = Math.max(harm, Math.abs(after.unit().dot(from.minus(to))));
    }
    return harm;
  }

  private boolean flipThinTriangles() {
    boolean changed = false;
    for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
      if (mesh.standsForEdge(halfEdge) && mesh.opposite(halfEdge) != NONE && wantsFlip(halfEdge)) {
        mesh.flip(halfEdge);
        changed = true;
      }
    }
    return changed;
  }

  private boolean wantsFlip(int halfEdge) {
    int across = mesh.opposite(halfEdge);
    Vec3 from = mesh.point(mesh.from(halfEdge));
    Vec3 to = mesh.point(mesh.to(halfEdge));
    Vec3 left = mesh.point(mesh.apex(halfEdge));
    Vec3 right = mesh.point(mesh.apex(across));
    double atLeft = from.minus(left).angleTo(to.minus(left));
    double atRight = from.minus(right).angleTo(to.minus(right));
    if (atLeft + atRight < Math.PI + 0.01) {
      return false;
    }
    Vec3 first = right.minus(from).cross(left.minus(from));
    Vec3 second = left.minus(to).cross(right.minus(to));
    double before = Math.abs(mesh.bend(halfEdge));
    double after = first.angleTo(second);
    boolean sliver = Math.max(atLeft, atRight) > 0.9 * Math.PI;
    boolean harmless = before < FLAT_ENOUGH ? after < 2 * FLAT_ENOUGH : after < before / 2;
    return (harmless || (sliver && after < Math.PI / 2))
        && mesh.edgeBetween(mesh.apex(halfEdge), mesh.apex(across)) == NONE;
  }
}
