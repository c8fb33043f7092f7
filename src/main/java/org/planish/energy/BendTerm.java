package org.planish.energy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.solve.BlockTerm;
import org.planish.solve.LimitTerm;
import org.planish.solve.Residuals;
import org.planish.spline.Quadrature;
import org.planish.spline.Samples;
import org.planish.spline.SplineBasis;

/**
 * The least bend radius as a limit: the share by which each principal curvature exceeds what the
 * radius allows, squared and weighted. Each point has two radii and two shifts, for its main and
 * for its minor curvature.
 */
public final class BendTerm extends BlockTerm implements LimitTerm {
  /** Where the scratch holds the derivatives of the surface, its normal and its two forms. */
  private static final int SU = 0;

  private static final int SV = 3;
  private static final int SUU = 6;
  private static final int SUV = 9;
  private static final int SVV = 12;
  private static final int NORMAL = 15;
  private static final int FIRST = 18;
  private static final int SECOND = 21;
  private static final int TANGENT = 24;
  private static final int BEND = 27;

  private final Samples samples;
  private final List<Cell> cells;
  private final double[] weights;
  private final double[] radii;
  private final double[] excess;
  private double[] shifts;

  /** A window, its group of samples, and the number of the first point that those stand for. */
  private record Cell(ControlWindow window, int group, int firstPoint) {}

  private BendTerm(
      String name, Samples samples, List<Cell> cells, double[] weights, double[] radii) {
    super(name);
    this.samples = samples;
    this.cells = cells;
    cells.forEach(cell -> addBlock(cell.window().unknowns(), 0));
    this.weights = weights;
    this.radii = radii;
    shifts = new double[radii.length];
    excess = new double[radii.length];
  }

  /** The limit at some points of a net. */
  public static BendTerm of(Net net, Quadrature points, double[] radii) {
    Samples samples = Samples.at(net.basis(), points.parameters(), 2);
    List<Cell> cells =
        IntStream.range(0, samples.groupCount())
            .mapToObj(group -> new Cell(net.window(samples.cell(group)), group, 0))
            .toList();
    return new BendTerm("bending", samples, cells, points.weights(), radii);
  }

  /**
   * One radius at the same samples of each of some patches, with a weight of one at every sample.
   */
  public static BendTerm ofEach(
      String name, List<? extends ControlWindow> patches, Samples samples, double radius) {
    List<Cell> cells =
        IntStream.range(0, patches.size())
            .mapToObj(i -> new Cell(patches.get(i), 0, i * samples.count()))
            .toList();
    double[] weights = new double[patches.size() * samples.count()];
    double[] radii = new double[2 * weights.length];
    Arrays.fill(weights, 1);
    Arrays.fill(radii, radius);
    return new BendTerm(name, samples, cells, weights, radii);
  }

  @Override
  public void shift(double[] given) {
    shifts = Arrays.copyOf(given, radii.length);
  }

  @Override
  public double[] excess() {
    return excess.clone();
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    Cell cell = cells.get(block);
    ControlWindow window = cell.window();
    window.load(x);
    double[] s = out.scratch();
    for (int i = samples.start(cell.group()); i < samples.start(cell.group() + 1); i++) {
      for (int kind = 0; kind < 5; kind++) {
        window.combine(0, samples.values(), samples.offset(i) + 16 * (kind + 1), s, 3 * kind);
      }
      s[FIRST] = dot(s, SU, SU);
      s[FIRST + 1] = dot(s, SU, SV);
      s[FIRST + 2] = dot(s, SV, SV);
      double determinant = s[FIRST] * s[FIRST + 2] - s[FIRST + 1] * s[FIRST + 1];
      for (int c = 0; c < 3; c++) {
        int next = (c + 1) % 3;
        int last = (c + 2) % 3;
        s[NORMAL + c] =
            (s[SU + next] * s[SV + last] - s[SU + last] * s[SV + next]) / Math.sqrt(determinant);
      }
      for (int c = 0; c < 3; c++) {
        s[SECOND + c] = dot(s, NORMAL, SUU + 3 * c);
      }
      double gaussian = (s[SECOND] * s[SECOND + 2] - s[SECOND + 1] * s[SECOND + 1]) / determinant;
      double mean =
          (s[FIRST] * s[SECOND + 2] - 2 * s[FIRST + 1] * s[SECOND + 1] + s[FIRST + 2] * s[SECOND])
              / (2 * determinant);
      double spread = Math.copySign(Math.sqrt(Math.max(0, mean * mean - gaussian)), mean);
      add(cell, i, 0, mean + spread, out);
      add(cell, i, 1, mean - spread, out);
    }
  }

  private void add(Cell cell, int sample, int which, double curvature, Residuals out) {
    int at = 2 * (cell.firstPoint() + samples.source(sample)) + which;
    excess[at] = Math.max(0, Math.abs(curvature) * radii[at] - 1 + shifts[at]);
    if (excess[at] == 0) {
      return;
    }
    double root = Math.sqrt(weights[at / 2]);
    double[] row = out.add(root * excess[at]);
    if (out.wantsDerivatives()) {
      double factor = root * radii[at] * Math.signum(curvature);
      derive(cell.window(), samples.offset(sample), curvature, factor, out.scratch(), row);
    }
  }

  /**
   * A principal curvature changes, to first order, as the normal curvature in its direction does.
   */
  private void derive(
      ControlWindow window, int at, double curvature, double factor, double[] s, double[] row) {
    double a = s[SECOND] - curvature * s[FIRST];
    double b = s[SECOND + 1] - curvature * s[FIRST + 1];
    double c = s[SECOND + 2] - curvature * s[FIRST + 2];
    boolean firstRow = Math.abs(a) >= Math.abs(c);
    double u = firstRow ? (a == 0 ? 1 : -b) : c;
    double v = firstRow ? a : -b;
    double length = Math.sqrt(u * u * s[FIRST] + 2 * u * v * s[FIRST + 1] + v * v * s[FIRST + 2]);
    u /= length;
    v /= length;
    for (int k = 0; k < 3; k++) {
      s[TANGENT + k] = u * s[SU + k] + v * s[SV + k];
      s[BEND + k] = u * u * s[SUU + k] + 2 * u * v * s[SUV + k] + v * v * s[SVV + k];
    }
    double determinant = s[FIRST] * s[FIRST + 2] - s[FIRST + 1] * s[FIRST + 1];
    double driftU =
        (s[FIRST + 2] * dot(s, BEND, SU) - s[FIRST + 1] * dot(s, BEND, SV)) / determinant;
    double driftV = (s[FIRST] * dot(s, BEND, SV) - s[FIRST + 1] * dot(s, BEND, SU)) / determinant;
    double[] values = samples.values();
    for (int k = 0; k < 16; k++) {
      double du = values[at + SplineBasis.DU + k];
      double dv = values[at + SplineBasis.DV + k];
      double second =
          u * u * values[at + SplineBasis.DUU + k]
              + 2 * u * v * values[at + SplineBasis.DUV + k]
              + v * v * values[at + SplineBasis.DVV + k];
      double lift = factor * (second - driftU * du - driftV * dv);
      double pull = -2 * factor * curvature * (u * du + v * dv);
      window.derive(
          row,
          k,
          lift * s[NORMAL] + pull * s[TANGENT],
          lift * s[NORMAL + 1] + pull * s[TANGENT + 1],
          lift * s[NORMAL + 2] + pull * s[TANGENT + 2]);
    }
  }

  private static double dot(double[] s, int a, int b) {
    return s[a] * s[b] + s[a + 1] * s[b + 1] + s[a + 2] * s[b + 2];
  }
}
