package org.planish.scan.cad.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Box;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * A surface over a rectangle of parameters, of which only the positions are known. Where it closes
 * on itself, its poles, and the parameters of a point are all found from those.
 */
public final class FreeSurface implements CadSurface {
  /** Points within this share of the surface's size are one. */
  private static final double SAME_POINT = 1e-6;

  /** A point within this share of the size is on the surface: CAD edges stray a little. */
  private static final double ON_SURFACE = 1e-4;

  private static final int SIDE_SAMPLES = 7;
  private static final int TRIED_SEEDS = 6;
  private static final int MOST_STEPS = 30;

  /** Where the parameters are in space. */
  public interface Positions {
    Vec3 at(double u, double v);
  }

  private final Positions positions;
  private final @Nullable NurbsSurface spline;
  private final ParameterRange u;
  private final ParameterRange v;
  private final double[] seeds;
  private final KdTree seedPositions;
  private final double size;
  private final List<Pole> poles = new ArrayList<>();

  private FreeSurface(
      Positions positions, double[] us, double[] vs, @Nullable NurbsSurface spline, Place place) {
    this.positions = positions;
    this.spline = spline;
    double[] alongU = seedsAlong(us);
    double[] alongV = seedsAlong(vs);
    seeds = new double[2 * alongU.length * alongV.length];
    double[] points = new double[3 * alongU.length * alongV.length];
    for (int i = 0; i < seeds.length / 2; i++) {
      Vec2 seed = new Vec2(alongU[i % alongU.length], alongV[i / alongU.length]);
      seed.store(seeds, i);
      positions.at(seed.x(), seed.y()).store(points, i);
    }
    if (!Arrays.stream(points).allMatch(x -> Math.abs(x) < 1e50)) {
      throw place.damaged("the surface lies out of range");
    }
    size = Box.around(points).diagonal();
    seedPositions = KdTree.of(points);
    u = range(us, vs, positions, false);
    v = range(vs, us, (t, s) -> positions.at(s, t), true);
  }

  public static FreeSurface of(NurbsSurface spline, Place place) {
    return new FreeSurface(
        spline::position, spline.u().breaks(), spline.v().breaks(), spline, place);
  }

  /** The breaks of each parameter are its ends, and where the surface may have a crease. */
  public static FreeSurface of(Positions positions, double[] us, double[] vs, Place place) {
    return new FreeSurface(positions, us, vs, null, place);
  }

  @Override
  public CadSurface offset(double distance, Place place) {
    return of(
        (s, t) -> position(s, t).plus(normal(s, t).times(distance)), u.breaks(), v.breaks(), place);
  }

  public Vec3 normal(double s, double t) {
    double du = 1e-5 * u.length();
    double dv = 1e-5 * v.length();
    // Just inside the range, where a pole has a normal too.
    double a = u.periodic() ? s : Math.max(u.start() + du, Math.min(u.end() - du, s));
    double b = v.periodic() ? t : Math.max(v.start() + dv, Math.min(v.end() - dv, t));
    Vec3 alongU = position(a + du, b).minus(position(a - du, b));
    return alongU.cross(position(a, b + dv).minus(position(a, b - dv))).unit();
  }

  /** The B-spline that this is, if it is one. */
  public Optional<NurbsSurface> spline() {
    return Optional.ofNullable(spline);
  }

  private static double[] seedsAlong(double[] breaks) {
    int spans = breaks.length - 1;
    double[] seeds = new double[Math.max(16, Math.min(96, 3 * spans))];
    for (int i = 0; i < seeds.length; i++) {
      double at = spans * (i + 0.5) / seeds.length;
      int span = (int) at;
      seeds[i] = breaks[span] + (breaks[span + 1] - breaks[span]) * (at - span);
    }
    return seeds;
  }

  /** Looks at the two sides on which one parameter is at an end, and notes those that are poles. */
  private ParameterRange range(double[] own, double[] other, Positions surface, boolean isV) {
    double[] ends = {own[0], own[own.length - 1]};
    double[] lengths = new double[2];
    double gap = 0;
    for (int i = 0; i <= SIDE_SAMPLES; i++) {
      double t = other[0] + (other[other.length - 1] - other[0]) * i / SIDE_SAMPLES;
      gap = Math.max(gap, surface.at(ends[0], t).distance(surface.at(ends[1], t)));
      for (int end = 0; end < 2; end++) {
        lengths[end] += surface.at(ends[end], t).distance(surface.at(ends[end], other[0]));
      }
    }
    for (int end = 0; end < 2; end++) {
      if (lengths[end] < SIDE_SAMPLES * SAME_POINT * size) {
        poles.add(new Pole(isV, ends[end], surface.at(ends[end], other[0])));
      }
    }
    return new ParameterRange(own, gap < SAME_POINT * size);
  }

  @Override
  public Vec3 position(double s, double t) {
    return positions.at(u.inside(s), v.inside(t));
  }

  @Override
  public Vec2 parameters(Vec3 point, @Nullable Vec2 guess) {
    Vec2 best = guess == null ? null : descend(guess, point);
    double least = best == null ? Double.POSITIVE_INFINITY : position(best).distance(point);
    if (best != null && least < ON_SURFACE * size) {
      return best;
    }
    int[] nearest = new int[TRIED_SEEDS];
    int count =
        seedPositions.nearest(point.x(), point.y(), point.z(), nearest, new double[TRIED_SEEDS]);
    for (int i = 0; i < count && least > SAME_POINT * size; i++) {
      Vec2 found = descend(Vec2.at(seeds, nearest[i]), point);
      if (position(found).distance(point) < 0.9 * least) {
        best = found;
        least = position(found).distance(point);
      }
    }
    return best == null ? Vec2.at(seeds, 0) : best;
  }

  /** Steps of Gauss and Newton, each halved until it leads nearer. */
  private Vec2 descend(Vec2 from, Vec3 target) {
    Vec2 uv = new Vec2(u.inside(from.x()), v.inside(from.y()));
    Vec3 here = position(uv);
    for (int step = 0; step < MOST_STEPS && here.distance(target) > 1e-12 * size; step++) {
      double du = (uv.x() < u.start() + u.length() / 2 ? 1e-7 : -1e-7) * u.length();
      double dv = (uv.y() < v.start() + v.length() / 2 ? 1e-7 : -1e-7) * v.length();
      Vec3 alongU = position(uv.x() + du, uv.y()).minus(here);
      Vec3 alongV = position(uv.x(), uv.y() + dv).minus(here);
      Vec3 normal = alongU.cross(alongV);
      Vec3 wanted = target.minus(here).times(1 / normal.dot(normal));
      Vec2 move =
          new Vec2(du * wanted.cross(alongV).dot(normal), dv * alongU.cross(wanted).dot(normal));
      double before = here.distance(target);
      for (int half = 0; half < 6 && Double.isFinite(move.length()); half++) {
        Vec2 next = new Vec2(u.inside(uv.x() + move.x()), v.inside(uv.y() + move.y()));
        Vec3 there = position(next);
        if (there.distance(target) < before) {
          uv = next;
          here = there;
          break;
        }
        move = move.times(0.4);
      }
      if (!(here.distance(target) < (1 - 1e-4) * before)) {
        break;
      }
    }
    return uv;
  }

  @Override
  public ParameterRange u() {
    return u;
  }

  @Override
  public ParameterRange v() {
    return v;
  }

  @Override
  public List<Pole> poles() {
    return poles;
  }
}
