package org.planish.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.Projector;
import org.planish.support.DisjointSets;

/** A point of a crease in a fit's parameters, with the unit direction across the crease. */
record Ridge(Vec2 at, Vec2 across) {
  /** Creases that meet continue each other if the cosine between them is above this. */
  private static final double STRAIGHT_ON = 0.9;

  /** Lines in space as they lie on a fit. Those that run on through a junction become one. */
  static List<List<Ridge>> along(List<List<Vec3>> creases, Feet feet) {
    KdTree tree = KdTree.of(feet.points().positions());
    Projector projector = new Projector(feet.surface());
    DisjointSets lines = new DisjointSets(creases.size());
    for (int i = 0; i < creases.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (continues(creases.get(i), creases.get(j))) {
          lines.join(i, j);
        }
      }
    }
    int[] lineOf = lines.leastOfEach();
    Map<Integer, List<Ridge>> byLine = new TreeMap<>();
    for (int i = 0; i < creases.size(); i++) {
      List<Vec3> points = creases.get(i);
      double[] uv = new double[2 * points.size()];
      for (int k = 0; k < points.size(); k++) {
        Vec2.at(feet.points().parameters(), tree.nearest(points.get(k))).store(uv, k);
        projector.descend(points.get(k), uv, k, 4);
      }
      List<Ridge> line = byLine.computeIfAbsent(lineOf[i], root -> new ArrayList<>());
      for (int k = 0; k < points.size(); k++) {
        Vec2 ahead =
            Vec2.at(uv, Math.min(points.size() - 1, k + 2)).minus(Vec2.at(uv, Math.max(0, k - 2)));
        line.add(new Ridge(Vec2.at(uv, k), new Vec2(-ahead.y(), ahead.x()).unit()));
      }
    }
    return List.copyOf(byLine.values());
  }

  private static boolean continues(List<Vec3> one, List<Vec3> other) {
    for (int ends = 0; ends < 4; ends++) {
      boolean first = ends % 2 == 0;
      boolean second = ends / 2 == 0;
      if (fromEnd(one, first, 0).equals(fromEnd(other, second, 0))
          && inwards(one, first).dot(inwards(other, second)) < -STRAIGHT_ON) {
        return true;
      }
    }
    return false;
  }

  private static Vec3 inwards(List<Vec3> line, boolean atStart) {
    return fromEnd(line, atStart, Math.min(4, line.size() - 1))
        .minus(fromEnd(line, atStart, 0))
        .unit();
  }

  private static Vec3 fromEnd(List<Vec3> line, boolean atStart, int steps) {
    return line.get(atStart ? steps : line.size() - 1 - steps);
  }
}
