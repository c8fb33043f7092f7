package org.planish.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.piece.LineFinish.Ends;

/** The allowances of one loop, as a strip beside each of its edges and a shape at each corner. */
final class AllowanceStrips {
  /** An outline that turns by less has no corner to shape: the sine of 30 degrees. */
  private static final double LEAST_SINE = 0.5;

  /**
   * One strip follows an edge until it has turned by so many radians, and so cannot cross itself.
   */
  private static final double STRIP_TURN = 0.8;

  /** An edge from a corner to the next, with the material on its left. */
  record Run(Vec2 start, double width, Ends ends, int turn, @Nullable SeamSide side) {
    boolean isFree() {
      return side == null || side.isFree();
    }
  }

  /**
   * A corner, and which of its edges shapes it.
   *
   * @param arrives whether that is the one before it
   * @param seam that edge, if it is a side of a seam
   */
  private record Shaped(AllowanceCorner corner, boolean arrives, Optional<SeamSide> seam) {}

  private final List<Run> runs;
  private final double tolerance;

  AllowanceStrips(List<Run> runs, double tolerance) {
    this.runs = runs;
    this.tolerance = tolerance;
  }

  void addCornersTo(SeamCorners corners) {
    for (int i = 0; i < runs.size(); i++) {
      shaped(i).ifPresent(own -> own.seam().ifPresent(side -> corners.add(side, own.corner())));
    }
  }

  double[] loop() {
    return Line.pairs(runs.stream().map(Run::start).toList());
  }

  Geometry union(SeamCorners corners) {
    List<Geometry> strips = new ArrayList<>();
    List<Geometry> trims = new ArrayList<>();
    for (int from = 0, to; from < runs.size(); from = to) {
      addCorner(from, corners, strips, trims);
      to = endOfStrip(from);
      if (run(from).width() > 0) {
        strips.add(strip(from, to));
      }
    }
    Geometry all = OverlayNGRobust.union(strips, Polygons.FACTORY);
    return trims.isEmpty()
        ? all
        : OverlayNGRobust.overlay(
            all, OverlayNGRobust.union(trims, Polygons.FACTORY), OverlayNG.DIFFERENCE);
  }

  /** The first run that is too wide, too narrow or too much turned to share a strip with one. */
  private int endOfStrip(int from) {
    double width = run(from).width();
    double turned = 0;
    for (int i = from + 1; i < runs.size(); i++) {
      double turn = Math.atan2(heading(i - 1).cross(heading(i)), heading(i - 1).dot(heading(i)));
      turned += Math.abs(turn);
      boolean doublesBack = -turn * width > 0.9 * Math.min(length(i - 1), length(i));
      if (turned > STRIP_TURN
          || doublesBack
          || run(i).width() != width
          || !Objects.equals(run(i).side(), run(from).side())) {
        return i;
      }
    }
    return runs.size();
  }

  private Polygon strip(int from, int to) {
    double width = run(from).width();
    List<Vec2> points = new ArrayList<>();
    for (int i = to; i >= from; i--) {
      points.add(run(i).start());
    }
    points.add(run(from).start().plus(outward(from).times(width)));
    for (int i = from + 1; i < to; i++) {
      double stretch = width / (1 + outward(i - 1).dot(outward(i)));
      points.add(run(i).start().plus(outward(i - 1).plus(outward(i)).times(stretch)));
    }
    points.add(run(to).start().plus(outward(to - 1).times(width)));
    return Polygons.of(List.of(Line.pairs(points)));
  }

  private void addCorner(int i, SeamCorners corners, List<Geometry> strips, List<Geometry> trims) {
    Vec2 at = run(i).start();
    Vec2 before = at.plus(outward(i - 1).times(run(i - 1).width()));
    Vec2 after = at.plus(outward(i).times(run(i).width()));
    Shaped shaped = shaped(i).orElse(null);
    List<AllowanceCorner> mated =
        shaped == null
            ? List.of()
            : shaped
                .seam()
                .map(side -> corners.mated(side, shaped.corner()))
                .orElse(List.of(shaped.corner()));
    if (shaped == null
        || mated.stream()
            .allMatch(one -> one.ends() == Ends.MITRE && one.resembles(shaped.corner()))) {
      strips.addAll(hull(Stream.concat(Stream.of(at, before, after), mitre(i).stream()).toList()));
      return;
    }
    AllowanceCorner corner = shaped.corner();
    AllowanceCorner.EndCut cut = corner.cut(mated);
    double width = corner.width();
    Vec2 tip = corner.point(cut.reach(), 0);
    Vec2 far = corner.point(cut.at(width), width);
    strips.addAll(
        hull(List.of(at, tip, far, cut.at(width) < 0 ? at : shaped.arrives() ? before : after)));
    List<Vec2> beside = new ArrayList<>(List.of(at, tip, besideCorner(i, shaped)));
    if (corner.cos() > 0) {
      beside.addAll(List.of(shaped.arrives() ? after : before, corner.shoulder(cut.reach())));
    }
    strips.addAll(hull(beside));
    if (corner.intrusion() > width) {
      // At a blunt corner, a wider neighbour would stand out beyond this edge's own cut line.
      double end = Math.max(cut.reach(), cut.at(width));
      trims.addAll(
          hull(
              List.of(
                  corner.point(0, width),
                  corner.point(end, width),
                  corner.point(end, corner.other()),
                  corner.point(0, corner.other()))));
    }
    if (corner.ends() == Ends.TURN_BACK && cut.at(width) < 0) {
      trims.addAll(
          hull(
              List.of(
                  tip,
                  corner.point(cut.at(1.5 * width), 1.5 * width),
                  corner.point(cut.reach(), 1.5 * width))));
    }
  }

  /** Where the other edge's cut line leaves its course, to reach a tip that lies further out. */
  private Vec2 besideCorner(int i, Shaped shaped) {
    AllowanceCorner corner = shaped.corner();
    double left = Math.max(0, corner.intrusion()) / corner.sin() + corner.other() / 2;
    int step = shaped.arrives() ? 1 : -1;
    int k = shaped.arrives() ? i : i - 1;
    while (left > length(k)
        && run(k + step).width() == corner.other()
        && heading(k + step).dot(heading(k)) > Math.cos(STRIP_TURN)
        && Math.abs(k - i) < runs.size()) {
      left -= length(k);
      k += step;
    }
    return run(shaped.arrives() ? k : k + 1)
        .start()
        .plus(heading(k).times(step * Math.min(left, length(k))))
        .plus(outward(k).times(corner.other()));
  }

  private List<Vec2> mitre(int i) {
    double before = run(i - 1).width();
    double after = run(i).width();
    Vec2 in = heading(i - 1);
    Vec2 out = heading(i);
    double sin = in.cross(out);
    double onward = (after - before * in.dot(out)) / sin;
    double backward = (before - after * in.dot(out)) / sin;
    if (!(sin > 1e-9 && onward > -tolerance && backward > -tolerance)) {
      return List.of();
    }
    double most = Math.max(before, after);
    return List.of(
        run(i).start().plus(outward(i - 1).times(before)).plus(in.times(Math.min(onward, most))),
        run(i).start().plus(outward(i).times(after)).minus(out.times(Math.min(backward, most))));
  }

  /** The corner before a run, if two edges meet there and one of them can shape it. */
  private Optional<Shaped> shaped(int i) {
    Run before = toShape(i - 1, -1);
    Run after = toShape(i, 1);
    double sin = heading(i - 1).cross(heading(i));
    double cos = -heading(i - 1).dot(heading(i));
    if (sin <= (cos < 0 ? LEAST_SINE : 0) || Objects.equals(before.side(), after.side())) {
      return Optional.empty();
    }
    // A hem is turned last and over all else; of two seams, the first is sewn over the corner.
    Comparator<Run> rank =
        Comparator.<Run, Boolean>comparing(run -> run.width() == 0)
            .thenComparing(run -> run.ends() == Ends.MITRE)
            .thenComparing(run -> !(run.isFree() && run.ends() == Ends.TURN_BACK))
            .thenComparingInt(Run::turn);
    boolean arrives = rank.compare(before, after) <= 0;
    Run ruling = arrives ? before : after;
    // A seam and its own mirror image have the same turn, and neither may shape their corner.
    boolean tied = rank.compare(before, after) == 0 && !ruling.isFree();
    if (tied || ruling.width() == 0 || (ruling.ends() == Ends.TURN_BACK && sin < LEAST_SINE)) {
      return Optional.empty();
    }
    return Optional.of(
        new Shaped(
            new AllowanceCorner(
                after.start(),
                arrives ? heading(i - 1) : heading(i).times(-1),
                outward(arrives ? i - 1 : i),
                ruling.ends(),
                ruling.width(),
                (arrives ? after : before).width(),
                sin,
                cos),
            arrives,
            Optional.ofNullable(ruling.side()).filter(side -> side.seam() >= 0)));
  }

  /** A run beside a corner. An edge that bends at once has no line to be folded back on. */
  private Run toShape(int i, int step) {
    Run run = run(i);
    double straight = 0;
    for (int k = i;
        straight < run.width() && heading(k).dot(heading(i)) > Math.cos(STRIP_TURN);
        k += step) {
      straight += length(k);
    }
    return run.ends() == Ends.TURN_BACK && straight < run.width()
        ? new Run(run.start(), run.width(), Ends.MITRE, run.turn(), run.side())
        : run;
  }

  private double length(int i) {
    return run(i + 1).start().distance(run(i).start());
  }

  private Run run(int i) {
    return runs.get(Math.floorMod(i, runs.size()));
  }

  private Vec2 heading(int i) {
    return run(i + 1).start().minus(run(i).start()).unit();
  }

  private Vec2 outward(int i) {
    return new Vec2(heading(i).y(), -heading(i).x());
  }

  private static List<Polygon> hull(List<Vec2> points) {
    return Polygons.parts(
        new ConvexHull(Polygons.coordinates(Line.pairs(points), false), Polygons.FACTORY)
            .getConvexHull());
  }
}
