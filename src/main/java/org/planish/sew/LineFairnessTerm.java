package org.planish.sew;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.Residuals;

/**
 * Keeps the moves of each line's vertices smooth along it, and holds those of creases and cone tips
 * near where they were found. That hold stands in for the scan in the band that closeness leaves
 * out, and places a crease where it fades or doubles back, so that its faces cannot.
 */
final class LineFairnessTerm extends HeightTerm {
  /** The weights, as multiples of a mean vertex's share in closeness. */
  private static final double HOLD = 0.01;

  private static final double SMOOTH = 20;

  private static final List<Vec3> AXES =
      List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

  private final List<Height> heights = new ArrayList<>();

  LineFairnessTerm(SheetUnknowns unknowns) {
    super("lines", unknowns);
    SeamedMesh sheet = unknowns.sheet();
    int count = sheet.mesh().vertexCount();
    double[] angles = new double[count];
    for (int halfEdge = 0; halfEdge < sheet.topology().halfEdgeCount(); halfEdge++) {
      int edge = sheet.graphEdge(halfEdge);
      int from = sheet.topology().from(halfEdge);
      angles[from] =
          Math.max(angles[from], edge < 0 ? 0 : sheet.graph().edges().get(edge).course().angle());
    }
    for (int vertex = 0; vertex < count; vertex++) {
      if (unknowns.slides(vertex)) {
        // The more nearly the faces double back, the less they say of where they meet.
        double firmness = 1 / Math.max(0.02, Math.cos(angles[vertex] / 2));
        keep(new double[] {firmness * Math.sqrt(HOLD / count)}, vertex);
      }
    }
    for (int[] chain : sheet.chains()) {
      for (int k = 1; k < chain.length; k++) {
        int before = sheet.topology().from(chain[k - 1]);
        int vertex = sheet.topology().from(chain[k]);
        int after = sheet.topology().to(chain[k]);
        double back = sheet.mesh().vertex(vertex).distance(sheet.mesh().vertex(before));
        double share =
            back / (back + sheet.mesh().vertex(vertex).distance(sheet.mesh().vertex(after)));
        double root = Math.sqrt(SMOOTH / count);
        keep(new double[] {root * (1 - share), -root, root * share}, before, vertex, after);
      }
    }
  }

  private void keep(double[] factors, int... vertices) {
    addVertices(vertices);
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < vertices.length; k++) {
      sum = sum.plus(unknowns.sheet().mesh().vertex(vertices[k]).times(factors[k]));
    }
    for (Vec3 axis : AXES) {
      heights.add(new Height(factors, axis, sum.dot(axis)));
    }
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    for (Height height : heights.subList(3 * block, 3 * block + 3)) {
      add(block, height, 1, value(block, height, x), out);
    }
  }
}
