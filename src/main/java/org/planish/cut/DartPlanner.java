package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.solve.MeshUnfolding;

/**
 * Finds straight darts, from the scan's own border towards a dome, that would make a region pass.
 * There are none for a saddle, where the sides of a slit would overlap, nor where they would be
 * longer in all than a seam.
 */
final class DartPlanner {
  private static final int MOST_DARTS = 3;
  private static final int MOUTHS = 12;
  private static final double MOST_LOAD = 2.5;

  /** A dart is shortened only down to this load: its tip strains more than the estimate shows. */
  private static final double GOAL = 0.65;

  /** The piece is shaped before it is slit, which wastes some of the budget. */
  private static final double ENOUGH = 0.85;

  /**
   * A slit along mesh edges has false peaks of strain, so no further dart is kept below this load.
   */
  private static final double WORTH_A_TRY = 1.2;

  /** The longest that all darts may be, beside the root of the area. */
  private static final double LONGEST = 1.1;

  private final EditableMesh mesh;
  private final StrainEstimate estimate;
  private final double[] flat;
  private final int[] mouths;
  private final double spacing;
  private final List<List<Integer>> paths = new ArrayList<>();

  private DartPlanner(ScanRegion.Judge judge, Patch patch, List<Rim> rims, double spacing) {
    this.spacing = spacing;
    mesh = new EditableMesh(patch.mesh());
    estimate = judge.estimate(mesh, patch.sources(), rims.subList(1, rims.size()));
    flat = MeshUnfolding.unfold(patch.mesh());
    int[] outline = rims.get(0).vertices();
    mouths =
        IntStream.range(0, outline.length)
            .filter(
                k ->
                    IntStream.rangeClosed(-3, 3)
                        .map(step -> outline[Math.floorMod(k + step, outline.length)])
                        .allMatch(vertex -> judge.freeEdge().test(patch.sources()[vertex])))
            .map(k -> outline[k])
            .toArray();
  }

  static Optional<DartPlan> plan(ScanRegion.Judge judge, ScanRegion region, double spacing) {
    if (region.trouble() != ScanRegion.Trouble.STRAIN || region.load() > MOST_LOAD) {
      return Optional.empty();
    }
    Patch patch = Patch.of(judge.coarse(), region.triangles());
    List<Rim> rims = Rim.allOf(MeshTopology.of(patch.mesh()));
    return new DartPlanner(judge, patch, rims, spacing).plan(LONGEST * Math.sqrt(region.area()));
  }

  private Optional<DartPlan> plan(double longest) {
    StrainEstimate.Load whole = estimate.load(new BitSet());
    StrainEstimate.Load load = whole;
    while (load.share() > ENOUGH || paths.isEmpty()) {
      Optional<List<Integer>> path =
          load.isDome() && paths.size() < MOST_DARTS ? best(load.worstVertex()) : Optional.empty();
      if (path.isEmpty()) {
        return Optional.empty();
      }
      paths.add(path.get());
      load = estimate.load(slit(List.of()));
    }
    List<Integer> last = paths.remove(paths.size() - 1);
    for (int drop = Math.max(1, last.size() / 8); last.size() > drop + 4; ) {
      StrainEstimate.Load shorter = estimate.load(slit(last.subList(drop, last.size())));
      if (shorter.share() > Math.min(GOAL, 0.85 * whole.share())) {
        break;
      }
      last = last.subList(drop, last.size());
      load = shorter;
    }
    StrainEstimate.Load without = paths.isEmpty() ? whole : estimate.load(slit(List.of()));
    if (!paths.isEmpty() && without.share() < WORTH_A_TRY) {
      load = without;
    } else {
      paths.add(last);
    }
    List<Dart> darts =
        paths.stream()
            .map(path -> List.of(mesh.point(path.get(0)), mesh.point(path.get(path.size() - 1))))
            .map(ends -> new Dart(ends, true))
            .toList();
    boolean worthIt = paths.stream().mapToDouble(this::length).sum() < longest;
    return Optional.of(new DartPlan(darts, whole.share() / load.share())).filter(plan -> worthIt);
  }

  /** Of the darts to one tip, the one that relieves most for its length. */
  private Optional<List<Integer>> best(int tip) {
    double before = estimate.energy(slit(List.of()));
    IntStream nearest =
        Arrays.stream(mouths)
            .boxed()
            .min(Comparator.comparingDouble(mouth -> at(mouth).distance(at(tip))))
            .stream()
            .mapToInt(mouth -> mouth);
    int stride = Math.max(1, mouths.length / MOUTHS);
    IntStream spread = IntStream.range(0, mouths.length / stride).map(k -> mouths[k * stride]);
    List<Integer> best = null;
    double most = 0;
    for (int mouth : IntStream.concat(nearest, spread).toArray()) {
      List<Integer> path = straight(tip, mouth);
      double gain = path.size() < 4 ? 0 : (before - estimate.energy(slit(path))) / length(path);
      if (gain > most) {
        most = gain;
        best = path;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The edges along a straight line of the unfolding; none if it meets a border or a dart. */
  private List<Integer> straight(int tip, int mouth) {
    Vec2 heading = at(mouth).minus(at(tip)).unit();
    int[] slit = slit(List.of()).stream().toArray();
    return EdgePaths.cheapest(
        mesh,
        new int[] {tip},
        vertex -> vertex == mouth,
        edge -> {
          double cost = mesh.length(edge);
          for (int end : new int[] {mesh.from(edge), mesh.to(edge)}) {
            double aside = Math.abs(heading.cross(at(end).minus(at(tip))));
            if (aside > 1.2 * spacing
                || (end != mouth && mesh.onBorder(end))
                || Arrays.stream(slit).anyMatch(v -> at(v).distance(at(end)) < 3 * spacing)) {
              return Double.POSITIVE_INFINITY;
            }
            cost += aside;
          }
          return cost;
        });
  }

  private BitSet slit(List<Integer> more) {
    BitSet slit = new BitSet();
    paths.forEach(path -> path.forEach(slit::set));
    more.forEach(slit::set);
    return slit;
  }

  private double length(List<Integer> path) {
    return at(path.get(0)).distance(at(path.get(path.size() - 1)));
  }

  private Vec2 at(int vertex) {
    return Vec2.at(flat, vertex);
  }
}
