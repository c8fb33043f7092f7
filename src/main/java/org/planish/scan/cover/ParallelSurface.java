package org.planish.scan.cover;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;

/**
 * A mesh moved along its normals, vertex by vertex. Near a crease the vertices also slide along the
 * surface, so that its faces still meet in a line and do not pass through each other.
 */
public final class ParallelSurface {
  /** The slide is spread over so many offsets; under 1.6, faces would cross at a right angle. */
  private static final double SPREAD = 2;

  /** The cosine of half the sharpest crease that is followed into its corner. */
  private static final double SHARPEST = 0.5;

  /** A vertex that ends nearer to the scan than this share of the offset has met the far side. */
  private static final double TOO_NEAR = 0.6;

  /** Pits, specks of noise and what smoothing left of a lace may pinch this share of the area. */
  private static final double HARMLESS = 0.005;

  private static final int SAMPLES = 4000;

  private final Mesh source;
  private final Mesh moved;
  private final double offset;

  /** Moves a mesh by an offset in mm, towards its face side if that is positive. */
  public ParallelSurface(Mesh source, double offset) {
    this.source = source;
    this.offset = offset;
    Diffusion diffusion = Diffusion.on(source);
    double width = SPREAD * Math.abs(offset);
    double[] normals = diffusion.blurred(source.vertexNormals(), diffusion.edge(), false);
    // Blurred freely, the normals at the border would lean inwards and drag it along.
    double[] broad = diffusion.blurred(normals, width, true);
    double[] points = new double[normals.length];
    for (int vertex = 0; vertex < source.vertexCount(); vertex++) {
      Vec3 normal = Vec3.at(normals, vertex).unit();
      Vec3 way = Vec3.at(broad, vertex).unit();
      Vec3 slide =
          way.minus(normal.times(way.dot(normal))).times(1 / Math.max(SHARPEST, way.dot(normal)));
      source.vertex(vertex).plus(normal.plus(slide).times(offset)).store(points, vertex);
    }
    moved = new Mesh(points, source.triangles());
  }

  public Mesh mesh() {
    return moved;
  }

  /** Takes a point on or near the source to where it has gone. */
  public UnaryOperator<Vec3> carrier() {
    MeshLocator from = MeshLocator.of(source);
    return point -> carried(point, from, moved);
  }

  /** Takes a point on or near the moved mesh to where it came from. */
  public UnaryOperator<Vec3> inverse() {
    MeshLocator from = MeshLocator.of(moved);
    return point -> carried(point, from, source);
  }

  private static Vec3 carried(Vec3 point, MeshLocator from, Mesh to) {
    MeshLocator.Hit hit = from.closest(point);
    Vec3 carried = point.minus(hit.point());
    for (int k = 0; k < 3; k++) {
      carried = carried.plus(to.corner(hit.triangle(), k).times(hit.weight(k)));
    }
    return carried;
  }

  /**
   * The worst place of the source, if its hollows are too narrow or its walls too close for the
   * offset.
   *
   * @param counts says which places of the source matter
   */
  public Optional<Vec3> pinch(double noise, Predicate<Vec3> counts) {
    MeshLocator locator = MeshLocator.of(source);
    int count = Math.min(SAMPLES, source.triangleCount());
    double pinched = 0;
    double sampled = 0;
    double least = Double.POSITIVE_INFINITY;
    Vec3 worst = Vec3.ZERO;
    for (int k = 0; k < count; k++) {
      int triangle = (int) ((long) k * source.triangleCount() / count);
      sampled += source.area(triangle);
      double room = locator.closest(moved.centre(triangle)).distance() + 3 * noise;
      if ((room < TOO_NEAR * Math.abs(offset) || turnsOver(triangle))
          && counts.test(source.centre(triangle))) {
        pinched += source.area(triangle);
        worst = room < least ? source.centre(triangle) : worst;
        least = Math.min(least, room);
      }
    }
    return pinched > HARMLESS * sampled ? Optional.of(worst) : Optional.empty();
  }

  /** Past the middle of a round hollow a triangle keeps its normal, but its edges run backwards. */
  private boolean turnsOver(int triangle) {
    int start = source.longestEdge(triangle) % 3;
    Vec3 before = source.corner(triangle, (start + 1) % 3).minus(source.corner(triangle, start));
    Vec3 after = moved.corner(triangle, (start + 1) % 3).minus(moved.corner(triangle, start));
    return before.dot(after) < 0 || source.areaVector(triangle).dot(moved.areaVector(triangle)) < 0;
  }
}
