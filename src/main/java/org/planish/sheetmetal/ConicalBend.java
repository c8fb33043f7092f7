package org.planish.sheetmetal;

import java.util.Set;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;

/**
 * A bend on a cone, upright or offset, as at the corners of a square-to-round duct. Its rulings run
 * from the tip through a conic: the rational quadratic on the first ruling, the line in which the
 * two planes meet, and the last ruling.
 */
final class ConicalBend implements BendShape {
  /** All freedoms but that of how full the cone is. */
  static final Set<Integer> ALL_BUT_WEIGHT = Set.of(0, 1, 2, 3, 4, 5);

  private final Vec3 tip;
  private final Vec3 normal;
  private final Vec3 hinge;
  private final double before;
  private final double after;
  private final double angle;
  private final double weight;
  private final Vec3 first;
  private final Vec3 last;
  private final Vec3 lastNormal;

  /** 1 if the rulings point away from the tip, and -1 if towards it. */
  private final double sense;

  /**
   * Takes the first plane by the tip and its normal.
   *
   * @param hinge the unit direction from the tip in which the planes meet
   * @param before the angle from the hinge to the first ruling, counter-clockwise on the face
   * @param after the angle from the last ruling to the hinge, of the same sign
   * @param weight of the hinge in the conic
   */
  ConicalBend(
      Vec3 tip, Vec3 normal, Vec3 hinge, double before, double after, double angle, double weight) {
    this.tip = tip;
    this.normal = normal;
    this.hinge = hinge;
    this.before = before;
    this.after = after;
    this.angle = angle;
    this.weight = weight;
    sense = Math.copySign(1, before);
    lastNormal =
        normal.times(Math.cos(angle)).minus(hinge.cross(normal).times(sense * Math.sin(angle)));
    first = new FlangePlane(tip, normal).turned(hinge, before);
    last = new FlangePlane(tip, lastNormal).turned(hinge, -after);
  }

  Vec3 tip() {
    return tip;
  }

  /** The cone between the same planes whose first ruling runs through a point. */
  ConicalBend startingAt(Vec3 point) {
    return new ConicalBend(
        tip,
        normal,
        hinge,
        sense * hinge.angleTo(new FlangePlane(tip, normal).along(point.minus(tip))),
        after,
        angle,
        weight);
  }

  /** The unit direction from the tip along a ruling. */
  Vec3 outward(double share) {
    double rest = 1 - share;
    return first
        .times(rest * rest)
        .plus(hinge.times(2 * weight * share * rest))
        .plus(last.times(share * share))
        .unit();
  }

  @Override
  public BendStation locate(Vec3 point) {
    Vec3 step = point.minus(tip);
    double reach = Math.max(step.length(), 1e-9);
    double early = sense * step.dot(first.cross(normal)) / reach;
    double late = sense * step.dot(last.cross(lastNormal)) / reach;
    if (early < 0 && (late <= 0 || Math.abs(step.dot(normal)) < Math.abs(step.dot(lastNormal)))) {
      return new BendStation(
          early / Math.abs(before + after), sense * step.dot(first), step.dot(normal));
    }
    if (late > 0) {
      return new BendStation(
          1 + late / Math.abs(before + after), sense * step.dot(last), step.dot(lastNormal));
    }
    // False position finds the ruling that the point lies over.
    double low = 0;
    double high = 1;
    double share = 0;
    BendRuling ruling = ruling(0);
    for (int round = 0; round < 6 && early > late; round++) {
      share = low + (high - low) * early / (early - late);
      ruling = ruling(share);
      double ahead = step.dot(ruling.onward()) / reach;
      if (ahead > 0) {
        low = share;
        early = ahead;
      } else {
        high = share;
        late = ahead;
      }
    }
    return new BendStation(share, step.dot(ruling.direction()), step.dot(ruling.normal()));
  }

  @Override
  public BendRuling ruling(double share) {
    Vec3 direction = outward(share).times(sense);
    Vec3 onward =
        first.times(share - 1).plus(hinge.times(weight * (1 - 2 * share))).plus(last.times(share));
    return new BendRuling(tip, direction, onward.cross(direction).unit());
  }

  @Override
  public double radius(double share, double along) {
    BendRuling early = ruling(share - 1e-4);
    BendRuling late = ruling(share + 1e-4);
    return Math.abs(along)
        * early.direction().distance(late.direction())
        / early.normal().distance(late.normal());
  }

  /** The least radius at 1 mm from the tip. */
  double opening() {
    return IntStream.rangeClosed(0, 16).mapToDouble(k -> radius(k / 16.0, 1)).min().orElseThrow();
  }

  @Override
  public double angle() {
    return angle;
  }

  @Override
  public ConicalBend reversed() {
    return new ConicalBend(tip, lastNormal, hinge, -after, -before, angle, weight);
  }

  @Override
  public ConicalBend leaving(FlangePlane plane) {
    return new ConicalBend(
        plane.foot(tip), plane.normal(), plane.along(hinge), before, after, angle, weight);
  }

  @Override
  public int freedoms() {
    return 7;
  }

  @Override
  public ConicalBend moved(double[] change) {
    return new ConicalBend(
        tip.plus(hinge.times(change[0])).plus(normal.cross(hinge).times(change[1])),
        normal,
        new FlangePlane(tip, normal).turned(hinge, change[2]),
        before * Math.exp(change[3]),
        after * Math.exp(change[4]),
        angle + change[5],
        weight * Math.exp(change[6]));
  }
}
