package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.seam.SeamGraph;
import org.planish.seam.plan.search.CutNetwork.Hub;
import org.planish.seam.plan.search.SeamSearch.Cut;
import org.planish.seam.plan.search.Stroke.End;
import org.planish.seam.plan.search.Stroke.Stop;

/** Turns a sketch into fair curves that meet exactly, and adds their images. */
final class FairCuts {
  private static final int SMOOTHINGS = 24;

  /** A curve that must pass through a point gets there over so many of its own points. */
  private static final double EASING = 3.5;

  private final PlanSurface surface;
  private final List<Rod> rods;
  private final List<Vec3[]> curves = new ArrayList<>();

  private FairCuts(Proposal proposal) {
    surface = proposal.sketch().surface;
    rods = proposal.network().rods();
    rods.forEach(rod -> curves.add(smoothed(rod)));
    gatherBorderEnds();
    for (int round = 0; round < 3; round++) {
      IntStream.range(0, proposal.network().hubs().size())
          .forEach(number -> meetAt(proposal.network().hubs().get(number), number));
    }
  }

  static List<Cut> of(Proposal proposal) {
    FairCuts fair = new FairCuts(proposal);
    List<Cut> cuts = new ArrayList<>();
    IntStream.range(0, fair.rods.size()).forEach(line -> cuts.addAll(fair.withImage(line)));
    return cuts;
  }

  /** Evens out how a rod turns, which the mesh's facets have disturbed. */
  private static Vec3[] smoothed(Rod rod) {
    Vec3[] points = rod.points.clone();
    int last = points.length - 1;
    for (int end : rod.stroke.isRing() ? new int[0] : new int[] {0, last}) {
      Vec3 way = rod.end(end).point().minus(points[end]);
      boolean aside = rod.end(end).stop() == Stop.JUNCTION;
      points[end] =
          points[end].plus(aside ? rod.headings[end].times(way.dot(rod.headings[end])) : way);
    }
    double[] turns = new double[points.length];
    for (int round = 0; round < SMOOTHINGS && !rod.stroke.isCentral(); round++) {
      for (int k = 0; k <= last; k++) {
        Vec3 in = points[k].minus(points[rod.before(k)]).unit();
        Vec3 out = points[rod.after(k)].minus(points[k]).unit();
        turns[k] = rod.isEnd(k) ? 0 : out.minus(in).dot(rod.lefts[k]);
      }
      for (int k = 0; k <= last; k++) {
        double before = turns[rod.isEnd(rod.before(k)) ? k : rod.before(k)];
        double after = turns[rod.isEnd(rod.after(k)) ? k : rod.after(k)];
        double excess = rod.isEnd(k) ? 0 : 2 * turns[k] - before - after;
        points[k] = points[k].plus(rod.lefts[k].times(excess * rod.lengths[k] / 16));
      }
    }
    return points;
  }

  /** Ends that would leave a stub on an earlier seam go to one point, or to a junction there. */
  private void gatherBorderEnds() {
    record Tail(int line, int index, Vec3 point, double reach) {}
    List<Tail> tails = new ArrayList<>();
    for (int line = 0; line < rods.size(); line++) {
      Rod rod = rods.get(line);
      for (int end : new int[] {0, rod.points.length - 1}) {
        if (rod.end(end).stop() == Stop.BORDER) {
          tails.add(
              new Tail(line, end, curves.get(line)[end], CutNetwork.SHORTEST * rod.steps[end]));
        }
      }
    }
    for (Tail tail : tails) {
      Stream<Vec3> earlier =
          tails.stream()
              .takeWhile(other -> !other.equals(tail))
              .filter(other -> other.line() != tail.line())
              .map(other -> curves.get(other.line())[other.index()]);
      Stream.concat(surface.graph().nodes().stream().map(SeamGraph.Node::point), earlier)
          .filter(point -> point.distance(tail.point()) < tail.reach() && onEarlierSeam(point))
          .min(Comparator.comparingDouble(tail.point()::distance))
          .filter(point -> !rods.get(tail.line()).stroke.isCentral())
          .ifPresent(point -> ease(tail.line(), tail.index(), point.minus(tail.point())));
    }
  }

  private boolean onEarlierSeam(Vec3 point) {
    return surface.graph().edges().stream()
        .anyMatch(edge -> edge.curve().nearestWithin(point, surface.step() / 4).isPresent());
  }

  /** Brings all lines of a junction to one point on the first. */
  private void meetAt(Hub hub, int number) {
    if (hub.lines().isEmpty()) {
      return;
    }
    Vec3 mean = Vec3.ZERO;
    int count = 0;
    for (int line : hub.lines()) {
      for (int end : ends(line, number)) {
        mean = mean.plus(curves.get(line)[end]);
        count++;
      }
    }
    if (count == 0 && hub.lines().size() < 3) {
      return;
    }
    Vec3 centre =
        curve(hub.lines().get(0), count > 0 ? mean.times(1.0 / count) : hub.centre()).point();
    for (int line : hub.lines()) {
      int[] ends = ends(line, number);
      for (int end : ends) {
        ease(line, end, centre.minus(curves.get(line)[end]));
      }
      if (ends.length == 0) {
        SpaceCurve.Foot foot = curve(line, centre);
        ease(line, foot.along(), centre.minus(foot.point()));
      }
    }
  }

  private int[] ends(int line, int hub) {
    Rod rod = rods.get(line);
    return IntStream.of(0, rod.points.length - 1)
        .filter(k -> rod.end(k).stop() == Stop.JUNCTION && rod.end(k).where() == hub)
        .toArray();
  }

  /** The nearest place on a line, counted in its points. */
  private SpaceCurve.Foot curve(int line, Vec3 near) {
    Vec3[] points = curves.get(line);
    SpaceCurve.Foot best = new SpaceCurve.Foot(0, points[0], points[0].distance(near));
    for (int k = 0; k < points.length; k++) {
      Vec3 next = points[rods.get(line).after(k)];
      double share = SpaceCurve.shareOnSegment(near, points[k], next);
      Vec3 foot = points[k].towards(next, share);
      best =
          foot.distance(near) < best.distance()
              ? new SpaceCurve.Foot(k + share, foot, foot.distance(near))
              : best;
    }
    return best;
  }

  /** Moves a place on a line, and less and less of the line beside it. Its other ends stay. */
  private void ease(int line, double place, Vec3 move) {
    Vec3[] points = curves.get(line);
    Rod rod = rods.get(line);
    for (int k = 0; k < points.length; k++) {
      double apart = Math.abs(k - place);
      apart = rod.stroke.isRing() ? Math.min(apart, points.length - apart) : apart;
      double room = rod.stroke.isRing() ? EASING : k < place ? place : points.length - 1 - place;
      double share = apart == 0 ? 0 : Math.min(1, apart / Math.min(EASING, room));
      boolean atEnd = !rod.stroke.isRing() && (place == 0 || place == points.length - 1);
      double weight = atEnd ? Math.pow(1 - share, 2) : (1 + Math.cos(Math.PI * share)) / 2;
      points[k] = points[k].plus(move.times(weight));
    }
  }

  private List<Cut> withImage(int line) {
    Stroke stroke = rods.get(line).stroke;
    List<Vec3> points = new ArrayList<>(List.of(curves.get(line)));
    End first = stroke.first();
    End last = stroke.last();
    if (first.stop() == Stop.TIP || (last.stop() == Stop.MIRROR && !stroke.isCentral())) {
      Collections.reverse(points);
      first = stroke.last();
      last = stroke.first();
    }
    boolean dart = last.stop() == Stop.TIP;
    if (stroke.isRing()) {
      points.add(points.get(0));
    }
    if (surface.plane().isEmpty() || stroke.isCentral()) {
      return List.of(new Cut(SpaceCurve.through(points), dart));
    }
    List<Vec3> image = new ArrayList<>(points.stream().map(surface.plane().get()::image).toList());
    if (first.stop() != Stop.MIRROR || dart) {
      return List.of(
          new Cut(SpaceCurve.through(points), dart), new Cut(SpaceCurve.through(image), dart));
    }
    Collections.reverse(image);
    image.set(0, last.stop() == Stop.MIRROR ? points.get(points.size() - 1) : image.get(0));
    image.addAll(points.subList(1, points.size()));
    return List.of(new Cut(SpaceCurve.through(image), false));
  }
}
