package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.piece.BrakeBend;
import org.planish.sheetmetal.PartFaces.BentStrip;

/** The lines on which a press brake makes the bends of a blank. */
final class BrakeLines {

  private BrakeLines() {}

  /** Numbered from the left, and from the bottom where they run across. */
  static List<BrakeBend> of(PartUnfolding unfolding, BlankMesh blank, BendAllowance allowance) {
    List<List<BrakeBend>> fans = new ArrayList<>();
    unfolding.strips.forEach((bend, strip) -> fans.add(strokes(bend, strip, blank, allowance)));
    return fans.stream()
        .filter(fan -> !fan.isEmpty())
        .sorted(Comparator.comparingDouble(fan -> reading(fan.get(fan.size() / 2))))
        .flatMap(List::stream)
        .toList();
  }

  private static double reading(BrakeBend bend) {
    return bend.start().towards(bend.end(), 0.5).dot(new Vec2(1, 0.3));
  }

  private static List<BrakeBend> strokes(
      BentStrip bend, FlatStrip strip, BlankMesh blank, BendAllowance allowance) {
    SheetMetalOptions options = allowance.options();
    double turn = strip.turn();
    boolean rolled =
        bend.shape instanceof ConicalBend
            || bend.shape.radius(0.5, 0) > PartFaces.WIDEST_PUNCH * options.material().thickness();
    if (rolled && options.strokeAngle() == 0) {
      return List.of();
    }
    int count = rolled ? (int) Math.max(1, Math.round(Math.abs(turn) / options.strokeAngle())) : 1;
    int[] edges = Skin.edges(blank.triangles(bend)).toArray();
    List<BrakeBend> strokes = new ArrayList<>();
    for (double share : strip.strokes(count)) {
      Vec2 origin = strip.flat(share, 0);
      Vec2 direction = strip.flat(share, 1).minus(origin).unit();
      DoubleSummaryStatistics along = crossings(blank.flat, edges, origin, direction);
      if (along.getCount() > 0) {
        boolean forwards = direction.dot(new Vec2(0.3, 1)) > 0;
        double from = forwards ? along.getMin() : along.getMax();
        double to = forwards ? along.getMax() : along.getMin();
        strokes.add(
            new BrakeBend(
                origin.plus(direction.times(from)),
                origin.plus(direction.times(to)),
                turn / count,
                allowance.insideRadius(bend.shape.radius(share, from), turn),
                allowance.insideRadius(bend.shape.radius(share, to), turn),
                strip.width((from + to) / 2) / count));
      }
    }
    if (strokes.size() > 1 && reading(strokes.get(0)) > reading(strokes.get(strokes.size() - 1))) {
      Collections.reverse(strokes);
    }
    return strokes;
  }

  /** How far along a line it meets some half-edges. */
  private static DoubleSummaryStatistics crossings(
      Mesh flat, int[] edges, Vec2 origin, Vec2 direction) {
    DoubleSummaryStatistics along = new DoubleSummaryStatistics();
    for (int edge : edges) {
      Vec2 from = BlankMesh.point(flat.vertex(flat.triangles()[edge])).minus(origin);
      Vec2 to =
          BlankMesh.point(flat.vertex(flat.triangles()[MeshTopology.next(edge)])).minus(origin);
      double early = from.cross(direction);
      double late = to.cross(direction);
      if (Math.abs(early) < 1e-6) {
        along.accept(from.dot(direction));
      } else if (early * late < 0) {
        along.accept(from.towards(to, early / (early - late)).dot(direction));
      }
    }
    return along;
  }
}
