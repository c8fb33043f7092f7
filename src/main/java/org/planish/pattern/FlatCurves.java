package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.piece.Piece;

/** Takes polylines among a piece's parameters to its pattern, where they are slightly curved. */
final class FlatCurves {
  private static final double TOLERANCE_MM = 0.01;
  private static final double TOLERANCE_SHARE = 2e-5;
  private static final int DEEPEST_SPLIT = 8;

  private final Piece piece;
  private final double size;
  private final double tolerance;

  FlatCurves(Piece piece) {
    this.piece = piece;
    this.size = Bounds.around(piece.mesh().flat()).diagonal();
    this.tolerance = Math.min(TOLERANCE_MM, TOLERANCE_SHARE * size);
  }

  /** The diagonal of the flat piece. */
  double size() {
    return size;
  }

  /** How far a polyline from here may be from the true curve, twice over at worst. */
  double tolerance() {
    return tolerance;
  }

  /** The finished outline, then the holes. */
  List<double[]> loops() {
    return piece.trim().loops().stream()
        .map(loop -> follow(SelfCrossings.clipped(loop), true))
        .toList();
  }

  double[] follow(double[] parameters, boolean closed) {
    int count = parameters.length / 2;
    List<Vec2> points = new ArrayList<>();
    points.add(flat(Vec2.at(parameters, 0)));
    for (int i = 1; i < (closed ? count + 1 : count); i++) {
      Vec2 to = Vec2.at(parameters, i % count);
      split(Vec2.at(parameters, i - 1), to, flat(to), 0, points);
    }
    List<Vec2> kept = new ArrayList<>(List.of(points.get(0)));
    thin(points, 0, points.size() - 1, kept);
    return Line.pairs(kept.subList(0, kept.size() - (closed ? 1 : 0)));
  }

  /** An open line of the pattern, without its needless points. */
  double[] thinned(List<Vec2> points) {
    List<Vec2> kept = new ArrayList<>(List.of(points.get(0)));
    thin(points, 0, points.size() - 1, kept);
    return Line.pairs(kept);
  }

  Vec2 flat(Vec2 parameters) {
    return piece.form().flat(parameters.x(), parameters.y());
  }

  private void split(Vec2 from, Vec2 to, Vec2 end, int depth, List<Vec2> points) {
    Vec2 start = points.get(points.size() - 1);
    // A long edge may be an S whose middle is on the chord.
    boolean isLong = start.distance(end) > size / 16;
    Vec2 middle = from.plus(to).times(0.5);
    Vec2 flatMiddle = flat(middle);
    if (depth < DEEPEST_SPLIT && (isLong || distance(flatMiddle, start, end) > tolerance)) {
      split(from, middle, flatMiddle, depth + 1, points);
      split(middle, to, end, depth + 1, points);
    } else {
      points.add(end);
    }
  }

  /** Douglas and Peucker's thinning: cutters stutter on needless points. */
  private void thin(List<Vec2> points, int first, int last, List<Vec2> kept) {
    int farthest = -1;
    double most = tolerance / 4;
    for (int i = first + 1; i < last; i++) {
      double distance = distance(points.get(i), points.get(first), points.get(last));
      if (distance > most) {
        most = distance;
        farthest = i;
      }
    }
    if (farthest < 0) {
      kept.add(points.get(last));
    } else {
      thin(points, first, farthest, kept);
      thin(points, farthest, last, kept);
    }
  }

  /** The distance of a point from a segment. */
  static double distance(Vec2 point, Vec2 start, Vec2 end) {
    double dx = end.x() - start.x();
    double dy = end.y() - start.y();
    double px = point.x() - start.x();
    double py = point.y() - start.y();
    double squared = dx * dx + dy * dy;
    double share = squared > 0 ? Math.max(0, Math.min(1, (px * dx + py * dy) / squared)) : 0;
    px -= share * dx;
    py -= share * dy;
    return Math.sqrt(px * px + py * py);
  }
}
