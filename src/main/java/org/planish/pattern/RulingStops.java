package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.piece.PieceMesh;

/**
 * Where rulings end inside a piece: at its folds, and just short of the tip of each dart. Such a
 * tip is the apex of a cone, where all rulings meet and the sheet faces no one way.
 */
final class RulingStops {
  /** The least and most radius kept clear round a tip, as shares of the piece's size. */
  private static final double LEAST_CLEAR = 0.025;

  private static final double MOST_CLEAR = 0.06;

  /** A mesh's normals feel a tip from this many edges away. */
  private static final double FELT = 2.5;

  private static final int RING_POINTS = 24;

  private final PieceMesh mesh;
  private final double size;
  private final List<double[]> lines = new ArrayList<>();
  private final List<FlatRegion> tips = new ArrayList<>();

  RulingStops(PieceMesh mesh, double size) {
    this.mesh = mesh;
    this.size = size;
  }

  void addFold(double[] points) {
    lines.add(points);
  }

  void addTip(Vec2 tip) {
    double radius =
        Math.max(LEAST_CLEAR * size, Math.min(MOST_CLEAR * size, FELT * longestEdgeAt(tip)));
    double[] ring = new double[2 * RING_POINTS + 2];
    for (int i = 0; i <= RING_POINTS; i++) {
      tip.plus(new Vec2(radius, 0).turned(2 * Math.PI * (i % RING_POINTS) / RING_POINTS))
          .store(ring, i);
    }
    lines.add(ring);
    tips.add(new FlatRegion(List.of(ring)));
  }

  private double longestEdgeAt(Vec2 point) {
    int[] corners = mesh.triangles();
    return IntStream.range(0, corners.length)
        .filter(corner -> Vec2.at(mesh.flat(), corners[corner]).distance(point) < 1e-9 * size)
        .mapToDouble(
            corner -> Vec2.at(mesh.flat(), corners[MeshTopology.next(corner)]).distance(point))
        .max()
        .orElse(0);
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  boolean isAtTip(Vec2 point) {
    return tips.stream().anyMatch(tip -> tip.contains(point));
  }

  /** How far along a line through the point, in units of the direction, it meets each stop. */
  List<Double> crossings(Vec2 point, Vec2 direction) {
    List<Double> found = new ArrayList<>();
    lines.forEach(line -> FlatRegion.crossings(line, false, point, direction, found));
    return found;
  }
}
