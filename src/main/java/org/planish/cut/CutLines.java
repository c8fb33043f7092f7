package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.solve.MeshUnfolding;

/**
 * The ways in which a person might cut a patch in two: straight lines on its unfolding, the middle
 * line of a curved strip, and plane sections. Each is a value per triangle that changes sign at the
 * cut.
 */
final class CutLines {
  private static final int DIRECTIONS = 8;
  private static final double[] SHARES = {0.5, 0.34, 0.66};
  private static final int STRIP_SLICES = 10;

  private final Mesh mesh;
  private final double[] areas;
  private final List<double[]> lines = new ArrayList<>();

  private CutLines(Mesh mesh) {
    this.mesh = mesh;
    areas = IntStream.range(0, mesh.triangleCount()).mapToDouble(mesh::area).toArray();
  }

  /**
   * Cuts that may relieve strain.
   *
   * @param unfolds whether the patch is a sheet, and no tube or closed shape
   * @param worstTriangle where the strain gathers
   */
  static List<double[]> forStrain(Mesh mesh, boolean unfolds, int worstTriangle) {
    CutLines cuts = new CutLines(mesh);
    List<Vec3> axes = cuts.mainAxes();
    if (unfolds) {
      double[] flat = squaredUnfolding(mesh);
      for (int k = 0; k < DIRECTIONS; k++) {
        double[] across = cuts.across(flat, new Vec2(1, 0).turned(Math.PI * k / DIRECTIONS));
        cuts.add(across, SHARES);
        cuts.addAt(across, across[worstTriangle]);
      }
      cuts.add(cuts.fromMiddleLine(flat), SHARES);
      axes.forEach(axis -> cuts.add(cuts.along(axis), 0.5));
    } else {
      for (int k = 0; k < 3; k++) {
        cuts.add(cuts.along(axes.get(k)), 0.5, 0.34, 0.66, 0.17, 0.83);
        cuts.add(cuts.along(axes.get(k).plus(axes.get((k + 1) % 3))), SHARES);
        cuts.add(cuts.along(axes.get(k).minus(axes.get((k + 1) % 3))), SHARES);
      }
    }
    return cuts.lines;
  }

  /** The square cut that leaves the fewest blanks of the given size to be cut from a sheet. */
  static double[] forSize(Mesh mesh, BlankSize blank) {
    CutLines cuts = new CutLines(mesh);
    double[] flat = squaredUnfolding(mesh);
    EnclosingRectangle box = EnclosingRectangle.turned(flat, 0);
    double[] sides = {1.03 * box.width(), 1.03 * box.height()};
    int[] lying = {count(sides[0], blank.length()), count(sides[1], blank.width())};
    int[] turned = {count(sides[0], blank.width()), count(sides[1], blank.length())};
    int[] counts = turned[0] * turned[1] < lying[0] * lying[1] ? turned : lying;
    boolean alongX = counts[0] >= counts[1];
    int parts = Math.max(2, counts[alongX ? 0 : 1]);
    int before = parts / 2;
    cuts.addAt(
        cuts.across(flat, alongX ? new Vec2(1, 0) : new Vec2(0, 1)),
        (alongX ? box.width() : box.height()) * before / parts);
    return cuts.lines.get(0);
  }

  private static int count(double side, double limit) {
    return Math.max(1, (int) Math.ceil(Math.min(1e4, side / limit)));
  }

  private static double[] squaredUnfolding(Mesh mesh) {
    double[] flat = MeshUnfolding.unfold(mesh);
    return EnclosingRectangle.smallest(flat).place(flat);
  }

  private double[] across(double[] flat, Vec2 direction) {
    return perTriangle(vertex -> Vec2.at(flat, vertex).dot(direction));
  }

  private double[] along(Vec3 direction) {
    return perTriangle(vertex -> mesh.vertex(vertex).dot(direction));
  }

  private double[] perTriangle(IntToDoubleFunction ofVertex) {
    double[] values = new double[areas.length];
    for (int corner = 0; corner < 3 * areas.length; corner++) {
      values[corner / 3] += ofVertex.applyAsDouble(mesh.triangles()[corner]) / 3;
    }
    return values;
  }

  /** The height above the line through the centres of slices across the long side. */
  private double[] fromMiddleLine(double[] flat) {
    double[] x = across(flat, new Vec2(1, 0));
    double[] y = across(flat, new Vec2(0, 1));
    double step = Arrays.stream(x).max().orElse(1) / STRIP_SLICES * (1 + 1e-9);
    double[] moments = new double[STRIP_SLICES + 1];
    double[] weights = new double[STRIP_SLICES + 1];
    for (int t = 0; t < x.length; t++) {
      int slice = (int) (x[t] / step);
      double share = x[t] / step - slice;
      for (int k = 0; k < 2; k++) {
        double weight = areas[t] * (k == 0 ? 1 - share : share);
        moments[slice + k] += weight * y[t];
        weights[slice + k] += weight;
      }
    }
    Arrays.setAll(moments, k -> weights[k] > 0 ? moments[k] / weights[k] : 0);
    for (int t = 0; t < x.length; t++) {
      int slice = (int) (x[t] / step);
      y[t] -= moments[slice] + (moments[slice + 1] - moments[slice]) * (x[t] / step - slice);
    }
    return y;
  }

  /** Adds the level lines that have the given shares of the area below them. */
  private void add(double[] values, double... shares) {
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(t -> values[t]))
            .mapToInt(t -> t)
            .toArray();
    for (double share : shares) {
      double left = share * Arrays.stream(areas).sum();
      int at = 0;
      while (at < order.length - 1 && left > areas[order[at]]) {
        left -= areas[order[at++]];
      }
      addAt(values, values[order[at]]);
    }
  }

  private void addAt(double[] values, double level) {
    lines.add(Arrays.stream(values).map(value -> value - level).toArray());
  }

  private List<Vec3> mainAxes() {
    double[][] centres = {
      along(new Vec3(1, 0, 0)), along(new Vec3(0, 1, 0)), along(new Vec3(0, 0, 1))
    };
    double total = Arrays.stream(areas).sum();
    DMatrixRMaj spread = new DMatrixRMaj(areas.length + 3, 3);
    for (int axis = 0; axis < 3; axis++) {
      double[] values = centres[axis];
      double mean = IntStream.range(0, areas.length).mapToDouble(t -> areas[t] * values[t]).sum();
      for (int t = 0; t < areas.length; t++) {
        spread.set(t, axis, Math.sqrt(areas[t]) * (values[t] - mean / total));
      }
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(spread.numRows, 3, false, true, true);
    svd.decompose(spread);
    double[] rows = svd.getV(null, true).data;
    return List.of(Vec3.at(rows, 0), Vec3.at(rows, 1), Vec3.at(rows, 2));
  }
}
