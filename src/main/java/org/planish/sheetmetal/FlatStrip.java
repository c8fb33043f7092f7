package org.planish.sheetmetal;

import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.sheetmetal.BendShape.BendRuling;
import org.planish.sheetmetal.BendShape.BendStation;

/**
 * A bend laid flat: a run of rulings, each known formed and flat, with a narrow facet between each
 * two. The strip is as wide as the neutral layer is long.
 */
final class FlatStrip {
  /** Facets of this angle are shorter than their arc by 0.01%. */
  private static final double FACET = Math.toRadians(3);

  /** How far a facet may sag from its arc, in mm. */
  private static final double SAG = 0.02;

  final BendShape shape;
  final FlatFrame first;
  final FlatFrame last;

  /** How far along the normal the neutral layer lies. */
  final double offset;

  /** The stretch of the rulings that holds material. */
  final double low;

  final double high;

  private final BendRuling[] rulings;
  private final Vec2[] points;
  private final Vec2[] directions;

  /** A point of a facet. Its normal is interpolated, and so is a little short between rulings. */
  record FacetPoint(Vec3 position, Vec3 normal, Vec3 onward, double radius) {}

  FlatStrip(BendShape shape, FlatFrame first, double low, double high, BendAllowance allowance) {
    this.shape = shape;
    this.first = first;
    this.low = low;
    this.high = high;
    double radius = shape.radius(0.5, (low + high) / 2);
    offset = allowance.offset(radius, shape.angle());
    int count =
        (int) Math.ceil(Math.abs(shape.angle()) / Math.min(FACET, Math.sqrt(8 * SAG / radius)));
    rulings =
        IntStream.rangeClosed(0, count)
            .mapToObj(k -> shape.ruling((double) k / count))
            .toArray(BendRuling[]::new);
    points = new Vec2[count + 1];
    directions = new Vec2[count + 1];
    points[0] = first.flat(rulings[0].point());
    directions[0] = first.direction(rulings[0].direction());
    double neutral = shape.radius(0.5, 0) - Math.signum(shape.angle()) * offset;
    for (int k = 0; k < count; k++) {
      Vec3 next = rulings[k + 1].direction();
      double fan =
          Math.copySign(rulings[k].direction().angleTo(next), -next.dot(rulings[k].onward()));
      directions[k + 1] = directions[k].turned(fan);
      double width = neutral * rulings[k].normal().angleTo(rulings[k + 1].normal());
      points[k + 1] = points[k].plus(directions[k].turned((fan - Math.PI) / 2).times(width));
    }
    BendRuling end = rulings[count];
    Vec2 along = directions[count];
    Vec3 xAxis = end.direction().times(along.x()).plus(end.onward().times(along.y()));
    Vec3 yAxis = end.normal().cross(xAxis);
    last =
        new FlatFrame(
            end.point().minus(xAxis.times(points[count].x())).minus(yAxis.times(points[count].y())),
            xAxis,
            yAxis);
  }

  int facetCount() {
    return points.length - 1;
  }

  /** Where a point on the bend, or on a flange near it, lies in the pattern. */
  Vec2 flat(Vec3 point) {
    BendStation at = shape.locate(point);
    return at.isInside()
        ? flat(at.share(), at.along())
        : (at.share() < 0 ? first : last).flat(point);
  }

  Vec2 flat(double share, double along) {
    int k = Math.min(facetCount() - 1, (int) (share * facetCount()));
    return onRuling(k, along).towards(onRuling(k + 1, along), share * facetCount() - k);
  }

  Vec2 onRuling(int ruling, double along) {
    return points[ruling].plus(directions[ruling].times(along));
  }

  /** How far a point of the pattern lies past a ruling. */
  double past(int ruling, Vec2 flat) {
    return flat.minus(points[ruling]).cross(directions[ruling]);
  }

  double along(int ruling, Vec2 flat) {
    return flat.minus(points[ruling]).dot(directions[ruling]);
  }

  /** Whether this is a cone whose material runs out to its tip, as far as the scan can tell. */
  boolean reachesTip(Skin skin) {
    return shape instanceof ConicalBend
        && (low * high < 0
            || Math.min(Math.abs(low), Math.abs(high)) < skin.thickness() + 8 * skin.flatness());
  }

  boolean holds(Vec2 flat) {
    return past(0, flat) > 0 && past(facetCount(), flat) < 0;
  }

  /** The width of the strip at a place along it. */
  double width(double along) {
    return IntStream.range(0, facetCount())
        .mapToDouble(k -> onRuling(k, along).distance(onRuling(k + 1, along)))
        .sum();
  }

  FacetPoint formed(Vec2 flat) {
    int k = 0;
    while (k < facetCount() - 1 && past(k + 1, flat) > 0) {
      k++;
    }
    double span = past(k, flat) - past(k + 1, flat);
    double part = Math.abs(span) > 1e-12 ? Math.max(-0.5, Math.min(1.5, past(k, flat) / span)) : 0;
    Vec2 direction = directions[k].towards(directions[k + 1], part);
    double along =
        flat.minus(points[k].towards(points[k + 1], part)).dot(direction)
            / direction.dot(direction);
    BendRuling early = rulings[k];
    BendRuling late = rulings[k + 1];
    return new FacetPoint(
        between(
            early.point().plus(early.direction().times(along)),
            late.point().plus(late.direction().times(along)),
            part),
        between(early.normal(), late.normal(), part),
        between(early.onward(), late.onward(), part).unit(),
        shape.radius((k + part) / facetCount(), along));
  }

  /** The shares at which the bend has turned through the middles of so many equal angles. */
  double[] strokes(int count) {
    double[] turned = turned();
    double[] shares = new double[count];
    for (int i = 0, k = 0; i < count; i++) {
      double wanted = turned[facetCount()] * (i + 0.5) / count;
      while (turned[k + 1] < wanted) {
        k++;
      }
      shares[i] = (k + (wanted - turned[k]) / (turned[k + 1] - turned[k])) / facetCount();
    }
    return shares;
  }

  /** All that the sheet turns about its rulings. On a cone this is more than between its planes. */
  double turn() {
    return Math.copySign(turned()[facetCount()], shape.angle());
  }

  private double[] turned() {
    double[] turned = new double[rulings.length];
    for (int k = 1; k < turned.length; k++) {
      turned[k] = turned[k - 1] + rulings[k - 1].normal().angleTo(rulings[k].normal());
    }
    return turned;
  }

  private static Vec3 between(Vec3 one, Vec3 other, double share) {
    return one.plus(other.minus(one).times(share));
  }
}
