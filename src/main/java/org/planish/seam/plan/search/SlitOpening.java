package org.planish.seam.plan.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.planish.seam.plan.search.Stroke.Stop;
import org.planish.support.DisjointSets;

/**
 * Judges the cuts that have one piece on both sides. Such a cut opens in the pattern by the angles
 * that the plate's supports take up beyond it. Round a saddle they are negative, and it overlaps.
 */
final class SlitOpening {
  /** The solve keeps a dart open that would overlap by less than this angle, in radians. */
  private static final double CLOSED = 0.01;

  /** Round an island the sides shift too, and only a wider angle is sure to part them. */
  private static final double SURE = 0.15;

  private final Proposal proposal;
  private final StrainEstimate.Plate plate;
  private final List<Stroke> chains;

  /** For the two ends of each chain, a number that is the same for ends that meet. */
  private final int[] places;

  private final Map<Place, Integer> numbers = new HashMap<>();

  private record Place(Stop stop, int which) {}

  private SlitOpening(Proposal proposal, StrainEstimate.Plate plate) {
    this.proposal = proposal;
    this.plate = plate;
    chains = proposal.network().chains();
    places = IntStream.range(0, 2 * chains.size()).map(this::place).toArray();
  }

  static int overlapping(Proposal proposal, StrainEstimate.Plate plate) {
    SlitOpening slits = new SlitOpening(proposal, plate);
    return (int)
        IntStream.range(0, slits.chains.size())
            .filter(k -> proposal.pieces().sewsToItself(slits.chains.get(k)))
            .filter(k -> slits.overlaps(2 * k) || slits.overlaps(2 * k + 1))
            .count();
  }

  private Stroke from(int end) {
    return end % 2 == 0 ? chains.get(end / 2) : chains.get(end / 2).reversed();
  }

  private CutPoint pointAt(int end) {
    List<CutPoint> points = chains.get(end / 2).points();
    return points.get(end % 2 * (points.size() - 1));
  }

  private Stroke.End end(int end) {
    return end % 2 == 0 ? chains.get(end / 2).first() : chains.get(end / 2).last();
  }

  private int place(int end) {
    int which =
        switch (end(end).stop()) {
          case JUNCTION, MIRROR -> end(end).where();
          case BORDER -> proposal.sketch().surface.rim(pointAt(end).left());
          case TIP, RING -> end;
        };
    return numbers.computeIfAbsent(new Place(end(end).stop(), which), unseen -> numbers.size());
  }

  private boolean overlaps(int end) {
    OptionalDouble beyond = angleBeyond(end);
    if (beyond.isEmpty()) {
      return false;
    }
    Stroke chain = from(end);
    double angle = beyond.getAsDouble() - (chain.first().stop() == Stop.TIP ? 0 : SURE);
    double gap = 0;
    int count = 0;
    for (CutPoint point : chain.points()) {
      angle += plate.reaction(point);
      gap += angle;
      if (gap < -CLOSED * ++count) {
        return true;
      }
    }
    return false;
  }

  /** The angles of all that hangs on one end of a chain; empty if that is the outer side. */
  private OptionalDouble angleBeyond(int end) {
    DisjointSets joined = new DisjointSets(numbers.size());
    IntStream.range(0, chains.size())
        .filter(k -> k != end / 2)
        .forEach(k -> joined.join(places[2 * k], places[2 * k + 1]));
    int[] groups = joined.leastOfEach();
    BitSet holes = new BitSet();
    double angle = 0;
    for (int other = 0; other < places.length; other++) {
      if (groups[places[other]] != groups[places[end]]) {
        continue;
      }
      int rim = proposal.sketch().surface.rim(pointAt(other).left());
      boolean outer =
          end(other).stop() == Stop.BORDER
              ? rim == PlanSurface.OUTLINE
              : end(other).stop() == Stop.MIRROR && !chains.get(end / 2).isCentral();
      if (outer || other == (end ^ 1)) {
        return OptionalDouble.empty();
      }
      if (end(other).stop() == Stop.BORDER && !holes.get(rim)) {
        holes.set(rim);
        angle += plate.gapes()[pointAt(other).left()];
      }
      if (other % 2 == 0 && other != end) {
        angle += chains.get(other / 2).points().stream().mapToDouble(plate::reaction).sum();
      }
    }
    return OptionalDouble.of(angle);
  }
}
