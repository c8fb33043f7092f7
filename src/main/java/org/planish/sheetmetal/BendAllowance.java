package org.planish.sheetmetal;

import org.planish.develop.ScannedSide;
import org.planish.piece.MeshCurvature;
import org.planish.piece.NeutralLayer;

/**
 * Where the inside and the neutral layer of each bend lie, seen from the scanned face.
 *
 * @param layer that of the part as a whole; each bend has a K-factor of its own
 */
record BendAllowance(SheetMetalOptions options, NeutralLayer layer) {
  /** How much wider the scanned face is bent than the inside, in a bend of this sign. */
  double overInside(double angle) {
    double thickness = options.material().thickness();
    return layer.depth() == 0 ? thickness / 2 : angle * layer.depth() > 0 ? 0 : thickness;
  }

  /**
   * How far along the normal the neutral layer of a free-form face lies. That is one depth all
   * over: by the K-factor if the face bends mostly one way, and in the middle if it bends both ways
   * alike.
   */
  double evenOffset(MeshCurvature face) {
    double signed = 0;
    double sizes = Double.MIN_NORMAL;
    for (int corner = 0; corner < face.mesh().triangles().length; corner++) {
      double turn =
          face.mesh().area(corner / 3) * face.curvature(face.mesh().triangles()[corner]).main();
      signed += turn;
      sizes += Math.abs(turn);
    }
    double oneWay = Math.max(-1, Math.min(1, 2 * signed / sizes));
    return oneWay * Math.abs(layer.depth()) * (0.5 - options.kFactor().orElse(0.5))
        - layer.depth() / 2;
  }

  double insideRadius(double faceRadius, double angle) {
    return Math.max(0, faceRadius - overInside(angle));
  }

  /** How far along the face's normal the layer lies that keeps its length. */
  double offset(double faceRadius, double angle) {
    if (layer.depth() == 0 && options.table().isEmpty()) {
      return 0;
    }
    double thickness = options.material().thickness();
    double inside = insideRadius(faceRadius, angle);
    double kFactor =
        options
            .table()
            .map(table -> table.kFactor(thickness, inside, Math.abs(angle)))
            .orElse(options.kFactor().orElse(ScannedSide.usualKFactor(inside, thickness)));
    return Math.signum(angle) * (faceRadius - inside - kFactor * thickness);
  }
}
