package org.planish.scan.cover;

import java.util.Arrays;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;
import org.planish.support.Parallel;

/**
 * Takes narrow bumps and grooves out of a mesh. Blurring the positions flattens them, overhangs
 * too, but shrinks the whole; so the surface is then lifted back by its blurred distance from the
 * mesh, in which the bumps count little. The border stays, and creases are rounded.
 */
public final class DetailSmoothing {
  /** The blur, as a share of the bumps' width. It leaves a tenth of waves that are that wide. */
  private static final double BLUR = 0.7;

  /** The blur that tells a bump's flanks from the ground, as a share of the other. */
  private static final double LOCAL = 0.25;

  /**
   * The way over a lace is long until it has shrunk, so the blur is measured anew so many times.
   */
  private static final int PASSES = 6;

  private static final int GRAIN = 4096;

  private DetailSmoothing() {}

  /** The same triangles without the bumps that are narrower than a width. */
  public static Mesh of(Mesh mesh, double width) {

    double blur = BLUR * width;
    double[] points = mesh.points();
    Diffusion original = Diffusion.on(mesh);
    Diffusion diffusion = original;
    for (int pass = 0; pass < PASSES; pass++) {
      points = diffusion.blurred(points, blur / Math.sqrt(PASSES), true);
      diffusion.at(points).retract(points, original);
      diffusion = diffusion.at(points);
    }
    return lifted(mesh, points, diffusion, blur);
  }

  private static Mesh lifted(Mesh mesh, double[] points, Diffusion diffusion, double blur) {
    double[] normals =
        diffusion.blurred(new Mesh(points, mesh.triangles()).vertexNormals(), LOCAL * blur, false);
    MeshLocator scan = MeshLocator.of(mesh);
    double[] heights = new double[mesh.vertexCount()];
    Parallel.forRanges(
        heights.length,
        GRAIN,
        (from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            Vec3 point = Vec3.at(points, vertex);
            heights[vertex] =
                scan.closest(point).point().minus(point).dot(Vec3.at(normals, vertex).unit());
          }
        });
    double[] lift = diffusion.blurred(weighted(heights, diffusion, blur), blur, true);
    for (int vertex = 0; vertex < heights.length; vertex++) {
      Vec3 way = Vec3.at(normals, vertex).unit().times(lift[2 * vertex] / lift[2 * vertex + 1]);
      Vec3.at(points, vertex).plus(way).store(points, vertex);
    }
    return new Mesh(points, mesh.triangles());
  }

  /**
   * Each height times a weight, and that weight: small where it stands out more than those round
   * it.
   */
  private static double[] weighted(double[] heights, Diffusion diffusion, double blur) {
    double[] usual = diffusion.blurred(heights, blur, true);
    double[] squares = new double[heights.length];
    Arrays.setAll(squares, i -> Math.pow(heights[i] - usual[i], 2) + Math.pow(1e-3 * blur, 2));
    double[] near = diffusion.blurred(squares, LOCAL * blur, false);
    double[] round = diffusion.blurred(squares, blur, false);
    double[] pairs = new double[2 * heights.length];
    for (int i = 0; i < heights.length; i++) {
      pairs[2 * i + 1] = 1 / (1 + Math.pow(near[i] / round[i], 2));
      pairs[2 * i] = pairs[2 * i + 1] * heights[i];
    }
    return pairs;
  }
}
