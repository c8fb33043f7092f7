package org.planish.scan.repair;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.planish.geometry.Vec3;

/** A polynomial height over the plane of some nearby points, fitted to them by least squares. */
public final class HeightPatch {
  /** The number of terms of a plane. */
  public static final int FLAT = 3;

  /** The number of terms of a patch that follows curvature. */
  public static final int QUADRATIC = 6;

  /** The number of terms of a patch that also follows a change of curvature. */
  public static final int CUBIC = 10;

  /** Keeps terms at zero that the points leave open, as when they lie on two lines. */
  private static final double RIDGE = 1e-9;

  private final Plane plane;
  private final Vec3 across;
  private final Vec3 up;
  private final double[] terms;
  private final double[] coefficients;
  private final double scatter;

  /** Fits to the first {@code count} of the listed points. */
  public HeightPatch(double[] xyz, int[] indices, int count, int termCount) {
    plane = Plane.through(xyz, indices, count);
    double radius = Double.MIN_NORMAL;
    for (int i = 0; i < count; i++) {
      radius = Math.max(radius, Vec3.at(xyz, indices[i]).distance(plane.point()));
    }
    across = plane.normal().perpendicular().times(1 / radius);
    up = plane.normal().cross(across);
    terms = new double[CUBIC];
    DMatrixRMaj normal = new DMatrixRMaj(termCount, termCount);
    DMatrixRMaj right = new DMatrixRMaj(termCount, 1);
    for (int i = 0; i < count; i++) {
      Vec3 point = Vec3.at(xyz, indices[i]);
      evaluateTerms(point);
      double height = plane.height(point);
      for (int row = 0; row < termCount; row++) {
        right.data[row] += terms[row] * height;
        for (int column = 0; column < termCount; column++) {
          normal.data[row * termCount + column] += terms[row] * terms[column];
        }
      }
    }
    for (int row = 0; row < termCount; row++) {
      normal.add(row, row, RIDGE * count);
    }
    DMatrixRMaj solution = new DMatrixRMaj(termCount, 1);
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(termCount);
    if (solver.setA(normal)) {
      solver.solve(right, solution);
    }
    coefficients = solution.data;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double miss = above(Vec3.at(xyz, indices[i]));
      squares += miss * miss;
    }
    scatter = count > termCount ? Math.sqrt(squares / (count - termCount)) : 0;
  }

  public Plane plane() {
    return plane;
  }

  /** The standard deviation of the points about the patch, allowing for its freedom. */
  public double scatter() {
    return scatter;
  }

  /** How far the point lies above the patch, along the plane's normal. Not for two threads. */
  public double above(Vec3 point) {
    evaluateTerms(point);
    double height = plane.height(point);
    for (int i = 0; i < coefficients.length; i++) {
      height -= coefficients[i] * terms[i];
    }
    return height;
  }

  /** The point of the patch over or under the given one. */
  public Vec3 project(Vec3 point) {
    return point.minus(plane.normal().times(above(point)));
  }

  private void evaluateTerms(Vec3 point) {
    Vec3 offset = point.minus(plane.point());
    double x = offset.dot(across);
    double y = offset.dot(up);
    terms[0] = 1;
    terms[1] = x;
    terms[2] = y;
    terms[3] = x * x;
    terms[4] = x * y;
    terms[5] = y * y;
    terms[6] = x * x * x;
    terms[7] = x * x * y;
    terms[8] = x * y * y;
    terms[9] = y * y * y;
  }
}
