package org.planish.pattern.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/** Turns the curves of a DXF file into points, in the entity's own coordinates. */
final class DxfCurves {
  private static final int MOST_CHORDS = 20_000;
  private static final int DEEPEST_SPLIT = 12;
  private static final double[] BEZIER_KNOTS = {0, 0, 0, 0, 1, 1, 1, 1};

  private final DxfEntity entity;
  private final double tolerance;
  private final List<Vec2> points = new ArrayList<>();

  private DxfCurves(DxfEntity entity, double tolerance) {
    this.entity = entity;
    this.tolerance = tolerance;
  }

  /**
   * The points of a curve; a closed one ends where it starts. None if the entity is no curve.
   *
   * @param tolerance how far a chord may lie from the curve
   */
  static List<Vec2> of(DxfEntity entity, double tolerance) {
    DxfCurves curve = new DxfCurves(entity, tolerance);
    switch (entity.type()) {
      case "LINE" -> curve.points.addAll(List.of(entity.point(10), entity.point(11)));
      case "CIRCLE", "ARC" -> curve.arc();
      case "ELLIPSE" -> curve.ellipse();
      case "LWPOLYLINE" -> curve.lightPolyline();
      case "POLYLINE" -> curve.polyline();
      case "SPLINE" -> curve.spline();
      default -> {}
    }
    return curve.points;
  }

  private void arc() {
    double radius = entity.number(40, 0);
    double start = Math.toRadians(entity.number(50, 0));
    double sweep = sweep(start, Math.toRadians(entity.number(51, 0)));
    conic(entity.point(10), new Vec2(radius, 0), new Vec2(0, radius), start, sweep);
  }

  private void ellipse() {
    Vec2 major = entity.point(11);
    double ratio = entity.number(40, 1) * Math.signum(entity.number(230, 1));
    double start = entity.number(41, 0);
    Vec2 minor = new Vec2(-major.y(), major.x()).times(ratio);
    conic(entity.point(10), major, minor, start, sweep(start, entity.number(42, 0)));
  }

  /** Counter-clockwise from one angle to another; a full turn if they are the same. */
  private static double sweep(double start, double end) {
    double sweep = end - start - 2 * Math.PI * Math.floor((end - start) / (2 * Math.PI));
    return sweep < 1e-6 ? 2 * Math.PI : sweep;
  }

  private void conic(Vec2 centre, Vec2 major, Vec2 minor, double start, double sweep) {
    // A multiple of four chords keeps the full width of a circle.
    int chords = 4 * ((chords(Math.max(major.length(), minor.length()), sweep) + 3) / 4);
    for (int i = 0; i <= chords; i++) {
      double angle = start + sweep * i / chords;
      points.add(centre.plus(major.times(Math.cos(angle))).plus(minor.times(Math.sin(angle))));
    }
  }

  private int chords(double radius, double sweep) {
    double step = Math.min(Math.PI / 8, Math.sqrt(8 * tolerance / radius));
    return (int) Math.min(MOST_CHORDS, Math.ceil(Math.abs(sweep) / step));
  }

  private void lightPolyline() {
    List<Vec2> corners = entity.points(10);
    double[] bulges = new double[corners.size()];
    int corner = -1;
    for (int i = 0; i < entity.codes().size(); i++) {
      corner += entity.codes().get(i) == 10 ? 1 : 0;
      if (entity.codes().get(i) == 42 && corner >= 0) {
        bulges[corner] = entity.numberAt(i);
      }
    }
    bulged(corners, bulges);
  }

  private void polyline() {
    if (entity.hasFlag(16 | 64)) {
      throw entity.damaged("is a mesh, not an outline");
    }
    // A smoothed polyline also lists the frame that steers it.
    List<DxfEntity> vertices = entity.followers().stream().filter(v -> !v.hasFlag(16)).toList();
    bulged(
        vertices.stream().map(vertex -> vertex.point(10)).toList(),
        vertices.stream().mapToDouble(vertex -> vertex.number(42, 0)).toArray());
  }

  /** A bulge is the tangent of a quarter of the angle through which a side turns. */
  private void bulged(List<Vec2> corners, double[] bulges) {
    points.addAll(corners.subList(0, Math.min(1, corners.size())));
    for (int i = 0; i < corners.size() - (entity.hasFlag(1) ? 0 : 1); i++) {
      Vec2 from = corners.get(i);
      Vec2 to = corners.get((i + 1) % corners.size());
      Vec2 chord = to.minus(from);
      if (Math.abs(bulges[i]) * chord.length() > tolerance / 100) {
        double sweep = 4 * Math.atan(bulges[i]);
        double rise = (1 / bulges[i] - bulges[i]) / 4;
        Vec2 centre = from.towards(to, 0.5).plus(new Vec2(-chord.y(), chord.x()).times(rise));
        int chords = chords(centre.distance(from), sweep);
        for (int k = 1; k < chords; k++) {
          points.add(centre.plus(from.minus(centre).turned(sweep * k / chords)));
        }
      }
      points.add(to);
    }
  }

  private void spline() {
    List<Vec2> controls = entity.points(10);
    if (controls.isEmpty()) {
      FitSpline.stretches(entity).forEach(net -> nurbs(net, new double[0], BEZIER_KNOTS, 3));
      return;
    }
    int degree = (int) entity.number(71, 3);
    double[] knots = entity.numbers(40);
    double[] weights = entity.numbers(41);
    if (degree < 1
        || degree >= controls.size()
        || knots.length != controls.size() + degree + 1
        || IntStream.range(1, knots.length).anyMatch(i -> knots[i] < knots[i - 1])
        || (weights.length != 0 && weights.length != controls.size())
        || Arrays.stream(weights).anyMatch(weight -> weight <= 0)) {
      throw entity.damaged("has knots or weights that do not go with its control points");
    }
    nurbs(controls, weights, knots, degree);
  }

  private void nurbs(List<Vec2> controls, double[] weights, double[] knots, int degree) {
    for (int span = degree; span < controls.size(); span++) {
      int last = span;
      DoubleFunction<Vec2> curve = t -> deBoor(controls, weights, knots, degree, last, t);
      double length = knots[span + 1] - knots[span];
      if (length > 0 && points.isEmpty()) {
        points.add(curve.apply(knots[span]));
      }
      // So many stretches that none can cross its chord in the middle and still be far from it.
      for (int i = 0; length > 0 && i < 2 * degree - 1; i++) {
        double step = length / (2 * degree - 1);
        follow(curve, knots[span] + i * step, knots[span] + (i + 1) * step, 0);
      }
    }
  }

  private void follow(DoubleFunction<Vec2> curve, double from, double to, int depth) {
    Vec2 start = points.get(points.size() - 1);
    Vec2 end = curve.apply(to);
    double off = 0;
    for (double share : new double[] {0.25, 0.5, 0.75}) {
      off =
          Math.max(
              off, curve.apply(from + share * (to - from)).distance(start.towards(end, share)));
    }
    if (off > tolerance && depth < DEEPEST_SPLIT) {
      follow(curve, from, (from + to) / 2, depth + 1);
      follow(curve, (from + to) / 2, to, depth + 1);
    } else {
      points.add(end);
    }
  }

  private static Vec2 deBoor(
      List<Vec2> controls, double[] weights, double[] knots, int degree, int span, double t) {
    Vec3[] net = new Vec3[degree + 1];
    for (int i = 0; i <= degree; i++) {
      double weight = weights.length == 0 ? 1 : weights[span - degree + i];
      Vec2 control = controls.get(span - degree + i);
      net[i] = new Vec3(weight * control.x(), weight * control.y(), weight);
    }
    for (int level = 1; level <= degree; level++) {
      for (int i = degree; i >= level; i--) {
        double low = knots[span - degree + i];
        double share = (t - low) / (knots[span + 1 + i - level] - low);
        net[i] = net[i - 1].times(1 - share).plus(net[i].times(share));
      }
    }
    return new Vec2(net[degree].x() / net[degree].z(), net[degree].y() / net[degree].z());
  }
}
