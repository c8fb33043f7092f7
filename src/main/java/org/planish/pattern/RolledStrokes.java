package org.planish.pattern;

import java.util.List;
import org.planish.piece.BrakeBend;
import org.planish.piece.Piece;

/** The brake lines of a smooth face that is only a part of its blank. */
public final class RolledStrokes {
  private RolledStrokes() {}

  /** Strokes of about the given angle each, as far as the face has straight rulings. */
  public static List<BrakeBend> of(Piece face, double step, double noise) {
    FlatCurves curves = new FlatCurves(face);
    BlankDrawing drawing = new BlankDrawing(curves.size(), false);
    new BendLines(
            face,
            new FlatRegion(curves.loops()),
            new Bending(face, curves.size()),
            new RulingStops(face.mesh(), curves.size()),
            drawing,
            false)
        .drawBends(step, curves.size(), noise);
    double half = Math.abs(face.layer().depth()) / 2;
    return drawing.blank(face.name()).bends().stream()
        .map(
            bend ->
                new BrakeBend(
                    bend.start(),
                    bend.end(),
                    bend.angle(),
                    bend.startRadius(),
                    bend.endRadius(),
                    Math.abs(bend.angle()) * ((bend.startRadius() + bend.endRadius()) / 2 + half)))
        .toList();
  }
}
