package org.planish.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planish.fit.FittedSheet;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.History;
import org.planish.piece.Piece;
import org.planish.spline.SplineSurface;
import org.planish.support.InputException;

/** One patch on its way to being a piece. It lasts from round to round until it is split. */
final class Draft {
  /** A finished piece, and the multiple of the strain limits that it was shaped to. */
  record Made(
      Piece piece,
      SplineSurface surface,
      List<Slitter.Sides> darts,
      List<History> histories,
      double leeway) {}

  /** The relief that the user's darts are first taken to give. */
  private static final double USUAL_RELIEF = 1.6;

  private final SeamNetwork.Part part;
  private final double area;
  private final Map<Long, Integer> placeOfEdge = new HashMap<>();
  private double[] seamParameters = new double[0];
  private DartPlan plan = DartPlan.NONE;
  private @Nullable FittedSheet fitted;
  private @Nullable FittedSheet sheet;
  private @Nullable Rehearsal rehearsal;
  private @Nullable InputException refusal;
  private @Nullable Made made;

  Draft(SeamNetwork.Part part) {
    this.part = part;
    area = part.patch().mesh().area();
    for (long edge : part.seamEdges()) {
      placeOfEdge.put(edge, placeOfEdge.size());
    }
  }

  Patch patch() {
    return part.patch();
  }

  Mesh mesh() {
    return part.patch().mesh();
  }

  double area() {
    return area;
  }

  /** A figure that grows with the work of fitting or shaping the patch. */
  double effort() {
    return sheet == null ? area : sheet.surface().basis().count();
  }

  /** The user's darts and the planned ones. */
  List<Dart> darts() {
    List<Dart> darts = new ArrayList<>(part.darts());
    darts.addAll(plan.darts());
    return darts;
  }

  DartPlan plan() {
    return plan;
  }

  /** Asks for the piece to be made anew, with these darts. */
  void replan(DartPlan newPlan) {
    plan = newPlan;
    sheet = fitted;
    rehearsal = null;
    made = null;
  }

  /** Fits the sheet, unless that was tried before. */
  void fit(PieceMaker maker) {
    if (sheet == null && refusal == null) {
      tryFit(maker::fit);
    }
  }

  /** Smooths out a patch whose fit was refused, and says whether it is a sheet now. */
  boolean fitSmoothly(PieceMaker maker) {
    return tryFit(maker::fitSmoothly);
  }

  private boolean tryFit(Function<Mesh, FittedSheet> fitter) {
    try {
      sheet = fitter.apply(mesh());
      fitted = sheet;
      seamParameters = sheet.parametersOf(part.seamVertices());
      refusal = null;
    } catch (InputException overlap) {
      refusal = overlap;
    }
    return refusal == null;
  }

  /** Why the patch cannot be one sheet, if the fit found that. */
  @Nullable InputException refusal() {
    return refusal;
  }

  FittedSheet sheet() {
    return Objects.requireNonNull(sheet);
  }

  void setSheet(FittedSheet stitched) {
    sheet = stitched;
  }

  /** How many times its strain limits the piece may take before its darts relieve it. */
  double leeway() {
    return plan.relief() * (part.darts().isEmpty() ? 1 : USUAL_RELIEF);
  }

  boolean isRehearsed() {
    return rehearsal != null;
  }

  Rehearsal rehearsal() {
    return Objects.requireNonNull(rehearsal);
  }

  void rehearse(PieceMaker maker, List<PieceMaker.Edge> seams, CutOptions options) {
    PieceMaker.Rough rough = maker.rehearse(sheet(), seams, leeway());
    rehearsal = new Rehearsal(rough, leeway(), options);
    sheet = rough.sheet();
  }

  /** Asks for the piece to be made again, from the shape that it has reached. */
  void reopen() {
    SplineSurface reached = made().surface();
    sheet = sheet().with(reached, sheet().flat().refined(reached.basis()));
    made = null;
  }

  /** Goes back to the rough shape, which no neighbour has pulled. */
  void unstitch() {
    sheet = rehearsal().sheet();
  }

  boolean isMade() {
    return made != null;
  }

  Made made() {
    return Objects.requireNonNull(made);
  }

  void setMade(Made piece) {
    made = piece;
  }

  /** Whether this piece lies on the left of the cut edge from one vertex to another. */
  boolean liesLeftOf(int from, int to) {
    return placeOfEdge.containsKey(SeamNetwork.name(from, to));
  }

  /** The u and v of the start (0) or the end (1) of such an edge. */
  Vec2 parametersAt(int from, int to, int end) {
    int place = Objects.requireNonNull(placeOfEdge.get(SeamNetwork.name(from, to)));
    return Vec2.at(seamParameters, 2 * place + end);
  }

  /** Where point k of a line of u, v pairs is: on the piece, or on the fit until that is made. */
  Vec3 position(double[] line, int k) {
    return made == null
        ? sheet().surface().position(line[2 * k], line[2 * k + 1])
        : made.piece().form().position(line[2 * k], line[2 * k + 1]);
  }
}
