package org.planish.sheetmetal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * A mesh whose triangles are divided along a line.
 *
 * @param origins the former number of each triangle
 */
record EdgeSplits(Mesh mesh, int[] origins) {
  /**
   * Divides the chosen triangles where a function changes its sign, and their neighbours to match.
   *
   * @param snap vertices whose value is nearer to zero than this count as on the line
   */
  static EdgeSplits of(Mesh mesh, IntPredicate chosen, ToDoubleFunction<Vec3> side, double snap) {
    DoubleList points = new DoubleList();
    DoubleStream.of(mesh.points()).forEach(points::add);
    int[] corners = mesh.triangles();
    Map<Long, Integer> middles = new HashMap<>();
    BitSet beside = new BitSet();
    for (int edge = 0; edge < corners.length; edge++) {
      if (chosen.test(edge / 3)) {
        Vec3 from = mesh.vertex(corners[edge]);
        Vec3 to = mesh.vertex(corners[MeshTopology.next(edge)]);
        double early = side.applyAsDouble(from);
        double late = side.applyAsDouble(to);
        if (early * late < 0
            && Math.min(Math.abs(early), Math.abs(late)) > snap
            && middles.putIfAbsent(
                    key(corners[edge], corners[MeshTopology.next(edge)]), points.size() / 3)
                == null) {
          Vec3 middle = from.plus(to.minus(from).times(early / (early - late)));
          points.add(middle.x(), middle.y(), middle.z());
          beside.set(corners[edge]);
          beside.set(corners[MeshTopology.next(edge)]);
        }
      }
    }
    IntList divided = new IntList();
    IntList origins = new IntList();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      if (beside.get(corners[3 * triangle]) || beside.get(corners[3 * triangle + 1])) {
        divide(Arrays.copyOfRange(corners, 3 * triangle, 3 * triangle + 3), middles, divided);
      } else {
        divided.add(corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2]);
      }
      while (3 * origins.size() < divided.size()) {
        origins.add(triangle);
      }
    }
    return new EdgeSplits(new Mesh(points.toArray(), divided.toArray()), origins.toArray());
  }

  private static void divide(int[] corners, Map<Long, Integer> middles, IntList divided) {
    for (int k = 0; k < 3; k++) {
      Integer middle = middles.get(key(corners[k], corners[(k + 1) % 3]));
      if (middle != null) {
        divide(new int[] {corners[k], middle, corners[(k + 2) % 3]}, middles, divided);
        divide(new int[] {middle, corners[(k + 1) % 3], corners[(k + 2) % 3]}, middles, divided);
        return;
      }
    }
    divided.add(corners[0], corners[1], corners[2]);
  }

  private static long key(int one, int other) {
    return (long) Math.min(one, other) * Integer.MAX_VALUE + Math.max(one, other);
  }
}
