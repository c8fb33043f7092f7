package org.planish.scan.cad.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.shape.CadSurface;
import org.planish.scan.cad.shape.ParameterRange;
import org.planish.scan.cad.shape.Place;
import org.planish.scan.cad.shape.TrimCurve;

/**
 * One closed border of a face, as a file gives it that names no edges.
 *
 * @param curves in order; writers differ on which way each runs, so that is found from their ends
 * @param inSpace whether they lie in space, and not among the surface's parameters
 */
public record Border(List<TrimCurve> curves, boolean inSpace) {
  /** A curve or gap below this share of the border's length is a point, as along a pole. */
  private static final double NO_LENGTH = 1e-6;

  /** A gap above this share of the border's length is a side that the file left out. */
  private static final double OPEN = 1e-3;

  /** The four sides of a surface's range. */
  static Border round(CadSurface surface) {
    ParameterRange u = surface.u();
    ParameterRange v = surface.v();
    return new Border(
        List.of(
            new TrimCurve(t -> new Vec3(t, v.start(), 0), u.breaks()),
            new TrimCurve(t -> new Vec3(u.end(), t, 0), v.breaks()),
            new TrimCurve(t -> new Vec3(t, v.end(), 0), u.breaks()).reversed(),
            new TrimCurve(t -> new Vec3(u.start(), t, 0), v.breaks()).reversed()),
        false);
  }

  /** The border as edges of its own. */
  List<EdgeUse> loop(CadSurface surface, Place place) {
    UnaryOperator<Vec3> lift = inSpace ? point -> point : uv -> surface.position(uv.x(), uv.y());
    List<TrimCurve> chain = chained();
    double length = chain.stream().mapToDouble(curve -> curve.mapped(lift).length()).sum();
    if (!(length < 1e50)) {
      throw place.damaged("a trim curve is not finite");
    }
    List<TrimCurve> kept = new ArrayList<>();
    for (int i = 0; i < chain.size(); i++) {
      Vec3 end = chain.get(i).end();
      Vec3 next = chain.get((i + 1) % chain.size()).start();
      kept.add(chain.get(i));
      if (lift.apply(end).distance(lift.apply(next)) > OPEN * length) {
        kept.add(TrimCurve.line(end, next));
      }
    }
    kept.removeIf(curve -> curve.mapped(lift).length() <= NO_LENGTH * length);
    List<CadVertex> starts =
        kept.stream().map(curve -> new CadVertex(lift.apply(curve.start()))).toList();
    List<EdgeUse> loop = new ArrayList<>();
    for (int i = 0; i < kept.size(); i++) {
      CadEdge edge =
          new CadEdge(kept.get(i).mapped(lift), starts.get(i), starts.get((i + 1) % kept.size()));
      loop.add(new EdgeUse(edge, true, inSpace ? null : kept.get(i)));
    }
    return loop;
  }

  private List<TrimCurve> chained() {
    List<TrimCurve> chain = new ArrayList<>();
    for (TrimCurve curve : curves) {
      boolean backwards;
      if (chain.isEmpty()) {
        TrimCurve next = curves.get(1 % curves.size());
        backwards =
            gap(curve.start(), next) < 0.01 * gap(curve.end(), next)
                && curves.size() > 2
                && gap(curve.end(), next) > NO_LENGTH * curve.length();
      } else {
        Vec3 reached = chain.get(chain.size() - 1).end();
        backwards =
            reached.distance(curve.end()) < 0.01 * reached.distance(curve.start())
                && reached.distance(curve.start()) > NO_LENGTH * curve.length();
      }
      chain.add(backwards ? curve.reversed() : curve);
    }
    return chain;
  }

  private static double gap(Vec3 point, TrimCurve curve) {
    return Math.min(point.distance(curve.start()), point.distance(curve.end()));
  }
}
