package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Contour;
import org.planish.piece.Hole;
import org.planish.sheetmetal.PartFaces.FormedArea;
import org.planish.spline.Trim;

/** The outline and the holes of an unfolded part, as straight edges, arcs and sharp corners. */
final class CleanOutlines {
  /**
   * The two sides of a slit are set this far apart in mm, which no cutter can tell from touching.
   */
  private static final double NARROWEST_SLIT = 0.03;

  /**
   * How far in mm the flat map of a free-form face, which is one of triangles, makes a border
   * wander.
   */
  private static final double FREE_FORM_ERROR = 0.01;

  final Contour outline;
  final List<Hole> holes = new ArrayList<>();

  /** The edges that are sides of butt joints. */
  final List<Contour.Edge> joints = new ArrayList<>();

  private final PartUnfolding unfolding;
  private final double noise;
  private final double weldGap;
  private final @Nullable CloudEdges cloud;

  /** How far the border of the mesh scatters about the true edges. */
  private final double roughness;

  /** Takes the half-edges that joints have put on the border. */
  CleanOutlines(
      PartUnfolding unfolding,
      BitSet cut,
      List<TipNotch> notches,
      double weldGap,
      @Nullable CloudEdges cloud) {
    this.cloud = cloud;
    this.unfolding = unfolding;
    this.weldGap = weldGap;
    Skin skin = unfolding.faces.skin;
    List<int[]> borders = new ArrayList<>(skin.topology().borderHalfEdges());
    borders.sort(
        Comparator.comparingDouble(edges -> -Trim.signedArea(HoleShapes.pairs(flat(edges)))));
    double least = unfolding.free.isEmpty() ? Skin.FINEST : FREE_FORM_ERROR;
    noise =
        skin.noise() > Skin.FINEST
            ? Math.max(Math.max(least, skin.noise()), scatter(flat(borders.get(0))))
            : least;
    roughness = cloud == null ? noise : Math.max(noise, cloud.roughness());
    Contour whole = contour(borders.get(0), cut);
    for (TipNotch notch : notches) {
      whole = notch.cutFrom(whole);
    }
    outline = whole;
    for (int[] edges : borders.subList(1, borders.size())) {
      List<Vec2> loop = flat(edges);
      double width = -2 * Trim.signedArea(HoleShapes.pairs(loop)) / skin.length(edges);
      boolean lanced =
          IntStream.of(edges)
              .anyMatch(edge -> unfolding.faces.faceOf[edge / 3] instanceof FormedArea);
      // The slit of a louvre is cut by its tool, and a hole within the noise is a scanner's.
      if (lanced ? width > 4 * noise : skin.length(edges) > 30 * noise) {
        holes.add(
            HoleShapes.recognise(loop, roughness)
                .map(hole -> settled(hole, loop))
                .or(() -> linedWithPoints(loop))
                .orElseGet(() -> HoleShapes.other(contour(edges, cut))));
      }
    }
    holes.sort(Comparator.comparingDouble(hole -> hole.centre().dot(new Vec2(1, 0.013))));
  }

  /** How far a corner is moved to lie on the edge of a bend. */
  double reach() {
    return Math.max(3 * noise, NARROWEST_SLIT);
  }

  /** A small hole may be round in the cloud, though the mesh shows only a few corners of it. */
  private Optional<Hole> linedWithPoints(List<Vec2> loop) {
    CloudEdges points = cloud;
    return points == null
        ? Optional.empty()
        : Optional.of(points.settled(EdgeRun.arc(loop), true))
            .filter(points::isLinedWithPoints)
            .map(HoleShapes::round);
  }

  private Hole settled(Hole hole, List<Vec2> loop) {
    if (cloud == null) {
      return hole;
    }
    if (hole.kind() == Hole.Kind.ROUND) {
      return HoleShapes.round(cloud.settled(EdgeRun.arc(loop), true));
    }
    List<EdgeRun> runs =
        hole.contour().edges().stream()
            .map(
                edge -> {
                  List<Vec2> points =
                      IntStream.rangeClosed(0, 8).mapToObj(k -> edge.at(k / 8.0)).toList();
                  return cloud.settled(
                      edge.isArc() ? EdgeRun.arc(points) : EdgeRun.line(points, false), false);
                })
            .toList();
    return HoleShapes.recognise(
            runs.stream().flatMap(run -> run.points().stream()).toList(), roughness)
        .orElse(hole);
  }

  /** Takes out the short runs that only cut a corner off, as meshing does. */
  private void sharpen(List<EdgeRun> runs) {
    for (int i = runs.size() - 1; i >= 0 && runs.size() > 3; i--) {
      EdgeRun before = runs.get((i + runs.size() - 1) % runs.size());
      EdgeRun after = runs.get((i + 1) % runs.size());
      if (!runs.get(i).joint()
          && runs.get(i).chord() < 10 * roughness
          && before.isLine()
          && after.isLine()
          && Math.abs(before.direction().cross(after.direction())) > 0.5) {
        runs.remove(i);
      }
    }
  }

  private List<Vec2> flat(int[] edges) {
    return IntStream.of(edges)
        .map(unfolding.faces.skin.topology()::from)
        .mapToObj(unfolding::flat)
        .toList();
  }

  /**
   * The standard deviation of a border that is mostly straight, from every three points in a row.
   */
  private static double scatter(List<Vec2> loop) {
    int count = loop.size();
    double[] offsets =
        IntStream.range(0, count)
            .mapToDouble(
                i ->
                    Math.abs(
                        loop.get((i + 2) % count)
                            .minus(loop.get(i))
                            .unit()
                            .cross(loop.get((i + 1) % count).minus(loop.get(i)))))
            .sorted()
            .toArray();
    return offsets[count / 2] / (0.6745 * Math.sqrt(1.5));
  }

  private Contour contour(int[] edges, BitSet cut) {
    List<EdgeRun> runs =
        new ArrayList<>(EdgeRuns.of(flat(edges), i -> cut.get(edges[i]), roughness));
    if (runs.size() < 3 && runs.stream().allMatch(EdgeRun::isLine)) {
      // A hole that is lost in the roughness stays as it was scanned.
      List<Vec2> loop = flat(edges);
      return new Contour(
          IntStream.range(0, loop.size())
              .mapToObj(i -> new Contour.Edge(loop.get(i), loop.get((i + 1) % loop.size()), 0))
              .toList());
    }
    if (cloud != null) {
      sharpen(runs);
      List<EdgeRun> rough = List.copyOf(runs);
      runs.clear();
      rough.forEach(run -> runs.addAll(run.joint() ? List.of(run) : cloud.followed(run)));
    }
    runs.replaceAll(run -> run.joint() ? run.inset(weldGap / 2) : run);
    openSlits(runs);
    int count = runs.size();
    List<Vec2> corners =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    unfolding.snapped(
                        runs.get((i + count - 1) % count)
                            .corner(runs.get(i), 10 * roughness + weldGap),
                        reach(),
                        Math.max(4 * reach(), 5 * roughness)))
            .collect(Collectors.toList());
    if (cloud != null) {
      matchJoints(runs, corners, edges);
    }
    List<Contour.Edge> found = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      EdgeRun run = runs.get(i);
      List<Vec2> points = new ArrayList<>(run.points());
      points.set(0, corners.get(i));
      points.set(points.size() - 1, corners.get((i + 1) % count));
      Contour.Edge edge =
          new Contour.Edge(
              corners.get(i),
              corners.get((i + 1) % count),
              run.isLine() ? 0 : EdgeRun.sweep(points, run.anchor()));
      if (edge.start().distance(edge.end()) > 0) {
        found.add(edge);
      }
      if (run.joint()) {
        joints.add(edge);
      }
    }
    return new Contour(found);
  }

  /**
   * The edges on the two sides of a joint are found apart, but end at one place: half way between
   * the two.
   */
  private void matchJoints(List<EdgeRun> runs, List<Vec2> corners, int[] edges) {
    record JointEnd(int corner, Vec2 scanned, Vec2 direction) {}
    List<Vec2> loop = flat(edges);
    Map<Vec3, List<JointEnd>> byVertex = new HashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      EdgeRun run = runs.get(i);
      for (JointEnd end :
          run.joint()
              ? List.of(
                  new JointEnd(i, run.start(), run.direction()),
                  new JointEnd((i + 1) % runs.size(), run.end(), run.direction().times(-1)))
              : List.<JointEnd>of()) {
        int nearest =
            loop.indexOf(
                Collections.min(loop, Comparator.comparingDouble(end.scanned()::distance)));
        byVertex
            .computeIfAbsent(
                unfolding.faces.skin.start(edges[nearest]), vertex -> new ArrayList<>())
            .add(end);
      }
    }
    ToDoubleFunction<JointEnd> shortfall =
        end -> corners.get(end.corner()).minus(end.scanned()).dot(end.direction());
    for (List<JointEnd> ends : byVertex.values()) {
      double mean = ends.stream().mapToDouble(shortfall).average().orElseThrow();
      ends.forEach(
          end ->
              corners.set(
                  end.corner(),
                  corners
                      .get(end.corner())
                      .plus(end.direction().times(mean - shortfall.applyAsDouble(end)))));
    }
  }

  /** Parts straight edges that lie against each other, as between flanges that are side by side. */
  private void openSlits(List<EdgeRun> runs) {
    for (int i = 0; i < runs.size(); i++) {
      for (int j = i + 1; j < runs.size(); j++) {
        EdgeRun one = runs.get(i);
        EdgeRun other = runs.get(j);
        double from = Math.max(0, other.end().minus(one.start()).dot(one.direction()));
        double to =
            Math.min(
                one.end().minus(one.start()).dot(one.direction()),
                other.start().minus(one.start()).dot(one.direction()));
        if (one.direction().dot(other.direction()) < -0.99 && to - from > reach()) {
          double[] gaps =
              DoubleStream.of(from, to)
                  .mapToObj(along -> one.foot(one.start()).plus(one.direction().times(along)))
                  .mapToDouble(point -> other.foot(point).minus(point).cross(one.direction()))
                  .sorted()
                  .toArray();
          if (gaps[0] > -reach() && gaps[1] < NARROWEST_SLIT + reach()) {
            double inset = Math.max(0, NARROWEST_SLIT - gaps[0]) / 2;
            runs.set(i, one.inset(inset));
            runs.set(j, other.inset(inset));
            int root = j == i + 1 ? i : j;
            if (j == i + 1 || j - i == runs.size() - 1) {
              List<Vec2> ends =
                  List.of(
                      runs.get(root).foot(runs.get(root).end()),
                      runs.get((root + 1) % runs.size())
                          .foot(runs.get((root + 1) % runs.size()).start()));
              // The slit must part the bends beside it wholly, wherever the noise has put their
              // edges.
              runs.add(root + 1, EdgeRun.line(ends, false).inset(2 * reach()));
            }
          }
        }
      }
    }
  }
}
