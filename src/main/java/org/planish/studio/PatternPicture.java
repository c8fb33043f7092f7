package org.planish.studio;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.piece.Check;
import org.planish.piece.PanelResult;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.Verdict;
import org.planish.report.Findings;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Paint;
import org.planish.report.scene.CombinedMesh;
import org.planish.report.scene.Field;
import org.planish.report.scene.Palette;
import org.planish.report.scene.Scene;
import org.planish.scan.cover.ParallelSurface;
import org.planish.seam.plan.PieceNotes;

/** A result as the page shows it: formed in the scan file's unit, flat in mm, and judged. */
final class PatternPicture {
  private PatternPicture() {}

  /**
   * The pieces of a cover that is offset by so many mm are put back on the scan, under its lines.
   */
  static JsonObject of(Findings findings, double offset, Draft draft, Path folder) {
    UnaryOperator<Vec3> back =
        offset == 0
            ? UnaryOperator.identity()
            : new ParallelSurface(findings.scan().mesh(), -offset).carrier();
    Scene scene = Scene.of(findings);
    CombinedMesh all = scene.pieces();
    double unit = ScanPicture.unit(findings.scan());
    Vec3 origin = all.mesh().bounds().centre();
    double[] points = new double[all.mesh().points().length];
    for (int vertex = 0; vertex < all.pieceOf().length; vertex++) {
      back.apply(all.mesh().vertex(vertex)).store(points, vertex);
    }
    Mesh formed = new Mesh(points, all.mesh().triangles());
    UnaryOperator<Vec3> inFile = point -> back.apply(point).times(1 / unit);
    Verdict verdict = findings.verdict();
    Paint byPiece = Palette.byPiece(findings, all);
    return Json.object(
        "origin", origin.times(1 / unit),
        "formed", Json.packed(points, origin, unit),
        "flat", Json.packed(all.laidOut(findings.pattern()).mesh().points(), Vec3.ZERO, 1),
        "triangles", Json.packed(all.mesh().triangles()),
        "border", Json.packed(all.skin().border()),
        "pieceOf", Json.packed(all.pieceOf()),
        "apart", findings.measures().deviation().max() / unit,
        "colourings",
            Json.object(
                "piece", Json.object("colours", colours(byPiece, all)),
                "strain", colouring(Field.strain(scene), all),
                "distance", colouring(Field.deviation(scene), all)),
        "pieces", pieces(findings, noted(draft, formed, all.pieceOf(), unit), inFile),
        "sheets", findings.pattern().sheets(),
        "onStock", findings.pattern().onStock(),
        "lines",
            findings.pattern().blanks().stream()
                .flatMap(blank -> blank.lines().stream())
                .map(PatternPicture::line)
                .toList(),
        "labels",
            findings.pattern().blanks().stream()
                .flatMap(blank -> blank.labels().stream())
                .map(PatternPicture::label)
                .toList(),
        "passes", verdict.passes(),
        "headline", verdict.headline(),
        "checks", verdict.checks().stream().map(check -> check(check, findings, inFile)).toList(),
        "advice", verdict.advice(),
        "assumptions", verdict.assumptions(),
        "warnings",
            findings.warnings().stream()
                .map(warning -> Remark.of(warning, draft, folder))
                .toList());
  }

  private static String colours(Paint paint, CombinedMesh all) {
    return Json.packed(IntStream.range(0, all.pieceOf().length).map(paint::colour).toArray());
  }

  private static JsonObject colouring(Field field, CombinedMesh all) {
    return Json.object(
        "colours", colours(field.paint(), all),
        "title", field.title(),
        "ramp",
            IntStream.rangeClosed(0, 10)
                .mapToObj(step -> Colours.css(field.scale().map().at(step / 10.0)))
                .toList(),
        "ticks", field.ticks().stream().map(field::label).toList(),
        "limits", field.limits().stream().map(field.scale()::share).toList());
  }

  /** For each piece that has an entry in the drawing, the point of that entry. */
  private static Map<Integer, JsonElement> noted(
      Draft draft, Mesh formed, int[] pieceOf, double unit) {
    Map<Integer, JsonElement> noted = new HashMap<>();
    List<JsonElement> notes =
        Json.list(draft.drawing(), "pieces").stream()
            .filter(note -> !Json.text(note, "discard").equals("true"))
            .map(note -> note.getAsJsonObject().get("at"))
            .toList();
    if (!notes.isEmpty()) {
      MeshLocator locator = MeshLocator.of(formed);
      for (JsonElement at : notes) {
        int triangle = locator.closest(Json.point(at).times(unit)).triangle();
        noted.putIfAbsent(pieceOf[formed.triangles()[3 * triangle]], at);
      }
    }
    return noted;
  }

  /** The page knows each piece by a point on it. */
  private static List<JsonObject> pieces(
      Findings findings, Map<Integer, JsonElement> noted, UnaryOperator<Vec3> inFile) {
    List<JsonObject> pieces = new ArrayList<>();
    for (int i = 0; i < findings.pieces().size(); i++) {
      Piece piece = findings.pieces().get(i);
      Bounds size = findings.pattern().blanks().get(i).size();
      pieces.add(
          Json.object(
              "name", piece.name(),
              "colour", Colours.css(Palette.of(findings, i)),
              "kind",
                  findings.result() instanceof PanelResult panels
                      ? panels
                          .paneling()
                          .panels()
                          .get(i)
                          .type()
                          .name()
                          .toLowerCase(Locale.ROOT)
                          .replace('_', ' ')
                      : null,
              "size", ScanPicture.size(size.width(), size.height()),
              "at",
                  noted.containsKey(i)
                      ? noted.get(i)
                      : inFile.apply(PieceNotes.innermost(piece.mesh().formedMesh()))));
    }
    return pieces;
  }

  private static JsonObject line(Line line) {
    return Json.object(
        "meaning", line.operation().description(),
        "cut", line.operation() == Operation.CUT,
        "colour", Colours.css(line.operation().rgb()),
        "dashes", line.operation().dashes(),
        "closed", line.closed(),
        "points", DoubleStream.of(line.points()).map(mm -> Math.rint(1000 * mm) / 1000).toArray());
  }

  private static JsonObject label(Label label) {
    return Json.object(
        "text",
        label.text(),
        "x",
        label.foot().x(),
        "y",
        label.foot().y(),
        "height",
        label.height(),
        "degrees",
        Math.toDegrees(label.angle()));
  }

  private static JsonObject check(Check check, Findings findings, UnaryOperator<Vec3> inFile) {
    JsonObject shown =
        Json.object(
            "label",
            check.kind().label(),
            "value",
            check.valueText(),
            "limit",
            check.limitText(),
            "passes",
            check.passes());
    Check.Where where = check.where();
    if (where != null && !check.passes()) {
      PieceMesh mesh = findings.pieces().get(where.piece()).mesh();
      int vertex = KdTree.of(mesh.formed()).nearest(where.formed());
      Vec2 flat =
          findings
              .pattern()
              .blanks()
              .get(where.piece())
              .placement()
              .apply(Vec2.at(mesh.flat(), vertex));
      shown.add(
          "where",
          Json.object(
              "words",
              where.words(),
              "formed",
              inFile.apply(where.formed()),
              "flat",
              new Vec3(flat.x(), flat.y(), 0)));
    }
    return shown;
  }
}
