package org.planish.scan.cad;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.shape.Axes;
import org.planish.scan.cad.shape.CadSurface;
import org.planish.scan.cad.shape.ConeSurface;
import org.planish.scan.cad.shape.FreeSurface;
import org.planish.scan.cad.shape.ParameterRange;
import org.planish.scan.cad.shape.Place;
import org.planish.scan.cad.shape.PlaneSurface;
import org.planish.scan.cad.shape.TorusSurface;
import org.planish.scan.cad.shape.TrimCurve;

/** Reads the surfaces of an IGES file. */
record IgesSurfaces(IgesSections file, IgesGeometry geometry) {
  static final int PLANE = 108;

  private static final int RULED = 118;
  private static final int REVOLVED = 120;
  private static final int EXTRUDED = 122;
  private static final int OFFSET = 140;
  private static final int PLANAR = 190;
  private static final int CYLINDRICAL = 192;
  private static final int CONICAL = 194;
  private static final int SPHERICAL = 196;
  private static final int TOROIDAL = 198;

  /** Reads a surface, and moves it on by the placement of the face that it belongs to. */
  CadSurface read(IgesEntity entity, UnaryOperator<Vec3> facePlacement) {
    Place place = entity.place();
    UnaryOperator<Vec3> own = geometry.placement(entity);
    UnaryOperator<Vec3> placement = point -> facePlacement.apply(own.apply(point));
    return switch (entity.entry().type()) {
      case IgesGeometry.SPLINE_SURFACE ->
          FreeSurface.of(geometry.surface(entity, facePlacement), place);
      case PLANE -> plane(entity, placement);
      case RULED -> ruled(entity, placement);
      case REVOLVED -> revolved(entity, placement);
      case EXTRUDED -> extruded(entity, placement);
      case OFFSET -> offset(entity, placement);
      case PLANAR -> new PlaneSurface(axes(entity, placement));
      case CYLINDRICAL -> ConeSurface.of(axes(entity, placement), entity.real(), 0, place);
      case CONICAL ->
          ConeSurface.of(
              axes(entity, placement), entity.real(), Math.toRadians(entity.real()), place);
      case SPHERICAL -> sphere(entity, placement);
      case TOROIDAL ->
          TorusSurface.of(axes(entity, placement), entity.real(), entity.real(), place);
      default -> throw place.unsupported(entity.entry().kind() + " is not read as a surface");
    };
  }

  /** A location and an axis. Where the angle starts does not matter to borders in space. */
  private Axes axes(IgesEntity entity, UnaryOperator<Vec3> placement) {
    Vec3 origin = geometry.triple(entity.whole(), entity.place());
    return axes(origin, geometry.triple(entity.whole(), entity.place()), entity).mapped(placement);
  }

  private static Axes axes(Vec3 origin, Vec3 axis, IgesEntity entity) {
    return Axes.of(origin, axis, new Vec3(1, 0, 0), entity.place());
  }

  private CadSurface sphere(IgesEntity entity, UnaryOperator<Vec3> placement) {
    Vec3 centre = geometry.triple(entity.whole(), entity.place());
    double radius = entity.real();
    Vec3 axis =
        entity.entry().form() == 1
            ? geometry.triple(entity.whole(), entity.place())
            : new Vec3(0, 0, 1);
    return TorusSurface.of(axes(centre, axis, entity).mapped(placement), 0, radius, entity.place());
  }

  private static CadSurface plane(IgesEntity entity, UnaryOperator<Vec3> placement) {
    Vec3 normal = Vec3.at(entity.reals(3), 0);
    Vec3 origin = normal.times(entity.real() / normal.dot(normal));
    return new PlaneSurface(axes(origin, normal, entity).mapped(placement));
  }

  private CadSurface revolved(IgesEntity entity, UnaryOperator<Vec3> placement) {
    TrimCurve line = geometry.profile(entity.whole(), entity.place());
    TrimCurve profile = geometry.profile(entity.whole(), entity.place());
    double[] angles = entity.reals(2);
    if (!(angles[1] > angles[0] && angles[1] - angles[0] < 2.001 * Math.PI)) {
      throw entity.place().damaged("its angles make no turn, or more than one");
    }
    Axes axes = axes(line.start(), line.end().minus(line.start()), entity);
    boolean whole = angles[1] - angles[0] > 2 * Math.PI - 1e-5;
    return FreeSurface.of(
        (t, angle) -> placement.apply(axes.turned(profile.at(t), angle)),
        profile.breaks(),
        ParameterRange.TURN.between(angles[0], whole ? angles[0] + 2 * Math.PI : angles[1]),
        entity.place());
  }

  private CadSurface extruded(IgesEntity entity, UnaryOperator<Vec3> placement) {
    TrimCurve profile = fromZeroToOne(geometry.profile(entity.whole(), entity.place()));
    Vec3 way = Vec3.at(entity.reals(3), 0).minus(profile.start());
    return FreeSurface.of(
        (u, v) -> placement.apply(profile.at(u).plus(way.times(v))),
        profile.breaks(),
        new double[] {0, 1},
        entity.place());
  }

  /** Form 0 joins points at equal shares of the rails' lengths, and form 1 of their parameters. */
  private CadSurface ruled(IgesEntity entity, UnaryOperator<Vec3> placement) {
    TrimCurve first = rail(entity);
    TrimCurve given = rail(entity);
    TrimCurve second = entity.whole() == 0 ? given : fromZeroToOne(given.reversed());
    double[] breaks =
        DoubleStream.concat(Arrays.stream(first.breaks()), Arrays.stream(second.breaks()))
            .sorted()
            .toArray();
    return FreeSurface.of(
        (u, v) -> placement.apply(first.at(u).times(1 - v).plus(second.at(u).times(v))),
        new ParameterRange(breaks, false).between(0, 1),
        new double[] {0, 1},
        entity.place());
  }

  private TrimCurve rail(IgesEntity ruled) {
    TrimCurve rail = fromZeroToOne(geometry.profile(ruled.whole(), ruled.place()));
    if (ruled.entry().form() == 0) {
      double[] samples = rail.samples();
      double length = rail.length();
      for (int i = 1; i < samples.length; i++) {
        double step = rail.at(samples[i]).distance(rail.at(samples[i - 1]));
        if (Math.abs(step / (samples[i] - samples[i - 1]) - length) > 1e-3 * length) {
          throw ruled
              .place()
              .unsupported("a ruled surface (type 118) of form 0 is read only on lines and arcs");
        }
      }
    }
    return rail;
  }

  private CadSurface offset(IgesEntity entity, UnaryOperator<Vec3> placement) {
    Axes moved = Axes.WORLD.mapped(placement);
    Vec3 indicator = moved.point(Vec3.at(entity.reals(3), 0)).minus(moved.origin());
    double distance = entity.real() * moved.scale();
    IgesEntity base = file.entity(entity.whole(), entity.place());
    if (base.entry().type() == OFFSET || !(read(base, placement) instanceof FreeSurface free)) {
      throw entity
          .place()
          .unsupported("an offset (type 140) of " + base.entry().kind() + " is not read");
    }
    ParameterRange u = free.u();
    ParameterRange v = free.v();
    Vec3 normal = free.normal(u.start() + u.length() / 2, v.start() + v.length() / 2);
    return free.offset(normal.dot(indicator) < 0 ? -distance : distance, entity.place());
  }

  private static TrimCurve fromZeroToOne(TrimCurve curve) {
    double[] breaks = curve.breaks();
    double length = breaks[breaks.length - 1] - breaks[0];
    return new TrimCurve(
        t -> curve.at(breaks[0] + t * length),
        Arrays.stream(breaks).map(t -> (t - breaks[0]) / length).toArray());
  }
}
