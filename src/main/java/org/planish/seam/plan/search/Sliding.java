package org.planish.seam.plan.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.seam.plan.search.Stroke.Stop;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;

/**
 * Moves lines sideways, downhill on their cost and the energy of the pieces beside them (after
 * Sharp and Crane 2018).
 */
final class Sliding {
  /** No point is pulled further at once than this share of the local step. */
  private static final double FARTHEST = 0.7;

  /** How a line resists a move: by itself, and for the energy beside it, which has a steep rise. */
  private static final double DRAG = 0.25;

  private static final double DRAG_OF_ENERGY = 30;

  private final Trial trial;
  private final PlanSurface surface;
  private final Rod rod;
  private final BitSet active;
  private final double[] pulls;
  private final double[] drags;
  private final double[] moves;

  private Sliding(Trial trial, Rod rod, BitSet active, double pace) {
    this.trial = trial;
    this.rod = rod;
    this.active = active;
    surface = trial.sketch().surface;
    pulls = new double[rod.points.length];
    drags = new double[pulls.length];
    gatherPulls();
    moves = solve();
    Arrays.setAll(moves, k -> pace * Math.max(-rod.steps[k], Math.min(rod.steps[k], moves[k])));
  }

  /** The sketch after one move of the lines beside some vertices, or a share of that move. */
  static Sketch slid(Trial trial, BitSet active, double pace) {
    Sketch sketch = trial.sketch().copy();
    for (Rod rod : trial.network().rods()) {
      if (!rod.stroke.isCentral()
          && rod.stroke.points().size() > 1
          && rod.stroke.points().stream().anyMatch(point -> touches(point, active))) {
        new Sliding(trial, rod, active, pace).redraw(sketch);
      }
    }
    return sketch;
  }

  private static boolean touches(CutPoint point, BitSet vertices) {
    return vertices.get(point.left()) || vertices.get(point.right());
  }

  private void gatherPulls() {
    List<CutPoint> points = rod.stroke.points();
    double[] leaning = new double[pulls.length];
    double[] spans = new double[pulls.length];
    boolean[] moving = new boolean[pulls.length];
    for (int i = 0; i < points.size(); i++) {
      CutPoint point = points.get(i);
      int near = (int) Math.round(rod.places[i]) % pulls.length;
      Vec3 edge = surface.mesh().vertex(point.left()).minus(surface.mesh().vertex(point.right()));
      double across = edge.dot(rod.lefts[near]);
      double pull = trial.plate().reaction(point) * slope(point).dot(rod.lefts[near]);
      double dearer = rod.weight(point.left(), near) - rod.weight(point.right(), near);
      double energy = (trial.density(point.left()) + trial.density(point.right())) / 2;
      int below = Math.min((int) rod.places[i], pulls.length - 1);
      double share = Math.min(1, rod.places[i] - below);
      pulls[below] += pull * (1 - share);
      pulls[rod.after(below)] += pull * share;
      for (int k : new int[] {below, rod.after(below)}) {
        leaning[k] += dearer * across;
        spans[k] += across * across;
        drags[k] = Math.max(drags[k], DRAG_OF_ENERGY * energy * rod.steps[k]);
      }
      moving[near] |= touches(point, active);
    }
    for (int k = 0; k < pulls.length; k++) {
      pulls[k] -= spans[k] > 0 ? rod.lengths[k] * leaning[k] / spans[k] : 0;
      drags[k] =
          (moving[k] ? DRAG + drags[k] : 1e3) * rod.lengths[k] / (rod.steps[k] * rod.steps[k]);
      drags[k] = Math.max(drags[k], Math.abs(pulls[k]) / (FARTHEST * rod.steps[k]));
    }
  }

  /** The gradient of the stress in the triangles at a crossing. */
  private Vec3 slope(CutPoint point) {
    Mesh mesh = surface.mesh();
    Vec3 sum = Vec3.ZERO;
    double area = Double.MIN_NORMAL;
    for (int side : new int[] {point.edge(), surface.topology().opposite(point.edge())}) {
      for (int k = 0; k < 3 && side >= 0; k++) {
        Vec3 facing = mesh.corner(side / 3, (k + 2) % 3).minus(mesh.corner(side / 3, (k + 1) % 3));
        sum = sum.plus(facing.times(trial.plate().stress()[mesh.triangles()[side / 3 * 3 + k]]));
      }
      area += side >= 0 ? mesh.area(side / 3) : 0;
    }
    return point.normal().cross(sum).times(0.5 / area);
  }

  /** How far each point moves to the left: a Newton step on the rod's cost. */
  private double[] solve() {
    SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(pulls.length);
    for (int k = 0; k < pulls.length; k++) {
      int before = rod.before(k);
      int after = rod.after(k);
      double span = Math.max(rod.steps[k] / 2, (rod.isEnd(k) ? 2 : 1) * rod.lengths[k]);
      matrix.add(k, k, drags[k]);
      if (!rod.isEnd(k)) {
        pulls[k] += rod.weights[k] * rod.turns[k];
        spring(matrix, 2 * rod.stiffnesses[k], rod.turns[k], span, before, k, after);
      } else if (rod.end(k).stop() == Stop.TIP) {
        matrix.add(k, k, 1e3 / span);
      } else {
        pulls[k] -= rod.weights[k] * rod.lean(k);
        spring(matrix, 2 * rod.endStiffness(k), rod.lean(k), span, k, before + after - k);
      }
      if (after != k) {
        spring(matrix, rod.weights[k] * span, 0, span, k, after);
      }
    }
    return SparseCholesky.of(matrix.build()).solve(pulls);
  }

  /** Adds the square of an angle that changes with the first or second difference of some moves. */
  private void spring(
      SymmetricMatrix.Builder matrix, double weight, double angle, double span, int... points) {
    double[] slopes = points.length == 2 ? new double[] {1, -1} : new double[] {1, -2, 1};
    for (int i = 0; i < points.length; i++) {
      pulls[points[i]] -= weight * angle * slopes[i] / span;
      for (int j = 0; j <= i; j++) {
        matrix.add(points[i], points[j], weight * slopes[i] * slopes[j] / (span * span));
      }
    }
  }

  /** Leads the line past the vertices that it has overtaken, and then places its crossings. */
  private void redraw(Sketch sketch) {
    MeshTopology topology = surface.topology();
    List<CutPoint> points = rod.stroke.points();
    Map<Integer, Double> places = new LinkedHashMap<>();
    for (int i = 0; i < points.size(); i++) {
      if (touches(points.get(i), active)) {
        lead(sketch, points.get(i), rod.places[i], places, 2);
      }
    }
    places.forEach(
        (edge, place) -> {
          if (sketch.crosses(edge)) {
            sketch.cross(
                edge, offset(topology.from(edge), place), offset(topology.to(edge), place));
          }
        });
  }

  private void lead(
      Sketch sketch, CutPoint point, double place, Map<Integer, Double> places, int rows) {
    if (!sketch.crosses(point.edge())) {
      return;
    }
    places.put(point.edge(), place);
    double left = offset(point.left(), place);
    double right = -offset(point.right(), place);
    if (rows > 0 && Math.min(left, right) < 0) {
      int overtaken = left < right ? point.left() : point.right();
      int[] open =
          IntStream.of(surface.spokes(overtaken)).filter(e -> !sketch.crosses(e)).toArray();
      for (int edge : sketch.pass(overtaken, point.edge()) ? open : new int[0]) {
        CutPoint next = CutPoint.leaving(sketch, edge);
        lead(
            sketch,
            (next.right() == overtaken) == (left < right) ? next : next.reversed(),
            place,
            places,
            rows - 1);
      }
    }
  }

  /** How far a vertex near a place on the rod lies to the left of the moved line. */
  private double offset(int vertex, double place) {
    Vec3 point = surface.mesh().vertex(vertex);
    int k = Math.min((int) place, rod.stroke.isRing() ? moves.length - 1 : moves.length - 2);
    int first = along(point, k) < 0 && rod.before(k) != k ? rod.before(k) : k;
    first = along(point, k) > 1 && !rod.isEnd(rod.after(k)) ? rod.after(k) : first;
    int second = rod.after(first);
    double share = Math.max(-1, Math.min(2, along(point, first)));
    Vec3 left = rod.lefts[first].towards(rod.lefts[second], Math.max(0, Math.min(1, share))).unit();
    // The line bulges out of its chord, or it would shrink with every move.
    double bulge =
        share * (1 - share) * (rod.turns[first] + rod.turns[second]) * rod.lengths[first] / 4;
    return point.minus(rod.points[first].towards(rod.points[second], share)).dot(left)
        + bulge
        - ((1 - share) * moves[first] + share * moves[second]);
  }

  private double along(Vec3 point, int first) {
    Vec3 chord = rod.points[rod.after(first)].minus(rod.points[first]);
    return point.minus(rod.points[first]).dot(chord) / (chord.dot(chord) + Double.MIN_NORMAL);
  }
}
