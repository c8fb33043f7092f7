package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.support.Cancellation;
import org.planish.support.IntList;

/** Covers a skin with patches that are flat within its noise, and says which may be flanges. */
final class FlatPatches {
  /** CAD programs divide a bend into facets that turn by no more than this. */
  private static final double COARSEST_FACET = Math.toRadians(31);

  private static final int FITTED_POINTS = 500;

  private final Skin skin;
  private final Mesh mesh;
  private final int[] patchOf;
  private final int[] visited;
  private int visit;
  private final List<FlatPatch> patches = new ArrayList<>();
  private final Map<Integer, Boolean> flangeLike = new HashMap<>();

  /** Connected triangles near one plane. */
  record FlatPatch(int[] triangles, FlangePlane plane, double area) {}

  FlatPatches(Skin skin) {
    this.skin = skin;
    mesh = skin.mesh();
    int count = mesh.triangleCount();
    patchOf = new int[count];
    visited = new int[count];
    Arrays.fill(patchOf, -1);
    long[] largestFirst = new long[count];
    Arrays.setAll(largestFirst, t -> (long) -Float.floatToIntBits((float) mesh.area(t)) << 32 | t);
    Arrays.sort(largestFirst);
    for (long key : largestFirst) {
      int seed = (int) key;
      if (patchOf[seed] < 0) {
        Cancellation.check();
        FlatPatch patch =
            grow(
                seed,
                new FlangePlane(mesh.centre(seed), mesh.areaVector(seed).unit()),
                8,
                t -> patchOf[t] < 0);
        IntStream.of(patch.triangles).forEach(t -> patchOf[t] = patches.size());
        patches.add(patch);
      }
    }
  }

  /** The patches that lie mostly among some triangles, the largest first. */
  List<FlatPatch> among(int[] triangles) {
    Map<Integer, Integer> counts = new TreeMap<>();
    IntStream.of(triangles).forEach(t -> counts.merge(patchOf[t], 1, Integer::sum));
    return counts.entrySet().stream()
        .filter(entry -> 2 * entry.getValue() > patches.get(entry.getKey()).triangles.length)
        .map(entry -> patches.get(entry.getKey()))
        .sorted(Comparator.comparingDouble(patch -> -patch.area))
        .toList();
  }

  /** A patch again, over all the free triangles that it can reach. */
  FlatPatch regrown(FlatPatch patch, IntPredicate free) {
    int seed = IntStream.of(patch.triangles).filter(free).findFirst().orElseThrow();
    return grow(seed, patch.plane, mesh.triangleCount(), free);
  }

  /** Whether a patch is flat by nature, and no sliver or facet of something curved. */
  boolean mayBeFlange(FlatPatch patch) {
    return flangeLike.computeIfAbsent(patchOf[patch.triangles[0]], index -> judge(patch, index));
  }

  private boolean judge(FlatPatch patch, int index) {
    int[] rim =
        Skin.edges(patch.triangles)
            .filter(edge -> skin.across(edge) < 0 || patchOf[skin.across(edge)] != index)
            .toArray();
    double width = 2 * patch.area / skin.length(rim);
    return width > Math.max(0.6 * skin.thickness(), 4 * skin.flatness())
        && bow(patch) < 0.25
        && !isFacet(patch, rim);
  }

  /**
   * The share of its flatness that a patch uses up beyond the noise: over half on a curved face.
   */
  double bow(FlatPatch patch) {
    double sum = 0;
    for (int triangle : patch.triangles) {
      for (int corner = 0; corner < 3; corner++) {
        sum +=
            mesh.area(triangle)
                / 3
                * Math.pow(patch.plane.height(mesh.corner(triangle, corner)), 2);
      }
    }
    return Math.sqrt(Math.max(0, sum / patch.area - skin.noise() * skin.noise())) / skin.flatness();
  }

  /** A facet has no vertex of its own, and a neighbour like itself along a long side. */
  private boolean isFacet(FlatPatch patch, int[] rim) {
    if (patch.triangles.length > rim.length) {
      return false;
    }
    Map<Integer, Double> shared = new HashMap<>();
    IntStream.of(rim)
        .filter(edge -> skin.across(edge) >= 0)
        .forEach(
            edge -> shared.merge(patchOf[skin.across(edge)], mesh.edgeLength(edge), Double::sum));
    double around = skin.length(rim);
    return shared.entrySet().stream()
        .filter(entry -> entry.getValue() > around / 6)
        .map(entry -> patches.get(entry.getKey()))
        .anyMatch(
            other ->
                other.area > 0.45 * patch.area
                    && other.area < 2.2 * patch.area
                    && other.plane.normal().angleTo(patch.plane.normal()) < COARSEST_FACET);
  }

  /** The plane is fitted anew each time that the patch has grown fourfold. */
  private FlatPatch grow(int seed, FlangePlane start, int firstSize, IntPredicate free) {
    FlangePlane plane = start;
    int[] triangles = {};
    for (long most = firstSize; ; most = 4L * triangles.length) {
      int[] reached = reach(seed, plane, most, free);
      boolean settled = reached.length <= 1.02 * triangles.length;
      if (reached.length >= triangles.length) {
        triangles = reached;
        int[] corners = Skin.edges(Skin.some(triangles, FITTED_POINTS)).toArray();
        plane =
            FlangePlane.through(
                IntStream.of(corners).mapToObj(skin::start).toList(), plane.normal());
      }
      if (settled) {
        return new FlatPatch(triangles, plane, skin.area(triangles));
      }
    }
  }

  private int[] reach(int seed, FlangePlane plane, long most, IntPredicate free) {
    IntList found = new IntList();
    found.add(seed);
    visited[seed] = ++visit;
    double flatness = skin.flatness();
    for (int head = 0; head < found.size() && found.size() < most; head++) {
      for (int k = 0; k < 3; k++) {
        int next = skin.across(3 * found.get(head) + k);
        if (next >= 0 && visited[next] != visit && free.test(next)) {
          visited[next] = visit;
          if (Math.abs(plane.height(mesh.corner(next, 0))) < flatness
              && Math.abs(plane.height(mesh.corner(next, 1))) < flatness
              && Math.abs(plane.height(mesh.corner(next, 2))) < flatness) {
            found.add(next);
          }
        }
      }
    }
    return found.toArray();
  }
}
