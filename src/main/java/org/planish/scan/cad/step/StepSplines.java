package org.planish.scan.cad.step;

import java.util.Arrays;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.shape.AnyKnots;
import org.planish.scan.cad.shape.NurbsSurface;
import org.planish.scan.cad.shape.Place;
import org.planish.scan.cad.shape.TrimCurve;

/** Reads STEP's B-spline curves and surfaces, with given or implied knots, rational or not. */
final class StepSplines {
  private StepSplines() {}

  static double[] points(StepValues references) {
    double[] points = new double[3 * references.size()];
    for (int i = 0; i < references.size(); i++) {
      StepCurves.point(references.instance(i)).store(points, i);
    }
    return points;
  }

  static TrimCurve curve(StepInstance curve) {
    StepValues values = curve.values("B_SPLINE_CURVE", 1);
    double[] points = points(values.list(1));
    int count = points.length / 3;
    double[] weights =
        curve.is("RATIONAL_B_SPLINE_CURVE")
            ? weights(curve.values("RATIONAL_B_SPLINE_CURVE", 6).list(0), count)
            : ones(count);
    return TrimCurve.spline(knots(curve, "CURVE", values.whole(0), count, 0), points, weights);
  }

  /** STEP lists a row of points for each step in u. */
  static NurbsSurface surface(StepInstance surface) {
    StepValues values = surface.values("B_SPLINE_SURFACE", 1);
    StepValues rows = values.list(2);
    int countU = rows.size();
    int countV = rows.list(0).size();
    for (int i = 0; i < countU; i++) {
      if (rows.list(i).size() != countV) {
        throw surface.place().damaged("its rows of control points differ in length");
      }
    }
    double[] points = new double[3 * countU * countV];
    double[] weights = new double[countU * countV];
    for (int i = 0; i < countU; i++) {
      double[] row = points(rows.list(i));
      double[] rowWeights =
          surface.is("RATIONAL_B_SPLINE_SURFACE")
              ? weights(surface.values("RATIONAL_B_SPLINE_SURFACE", 8).list(0).list(i), countV)
              : ones(countV);
      for (int j = 0; j < countV; j++) {
        Vec3.at(row, j).store(points, j * countU + i);
        weights[j * countU + i] = rowWeights[j];
      }
    }
    return new NurbsSurface(
        knots(surface, "SURFACE", values.whole(0), countU, 0),
        knots(surface, "SURFACE", values.whole(1), countV, 1),
        points,
        weights);
  }

  private static AnyKnots knots(
      StepInstance spline, String kind, int degree, int count, int direction) {
    Place place = spline.place();
    if (degree < 1 || degree > AnyKnots.HIGHEST_DEGREE || count <= degree) {
      throw place.damaged("a spline has the degree " + degree + " and " + count + " points");
    }
    double[] knots = new double[count + degree + 1];
    String given = "B_SPLINE_" + kind + "_WITH_KNOTS";
    if (spline.is(given)) {
      boolean curve = kind.equals("CURVE");
      StepValues values = spline.values(given, curve ? 6 : 8);
      StepValues repeats = values.list(direction);
      StepValues distinct = values.list(direction + (curve ? 1 : 2));
      long filled = 0;
      for (int i = 0; i < repeats.size() && filled <= knots.length; i++) {
        long next = filled + Math.max(0, repeats.whole(i));
        Arrays.fill(knots, (int) filled, (int) Math.min(next, knots.length), distinct.real(i));
        filled = next;
      }
      if (filled != knots.length) {
        throw place.damaged("a spline's knots do not suit its degree and its points");
      }
    } else if (spline.is("UNIFORM_" + kind)) {
      Arrays.setAll(knots, i -> i - degree);
    } else if (spline.is("QUASI_UNIFORM_" + kind)) {
      Arrays.setAll(knots, i -> Math.max(0, Math.min(count, i) - degree));
    } else if (spline.is("BEZIER_" + kind) && (count - 1) % degree == 0) {
      Arrays.setAll(knots, i -> Math.floorDiv(Math.max(0, Math.min(count, i) - 1), degree));
    } else {
      throw place.damaged("a spline has no knots");
    }
    return AnyKnots.of(degree, knots, 0, 0, place);
  }

  private static double[] weights(StepValues values, int count) {
    if (values.size() != count) {
      throw values.place().damaged("a spline has not as many weights as points");
    }
    return Arrays.stream(values.reals()).map(values.place()::weight).toArray();
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
