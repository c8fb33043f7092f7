package org.planish.pattern;

import java.util.Comparator;
import java.util.List;
import org.planish.geometry.Vec2;

/** Notches and numbers that show which edges meet, and where. */
final class SeamMarks {
  private static final double NOTCH_SPACING = 200;
  private static final int MOST_NOTCHES = 7;
  private static final double DEEPEST_NOTCH = 5;

  /** Off the middle, so that the notches do not match when a piece is the wrong way round. */
  private static final double NOTCH_OFFSET = 0.4;

  /** Where a number may stand in the interval of the middle notch, the best place first. */
  private static final double[] NUMBER_PLACES = {0.7, 0.55, 0.85, 0.25, 0.12};

  private static final int NUMBER_SIZES = 8;
  private static final double DRILL_RADIUS = 1;
  private static final double DRILL_SET_BACK = 10;
  private static final int DRILL_POINTS = 16;

  private final FlatRegion finished;
  private final FlatRegion cut;
  private final PatternOptions.Edges edges;
  private final BlankDrawing marks;

  SeamMarks(FlatRegion finished, FlatRegion cut, PatternOptions.Edges edges, BlankDrawing marks) {
    this.finished = finished;
    this.cut = cut;
    this.edges = edges;
    this.marks = marks;
  }

  void draw(List<SeamSide> sides) {
    for (int i = 0; i < sides.size(); i++) {
      SeamSide side = sides.get(i);
      double inwardTurn = inwardTurn(side);
      int notches = notches(side);
      for (int notch = 0; notch < notches; notch++) {
        double share = (notch + NOTCH_OFFSET) / (double) notches;
        notch(side.at(share), side.heading(share).turned(inwardTurn), side.length());
      }

      if (side.dart() && side.first()) {
        SeamSide other = sides.get(i + 1);
        side.tips(other).forEach(tip -> drillHole(side, other, tip));
      }
    }
    // A short side has the fewest places for its number, so it chooses first.
    sides.stream().sorted(Comparator.comparingDouble(SeamSide::length)).forEach(this::number);
  }

  private double inwardTurn(SeamSide side) {
    FlatRegion.Edge edge = finished.nearestEdge(side.at(0.55));
    return edge.end().minus(edge.start()).dot(side.heading(0.55)) > 0 ? Math.PI / 2 : -Math.PI / 2;
  }

  private static int notches(SeamSide side) {
    return (int) Math.max(1, Math.min(MOST_NOTCHES, Math.round(side.length() / NOTCH_SPACING)));
  }

  /** A slit in the allowance. Where there is no cut edge to start from, a mark instead. */
  private void notch(Vec2 onSeam, Vec2 inward, double seamLength) {
    double allowance = edges.seamAllowance();
    Vec2 mouth = onSeam.minus(inward.times(allowance + edges.kerf() / 2));
    if (allowance > 0 && cut.distanceToBorder(mouth) < 0.02 * allowance) {
      Vec2 end = onSeam.minus(inward.times(Math.max(allowance / 2, allowance - DEEPEST_NOTCH)));
      marks.add(Line.through(Operation.NOTCH, mouth, end));
    } else {
      double length = Math.min(marks.letterHeight(), seamLength / 5);
      length = Math.min(length, allowance > 0 ? allowance / 2 : length);
      finished.clip(Operation.MARK, onSeam, onSeam.plus(inward.times(length))).forEach(marks::add);
    }
  }

  /** Writes the number as large as it fits inside the piece and clear of other texts. */
  private void number(SeamSide side) {
    // The stop tells a 6 from a 9.
    String text = side.number() + ".";
    double inwardTurn = inwardTurn(side);
    int notches = notches(side);
    int middleNotch = (notches - 1) / 2;
    double height =
        Math.min(
            marks.letterHeight(),
            0.3 * side.length() / (Label.CHARACTER_WIDTH * side.number().length()));
    for (int size = 0; size < NUMBER_SIZES; size++, height *= 0.7) {
      for (double place : NUMBER_PLACES) {
        double share = (middleNotch + place) / notches;
        Vec2 heading = side.heading(share);
        Vec2 centre = side.at(share).plus(heading.turned(inwardTurn).times(height));
        if (finished.contains(centre)
            && finished.distanceToBorder(centre) > 0.6 * height
            && marks.write(Label.Kind.SEAM_NUMBER, text, centre, height, heading)) {
          return;
        }
      }
    }
  }

  /** Marks a dart that is folded, not cut, with a hole that the sewing will hide. */
  private void drillHole(SeamSide one, SeamSide other, double tip) {
    for (double back = DRILL_SET_BACK; back < Math.min(one.length(), 100); back += 2) {
      double share = Math.abs(tip - back / one.length());
      Vec2 centre = one.at(share).plus(other.at(share)).times(0.5);
      double room = Math.min(finished.distanceToBorder(centre), cut.distanceToBorder(centre));
      if (room > 2 * DRILL_RADIUS && cut.contains(centre) && !finished.contains(centre)) {
        double[] circle = new double[2 * DRILL_POINTS];
        for (int i = 0; i < DRILL_POINTS; i++) {
          Vec2 radius = new Vec2(DRILL_RADIUS, 0).turned(-2 * Math.PI * i / DRILL_POINTS);
          centre.plus(radius).store(circle, i);
        }
        marks.add(new Line(Operation.DRILL, circle, true));
        return;
      }
    }
  }
}
