package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.piece.MeshCurvature.Tensor;
import org.planish.seam.plan.search.Stroke.End;
import org.planish.seam.plan.search.Stroke.Stop;

/**
 * A line as a springy rod, through points that lie a few local steps apart. Its cost is a length in
 * mm: less along ridges and valleys, and more where it twists, bends or meets a line askew.
 */
final class Rod {
  /**
   * A line that twists counts up to double; half of that at this twist, in radians over the size.
   */
  private static final double TWIST = 6;

  /** On a ridge it counts up to this much less; half of that at the second curvature, likewise. */
  private static final double ON_RIDGE = 0.8;

  private static final double RIDGE = 8;

  /** It counts double where it bends with a radius of so many local steps. */
  private static final double BEND = 5;

  /** A bend against the way in which the line mostly turns costs so many times more. */
  private static final double WAVERING = 4;

  /** The local steps that an end costs, times the squared cosine of the angle that it meets at. */
  private static final double ASKEW = 3;

  /** Its points lie so many local steps apart, which is enough to see past the facets. */
  private static final double APART = 2;

  /** Beyond this turn at a point, in radians, the cost rises only linearly. */
  private static final double KINK = 0.4;

  /**
   * What a line is longer than its rod counts so many times: a zigzag would hold the plate too
   * well.
   */
  private static final double JAGGED = 2;

  final Stroke stroke;
  final Vec3[] points;
  final Vec3[] headings;
  final Vec3[] lefts;

  /** The length that each point stands for, and the local step there. */
  final double[] lengths;

  final double[] steps;

  /** How far the line turns to the left at each point, in radians. */
  final double[] turns;

  /** The cost of a unit of length, and of a squared turn. */
  final double[] weights;

  final double[] stiffnesses;

  /** For each of the stroke's points, where it lies among the rod's. */
  final double[] places;

  private final PlanSurface surface;

  /** The length through all the crossings. */
  private final double drawn;

  Rod(PlanSurface surface, Stroke stroke) {
    this.surface = surface;
    this.stroke = stroke;
    List<CutPoint> cuts = new ArrayList<>(stroke.points());
    if (stroke.isRing() || cuts.size() == 1) {
      cuts.add(cuts.get(0));
    }
    places = new double[cuts.size()];
    double sum = 0;
    for (int k = 1; k < places.length; k++) {
      double length = cuts.get(k).point().distance(cuts.get(k - 1).point());
      sum += length;
      places[k] = places[k - 1] + length / cuts.get(k).step(surface) + 1e-9;
    }
    drawn = sum;
    double whole = places[places.length - 1];
    int spans = Math.max(stroke.isRing() ? 4 : 1, (int) Math.round(whole / APART));
    Arrays.setAll(places, k -> places[k] / whole * spans);
    int count = stroke.isRing() ? spans : spans + 1;
    points = new Vec3[count];
    steps = new double[count];
    Vec3[] normals = new Vec3[count];
    CutPoint[] nearest = new CutPoint[count];
    for (int k = 0, at = 1; k < count; k++) {
      while (at < places.length - 1 && places[at] < k) {
        at++;
      }
      double share = (k - places[at - 1]) / (places[at] - places[at - 1]);
      points[k] = cuts.get(at - 1).point().towards(cuts.get(at).point(), share);
      normals[k] = cuts.get(at - 1).normal().towards(cuts.get(at).normal(), share);
      nearest[k] = cuts.get(share < 0.5 ? at - 1 : at);
      steps[k] = nearest[k].step(surface);
    }
    headings = new Vec3[count];
    lefts = new Vec3[count];
    lengths = new double[count];
    turns = new double[count];
    weights = new double[count];
    stiffnesses = new double[count];
    IntStream.range(0, count).forEach(k -> measure(k, normals[k], nearest[k]));
    double turning = DoubleStream.of(turns).sum();
    Arrays.setAll(stiffnesses, k -> stiffnesses[k] * (turns[k] * turning < 0 ? WAVERING : 1));
  }

  private void measure(int k, Vec3 normal, CutPoint near) {
    Vec3 in = points[k].minus(points[before(k)]);
    Vec3 out = points[after(k)].minus(points[k]);
    headings[k] = in.unit().plus(out.unit()).unit();
    lefts[k] = normal.cross(headings[k]).unit();
    lengths[k] = Math.max(0.1 * steps[k], (in.length() + out.length()) / 2);
    turns[k] = isEnd(k) ? 0 : out.unit().minus(in.unit()).dot(lefts[k]);
    weights[k] =
        (1 - near.share()) * weight(near.left(), k) + near.share() * weight(near.right(), k);
    double reach = BEND * steps[k] * Math.min(1, weights[k]);
    stiffnesses[k] =
        reach * reach / Math.max(lengths[k], steps[k]) / Math.hypot(1, turns[k] / KINK);
  }

  /** What a unit of length would cost at a vertex, in the direction that the rod has at a point. */
  double weight(int vertex, int k) {
    Tensor bend = surface.bend(vertex);
    double across = Math.abs(bend.on(lefts[k], lefts[k]));
    double along = Math.abs(bend.on(headings[k], headings[k]));
    double twist = Math.abs(bend.on(headings[k], lefts[k])) * surface.size();
    double ridge = Math.pow(Math.max(0, across - along) * surface.size() / RIDGE, 2);
    return (1 - ON_RIDGE * ridge / (ridge + 1)) * (1 + twist / (twist + TWIST));
  }

  int before(int k) {
    return stroke.isRing() ? (k + points.length - 1) % points.length : Math.max(0, k - 1);
  }

  int after(int k) {
    return stroke.isRing() ? (k + 1) % points.length : Math.min(points.length - 1, k + 1);
  }

  boolean isEnd(int k) {
    return before(k) == k || after(k) == k;
  }

  End end(int k) {
    return k == 0 ? stroke.first() : stroke.last();
  }

  /** How far an end runs to the left along what it meets, for each unit of its length. */
  double lean(int k) {
    Vec3 wall = end(k).wall();
    return (k == 0 ? -1 : 1) * headings[k].dot(wall) * Math.signum(wall.dot(lefts[k]));
  }

  /** The cost of an end's squared lean. At the mirror, the line bends into its image. */
  double endStiffness(int k) {
    return steps[k] * (end(k).stop() == Stop.MIRROR ? 4 * ASKEW : ASKEW);
  }

  double cost() {
    double cost = 0;
    for (int k = 0; k < points.length; k++) {
      cost += weights[k] * lengths[k] + stiffnesses[k] * turns[k] * turns[k];
      if (isEnd(k)) {
        cost += weights[k] * points[k].distance(end(k).point());
        cost += endStiffness(k) * lean(k) * lean(k);
      }
    }
    cost += JAGGED * Math.max(0, drawn - DoubleStream.of(lengths).sum());
    return stroke.isCentral() ? cost / 2 : cost;
  }
}
