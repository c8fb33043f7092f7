package org.planish.scan.cad;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.planish.geometry.Vec2;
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

  private static final int DEEPEST_OFFSET = 3;

  /** Reads a surface, and moves it on by the placement of the face that it belongs to. */
  CadSurface read(IgesEntity entity, UnaryOperator<Vec3> facePlacement) {
    return read(entity, facePlacement, 0);
  }

  private CadSurface read(IgesEntity entity, UnaryOperator<Vec3> facePlacement, int depth) {
    Place place = entity.place();
    UnaryOperator<Vec3> own = geometry.placement(entity);
    UnaryOperator<Vec3> placement = point -> facePlacement.apply(own.apply(point));
    return switch (entity.entry().type()) {
      case IgesGeometry.SPLINE_SURFACE ->
          FreeSurface.of(geometry.surface(entity, facePlacement), place);
      case IgesPolynomials.SURFACE -> IgesPolynomials.surface(entity, placement);
      case PLANE -> plane(entity, placement);
      case RULED -> ruled(entity, placement);
      case REVOLVED -> revolved(entity, placement);
      case EXTRUDED -> extruded(entity, placement);
      case OFFSET -> offset(entity, placement, depth);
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
    return ruled.entry().form() == 0 ? rail.byLength() : rail;
  }

  /**
   * The indicator says which way is outward: in the middle of a bounded surface, and on an exact
   * one where its angle starts.
   */
  private CadSurface offset(IgesEntity entity, UnaryOperator<Vec3> placement, int depth) {
    Axes moved = Axes.WORLD.mapped(placement);
    Vec3 indicator = moved.point(Vec3.at(entity.reals(3), 0)).minus(moved.origin());
    double distance = entity.real() * moved.scale();
    IgesEntity base = file.entity(entity.whole(), entity.place());
    if (depth == DEEPEST_OFFSET) {
      throw entity.place().damaged("an offset surface is its own basis");
    }
    CadSurface surface = read(base, placement, depth + 1);
    Vec2 at = new Vec2(0, 0);
    if (surface instanceof FreeSurface) {
      at =
          new Vec2(
              surface.u().start() + surface.u().length() / 2,
              surface.v().start() + surface.v().length() / 2);
    } else if (!(surface instanceof PlaneSurface)) {
      at = surface.parameters(placement.apply(startOfAngle(base)), null);
    }
    Vec3 here = surface.position(at);
    Vec3 normal =
        surface instanceof FreeSurface free
            ? free.normal(at.x(), at.y())
            : surface
                .position(at.x() + 1e-4, at.y())
                .minus(here)
                .cross(surface.position(at.x(), at.y() + 1e-4).minus(here));
    return surface.offset(normal.dot(indicator) < 0 ? -distance : distance, entity.place());
  }

  /**
   * A point that lies from a round surface's axis in its reference direction, which only form 1
   * has, and beyond the surface.
   */
  private Vec3 startOfAngle(IgesEntity read) {
    IgesEntity round = file.entity(read.entry().pointer(), read.place());
    int type = round.entry().type();
    if (type < CYLINDRICAL || round.entry().form() != 1) {
      throw round
          .place()
          .unsupported(
              "the offset (type 140) of "
                  + round.entry().kind()
                  + " has no clear side, and is not read");
    }
    Vec3 centre = geometry.triple(round.whole(), round.place());
    double radius = round.skip(type == SPHERICAL ? 0 : 1).real();
    Vec3 reference =
        geometry.triple(round.skip(type == CYLINDRICAL ? 0 : 1).whole(), round.place());
    return geometry.placement(round).apply(centre.plus(reference.unit().times(2 * radius + 1)));
  }

  private static TrimCurve fromZeroToOne(TrimCurve curve) {
    double[] breaks = curve.breaks();
    double length = breaks[breaks.length - 1] - breaks[0];
    return new TrimCurve(
        t -> curve.at(breaks[0] + t * length),
        Arrays.stream(breaks).map(t -> (t - breaks[0]) / length).toArray());
  }
}
