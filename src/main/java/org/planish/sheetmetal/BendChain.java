package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.sheetmetal.BendShape.BendRuling;
import org.planish.sheetmetal.BendShape.BendStation;

/**
 * Parallel round bends that follow each other with little or no flat between them, as in a jog, a
 * teardrop hem or a rolled panel with a lip. So narrow a flat shows no plane of its own, and the
 * bends are fitted together.
 *
 * @param gaps the width of the flat before each bend; that of the first is 0
 */
record BendChain(List<RoundBend> bends, double[] gaps) {
  /**
   * The freedoms of each bend. One more, the last of all, turns the whole chain in its first plane.
   */
  private static final int EACH = 3;

  private static final int GAP = 0;
  private static final int RADIUS = 1;
  private static final int ANGLE = 2;

  /** The bend that a point lies on or before, and where. */
  record ChainStation(int bend, BendStation at) {}

  /** Sets each bend where the one before it ends, with its own radius and angle. */
  static BendChain linked(List<RoundBend> loose, double[] gaps) {
    List<RoundBend> bends = new ArrayList<>(loose.subList(0, 1));
    for (int i = 1; i < loose.size(); i++) {
      BendRuling end = bends.get(i - 1).ruling(1);
      bends.add(
          new RoundBend(
              end.point().plus(end.onward().times(gaps[i])),
              end.onward(),
              end.normal(),
              loose.get(i).radius(),
              loose.get(i).angle()));
    }
    return new BendChain(bends, gaps);
  }

  /** The chain of bends that are nearly one already. */
  static BendChain of(List<RoundBend> near, Vec3 middle) {
    double[] gaps = new double[near.size()];
    for (int i = 1; i < gaps.length; i++) {
      gaps[i] = Math.max(0, gap(near.get(i - 1), near.get(i), middle));
    }
    return linked(near, gaps);
  }

  /** The width of the flat from one bend to the next, beside a point. */
  static double gap(RoundBend one, RoundBend next, Vec3 beside) {
    BendRuling end = one.ruling(1);
    return -next.ruling(0)
        .ahead(
            end.point()
                .plus(end.direction().times(beside.minus(end.point()).dot(end.direction()))));
  }

  static int gapOf(int bend) {
    return EACH * bend + GAP;
  }

  static int radiusOf(int bend) {
    return EACH * bend + RADIUS;
  }

  static int angleOf(int bend) {
    return EACH * bend + ANGLE;
  }

  RoundBend last() {
    return bends.get(bends.size() - 1);
  }

  ChainStation locate(Vec3 point) {
    ChainStation best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < bends.size(); i++) {
      RoundBend bend = bends.get(i);
      BendStation at = bend.locate(point);
      double length = bend.radius() * Math.abs(bend.angle());
      double early = i == 0 ? 0 : -at.share() * length - gaps[i];
      double late = i == bends.size() - 1 ? 0 : (at.share() - 1) * length;
      double past = Math.max(0, Math.max(early, late));
      if (best == null || past * past + at.height() * at.height() < least) {
        least = past * past + at.height() * at.height();
        best = new ChainStation(i, at);
      }
    }
    return Objects.requireNonNull(best);
  }

  /**
   * The best chain near this one, in which no flat is narrower than nothing.
   *
   * @param beyond points of the flange that it leads to
   * @param far how far off it a point starts to count less, in mm
   */
  BendChain fitted(List<Vec3> points, List<Vec3> beyond, Set<Integer> held, double far) {
    Set<Integer> bound = new HashSet<>(held);
    BendChain chain = this;
    for (boolean again = true; again; ) {
      chain =
          SmallFit.best(
              chain,
              EACH * gaps.length + 1,
              (shape, change) -> shape.moved(change, bound),
              shape -> shape.residuals(points, beyond, far));
      double[] found = chain.gaps.clone();
      again = false;
      for (int i = 1; i < found.length; i++) {
        // A sliver of a flat would only leave needles in the blank's mesh.
        if (found[i] < 10 * Skin.FINEST && bound.add(gapOf(i))) {
          found[i] = 0;
          again = true;
        }
      }
      chain = linked(chain.bends, found);
    }
    return chain;
  }

  /** The chain with a bend and the next, which turn the same way, as one of the same length. */
  BendChain merged(int bend) {
    RoundBend one = bends.get(bend);
    RoundBend next = bends.get(bend + 1);
    double angle = one.angle() + next.angle();
    List<RoundBend> fewer = new ArrayList<>(bends);
    fewer.remove(bend + 1);
    fewer.set(
        bend,
        one.resized(
            (one.radius() * one.angle()
                    + next.radius() * next.angle()
                    + Math.copySign(gaps[bend + 1], angle))
                / angle,
            angle));
    return linked(
        fewer,
        IntStream.range(0, gaps.length)
            .filter(i -> i != bend + 1)
            .mapToDouble(i -> gaps[i])
            .toArray());
  }

  /** The sum of the squared distances of some points. */
  double misfit(List<Vec3> points) {
    return points.stream().mapToDouble(point -> Math.pow(locate(point).at().height(), 2)).sum();
  }

  private double[] residuals(List<Vec3> points, List<Vec3> beyond, double far) {
    FlangePlane end = last().ruling(1).plane();
    return DoubleStream.concat(
            points.stream()
                .mapToDouble(point -> locate(point).at().height())
                .map(height -> height / Math.sqrt(1 + height * height / (far * far))),
            beyond.stream().mapToDouble(end::height))
        .toArray();
  }

  /** The flats give way as a radius grows, so that the planes stay nearly where they are. */
  private BendChain moved(double[] wanted, Set<Integer> held) {
    double[] change = wanted.clone();
    held.forEach(freedom -> change[freedom] = 0);
    List<RoundBend> loose = new ArrayList<>();
    double[] wider = new double[gaps.length];
    double setback = 0;
    for (int i = 0; i < gaps.length; i++) {
      RoundBend bend = bends.get(i);
      RoundBend moved =
          bend.moved(
              new double[] {
                change[gapOf(i)], change[change.length - 1], change[radiusOf(i)], change[angleOf(i)]
              });
      double slide = moved.origin().minus(bend.origin()).dot(bend.onward());
      wider[i] =
          i == 0 || held.contains(gapOf(i)) ? gaps[i] : Math.max(0, gaps[i] + slide - setback);
      setback = change[gapOf(i)] - slide;
      loose.add(moved);
    }
    return linked(loose, wider);
  }
}
