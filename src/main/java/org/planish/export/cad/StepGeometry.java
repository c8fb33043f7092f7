package org.planish.export.cad;

import static org.planish.export.cad.StepFile.list;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.planish.export.text.Decimals;
import org.planish.geometry.Vec3;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/** Writes STEP's points, curves and surfaces. Each method returns the reference to its instance. */
final class StepGeometry {
  static final String UNNAMED = "''";

  private static final int FULL = 15;

  private final StepFile file;
  private final int places;

  StepGeometry(StepFile file, int places) {
    this.file = file;
    this.places = places;
  }

  String point(Vec3 point) throws IOException {
    return file.add("CARTESIAN_POINT", UNNAMED, triple(point, places));
  }

  String frame(Vec3 origin, Vec3 axis, Vec3 reference) throws IOException {
    return file.add(
        "AXIS2_PLACEMENT_3D", UNNAMED, point(origin), direction(axis), direction(reference));
  }

  String line(Vec3 start, Vec3 end) throws IOException {
    String vector = file.add("VECTOR", UNNAMED, direction(end.minus(start).unit()), "1.");
    return file.add("LINE", UNNAMED, point(start), vector);
  }

  String curve(CubicPath path, boolean inSpace) throws IOException {
    List<String> points = new ArrayList<>();
    for (Vec3 point : path.controlPoints()) {
      points.add(
          inSpace
              ? point(point)
              : file.add("CARTESIAN_POINT", UNNAMED, list(real(point.x()), real(point.y()))));
    }
    double[] breaks = path.breaks();
    List<String> multiplicities = new ArrayList<>();
    for (int i = 0; i < breaks.length; i++) {
      multiplicities.add(i == 0 || i == breaks.length - 1 ? "4" : "2");
    }
    return file.add(
        "B_SPLINE_CURVE_WITH_KNOTS",
        UNNAMED,
        "3",
        list(points),
        ".UNSPECIFIED.,.F.,.F.",
        list(multiplicities),
        reals(breaks),
        ".UNSPECIFIED.");
  }

  String surface(BaseSurface base) throws IOException {
    if (base instanceof BaseSurface.Plane plane) {
      return file.add(
          "PLANE", UNNAMED, frame(plane.form().origin(), plane.normal(), plane.form().xAxis()));
    } else if (base instanceof BaseSurface.Revolved round) {
      String frame = frame(round.centre(), round.axis(), round.reference());
      String radius = Decimals.real(round.radius(), places);
      return round.halfAngle() == 0
          ? file.add("CYLINDRICAL_SURFACE", UNNAMED, frame, radius)
          : file.add("CONICAL_SURFACE", UNNAMED, frame, radius, real(round.halfAngle()));
    }
    return spline(((BaseSurface.Spline) base).surface());
  }

  private String spline(SplineSurface surface) throws IOException {
    SplineBasis basis = surface.basis();
    double[] weights = basis.weights();
    List<String> rows = new ArrayList<>();
    List<String> weightRows = new ArrayList<>();
    for (int i = 0; i < basis.u().count(); i++) {
      List<String> row = new ArrayList<>();
      double[] rowWeights = new double[basis.v().count()];
      for (int j = 0; j < rowWeights.length; j++) {
        row.add(point(surface.controlPoint(i, j)));
        rowWeights[j] = weights == null ? 1 : weights[i * rowWeights.length + j];
      }
      rows.add(list(row));
      weightRows.add(reals(rowWeights));
    }
    String net = "3,3," + list(rows) + ",.UNSPECIFIED.,.F.,.F.,.F.";
    String knots =
        String.join(
            ",\n",
            multiplicities(basis.u()),
            multiplicities(basis.v()),
            reals(basis.u().breaks()),
            reals(basis.v().breaks()),
            ".UNSPECIFIED.");
    if (weights == null) {
      return file.add("B_SPLINE_SURFACE_WITH_KNOTS", UNNAMED, net, knots);
    }
    return file.addComplex(
        "BOUNDED_SURFACE()",
        "B_SPLINE_SURFACE(" + net + ")",
        "B_SPLINE_SURFACE_WITH_KNOTS(" + knots + ")",
        "GEOMETRIC_REPRESENTATION_ITEM()",
        "RATIONAL_B_SPLINE_SURFACE(" + list(weightRows) + ")",
        "REPRESENTATION_ITEM('')",
        "SURFACE()");
  }

  private static String multiplicities(Knots knots) {
    List<String> counts = new ArrayList<>();
    double[] values = knots.values();
    for (int first = 0, i = 1; i <= values.length; i++) {
      if (i == values.length || values[i] != values[first]) {
        counts.add(Integer.toString(i - first));
        first = i;
      }
    }
    return list(counts);
  }

  private String direction(Vec3 direction) throws IOException {
    return file.add("DIRECTION", UNNAMED, triple(direction, FULL));
  }

  private static String triple(Vec3 vector, int places) {
    return list(
        Decimals.real(vector.x(), places),
        Decimals.real(vector.y(), places),
        Decimals.real(vector.z(), places));
  }

  private static String reals(double[] values) {
    List<String> texts = new ArrayList<>();
    for (double value : values) {
      texts.add(real(value));
    }
    return list(texts);
  }

  private static String real(double value) {
    return Decimals.real(value, FULL);
  }
}
