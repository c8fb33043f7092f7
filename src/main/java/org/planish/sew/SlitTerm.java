package org.planish.sew;

import static org.planish.geometry.MeshTopology.NONE;
import static org.planish.geometry.MeshTopology.next;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.BlockTerm;
import org.planish.solve.Residuals;

/**
 * Keeps the two lips of a slit from overlapping in the pattern: those of a dart, of a seam that
 * joins a piece to itself, or of a cut that the scan already has. Each value is a share of a lip's
 * edge.
 */
final class SlitTerm extends BlockTerm implements ShiftedLimit {
  /** The least that a slit stands open, as a share of an edge, so that its lips never touch. */
  private static final double AJAR = 6e-4;

  /** Lips that lie further apart than this share of the size do not lie beside each other. */
  private static final double BESIDE = 0.15;

  /** Other lips are sought within this share of the size. A deeper overlap needs a seam. */
  private static final double NEAR = 0.012;

  /** A flat vertex of one lip, and the edge of the other that it faces. */
  private record Lip(int vertex, int from, int to, double length) {}

  private final SheetUnknowns unknowns;
  private final SeamedMesh sheet;
  private final List<Lip> lips = new ArrayList<>();
  private final Ledger ledger;
  private final double size;

  /** Finds either the darts or the other slits of patterns that have been unfolded. */
  SlitTerm(SheetUnknowns unknowns, double[] x, boolean darts) {
    super(darts ? "darts" : "slits");
    this.unknowns = unknowns;
    sheet = unknowns.sheet();
    size = Math.sqrt(sheet.mesh().area());
    MeshTopology topology = sheet.topology();
    int[] pieceOf = sheet.pieces().of();
    int[] open = IntStream.range(0, topology.halfEdgeCount()).filter(sheet::isOpen).toArray();
    Map<Integer, int[]> ofPiece = new HashMap<>();
    int[] flat = unknowns.flatCorners();
    int[] tips = sheet.graph().dartTips();
    for (int edge : open) {
      if (darts != (sheet.graphEdge(edge) >= 0 && tips[sheet.graphEdge(edge)] >= 0)) {
        continue;
      }
      int[] own =
          ofPiece.computeIfAbsent(
              pieceOf[edge / 3],
              piece -> IntStream.of(open).filter(e -> pieceOf[e / 3] == piece).toArray());
      int other = darts ? topology.opposite(edge) : facing(edge, own, x);
      if (other != NONE
          && flat[edge] != flat[other]
          && flat[edge] != flat[next(other)]
          && !spansSheet(edge, other, x)) {
        Lip lip =
            new Lip(flat[edge], flat[other], flat[next(other)], sheet.mesh().edgeLength(other));
        lips.add(lip);
        addBlock(unknowns.of(new int[0], lip.vertex(), lip.from(), lip.to()), 0);
      }
    }
    ledger = Ledger.of(lips.size());
  }

  /** The nearest of some edges that runs the other way past an edge's start in the pattern. */
  private int facing(int edge, int[] others, double[] x) {
    Vec2 point = at(edge, x);
    Vec2 heading = at(next(edge), x).minus(point);
    double least = NEAR * size;
    int nearest = NONE;
    for (int other : others) {
      Vec2 from = at(other, x);
      Vec2 side = at(next(other), x).minus(from);
      double share = point.minus(from).dot(side) / side.dot(side);
      double distance = point.distance(from.plus(side.times(Math.max(0, Math.min(1, share)))));
      if (side.dot(heading) < 0
          && distance < least
          && distance > 0
          && !spansSheet(edge, other, x)) {
        nearest = other;
        least = distance;
      }
    }
    return nearest;
  }

  /**
   * Whether two edges have the sheet itself between them in the pattern, as a bar or a tube has.
   */
  private boolean spansSheet(int edge, int other, double[] x) {
    Vec2 start = at(edge, x).towards(at(next(edge), x), 0.5);
    Vec2 lip = at(next(other), x).minus(at(other, x)).unit();
    double depth = lip.cross(start.minus(at(other, x)));
    Vec2 way = new Vec2(lip.y(), -lip.x());
    for (int entry = edge, steps = 0; depth > 0 && steps < sheet.mesh().triangleCount(); steps++) {
      int beyond = next(next(entry));
      int exit = way.cross(at(beyond, x).minus(start)) > 0 ? next(entry) : beyond;
      Vec2 side = at(next(exit), x).minus(at(exit, x));
      if (!(at(exit, x).minus(start).cross(side) / way.cross(side) < 1.5 * depth)) {
        return false;
      }
      if (sheet.isOpen(exit)) {
        return true;
      }
      entry = sheet.topology().opposite(exit);
    }
    return false;
  }

  private Vec2 at(int corner, double[] x) {
    return unknowns.flat(unknowns.flatCorners()[corner], x);
  }

  @Override
  public Ledger ledger() {
    return ledger;
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    Lip lip = lips.get(block);
    ledger.excess()[block] = Math.max(0, AJAR - opening(lip, x) + ledger.shifts()[block]);
    if (ledger.excess()[block] > 0) {
      double[] row = out.add(lip.length() / size * ledger.excess()[block]);
      if (out.wantsDerivatives()) {
        Vec2 from = unknowns.flat(lip.from(), x);
        Vec2 side = unknowns.flat(lip.to(), x).minus(from);
        double share = unknowns.flat(lip.vertex(), x).minus(from).dot(side) / side.dot(side);
        Vec2 inward = new Vec2(-side.y(), side.x()).unit().times(1 / size);
        inward.store(row, 0);
        inward.times(share - 1).store(row, 1);
        inward.times(-share).store(row, 2);
      }
    }
  }

  boolean areOpen(double[] x) {
    return lips.stream().allMatch(lip -> opening(lip, x) > 0);
  }

  /** Infinite where the lips have swung far apart, as on a cone. */
  private double opening(Lip lip, double[] x) {
    Vec2 from = unknowns.flat(lip.from(), x);
    Vec2 side = unknowns.flat(lip.to(), x).minus(from).unit();
    Vec2 apart = unknowns.flat(lip.vertex(), x).minus(from);
    double depth = side.cross(apart);
    boolean beside =
        apart.length() < BESIDE * size && Math.abs(side.dot(apart)) < 2 * lip.length() + depth;
    return beside ? -depth / lip.length() : Double.POSITIVE_INFINITY;
  }
}
