package org.planish.solve;

import java.util.Arrays;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.support.DisjointSets;

/**
 * Lays an open mesh flat at its true size, face side up: a least-squares conformal map (Lévy and
 * others 2002), then as-rigid-as-possible rounds (Liu and others 2008) with momentum. Every border
 * is free, so a developable mesh unfolds exactly, whatever its holes.
 *
 * <p>Only shared vertices matter, so slivers, non-manifold places and unused vertices do no harm.
 * Not promised: that a strongly double-curved mesh has no flipped triangle, that the result does
 * not overlap itself, or where separate parts lie. A tube must be cut open first.
 */
public final class MeshUnfolding {
  private static final int MOST_ROUNDS = 80;
  private static final double SETTLED = 1e-4;

  /** The least height of a triangle, as a share of its longest edge. */
  private static final double THINNEST = 1e-5;

  /** Keeps flaps that hang by one vertex from making the conformal system singular. */
  private static final double LOOSE_PIN = 1e-12;

  private final Mesh mesh;
  private final int[] corners;
  private final double[] areas;

  /** The gradient of each corner's hat function, in its triangle's own plane. */
  private final double[] gradients;

  private MeshUnfolding(Mesh mesh) {
    this.mesh = mesh;
    corners = mesh.triangles();
    areas = new double[mesh.triangleCount()];
    gradients = new double[2 * corners.length];
    for (int triangle = 0; triangle < areas.length; triangle++) {
      measure(triangle);
    }
  }

  /** The flat x and y of each vertex. Unused vertices lie at the origin. */
  public static double[] unfold(Mesh mesh) {
    MeshUnfolding unfolding = new MeshUnfolding(mesh);
    int[] roots = unfolding.partRoots();
    return unfolding.rigidRounds(unfolding.conformalMap(roots), roots);
  }

  private void measure(int triangle) {
    int base = 0;
    double longest = 0;
    for (int k = 0; k < 3; k++) {
      double length = mesh.corner(triangle, k).distance(mesh.corner(triangle, (k + 1) % 3));
      if (length > longest) {
        longest = length;
        base = k;
      }
    }
    if (longest == 0) {
      return;
    }
    Vec3 origin = mesh.corner(triangle, base);
    Vec3 along = mesh.corner(triangle, (base + 1) % 3).minus(origin).unit();
    Vec3 apex = mesh.corner(triangle, (base + 2) % 3).minus(origin);
    double height = Math.max(along.cross(apex).length(), THINNEST * longest);
    Vec2[] flat = {new Vec2(0, 0), new Vec2(longest, 0), new Vec2(along.dot(apex), height)};
    areas[triangle] = longest * height / 2;
    for (int k = 0; k < 3; k++) {
      Vec2 edge = flat[(k + 2) % 3].minus(flat[(k + 1) % 3]).times(1 / (longest * height));
      new Vec2(-edge.y(), edge.x()).store(gradients, 3 * triangle + (base + k) % 3);
    }
  }

  /** For each vertex, one vertex that stands for its whole part. */
  private int[] partRoots() {
    DisjointSets parts = new DisjointSets(mesh.vertexCount());
    for (int corner = 0; corner < corners.length; corner++) {
      if (areas[corner / 3] > 0) {
        parts.join(corners[corner], corners[corner - corner % 3]);
      }
    }
    return parts.leastOfEach();
  }

  /** At each root's index, the vertex of its part that lies farthest from the given one. */
  private int[] farthest(int[] roots, int[] from) {
    int[] farthest = from.clone();
    double[] distances = new double[roots.length];
    for (int vertex = 0; vertex < roots.length; vertex++) {
      double distance = mesh.vertex(vertex).distance(mesh.vertex(from[roots[vertex]]));
      if (distance > distances[roots[vertex]]) {
        distances[roots[vertex]] = distance;
        farthest[roots[vertex]] = vertex;
      }
    }
    return farthest;
  }

  private double[] conformalMap(int[] roots) {
    int size = 2 * roots.length;
    SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(size);
    for (int a = 0; a < corners.length; a++) {
      matrix.add(2 * corners[a], 2 * corners[a], stiffness(a, a) + LOOSE_PIN);
      matrix.add(2 * corners[a] + 1, 2 * corners[a] + 1, stiffness(a, a) + LOOSE_PIN);
      int b = a - a % 3 + (a + 1) % 3;
      double mirrored = corners[a] == corners[b] ? 2 : 1;
      matrix.add(2 * corners[a], 2 * corners[b], mirrored * stiffness(a, b));
      matrix.add(2 * corners[a] + 1, 2 * corners[b] + 1, mirrored * stiffness(a, b));
      double signedArea = areas[a / 3] > 0 ? 0.5 : 0;
      matrix.add(2 * corners[a], 2 * corners[b] + 1, -signedArea);
      matrix.add(2 * corners[a] + 1, 2 * corners[b], signedArea);
    }
    int[] first = farthest(roots, roots);
    int[] second = farthest(roots, first);
    double[] pull = new double[size];
    // On a thin strap the loose pins outweigh bending, and must not draw it together.
    for (int vertex : corners) {
      pull[2 * vertex] +=
          LOOSE_PIN * mesh.vertex(vertex).distance(mesh.vertex(first[roots[vertex]]));
    }
    for (int root = 0; root < roots.length; root++) {
      if (roots[root] == root) {
        for (int axis = 0; axis < 2; axis++) {
          matrix.add(2 * first[root] + axis, 2 * first[root] + axis, 1e3);
          matrix.add(2 * second[root] + axis, 2 * second[root] + axis, 1e3);
        }
        pull[2 * second[root]] = 1e3 * mesh.vertex(first[root]).distance(mesh.vertex(second[root]));
      }
    }
    return SparseCholesky.of(matrix.build()).solve(pull);
  }

  private double stiffness(int a, int b) {
    return areas[a / 3]
        * (gradients[2 * a] * gradients[2 * b] + gradients[2 * a + 1] * gradients[2 * b + 1]);
  }

  private SparseCholesky laplacian(int[] roots) {
    SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(roots.length);
    for (int a = 0; a < corners.length; a++) {
      int b = a - a % 3 + (a + 1) % 3;
      matrix.add(corners[a], corners[a], stiffness(a, a));
      matrix.add(corners[a], corners[b], (corners[a] == corners[b] ? 2 : 1) * stiffness(a, b));
    }
    for (int vertex = 0; vertex < roots.length; vertex++) {
      if (roots[vertex] == vertex) {
        matrix.add(vertex, vertex, 1);
      }
    }
    return SparseCholesky.of(matrix.build());
  }

  private double[] rigidRounds(double[] start, int[] roots) {
    SparseCholesky laplacian = laplacian(roots);
    double[][] forces = new double[2][roots.length];
    double area = Arrays.stream(areas).sum();
    pullRigid(start, forces);
    double[] flat = solve(laplacian, forces);
    double energy = pullRigid(flat, forces);
    double[] last = flat;
    for (int round = 0, run = 0; round < MOST_ROUNDS && energy > 1e-18 * area; round++, run++) {
      flat = solve(laplacian, forces);
      double[] ahead = new double[flat.length];
      for (int i = 0; i < flat.length; i++) {
        ahead[i] = flat[i] + run / (run + 3.0) * (flat[i] - last[i]);
      }
      double next = pullRigid(ahead, forces);
      if (next > energy) {
        next = pullRigid(flat, forces);
        run = 0;
      }
      if (round > 4 && energy - next < SETTLED * energy) {
        break;
      }
      energy = next;
      last = flat;
    }
    return flat;
  }

  private static double[] solve(SparseCholesky laplacian, double[][] forces) {
    double[][] solved = {laplacian.solve(forces[0]), laplacian.solve(forces[1])};
    double[] flat = new double[2 * solved[0].length];
    Arrays.setAll(flat, i -> solved[i % 2][i / 2]);
    return flat;
  }

  /**
   * Writes the pull of each triangle's nearest rotation, and returns how far from rigid all are.
   */
  private double pullRigid(double[] flat, double[][] forces) {
    Arrays.fill(forces[0], 0);
    Arrays.fill(forces[1], 0);
    double energy = 0;
    for (int triangle = 0; triangle < areas.length; triangle++) {
      double xx = 0;
      double xy = 0;
      double yx = 0;
      double yy = 0;
      for (int at = 3 * triangle; at < 3 * triangle + 3; at++) {
        xx += flat[2 * corners[at]] * gradients[2 * at];
        xy += flat[2 * corners[at]] * gradients[2 * at + 1];
        yx += flat[2 * corners[at] + 1] * gradients[2 * at];
        yy += flat[2 * corners[at] + 1] * gradients[2 * at + 1];
      }
      double size = Math.sqrt(square(xx + yy) + square(yx - xy));
      double cos = size > 0 ? (xx + yy) / size : 1;
      double sin = size > 0 ? (yx - xy) / size : 0;
      double area = areas[triangle];
      energy += area * (square(xx - cos) + square(xy + sin) + square(yx - sin) + square(yy - cos));
      for (int at = 3 * triangle; at < 3 * triangle + 3; at++) {
        forces[0][corners[at]] += area * (cos * gradients[2 * at] - sin * gradients[2 * at + 1]);
        forces[1][corners[at]] += area * (sin * gradients[2 * at] + cos * gradients[2 * at + 1]);
      }
    }
    return energy;
  }

  private static double square(double value) {
    return value * value;
  }
}
