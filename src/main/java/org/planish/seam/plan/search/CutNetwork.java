package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;
import org.planish.seam.plan.search.Stroke.End;
import org.planish.seam.plan.search.Stroke.Stop;
import org.planish.support.DisjointSets;

/**
 * A sketch as a pattern maker reads it. Junctions that lie too close to sew between count as one.
 * At each, the two straightest chains are one line that passes through, and the others end on it.
 *
 * @param chains from each end or junction to the next
 * @param rods the whole lines
 * @param hubs the junctions
 */
record CutNetwork(List<Stroke> chains, List<Rod> rods, List<Hub> hubs) {
  /** No seam between two junctions is shorter than so many local steps. */
  static final double SHORTEST = 2.2;

  /** A chain's heading at a junction is seen over so many local steps. */
  private static final double SIGHT = 4;

  /** Beside the first pair, two chains are one line if the cosine of its turn is above this. */
  private static final double STRAIGHT = 0.6;

  /** A junction: its middle, and its lines by their numbers. The first passes through it. */
  record Hub(Vec3 centre, List<Integer> lines) {}

  static CutNetwork of(Sketch sketch) {
    List<Stroke> chains = ChainTracer.across(sketch);
    Joining joining = new Joining(sketch.surface, chains);
    List<Stroke> lines = joining.lines();
    if (sketch.surface.plane().isPresent()) {
      List<Stroke> central = ChainTracer.inMirror(sketch, true);
      chains = Stream.concat(chains.stream(), central.stream()).toList();
      lines.addAll(central);
    }
    return new CutNetwork(
        chains, lines.stream().map(line -> new Rod(sketch.surface, line)).toList(), joining.hubs);
  }

  /** The two ends of chain k are numbered 2k and 2k + 1. */
  private static final class Joining {
    private final PlanSurface surface;
    private final List<Stroke> chains;
    private final List<Hub> hubs = new ArrayList<>();
    private final BitSet used = new BitSet();
    private final BitSet inner = new BitSet();
    private final int[] mates;
    private final int[] hubOf;
    private final BitSet hosts = new BitSet();
    private final List<Vec3> walls = new ArrayList<>();

    Joining(PlanSurface surface, List<Stroke> chains) {
      this.surface = surface;
      this.chains = chains;
      mates = IntStream.range(0, 2 * chains.size()).map(end -> -1).toArray();
      hubOf = mates.clone();
      DisjointSets sets = new DisjointSets(mates.length);
      Map<Integer, Integer> firstAt = new HashMap<>();
      for (int end = 0; end < mates.length; end++) {
        if (end(end).stop() == Stop.JUNCTION) {
          sets.join(end, firstAt.merge(end(end).where(), end, Math::min));
          if (chains.get(end / 2).isLink(surface)) {
            sets.join(end, end ^ 1);
            inner.set(end / 2);
          }
        }
      }
      for (List<Integer> ends : sets.sets()) {
        if (end(ends.get(0)).stop() == Stop.JUNCTION) {
          pair(ends);
        }
      }
    }

    private End end(int end) {
      return end % 2 == 0 ? chains.get(end / 2).first() : chains.get(end / 2).last();
    }

    private List<CutPoint> from(int end) {
      List<CutPoint> points = chains.get(end / 2).points();
      return end % 2 == 0 ? points : CutPoint.reversed(points);
    }

    private void pair(List<Integer> all) {
      Vec3 centre = Vec3.ZERO;
      for (int end : all) {
        centre = centre.plus(end(end).point().times(1.0 / all.size()));
        hubOf[end] = hubs.size();
      }
      int[] ends = all.stream().mapToInt(end -> end).filter(end -> !inner.get(end / 2)).toArray();
      Vec3[] headings = new Vec3[ends.length];
      for (int k = 0; k < ends.length; k++) {
        headings[k] = heading(centre, from(ends[k]));
      }
      Vec3 wall = Vec3.ZERO;
      for (int pairs = 0; pairs < ends.length / 2; pairs++) {
        double straightest = pairs == 0 ? -2 : STRAIGHT;
        int[] best = {};
        for (int i = 0; i < ends.length; i++) {
          for (int j = 0; j < i; j++) {
            if (mates[ends[i]] < 0
                && mates[ends[j]] < 0
                && -headings[i].dot(headings[j]) > straightest) {
              straightest = -headings[i].dot(headings[j]);
              best = new int[] {i, j};
            }
          }
        }
        for (int k = 0; k < best.length; k++) {
          mates[ends[best[k]]] = ends[best[1 - k]];
          hosts.set(ends[best[k]], pairs == 0);
        }
        wall = pairs == 0 ? headings[best[0]].minus(headings[best[1]]).unit() : wall;
      }
      walls.add(wall);
      hubs.add(new Hub(centre, new ArrayList<>()));
    }

    private Vec3 heading(Vec3 centre, List<CutPoint> points) {
      double reach = SIGHT * points.get(0).step(surface);
      Vec3 normal = points.get(0).normal();
      Vec3 sum = Vec3.ZERO;
      for (int k = 0; k < points.size(); k++) {
        Vec3 way = points.get(k).point().minus(centre);
        if (k > 0 && way.length() > reach) {
          break;
        }
        sum = sum.plus(way);
      }
      return sum.minus(normal.times(normal.dot(sum))).unit();
    }

    List<Stroke> lines() {
      List<Stroke> lines = new ArrayList<>();
      for (boolean rings : new boolean[] {false, true}) {
        for (int end = 0; end < mates.length; end++) {
          if (!used.get(end / 2) && !inner.get(end / 2) && (rings || mates[end] < 0)) {
            lines.add(line(end, lines.size()));
          }
        }
      }
      return lines;
    }

    private Stroke line(int start, int number) {
      List<CutPoint> points = new ArrayList<>();
      for (int end = start; ; end = mates[end ^ 1]) {
        used.set(end / 2);
        points.addAll(from(end));
        if (mates[end ^ 1] < 0) {
          return new Stroke(points, stop(start, number), stop(end ^ 1, number));
        }
        List<Integer> through = hubs.get(hubOf[end ^ 1]).lines();
        through.add(hosts.get(end ^ 1) ? 0 : through.size(), number);
        points.addAll(link(end ^ 1));
        if (mates[end ^ 1] == start) {
          End none = End.loose(Stop.RING, points.get(0).point());
          return new Stroke(points, none, none);
        }
      }
    }

    /** The chain within a hub that leads from an end to its mate, if one is left. */
    private List<CutPoint> link(int from) {
      for (int end = 0; end < mates.length; end++) {
        if (inner.get(end / 2)
            && !used.get(end / 2)
            && end(end).where() == end(from).where()
            && end(end ^ 1).where() == end(mates[from]).where()) {
          used.set(end / 2);
          return from(end);
        }
      }
      return List.of();
    }

    private End stop(int end, int line) {
      if (hubOf[end] < 0) {
        return end(end);
      }
      Hub hub = hubs.get(hubOf[end]);
      hub.lines().add(line);
      return new End(Stop.JUNCTION, hub.centre(), hubOf[end], walls.get(hubOf[end]));
    }
  }
}
