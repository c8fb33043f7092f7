package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.material.StrainLimits;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.SlitForm;
import org.planish.piece.SplineForm;
import org.planish.piece.Tessellator;
import org.planish.spline.Trim;

/**
 * Cuts darts into a finished piece. Its surface stays as it is, so the darts close exactly; its
 * trim gets a hair-thin slit for each, and its pattern is found again with the slits free to open.
 */
final class Slitter {
  /** Half a slit's width, the step along it, and its overrun at the mouth, beside the size. */
  private static final double HALF_WIDTH = 2e-5;

  private static final double STEP = 0.03;
  private static final double OVERRUN = 0.02;

  /** The strain that chords may hide, as a share of the limit. */
  private static final double CHORD_SHARE = 0.03;

  private static final int MOST_TRIANGLES = 20_000;
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** The u, v pairs of a dart's two sides, from its tip. */
  record Sides(double[] left, double[] right) {}

  /** A piece with its darts. */
  record Slit(Piece piece, List<Sides> darts) {}

  private final Piece piece;
  private final double size;
  private final MeshLocator formed;
  private final List<Sides> sides = new ArrayList<>();
  private Polygon region;

  private Slitter(Piece piece) {
    this.piece = piece;
    size = Math.sqrt(piece.trim().area());
    formed = MeshLocator.of(piece.mesh().formedMesh());
    region =
        FACTORY.createPolygon(
            ring(piece.trim().outline()),
            piece.trim().holes().stream().map(Slitter::ring).toArray(LinearRing[]::new));
  }

  /** Slits a spline piece. Seams that have a flat length keep it. */
  static Slit slit(
      Piece piece, List<Dart> darts, List<PieceMaker.Edge> seams, StrainLimits limits) {
    Slitter slitter = new Slitter(piece);
    darts.forEach(slitter::cut);
    Trim trim = slitter.trim();
    SplineForm form = (SplineForm) piece.form();
    double limit = Math.min(0.03, Math.min(limits.stretch(), limits.compression()));
    PieceMesh closed =
        Tessellator.tessellate(
            form, trim, piece.folds(), CHORD_SHARE * Math.max(limit, 0.002), MOST_TRIANGLES);
    MeshFlattener flattener = new MeshFlattener(closed, form, piece.layer(), limits);
    slitter.sides.forEach(dart -> flattener.match(dart.left(), dart.right()));
    seams.stream()
        .filter(seam -> !Double.isNaN(seam.flatLength()))
        .forEach(seam -> flattener.hold(seam.parameters(), seam.flatLength()));
    PieceMesh open =
        new PieceMesh(
            closed.parameters(), closed.formed(), flattener.flatten(), closed.triangles());
    SlitForm slit = new SlitForm(form.surface(), open);
    return new Slit(
        new Piece(piece.name(), slit, trim, open, piece.folds(), piece.layer()), slitter.sides);
  }

  private void cut(Dart dart) {
    List<Vec3> line = dart.points().stream().map(this::parametersAt).toList();
    int steps = Math.max(4, (int) Math.ceil(Polyline.length(line) / (STEP * size)));
    List<Vec3> centre = new ArrayList<>(Polyline.resampled(line, steps));
    Vec3 overrun = centre.get(steps).minus(centre.get(steps - 1)).unit().times(OVERRUN * size);
    if (dart.opens()) {
      centre.add(centre.get(steps).plus(overrun));
    }
    int count = centre.size();
    double[] left = new double[2 * count];
    double[] right = new double[2 * count];
    double[] outline = new double[4 * count];
    for (int k = 0; k < count; k++) {
      Vec3 along = centre.get(Math.min(count - 1, k + 1)).minus(centre.get(Math.max(0, k - 1)));
      boolean tip = k == 0 || (k == count - 1 && !dart.opens());
      Vec2 aside = new Vec2(-along.y(), along.x()).unit().times(tip ? 0 : HALF_WIDTH * size);
      Vec2 point = new Vec2(centre.get(k).x(), centre.get(k).y());
      point.plus(aside).store(left, k);
      point.minus(aside).store(right, k);
      point.minus(aside).store(outline, k);
      point.plus(aside).store(outline, 2 * count - 1 - k);
    }
    if (dart.opens()) {
      // The last point inside would leave a needle of an edge beside the border.
      outline = without(without(outline, count + 1), count - 2);
      left = toBorder(without(left, count - 2));
      right = toBorder(without(right, count - 2));
    }
    sides.add(new Sides(left, right));
    Geometry rest = region.difference(GeometryFixer.fix(FACTORY.createPolygon(ring(outline))));
    region =
        IntStream.range(0, rest.getNumGeometries())
            .mapToObj(k -> (Polygon) rest.getGeometryN(k))
            .max(Comparator.comparingDouble(Polygon::getArea))
            .orElseThrow();
  }

  private static double[] without(double[] xy, int point) {
    return IntStream.range(0, xy.length)
        .filter(i -> i / 2 != point)
        .mapToDouble(i -> xy[i])
        .toArray();
  }

  /** Draws a side's last point back to where it leaves the piece. */
  private double[] toBorder(double[] side) {
    int last = side.length / 2 - 1;
    Coordinate inside = new Coordinate(side[2 * last - 2], side[2 * last - 1]);
    Coordinate outside = new Coordinate(side[2 * last], side[2 * last + 1]);
    Geometry step = FACTORY.createLineString(new Coordinate[] {inside, outside});
    Coordinate mouth =
        Arrays.stream(step.intersection(region.getBoundary()).getCoordinates())
            .min(Comparator.comparingDouble(inside::distance))
            .orElse(outside);
    new Vec2(mouth.x, mouth.y).store(side, last);
    return side;
  }

  /** The u and v of the piece's nearest point, as x and y. */
  private Vec3 parametersAt(Vec3 point) {
    MeshLocator.Hit hit = formed.closest(point);
    Vec2 uv = new Vec2(0, 0);
    for (int corner = 0; corner < 3; corner++) {
      int vertex = piece.mesh().triangles()[3 * hit.triangle() + corner];
      uv = uv.plus(Vec2.at(piece.mesh().parameters(), vertex).times(hit.weight(corner)));
    }
    return new Vec3(uv.x(), uv.y(), 0);
  }

  private Trim trim() {
    List<double[]> loops = new ArrayList<>(List.of(loop(region.getExteriorRing(), 1)));
    for (int hole = 0; hole < region.getNumInteriorRing(); hole++) {
      loops.add(loop(region.getInteriorRingN(hole), -1));
    }
    return new Trim(loops);
  }

  private static LinearRing ring(double[] loop) {
    Coordinate[] corners = new Coordinate[loop.length / 2 + 1];
    Arrays.setAll(
        corners, k -> new Coordinate(loop[2 * k % loop.length], loop[2 * k % loop.length + 1]));
    return FACTORY.createLinearRing(corners);
  }

  private static double[] loop(LinearRing ring, int sense) {
    double[] loop = new double[2 * (ring.getNumPoints() - 1)];
    Arrays.setAll(loop, i -> ring.getCoordinateN(i / 2).getOrdinate(i % 2));
    return Trim.signedArea(loop) * sense >= 0 ? loop : loop(ring.reverse(), 0);
  }
}
