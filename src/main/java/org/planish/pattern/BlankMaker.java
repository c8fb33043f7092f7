package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.Vec2;
import org.planish.piece.BentPart;
import org.planish.piece.BentResult;
import org.planish.piece.CylinderForm;
import org.planish.piece.FormedFeature;
import org.planish.piece.PanelResult;
import org.planish.piece.Piece;
import org.planish.piece.PlaneForm;
import org.planish.piece.Result;
import org.planish.support.Words;

/** Draws one piece's blank, where the piece's own pattern lies. */
final class BlankMaker {
  private static final Vec2 ALONG_GRAIN = new Vec2(1, 0);

  /** A panel that turns by less than this from end to end needs no rolling. */
  private static final double LEAST_ROLL = 1e-4;

  /** Less than this share of a border is only what measuring its seams left over. */
  private static final double LEAST_FREE = 0.002;

  private final Piece piece;
  private final PatternOptions options;
  private final FlatCurves curves;
  private final FlatRegion finished;
  private final Bending bending;
  private final BlankDrawing marks;
  private final List<FinishedEdge> edges;
  private final Allowances allowances;

  /**
   * A blank, and what could not be done for it.
   *
   * @param unruled the share of its bending that the bend lines leave out, or zero if that is
   *     little
   */
  record Drawn(Blank blank, Allowances.CutLine cut, double unruled) {}

  BlankMaker(Piece piece, FlatRegion finished, List<FinishedEdge> edges, PatternOptions options) {
    this.piece = piece;
    this.options = options;
    this.curves = new FlatCurves(piece);
    this.finished = finished;
    this.edges = edges;
    this.allowances = new Allowances(finished, edges, options, curves.tolerance());
    this.bending = new Bending(piece, curves.size());
    this.marks = new BlankDrawing(curves.size(), options.labels());
  }

  Allowances allowances() {
    return allowances;
  }

  /**
   * Draws it, seen from the face.
   *
   * @param middle where a half of it goes on the fold; the name stands on its left
   */
  Drawn draw(
      String label,
      Cutting cutting,
      DrawnMarks drawn,
      Optional<Line> middle,
      SeamCorners corners,
      Result result) {
    boolean panel = result instanceof PanelResult;
    BentPart bent = result instanceof BentResult parts ? parts.parts().get(cutting.piece()) : null;
    List<SeamSide> sides = edges.stream().map(FinishedEdge::side).toList();
    Allowances.CutLine cut = allowances.cutLine(corners);
    cut.region().loops().forEach(loop -> marks.add(new Line(Operation.CUT, loop, true)));
    if (allowances.any()) {
      finished.loops().forEach(loop -> sewLines(loop, cut.region()).forEach(marks::add));
    }
    boolean curved = !(piece.form() instanceof PlaneForm);
    // Texts make way for earlier ones, so those with the fewest good places come first.
    nameAndArrows(
        label,
        cutting,
        middle.map(line -> PatternTemplates.leftOf(line, finished)).orElse(finished),
        panel && curved);

    RulingStops stops = new RulingStops(piece.mesh(), curves.size());
    for (int i = 0; i < sides.size(); i++) {
      SeamSide side = sides.get(i);
      if (side.dart() && side.first()) {
        side.tips(sides.get(i + 1)).forEach(tip -> stops.addTip(side.at(tip)));
      }
    }
    BendLines bendLines = new BendLines(piece, finished, bending, stops, marks, options.mirror());
    bendLines.drawFolds(curves);
    boolean braked = options.bendStep() > 0 && curved && bent == null;
    if (bent != null) {
      bendLines.drawBends(bent.bends());
      drawFeatures(bent.features());
    }
    double unruled =
        braked ? bendLines.drawBends(options.bendStep(), curves.size(), options.noise()) : 0;
    new SeamMarks(finished, cut.region(), options, marks)
        .draw(edges, drawn.freeNotches(cutting.piece()));
    drawn.lines(cutting.piece()).forEach(marks::add);
    drawn.names(cutting.piece()).forEach(this::nameMark);
    middle.ifPresent(
        line ->
            cut.region().clip(Operation.MIRROR, line.point(0), line.point(1)).forEach(marks::add));
    Blank blank = marks.blank(piece.name());
    return new Drawn(
        blank.with(blank.lines(), blank.labels(), cutting.with(asCut())), cut, unruled);
  }

  /** The edges that have a line, and the rest of the border as one free edge. */
  private List<BlankEdge> asCut() {
    List<BlankEdge> all = new ArrayList<>();
    if (options.finishing().joining() != Joining.NONE) {
      edges.forEach(edge -> all.add(edge.asCut()));
      double border =
          finished.loops().stream()
              .mapToDouble(loop -> new Line(Operation.SEW, loop, true).length())
              .sum();
      double rest = border - all.stream().mapToDouble(BlankEdge::length).sum();
      if (rest > LEAST_FREE * border) {
        all.add(BlankEdge.free(options.edges().hemAllowance(), rest));
      }
    }
    return all;
  }

  /**
   * A finished edge, but for the stretches that have no allowance and would double the cut line.
   */
  private List<Line> sewLines(double[] loop, FlatRegion cut) {
    Line whole = new Line(Operation.SEW, loop, true);
    int count = whole.count();
    double onCutLine = options.edges().kerf() / 2 + 2 * curves.tolerance();
    boolean[] bare = new boolean[count];
    int firstBare = -1;
    for (int i = count - 1; i >= 0; i--) {
      Vec2 from = whole.point(i);
      Vec2 step = whole.point((i + 1) % count).minus(from);
      bare[i] =
          cut.distanceToBorder(from.plus(step.times(0.1))) < onCutLine
              && cut.distanceToBorder(from.plus(step.times(0.9))) < onCutLine;
      firstBare = bare[i] ? i : firstBare;
    }
    if (firstBare < 0) {
      return List.of(whole);
    }
    List<Line> lines = new ArrayList<>();
    List<Vec2> run = new ArrayList<>();
    for (int i = firstBare + 1; i <= firstBare + count; i++) {
      run.add(whole.point(i % count));
      if (bare[i % count]) {
        if (run.size() > 1) {
          lines.add(Line.through(Operation.SEW, run.toArray(new Vec2[0])));
        }
        run.clear();
      }
    }
    return lines;
  }

  /** Writes a mark's name on whichever side of it has room. */
  private void nameMark(DrawnMarks.Name name) {
    double height = 0.7 * marks.letterHeight();
    Vec2 half = name.heading().times(Label.CHARACTER_WIDTH * height * name.text().length() / 2);
    for (int k = 0; k < 2 * name.places().size(); k++) {
      Vec2 centre =
          name.places()
              .get(k / 2)
              .plus(beside(name.heading(), (1 - k % 2 * 2) * (name.clear() + 1.2 * height)));
      if (finished.contains(centre.plus(half))
          && finished.contains(centre.minus(half))
          && marks.write(Label.Kind.MARK, name.text(), centre, height, name.heading())) {
        return;
      }
    }
  }

  private void drawFeatures(List<FormedFeature> features) {
    for (int i = 0; i < features.size(); i++) {
      FormedFeature feature = features.get(i);
      marks.add(new Line(Operation.MARK, feature.outline(), true));
      Bounds bounds = Bounds.around(feature.outline());
      String text = "F" + (i + 1) + ((feature.height() > 0) != options.mirror() ? " up" : " down");
      Vec2 centre =
          new Vec2(bounds.left() + bounds.width() / 2, bounds.bottom() + bounds.height() / 2);
      write(
          Label.Kind.NOTE,
          text,
          centre,
          0.7 * marks.letterHeight(),
          bounds.width() / 2,
          ALONG_GRAIN);
    }
  }

  /** Sets the name, the grain line and the rolling direction where there is most room. */
  private void nameAndArrows(String label, Cutting cutting, FlatRegion region, boolean rolled) {
    Vec2 spot = region.roomySpot();
    double room = Math.min(region.distanceToBorder(spot), 14 * marks.letterHeight());
    Bending.Spot bend = rolled ? bending.at(spot) : null;
    Vec2 heading = ALONG_GRAIN;
    if (bend != null && Math.abs(bend.curvature()) * curves.size() > LEAST_ROLL) {
      heading = bend.across();
      String way = (bend.curvature() > 0) != options.mirror() ? "up" : "down";
      String note = "roll " + way + ", R " + Words.length(bending.insideRadius(bend.curvature()));
      // Only a cylinder has one radius all over.
      note += piece.form() instanceof CylinderForm ? "" : " here";
      Vec2 below = beside(heading, -room);
      marks.arrow(Operation.ROLL, spot, heading.times(0.6 * room), true);
      write(Label.Kind.NOTE, note, spot.plus(below.times(0.22)), 0.1 * room, room, heading);
    }
    Vec2 above = beside(heading, room);
    double height = Math.min(0.25 * room, 2.5 * marks.letterHeight());
    write(Label.Kind.NAME, label, spot.plus(above.times(0.28)), height, room, heading);
    if (cutting.joining() != Joining.NONE || cutting.quantity() > 1) {
      // The words are settled once the pairs are known, and this keeps their room.
      write(
          Label.Kind.QUANTITY,
          "cut 1 pair",
          spot.minus(above.times(0.3)),
          0.6 * height,
          room,
          heading);
    }
    Grain grain = options.layout().grain();
    if (grain != Grain.NONE) {
      Vec2 centre = bend == null ? spot : spot.minus(above.times(0.62));
      Vec2 half = ALONG_GRAIN.times((bend == null ? 0.8 : 0.3) * room);
      marks.arrow(Operation.GRAIN, centre, half, grain == Grain.TWO_WAY);
    }
  }

  /** A step at right angles to the heading, upwards in the drawing for a positive length. */
  private Vec2 beside(Vec2 heading, double length) {
    boolean flipped = (heading.x() < 0) != options.mirror();
    return heading.turned(Math.PI / 2).times(flipped ? -length : length);
  }

  private void write(
      Label.Kind kind, String text, Vec2 centre, double height, double room, Vec2 heading) {
    double widest = 1.7 * room / (Label.CHARACTER_WIDTH * Math.max(1, text.length()));
    marks.write(kind, text, centre, Math.min(height, widest), heading);
  }
}
