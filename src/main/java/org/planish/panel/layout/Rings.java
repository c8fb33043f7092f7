package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;
import org.planish.support.InputException;
import org.planish.support.Parallel;

/**
 * The level lines of a harmonic function that runs from one end of a tube or a closed surface to
 * the other. On a surface of revolution they are its parallels, which are lines of curvature.
 */
final class Rings {
  /** Round a closed end, this share of the length is one cap. */
  private static final double CAP = 0.02;

  private static final int STATIONS = 512;

  private final Mesh mesh;
  private final MeshTopology topology;
  private final double[] heights;

  private final boolean[] open = new boolean[2];

  /**
   * Finds the two ends.
   *
   * @throws InputException if the mesh has a handle, or more than two openings
   */
  Rings(Mesh mesh) {
    this.mesh = mesh;
    topology = MeshTopology.of(mesh);
    List<int[]> borders = topology.borderLoops();
    if (topology.genus() > 0 || borders.size() > 2 || topology.parts().count() > 1) {
      throw new InputException(
          "the scan",
          "it does not open into one sheet, and has a handle or more than two openings",
          "Give a quad mesh on it with --layout, or panel it in parts.");
    }
    double[] fixed = new double[mesh.vertexCount()];
    Arrays.fill(fixed, Double.NaN);
    int[] first = borders.isEmpty() ? cap(farthest(new int[] {0})) : borders.get(0);
    int[] last = borders.size() < 2 ? cap(farthest(first)) : borders.get(1);
    Arrays.stream(first).forEach(vertex -> fixed[vertex] = 0);
    Arrays.stream(last).forEach(vertex -> fixed[vertex] = 1);
    Arrays.fill(open, 0, borders.size(), true);
    heights = harmonic(fixed);
  }

  /** Whether the first end, 0, or the last, 1, is an opening. */
  boolean isOpen(int end) {
    return open[end];
  }

  private int farthest(int[] vertices) {
    Vec3 middle =
        Arrays.stream(vertices)
            .mapToObj(mesh::vertex)
            .reduce(Vec3.ZERO, Vec3::plus)
            .times(1.0 / vertices.length);
    return IntStream.range(0, mesh.vertexCount())
        .boxed()
        .max(Comparator.comparingDouble(v -> mesh.vertex(v).distance(middle)))
        .orElseThrow();
  }

  private int[] cap(int pole) {
    double reach = CAP * mesh.bounds().diagonal();
    return IntStream.range(0, mesh.vertexCount())
        .filter(v -> mesh.vertex(v).distance(mesh.vertex(pole)) < reach)
        .toArray();
  }

  private double[] harmonic(double[] fixed) {
    SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(fixed.length);
    double[] right = new double[fixed.length];
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      int[] ends = {topology.from(edge), topology.to(edge)};
      Vec3 apex = mesh.vertex(topology.to(MeshTopology.next(edge)));
      Vec3 a = mesh.vertex(ends[0]).minus(apex);
      Vec3 b = mesh.vertex(ends[1]).minus(apex);
      // Positive weights leave no peak or pit between the ends.
      double weight =
          Math.max(1e-3, Math.min(1e3, a.dot(b) / (a.cross(b).length() + Double.MIN_NORMAL)));
      for (int k = 0; k < 2; k++) {
        if (Double.isNaN(fixed[ends[k]])) {
          matrix.add(ends[k], ends[k], weight);
          right[ends[k]] += Double.isNaN(fixed[ends[1 - k]]) ? 0 : weight * fixed[ends[1 - k]];
        }
      }
      if (Double.isNaN(fixed[ends[0]]) && Double.isNaN(fixed[ends[1]])) {
        matrix.add(ends[0], ends[1], -weight);
      }
    }
    for (int vertex = 0; vertex < fixed.length; vertex++) {
      if (!Double.isNaN(fixed[vertex])) {
        matrix.add(vertex, vertex, 1);
        right[vertex] = fixed[vertex];
      }
    }
    return SparseCholesky.of(matrix.build()).solve(right);
  }

  /** The longest level line at a share of the way from the first end, with the last on its left. */
  private SpaceCurve at(double share) {
    double level = Math.max(1e-9, Math.min(1 - 1e-9, share));
    BitSet seen = new BitSet();
    List<SpaceCurve> loops = new ArrayList<>();
    for (int start = 0; start < topology.halfEdgeCount(); start++) {
      List<Vec3> points = new ArrayList<>();
      for (int edge = start; edge != MeshTopology.NONE && falls(edge, level) && !seen.get(edge); ) {
        seen.set(edge);
        double high = heights[topology.from(edge)];
        Vec3 from = mesh.vertex(topology.from(edge));
        points.add(
            from.plus(
                mesh.vertex(topology.to(edge))
                    .minus(from)
                    .times((high - level) / (high - heights[topology.to(edge)]))));
        int next = MeshTopology.next(edge);
        edge =
            topology.opposite(
                heights[topology.to(next)] > level ? next : MeshTopology.previous(edge));
      }
      if (points.size() > 2) {
        loops.add(SpaceCurve.ring(points));
      }
    }
    return loops.stream().max(Comparator.comparingDouble(SpaceCurve::length)).orElseThrow();
  }

  private boolean falls(int edge, double level) {
    return heights[topology.from(edge)] > level && heights[topology.to(edge)] <= level;
  }

  /**
   * Rings at even levels from end to end, each turned so that on the whole it starts straight on
   * from the last.
   */
  List<SpaceCurve> aligned(int steps) {
    List<SpaceCurve> rings = new ArrayList<>(Parallel.map(steps + 1, i -> at(i / (double) steps)));
    for (int k = 1; k <= steps; k++) {
      SpaceCurve last = rings.get(k - 1);
      SpaceCurve ring = rings.get(k);
      double length = ring.length();
      Vec2 turn = new Vec2(0, 0);
      for (int i = 0; i < STATIONS; i += 8) {
        double share = i / (double) STATIONS;
        double along = ring.nearestBetween(last.at(share * last.length()), 0, length).along();
        turn = turn.plus(new Vec2(1, 0).turned(2 * Math.PI * (along / length - share)));
      }
      double start = 1 + Math.atan2(turn.y(), turn.x()) / (2 * Math.PI);
      rings.set(
          k,
          SpaceCurve.ring(
              IntStream.range(0, STATIONS)
                  .mapToObj(i -> ring.at((start + i / (double) STATIONS) % 1 * length))
                  .toList()));
    }
    return rings;
  }
}
