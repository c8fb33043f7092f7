package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.seam.plan.search.Sketch.Laid;
import org.planish.seam.plan.search.Sketch.Run;
import org.planish.seam.plan.search.Walk.Crossing;

/**
 * A sketch with its estimate.
 *
 * @param reactions the angle by which the cut opens at each of its supports
 * @param loads by a piece's least vertex, the share of the strain and tolerance that it needs
 * @param densities by the same, its energy over its area
 */
record Trial(
    Sketch sketch,
    Partition pieces,
    StrainEstimate.Field field,
    Map<Crossing, Double> reactions,
    double[] loads,
    double[] densities) {
  /** The solve keeps a dart open that would overlap by less than this angle, in radians. */
  private static final double CLOSED = 0.01;

  static Trial of(Sketch sketch, StrainEstimate estimate, double[] weights) {
    Partition pieces = Partition.of(sketch);
    List<Crossing> supports = new ArrayList<>();
    sketch.laid.forEach(
        laid -> laid.lines().forEach(line -> supports.addAll(supports(sketch.surface, line))));
    StrainEstimate.Field field = estimate.solve(supports, weights);
    Map<Crossing, Double> reactions = new HashMap<>();
    IntStream.range(0, supports.size())
        .forEach(k -> reactions.put(supports.get(k), field.reactions()[k]));
    double[] energies = new double[pieces.of().length];
    double[] forces = new double[energies.length];
    double[] loads = new double[energies.length];
    for (int vertex = 0; vertex < loads.length; vertex++) {
      int piece = pieces.of()[vertex];
      double force = field.forces()[vertex] + Double.MIN_NORMAL;
      double square = Math.pow(field.energies()[vertex] / force, 2);
      energies[piece] += field.energies()[vertex];
      forces[piece] += force;
      // A high mean, not the greatest share, which one speck would decide.
      loads[piece] += force * square * square;
    }
    for (int piece = 0; piece < loads.length; piece++) {
      loads[piece] =
          pieces.areas()[piece] > 0 ? Math.sqrt(Math.sqrt(loads[piece] / forces[piece])) : 0;
      energies[piece] =
          pieces.areas()[piece] > 0
              ? energies[piece] / pieces.areas()[piece] / Math.pow(sketch.surface.size(), 2)
              : 0;
    }
    return new Trial(sketch, pieces, field, reactions, loads, energies);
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

  /**
   * By how much the pieces' loads pass one. A large piece counts more, but a small one counts too.
   */
  double overload() {
    return Math.sqrt(
        IntStream.range(0, loads.length)
            .filter(piece -> loads[piece] > 1)
            .mapToDouble(piece -> (0.1 + 3 * pieces.areas()[piece]) * Math.pow(loads[piece] - 1, 2))
            .sum());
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
    int count = 0;
    for (Crossing crossing : Sketch.reversed(laid.lines().get(0).crossings())) {
      angle += reactions.getOrDefault(crossing, 0.0);
      gap += angle;
      if (gap < -CLOSED * ++count) {
        return true;
      }
    }
    return false;
  }
}
