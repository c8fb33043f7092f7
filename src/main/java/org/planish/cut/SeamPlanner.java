package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;

/**
 * Plans the seams of one patch on a coarse copy of it. The worst region is halved until all would
 * pass; then neighbours are joined again, and threes are recut as twos, wherever they still would.
 */
final class SeamPlanner {
  /** Recutting is tried for plans of up to so many pieces, and so many times. */
  private static final int MOST_RECUTS = 12;

  private final Mesh patch;
  private final double spacing;
  private final EditableMesh coarse;
  private final List<ScanRegion> regions = new ArrayList<>();
  private ScanRegion.Judge judge;

  /**
   * How far splitting may go.
   *
   * @param pieces the most regions, whatever the reason
   * @param piecesForStrain the most regions to be made only to lower the strain
   * @param leastArea of a region
   */
  record Limits(int pieces, int piecesForStrain, double leastArea) {}

  /** Judges a patch as a whole. The test tells points on the scan's own border from seams. */
  SeamPlanner(
      Mesh patch, double spacing, Predicate<Vec3> freeEdge, Budget budget, BlankSize blank) {
    this.patch = patch;
    this.spacing = spacing;
    EditableMesh mesh = new EditableMesh(Remesher.remesh(patch, spacing));
    coarse = mesh;
    judge = new ScanRegion.Judge(mesh, vertex -> freeEdge.test(mesh.point(vertex)), budget, blank);
    regions.add(judge.region(coarse.triangles()));
  }

  /** The patch as one piece; only before it is split. */
  ScanRegion whole() {
    return regions.get(0);
  }

  /** The patch's load if the whole tolerance could be used everywhere. */
  double leastLoad() {
    return judge.with(judge.budget().whole()).region(whole().triangles()).load();
  }

  /** The darts that would make the patch one piece; only before it is split. */
  Optional<DartPlan> darts() {
    return DartPlanner.plan(judge, whole(), spacing);
  }

  /** Corrects the estimate by a real piece that failed. */
  void learn(double realLoad, ScanRegion.Trouble trouble) {
    ScanRegion whole = whole();
    double optimism = Math.max(1, Math.min(2, realLoad / Math.max(whole.load(), 1e-9)));
    judge = judge.with(judge.budget().times(1 / optimism));
    ScanRegion.Trouble worse = trouble.compareTo(whole.trouble()) > 0 ? trouble : whole.trouble();
    regions.set(
        0,
        new ScanRegion(
            whole.triangles(), whole.area(), worse, whole.load() * optimism, whole.oversize()));
  }

  /** Splits the patch, and returns how many pieces it became. Darts may save its parts a seam. */
  int split(Limits limits, boolean darts) {
    Set<ScanRegion> settled = new HashSet<>();
    while (regions.size() < limits.pieces()) {
      boolean forStrain = regions.size() < limits.piecesForStrain();
      Optional<ScanRegion> worst =
          regions.stream()
              .filter(region -> !region.isPiece() && !settled.contains(region))
              .filter(region -> forStrain || region.trouble() != ScanRegion.Trouble.STRAIN)
              .max(
                  Comparator.comparing(ScanRegion::trouble)
                      .thenComparingDouble(region -> region.area() * Math.min(region.load(), 1e6)));
      if (worst.isEmpty()) {
        break;
      }
      if (darts
          && regions.size() > 1
          && DartPlanner.plan(judge, worst.get(), spacing).isPresent()) {
        settled.add(worst.get());
        continue;
      }
      boolean must = worst.get().trouble() != ScanRegion.Trouble.STRAIN;
      List<ScanRegion> halves =
          Bisector.split(judge, worst.get(), spacing, must ? 0 : limits.leastArea());
      if (halves.isEmpty()) {
        settled.add(worst.get());
      } else {
        regions.remove(worst.get());
        regions.addAll(halves);
      }
    }
    economise(limits.leastArea());
    return regions.size();
  }

  /** The seams between the regions, faired on the patch itself. */
  List<Course> courses() {
    int[] regionOf = regionOfTriangle();
    for (int halfEdge = 0; halfEdge < coarse.halfEdgeCount(); halfEdge++) {
      int across = coarse.opposite(halfEdge);
      coarse.setCut(halfEdge, across >= 0 && regionOf[halfEdge / 3] != regionOf[across / 3]);
    }
    return SeamFairing.courses(coarse, MeshLocator.of(patch), spacing);
  }

  /** The number of the region that is nearest to a point. */
  ToIntFunction<Vec3> regionAt() {
    int[] regionOf = regionOfTriangle();
    MeshLocator locator = MeshLocator.of(Patch.of(coarse).mesh());
    return point -> regionOf[locator.closest(point).triangle()];
  }

  private void economise(double leastArea) {
    Set<Set<ScanRegion>> tried = new HashSet<>();
    int recuts = 0;
    for (boolean changed = true; changed && regions.size() > 2; ) {
      List<List<ScanRegion>> pairs = neighbours();
      changed = pairs.stream().anyMatch(pair -> tried.add(Set.copyOf(pair)) && join(pair));
      if (changed || regions.size() > MOST_RECUTS || regions.size() == 3) {
        continue;
      }
      for (List<ScanRegion> three : threes(pairs)) {
        if (!changed && recuts < MOST_RECUTS && tried.add(Set.copyOf(three))) {
          recuts++;
          changed = recut(three, leastArea);
        }
      }
    }
  }

  private boolean join(List<ScanRegion> pair) {
    ScanRegion union = judge.region(union(pair));
    return replace(pair, List.of(union));
  }

  private boolean recut(List<ScanRegion> three, double leastArea) {
    ScanRegion union = judge.region(union(three));
    return union.load() < 4 && replace(three, Bisector.split(judge, union, spacing, leastArea));
  }

  private boolean replace(List<ScanRegion> old, List<ScanRegion> fewer) {
    boolean better = !fewer.isEmpty() && fewer.stream().allMatch(ScanRegion::isPiece);
    if (better) {
      regions.removeAll(old);
      regions.addAll(fewer);
    }
    return better;
  }

  /** Pairs of passing regions that meet off a sharp crease, those with the longest seam first. */
  private List<List<ScanRegion>> neighbours() {
    int[] regionOf = regionOfTriangle();
    int count = regions.size();
    double[] shared = new double[count * count];
    for (int halfEdge = 0; halfEdge < coarse.halfEdgeCount(); halfEdge++) {
      int across = coarse.opposite(halfEdge);
      if (across >= 0 && regionOf[halfEdge / 3] < regionOf[across / 3]) {
        shared[regionOf[halfEdge / 3] * count + regionOf[across / 3]] +=
            coarse.length(halfEdge) * (SeamCost.visibility(coarse, halfEdge) - 0.2);
      }
    }
    return IntStream.range(0, shared.length)
        .filter(k -> shared[k] > 2 * spacing)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -shared[k]))
        .map(k -> List.of(regions.get(k / count), regions.get(k % count)))
        .filter(pair -> pair.stream().allMatch(ScanRegion::isPiece))
        .toList();
  }

  /** Connected threes, the least loaded first. */
  private static List<List<ScanRegion>> threes(List<List<ScanRegion>> pairs) {
    List<List<ScanRegion>> threes = new ArrayList<>();
    for (List<ScanRegion> first : pairs) {
      for (List<ScanRegion> second : pairs) {
        if (first.contains(second.get(0)) != first.contains(second.get(1))) {
          ScanRegion third = second.get(first.contains(second.get(0)) ? 1 : 0);
          threes.add(List.of(first.get(0), first.get(1), third));
        }
      }
    }
    threes.sort(
        Comparator.comparingDouble(three -> three.stream().mapToDouble(ScanRegion::load).sum()));
    return threes;
  }

  private static int[] union(List<ScanRegion> parts) {
    return parts.stream().flatMapToInt(part -> Arrays.stream(part.triangles())).sorted().toArray();
  }

  private int[] regionOfTriangle() {
    int[] regionOf = new int[coarse.triangleCount()];
    for (int k = 0; k < regions.size(); k++) {
      for (int triangle : regions.get(k).triangles()) {
        regionOf[triangle] = k;
      }
    }
    return regionOf;
  }
}
