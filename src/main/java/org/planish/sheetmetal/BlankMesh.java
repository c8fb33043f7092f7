package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Polygons;
import org.planish.geometry.Triangulation;
import org.planish.geometry.Triangulator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Hole;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;
import org.planish.sheetmetal.PartFaces.PartFace;

/** Triangulates a blank with edges along the rulings of its bends. */
final class BlankMesh {
  /** How far the sides of a polygon stray from its arcs, in mm. */
  private static final double STRAY = 0.004;

  /** So many edges span the blank, for the maps of the report. */
  private static final int DIVISIONS = 40;

  private static final int MOST_TRIANGLES = 60_000;

  /** Whether the blank lies over itself. It is then the scan's own triangles, laid flat. */
  final boolean overlaps;

  /** In the plane z = 0. */
  final Mesh flat;

  final MeshLocator locator;
  final @Nullable PartFace[] faceOf;

  private final PartUnfolding unfolding;
  private final Skin sheet;

  BlankMesh(PartUnfolding unfolding, CleanOutlines outlines) {
    this.unfolding = unfolding;
    List<double[]> loops =
        Stream.concat(Stream.of(outlines.outline), outlines.holes.stream().map(Hole::contour))
            .map(contour -> contour.polygon(STRAY))
            .toList();
    overlaps = loops.stream().anyMatch(loop -> loop.length < 6) || !Polygons.of(loops).isValid();
    flat = overlaps ? scanLaidFlat() : triangulated(loops);
    sheet = unfolding.faces.skin.on(flat);
    locator = MeshLocator.of(flat);
    faceOf = new PartFace[flat.triangleCount()];
    unfolding.strips.forEach(this::claim);
    for (int[] group :
        sheet.groups(IntStream.range(0, faceOf.length).filter(t -> faceOf[t] == null).toArray())) {
      Flange flange = flangeOf(group);
      IntStream.of(group).forEach(t -> faceOf[t] = flange.free == null ? flange : flange.free);
    }
  }

  static Vec2 point(Vec3 inPlane) {
    return new Vec2(inPlane.x(), inPlane.y());
  }

  /** A ruling, somewhat longer than its material, but not past the tip of a cone. */
  private static Vec2[] line(FlatStrip strip, int ruling) {
    double pad =
        1
            + (strip.shape instanceof ConicalBend
                ? 0.1 * (strip.high - strip.low)
                : strip.width(0) / 2);
    double low = strip.low - pad;
    double high = strip.high + pad;
    if (strip.shape instanceof ConicalBend cone) {
      // Nearer to the tip than this, the rulings of the neutral layer cross.
      double nearest = 1.2 * Math.abs(strip.offset) / cone.opening();
      boolean outward = low + high > 0;
      low = outward ? Math.max(nearest, low) : low;
      high = outward ? high : Math.min(-nearest, high);
    }
    return new Vec2[] {strip.onRuling(ruling, low), strip.onRuling(ruling, high)};
  }

  private Mesh triangulated(List<double[]> loops) {
    List<double[]> lines = new ArrayList<>();
    unfolding
        .strips
        .values()
        .forEach(
            strip ->
                IntStream.rangeClosed(0, strip.facetCount())
                    .forEach(k -> lines.add(HoleShapes.pairs(List.of(line(strip, k))))));
    double size = EnclosingRectangle.turned(loops.get(0), 0).width() / DIVISIONS;
    Triangulation plane =
        Triangulator.refine(
            loops,
            lines,
            (x, y) ->
                unfolding.free.values().stream()
                    .mapToDouble(face -> face.edgeLength(new Vec2(x, y)))
                    .reduce(size, Math::min),
            MOST_TRIANGLES);
    return inPlane(
        plane.vertexCount(), vertex -> Vec2.at(plane.points(), vertex), plane.triangles());
  }

  private Mesh scanLaidFlat() {
    Mesh scan = unfolding.faces.skin.mesh();
    Mesh mesh = inPlane(scan.vertexCount(), unfolding::flat, scan.triangles());
    for (FlatStrip strip : unfolding.strips.values()) {
      for (int k = 0; k <= strip.facetCount(); k++) {
        int ruling = k;
        mesh =
            EdgeSplits.of(mesh, t -> true, point -> strip.past(ruling, point(point)), 1e-6).mesh();
      }
    }
    return mesh;
  }

  private static Mesh inPlane(int count, IntFunction<Vec2> places, int[] triangles) {
    double[] points = new double[3 * count];
    for (int vertex = 0; vertex < count; vertex++) {
      Vec2 place = places.apply(vertex);
      new Vec3(place.x(), place.y(), 0).store(points, vertex);
    }
    return new Mesh(points, triangles);
  }

  /** A flat tongue may lie in line with a bend, so only what the scan shows bent is taken. */
  private void claim(BentStrip bend, FlatStrip strip) {
    Skin skin = unfolding.faces.skin;
    BitSet seeds = new BitSet();
    for (int edge : Skin.some(unfolding.faces.core(bend), 2000)) {
      if (!skin.topology().isBorder(edge)) {
        Vec2 seed =
            strip.flat(
                0.5, bend.shape.locate(skin.start(edge).plus(skin.step(edge).times(0.5))).along());
        MeshLocator.Hit hit = locator.closest(seed.x(), seed.y(), 0);
        seeds.set(hit.triangle(), seeds.get(hit.triangle()) || hit.distance() < 1e-9);
      }
    }
    double from = strip.along(0, line(strip, 0)[0]);
    double to = strip.along(0, line(strip, 0)[1]);
    int[] inLine =
        IntStream.range(0, faceOf.length)
            .filter(
                t -> {
                  Vec2 centre = point(flat.centre(t));
                  return strip.holds(centre)
                      && (bend.shape instanceof ConicalBend
                          || (strip.along(0, centre) > from && strip.along(0, centre) < to));
                })
            .toArray();
    for (int[] group : sheet.groups(inLine)) {
      if (IntStream.of(group).anyMatch(seeds::get)) {
        IntStream.of(group).forEach(t -> faceOf[t] = bend);
      }
    }
  }

  /** The flange that a group of triangles between bends is, by its longest edge on one of them. */
  private Flange flangeOf(int[] group) {
    Flange flange = unfolding.faces.flanges.get(0);
    double longest = 0;
    for (int edge : Skin.edges(group).filter(edge -> sheet.across(edge) >= 0).toArray()) {
      if (faceOf[sheet.across(edge)] instanceof BentStrip bend && flat.edgeLength(edge) > longest) {
        longest = flat.edgeLength(edge);
        FlatStrip strip = unfolding.strip(bend);
        Vec2 middle = point(sheet.start(edge).plus(sheet.step(edge).times(0.5)));
        flange =
            Math.abs(strip.past(0, middle)) < Math.abs(strip.past(strip.facetCount(), middle))
                ? bend.from
                : bend.to;
      }
    }
    return flange;
  }

  /** The triangles of a face. */
  int[] triangles(PartFace face) {
    return IntStream.range(0, faceOf.length).filter(t -> faceOf[t] == face).toArray();
  }
}
