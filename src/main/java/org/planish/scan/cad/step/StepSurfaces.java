package org.planish.scan.cad.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.shape.Axes;
import org.planish.scan.cad.shape.CadSurface;
import org.planish.scan.cad.shape.ConeSurface;
import org.planish.scan.cad.shape.FreeSurface;
import org.planish.scan.cad.shape.ParameterRange;
import org.planish.scan.cad.shape.Place;
import org.planish.scan.cad.shape.PlaneSurface;
import org.planish.scan.cad.shape.TorusSurface;
import org.planish.scan.cad.shape.TrimCurve;

/**
 * Reads the surface of one face.
 *
 * @param border points on the face's edges, past which an endless swept surface must reach
 */
record StepSurfaces(StepUnits units, List<Vec3> border) {
  CadSurface read(StepInstance surface, int depth) {
    Place place = surface.place();
    if (depth > StepCurves.DEEPEST_NESTING) {
      throw place.damaged("a surface is made from itself");
    } else if (isSpline(surface)) {
      return FreeSurface.of(StepSplines.surface(surface), place);
    }
    StepValues values = surface.values();
    return switch (surface.type()) {
      case "PLANE" -> new PlaneSurface(axes(values));
      case "CYLINDRICAL_SURFACE" -> ConeSurface.of(axes(values), values.real(2), 0, place);
      case "CONICAL_SURFACE" ->
          ConeSurface.of(axes(values), values.real(2), values.real(3) * units.radians(), place);
      case "SPHERICAL_SURFACE" -> TorusSurface.of(axes(values), 0, values.real(2), place);
      case "TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE" ->
          TorusSurface.of(axes(values), values.real(2), values.real(3), place);
      case "SURFACE_OF_LINEAR_EXTRUSION" -> extruded(values);
      case "SURFACE_OF_REVOLUTION" -> revolved(values);
      case "OFFSET_SURFACE" -> read(values.instance(1), depth + 1).offset(values.real(2), place);
      case "RECTANGULAR_TRIMMED_SURFACE" -> {
        if (values.flag(6) != values.flag(7)) {
          throw surface.notRead("a surface when it turns its basis over");
        }
        yield read(values.instance(1), depth + 1);
      }
      default -> throw surface.notRead("a surface");
    };
  }

  static boolean isSpline(StepInstance surface) {
    return surface.is(
        "B_SPLINE_SURFACE",
        "B_SPLINE_SURFACE_WITH_KNOTS",
        "BEZIER_SURFACE",
        "UNIFORM_SURFACE",
        "QUASI_UNIFORM_SURFACE");
  }

  private static Axes axes(StepValues surface) {
    return StepCurves.axes(surface.instance(1));
  }

  private TrimCurve profile(StepValues surface, List<Vec3> reached) {
    StepCurves.Basis basis = StepCurves.Basis.of(surface.instance(1));
    TrimCurve curve = StepCurves.whole(basis.curve(), reached);
    return basis.forward() ? curve : curve.reversed().ascending();
  }

  private CadSurface extruded(StepValues values) {
    TrimCurve profile = profile(values, border);
    Vec3 way = StepCurves.vector(values.instance(2)).unit();
    DoubleSummaryStatistics heights = border.stream().mapToDouble(way::dot).summaryStatistics();
    DoubleSummaryStatistics own =
        Arrays.stream(profile.samples()).map(t -> profile.at(t).dot(way)).summaryStatistics();
    double spare = 0.1 * StepCurves.spread(border);
    double[] reach = {
      heights.getMin() - own.getMax() - spare, heights.getMax() - own.getMin() + spare
    };
    return FreeSurface.of(
        (u, v) -> profile.at(u).plus(way.times(v)), profile.breaks(), reach, values.place());
  }

  private CadSurface revolved(StepValues values) {
    Axes axes = StepCurves.axes(values.instance(2));
    // An endless profile must reach the border's points in whichever direction it lies itself.
    List<Vec3> reached = new ArrayList<>();
    for (int quarter = 0; quarter < 4; quarter++) {
      for (Vec3 point : border) {
        reached.add(axes.turned(point, quarter * Math.PI / 2));
      }
    }
    TrimCurve profile = profile(values, reached);
    return FreeSurface.of(
        (u, v) -> axes.turned(profile.at(v), u),
        ParameterRange.TURN.breaks(),
        profile.breaks(),
        values.place());
  }
}
