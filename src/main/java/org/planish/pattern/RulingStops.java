package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;

/**
 * Where rulings end inside a piece: at its folds, and just short of the tip of each dart. Such a tip
 * is the apex of a cone, where all rulings meet and the sheet faces no one way.
 */
final class RulingStops {
  /** The radius kept clear round a tip, as a share of the piece's size. */
  private static final double CLEAR = 0.025;

  private static final int RING_POINTS = 24;

  private final double radius;
  private final List<double[]> lines = new ArrayList<>();
  private final List<Vec2> tips = new ArrayList<>();

  RulingStops(double size) {
    radius = CLEAR * size;
  }

  void addFold(double[] points) {
    lines.add(points);
  }

  void addTip(Vec2 tip) {
    double[] ring = new double[2 * RING_POINTS + 2];
    for (int i = 0; i <= RING_POINTS; i++) {
      tip.plus(new Vec2(radius, 0).turned(2 * Math.PI * (i % RING_POINTS) / RING_POINTS)).store(ring, i);
    }
    lines.add(ring);
    tips.add(tip);
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  boolean isAtTip(Vec2 point) {
    return tips.stream().anyMatch(tip -> tip.distance(point) < radius);
  }

  /** How far along a line through the point, in units of the direction, it meets each stop. */
  List<Double> crossings(Vec2 point, Vec2 direction) {
    List<Double> found = new ArrayList<>();
    lines.forEach(line -> FlatRegion.crossings(line, false, point, direction, found));
    return found;
  }
}
