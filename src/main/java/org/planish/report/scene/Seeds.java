package org.planish.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.measure.Measures;
import org.planish.report.Findings;
import org.planish.spline.TrimIndex;

/**
 * Where lines and strokes on a piece may start.
 *
 * @param points parameters spread by area, whatever the sizes of the triangles
 */
public record Seeds(List<Vec2> points, TrimIndex trim) {
  private static final int IN_ALL = 700;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final double SILVER = Math.sqrt(2) - 1;
  private static final double BRONZE = Math.sqrt(3) - 1;

  /** Those of each piece. */
  public static List<Seeds> of(Findings findings) {
    Measures measures = findings.measures();
    List<Seeds> seeds = new ArrayList<>();
    for (Piece piece : findings.pieces()) {
      double share = measures.pieces().get(seeds.size()).formedArea() / measures.formedArea();
      seeds.add(
          new Seeds(spread(piece.mesh(), (int) (IN_ALL * share) + 4), new TrimIndex(piece.trim())));
    }
    return seeds;
  }

  /** The parameters of so many points, the same each time. */
  public static List<Vec2> spread(PieceMesh mesh, int count) {
    int[] corners = mesh.triangles();
    double[] flat = mesh.flat();
    double[] areaSoFar = new double[mesh.triangleCount()];
    double area = 0;
    for (int triangle = 0; triangle < areaSoFar.length; triangle++) {
      int a = 2 * corners[3 * triangle];
      int b = 2 * corners[3 * triangle + 1];
      int c = 2 * corners[3 * triangle + 2];
      area +=
          Math.abs(
              (flat[b] - flat[a]) * (flat[c + 1] - flat[a + 1])
                  - (flat[c] - flat[a]) * (flat[b + 1] - flat[a + 1]));
      areaSoFar[triangle] = area;
    }
    List<Vec2> seeds = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      int found = Arrays.binarySearch(areaSoFar, area * (i * GOLDEN % 1));
      int first = 3 * Math.min(areaSoFar.length - 1, found < 0 ? -found - 1 : found);
      double out = Math.sqrt(i * SILVER % 1);
      double across = i * BRONZE % 1;
      seeds.add(
          Vec2.at(mesh.parameters(), corners[first])
              .times(1 - out)
              .plus(Vec2.at(mesh.parameters(), corners[first + 1]).times(out * (1 - across)))
              .plus(Vec2.at(mesh.parameters(), corners[first + 2]).times(out * across)));
    }
    return seeds;
  }
}
