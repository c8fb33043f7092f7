package org.planish.scan.cad.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.shape.CadSurface;
import org.planish.scan.cad.shape.ParameterRange;
import org.planish.scan.cad.shape.TrimCurve;

/** Lays a face's borders out among its parameters, as a polygon with holes. */
final class FaceOutline {
  /** An edge may stray from its face by this share of the face's border, and ten sags. */
  private static final double ASTRAY = 2e-3;

  private FaceOutline() {}

  /**
   * The outline, counter-clockwise, and then the holes, clockwise. Empty if nothing is enclosed.
   *
   * @param divided the vertices along an edge
   */
  static List<List<Station>> of(
      Face face, Function<CadEdge, List<CadVertex>> divided, Fineness fineness) {
    CadSurface surface = face.surface();
    List<SurfaceLoop> holes = new ArrayList<>();
    List<SurfaceLoop> rims = new ArrayList<>();
    for (List<EdgeUse> uses : face.loops()) {
      SurfaceLoop loop = trace(face, uses, divided, fineness);
      if (loop != null && (loop.winds() || loop.area() != 0)) {
        (loop.winds() ? rims : holes).add(loop);
      }
    }
    holes.sort(Comparator.comparingDouble(loop -> -Math.abs(loop.area())));
    boolean closed =
        surface.u().periodic() && (surface.v().periodic() || surface.poles().size() == 2);
    boolean allHoles =
        holes.stream().allMatch(loop -> loop.area() < 0 && !spansPeriod(loop, surface));
    SurfaceLoop outline;
    if (!rims.isEmpty()
        || (closed && allHoles && face.uses().allMatch(use -> use.onSurface() == null))) {
      holes.replaceAll(loop -> loop.area() > 0 ? loop.reversed() : loop);
      outline = new BandOpening(face, fineness, rims).open(holes);
    } else if (holes.isEmpty()) {
      if (face.loops().isEmpty()) {
        throw face.place().damaged("the face has no border");
      }
      return List.of();
    } else {
      outline = holes.remove(0);
      outline = outline.area() < 0 ? outline.reversed() : outline;
    }
    Vec2 middle = new Vec2(middle(surface.u()), middle(surface.v()));
    outline = outline.moved(surface.beside(outline.centre(), middle).minus(outline.centre()));
    List<List<Station>> loops = new ArrayList<>(List.of(outline.stations()));
    Coordinate[] ring = Polygons.coordinates(Station.polygon(outline.stations()), true);
    for (SurfaceLoop hole : holes) {
      SurfaceLoop inside = within(ring, outline.centre(), hole, surface);
      loops.add((inside.area() > 0 ? inside.reversed() : inside).stations());
    }
    return loops;
  }

  private static double middle(ParameterRange range) {
    return range.start() / 2 + range.end() / 2;
  }

  /** A loop that runs along both sides of a seam is an outline, whichever way it runs. */
  private static boolean spansPeriod(SurfaceLoop loop, CadSurface surface) {
    Envelope bounds = new Envelope();
    loop.stations().forEach(station -> bounds.expandToInclude(station.uv().x(), station.uv().y()));
    return bounds.getWidth() > 0.999 * surface.u().length()
        || bounds.getHeight() > 0.999 * surface.v().length();
  }

  /** The hole, moved by whole periods into the outline. */
  private static SurfaceLoop within(
      Coordinate[] outline, Vec2 centre, SurfaceLoop hole, CadSurface surface) {
    Vec2 point = hole.station(0).uv().towards(hole.station(1).uv(), 0.5);
    Vec2 nearest = surface.beside(point, centre);
    int[] turns = {0, -1, 1};
    for (int i = 0; i < 9 && (surface.u().periodic() || surface.v().periodic()); i++) {
      Vec2 tried =
          nearest.plus(
              new Vec2(turns[i % 3] * surface.u().period(), turns[i / 3] * surface.v().period()));
      if (PointLocation.isInRing(Polygons.coordinate(tried), outline)) {
        return hole.moved(tried.minus(point));
      }
    }
    return hole.moved(nearest.minus(point));
  }

  private static @Nullable SurfaceLoop trace(
      Face face,
      List<EdgeUse> uses,
      Function<CadEdge, List<CadVertex>> divided,
      Fineness fineness) {
    List<CadVertex> vertices = new ArrayList<>();
    List<@Nullable Vec2> guesses = new ArrayList<>();
    double length = 0;
    for (EdgeUse use : uses) {
      List<CadVertex> along = new ArrayList<>(divided.apply(use.edge()));
      if (!use.forward()) {
        Collections.reverse(along);
      }
      for (int i = 0; i < along.size() - 1; i++) {
        if (along.get(i) != along.get(i + 1)) {
          vertices.add(along.get(i));
          guesses.add(i < 2 ? guess(face.surface(), use, along.get(i).position()) : null);
          length += along.get(i).position().distance(along.get(i + 1).position());
        }
      }
    }
    if (vertices.size() < 3) {
      return null;
    }
    SurfaceLoop loop = SurfaceLoop.trace(face.surface(), vertices, guesses);
    for (Station station : loop.stations()) {
      double gap = face.surface().position(station.uv()).distance(station.vertex().position());
      if (!(gap <= ASTRAY * length + 10 * fineness.sag())) {
        throw face.place().damaged("an edge of the face does not lie on its surface");
      }
    }
    return loop;
  }

  private static @Nullable Vec2 guess(CadSurface surface, EdgeUse use, Vec3 point) {
    TrimCurve curve = use.onSurface();
    if (curve == null) {
      return null;
    }
    Vec3 uv = curve.at(curve.mapped(at -> surface.position(at.x(), at.y())).nearest(point));
    return new Vec2(uv.x(), uv.y());
  }
}
