package org.planish.piece;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.spline.Curvature;
import org.planish.spline.SurfacePoint;
import org.planish.support.IntList;
import org.planish.support.Parallel;

/**
 * The normals and curvatures of a smooth face that is known by its vertices: at each, those of the
 * least-squares quadric through it and its two rings of neighbours. Faces share no vertex, so no
 * fit reaches across a fold.
 */
public final class MeshCurvature {
  /** At a corner, rings are added until there are so many neighbours. */
  private static final int FEWEST = 11;

  /** Draws to zero what a narrow face leaves open, as a share of the fit's own weight. */
  private static final double RIDGE = 1e-4;

  private static final int GRAIN = 512;

  private final int[][] near;
  private final Mesh mesh;
  private final double[] rough;
  private final double[] normals;
  private final Tensor[] tensors;

  /** A second fundamental form, as a symmetric matrix in space. */
  public record Tensor(double xx, double xy, double xz, double yy, double yz, double zz) {
    public static final Tensor ZERO = new Tensor(0, 0, 0, 0, 0, 0);

    /** The symmetric part of the product of two vectors. */
    public static Tensor of(Vec3 a, Vec3 b) {
      return new Tensor(
          a.x() * b.x(),
          (a.x() * b.y() + a.y() * b.x()) / 2,
          (a.x() * b.z() + a.z() * b.x()) / 2,
          a.y() * b.y(),
          (a.y() * b.z() + a.z() * b.y()) / 2,
          a.z() * b.z());
    }

    /** This and a multiple of another. */
    public Tensor plus(Tensor other, double factor) {
      return new Tensor(
          xx + factor * other.xx,
          xy + factor * other.xy,
          xz + factor * other.xz,
          yy + factor * other.yy,
          yz + factor * other.yz,
          zz + factor * other.zz);
    }

    public double on(Vec3 a, Vec3 b) {
      return a.x() * (xx * b.x() + xy * b.y() + xz * b.z())
          + a.y() * (xy * b.x() + yy * b.y() + yz * b.z())
          + a.z() * (xz * b.x() + yz * b.y() + zz * b.z());
    }

    /** The point of a surface that bends so, given two tangents. */
    public SurfacePoint point(Vec3 position, Vec3 du, Vec3 dv) {
      Vec3 normal = du.cross(dv).unit();
      return new SurfacePoint(
          position,
          du,
          dv,
          normal.times(on(du, du)),
          normal.times(on(du, dv)),
          normal.times(on(dv, dv)));
    }

    /** The principal curvatures in the plane with this normal. */
    public Curvature curvature(Vec3 normal) {
      Vec3 first = normal.perpendicular();
      return point(Vec3.ZERO, first, normal.cross(first)).curvature();
    }
  }

  private MeshCurvature(Mesh mesh, int[][] near) {
    this.mesh = mesh;
    this.near = near;
    rough = mesh.vertexNormals();
    normals = new double[rough.length];
    tensors = new Tensor[near.length];
    Parallel.forRanges(
        near.length, GRAIN, (from, to) -> IntStream.range(from, to).forEach(this::fit));
  }

  private MeshCurvature(Mesh mesh, ExactBending exact) {
    this.mesh = mesh;
    near = neighbourhoods(mesh);
    normals = new double[mesh.points().length];
    rough = normals;
    tensors = new Tensor[near.length];
    for (int vertex = 0; vertex < near.length; vertex++) {
      Vec3.at(exact.normals(), vertex).unit().store(normals, vertex);
      Vec3 direction = Vec3.at(exact.directions(), vertex);
      tensors[vertex] = Tensor.of(direction, direction.times(exact.curvatures()[vertex]));
    }
  }

  /** Faces whose bending needs no fit. */
  static MeshCurvature known(Mesh faces, ExactBending exact) {
    return new MeshCurvature(faces, exact);
  }

  public static MeshCurvature of(Mesh faces) {
    return new MeshCurvature(faces, neighbourhoods(faces));
  }

  /** The same faces with their vertices elsewhere. */
  public MeshCurvature moved(double[] points) {
    return new MeshCurvature(new Mesh(points, mesh.triangles()), near);
  }

  public Mesh mesh() {
    return mesh;
  }

  public Vec3 normal(int vertex) {
    return Vec3.at(normals, vertex);
  }

  public Tensor tensor(int vertex) {
    return tensors[vertex];
  }

  public Curvature curvature(int vertex) {
    return tensors[vertex].curvature(normal(vertex));
  }

  /** The vertices that the fit at one rests on, without itself. */
  public int[] neighbours(int vertex) {
    return near[vertex];
  }

  /** How the curvature in a direction changes as each neighbour rises above the vertex. */
  public double[] sensitivity(int vertex, Vec3 direction) {
    Quadric quadric = new Quadric(vertex);
    double x = direction.dot(quadric.first) / quadric.radius;
    double y = direction.dot(quadric.second) / quadric.radius;
    double[] wanted = quadric.solve(new double[] {0, 0, x * x, 2 * x * y, y * y});
    double[] factors = new double[near[vertex].length];
    for (int k = 0; k < 5 * factors.length; k++) {
      factors[k / 5] += quadric.rows[k] * wanted[k % 5];
    }
    return factors;
  }

  private void fit(int vertex) {
    Quadric quadric = new Quadric(vertex);
    double[] fit = quadric.solve(quadric.heights);
    Vec3 first = quadric.first.times(1 / quadric.radius);
    Vec3 second = quadric.second.times(1 / quadric.radius);
    Vec3 normal = Vec3.at(rough, vertex).minus(first.times(fit[0])).minus(second.times(fit[1]));
    normal.unit().store(normals, vertex);
    tensors[vertex] =
        Tensor.ZERO
            .plus(Tensor.of(first, first), fit[2])
            .plus(Tensor.of(first, second), 2 * fit[3])
            .plus(Tensor.of(second, second), fit[4]);
  }

  /** The normal equations for the heights above a vertex's rough tangent plane. */
  private final class Quadric {
    final Vec3 first;
    final Vec3 second;
    final double radius;
    final double[] rows;
    final double[] heights = new double[5];
    private final double[] products = new double[25];

    Quadric(int vertex) {
      Vec3 normal = Vec3.at(rough, vertex);
      Vec3 centre = mesh.vertex(vertex);
      first = normal.perpendicular();
      second = normal.cross(first);
      int count = near[vertex].length;
      double sum = Double.MIN_NORMAL;
      for (int other : near[vertex]) {
        sum += mesh.vertex(other).distance(centre) / count;
      }
      radius = sum;
      rows = new double[5 * count];
      for (int k = 0; k < count; k++) {
        Vec3 step = mesh.vertex(near[vertex][k]).minus(centre);
        double x = step.dot(first) / radius;
        double y = step.dot(second) / radius;
        double z = step.dot(normal);
        // Going by the chord, and not by its shadow, makes the fit exact for a circle.
        double chord = Math.min(2, 1 + z * z / (radius * radius * (x * x + y * y) + 1e-300));
        double[] row = {x, y, chord * x * x / 2, chord * x * y, chord * y * y / 2};
        System.arraycopy(row, 0, rows, 5 * k, 5);
        for (int i = 0; i < 5; i++) {
          heights[i] += row[i] * z;
          for (int j = 0; j < 5; j++) {
            products[5 * i + j] += row[i] * row[j];
          }
        }
      }
      for (int i = 0; i < 5; i++) {
        products[6 * i] += (i < 2 ? RIDGE * RIDGE : RIDGE) * (count + 1) / 10;
      }
    }

    double[] solve(double[] right) {
      double[] a = products.clone();
      double[] x = right.clone();
      for (int pivot = 0; pivot < 5; pivot++) {
        for (int i = 0; i < 5; i++) {
          double factor = i == pivot ? 0 : a[5 * i + pivot] / a[6 * pivot];
          x[i] -= factor * x[pivot];
          for (int j = pivot; j < 5; j++) {
            a[5 * i + j] -= factor * a[5 * pivot + j];
          }
        }
      }
      Arrays.setAll(x, i -> x[i] / a[6 * i]);
      return x;
    }
  }

  private static int[][] neighbourhoods(Mesh mesh) {
    int[] corners = mesh.triangles();
    IntList[] rings = new IntList[mesh.vertexCount()];
    Arrays.setAll(rings, vertex -> new IntList(12));
    for (int corner = 0; corner < corners.length; corner++) {
      rings[corners[corner]].add(corners[MeshTopology.next(corner)]);
      rings[corners[corner]].add(corners[MeshTopology.previous(corner)]);
    }
    int[][] near = new int[rings.length][];
    int[] seenFrom = new int[rings.length];
    for (int vertex = 0; vertex < rings.length; vertex++) {
      IntList found = new IntList(24);
      found.add(vertex);
      seenFrom[vertex] = vertex + 1;
      for (int ring = 0, head = 0; ring < 2 || (ring < 4 && found.size() <= FEWEST); ring++) {
        for (int end = found.size(); head < end; head++) {
          IntList next = rings[found.get(head)];
          for (int k = 0; k < next.size(); k++) {
            if (seenFrom[next.get(k)] != vertex + 1) {
              seenFrom[next.get(k)] = vertex + 1;
              found.add(next.get(k));
            }
          }
        }
      }
      near[vertex] = Arrays.copyOfRange(found.toArray(), 1, found.size());
    }
    return near;
  }
}
