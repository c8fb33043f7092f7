package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Contour;

/**
 * A round notch at the tip of a cone. The faces of a sheet cannot run out to a point together with
 * its neutral layer, so a scan of a face is followed only where the cone is wider than the
 * material's least radius.
 *
 * @param centre where the tip lies in the pattern
 */
record TipNotch(Vec3 tip, Vec2 centre, double radius) {

  /** Those that a part needs. A cone that stops short of its tip is judged as it is. */
  static List<TipNotch> of(PartUnfolding unfolding, BendAllowance allowance) {
    Skin skin = unfolding.faces.skin;
    List<TipNotch> notches = new ArrayList<>();
    for (FlatStrip strip : unfolding.strips.values()) {
      if (strip.shape instanceof ConicalBend cone && strip.offset != 0 && strip.reachesTip(skin)) {

        double least =
            allowance.options().material().radiusAlongGrain() + allowance.overInside(cone.angle());
        notches.add(
            new TipNotch(
                cone.tip(),
                strip.flat(0.5, 0),
                Math.max(least, skin.thickness()) / cone.opening() + skin.thickness() / 2));
      }
    }
    return notches;
  }

  /** An outline without what lies in the notch. */
  Contour cutFrom(Contour outline) {
    List<Contour.Edge> kept = new ArrayList<>();
    for (Contour.Edge edge : outline.edges()) {
      if (holds(edge.start()) != holds(edge.end())) {
        double share = crossing(edge);
        kept.add(
            holds(edge.end())
                ? new Contour.Edge(edge.start(), edge.at(share), share * edge.sweep())
                : new Contour.Edge(edge.at(share), edge.end(), (1 - share) * edge.sweep()));
      } else if (!holds(edge.start())) {
        kept.add(edge);
      }
    }
    List<Contour.Edge> closed = new ArrayList<>();
    for (int i = 0; i < kept.size(); i++) {
      Vec2 from = kept.get(i).end();
      Vec2 to = kept.get((i + 1) % kept.size()).start();
      closed.add(kept.get(i));
      if (from.distance(to) > 0) {
        double sweep = EdgeRun.sweep(List.of(from, to), centre);
        closed.add(new Contour.Edge(from, to, sweep < 0 ? sweep : sweep - 2 * Math.PI));
      }
    }
    return closed.isEmpty() ? outline : new Contour(closed);
  }

  /** What the notch leaves out of the scan. */
  Mesh leftOut(Skin skin) {
    double reach = radius + skin.thickness();
    Mesh split =
        EdgeSplits.of(skin.mesh(), t -> true, point -> reach - point.distance(tip), Skin.FINEST)
            .mesh();
    return split.part(
        IntStream.range(0, split.triangleCount())
            .filter(t -> split.centre(t).distance(tip) < reach)
            .toArray());
  }

  private boolean holds(Vec2 point) {
    return point.distance(centre) < radius;
  }

  private double crossing(Contour.Edge edge) {
    double early = 0;
    double late = 1;
    while (late - early > 1e-12) {
      double middle = (early + late) / 2;
      boolean passed = holds(edge.at(middle)) != holds(edge.start());
      early = passed ? early : middle;
      late = passed ? middle : late;
    }
    return late;
  }
}
