package org.planish.seam.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.seam.tape.TapeStretches.Stretch;
import org.planish.support.DisjointSets;

/**
 * Decides what becomes of the stretches' ends. An end runs on into one that faces it; or else it
 * meets other ends in a corner or a star; or else it stops on the line ahead, or where the tape
 * does. End {@code 2 * i} is the start of stretch {@code i}, and the next is its finish.
 */
final class TapeLinks {
  static final int FREE = -1;

  /** The most that two ends may each turn to run on into one another. */
  private static final double STRAIGHT_ON = Math.toRadians(14);

  /** In widths: the longest junction, where lines cross at a fine angle. */
  private static final double LONGEST_JUNCTION = 12;

  /** In widths: how far short of a junction or a corner the tape may stop. */
  private static final double SHORTFALL = 2;

  private record Pair(int one, int other, double cost) {}

  /** For each end, the one that its line goes on at. */
  final int[] partner;

  /** For each end, the points that lead on from it: to its partner, its corner or its stop. */
  final List<List<Vec3>> onward = new ArrayList<>();

  /** The ends that meet their partner in a corner, which is the last of their onward points. */
  final BitSet cornered = new BitSet();

  private final List<Stretch> stretches;
  private final TapeBand band;
  private final UnaryOperator<Vec3> onScan;
  private final double width;
  private final Vec3[] tips;
  private final Vec3[] headings;

  /** How fast each heading turns, for each mm. */
  private final Vec3[] bends;

  /** For open stretches, which may have breaks of so many mm between them. */
  TapeLinks(
      List<Stretch> stretches,
      List<Stretch> rings,
      TapeBand band,
      UnaryOperator<Vec3> onScan,
      double longestBreak) {
    this.stretches = stretches;
    this.band = band;
    this.onScan = onScan;
    width = band.width;
    int count = 2 * stretches.size();
    partner = new int[count];
    Arrays.fill(partner, FREE);
    tips = new Vec3[count];
    headings = new Vec3[count];
    bends = new Vec3[count];
    for (int end = 0; end < count; end++) {
      aim(end, outward(end));
      onward.add(List.of());
    }
    runOn(longestBreak);
    stop(rings);
  }

  /** The points of an end's stretch, up to that end. */
  private List<Vec3> outward(int end) {
    List<Vec3> points = new ArrayList<>(stretches.get(end / 2).points());
    if (end % 2 == 0) {
      Collections.reverse(points);
    }
    return points;
  }

  /**
   * From the parabola through three points of the last few widths. A stub is too short to show a
   * bend.
   */
  private void aim(int end, List<Vec3> outward) {
    SpaceCurve inward = SpaceCurve.through(outward).reversed();
    double span = Math.min(inward.length() / 2, 2 * width);
    tips[end] = inward.start();
    Vec3 last = tips[end].minus(inward.at(span)).times(1 / span);
    Vec3 before = inward.at(span).minus(inward.at(2 * span)).times(1 / span);
    bends[end] = span < 1.5 * width ? Vec3.ZERO : last.minus(before).times(1 / span);
    headings[end] = last.plus(bends[end].times(span / 2)).unit();
  }

  /**
   * The way onto a line. Once that line is known its tape can be ignored, and the end's own
   * followed further.
   */
  private List<Vec3> approach(int end, Vec3 hit, List<SpaceCurve> lines, SpaceCurve own) {
    List<SpaceCurve> others =
        lines.stream()
            .filter(line -> !line.equals(own) && line.nearestWithin(hit, 4 * width).isPresent())
            .toList();
    BiPredicate<Vec3, Double> clear =
        (point, widths) ->
            others.stream().allMatch(line -> line.nearestWithin(point, widths * width).isEmpty());
    List<Vec3> points = outward(end);
    int known = points.size();
    double step = TapeStretches.STEP * width / 2;
    for (double left = tips[end].distance(hit); left > width; left -= step) {
      Vec3 ahead = tips[end].plus(headings[end].times(step));
      Vec3 toOther =
          others.stream()
              .flatMap(line -> line.nearestWithin(ahead, 1.1 * width).stream())
              .findFirst()
              .map(foot -> foot.point().minus(ahead))
              .orElse(Vec3.ZERO);
      // A line that is met at a steep angle hides the end, and not an edge.
      boolean shows =
          toOther.length() == 0
              || (toOther.length() > 0.55 * width && toOther.unit().dot(headings[end]) < 0.7);
      Vec3 middle =
          shows
              ? band.middleAcross(ahead, headings[end], toOther, cell -> clear.test(cell, 0.6))
                  .orElse(null)
              : null;
      if (middle == null) {
        break;
      }
      points.add(middle);
      aim(
          end,
          TapeFairing.smoothed(
              points.subList(Math.max(0, points.size() - 24), points.size()), false, width));
    }
    List<Vec3> way = new ArrayList<>(points.subList(known, points.size()));
    way.add(firstHit(ray(end), lines).orElse(hit));
    return way;
  }

  private Vec3 headingAfter(int end, double distance) {
    return headings[end].plus(bends[end].times(distance));
  }

  private void runOn(double longestBreak) {
    List<Pair> pairs = new ArrayList<>();
    for (int one = 0; one < tips.length; one++) {
      for (int other = 0; other < one; other++) {
        Vec3 chord = tips[other].minus(tips[one]);
        double length = chord.length();
        if (length < Math.max(LONGEST_JUNCTION * width, longestBreak + 3 * width)) {
          // On an arc the two ends turn by the same amount from the chord, but to opposite sides.
          double bend =
              Math.min(
                      headings[one].angleTo(headings[other].times(-1)),
                      headingAfter(one, length / 2)
                          .angleTo(headingAfter(other, length / 2).times(-1)))
                  / 2;
          double sidestep = headings[one].minus(headings[other]).angleTo(chord);
          boolean facing =
              bend < STRAIGHT_ON && (sidestep < STRAIGHT_ON + width / 2 / length || length < width);
          if (facing && bare(bridge(one, other)) <= longestBreak) {
            pairs.add(
                new Pair(
                    one, other, length / width + (bend + Math.min(sidestep, 1)) / STRAIGHT_ON * 4));
          }
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::cost));
    for (Pair pair : pairs) {
      if (partner[pair.one()] == FREE && partner[pair.other()] == FREE) {
        partner[pair.one()] = pair.other();
        partner[pair.other()] = pair.one();
        onward.set(pair.one(), bridge(pair.one(), pair.other()));
        onward.set(pair.other(), bridge(pair.other(), pair.one()));
      }
    }
  }

  /** The points between two ends, on the cubic that leaves and arrives along their headings. */
  private List<Vec3> bridge(int from, int to) {
    double length = tips[from].distance(tips[to]);
    int steps = (int) Math.round(length / (TapeStretches.STEP * width));
    List<Vec3> points = new ArrayList<>();
    for (int i = 1; i < steps; i++) {
      double t = (double) i / steps;
      Vec3 lean =
          headings[from].times(1 - t).plus(headings[to].times(t)).times(length * t * (1 - t));
      points.add(
          onScan.apply(
              tips[from].plus(tips[to].minus(tips[from]).times(t * t * (3 - 2 * t))).plus(lean)));
    }
    return points;
  }

  /** How much of a path, whose points are a step apart, is off the tape. */
  private double bare(List<Vec3> path) {
    return TapeStretches.STEP
        * width
        * (double) path.stream().filter(point -> !band.covers(point)).count();
  }

  private void stop(List<Stretch> rings) {
    List<SpaceCurve> lines = new ArrayList<>();
    rings.forEach(ring -> lines.add(SpaceCurve.ring(ring.points())));
    stretches.forEach(stretch -> lines.add(SpaceCurve.through(stretch.points())));
    List<Integer> loose = new ArrayList<>();
    for (int end = 0; end < tips.length; end++) {
      if (partner[end] > end) {
        List<Vec3> bridge = new ArrayList<>(onward.get(end));
        bridge.add(0, tips[end]);
        bridge.add(tips[partner[end]]);
        lines.add(SpaceCurve.through(bridge));
      }
    }
    Map<Integer, SpaceCurve> rays = new HashMap<>();
    for (int end = 0; end < tips.length; end++) {
      if (partner[end] == FREE) {
        SpaceCurve ray = ray(end);
        Optional<Vec3> hit = firstHit(ray, lines);
        if (hit.isPresent()) {
          onward.set(end, approach(end, hit.get(), lines, lines.get(rings.size() + end / 2)));
        } else {
          rays.put(end, ray);
          loose.add(end);
        }
      }
    }
    meet(loose, rays);
  }

  /** Goes on from an end along the scan, up to its border or a little past the end of the tape. */
  private SpaceCurve ray(int end) {
    List<Vec3> points = new ArrayList<>(List.of(tips[end]));
    Vec3 heading = headings[end];
    double step = width / 8;
    Vec3 at = onScan.apply(tips[end]);
    int heldBack = 0;
    for (double gone = 0, bare = 0;
        gone < LONGEST_JUNCTION * width && bare < SHORTFALL * width && heldBack < 3;
        gone += step) {
      Vec3 aimed = at.plus(heading.times(step));
      at = onScan.apply(aimed);
      Vec3 correction = at.minus(aimed);
      heldBack = correction.dot(heading) < -step / 4 ? heldBack + 1 : 0;
      if (heldBack < 2) {
        points.add(at);
      }
      // The scan turns it gently, so that noise does not steer it.
      heading =
          heading
              .plus(correction.times(3 / width))
              .plus(bends[end].times(gone < 3 * width ? step : 0))
              .unit();
      bare += band.covers(at) ? 0 : step;
    }
    return SpaceCurve.through(points);
  }

  /** Where the ray first crosses a line, having left its own. */
  private Optional<Vec3> firstHit(SpaceCurve ray, List<SpaceCurve> lines) {
    List<SpaceCurve> near =
        lines.stream()
            .filter(line -> line.nearestWithin(ray.start(), ray.length() + width).isPresent())
            .toList();
    SpaceCurve.Foot best = null;
    for (Vec3 point : ray.points()) {
      if (point.distance(ray.start()) > 0.6 * width) {
        SpaceCurve.Foot foot =
            near.stream()
                .flatMap(line -> line.nearestWithin(point, width / 2).stream())
                .min(Comparator.comparingDouble(SpaceCurve.Foot::distance))
                .orElse(null);
        if (best != null && (foot == null || foot.distance() > best.distance())) {
          break;
        }
        best = foot;
      }
    }
    return Optional.ofNullable(best).map(SpaceCurve.Foot::point);
  }

  /**
   * Ends whose rays cross go to the middle of the crossings. Any other goes to the end of its tape.
   */
  private void meet(List<Integer> loose, Map<Integer, SpaceCurve> rays) {
    DisjointSets stars = new DisjointSets(loose.size());
    Map<Integer, List<Vec3>> crossings = new HashMap<>();
    List<SpaceCurve> curves =
        loose.stream().map(end -> Objects.requireNonNull(rays.get(end))).toList();
    for (int i = 0; i < loose.size(); i++) {
      for (int j = 0; j < i; j++) {
        SpaceCurve other = curves.get(j);
        if (curves.get(i).start().distance(other.start())
            < curves.get(i).length() + other.length()) {
          Optional<SpaceCurve.Foot> crossing =
              curves.get(i).points().stream()
                  .flatMap(point -> other.nearestWithin(point, width / 2).stream())
                  .min(Comparator.comparingDouble(SpaceCurve.Foot::distance));
          if (crossing.isPresent()) {
            stars.join(i, j);
            crossings.computeIfAbsent(i, key -> new ArrayList<>()).add(crossing.get().point());
          }
        }
      }
    }
    for (List<Integer> star : stars.sets()) {
      List<Vec3> points =
          star.stream().flatMap(i -> crossings.getOrDefault(i, List.of()).stream()).toList();
      Vec3 stop =
          points.isEmpty()
              ? lastOnTape(curves.get(star.get(0)))
              : onScan.apply(
                  points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size()));
      for (int i = 0; i < star.size(); i++) {
        int end = loose.get(star.get(i));
        onward.set(end, List.of(stop));
        if (star.size() == 2) {
          partner[end] = loose.get(star.get(1 - i));
          cornered.set(end);
        }
      }
    }
  }

  private Vec3 lastOnTape(SpaceCurve ray) {
    int covered = (int) ray.points().stream().skip(1).takeWhile(band::covers).count();
    // A place still counts as covered a third of a width past the tape's end.
    return covered == ray.points().size() - 1
        ? ray.end()
        : ray.at(Math.max(0, ray.along(covered) - width / 3));
  }
}
