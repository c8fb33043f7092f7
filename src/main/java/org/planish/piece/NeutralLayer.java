package org.planish.piece;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.Curvature;

/**
 * Where the layer that keeps its length lies, seen from the scanned face.
 *
 * @param depth how far behind the scanned surface the other face is; negative when the material
 *     lies on the normal's side
 * @param kFactor the layer's distance from the inside of a bend, as a share of the thickness
 * @param tightFrom the curvature from which the K-factor holds; in wider bends the layer nears the
 *     middle
 */
public record NeutralLayer(double depth, double kFactor, double tightFrom) {
  /** The surface itself keeps its length. */
  public static final NeutralLayer SURFACE = new NeutralLayer(0, 0.5);

  /** A layer whose K-factor holds in every bend. */
  public NeutralLayer(double depth, double kFactor) {
    this(depth, kFactor, 0);
  }

  /** How far along the normal the layer lies, where the main curvature is the given one. */
  public double offset(double mainCurvature) {
    boolean scannedSideIsInside = mainCurvature * depth > 0;
    double tight = Math.abs(mainCurvature) < tightFrom ? Math.abs(mainCurvature) / tightFrom : 1;
    // A jump where the bend changes sides would leave a corner in the lengths that no pattern
    // follows.
    double shift = (0.5 - kFactor) * tight * (3 - tight * tight) / 2;
    return -depth * (0.5 + (scannedSideIsInside ? -shift : shift));
  }

  /** A saddle has no inside, so there the layer passes smoothly through the middle. */
  public double offset(Curvature curvature) {
    double main = Math.abs(curvature.main());
    double share =
        main == 0 ? 1 : 2 * Math.abs(curvature.mean()) / (main + Math.abs(curvature.minor()));
    return share * offset(curvature.main()) - (1 - share) * depth / 2;
  }

  /** What a tangent step on the scanned face is in the layer. */
  public Vec3 step(Vec3 step, Curvature curvature) {
    return curvature.onParallel(step, offset(curvature));
  }

  /**
   * The two edges from a triangle's first corner, as they are in the layer. Strain is measured on
   * these.
   */
  public Edges edges(PieceMesh mesh, Form form, int triangle) {
    int a = mesh.triangles()[3 * triangle];
    int b = mesh.triangles()[3 * triangle + 1];
    int c = mesh.triangles()[3 * triangle + 2];
    Vec3 corner = Vec3.at(mesh.formed(), a);
    Vec3 first = Vec3.at(mesh.formed(), b).minus(corner);
    Vec3 second = Vec3.at(mesh.formed(), c).minus(corner);
    if (form instanceof MeshForm faces && faces.exact() != null) {
      ExactBending exact = faces.exact();
      int[] corners = faces.faceCorners();
      Vec3 shift = exact.toLayer(corners[3 * triangle]);
      return new Edges(
          first.plus(exact.toLayer(corners[3 * triangle + 1])).minus(shift),
          second.plus(exact.toLayer(corners[3 * triangle + 2])).minus(shift));
    }
    if (depth == 0) {
      return new Edges(first, second);
    }
    double[] uv = mesh.parameters();
    Vec2 centre = Vec2.at(uv, a).plus(Vec2.at(uv, b)).plus(Vec2.at(uv, c)).times(1.0 / 3);
    double offset = offset(form.at(centre.x(), centre.y()).curvature());
    Vec3 normal = normal(form, Vec2.at(uv, a), centre);
    return new Edges(
        first.plus(normal(form, Vec2.at(uv, b), centre).minus(normal).times(offset)),
        second.plus(normal(form, Vec2.at(uv, c), centre).minus(normal).times(offset)));
  }

  /** Taken just inside the corner, which may lie on a fold. */
  private static Vec3 normal(Form form, Vec2 corner, Vec2 centre) {
    Vec2 at = corner.plus(centre.minus(corner).times(1e-4));
    return form.at(at.x(), at.y()).normal();
  }

  /** Two edges of a triangle. */
  public record Edges(Vec3 first, Vec3 second) {}
}
