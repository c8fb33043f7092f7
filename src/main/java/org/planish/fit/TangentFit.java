package org.planish.fit;

import java.util.Arrays;
import org.planish.energy.AnchorTerm;
import org.planish.energy.Anchors;
import org.planish.energy.FairnessTerm;
import org.planish.energy.Freedom;
import org.planish.energy.Net;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.solve.Problem;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.spline.Quadrature;
import org.planish.spline.SplineSurface;
import org.planish.spline.Trim;
import org.planish.spline.TrimIndex;

/**
 * One step of tangent distance minimisation (Wang, Pottmann and Liu, 2006): the surface is drawn to
 * the tangent planes at the scan's points, so it may slide, and then the closest points are
 * renewed.
 */
final class TangentFit {
  /** The weight of sliding against that of distance. It keeps the parameters near true lengths. */
  private static final double SLIDING = 0.02;

  /**
   * Only one inner point in so many resists sliding, that much harder: it saves two rows of three.
   */
  private static final int STRIDE = 4;

  /** A closest point further than this share of the size away lies on another layer. */
  private static final double SAME_LAYER = 0.1;

  private TangentFit() {}

  static Feet step(Feet feet, double size, double spike) {
    ScanPoints points = feet.points();
    double[] weights = feet.robustWeights(spike);
    double[] along = new double[weights.length];
    Arrays.setAll(
        along,
        i -> weights[i] * (i >= points.innerCount() ? 1 : i % STRIDE == 0 ? STRIDE * SLIDING : 0));
    Anchors anchors =
        new Anchors(points.parameters(), points.positions(), feet.normals(), weights, along);
    Net net = Net.ofSurface(feet.surface(), size, point -> Freedom.FREE);
    Problem problem = new Problem(net.unknownCount());
    problem.add(new AnchorTerm("distance", net, anchors), 1);
    problem.add(FairnessTerm.of("fairness", net, Smoothing.of(net.basis(), size, size)), 1);
    double[] x = new double[net.unknownCount()];
    new Solver(problem).minimise(x, SolverOptions.DEFAULT.withMaxIterations(1).withDamping(1e-8));
    return closest(points.feetOn(net.surface(x), 2), size);
  }

  /**
   * Descent finds nearly all closest points. Those that it leaves far off may be caught behind a
   * ridge, and start again from the nearest sample of the surface in a KD-tree.
   */
  private static Feet closest(Feet feet, double size) {
    SplineSurface surface = feet.surface();
    ScanPoints points = feet.points();
    TrimIndex domain = new TrimIndex(Trim.whole(surface.basis()));
    double[] sites =
        Quadrature.inside(surface.basis(), domain, Quadrature.twoPoints()).parameters();
    double[] positions = new double[sites.length / 2 * 3];
    for (int i = 0; i < sites.length / 2; i++) {
      surface.position(sites[2 * i], sites[2 * i + 1]).store(positions, i);
    }
    KdTree tree = KdTree.of(positions);
    double[] restarts = points.parameters().clone();
    boolean restarted = false;
    for (int i = 0; i < points.innerCount(); i++) {
      Vec3 point = Vec3.at(points.positions(), i);
      int site = tree.nearestWithin(point.x(), point.y(), point.z(), Math.abs(feet.distances()[i]));
      if (site >= 0 && Vec2.at(sites, site).distance(Vec2.at(restarts, i)) < SAME_LAYER * size) {
        Vec2.at(sites, site).store(restarts, i);
        restarted = true;
      }
    }
    return restarted ? points.at(restarts).feetOn(surface, 2) : feet;
  }
}
