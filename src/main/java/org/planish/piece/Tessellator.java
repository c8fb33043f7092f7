package org.planish.piece;

import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Triangulator;
import org.planish.spline.Trim;

/**
 * Turns a trimmed form into triangles that show its true strain. They are small where it bends
 * tightly, never lie across a fold, and are counter-clockwise when flat unless the flat map itself
 * folds over.
 */
public final class Tessellator {
  /** The usual cap on a piece's triangles. Where it is reached, the worst were split first. */
  public static final int MOST_TRIANGLES = 150_000;

  /** A spline gets at least this many triangles across, so that no bump hides inside one. */
  private static final double LEAST_ACROSS = 24;

  /** Triangles may be this much longer along a ruling; a power of two, so that v stays exact. */
  private static final double RULING_STRETCH = 16;

  private Tessellator() {}

  /**
   * Tessellates with the usual cap.
   *
   * @param strainError the strain that replacing arcs by chords may add to any triangle
   */
  public static PieceMesh tessellate(Form form, Trim trim, List<Fold> folds, double strainError) {
    return tessellate(form, trim, folds, strainError, MOST_TRIANGLES);
  }

  public static PieceMesh tessellate(
      Form form, Trim trim, List<Fold> folds, double strainError, int mostTriangles) {
    double squash = squash(form, trim);
    double widest =
        form instanceof SplineForm
            ? 1.5 * Math.sqrt(Math.abs(trim.area())) / LEAST_ACROSS
            : Double.POSITIVE_INFINITY;
    ChordGauge gauge = new ChordGauge(form, squash, strainError, widest, !folds.isEmpty());
    List<double[]> loops = trim.loops().stream().map(loop -> squashed(loop, squash)).toList();
    List<double[]> lines = folds.stream().map(fold -> squashed(fold.parameters(), squash)).toList();
    return gauge.mesh(Triangulator.refine(loops, lines, gauge, mostTriangles).triangles());
  }

  /** The scale of v at which triangles that follow the rulings look round. */
  private static double squash(Form form, Trim trim) {
    if (form instanceof ConeForm cone) {
      double[] outline = trim.outline();
      double fan = 1 / RULING_STRETCH;
      for (int i = 0; i < outline.length; i += 2) {
        fan = Math.max(fan, Math.abs(Math.atan2(outline[i], outline[i + 1] + cone.slant())));
      }
      return Math.min(1, Math.scalb(1.0, Math.getExponent(fan)));
    }
    return form instanceof CylinderForm ? 1 / RULING_STRETCH : 1;
  }

  private static double[] squashed(double[] uv, double squash) {
    double[] xy = new double[uv.length];
    Arrays.setAll(xy, i -> i % 2 == 0 ? uv[i] : squash * uv[i]);
    return xy;
  }
}
