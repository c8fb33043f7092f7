package org.planish.scan.cad.step;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.shape.Axes;
import org.planish.scan.cad.shape.ParameterRange;
import org.planish.scan.cad.shape.TrimCurve;

/** Reads STEP's points, placements and curves. */
final class StepCurves {
  static final int DEEPEST_NESTING = 8;
  static final String[] ON_SURFACES = {"SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE"};

  /** An edge's ends within this share of its curve's length are at one place. */
  private static final double SAME_END = 1e-7;

  private StepCurves() {}

  static Vec3 point(StepInstance point) {
    return triple(point.as("a point", "CARTESIAN_POINT").list(1));
  }

  static Vec3 direction(StepValues owner, int index, Vec3 unset) {
    return owner.isReference(index)
        ? triple(owner.instance(index).as("a direction", "DIRECTION").list(1)).unit()
        : unset;
  }

  static Vec3 vector(StepInstance vector) {
    StepValues values = vector.as("a vector", "VECTOR");
    return direction(values, 1, Vec3.ZERO).times(values.real(2));
  }

  private static Vec3 triple(StepValues numbers) {
    return new Vec3(numbers.real(0), numbers.real(1), numbers.size() > 2 ? numbers.real(2) : 0);
  }

  static Axes axes(StepInstance placement) {
    StepValues values =
        placement.as("a placement", "AXIS2_PLACEMENT_3D", "AXIS1_PLACEMENT", "AXIS2_PLACEMENT_2D");
    boolean flat = placement.is("AXIS2_PLACEMENT_2D");
    Vec3 z = new Vec3(0, 0, 1);
    return Axes.of(
        point(values.instance(1)),
        flat ? z : direction(values, 2, z),
        direction(values, flat ? 2 : 3, new Vec3(1, 0, 0)),
        placement.place());
  }

  /** A curve without the wrappers round it, and whether it runs as the outermost does. */
  record Basis(StepInstance curve, boolean forward) {
    static Basis of(StepInstance wrapped) {
      StepInstance curve = wrapped;
      boolean forward = true;
      for (int depth = 0; depth < DEEPEST_NESTING; depth++) {
        if (curve.is(ON_SURFACES)) {
          curve = curve.values("SURFACE_CURVE", 1).instance(0);
        } else if (curve.is("TRIMMED_CURVE")) {
          forward ^= !curve.values().flag(4);
          curve = curve.values().instance(1);
        }
      }
      return new Basis(curve, forward);
    }
  }

  /** The part of a curve that leads from one point to another, with or against its direction. */
  static TrimCurve between(StepInstance wrapped, Vec3 start, Vec3 end, boolean sameSense) {
    Basis basis = Basis.of(wrapped);
    if (basis.curve().is("LINE")) {
      return TrimCurve.line(start, end);
    }
    boolean forward = basis.forward() == sameSense;
    TrimCurve whole = whole(basis.curve(), List.of(start, end));
    double length = whole.length();
    ParameterRange range =
        new ParameterRange(whole.breaks(), whole.start().distance(whole.end()) < 1e-6 * length);
    double from = whole.nearest(forward ? start : end);
    double to = whole.nearest(forward ? end : start);
    boolean ring = start.distance(end) <= SAME_END * length;
    if (ring && !range.periodic()) {
      from = range.start();
      to = range.end();
    } else if (ring) {
      to = from + range.period();
    } else if (range.periodic() && to < from) {
      to += range.period();
    }
    TrimCurve part =
        new TrimCurve(
            t -> whole.at(range.inside(t)), range.between(Math.min(from, to), Math.max(from, to)));
    return forward == (from <= to) ? part : part.reversed();
  }

  /** A curve over all its parameters; an endless one reaches well past the given points. */
  static TrimCurve whole(StepInstance curve, List<Vec3> points) {
    if (curve.is(
        "B_SPLINE_CURVE",
        "B_SPLINE_CURVE_WITH_KNOTS",
        "BEZIER_CURVE",
        "UNIFORM_CURVE",
        "QUASI_UNIFORM_CURVE")) {
      return StepSplines.curve(curve);
    }
    StepValues values = curve.values();
    switch (curve.type()) {
      case "LINE" -> {
        Vec3 origin = point(values.instance(1));
        Vec3 way = vector(values.instance(2)).unit();
        DoubleSummaryStatistics along =
            points.stream().mapToDouble(point -> point.minus(origin).dot(way)).summaryStatistics();
        double spare = spread(points);
        return new TrimCurve(
            t -> origin.plus(way.times(t)),
            new double[] {along.getMin() - spare, along.getMax() + spare});
      }
      case "POLYLINE" -> {
        double[] corners = StepSplines.points(values.list(1));
        if (corners.length < 6) {
          throw curve.place().damaged("a polyline has no length");
        }
        return TrimCurve.polyline(corners);
      }
      case "CIRCLE", "ELLIPSE", "HYPERBOLA", "PARABOLA" -> {
        return conic(curve, points);
      }
      default -> throw curve.notRead("a curve");
    }
  }

  private static TrimCurve conic(StepInstance curve, List<Vec3> points) {
    StepValues values = curve.values();
    Axes axes = axes(values.instance(1));
    double a = values.real(2);
    double b = curve.is("ELLIPSE", "HYPERBOLA") ? values.real(3) : a;
    if (!(a * b > 0)) {
      throw curve.place().damaged("its radius is not above zero");
    } else if (curve.is("CIRCLE", "ELLIPSE")) {
      return new TrimCurve(
          t -> axes.point(a * Math.cos(t), b * Math.sin(t), 0), ParameterRange.TURN.breaks());
    }
    double y = points.stream().mapToDouble(point -> point.distance(axes.origin())).max().orElse(0);
    double reach = 1.1 * y / Math.abs(b);
    if (curve.is("PARABOLA")) {
      double most = Math.min(reach / 2, 1.1 * Math.sqrt(reach));
      return new TrimCurve(t -> axes.point(a * t * t, 2 * a * t, 0), new double[] {-most, most});
    }
    double most = Math.log(reach + Math.hypot(reach, 1));
    return new TrimCurve(
        t -> axes.point(a * Math.cosh(t), b * Math.sinh(t), 0), new double[] {-most, most});
  }

  /** How far the points lie from the first at most. */
  static double spread(List<Vec3> points) {
    return points.stream().mapToDouble(point -> point.distance(points.get(0))).max().orElse(0);
  }
}
