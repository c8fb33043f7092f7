package org.planish.sew;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.solve.BlockTerm;
import org.planish.solve.Residuals;

/**
 * Keeps the formed vertices apart. Their directions of movement converge behind a bump, and a
 * triangle that went so far would collapse and stop every step. The residual is the share of its
 * first area that a triangle lacks of a least share, both seen along its vertices' direction.
 */
final class CrowdingTerm extends BlockTerm {
  private static final double LEAST_SHARE = 0.35;

  private final SheetUnknowns unknowns;
  private final Mesh mesh;

  /** Each triangle's direction, over twice its first area; zero where its plain area counts. */
  private final Vec3[] scales;

  CrowdingTerm(SheetUnknowns unknowns) {
    super("crowding");
    this.unknowns = unknowns;
    mesh = unknowns.sheet().mesh();
    scales = new Vec3[mesh.triangleCount()];
    for (int triangle = 0; triangle < scales.length; triangle++) {
      int[] corners = Arrays.copyOfRange(mesh.triangles(), 3 * triangle, 3 * triangle + 3);
      addBlock(unknowns.of(corners), 0);
      Vec3 normal = mesh.areaVector(triangle).unit();
      Vec3 direction = Vec3.ZERO;
      for (int vertex : corners) {
        direction = direction.plus(unknowns.direction(vertex));
      }
      boolean faces =
          direction.unit().dot(normal) > 0.1 && IntStream.of(corners).noneMatch(unknowns::slides);
      scales[triangle] =
          faces ? direction.times(0.5 / mesh.areaVector(triangle).dot(direction)) : Vec3.ZERO;
    }
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    Vec3[] points = new Vec3[3];
    Arrays.setAll(points, k -> unknowns.formed(mesh.triangles()[3 * block + k], x));
    Vec3 twiceArea = points[1].minus(points[0]).cross(points[2].minus(points[0]));
    Vec3 scale =
        scales[block].equals(Vec3.ZERO)
            ? twiceArea.unit().times(0.5 / mesh.area(block))
            : scales[block];
    double share = twiceArea.dot(scale);
    if (share < LEAST_SHARE) {
      double root = 1 / Math.sqrt(scales.length);
      double[] row = out.add(root * (share - LEAST_SHARE));
      for (int k = 0, place = 0; k < 3 && out.wantsDerivatives(); k++) {
        Vec3 slope = points[(k + 1) % 3].minus(points[(k + 2) % 3]).cross(scale).times(root);
        place =
            unknowns.derive(
                row, place, mesh.triangles()[3 * block + k], slope.x(), slope.y(), slope.z());
      }
    }
  }
}
