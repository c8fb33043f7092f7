package org.planish.cut;

import java.util.List;
import org.planish.geometry.Vec3;

/**
 * A cut that ends inside its piece.
 *
 * @param points from the tip; it runs straight in the pattern from each to the next
 * @param opens whether it ends on the piece's border, or else in a second tip
 */
record Dart(List<Vec3> points, boolean opens) {}
