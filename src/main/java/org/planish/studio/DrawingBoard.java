package org.planish.studio;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamLine;
import org.planish.scan.Scan;
import org.planish.seam.Course;
import org.planish.seam.Draping;
import org.planish.seam.LineSet;
import org.planish.seam.ScanBorder;
import org.planish.seam.ScanSurface;
import org.planish.seam.crease.CreaseFinder;
import org.planish.seam.mesh.MeshSizing;
import org.planish.seam.plan.CutLayout;
import org.planish.seam.plan.search.Mirror;
import org.planish.seam.plan.search.PlanSurface;
import org.planish.support.InputException;

/**
 * A scan to draw on: lays lines on it, snaps points and mirrors them. The page's points are in the
 * unit of the scan's file. For any thread, also while a solve runs.
 */
final class DrawingBoard {
  /** Lines whose points all lie within this share of the scan's size are the same line. */
  private static final double SAME = 0.02;

  /** A thinned line stays within this share of the scan's size of the line that was found. */
  private static final double SLACK = 1e-3;

  private static final int MOST_REMEMBERED = 2000;

  private final double unit;
  private final double tolerance;
  private final JsonObject picture;
  private final ScanSurface surface;
  private final Map<SeamLine, List<SpaceCurve>> draped = new ConcurrentHashMap<>();
  private final Map<String, Optional<Mirror>> mirrors = new ConcurrentHashMap<>();

  /** These take a while on a large scan, which can be shown meanwhile. */
  private final CompletableFuture<ScanBorder> border;

  private final CompletableFuture<List<SpaceCurve>> creases;

  /** Takes the job's tolerance in mm, which may be infinite. */
  DrawingBoard(Scan scan, double tolerance) {
    this.tolerance = tolerance;
    unit = ScanPicture.unit(scan);
    picture = ScanPicture.of(scan);
    surface = ScanSurface.of(scan.mesh());
    border = CompletableFuture.supplyAsync(() -> ScanBorder.of(surface));
    creases =
        CompletableFuture.supplyAsync(
            () ->
                CreaseFinder.on(surface, tolerance).creases().stream()
                    .map(
                        crease ->
                            crease.closed()
                                ? SpaceCurve.ring(crease.points())
                                : SpaceCurve.through(crease.points()))
                    .toList());
  }

  JsonObject picture() {
    return picture;
  }

  /**
   * For each line, the stretches in which it lies on the scan; if it names a mirror, its image
   * does.
   */
  JsonElement curves(List<JsonElement> lines) {
    return Json.of(
        lines.stream()
            .map(line -> drape(line).stream().map(curve -> inFile(shown(curve, line))).toList())
            .toList());
  }

  private List<Vec3> shown(SpaceCurve curve, JsonElement line) {
    return mirror(Json.text(line, "imageIn"))
        .map(plane -> curve.points().stream().map(point -> onScan(plane.image(point))).toList())
        .orElse(curve.points());
  }

  private List<SpaceCurve> drape(JsonElement line) {
    List<Vec3> points = points(line, "points");
    if (points.size() < 2) {
      return List.of();
    }
    boolean closed = Json.text(line, "closed").equals("true") && points.size() > 2;
    List<Integer> corners =
        Json.list(line, "corners").stream()
            .map(JsonElement::getAsInt)
            .filter(at -> at >= 0 && at < points.size())
            .sorted()
            .distinct()
            .toList();
    if (draped.size() > MOST_REMEMBERED) {
      draped.clear();
    }
    return draped.computeIfAbsent(
        new SeamLine("", "", SeamLine.Kind.SEAM, closed, points, corners, List.of()),
        this::courses);
  }

  /** Lines that a run has found, each with as few points as it needs. */
  List<JsonElement> editable(List<SeamLine> lines) {
    double slack = Math.max(SLACK * surface.size(), 2 * surface.noise());
    return new SeamDrawing(lines, List.of())
        .moved(this::onScan).lines().stream()
            .map(line -> entry(LineThinning.of(line, this::courses, slack)))
            .toList();
  }

  /** A line's course as seams.yaml has it. */
  JsonElement entry(SeamLine line) {
    String kind =
        line.kind() == SeamLine.Kind.CUT ? "seam" : line.kind().name().toLowerCase(Locale.ROOT);
    JsonObject entry = Json.object("kind", kind);
    if (line.closed()) {
      entry.addProperty("closed", true);
    }
    if (!line.corners().isEmpty()) {
      entry.add("corners", Json.of(line.corners()));
    }
    entry.add("points", Json.of(inFile(line.points().stream().map(this::onScan).toList())));
    return entry;
  }

  private List<SpaceCurve> courses(SeamLine line) {
    try {
      return new Draping(surface, border.join()).courses(line).stream().map(Course::curve).toList();
    } catch (InputException offTheScan) {
      // The solve gives the message. The line must still be seen, to be moved or deleted.
      return List.of(SpaceCurve.through(line.points()));
    }
  }

  /**
   * The place that a point means: within reach, a line's end, then a line, the border, a crease or
   * the mirror.
   */
  JsonObject snap(JsonObject request) {
    Vec3 point = onScan(Json.point(Json.of(Json.list(request, "point"))).times(unit));
    double reach = Double.parseDouble(Json.text(request, "reach")) * unit;
    List<SpaceCurve> lines =
        Json.list(request, "lines").stream().flatMap(line -> drape(line).stream()).toList();
    Map<String, Stream<Vec3>> targets = new LinkedHashMap<>();
    targets.put(
        "the end of a line",
        lines.stream()
            .filter(line -> !line.isRing())
            .flatMap(line -> Stream.of(line.start(), line.end())));
    targets.put("a line", feet(lines, point, reach));
    targets.put(
        "the border",
        border.join().nearestWithin(point, reach).stream().map(SpaceCurve.Foot::point));
    targets.put("a crease", feet(creases.exceptionally(failed -> List.of()).join(), point, reach));
    targets.put(
        "the mirror plane",
        mirror(Json.text(request, "mirror")).stream()
            .map(plane -> onScan(point.plus(plane.image(point)).times(0.5))));
    for (Map.Entry<String, Stream<Vec3>> target : targets.entrySet()) {
      Optional<Vec3> nearest =
          target
              .getValue()
              .filter(place -> place.distance(point) < reach)
              .min(Comparator.comparingDouble(point::distance));
      if (nearest.isPresent()) {
        return Json.object("point", inFile(nearest.get()), "to", target.getKey());
      }
    }
    return Json.object("point", inFile(point), "to", "");
  }

  private static Stream<Vec3> feet(List<SpaceCurve> curves, Vec3 point, double reach) {
    return curves.stream()
        .flatMap(curve -> curve.nearestWithin(point, reach).stream())
        .map(SpaceCurve.Foot::point);
  }

  /**
   * The image of some points, unless they are their own, and the index among some lines of the one
   * that is the image of what those points were before.
   */
  JsonObject mirrored(JsonObject request) {
    Mirror plane =
        mirror(Json.text(request, "mirror"))
            .orElseThrow(
                () ->
                    new InputException(
                        "the scan",
                        "no plane of symmetry was found",
                        "Choose x, y or z as the mirror's direction."));
    List<Vec3> points = points(request, "points");
    List<Vec3> image = points.stream().map(point -> onScan(plane.image(point))).toList();
    List<Vec3> before = points(request, "before").stream().map(plane::image).toList();
    List<JsonElement> lines = Json.list(request, "lines");
    int twin =
        IntStream.range(0, lines.size())
            .filter(
                i ->
                    !before.isEmpty()
                        && points(lines.get(i), "points").size() == before.size()
                        && liesOn(before, lines.get(i)))
            .findFirst()
            .orElse(-1);
    return Json.object("points", liesOn(image, request) ? null : inFile(image), "twin", twin);
  }

  private boolean liesOn(List<Vec3> points, JsonElement line) {
    double reach = SAME * surface.size();
    List<Vec3> own = points(line, "points");
    return points.stream()
        .allMatch(
            point ->
                own.stream().anyMatch(other -> other.distance(point) < reach)
                    || feet(drape(line), point, reach).findAny().isPresent());
  }

  /** The plane that a word names: none, auto, or the axis of its normal. */
  private Optional<Mirror> mirror(String word) {
    if (!word.matches("auto|[xyz]")) {
      return Optional.empty();
    }
    return mirrors.computeIfAbsent(
        word,
        axis -> {
          MeshSizing sizing = MeshSizing.of(surface.size() * surface.size(), 1500, 0.5);
          CutLayout uncut =
              CutLayout.of(
                  LineSet.of(surface, border.join(), List.of(), List.of()), List.of(), sizing);
          Vec3 normal =
              new Vec3(
                  axis.equals("x") ? 1 : 0, axis.equals("y") ? 1 : 0, axis.equals("z") ? 1 : 0);
          return new PlanSurface(uncut.whole(), sizing.spacing())
              .mirror(
                  axis.equals("auto") ? Optional.empty() : Optional.of(normal),
                  Math.max(tolerance, SAME * surface.size()));
        });
  }

  private Vec3 onScan(Vec3 point) {
    return surface.locator().closest(point).point();
  }

  private List<Vec3> points(JsonElement owner, String key) {
    return Json.list(owner, key).stream().map(point -> Json.point(point).times(unit)).toList();
  }

  private List<Vec3> inFile(List<Vec3> points) {
    return points.stream().map(this::inFile).toList();
  }

  /** Rounded to about a millionth of the scan's size, so that seams.yaml stays readable. */
  Vec3 inFile(Vec3 point) {
    double steps = Math.pow(10, Math.max(0, 6 - Math.rint(Math.log10(surface.size() / unit))));
    Vec3 scaled = point.times(steps / unit);
    return new Vec3(
        Math.rint(scaled.x()) / steps,
        Math.rint(scaled.y()) / steps,
        Math.rint(scaled.z()) / steps);
  }
}
