package org.planish.scan.cad;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Box;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;

/**
 * One closed border of a face, as the file gives it.
 *
 * @param curves in order; writers differ on which way each runs, so that is found from their ends
 * @param inSpace whether they lie in space, and not among the surface's parameters
 */
record Border(List<TrimCurve> curves, boolean inSpace) {
  /** How far the polygon may lie from the curves, as a share of the surface's diagonal. */
  private static final double TOLERANCE = 1e-5;

  private static final int DEEPEST_SPLIT = 9;
  private static final int MOST_POINTS = 100_000;
  private static final int SEARCH_GRID = 48;
  private static final int NEWTON_STEPS = 8;

  /** The border as a polygon among the surface's parameters, running either way round. */
  double[] polygon(NurbsSurface surface, Place place) {
    double tolerance = TOLERANCE * Box.around(surface.points()).diagonal();
    Sampler sampler = new Sampler(surface, inSpace, tolerance, place);
    for (TrimCurve curve : chained()) {
      sampler.add(curve.start());
      for (int i = 1; i < curve.breaks().length; i++) {
        sampler.split(curve, curve.breaks()[i - 1], curve.breaks()[i], 0);
      }
    }
    return inSpace ? projected(surface, sampler.points) : sampler.parameters();
  }

  private List<TrimCurve> chained() {
    List<TrimCurve> chain = new ArrayList<>();
    for (TrimCurve curve : curves) {
      boolean backwards;
      if (chain.isEmpty()) {
        TrimCurve next = curves.get(1 % curves.size());
        backwards = gap(curve.start(), next) < 0.01 * gap(curve.end(), next) && curves.size() > 2;
      } else {
        Vec3 reached = chain.get(chain.size() - 1).end();
        backwards = reached.distance(curve.end()) < 0.01 * reached.distance(curve.start());
      }
      chain.add(backwards ? curve.reversed() : curve);
    }
    return chain;
  }

  private static double gap(Vec3 point, TrimCurve curve) {
    return Math.min(point.distance(curve.start()), point.distance(curve.end()));
  }

  private static double[] projected(NurbsSurface surface, List<Vec3> points) {
    double[] parameters = new double[2 * SEARCH_GRID * SEARCH_GRID];
    double[] positions = new double[3 * SEARCH_GRID * SEARCH_GRID];
    AnyKnots u = surface.u();
    AnyKnots v = surface.v();
    Vec2 cell = new Vec2(u.end() - u.start(), v.end() - v.start()).times(1.0 / SEARCH_GRID);
    for (int i = 0; i < SEARCH_GRID * SEARCH_GRID; i++) {
      int row = i / SEARCH_GRID;
      double s = u.start() + cell.x() * (i % SEARCH_GRID + 0.5);
      double t = v.start() + cell.y() * (row + 0.5);
      new Vec2(s, t).store(parameters, i);
      surface.position(s, t).store(positions, i);
    }
    KdTree tree = KdTree.of(positions);
    double[] loop = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      Vec2 uv = Vec2.at(parameters, Math.max(0, tree.nearest(points.get(i))));
      for (int step = 0; step < NEWTON_STEPS; step++) {
        uv = nearer(surface, uv, points.get(i), cell.times(1e-4));
      }
      uv.store(loop, i);
    }
    return loop;
  }

  private static Vec2 nearer(NurbsSurface surface, Vec2 uv, Vec3 target, Vec2 probe) {
    Vec3 here = surface.position(uv.x(), uv.y());
    Vec3 du = surface.position(uv.x() + probe.x(), uv.y()).minus(here);
    Vec3 dv = surface.position(uv.x(), uv.y() + probe.y()).minus(here);
    Vec3 normal = du.cross(dv);
    Vec3 wanted = target.minus(here).times(1 / normal.dot(normal));
    double s = uv.x() + probe.x() * wanted.cross(dv).dot(normal);
    double t = uv.y() + probe.y() * du.cross(wanted).dot(normal);
    return Double.isFinite(s + t) ? within(surface, s, t) : uv;
  }

  private static Vec2 within(NurbsSurface surface, double s, double t) {
    return new Vec2(
        Math.max(surface.u().start(), Math.min(surface.u().end(), s)),
        Math.max(surface.v().start(), Math.min(surface.v().end(), t)));
  }

  /** Halves stretches of curve until their chords are true enough. */
  private static final class Sampler {
    private final List<Vec3> points = new ArrayList<>();
    private final NurbsSurface surface;
    private final boolean inSpace;
    private final double tolerance;
    private final Place place;

    Sampler(NurbsSurface surface, boolean inSpace, double tolerance, Place place) {
      this.surface = surface;
      this.inSpace = inSpace;
      this.tolerance = tolerance;
      this.place = place;
    }

    void split(TrimCurve curve, double from, double to, int depth) {
      Vec3 start = curve.point().apply(from);
      Vec3 end = curve.point().apply(to);
      // Even a straight line in space is curved among the parameters.
      boolean split = inSpace && start.distance(end) > 1000 * tolerance;
      for (int third = 1; third <= 2 && !split; third++) {
        Vec3 onCurve = curve.point().apply(from + (to - from) * third / 3);
        Vec3 chord = end.minus(start);
        double share = onCurve.minus(start).dot(chord) / Math.max(1e-300, chord.dot(chord));
        split = lifted(onCurve).distance(lifted(start.plus(chord.times(share)))) > tolerance;
      }
      if (split && depth < DEEPEST_SPLIT) {
        split(curve, from, (from + to) / 2, depth + 1);
        split(curve, (from + to) / 2, to, depth + 1);
      } else {
        add(end);
      }
    }

    void add(Vec3 point) {
      if (!Double.isFinite(point.length()) || points.size() == MOST_POINTS) {
        throw place.damaged("a trim curve is not finite, or far too intricate");
      }
      points.add(point);
    }

    double[] parameters() {
      DoubleList loop = new DoubleList();
      for (Vec3 point : points) {
        Vec2 uv = within(surface, point.x(), point.y());
        loop.add(uv.x());
        loop.add(uv.y());
      }
      return loop.toArray();
    }

    private Vec3 lifted(Vec3 point) {
      if (inSpace) {
        return point;
      }
      Vec2 uv = within(surface, point.x(), point.y());
      return surface.position(uv.x(), uv.y());
    }
  }
}
