package org.planish.sheetmetal;

import org.planish.develop.ScannedSide;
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
