package org.planish.sew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;
import org.planish.piece.MeshCurvature;

/**
 * Where a solve ended, in a form that can be carried over to another mesh of the same scan.
 *
 * @param start the mesh as it lay on the scan
 * @param moves x, y and z of how far each of its vertices went from the fitted faces
 * @param pulls each triangle's shift of the strain tensor, in space
 * @param grainPulls each triangle's shifts along and across the grain
 * @param penalty the weight that the shifts go with
 * @param favours how many times each point of closeness counted
 */
public record SolveState(
    Mesh start,
    double[] moves,
    List<MeshCurvature.Tensor> pulls,
    double[] grainPulls,
    double penalty,
    double[] favours) {
  private static final int SHIFTS = TriangleStrainTerm.SHIFTS;
  private static final int POINTS = ScanDistanceTerm.EACH;

  static SolveState of(SewingProblem problem, double[] fitted, double penalty) {
    SheetShape shape = problem.shape;
    double[] moves = shape.unknowns.formed(shape.x);
    Arrays.setAll(moves, i -> moves[i] - fitted[i]);
    double[] shifts = problem.excess.excess();
    List<MeshCurvature.Tensor> pulls = new ArrayList<>();
    double[] grainPulls = new double[2 * shape.maps.length];
    for (int triangle = 0; triangle < shape.maps.length; triangle++) {
      Vec3 x = shape.maps[triangle].axis(0);
      Vec3 y = shape.maps[triangle].axis(1);
      int at = SHIFTS * triangle;
      pulls.add(
          MeshCurvature.Tensor.ZERO
              .plus(MeshCurvature.Tensor.of(x, x), shifts[at])
              .plus(MeshCurvature.Tensor.of(x, y), 2 * shifts[at + 1])
              .plus(MeshCurvature.Tensor.of(y, y), shifts[at + 2]));
      System.arraycopy(shifts, at + 3, grainPulls, 2 * triangle, 2);
    }
    return new SolveState(
        shape.sheet().mesh(), moves, pulls, grainPulls, penalty, problem.closeness.favours());
  }

  /**
   * Gives a problem's freshly fitted faces the moves and the multipliers of the same places here.
   */
  void carryTo(SewingProblem problem) {
    SheetShape shape = problem.shape;
    Mesh mesh = shape.sheet().mesh();
    MeshLocator locator = MeshLocator.of(start);
    double[] fitted = shape.unknowns.formed(shape.x);
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      MeshLocator.Hit hit = locator.closest(mesh.vertex(vertex));
      Vec3 goal = Vec3.at(fitted, vertex);
      for (int k = 0; k < 3; k++) {
        goal =
            goal.plus(
                Vec3.at(moves, start.triangles()[3 * hit.triangle() + k]).times(hit.weight(k)));
      }
      shape.unknowns.moveTo(vertex, goal, shape.x);
    }
    double[] shifts = new double[SHIFTS * mesh.triangleCount()];
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vec3 sum =
          mesh.corner(triangle, 0).plus(mesh.corner(triangle, 1)).plus(mesh.corner(triangle, 2));
      int old = locator.closest(sum.times(1.0 / 3)).triangle();
      shape.maps[triangle].load(shape.x);
      Vec3 x = shape.maps[triangle].axis(0);
      Vec3 y = shape.maps[triangle].axis(1);
      MeshCurvature.Tensor pull = pulls.get(old);
      double[] own = {
        pull.on(x, x), pull.on(x, y), pull.on(y, y), grainPulls[2 * old], grainPulls[2 * old + 1]
      };
      System.arraycopy(own, 0, shifts, SHIFTS * triangle, SHIFTS);
      System.arraycopy(
          favours, POINTS * old, problem.closeness.favours(), POINTS * triangle, POINTS);
    }
    problem.pullAs(shifts, penalty);
    shape.measure();
  }
}
