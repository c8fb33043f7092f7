package org.planish.piece.measure;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.support.Parallel;

/** Picks the worst place, then the worst that is well away from it, and so on. */
final class WorstSpots {
  private static final int COUNT = 10;

  /** The least distance between spots, as a share of the scan's diagonal. */
  private static final double SEPARATION = 0.07;

  private WorstSpots() {}

  static List<Spot> among(List<Spot> candidates, double diagonal) {
    double[] places = new double[3 * candidates.size()];
    double[] values = new double[candidates.size()];
    for (int i = 0; i < values.length; i++) {
      candidates.get(i).formed().store(places, i);
      values[i] = candidates.get(i).value();
    }
    return pick(places, values, diagonal).stream().map(candidates::get).toList();
  }

  /** For each of several lists of a value at the centre of each triangle. */
  static List<List<Spot>> ofTriangles(JoinedPieces result, double diagonal, double[]... lists) {
    Mesh mesh = result.mesh;
    double[] centres = new double[3 * mesh.triangleCount()];
    for (int corner = 0; corner < centres.length; corner++) {
      for (int axis = 0; axis < 3; axis++) {
        centres[corner / 3 * 3 + axis] += mesh.points()[3 * mesh.triangles()[corner] + axis] / 3;
      }
    }
    return Parallel.map(
        lists.length,
        i ->
            pick(centres, lists[i], diagonal).stream()
                .map(triangle -> result.spot(triangle, 1.0 / 3, 1.0 / 3, lists[i][triangle]))
                .toList());
  }

  /** The indices of the picked places. */
  static List<Integer> pick(double[] places, double[] values, double diagonal) {
    List<Integer> picked = new ArrayList<>();
    double[] left = values.clone();
    for (int worst = largest(left); worst >= 0 && picked.size() < COUNT; worst = largest(left)) {
      picked.add(worst);
      clearAround(worst, SEPARATION * diagonal, places, left);
    }
    return picked;
  }

  private static int largest(double[] values) {
    int worst = -1;
    double size = 0;
    for (int i = 0; i < values.length; i++) {
      if (Math.abs(values[i]) > size) {
        size = Math.abs(values[i]);
        worst = i;
      }
    }
    return worst;
  }

  private static void clearAround(int centre, double radius, double[] places, double[] values) {
    for (int i = 0; i < values.length; i++) {
      double dx = places[3 * i] - places[3 * centre];
      double dy = places[3 * i + 1] - places[3 * centre + 1];
      double dz = places[3 * i + 2] - places[3 * centre + 2];
      if (dx * dx + dy * dy + dz * dz <= radius * radius) {
        values[i] = 0;
      }
    }
  }
}
