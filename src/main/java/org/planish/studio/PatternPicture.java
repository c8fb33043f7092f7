package org.planish.studio;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Bounds;
import org.planish.pattern.Pattern;
import org.planish.piece.Check;
import org.planish.piece.PanelResult;
import org.planish.piece.PieceMesh;
import org.planish.piece.Verdict;
import org.planish.report.Findings;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Paint;
import org.planish.report.scene.CombinedMesh;
import org.planish.report.scene.Field;
import org.planish.report.scene.Scene;
import org.planish.scan.cover.ParallelSurface;
import org.planish.seam.plan.PieceNotes;
import org.planish.support.Words;

/** A result as the page shows it: formed in the scan file's unit, flat in mm, and judged. */
final class PatternPicture {
  private final Draft draft;
  private final Path folder;
  private final double offset;
  private final DrawingBoard board;
  private final PieceColours colours;

  /**
   * The pieces of a cover that is offset by so many mm are put back on the scan, under its lines.
   */
  PatternPicture(
      Draft draft, Path folder, double offset, DrawingBoard board, PieceColours colours) {
    this.board = board;
    this.colours = colours;
    this.draft = draft;
    this.folder = folder;
    this.offset = offset;
  }

  /** With figures, but no verdict: a rough solve may miss limits that the exact one keeps. */
  JsonObject rough(Findings findings) {
    JsonObject picture = shapes(findings, back(findings));
    picture.addProperty(
        "headline",
        "In "
            + Words.count(findings.pieces().size(), findings.noun())
            + (findings.result() instanceof PanelResult
                ? ", "
                : ", strained by up to about "
                    + about(100 * findings.measures().strain().principal().p99())
                    + "%, and ")
            + "within about "
            + about(findings.measures().deviation().p99())
            + " mm of the scan.");
    return picture;
  }

  private static String about(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(2))
        .setScale(2, RoundingMode.UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  JsonObject exact(Findings findings) {
    UnaryOperator<Vec3> back = back(findings);
    double unit = ScanPicture.unit(findings.scan());
    Verdict verdict = findings.verdict();
    JsonObject picture = shapes(findings, back);
    picture.addProperty("headline", verdict.headline());
    picture.add(
        "verdict",
        Json.object(
            "passes", verdict.passes(),
            "checks",
                verdict.checks().stream()
                    .map(
                        check -> check(check, findings, point -> back.apply(point).times(1 / unit)))
                    .toList(),
            "advice", verdict.advice(),
            "assumptions", verdict.assumptions(),
            "warnings",
                findings.warnings().stream()
                    .map(warning -> Remark.of(warning, draft, folder))
                    .toList()));
    return picture;
  }

  private UnaryOperator<Vec3> back(Findings findings) {
    return offset == 0
        ? UnaryOperator.identity()
        : new ParallelSurface(findings.scan().mesh(), -offset).carrier();
  }

  private JsonObject shapes(Findings findings, UnaryOperator<Vec3> back) {
    Pattern pattern = findings.pattern().closeTogether();
    Scene scene = Scene.of(findings);
    CombinedMesh all = scene.pieces();
    double unit = ScanPicture.unit(findings.scan());
    Vec3 origin = all.mesh().bounds().centre();
    double[] points = new double[all.mesh().points().length];
    for (int vertex = 0; vertex < all.pieceOf().length; vertex++) {
      back.apply(all.mesh().vertex(vertex)).store(points, vertex);
    }
    Mesh formed = new Mesh(points, all.mesh().triangles());
    MeshLocator locator = MeshLocator.of(formed);
    ToIntFunction<Vec3> pieceAt =
        point -> all.pieceOf()[formed.triangles()[3 * locator.closest(point).triangle()]];
    List<Vec3> middles =
        findings.pieces().stream()
            .map(piece -> back.apply(PieceNotes.innermost(piece.mesh().formedMesh())))
            .toList();
    int[] ofPieces = colours.of(findings, middles, pieceAt);
    Paint byPiece = Paint.indexed(ofPieces, all.pieceOf());
    return Json.object(
        "origin", origin.times(1 / unit),
        "formed", Json.packed(points, origin, unit),
        "flat", Json.packed(all.laidOut(pattern).mesh().points(), Vec3.ZERO, 1),
        "triangles", Json.packed(all.mesh().triangles()),
        "border", Json.packed(all.skin().border()),
        "pieceOf", Json.packed(all.pieceOf()),
        "apart", findings.measures().deviation().max() / unit,
        "colourings",
            Json.object(
                "piece", Json.object("colours", colours(byPiece, all)),
                "strain", colouring(Field.strain(scene), all),
                "distance", colouring(Field.deviation(scene), all)),
        "pieces", pieces(findings, ofPieces, places(middles, pieceAt, unit)),
        "drawing", FlatPicture.of(pattern),
        "lines", LineFacts.of(findings, draft, folder));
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

  /**
   * The point by which the page knows each piece: that of its entry in the drawing, if it has one.
   */
  private List<JsonElement> places(List<Vec3> middles, ToIntFunction<Vec3> pieceAt, double unit) {
    Map<Integer, JsonElement> noted = new HashMap<>();
    for (JsonElement note : Json.list(draft.drawing(), "pieces")) {
      JsonElement at = Json.of(Json.list(note, "at"));
      if (!Json.text(note, "discard").equals("true")) {
        noted.putIfAbsent(pieceAt.applyAsInt(Json.point(at).times(unit)), at);
      }
    }
    return IntStream.range(0, middles.size())
        .mapToObj(i -> noted.getOrDefault(i, Json.of(board.inFile(middles.get(i)))))
        .toList();
  }

  private static List<JsonObject> pieces(
      Findings findings, int[] colours, List<JsonElement> places) {
    List<JsonObject> pieces = new ArrayList<>();
    for (int i = 0; i < colours.length; i++) {
      Bounds size = findings.pattern().blanks().get(i).size();
      pieces.add(
          Json.object(
              "name", findings.pieces().get(i).name(),
              "colour", Colours.css(colours[i]),
              "kind", kind(findings, i),
              "size", ScanPicture.size(size.width(), size.height()),
              "at", places.get(i)));
    }
    return pieces;
  }

  private static String kind(Findings findings, int piece) {
    return findings.result() instanceof PanelResult panels
        ? panels
            .paneling()
            .panels()
            .get(piece)
            .type()
            .name()
            .toLowerCase(Locale.ROOT)
            .replace('_', ' ')
        : "";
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
              .closeTogether()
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
