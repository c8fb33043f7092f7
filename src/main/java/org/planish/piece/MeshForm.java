package org.planish.piece;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.SurfacePoint;

/**
 * The form of a sewn or folded piece: the very triangles that were solved for. Its parameters are
 * the pattern's own coordinates. Positions are those of the triangles, and normals and curvatures
 * are interpolated within each smooth face.
 */
public final class MeshForm implements Form {
  private final PieceMesh mesh;
  private final int[] faceCorners;
  private final MeshCurvature curvature;
  private final MeshLocator pattern;
  private final @Nullable ExactBending exact;

  /**
   * Where a pattern lies over itself, a vertex or a triangle's middle still means its own layer.
   */
  private final Map<Vec2, Integer> cornerAt = new HashMap<>();

  /**
   * Takes a mesh whose parameters are its pattern.
   *
   * @param faceCorners its triangles again, with vertices that no two faces share
   */
  public MeshForm(PieceMesh mesh, int[] faceCorners) {
    this(mesh, faceCorners, null);
  }

  /** The same, with the faces' bending if that is known exactly. */
  public MeshForm(PieceMesh mesh, int[] faceCorners, @Nullable ExactBending exact) {
    this.exact = exact;
    this.mesh = mesh;
    this.faceCorners = faceCorners;
    double[] parted = new double[3 * (IntStream.of(faceCorners).max().orElse(-1) + 1)];
    double[] flat = new double[3 * mesh.vertexCount()];
    for (int corner = 0; corner < faceCorners.length; corner++) {
      int vertex = mesh.triangles()[corner];
      Vec3.at(mesh.formed(), vertex).store(parted, faceCorners[corner]);
      System.arraycopy(mesh.flat(), 2 * vertex, flat, 3 * vertex, 2);
      cornerAt.putIfAbsent(Vec2.at(mesh.flat(), vertex), corner);
    }
    Mesh faces = new Mesh(parted, faceCorners);
    curvature = exact == null ? MeshCurvature.of(faces) : MeshCurvature.known(faces, exact);
    pattern = MeshLocator.of(new Mesh(flat, mesh.triangles()));
  }

  public @Nullable ExactBending exact() {
    return exact;
  }

  public PieceMesh mesh() {
    return mesh;
  }

  /** The triangles again, with vertices that no two faces share. */
  public int[] faceCorners() {
    return faceCorners;
  }

  /** The faces, parted from each other, and how they bend. */
  public MeshCurvature faces() {
    return curvature;
  }

  /** Outside the piece, this gives the nearest point of its outline. */
  @Override
  public SurfacePoint at(double u, double v) {
    double[] weights = new double[3];
    int triangle = locate(new Vec2(u, v), weights);
    Vec3 position = Vec3.ZERO;
    Vec3 normal = Vec3.ZERO;
    MeshCurvature.Tensor bend = MeshCurvature.Tensor.ZERO;
    for (int k = 0; k < 3; k++) {
      int vertex = faceCorners[3 * triangle + k];
      position = position.plus(curvature.mesh().vertex(vertex).times(weights[k]));
      normal = normal.plus(curvature.normal(vertex).times(weights[k]));
      bend = bend.plus(curvature.tensor(vertex), weights[k]);
    }
    Vec2 first = flatCorner(triangle, 1).minus(flatCorner(triangle, 0));
    Vec2 second = flatCorner(triangle, 2).minus(flatCorner(triangle, 0));
    Vec3 a = tangent(triangle, 1, normal.unit());
    Vec3 b = tangent(triangle, 2, normal.unit());
    // Taking the size keeps the normal on the face side even where the pattern has flipped.
    double inverse = 1 / first.cross(second);
    return bend.point(
        position,
        a.times(second.y()).minus(b.times(first.y())).times(inverse),
        b.times(first.x()).minus(a.times(second.x())).times(Math.abs(inverse)));
  }

  private int locate(Vec2 point, double[] weights) {
    Integer corner = cornerAt.get(point);
    if (corner != null) {
      weights[corner % 3] = 1;
      return corner / 3;
    }
    MeshLocator.Hit hit = pattern.closest(point.x(), point.y(), 0);
    Arrays.setAll(weights, hit::weight);
    return hit.triangle();
  }

  private Vec2 flatCorner(int triangle, int corner) {
    return Vec2.at(mesh.flat(), mesh.triangles()[3 * triangle + corner]);
  }

  private Vec3 tangent(int triangle, int corner, Vec3 normal) {
    Vec3 edge =
        curvature.mesh().corner(triangle, corner).minus(curvature.mesh().corner(triangle, 0));
    return edge.minus(normal.times(edge.dot(normal)));
  }
}
