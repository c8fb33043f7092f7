package org.planish.seam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.seam.SeamGraph.Edge;
import org.planish.seam.SeamGraph.Node;

/** Makes a graph of courses: finds where they meet and cross, and breaks them there. */
public final class Junctions {
  /**
   * An end that must move to its node takes so many times that distance to do so, without a hook.
   */
  private static final double EASING = 12;

  private static final int PROJECTIONS = 30;

  private final LineScale scale;
  private final ScanBorder border;
  private final List<Course> courses;
  private final List<SeamGraph.Mend> mends = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<List<Stop>> stops = new ArrayList<>();

  /** A node so far along a course. */
  private record Stop(double along, int node) {}

  private Junctions(LineScale scale, ScanBorder border, List<Course> drawn, List<Vec3> tips) {
    this.scale = scale;
    this.border = border;
    courses = CourseMending.mended(drawn, tips, scale, border, mends);
    tips.forEach(tip -> nodes.add(new Node(tip, false, true)));
    courses.forEach(course -> stops.add(new ArrayList<>()));
  }

  /**
   * The graph of some courses and cone tips. Where courses double each other, the earlier stays.
   */
  public static SeamGraph graph(
      LineScale scale, ScanBorder border, List<Course> courses, List<Vec3> tips) {
    Junctions junctions = new Junctions(scale, border, courses, tips);
    junctions.joinEnds();
    for (int first = 0; first < junctions.courses.size(); first++) {
      for (int second = first; second < junctions.courses.size(); second++) {
        junctions.cross(first, second);
      }
    }
    return junctions.withUsedNodes(junctions.edges());
  }

  private Vec3 end(int end) {
    SpaceCurve curve = courses.get(end / 2).curve();
    return end % 2 == 0 ? curve.start() : curve.end();
  }

  private double snap(int course) {
    return 2 * scale.clearance(courses.get(course));
  }

  private void joinEnds() {
    int count = 2 * courses.size();
    int[] group = IntStream.range(0, count).toArray();
    for (int end = 0; end < count; end++) {
      for (int other = 0; other < end && group[end] == end; other++) {
        if (end(end).distance(end(other)) < (snap(end / 2) + snap(other / 2)) / 2) {
          group[end] = group[other];
        }
      }
    }
    for (int leader : Arrays.stream(group).distinct().toArray()) {
      join(IntStream.range(0, count).filter(end -> group[end] == leader).toArray());
    }
  }

  /** Gives some ends one node: on the border or on a course that passes, if there is one. */
  private void join(int[] ends) {
    boolean onCrease = Arrays.stream(ends).anyMatch(end -> courses.get(end / 2).crease());
    int[] leading =
        Arrays.stream(ends).filter(e -> courses.get(e / 2).crease() == onCrease).toArray();
    Vec3 point = Vec3.ZERO;
    for (int end : leading) {
      point = point.plus(end(end).times(1.0 / leading.length));
    }
    double snap = snap(ends[0] / 2);
    Optional<SpaceCurve.Foot> onBorder = border.nearestWithin(point, snap);
    int passing = -1;
    SpaceCurve.Foot foot = onBorder.orElse(new SpaceCurve.Foot(0, point, snap));
    for (int k = 0; k < courses.size() && onBorder.isEmpty(); k++) {
      for (SpaceCurve.Foot near : passing(k, point, ends).stream().toList()) {
        if (near.distance() < foot.distance()) {
          passing = k;
          foot = near;
        }
      }
    }
    if (onCrease && onBorder.isPresent()) {
      // Where the border rounds or cuts a crease off, the faces still meet on the crease.
      SpaceCurve crease = courses.get(leading[0] / 2).curve();
      Vec3 heading = crease.heading(leading[0] % 2 * crease.length(), scale.step());
      Vec3 level = point.plus(heading.times(heading.dot(foot.point().minus(point))));
      foot = level.distance(foot.point()) < snap / 2 ? new SpaceCurve.Foot(0, level, 0) : foot;
    }
    int node = node(foot.point(), onBorder.isPresent(), snap / 2);
    if (passing >= 0) {
      stops.get(passing).add(new Stop(foot.along(), node));
    }
    for (int end : ends) {
      stops.get(end / 2).add(new Stop(end % 2 * courses.get(end / 2).curve().length(), node));
    }
  }

  /** Where a course passes a point, but for those of its own ends that are there. */
  private Optional<SpaceCurve.Foot> passing(int course, Vec3 point, int[] ends) {
    SpaceCurve curve = courses.get(course).curve();
    double own = 3 * Math.max(snap(course), snap(ends[0] / 2));
    double from = Arrays.binarySearch(ends, 2 * course) >= 0 ? own : 0;
    double to = curve.length() - (Arrays.binarySearch(ends, 2 * course + 1) >= 0 ? own : 0);
    return from < to && curve.nearestWithin(point, own).isPresent()
        ? Optional.of(curve.nearestBetween(point, from, to))
        : Optional.empty();
  }

  private int node(Vec3 point, boolean onBorder, double snap) {
    for (int k = 0; k < nodes.size(); k++) {
      Node node = nodes.get(k);
      if (node.onBorder() == onBorder
          && node.point().distance(point) < (node.coneTip() ? 2 * snap : snap)) {
        return k;
      }
    }
    nodes.add(new Node(point, onBorder, false));
    return nodes.size() - 1;
  }

  /** Adds a node wherever two courses cross, or one crosses itself. */
  private void cross(int first, int second) {
    SpaceCurve curve = courses.get(first).curve();
    SpaceCurve other = courses.get(second).curve();
    double touch = scale.touch() + courses.get(first).band() + courses.get(second).band();
    double reach = scale.step() + touch;
    for (int i = 0; i < curve.points().size(); i++) {
      Vec3 point = curve.points().get(i);
      double later = curve.along(i) + 4 * reach;
      Optional<SpaceCurve.Foot> near =
          first != second
              ? other.nearestWithin(point, reach)
              : Optional.of(curve.nearestBetween(point, later, curve.length()))
                  .filter(foot -> later < curve.length() && foot.distance() < reach);
      if (near.isPresent()) {
        SpaceCurve.Foot there = near.get();
        SpaceCurve.Foot here = there;
        for (int round = 0; round < PROJECTIONS; round++) {
          here =
              curve.nearestBetween(there.point(), curve.along(i) - reach, curve.along(i) + reach);
          there = other.nearestBetween(here.point(), there.along() - reach, there.along() + reach);
        }
        if (there.distance() < touch && !meet(first, here, second, there)) {
          addCrossing(first, here, second, there);
        }
      }
    }
  }

  /** Whether two places already have a node in common, or lead side by side to one. */
  private boolean meet(int first, SpaceCurve.Foot here, int second, SpaceCurve.Foot there) {
    Vec3 heading = courses.get(first).curve().heading(here.along(), scale.step());
    Vec3 otherHeading = courses.get(second).curve().heading(there.along(), scale.step());
    double sine = heading.cross(otherHeading).length();
    double near = (snap(first) + snap(second)) / Math.max(sine, 0.1);
    for (Stop one : stops.get(first)) {
      for (Stop other : stops.get(second)) {
        if (one.node() == other.node()
            && Math.abs(one.along() - here.along()) < near
            && Math.abs(other.along() - there.along()) < near) {
          return true;
        }
      }
    }
    return sine < 0.1;
  }

  private void addCrossing(int first, SpaceCurve.Foot here, int second, SpaceCurve.Foot there) {
    Vec3 point = courses.get(second).crease() ? there.point() : here.point();
    if (courses.get(first).line().isGiven()
        && courses.get(first).line().equals(courses.get(second).line())) {
      mends.add(
          new SeamGraph.Mend(
              courses.get(first).line(), "crosses itself", point, "it was given a junction there"));
    }
    int node = node(point, false, Math.max(snap(first), snap(second)));
    stops.get(first).add(new Stop(here.along(), node));
    stops.get(second).add(new Stop(there.along(), node));
  }

  private List<Edge> edges() {
    int[] visits = new int[nodes.size()];
    stops.forEach(ofCourse -> ofCourse.forEach(stop -> visits[stop.node()]++));
    List<Edge> edges = new ArrayList<>();
    for (int k = 0; k < courses.size(); k++) {
      Course course = courses.get(k);
      List<Stop> ordered =
          stops.get(k).stream().sorted(Comparator.comparingDouble(Stop::along)).toList();
      for (int i = 1; i < ordered.size(); i++) {
        Stop from = ordered.get(i - 1);
        Stop to = ordered.get(i);
        double length = to.along() - from.along();
        boolean loose = isLoose(from, visits) || isLoose(to, visits);
        boolean stub = loose && ordered.size() > 2 && length < scale.reach(course) / 2;
        if (from.node() != to.node() && !stub) {
          edges.add(edge(course, from, to));
        } else if (from.node() == to.node() && length > 4 * snap(k)) {
          nodes.add(new Node(course.curve().at(from.along() + length / 2), false, false));
          Stop middle = new Stop(from.along() + length / 2, nodes.size() - 1);
          edges.addAll(List.of(edge(course, from, middle), edge(course, middle, to)));
        }
      }
    }
    return edges;
  }

  private boolean isLoose(Stop stop, int[] visits) {
    Node node = nodes.get(stop.node());
    return visits[stop.node()] == 1 && !node.onBorder() && !node.coneTip();
  }

  private Edge edge(Course course, Stop from, Stop to) {
    SpaceCurve part = course.curve().between(from.along(), to.along());
    SpaceCurve fromNode = endingAt(part.reversed(), nodes.get(from.node()).point()).reversed();
    return new Edge(
        course.along(endingAt(fromNode, nodes.get(to.node()).point())), from.node(), to.node());
  }

  private static SpaceCurve endingAt(SpaceCurve curve, Vec3 node) {
    Vec3 move = node.minus(curve.end());
    double easing = Math.min(curve.length(), EASING * move.length());
    List<Vec3> points = new ArrayList<>(curve.points());
    for (int i = 1; i < points.size() && easing > 0; i++) {
      double share = Math.max(0, 1 - (curve.length() - curve.along(i)) / easing);
      points.set(i, points.get(i).plus(move.times(share * share)));
    }
    points.set(points.size() - 1, node);
    return SpaceCurve.through(points);
  }

  private SeamGraph withUsedNodes(List<Edge> edges) {
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    IntUnaryOperator number = node -> numbers.computeIfAbsent(node, unseen -> numbers.size());
    IntStream.range(0, nodes.size())
        .filter(k -> nodes.get(k).coneTip())
        .forEach(tip -> numbers.put(tip, numbers.size()));
    List<Edge> renumbered = new ArrayList<>();
    for (Edge edge : edges) {
      renumbered.add(
          new Edge(edge.course(), number.applyAsInt(edge.from()), number.applyAsInt(edge.to())));
    }
    return new SeamGraph(numbers.keySet().stream().map(nodes::get).toList(), renumbered, mends);
  }
}
