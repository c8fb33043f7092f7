package org.planish.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.Vec2;
import org.planish.support.Words;

/** Notches, stitch holes and numbers that show which edges meet, and where. */
final class SeamMarks {
  private static final double DEEPEST_NOTCH = 5;

  /** Where the edge curves, the cut line may lie this share of the allowance off its place. */
  private static final double SLACK = 0.1;

  /** The cosine of the angle within which two notches at one place are one. */
  private static final double SAME_WAY = Math.cos(Math.PI / 6);

  /** Where a number may stand in the interval of the middle notch, the best place first. */
  private static final double[] NUMBER_PLACES = {0.7, 0.55, 0.85, 0.25, 0.12};

  private static final double[] EASE_PLACES = {0.5, 0.3, 0.7};

  /** So many however long the ease is, so that mirrored lines agree. */
  private static final int WAVES = 16;

  private static final int WAVE_POINTS = 8;
  private static final int NUMBER_SIZES = 8;
  private static final double DRILL_RADIUS = 1;
  private static final double DRILL_SET_BACK = 10;

  private final FlatRegion finished;
  private final FlatRegion cut;
  private final PatternOptions.Edges edges;
  private final BlankDrawing marks;
  private final double holeRadius;
  private final List<Line> notched = new ArrayList<>();
  private final List<Vec2> endHoles = new ArrayList<>();

  SeamMarks(FlatRegion finished, FlatRegion cut, PatternOptions options, BlankDrawing marks) {
    this.finished = finished;
    this.cut = cut;
    this.edges = options.edges();
    this.holeRadius = options.finishing().stitching().diameter() / 2;
    this.marks = marks;
  }

  /** Marks a piece's edges, and some points of its free ones. */
  void draw(List<FinishedEdge> all, List<Vec2> freeNotches) {
    for (int i = 0; i < all.size(); i++) {
      FinishedEdge edge = all.get(i);
      SeamSide side = edge.side();
      double inwardTurn = inwardTurn(side);
      for (double share : edge.stations().notches()) {
        notch(
            side.at(share),
            inward(side, share, all),
            edge.allowance(),
            side.length(),
            share % 1 == 0);
      }
      for (double share : edge.stations().stitches()) {
        stitch(side, share, edge.stations().inset(), inwardTurn);
      }
      if (side.dart() && side.first()) {
        SeamSide other = all.get(i + 1).side();
        side.tips(other).forEach(tip -> drillHole(side, other, tip));
      }
    }
    for (Vec2 point : freeNotches) {
      FlatRegion.Edge edge = finished.nearestEdge(point);
      double allowance = Math.max(0, cut.distanceToBorder(point) - edges.kerf() / 2);
      notch(
          point,
          edge.end().minus(edge.start()).unit().turned(Math.PI / 2),
          allowance < SLACK ? 0 : allowance,
          Double.POSITIVE_INFINITY,
          false);
    }
    // A short side has the fewest places for its number, so it chooses first.
    all.stream()
        .filter(edge -> !edge.side().isFree())
        .sorted(Comparator.comparingDouble(edge -> edge.side().length()))
        .forEach(this::number);
    for (FinishedEdge edge : all) {
      edge.eases().forEach(ease -> ease.spans().forEach(span -> ease(edge, ease, span)));
    }
  }

  /** A wavy line along the ease, in the allowance if that has room for it, and its amount. */
  private void ease(FinishedEdge edge, SeamEase ease, SeamEase.Span span) {
    SeamSide side = edge.side();

    double inwardTurn = inwardTurn(side);
    double height = 0.7 * marks.letterHeight();
    double swing = height / 4;
    double inset = edge.allowance() > 6 * swing ? -2 * swing : 2 * swing;
    List<Vec2> wave = new ArrayList<>();
    for (int k = 0; k <= WAVE_POINTS * WAVES; k++) {
      double share = span.at((double) k / (WAVE_POINTS * WAVES));
      double aside = inset + swing * Math.cos(2 * Math.PI * k / WAVE_POINTS);
      wave.add(side.at(share).plus(heading(side, share, height).turned(inwardTurn).times(aside)));
    }
    marks.add(new Line(Operation.MARK, Line.pairs(wave), false));
    for (double place : span.equals(ease.spans().get(0)) ? EASE_PLACES : new double[0]) {
      double share = span.at(place);
      Vec2 heading = heading(side, share, height);
      Vec2 centre =
          side.at(share)
              .plus(heading.turned(inwardTurn).times(2.5 * height + edge.stations().inset()));
      if (marks.write(
          Label.Kind.MARK,
          "ease " + Words.length(Math.rint(10 * ease.length()) / 10),
          centre,
          height,
          heading)) {
        return;
      }
    }
  }

  /** A side's heading over some mm each way, which does not jump at each of its vertices. */
  private static Vec2 heading(SeamSide side, double share, double over) {
    double reach = over / side.length();
    return side.at(Math.min(1, share + reach)).minus(side.at(Math.max(0, share - reach))).unit();
  }

  private double inwardTurn(SeamSide side) {
    return side.runsWith(finished) ? Math.PI / 2 : -Math.PI / 2;
  }

  /** Where one seam runs on into the next, their notch halves the slight angle between them. */
  private Vec2 inward(SeamSide side, double share, List<FinishedEdge> all) {
    Vec2 own = side.heading(share).turned(inwardTurn(side));
    Vec2 sum = own;
    for (FinishedEdge edge : all) {
      for (int end = 0; end < 2 && share % 1 == 0; end++) {
        if (!edge.side().equals(side) && edge.side().at(end).distance(side.at(share)) < SLACK) {
          Vec2 other = edge.side().heading(end).turned(inwardTurn(edge.side()));
          sum = other.dot(own) > SAME_WAY ? sum.plus(other) : sum;
        }
      }
    }
    return sum.unit();
  }

  /** Seams that meet share the hole at their ends. */
  private void stitch(SeamSide side, double share, double inset, double inwardTurn) {
    Vec2 heading = heading(side, share, inset);
    Vec2 centre = side.at(share).plus(heading.turned(inwardTurn).times(inset));
    if (endHoles.stream().allMatch(other -> other.distance(centre) > holeRadius / 10)) {
      marks.add(Line.circle(Operation.STITCH, centre, holeRadius));
    }
    if (share < 1e-9 || share > 1 - 1e-9) {
      endHoles.add(centre);
    }
  }

  /** A slit in the allowance. Where there is no cut edge to start from, a mark instead. */
  private void notch(Vec2 onSeam, Vec2 inward, double allowance, double seamLength, boolean atEnd) {
    if (notched.stream()
        .anyMatch(
            other ->
                other.point(0).distance(onSeam) < 1
                    && other.point(1).minus(other.point(0)).dot(inward) > SAME_WAY)) {
      return;
    }
    notched.add(Line.through(Operation.NOTCH, onSeam, onSeam.plus(inward)));
    double depth = allowance + edges.kerf() / 2;
    List<Double> crossings = new ArrayList<>();
    cut.loops()
        .forEach(loop -> FlatRegion.crossings(loop, true, onSeam, inward.times(-1), crossings));
    Optional<Double> mouth =
        crossings.stream().filter(at -> Math.abs(at - depth) < SLACK * allowance).findFirst();
    // Where no allowance follows a seam's end, its notch would lie along the cut edge.
    boolean clear =
        !atEnd
            || cut.distanceToBorder(onSeam.minus(inward.times(allowance / 2)))
                > edges.kerf() / 2 + SLACK * allowance;
    if (mouth.isPresent() && clear) {
      Vec2 end = onSeam.minus(inward.times(Math.max(allowance / 2, allowance - DEEPEST_NOTCH)));
      marks.add(Line.through(Operation.NOTCH, onSeam.minus(inward.times(mouth.get())), end));
      return;
    }
    double length = Math.min(marks.letterHeight(), seamLength / 5);
    length = Math.min(length, allowance > 0 ? allowance / 2 : length);
    Vec2 inside = onSeam.plus(inward.times(length));
    // At a corner the mark would lie along the next edge, and the corner marks itself.
    if (!atEnd || (clear && finished.distanceToBorder(inside) > 0.9 * length)) {
      finished.clip(Operation.MARK, onSeam, inside).forEach(marks::add);
    }
  }

  /** Writes the number as large as it fits inside the piece and clear of other texts. */
  private void number(FinishedEdge edge) {
    SeamSide side = edge.side();
    double clear =
        edge.stations().stitches().isEmpty() ? 0 : edge.stations().inset() + 2 * holeRadius;
    // The stop tells a 6 from a 9.
    String text = side.number() + ".";
    double inwardTurn = inwardTurn(side);
    int notches = SeamStations.spaced(side.length()).size();
    int middleNotch = (notches - 1) / 2;
    double height =
        Math.min(
            marks.letterHeight(),
            0.3 * side.length() / (Label.CHARACTER_WIDTH * side.number().length()));
    for (int size = 0; size < NUMBER_SIZES; size++, height *= 0.7) {
      for (double place : NUMBER_PLACES) {
        double share = (middleNotch + place) / notches;
        Vec2 heading = side.heading(share);
        Vec2 centre = side.at(share).plus(heading.turned(inwardTurn).times(clear + height));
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
        marks.add(Line.circle(Operation.DRILL, centre, DRILL_RADIUS));
        return;
      }
    }
  }
}
