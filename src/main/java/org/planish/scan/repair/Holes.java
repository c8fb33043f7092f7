package org.planish.scan.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.support.Cancellation;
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

  /** A hole that is closed now, and how many edges it had. */
  public record Bridged(Vec3 centre, double width, double area, int edges) {}

  private Holes() {}

  /** Bridges the holes up to the size across, and lists them. */
  public static List<Bridged> bridgeUpTo(WorkingMesh working, double size) {
    return counted(working, bridge(working, loop -> loop.width() <= size, loop -> 0));
  }

  /**
   * Bridges and lists small holes unless they look made, single missing faces, cracks, and in an
   * untrimmed scan the shadows behind steps.
   */
  public static List<Bridged> bridgeDropOuts(
      WorkingMesh working, double diagonal, boolean fromCloud) {
    List<Loop> holes = of(working);
    if (holes.isEmpty()) {
      return List.of();
    }
    boolean untrimmed = Outlines.isRagged(working);
    double noise = Noise.of(working.topology());
    boolean[] onOutline = working.topology().borderVertices();
    holes.forEach(
        hole -> IntStream.range(0, hole.size()).forEach(i -> onOutline[hole.vertex(i)] = false));
    Predicate<Loop> made =
        loop ->
            fromCloud
                ? MadeHoles.inCloud(loop, onOutline)
                : MadeHoles.inMesh(loop, noise, untrimmed);
    Predicate<Loop> dropOut =
        loop -> {
          double share = loop.width() / diagonal;
          if (share > LARGEST_FAULT) {
            return false;
          }
          return (share <= DROP_OUT || loop.size() == 3)
              ? !made.test(loop)
              : (untrimmed && loop.isShadow());
        };
    return counted(working, bridge(working, holes, dropOut, loop -> CRACK * diagonal));
  }

  private static List<Bridged> counted(WorkingMesh working, List<Bridged> bridged) {
    working.count(Fix.DROP_OUTS, bridged.size());
    return bridged;
  }

  /** The same as below, among all the mesh's holes. */
  public static List<Bridged> bridge(
      WorkingMesh working, Predicate<Loop> wanted, ToDoubleFunction<Loop> thin) {
    return bridge(working, of(working), wanted, thin);
  }

  /**
   * Bridges the wanted holes of a clean mesh, leaves it clean, and lists them.
   *
   * @param thin a hole is also bridged when twice its area over its perimeter is below this
   */
  public static List<Bridged> bridge(
      WorkingMesh working, List<Loop> holes, Predicate<Loop> wanted, ToDoubleFunction<Loop> thin) {
    VertexRings rings = null;
    DoubleList points = new DoubleList();
    IntList triangles = new IntList();
    IntList like = new IntList();
    List<Bridged> bridged = new ArrayList<>();
    for (Loop hole : holes) {
      Cancellation.check();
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
        bridged.add(new Bridged(hole.centre(), hole.width(), bridge.area(), hole.size()));
      }
    }
    if (!bridged.isEmpty()) {
      working.add(points, triangles, like);
      MeshCleaner.cleanAgain(working);
    }
    return bridged;
  }

  /** Every border loop but each part's outline. A nearly closed part has no outline. */
  public static List<Loop> of(WorkingMesh working) {
    List<Loop> loops = allLoops(working);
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
      if (widest.getOrDefault(parts.of(loop.edges()[0] / 3), -1) != i) {
        holes.add(loop);
      }
    }
    return holes;
  }

  /** Holes and outlines, parted where they touch themselves. */
  public static List<Loop> allLoops(WorkingMesh working) {
    return Loop.all(working.topology()).stream()
        .flatMap(loop -> loop.simpleLoops().stream())
        .filter(loop -> loop.size() >= 3)
        .toList();
  }
}
