package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.stream.DoubleStream;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.planish.seam.plan.search.Drawing.Laid;
import org.planish.seam.plan.search.Drawing.Run;
import org.planish.seam.plan.search.Walk.Crossing;

/**
 * A drawing with its estimate.
 *
 * @param reactions the angle by which the cut opens at each of its supports
 * @param loads by a piece's least vertex, the share of the strain and tolerance that it needs
 * @param densities by the same, its energy over its area
 */
record Trial(Drawing drawing, Partition pieces, StrainEstimate.Field field, Map<Crossing, Double> reactions, double[] loads, double[] densities) {
  static Trial of(Drawing drawing, StrainEstimate estimate, double[] weights) {
    Partition pieces = Partition.of(drawing);
    List<Crossing> supports = new ArrayList<>();
    drawing.laid.forEach(laid -> laid.lines().forEach(line -> supports.addAll(supports(drawing.surface, line))));
    StrainEstimate.Field field = estimate.solve(supports, weights);
    Map<Crossing, Double> reactions = new HashMap<>();
    IntStream.range(0, supports.size()).forEach(k -> reactions.put(supports.get(k), field.reactions()[k]));
    double[] energies = new double[pieces.of().length];
    double[] loads = new double[energies.length];
    for (int vertex = 0; vertex < loads.length; vertex++) {
      energies[pieces.of()[vertex]] += field.energies()[vertex];
      loads[pieces.of()[vertex]] += field.forces()[vertex];
    }
    for (int piece = 0; piece < loads.length; piece++) {
      loads[piece] = pieces.isPiece(piece) && loads[piece] > 0 ? energies[piece] / loads[piece] : 0;
      energies[piece] = pieces.isPiece(piece) ? energies[piece] / pieces.areas()[piece] / Math.pow(drawing.surface.size(), 2) : 0;
    }
    return new Trial(drawing, pieces, field, reactions, loads, energies);
  }

  /** About one crossing to an edge's length. With more, the plate could not tilt over the line. */
  private static List<Crossing> supports(PlanSurface surface, Run line) {
    List<Crossing> supports = new ArrayList<>();
    for (Crossing crossing : line.crossings()) {
      double spacing = Math.sqrt(1.5 * surface.mesh().area(crossing.halfEdge() / 3));
      if (supports.isEmpty()
          || surface.topology().isBorder(crossing.halfEdge())
          || crossing.point().distance(supports.get(supports.size() - 1).point()) > spacing) {
        supports.add(crossing);
      }
    }
    return supports;
  }

  /** The worst piece's load. */
  double load() {
    return DoubleStream.of(loads).max().orElse(0);
  }

  /** The load of the piece that a vertex is in. */
  double loadAt(int vertex) {
    return loads[pieces.of()[vertex]];
  }

  /** Whether a stroke is a dart whose sides would overlap in the pattern, as on a saddle. */
  boolean overlaps(Laid laid) {
    if (laid.stroke().form() != Stroke.Form.DART) {
      return false;
    }
    double angle = 0;
    double gap = 0;
    for (Crossing crossing : Drawing.reversed(laid.lines().get(0).crossings())) {
      angle += reactions.getOrDefault(crossing, 0.0);
      gap += angle;
      if (gap < 0) {
        return true;
      }
    }
    return false;
  }
}
