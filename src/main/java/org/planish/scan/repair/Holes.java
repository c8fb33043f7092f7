package org.planish.scan.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/** Tells a scanner's drop-outs from real holes, and bridges them. Outlines are never bridged. */
public final class Holes {
  /** Unless the user gives a size, drop-outs are at most this share of the diagonal across. */
  public static final double DROP_OUT = 0.03;

  /** A gap that is on average narrower than this share of the diagonal is a crack. */
  private static final double CRACK = 1e-4;

  /** Missing faces and shadows are bridged up to this share of the diagonal. */
  private static final double LARGEST_FAULT = 0.15;

  private Holes() {}

  /** Bridges the holes up to the size across. */
  public static void bridgeUpTo(WorkingMesh working, double size) {
    working.count(Fix.DROP_OUTS, bridge(working, loop -> loop.width() <= size, loop -> 0));
  }

  /**
   * Bridges small holes unless they are neatly round, single missing faces, cracks, and in an
   * untrimmed scan the shadows behind steps.
   */
  public static void bridgeDropOuts(WorkingMesh working, double diagonal) {
    boolean untrimmed = Outlines.isRagged(working);
    Predicate<Loop> dropOut =
        loop ->
            loop.width() <= DROP_OUT * diagonal
                ? !loop.isRound()
                : loop.width() <= LARGEST_FAULT * diagonal
                    && (loop.size() == 3 || (untrimmed && loop.isShadow()));
    working.count(Fix.DROP_OUTS, bridge(working, dropOut, loop -> CRACK * diagonal));
  }

  /**
   * Bridges the wanted holes of a clean mesh, leaves it clean, and says how many they were.
   *
   * @param thin a hole is also bridged when twice its area over its perimeter is below this
   */
  public static int bridge(
      WorkingMesh working, Predicate<Loop> wanted, ToDoubleFunction<Loop> thin) {
    List<Loop> holes = of(working);
    if (holes.isEmpty()) {
      return 0;
    }
    VertexRings rings = null;
    DoubleList points = new DoubleList();
    IntList triangles = new IntList();
    IntList like = new IntList();
    int count = 0;
    for (Loop hole : holes) {
      double thinArea =
          wanted.test(hole)
              ? Double.POSITIVE_INFINITY
              : thin.applyAsDouble(hole) * hole.length() / 2;
      if (hole.areaVector().length() >= thinArea) {
        continue;
      }
      rings = rings == null ? new VertexRings(working.topology()) : rings;
      HolePatch bridge = new HolePatch(hole, rings);
      if (bridge.area() < thinArea) {
        bridge.addTo(points, triangles);
        while (3 * like.size() < triangles.size()) {
          like.add(hole.edges()[0] / 3);
        }
        count++;
      }
    }
    if (count > 0) {
      working.add(points, triangles, like);
      MeshCleaner.cleanAgain(working);
    }
    return count;
  }

  /** Every border loop but each part's outline. A nearly closed part has no outline. */
  public static List<Loop> of(WorkingMesh working) {
    List<Loop> loops = new ArrayList<>();
    Loop.all(working.topology()).forEach(loop -> loops.addAll(loop.simpleLoops()));
    Parts parts = working.parts();
    Map<Parts.Part, Integer> widest = new HashMap<>();
    double[] widths = loops.stream().mapToDouble(Loop::width).toArray();
    for (int i = 0; i < widths.length; i++) {
      Parts.Part part = parts.of(loops.get(i).edges()[0] / 3);
      if (widths[i] * widths[i] > 0.05 * part.area()) {
        widest.merge(part, i, (a, b) -> widths[a] >= widths[b] ? a : b);
      }
    }
    List<Loop> holes = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      Loop loop = loops.get(i);
      if (loop.size() >= 3 && widest.getOrDefault(parts.of(loop.edges()[0] / 3), -1) != i) {
        holes.add(loop);
      }
    }
    return holes;
  }
}
