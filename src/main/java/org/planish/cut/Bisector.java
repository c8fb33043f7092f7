package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.planish.geometry.MeshTopology;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;
import org.planish.support.Parallel;

/**
 * Finds the best cut of a region in two. Trial lines are drawn into nearby creases and ranked by
 * the strain that they leave and by their length; the most promising are judged in full.
 */
final class Bisector {
  private static final int SETTLING_ROUNDS = 3;
  private static final int JUDGED = 3;

  /** Up to this load, one cut usually makes two pieces. */
  private static final double ONE_CUT = 2.4;

  /** The least share of the region that a side may have. */
  private static final double LEAST_SHARE = 0.08;

  /** The least mean width of a side, in edges. */
  private static final double LEAST_WIDTH = 1.2;

  private record Trial(List<int[]> sides, double cost, double energy) {}

  private record Judged(Trial trial, List<ScanRegion> sides) {}

  private final ScanRegion.Judge judge;
  private final ScanRegion region;
  private final Patch patch;
  private final EditableMesh mesh;
  private final double spacing;
  private final double leastArea;
  private final double[] areas;
  private final SparseCholesky diffusion;

  private Bisector(ScanRegion.Judge judge, ScanRegion region, double spacing, double leastArea) {
    this.judge = judge;
    this.region = region;
    this.spacing = spacing;
    this.leastArea = Math.max(leastArea, LEAST_SHARE * region.area());
    patch = Patch.of(judge.coarse(), region.triangles());
    mesh = new EditableMesh(patch.mesh());
    areas = new double[mesh.triangleCount()];
    Arrays.setAll(areas, t -> patch.mesh().area(t) + 1e-6 * spacing * spacing);
    diffusion = diffusion(Math.min(2.5 * spacing, 0.07 * Math.sqrt(region.area())));
  }

  /** The two halves; none if every cut would leave a sliver or less than the least area. */
  static List<ScanRegion> split(
      ScanRegion.Judge judge, ScanRegion region, double spacing, double leastArea) {
    return new Bisector(judge, region, spacing, leastArea).best();
  }

  private List<ScanRegion> best() {
    MeshTopology topology = MeshTopology.of(patch.mesh());
    List<Rim> rims = Rim.allOf(topology);
    boolean sheet = region.trouble() != ScanRegion.Trouble.TOPOLOGY;
    List<Rim> ends = sheet ? Tubes.ends(mesh, rims, judge.budget()) : rims;
    List<Rim> holes = rims.stream().skip(1).filter(rim -> !ends.contains(rim)).toList();
    boolean unfolds = sheet && ends.isEmpty();
    if (unfolds && region.trouble() == ScanRegion.Trouble.OVERSIZE && region.load() < 1) {
      Optional<List<int[]>> sides = sidesOf(CutLines.forSize(patch.mesh(), judge.blank()));
      if (sides.isPresent()) {
        return judged(sides.get());
      }
    }
    StrainEstimate estimate = judge.estimate(mesh, patch.sources(), holes);
    int worst = unfolds ? mesh.fan(estimate.load(new BitSet()).worstVertex())[0] / 3 : 0;
    List<Trial> trials = new ArrayList<>();
    Set<BitSet> seen = new HashSet<>();
    for (double[] line : CutLines.forStrain(patch.mesh(), unfolds, worst)) {
      sidesOf(settled(line)).flatMap(sides -> trial(sides, estimate, seen)).ifPresent(trials::add);
    }
    trials.sort(Comparator.comparingDouble(this::promise));
    return trials.isEmpty() ? List.of() : choose(trials);
  }

  /** Lower is better. Strain that is well within the budget hardly counts against length. */
  private double promise(Trial trial) {
    return (trial.energy() + 0.15) * (0.7 + trial.cost() / Math.sqrt(region.area()));
  }

  private List<ScanRegion> choose(List<Trial> trials) {
    boolean nearlyDone = region.load() < 3 * ONE_CUT;
    List<Trial> shortlist =
        new ArrayList<>(trials.subList(0, Math.min(trials.size(), nearlyDone ? JUDGED : 1)));
    if (nearlyDone) {
      trials.stream()
          .min(Comparator.comparingDouble(Trial::energy))
          .filter(trial -> !shortlist.contains(trial))
          .ifPresent(shortlist::add);
    }
    return Parallel.map(
            shortlist.size(), k -> new Judged(shortlist.get(k), judged(shortlist.get(k).sides())))
        .stream()
        .min(
            Comparator.comparingInt(Bisector::outlook).thenComparingDouble(j -> promise(j.trial())))
        .orElseThrow()
        .sides();
  }

  /** How many pieces a cut will lead to, counting to four. */
  private static int outlook(Judged judged) {
    int pieces = 0;
    for (ScanRegion side : judged.sides()) {
      pieces += side.isPiece() ? 1 : side.load() < ONE_CUT ? 2 : 3;
    }
    return Math.min(pieces, 4);
  }

  private List<ScanRegion> judged(List<int[]> sides) {
    return sides.stream()
        .map(side -> judge.region(Arrays.stream(side).map(t -> patch.triangles()[t]).toArray()))
        .toList();
  }

  private Optional<Trial> trial(List<int[]> sides, StrainEstimate estimate, Set<BitSet> seen) {
    BitSet first = new BitSet();
    Arrays.stream(sides.get(0)).forEach(first::set);
    BitSet seam = new BitSet();
    double cost = 0;
    double[] perimeters = new double[2];
    for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
      int across = mesh.opposite(halfEdge);
      boolean between = across >= 0 && first.get(halfEdge / 3) != first.get(across / 3);
      if (between) {
        seam.set(mesh.from(halfEdge));
        cost += SeamCost.of(mesh, halfEdge) / 2;
      }
      if (between || across < 0) {
        perimeters[first.get(halfEdge / 3) ? 0 : 1] += mesh.length(halfEdge);
      }
    }
    for (int side = 0; side < 2; side++) {
      if (2 * area(sides.get(side)) < LEAST_WIDTH * spacing * perimeters[side]) {
        return Optional.empty();
      }
    }
    return seen.add(seam)
        ? Optional.of(new Trial(sides, cost, estimate.energy(seam)))
        : Optional.empty();
  }

  /**
   * The two connected sides of a line. Further bits join their surroundings, the smallest first.
   */
  private Optional<List<int[]>> sidesOf(double[] line) {
    boolean[] above = new boolean[line.length];
    for (int t = 0; t < line.length; t++) {
      above[t] = line[t] > 0;
    }
    while (true) {
      List<int[]> sides =
          Patch.groups(
              mesh, mesh.triangles(), edge -> above[edge / 3] != above[mesh.opposite(edge) / 3]);
      int[] smallest = sides.stream().min(Comparator.comparingDouble(this::area)).orElseThrow();
      if (sides.size() <= 2) {
        return Optional.of(sides).filter(two -> two.size() == 2 && area(smallest) >= leastArea);
      }
      Arrays.stream(smallest).forEach(t -> above[t] = !above[t]);
    }
  }

  private double area(int[] triangles) {
    return Arrays.stream(triangles).mapToDouble(t -> areas[t]).sum();
  }

  /** Threshold dynamics (Merriman, Bence and Osher): it shortens a cut, and creases catch it. */
  private double[] settled(double[] line) {
    double[] values = line;
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      double[] heat = new double[areas.length];
      for (int t = 0; t < heat.length; t++) {
        heat[t] = values[t] > 0 ? areas[t] : -areas[t];
      }
      values = diffusion.solve(heat);
    }
    return values;
  }

  private SparseCholesky diffusion(double reach) {
    SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(areas.length);
    for (int t = 0; t < areas.length; t++) {
      matrix.add(t, t, areas[t]);
    }
    for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
      int across = mesh.opposite(halfEdge);
      if (across > halfEdge) {
        double apart = (areas[halfEdge / 3] + areas[across / 3]) / 1.5;
        double flow =
            Math.pow(reach * mesh.length(halfEdge), 2)
                / apart
                * SeamCost.visibility(mesh, halfEdge);
        matrix.add(halfEdge / 3, halfEdge / 3, flow);
        matrix.add(across / 3, across / 3, flow);
        matrix.add(halfEdge / 3, across / 3, -flow);
      }
    }
    return SparseCholesky.of(matrix.build());
  }
}
