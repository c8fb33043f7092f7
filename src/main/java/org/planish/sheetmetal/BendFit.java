package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;

/** Fits a bend to the points of a strip of the scan, and of the flange beyond it. */
final class BendFit {
  /** Planes that are nearer than this to facing each other do not show where they meet. */
  private static final double HEM = Math.toRadians(172);

  /** So many of the strip's points each propose a bend through themselves. */
  private static final int PROPOSALS = 16;

  private static final int JUDGES = 80;

  private final Skin skin;
  private final List<Vec3> strip;
  private final List<Vec3> beyond;

  BendFit(Skin skin, List<Vec3> strip, List<Vec3> beyond) {
    this.skin = skin;
    this.strip = strip;
    this.beyond = beyond;
  }

  /**
   * The cylinder between two planes that most of the strip lies on.
   *
   * @param heading roughly the way from the first flange into the strip
   */
  Optional<BendShape> round(FlangePlane from, FlangePlane to, Vec3 heading) {
    double turn = from.normal().angleTo(to.normal());
    List<RoundBend> proposed = new ArrayList<>();
    for (Vec3 point : some(PROPOSALS)) {
      if (turn > HEM) {
        Vec3 onward = from.along(heading);
        double gap = from.height(to.foot(point));
        double height = from.height(point);
        Vec3 origin =
            from.foot(point).minus(onward.times(Math.sqrt(Math.max(0, height * (gap - height)))));
        double angle = Math.atan2(-to.normal().dot(onward), to.normal().dot(from.normal()));
        angle += angle * gap < 0 ? Math.copySign(2 * Math.PI, gap) : 0;
        proposed.add(new RoundBend(origin, onward, from.normal(), Math.abs(gap) / 2, angle));
      } else if (turn > 0) {
        proposed.addAll(through(point, from, to));
      }
    }
    return likeliest(proposed).map(bend -> refined(bend, Set.of()));
  }

  /** The bends of less and of more than a half turn that pass through a point. */
  private static List<RoundBend> through(Vec3 point, FlangePlane from, FlangePlane to) {
    double turn = from.normal().angleTo(to.normal());
    double sign = Math.copySign(1, from.height(point) + to.height(point));
    Vec3 corner = from.meeting(to, point);
    Vec3 onward = from.along(to.normal()).times(-sign);
    double tangent = Math.tan(turn / 2);
    double x = point.minus(corner).dot(onward);
    double y = sign * from.height(point);
    double middle = y - x * tangent;
    double root = Math.sqrt(Math.max(0, middle * middle - tangent * tangent * (x * x + y * y)));
    double wide = Math.max(RoundBend.SHARP, (middle + root) / (tangent * tangent));
    double tight = Math.max(RoundBend.SHARP, (middle - root) / (tangent * tangent));
    RoundBend usual = RoundBend.inCorner(corner, onward, from.normal(), wide, sign * turn);
    return turn < Math.PI / 3
        ? List.of(usual)
        : List.of(
            usual,
            RoundBend.inCorner(
                corner, onward.times(-1), from.normal(), tight, sign * (2 * Math.PI - turn)));
  }

  /** The cylinder that leaves a plane near a point, and runs on to the edge of the sheet. */
  Optional<BendShape> curl(FlangePlane from, Vec3 near, Vec3 heading) {
    Vec3 onward = from.along(heading);
    List<RoundBend> proposed = new ArrayList<>();
    for (Vec3 point : some(PROPOSALS)) {
      double x = point.minus(near).dot(onward);
      double y = from.height(point);
      if (Math.abs(y) > skin.flatness()) {
        proposed.add(
            new RoundBend(
                from.foot(near),
                onward,
                from.normal(),
                (x * x + y * y) / Math.abs(2 * y),
                Math.copySign(1.8 * Math.PI, y)));
      }
    }
    return likeliest(proposed)
        .map(bend -> (RoundBend) refined(bend, Set.of(RoundBend.ANGLE)))
        .map(
            bend -> {
              double most =
                  strip.stream().mapToDouble(point -> bend.locate(point).share()).max().orElse(1);
              double turn =
                  Math.min(1, most) * Math.abs(bend.angle()) - 2 * skin.noise() / bend.radius();
              return bend.withAngle(Math.copySign(Math.max(1e-3, turn), bend.angle()));
            });
  }

  /** The cone between two planes, which it leaves near the two given sets of points. */
  Optional<BendShape> cone(
      FlangePlane from, FlangePlane to, List<Vec3> leaves, List<Vec3> arrives) {
    Vec3 early = from.foot(FlangePlane.mean(leaves));
    Vec3 late = to.foot(FlangePlane.mean(arrives));
    double turn = from.normal().angleTo(to.normal());
    Vec3 first =
        from.along(farthest(leaves, farthest(leaves, early)).minus(farthest(leaves, early)));
    Vec3 tip = early.minus(first.times(to.height(early) / first.dot(to.normal())));
    Vec3 hinge = from.normal().cross(to.normal()).unit();
    hinge = hinge.times(Math.signum(hinge.dot(early.minus(tip))));
    double before =
        Math.atan2(hinge.cross(early.minus(tip)).dot(from.normal()), hinge.dot(early.minus(tip)));
    double after =
        Math.atan2(late.minus(tip).cross(hinge).dot(to.normal()), hinge.dot(late.minus(tip)));
    if (!(before * after > 0) || turn > HEM) {
      return Optional.empty();
    }
    List<ConicalBend> proposed = new ArrayList<>();
    for (double weight = 0.2; weight < 2; weight *= 1.2) {
      proposed.add(
          new ConicalBend(
              tip,
              from.normal(),
              hinge,
              before,
              after,
              Math.copySign(turn, from.height(late)),
              weight));
    }
    return likeliest(proposed).map(bend -> refined(bend, Set.of()));
  }

  private static Vec3 farthest(List<Vec3> points, Vec3 from) {
    return Collections.max(points, Comparator.comparingDouble(from::distance));
  }

  /** The best bend near the given one. Points far off it count for little. */
  BendShape refined(BendShape start, Set<Integer> held) {
    BendShape bend = start;
    double scale = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 4; round++) {
      BendShape last = bend;
      double[] misses =
          strip.stream()
              .mapToDouble(point -> Math.abs(last.locate(point).height()))
              .sorted()
              .toArray();
      double next =
          Math.max(2 * skin.flatness(), misses.length == 0 ? 0 : 4 * misses[misses.length / 4]);
      if (next > scale / 2) {
        break;
      }
      scale = next;
      bend =
          SmallFit.best(
              bend,
              bend.freedoms(),
              (shape, change) -> {
                held.forEach(freedom -> change[freedom] = 0);
                return shape.moved(change);
              },
              shape -> residuals(shape, next));
    }
    return bend;
  }

  private double[] residuals(BendShape bend, double scale) {
    double[] residuals = new double[strip.size() + beyond.size()];
    FlangePlane last = bend.ruling(1).plane();
    for (int i = 0; i < strip.size(); i++) {
      double height = bend.locate(strip.get(i)).height();
      residuals[i] = height / Math.sqrt(1 + height * height / (scale * scale));
    }
    for (int i = 0; i < beyond.size(); i++) {
      residuals[strip.size() + i] = last.height(beyond.get(i));
    }
    return residuals;
  }

  private <T extends BendShape> Optional<T> likeliest(List<T> proposed) {
    List<Vec3> judges = some(JUDGES);
    T best = null;
    double least = Double.POSITIVE_INFINITY;
    for (T bend : proposed) {
      double cost = 0;
      for (Vec3 point : judges) {
        cost += Math.log1p(Math.abs(bend.locate(point).height()) / skin.flatness());
      }
      if (cost < least) {
        least = cost;
        best = bend;
      }
    }
    return Optional.ofNullable(best);
  }

  private List<Vec3> some(int most) {
    return IntStream.of(Skin.some(IntStream.range(0, strip.size()).toArray(), most))
        .mapToObj(strip::get)
        .toList();
  }
}
