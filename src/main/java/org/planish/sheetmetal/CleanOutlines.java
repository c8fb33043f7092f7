package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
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

  final Contour outline;
  final List<Hole> holes = new ArrayList<>();

  /** The edges that are sides of butt joints. */
  final List<Contour.Edge> joints = new ArrayList<>();

  private final PartUnfolding unfolding;
  private final double noise;
  private final double weldGap;

  /** Takes the half-edges that joints have put on the border. */
  CleanOutlines(PartUnfolding unfolding, BitSet cut, double weldGap) {
    this.unfolding = unfolding;
    this.weldGap = weldGap;
    Skin skin = unfolding.faces.skin;
    List<int[]> borders = new ArrayList<>(skin.topology().borderHalfEdges());
    borders.sort(
        Comparator.comparingDouble(edges -> -Trim.signedArea(HoleShapes.pairs(flat(edges)))));
    noise =
        skin.noise() > Skin.FINEST
            ? Math.max(skin.noise(), scatter(flat(borders.get(0))))
            : Skin.FINEST;
    outline = contour(borders.get(0), cut);
    for (int[] edges : borders.subList(1, borders.size())) {
      List<Vec2> loop = flat(edges);
      double width = -2 * Trim.signedArea(HoleShapes.pairs(loop)) / skin.length(edges);
      boolean lanced =
          IntStream.of(edges)
              .anyMatch(edge -> unfolding.faces.faceOf[edge / 3] instanceof FormedArea);
      // The slit of a louvre is cut by its tool, and a hole within the noise is a scanner's.
      if (lanced ? width > 4 * noise : skin.length(edges) > 30 * noise) {
        holes.add(
            HoleShapes.recognise(loop, noise)
                .orElseGet(() -> HoleShapes.other(contour(edges, cut))));
      }
    }
    holes.sort(Comparator.comparingDouble(hole -> hole.centre().dot(new Vec2(1, 0.013))));
  }

  /** How far a corner is moved to lie on the edge of a bend. */
  double reach() {
    return Math.max(3 * noise, NARROWEST_SLIT);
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
    List<EdgeRun> runs = new ArrayList<>(EdgeRuns.of(flat(edges), i -> cut.get(edges[i]), noise));
    runs.replaceAll(run -> run.joint() ? run.inset(weldGap / 2) : run);
    openSlits(runs);
    int count = runs.size();
    List<Vec2> corners =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    unfolding.snapped(
                        runs.get((i + count - 1) % count).corner(runs.get(i), 10 * noise + weldGap),
                        reach()))
            .toList();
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
          if (gaps[0] < NARROWEST_SLIT
              && gaps[0] > -reach()
              && gaps[1] < NARROWEST_SLIT + reach()) {
            double inset = (NARROWEST_SLIT - gaps[0]) / 2;
            runs.set(i, one.inset(inset));
            runs.set(j, other.inset(inset));
            if (j == i + 1 || j - i == runs.size() - 1) {
              int root = j == i + 1 ? i : j;
              List<Vec2> ends =
                  List.of(
                      runs.get(root).foot(runs.get(root).end()),
                      runs.get((root + 1) % runs.size())
                          .foot(runs.get((root + 1) % runs.size()).start()));
              runs.add(root + 1, EdgeRun.line(ends, false));
            }
          }
        }
      }
    }
  }
}
