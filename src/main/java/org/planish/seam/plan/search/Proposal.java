package org.planish.seam.plan.search;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.planish.seam.plan.search.Stroke.Stop;

/**
 * A sketch with its lines and pieces, and what it costs to sew.
 *
 * @param outlines the length of the cuts round each piece
 * @param cost in mm of plain seam; for a half, the half's
 * @param faults how much it has that no plan should
 */
record Proposal(
    Sketch sketch,
    CutNetwork network,
    Partition pieces,
    double[] outlines,
    double cost,
    int faults) {
  /** A piece of fewer squares of the local step is a scrap, which costs up to one size more. */
  private static final double SCRAP = 12;

  /** A piece of a smaller share of the area cannot be sewn at all. */
  private static final double SPECK = 0.001;

  /**
   * A piece counts once for each so many times that its area goes into its cuts' squared length.
   */
  private static final double SPRAWL = 45;

  /** What a stub of no length costs, and each vertex in a neck, in local steps. */
  private static final double STUB = 8;

  private static final double NECK = 2.5;

  /** The share of a piece that a dart costs. */
  private static final double DART = 0.7;

  /** Beyond this share of the size, a dart counts so many times more: it should be a seam. */
  private static final double LONG_DART = 0.6;

  private static final double OVERLONG = 5;
  private static final int MOST_DARTS = 4;

  static Proposal of(Sketch sketch, SeamSearch.Goal goal) {
    PlanSurface surface = sketch.surface;
    CutNetwork network = CutNetwork.of(sketch);
    Partition pieces = Partition.of(sketch);
    double pieceCost = goal.pieceCost() * surface.size() / surface.copies();
    double cost = pieceCost * pieces.count() + network.rods().stream().mapToDouble(Rod::cost).sum();
    int faults = IntStream.of(pieces.unopened()).sum();
    double[] outlines = new double[pieces.size()];
    int[] darts = new int[pieces.size()];
    BitSet beside = new BitSet();
    for (Stroke chain : network.chains()) {
      CutPoint first = chain.points().get(0);
      int copies = chain.isCentral() ? 1 : surface.copies();
      double length = chain.length();
      outlines[pieces.of()[first.left()]] += length;
      outlines[pieces.of()[first.right()]] += chain.isCentral() ? 0 : length;
      // A seam that joins a piece to itself is as much work as one more piece.
      cost +=
          pieces.sewsToItself(chain) && !chain.isLink(surface)
              ? copies * pieceCost * (chain.tips() > 0 ? DART : 1)
              : 0;
      cost += STUB * first.step(surface) * stubbiness(chain, surface);
      if (chain.tips() > 0) {
        cost +=
            OVERLONG * copies / surface.copies() * Math.max(0, length - LONG_DART * surface.size());
        darts[pieces.of()[first.left()]] += pieces.isOwnImage(first.left()) ? copies : 1;
        faults += startsOnSlit(sketch, chain, pieces) ? 1 : 0;
      }
      chain.points().forEach(point -> beside.set(point.vertex()));
    }
    cost += NECK * beside.stream().filter(sketch::isNeck).mapToDouble(surface::step).sum();
    for (int piece : IntStream.range(0, darts.length).filter(k -> outlines[k] > 0).toArray()) {
      int halves = pieces.ownImages().get(piece) ? 2 : 1;
      double area = pieces.areas()[piece];
      double sprawl = halves * outlines[piece] * outlines[piece] / area;
      cost += surface.size() * Math.max(0, 1 - pieces.cells()[piece] / SCRAP);
      cost += goal.pieceCost() * surface.size() / halves * Math.max(0, sprawl / SPRAWL - 1);
      faults += halves * area < SPECK * surface.size() * surface.size() ? 1 : 0;
      faults += Math.max(0, darts[piece] - (goal.darts() ? MOST_DARTS : 0));
    }
    return new Proposal(sketch, network, pieces, outlines, cost, faults);
  }

  /** What a chain lacks of a length that can be sewn, unless a junction takes it up. */
  private static double stubbiness(Stroke chain, PlanSurface surface) {
    Stop stop = chain.first().stop();
    return stop == chain.last().stop() && (stop == Stop.JUNCTION || stop == Stop.BORDER)
        ? 0
        : Math.max(0, 1.3 - chain.steps(surface) / CutNetwork.SHORTEST);
  }

  /** Whether a dart starts at a junction that has the same piece all round it. */
  private static boolean startsOnSlit(Sketch sketch, Stroke dart, Partition pieces) {
    Stroke outward = dart.first().stop() == Stop.TIP ? dart.reversed() : dart;
    int junction = outward.first().where();
    if (outward.first().stop() != Stop.JUNCTION) {
      boolean onCentral = outward.first().stop() == Stop.MIRROR && !dart.isCentral();
      return onCentral && pieces.isOwnImage(dart.points().get(0).left());
    }
    return IntStream.range(3 * junction, 3 * junction + 3)
            .map(corner -> pieces.of()[sketch.surface.topology().from(corner)])
            .distinct()
            .count()
        == 1;
  }
}
