package org.planish.piece;

import org.planish.geometry.Vec3;
import org.planish.spline.Curvature;

/**
 * Where the layer that keeps its length lies, seen from the scanned face.
 *
 * @param depth how far behind the scanned surface the other face is; negative when the material
 *     lies on the normal's side
 * @param kFactor the layer's distance from the inside of a bend, as a share of the thickness
 */
public record NeutralLayer(double depth, double kFactor) {
  /** The surface itself keeps its length. */
  public static final NeutralLayer SURFACE = new NeutralLayer(0, 0.5);

  /** How far along the normal the layer lies, where the main curvature is the given one. */
  public double offset(double mainCurvature) {
    boolean scannedSideIsInside = mainCurvature * depth > 0;
    return -depth * (scannedSideIsInside ? kFactor : 1 - kFactor);
  }

  /** What a tangent step on the scanned face is in the layer. Strain is measured on this. */
  public Vec3 step(Vec3 step, Curvature curvature) {
    return curvature.onParallel(step, offset(curvature.main()));
  }
}
