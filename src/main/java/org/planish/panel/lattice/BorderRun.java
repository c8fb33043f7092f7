package org.planish.panel.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * A stretch of the border that runs along the field, and so can be a line of the lattice.
 *
 * @param outward the unit step off the material, in the lattice coordinates of its first vertex
 */
record BorderRun(List<Integer> halfEdges, Vec2 outward) {
  /**
   * The border may leave the field by the first angle at any place, and by the second on the whole.
   */
  private static final double ASKEW = Math.toRadians(30);

  private static final double MEAN_ASKEW = Math.toRadians(12);

  /** In cells. */
  private static final double SHORTEST = 0.8;

  static List<BorderRun> of(CrossField field) {
    List<BorderRun> runs = new ArrayList<>();
    field.borders().forEach(border -> runs.addAll(along(field, border)));
    return runs;
  }

  private static List<BorderRun> along(CrossField field, BorderCourse border) {
    FramedMesh mesh = field.mesh();
    int[] edges = border.halfEdges();
    int count = edges.length;
    int[] arms = new int[count];
    double[] askew = new double[count];
    for (int i = 0; i < count; i++) {
      int vertex = mesh.topology().from(edges[i]);
      Vec3 heading = border.headings().get(i).plus(border.headings().get((i + 1) % count));
      double angle = mesh.angle(vertex, heading) - field.angle(vertex, 0);
      arms[i] = (int) Math.rint(angle / (Math.PI / 2)) & 3;
      askew[i] = Math.IEEEremainder(angle, Math.PI / 2);
    }
    IntPredicate runsOn =
        i ->
            arms[i] == ((arms[(i + 1) % count] + field.turns(edges[i])) & 3)
                && Math.max(Math.abs(askew[i]), Math.abs(askew[(i + 1) % count])) < ASKEW;
    int start = IntStream.range(0, count).filter(runsOn.negate()).findFirst().orElse(0) + 1;
    List<BorderRun> runs = new ArrayList<>();
    List<Integer> run = new ArrayList<>();
    double length = 0;
    double drift = 0;
    for (int k = 0; k < count; k++) {
      int i = (start + k) % count;
      run.add(edges[i]);
      length += mesh.step(edges[i]).length();
      drift += mesh.step(edges[i]).length() * Math.abs(askew[i]);
      if (!runsOn.test(i) || k == count - 1) {
        if (length > SHORTEST * field.cell() && drift < MEAN_ASKEW * length) {
          runs.add(
              new BorderRun(
                  run,
                  Transition.turned(new Vec2(0, -1), arms[(i + 1 + count - run.size()) % count])));
        }
        run = new ArrayList<>();
        length = 0;
        drift = 0;
      }
    }
    return runs;
  }
}
