package org.planish.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
  /** A corner that turns by less, or is more pointed, is always mitred: the sine of 30 degrees. */
  private static final double LEAST_SINE = 0.5;

  /** An edge from a corner to the next, with the material on its left. */
  record Run(Vec2 start, double width, Ends ends, int turn, @Nullable SeamSide side) {
    boolean isFree() {
      return side == null || side.isFree();
    }
  }

  /** An end of a seam: its index, and whether this is where it starts. */
  record SeamEnd(int seam, boolean start) {}

  /**
   * A corner as its ruling edge sees it: x runs on past the corner, and y into its allowance.
   *
   * @param cos of the angle inside the corner
   */
  private record Corner(Vec2 at, Vec2 x, Vec2 y, Run ruling, double other, double sin, double cos) {
    Vec2 point(double along, double out) {
      return at.plus(x.times(along)).plus(y.times(out));
    }

    /** How far the ruling edge's sew line runs on before it meets the other's cut line. */
    double reach() {
      return other / sin;
    }

    Optional<SeamEnd> seamEnd() {
      return Optional.ofNullable(ruling.side())
          .filter(side -> side.seam() >= 0)
          .map(side -> new SeamEnd(side.seam(), side.at(0).distance(at) < side.at(1).distance(at)));
    }
  }

  private final List<Run> runs;
  private final double tolerance;

  AllowanceStrips(List<Run> runs, double tolerance) {
    this.runs = runs;
    this.tolerance = tolerance;
  }

  /** Notes how far each square end must reach on this piece; its mate then reaches as far. */
  void noteReaches(Map<SeamEnd, Double> reaches) {
    for (int i = 0; i < runs.size(); i++) {
      shaped(i)
          .filter(corner -> corner.ruling().ends() == Ends.SQUARE)
          .ifPresent(
              corner ->
                  corner.seamEnd().ifPresent(end -> reaches.merge(end, corner.reach(), Math::max)));
    }
  }

  double[] loop() {
    return Line.pairs(runs.stream().map(Run::start).toList());
  }

  Geometry union(Map<SeamEnd, Double> reaches) {
    List<Geometry> strips = new ArrayList<>();
    List<Geometry> trims = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Vec2 corner = run(i).start();
      Vec2 aside = outward(i).times(run(i).width());
      List<Vec2> wedge =
          new ArrayList<>(
              List.of(
                  corner,
                  corner.plus(outward(i - 1).times(run(i - 1).width())),
                  corner.plus(aside)));
      Optional<Corner> shaped = shaped(i);
      if (shaped.isEmpty()) {
        wedge.addAll(mitre(i));
      } else if (shaped.get().ruling().ends() == Ends.SQUARE) {
        Corner end = shaped.get();
        double reach = end.seamEnd().map(reaches::get).orElse(end.reach());
        wedge.addAll(List.of(end.point(reach, 0), end.point(reach, end.ruling().width())));
        // At a blunt corner, a wider neighbour would stand out beyond the seam's own cut line.
        double width = end.ruling().width();
        if (-end.cos() * end.other() > width) {
          trims.addAll(
              hull(
                  List.of(
                      end.point(0, width),
                      end.point(reach, width),
                      end.point(reach, end.other()),
                      end.point(0, end.other()))));
        }
      } else {
        turnBack(shaped.get(), wedge, trims);
      }
      strips.addAll(hull(wedge));
      strips.addAll(
          hull(
              List.of(
                  corner, corner.plus(aside), run(i + 1).start().plus(aside), run(i + 1).start())));
    }
    Geometry all = OverlayNGRobust.union(strips, Polygons.FACTORY);
    return trims.isEmpty()
        ? all
        : OverlayNGRobust.overlay(
            all, OverlayNGRobust.union(trims, Polygons.FACTORY), OverlayNG.DIFFERENCE);
  }

  /** The end is the other edge's cut line, mirrored in the ruling edge's sew line. */
  private static void turnBack(Corner corner, List<Vec2> wedge, List<Geometry> trims) {
    double width = corner.ruling().width();
    double lean = corner.cos() / corner.sin();
    wedge.add(corner.point(corner.reach(), 0));
    wedge.add(corner.point(corner.reach() - Math.min(0, lean) * width, width));
    if (lean > 0) {
      trims.addAll(
          hull(
              List.of(
                  corner.point(corner.reach(), 0),
                  corner.point(corner.reach() - 1.5 * lean * width, 1.5 * width),
                  corner.point(corner.reach() + width, 1.5 * width))));
    }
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

  /**
   * The corner before a run, if two edges meet there and one of them has other than mitred ends.
   */
  private Optional<Corner> shaped(int i) {
    Run before = run(i - 1);
    Run after = run(i);
    double sin = heading(i - 1).cross(heading(i));
    if (sin < LEAST_SINE || Objects.equals(before.side(), after.side())) {
      return Optional.empty();
    }
    // A hem is turned last and over all else; of two seams, the first is sewn over the corner.
    Comparator<Run> rank =
        Comparator.<Run, Boolean>comparing(run -> run.ends() == Ends.MITRE)
            .thenComparing(run -> !(run.isFree() && run.ends() == Ends.TURN_BACK))
            .thenComparingInt(Run::turn);
    boolean arrives = rank.compare(before, after) <= 0;
    Run ruling = arrives ? before : after;
    if (ruling.ends() == Ends.MITRE || ruling.width() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Corner(
            after.start(),
            arrives ? heading(i - 1) : heading(i).times(-1),
            outward(arrives ? i - 1 : i),
            ruling,
            (arrives ? after : before).width(),
            sin,
            -heading(i - 1).dot(heading(i))));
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
