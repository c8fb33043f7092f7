package org.planish.sheetmetal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;
import org.planish.sheetmetal.PartFaces.FreeFace;
import org.planish.sheetmetal.PartFaces.PartFace;

/** Lays each flange and bend of a fitted part in the pattern, from the first flange outwards. */
final class PartUnfolding {
  final PartFaces faces;
  final Map<BentStrip, FlatStrip> strips = new LinkedHashMap<>();
  private final Map<Flange, FlatFrame> frames = new HashMap<>();
  final Map<FreeFace, PlacedFace> free = new LinkedHashMap<>();
  private final Map<FreeFace, FreeFaceMap> maps;
  private final PartFit fit;

  private PartUnfolding(
      PartFaces faces,
      PartFit fit,
      Map<FreeFace, FreeFaceMap> maps,
      BendAllowance allowance,
      FlatFrame start) {
    this.maps = maps;
    this.faces = faces;
    this.fit = fit;
    place(faces.flanges.get(0), start);
    Mesh mesh = faces.skin.mesh();
    for (BentStrip bend : faces.bends) {
      DoubleSummaryStatistics along =
          IntStream.concat(
                  IntStream.range(0, mesh.vertexCount())
                      .filter(vertex -> fit.owner(vertex) == bend),
                  IntStream.of(faces.core(bend)).map(faces.skin.topology()::from))
              .mapToDouble(vertex -> bend.shape.locate(mesh.vertex(vertex)).along())
              .summaryStatistics();
      boolean any = along.getCount() > 0;
      FlatStrip strip =
          new FlatStrip(
              bend.shape,
              frame(bend.from),
              any ? along.getMin() : 0,
              any ? along.getMax() : 0,
              allowance);
      strips.put(bend, strip);
      place(bend.to, strip.last);
    }
  }

  /** A landing brings its free-form face along, and that its other landings. */
  private void place(Flange flange, FlatFrame frame) {
    FreeFaceMap map = maps.get(flange.free);
    if (map != null) {
      PlacedFace placed = new PlacedFace(map, map.frame(flange), frame);
      free.put(flange.free, placed);
      faces.withLandings(flange).forEach(landing -> frames.put(landing, placed.frame(landing)));
    }
    frames.put(flange, frame);
  }

  /**
   * The pattern lies square to its longest round bend unless that wastes stock, with its longer
   * side along x.
   */
  static PartUnfolding of(
      PartFaces faces, PartFit fit, Map<FreeFace, FreeFaceMap> maps, BendAllowance allowance) {
    FlangePlane plane = faces.flanges.get(0).plane;
    Vec3 xAxis = plane.normal().perpendicular();
    FlatFrame rough = new FlatFrame(plane.point(), xAxis, plane.normal().cross(xAxis));
    PartUnfolding trial = new PartUnfolding(faces, fit, maps, allowance, rough);
    double[] border =
        faces.skin.topology().borderLoops().stream()
            .flatMapToInt(IntStream::of)
            .mapToObj(trial::flat)
            .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
            .toArray();
    EnclosingRectangle smallest = EnclosingRectangle.smallest(border);
    EnclosingRectangle box =
        trial.strips.values().stream()
            .filter(strip -> strip.shape instanceof RoundBend)
            .max(Comparator.comparingDouble(strip -> strip.high - strip.low))
            .map(strip -> strip.onRuling(0, 1).minus(strip.onRuling(0, 0)))
            .map(line -> EnclosingRectangle.turned(border, -Math.atan2(line.y(), line.x())))
            .filter(
                square ->
                    square.width() * square.height() < 1.1 * smallest.width() * smallest.height())
            .orElse(smallest);
    box =
        EnclosingRectangle.turned(
            border,
            box.turn()
                + (box.width() < box.height() ? Math.PI / 2 : 0)
                - allowance.options().grainAngle());
    Vec3 turned = plane.turned(xAxis, -box.turn());
    return new PartUnfolding(
        faces,
        fit,
        maps,
        allowance,
        new FlatFrame(
            rough.formed(box.min().turned(-box.turn())), turned, plane.normal().cross(turned)));
  }

  FlatFrame frame(Flange flange) {
    return Objects.requireNonNull(frames.get(flange));
  }

  FlatStrip strip(BentStrip bend) {
    return Objects.requireNonNull(strips.get(bend));
  }

  /** Where a vertex of the skin lies in the pattern. */
  Vec2 flat(int vertex) {
    return flat(fit.owner(vertex), faces.skin.mesh().vertex(vertex));
  }

  /** Where the measured points lie in the pattern. */
  List<Vec2> cloud() {
    return fit.cloud().entrySet().stream()
        .flatMap(entry -> entry.getValue().stream().map(point -> flat(entry.getKey(), point)))
        .toList();
  }

  Vec2 flat(PartFace face, Vec3 point) {
    if (face instanceof FreeFace) {
      return Objects.requireNonNull(free.get(face)).flat(point);
    }
    return face instanceof BentStrip bend
        ? strip(bend).flat(point)
        : frame((Flange) face).flat(point);
  }

  /**
   * The point, or the tip or the edge of a bend that it lies within reach of. A tip is seen less
   * well, and reaches further.
   */
  Vec2 snapped(Vec2 flat, double reach, double tipReach) {
    Vec2 point = flat;
    for (FlatStrip strip : strips.values()) {
      if (strip.shape instanceof ConicalBend && strip.onRuling(0, 0).distance(point) < tipReach) {
        return strip.onRuling(0, 0);
      }
      for (int ruling : new int[] {0, strip.facetCount()}) {
        double along = strip.along(ruling, point);
        double pad = strip.width(along);
        if (Math.abs(strip.past(ruling, point)) < Math.min(reach, pad / 3)
            && along > strip.low - pad
            && along < strip.high + pad) {
          point = strip.onRuling(ruling, along);
        }
      }
    }
    return point;
  }
}
