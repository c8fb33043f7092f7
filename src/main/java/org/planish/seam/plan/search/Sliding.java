package org.planish.seam.plan.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.seam.plan.search.Sketch.End;
import org.planish.seam.plan.search.Sketch.Laid;
import org.planish.seam.plan.search.Sketch.Run;
import org.planish.seam.plan.search.Walk.Crossing;
import org.planish.seam.plan.search.Walk.Stop;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;

/**
 * Moves strokes sideways, downhill on strain and length (after Sharp and Crane 2018), as rods that
 * resist bending and want to meet what they end on at a right angle. Lengths here are in steps.
 */
final class Sliding {
  /** The move for a pull as great as the energy density beside the line, and the greatest move. */
  private static final double PACE = 0.15;

  private static final double FARTHEST = 0.6;
  private static final double TENSION = 1;
  private static final double STIFFNESS = 4;

  private Sliding() {}

  /** The sketch after one move. A stroke that cannot be laid where it is drawn stays. */
  static Sketch slid(Trial trial) {
    Sketch sketch = trial.sketch().first(0);
    for (Laid laid : trial.sketch().laid) {
      Sketch moved = laid.stroke().central() ? sketch : sketch.with(slid(trial, laid));
      sketch = moved.laid.size() > sketch.laid.size() ? moved : sketch.with(laid.stroke());
    }
    return sketch;
  }

  private static Stroke slid(Trial trial, Laid laid) {
    PlanSurface surface = trial.sketch().surface;
    Run run = laid.half();
    List<Vec3> points = run.points();
    int count = points.size() - (run.isRing() ? 1 : 0);
    // A dart is kept nearly straight.
    double tension = laid.stroke().form() == Stroke.Form.DART ? 8 * TENSION : TENSION;
    Vec3[] pulls = pulls(trial, laid);
    Vec3[] lefts = new Vec3[count];
    double[] load = new double[count];
    SymmetricMatrix.Builder rod = SymmetricMatrix.builder(count);
    for (int k = 0; k < count; k++) {
      int before = run.isRing() ? (k + count - 1) % count : Math.max(0, k - 1);
      int after = run.isRing() ? (k + 1) % count : Math.min(count - 1, k + 1);
      Vec3 in = points.get(k).minus(points.get(before)).unit();
      Vec3 out = points.get(after).minus(points.get(k)).unit();
      lefts[k] = surface.normalNear(points.get(k)).cross(in.plus(out)).unit();
      rod.add(k, k, 1);
      load[k] += Math.max(-FARTHEST, Math.min(FARTHEST, PACE * pulls[k].dot(lefts[k])));
      if (before != k && after != k) {
        double turn = out.minus(in).dot(lefts[k]);
        load[k] += tension * turn;
        spring(rod, load, STIFFNESS, turn, new int[] {before, k, after}, 1, -2, 1);
      } else {
        End end = before == k ? run.first() : run.last();
        int inner = before == k ? after : before;
        Vec3 wall = end.wall().times(Math.signum(end.wall().dot(lefts[k])));
        double lean = points.get(k).minus(points.get(inner)).unit().dot(wall);
        if (end.stop() != Stop.MIRROR && trial.sketch().isShared(end.point())) {
          rod.add(k, k, 1e3);
        } else if (end.stop() != Stop.NOTHING) {
          load[k] -= TENSION * lean;
          spring(
              rod,
              load,
              end.stop() == Stop.MIRROR ? 4 * STIFFNESS : 0.5,
              lean,
              new int[] {k, inner},
              1,
              -1);
        }
      }
      if (after != k) {
        spring(rod, load, 2 * tension, 0, new int[] {k, after}, 1, -1);
      }
    }
    double[] moves = SparseCholesky.of(rod.build()).solve(load);
    return laid.stroke()
        .along(
            IntStream.range(0, points.size())
                .mapToObj(
                    k ->
                        points
                            .get(k)
                            .plus(
                                lefts[k % count].times(
                                    surface.stepNear(points.get(k % count)) * moves[k % count])))
                .toList());
  }

  /** Adds the square of a value that changes linearly with some points' moves. */
  private static void spring(
      SymmetricMatrix.Builder rod,
      double[] load,
      double weight,
      double value,
      int[] points,
      double... slopes) {
    for (int i = 0; i < points.length; i++) {
      load[points[i]] -= weight * value * slopes[i];
      for (int j = 0; j <= i; j++) {
        rod.add(
            points[i],
            points[j],
            (i != j && points[i] == points[j] ? 2 : 1) * weight * slopes[i] * slopes[j]);
      }
    }
  }

  /**
   * At each point, how the energy falls as the line and its image move, over the energy density.
   */
  private static Vec3[] pulls(Trial trial, Laid laid) {
    PlanSurface surface = trial.sketch().surface;
    MeshTopology topology = surface.topology();
    Optional<Mirror> mirror = trial.sketch().mirror;
    List<Vec3> points = laid.half().points();
    Vec3[] pulls = new Vec3[points.size()];
    double[] densities = new double[pulls.length];
    Arrays.fill(pulls, Vec3.ZERO);
    for (Crossing crossing :
        laid.lines().stream().flatMap(line -> line.crossings().stream()).toList()) {
      Double reaction = trial.reactions().get(crossing);
      int edge = crossing.halfEdge();
      if (reaction == null || topology.isBorder(edge)) {
        continue;
      }
      Vec3 pull =
          slope(trial, edge / 3).plus(slope(trial, topology.opposite(edge) / 3)).times(reaction);
      Vec3 at = crossing.point();
      if (mirror.isPresent() && mirror.get().side(at) < 0) {
        at = mirror.get().image(at);
        pull = mirror.get().turned(pull);
      }
      double density =
          (trial.densities()[trial.pieces().of()[topology.from(edge)]]
                  + trial.densities()[trial.pieces().of()[topology.to(edge)]])
              / 2;
      for (int k = 0; k < pulls.length; k++) {
        double near = Math.max(0, 1 - points.get(k).distance(at) / (3 * surface.step(edge / 3)));
        pulls[k] = near > 0 ? pulls[k].plus(pull.times(near)) : pulls[k];
        densities[k] += near * density * Math.sqrt(2 * surface.mesh().area(edge / 3));
      }
    }
    Arrays.setAll(pulls, k -> densities[k] > 0 ? pulls[k].times(1 / densities[k]) : Vec3.ZERO);
    return pulls;
  }

  private static Vec3 slope(Trial trial, int triangle) {
    Mesh mesh = trial.sketch().surface.mesh();
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < 3; k++) {
      Vec3 facing = mesh.corner(triangle, (k + 2) % 3).minus(mesh.corner(triangle, (k + 1) % 3));
      sum = sum.plus(facing.times(trial.field().stress()[mesh.triangles()[3 * triangle + k]]));
    }
    return mesh.areaVector(triangle)
        .unit()
        .cross(sum)
        .times(0.5 / (mesh.area(triangle) + Double.MIN_NORMAL));
  }
}
