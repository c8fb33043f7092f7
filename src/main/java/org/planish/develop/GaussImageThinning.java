package org.planish.develop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.planish.energy.AnchorTerm;
import org.planish.energy.Anchors;
import org.planish.energy.FairnessTerm;
import org.planish.energy.FoldGuard;
import org.planish.energy.Freedom;
import org.planish.energy.Net;
import org.planish.energy.Stencil;
import org.planish.piece.HistoryRecorder;
import org.planish.solve.Problem;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;
import org.planish.spline.Quadrature;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/**
 * The paper's optimisation problem 2, by damped Gauss-Newton steps. Tangent distance alone lets a
 * sheet become developable by shrinking, so the border is held too, and every point weakly.
 */
final class GaussImageThinning {
  static final String TASK = "Thinning the Gauss image";

  /** The weight of the hold on every point, as a share of the border's. */
  private static final double WEAK_HOLD = 0.1;

  /** The weight of held edges, which must outweigh developability. */
  private static final double HELD = 10;

  /**
   * The weight of a smooth move from the fit, as a share of developability's. It keeps the net from
   * buckling, and unlike fairness it leaves a developable alone.
   */
  private static final double SMOOTH_MOVE = 1e-8;

  private final Net net;
  private final GaussImageTerm developability;
  private final FairnessTerm smoothMove;
  private final Problem problem;
  private final Solver solver;
  private final FoldGuard guard;
  private final HistoryRecorder recorder;
  private final double[] start;

  /** The two ways in which the problem is posed. */
  enum Form {
    /** Control points move freely, and normals are drawn to planes. */
    PAPERS,
    /**
     * Control points move along the normal, and normals are drawn to circles. Neither a sliding net
     * nor a plane that just touches the sphere can then lower the energy and leave the strain.
     */
    STEADY
  }

  GaussImageThinning(Workpiece work, SplineSurface surface, Form form, HistoryRecorder recorder) {
    this.recorder = recorder;
    Thinning settings = work.options().thinning();
    Freedom freedom = form == Form.PAPERS ? Freedom.FREE : Freedom.NORMAL;
    SplineBasis basis = surface.basis();
    net = Net.ofSurface(surface, work.size(), point -> work.freedom(point, freedom));
    Patches patches = Patches.of(basis, work.region(), settings);
    developability = new GaussImageTerm(net, patches, form == Form.STEADY);
    start = developability.start();
    Quadrature inner = work.region().inside(basis, Quadrature.threePoints());
    Quadrature border = work.region().border(basis, 6);
    Quadrature near = settings.samples() == null ? inner : onSheet(work, patches);
    Quadrature held =
        work.region().inside(basis, Quadrature.twoPoints()).and(border, 1 / WEAK_HOLD);
    problem = new Problem(start.length);
    problem.add(developability, 1);
    problem.add(
        new NearestPointTerm(net, near, work.sheet(), settings.toScan()), settings.closeness());
    problem.add(FairnessTerm.of("fairness", net, differences(settings)), settings.fairness());
    problem.add(new AnchorTerm("border", net, Anchors.on(surface, held, 1, 1)), settings.border());
    work.holding(net).ifPresent(term -> problem.add(term, HELD));
    smoothMove = FairnessTerm.ofMove("smooth move", net, surface.points());
    problem.add(smoothMove, 1);
    solver = new Solver(problem);
    guard = FoldGuard.ofSurface(net, held);
    recorder.keep(List.of("developability", "closeness", "fairness", "border"));
    recorder.note("samples", patches.parameters().length / 2.0);
    recorder.note("patches", patches.count());
    recorder.note("variables", start.length);
    recorder.note("closeness weight", settings.closeness());
    recorder.note("fairness weight", settings.fairness());
  }

  double[] start() {
    return start.clone();
  }

  SplineSurface surface(double[] x) {
    return net.surface(x);
  }

  /** Where the solver gets from x under the given weight of developability. */
  double[] thin(double[] from, double weight, SolverOptions steps) {
    double[] x = from.clone();
    problem.setWeight(developability, weight);
    problem.setWeight(smoothMove, SMOOTH_MOVE * weight);
    recorder.run(solver, x, steps.withGuard(guard), net::surface);
    recorder.note("developability weight", weight);
    return x;
  }

  private List<Stencil> differences(Thinning settings) {
    List<Stencil> stencils = new ArrayList<>();
    for (int order = 1; order <= 2; order++) {
      double weight = order == 1 ? settings.firstOrder() : settings.secondOrder();
      if (weight > 0) {
        FairnessTerm.mean(net, order).forEach(stencil -> stencils.add(stencil.weighted(weight)));
      }
    }
    return stencils;
  }

  private static Quadrature onSheet(Workpiece work, Patches patches) {
    DoubleStream.Builder inside = DoubleStream.builder();
    double[] uv = patches.parameters();
    for (int i = 0; i < uv.length; i += 2) {
      if (work.region().index().contains(uv[i], uv[i + 1])) {
        inside.add(uv[i]).add(uv[i + 1]);
      }
    }
    return Quadrature.even(inside.build().toArray());
  }
}
