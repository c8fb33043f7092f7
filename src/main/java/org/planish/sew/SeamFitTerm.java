package org.planish.sew;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.BlockTerm;
import org.planish.solve.Residuals;

/** Makes the two sides of each seam and dart as long as each other in the pattern, edge by edge. */
final class SeamFitTerm extends BlockTerm implements ShiftedLimit {
  private final SheetUnknowns unknowns;
  private final List<Mates> mates = new ArrayList<>();
  private final Ledger ledger;
  private final double area;
  private final CoverFit fit;

  /**
   * An edge's two flat copies.
   *
   * @param ends the start and the end on the left, then on the right; a dart's tip is both
   * @param places where each stands among the block's unknowns
   * @param seam the index of the graph's edge
   */
  private record Mates(int[] ends, int[] places, double length, int seam) {}

  SeamFitTerm(SheetUnknowns unknowns, CoverFit fit) {
    super("seam lengths");
    this.fit = fit;
    this.unknowns = unknowns;
    SeamedMesh sheet = unknowns.sheet();
    MeshTopology topology = sheet.topology();
    int[] flat = unknowns.flatCorners();

    for (int[] chain : sheet.chains()) {
      for (int left : chain) {
        int right = topology.opposite(left);
        if (right != MeshTopology.NONE && sheet.isOpen(left)) {
          int[] ends = {
            flat[left], flat[MeshTopology.next(left)], flat[MeshTopology.next(right)], flat[right]
          };
          List<Integer> distinct = IntStream.of(ends).distinct().boxed().toList();
          addBlock(unknowns.of(new int[0], distinct.stream().mapToInt(v -> v).toArray()), 0);
          double length =
              sheet
                  .mesh()
                  .vertex(topology.from(left))
                  .distance(sheet.mesh().vertex(topology.to(left)));
          int seam = sheet.graphEdge(left);
          int[] places = IntStream.of(ends).map(end -> 2 * distinct.indexOf(end)).toArray();
          mates.add(new Mates(ends, places, length, seam));
        }
      }
    }
    ledger = Ledger.of(mates.size());
    area = sheet.mesh().area();
  }

  @Override
  public Ledger ledger() {
    return ledger;
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    Mates edge = mates.get(block);
    Vec2 left = side(edge, 0, x);
    Vec2 right = side(edge, 2, x);
    double root = 1 / Math.sqrt(area);
    ledger.excess()[block] = ahead(edge, x) / edge.length() + ledger.shifts()[block];
    double[] row = out.add(root * edge.length() * ledger.excess()[block]);
    if (out.wantsDerivatives()) {
      derive(row, edge, 1, 0, fit.reduced(fit.reduced(left).unit()).times(root));
      derive(row, edge, 2, 3, fit.reduced(fit.reduced(right).unit()).times(root));
    }
  }

  /**
   * The most by which one side of any seam has run ahead of the other, as a share of its length.
   */
  double mismatch(double[] x) {
    int seams = unknowns.sheet().graph().edges().size();
    double[] ahead = new double[seams];
    double[] most = new double[seams];
    double[] lengths = new double[seams];
    for (Mates edge : mates) {
      ahead[edge.seam()] += ahead(edge, x);
      most[edge.seam()] = Math.max(most[edge.seam()], Math.abs(ahead[edge.seam()]));
      lengths[edge.seam()] += edge.length();
    }
    return IntStream.range(0, seams)
        .mapToDouble(seam -> lengths[seam] > 0 ? most[seam] / lengths[seam] : 0)
        .max()
        .orElse(0);
  }

  /** How much too long the left side is, as it will be cut. */
  private double ahead(Mates edge, double[] x) {
    return fit.reduced(side(edge, 0, x)).length() - fit.reduced(side(edge, 2, x)).length();
  }

  private Vec2 side(Mates edge, int start, double[] x) {
    return unknowns.flat(edge.ends()[start + 1], x).minus(unknowns.flat(edge.ends()[start], x));
  }

  private static void derive(double[] row, Mates edge, int plus, int minus, Vec2 direction) {
    row[edge.places()[plus]] += direction.x();
    row[edge.places()[plus] + 1] += direction.y();
    row[edge.places()[minus]] -= direction.x();
    row[edge.places()[minus] + 1] -= direction.y();
  }
}
