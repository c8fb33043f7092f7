package org.planish.panel.layout;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.planish.geometry.KdTree;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;
import org.planish.spline.Trim;
import org.planish.spline.TrimIndex;
import org.planish.support.DoubleList;

/**
 * The fitted reference as a map from the plane, in which panels are laid out and trimmed. Past the
 * spline's domain it goes on along its tangents.
 */
final class SurfaceChart {

  private static final int SEEDS = 64;

  private final SplineSurface surface;
  private final Trim trim;
  private final TrimIndex index;

  /** Points and parameters are both divided by the unit. */
  SurfaceChart(SplineSurface fitted, Trim fittedTrim, double unit) {
    surface = new SplineSurface(scaled(fitted.basis(), 1 / unit), divided(fitted.points(), unit));
    trim = new Trim(fittedTrim.loops().stream().map(loop -> divided(loop, unit)).toList());
    index = new TrimIndex(trim);
  }

  private static SplineBasis scaled(SplineBasis basis, double factor) {
    Knots u = basis.u().scaled(factor);
    Knots v = basis.v().scaled(factor);
    double[] weights = basis.weights();
    return weights == null ? SplineBasis.of(u, v) : new SplineBasis(u, v, weights);
  }

  private static double[] divided(double[] values, double unit) {
    return Arrays.stream(values).map(value -> value / unit).toArray();
  }

  Trim trim() {
    return trim;
  }

  boolean contains(Vec2 uv) {
    return index.contains(uv.x(), uv.y());
  }

  SurfacePoint at(Vec2 uv) {
    double u = within(surface.basis().u(), uv.x());
    double v = within(surface.basis().v(), uv.y());
    SurfacePoint at = surface.at(u, v);
    if (u == uv.x() && v == uv.y()) {
      return at;
    }
    Vec3 beyond = at.du().times(uv.x() - u).plus(at.dv().times(uv.y() - v));
    return new SurfacePoint(
        at.position().plus(beyond), at.du(), at.dv(), Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);
  }

  private static double within(Knots knots, double t) {
    return Math.max(knots.start(), Math.min(knots.end(), t));
  }

  Post post(Vec2 uv) {
    SurfacePoint at = at(uv);
    return new Post(at.position(), at.normal(), uv);
  }

  /** The foot of a point, sought from a guess until a step is shorter than the accuracy. */
  Post foot(Vec3 point, Vec2 guess, double accuracy) {
    Vec2 uv = guess;
    SurfacePoint at = at(uv);
    for (int tries = 0; tries < 12; tries++) {
      Vec2 step = at.parameterStep(point.minus(at.position()));
      if (!(step.length() > accuracy)) {
        break;
      }
      // Far from a tight bend the full step overshoots.
      SurfacePoint next = at(uv.plus(step));
      double before = at.position().distance(point);
      for (int cut = 0; cut < 4 && next.position().distance(point) > before; cut++) {
        step = step.times(0.3);
        next = at(uv.plus(step));
      }
      uv = uv.plus(step);
      at = next;
    }
    return new Post(at.position(), at.normal(), uv);
  }

  /** The parameters of points for which there is no guess. */
  Vec2[] locate(List<Vec3> points) {
    double[] seeds = seeds();
    double[] positions = new double[3 * seeds.length / 2];
    for (int seed = 0; seed < seeds.length / 2; seed++) {
      at(Vec2.at(seeds, seed)).position().store(positions, seed);
    }
    KdTree tree = KdTree.of(positions);
    return points.stream()
        .map(point -> foot(point, Vec2.at(seeds, tree.nearest(point)), 1e-6).uv())
        .toArray(Vec2[]::new);
  }

  /** How much longer or shorter than in the chart a step on the material is at worst. */
  double distortion() {
    double[] seeds = seeds();
    double[] ratios = new double[seeds.length / 2];
    for (int seed = 0; seed < ratios.length; seed++) {
      SurfacePoint at = at(Vec2.at(seeds, seed));
      double mean = (at.du().dot(at.du()) + at.dv().dot(at.dv())) / 2;
      double area = at.du().cross(at.dv()).length();
      double largest = Math.sqrt(mean + Math.sqrt(Math.max(0, mean * mean - area * area)));
      ratios[seed] = Math.max(largest, largest / area);
    }
    Arrays.sort(ratios);
    return ratios[(int) (0.95 * ratios.length)];
  }

  /** Parameters spread over the material and its border. */
  private double[] seeds() {
    double step = Math.sqrt(trim.area()) / SEEDS;
    DoubleList seeds = new DoubleList();
    Arrays.stream(trim.borderPoints(step)).forEach(seeds::add);
    Knots alongU = surface.basis().u();
    Knots alongV = surface.basis().v();
    for (double u = alongU.start(); u < alongU.end(); u += step) {
      for (double v = alongV.start(); v < alongV.end(); v += step) {
        if (index.contains(u, v)) {
          seeds.add(u);
          seeds.add(v);
        }
      }
    }
    return seeds.toArray();
  }

  Polygon material() {
    return Polygons.of(trim.loops());
  }
}
