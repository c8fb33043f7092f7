package org.planish.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.planish.geometry.Vec2;
import org.planish.pattern.FanFinder.Fan;
import org.planish.piece.BrakeBend;
import org.planish.piece.Fold;
import org.planish.piece.Piece;
import org.planish.spline.Trim;

/**
 * Marks a piece's folds, and the lines on which a press brake makes its smooth bends. A fan of
 * rulings is split into equal angles, and each is bent on the ruling in its middle.
 */
final class BendLines {
  /** A fan that turns by less than this is not worth a stroke. */
  private static final double LEAST_FAN = Math.toRadians(1);

  /** How high noise can lift a sheet, in standard deviations. */
  private static final double NOISE_HEIGHT = 2;

  /** Where more of the bending than this has no rulings, the few lines found would mislead. */
  private static final double MOST_MISSED = 0.5;

  /**
   * Strokes of the usual step crowd when nearer than half the thickness or this share of the size.
   */
  private static final double NEAREST_STROKES = 0.002;

  private static final double MOST_IN_ONE = Math.toRadians(135);

  private static final double SHARE_WORTH_A_WORD = 0.1;
  private static final double TURN_WORTH_A_WORD = Math.toRadians(5);

  /** About how many of its heights a caption is long. */
  private static final double CAPTION_LENGTH = 15;

  private static final double[] CAPTION_SLIDES = {0, 0.25, -0.25, 0.5, -0.5, 1, -1};

  private final Piece piece;
  private final FlatRegion finished;
  private final Bending bending;
  private final BlankDrawing marks;
  private final boolean fromTheBack;
  private final RulingStops stops;

  BendLines(
      Piece piece,
      FlatRegion finished,
      Bending bending,
      RulingStops stops,
      BlankDrawing marks,
      boolean fromTheBack) {
    this.stops = stops;
    this.piece = piece;
    this.finished = finished;
    this.bending = bending;
    this.marks = marks;
    this.fromTheBack = fromTheBack;
  }

  void drawFolds(FlatCurves curves) {
    List<Fold> folds = new ArrayList<>(piece.folds());
    folds.sort(Comparator.comparingDouble(fold -> reading(chord(fold, curves))));
    for (Fold fold : folds) {
      double angle = fromTheBack ? -fold.angle() : fold.angle();
      double[] points = curves.follow(fold.parameters(), false);
      Line line = new Line(angle > 0 ? Operation.FOLD_UP : Operation.FOLD_DOWN, points, false);
      Vec2 end = line.point(line.count() - 1);
      Bend bend = new Bend(marks.nextBendNumber(), true, line.point(0), end, angle, 0, 0);
      int middle = line.count() / 2;
      FlatRuling stretch = new FlatRuling(line.point(middle - 1), line.point(middle), 0);
      stops.addFold(points);
      marks.add(line);
      marks.add(bend);
      double height = Math.min(0.7 * marks.letterHeight(), line.length() / CAPTION_LENGTH);
      caption(bend, stretch.at(0.3), stretch.heading(), height);
    }
  }

  /** Draws bends that are known exactly. */
  void drawBends(List<BrakeBend> strokes) {
    for (BrakeBend stroke : strokes) {
      double angle = fromTheBack ? -stroke.angle() : stroke.angle();
      FlatRuling line = new FlatRuling(stroke.start(), stroke.end(), 0);
      finished
          .clip(angle > 0 ? Operation.BEND_UP : Operation.BEND_DOWN, line.start(), line.end())
          .forEach(marks::add);
      Bend bend =
          new Bend(
              marks.nextBendNumber(),
              false,
              line.start(),
              line.end(),
              angle,
              stroke.startRadius(),
              stroke.endRadius());
      marks.add(bend);
      double height =
          Math.min(0.7 * marks.letterHeight(), line.start().distance(line.end()) / CAPTION_LENGTH);
      double share =
          stroke.endRadius() > stroke.startRadius()
              ? 0.8
              : stroke.endRadius() < stroke.startRadius() ? 0.2 : 0.5;
      caption(bend, line.at(share), line.heading(), share == 0.5 ? height : height / 3);
    }
  }

  /**
   * Draws bend lines of about the given angle each. The folds must have been drawn.
   *
   * @return the share of the piece's bending that has no straight rulings, if it is worth a word
   */
  double drawBends(double step, double size, double noise) {
    FanFinder.Found found = new FanFinder(bending, finished, stops, size).find(piece.mesh());
    RulingFinder rulingFinder = new RulingFinder(bending, finished, stops);
    double missed = found.whole() > 0 ? found.missed() / found.whole() : 0;
    List<Fan> fans = new ArrayList<>(missed > MOST_MISSED ? List.of() : found.fans());
    fans.removeIf(fan -> fan.angle() < LEAST_FAN || isNoise(fan, rulingFinder, noise));
    fans.sort(Comparator.comparingDouble(fan -> reading(between(fan, fan.angle() / 2))));
    for (Fan fan : fans) {
      int count = strokes(fan, step, size);
      double angle = fan.angle() / count;
      boolean backwards = reading(between(fan, 0)) > reading(between(fan, fan.angle()));
      for (int i = 0; i < count; i++) {
        double turned = angle * ((backwards ? count - 1 - i : i) + 0.5);
        FlatRuling rough = between(fan, turned);
        FlatRuling line = rulingFinder.through(rough.at(0.5), rough.heading());
        FlatRuling before = between(fan, turned - angle / 2);
        FlatRuling after = between(fan, turned + angle / 2);
        draw(
            line == null ? rough : line,
            fan.valley() != fromTheBack ? angle : -angle,
            fan,
            before,
            after);
      }
    }
    double missedTurn = found.missed() / Math.sqrt(Trim.signedArea(finished.outline()));
    return missedTurn > TURN_WORTH_A_WORD && missed > SHARE_WORTH_A_WORD ? missed : 0;
  }

  /** Whether a slight fan lifts the sheet, between the edges or folds beside it, by mere noise. */
  private static boolean isNoise(Fan fan, RulingFinder finder, double noise) {
    FlatRuling middle = between(fan, fan.angle() / 2);
    FlatRuling across = finder.through(middle.at(0.5), middle.heading().turned(Math.PI / 2));
    if (across == null || fan.angle() >= PatternOptions.USUAL_BEND_STEP) {
      return false;
    }
    double before = across.start().distance(middle.at(0.5));
    double after = across.end().distance(middle.at(0.5));
    return fan.angle() * before * after / (before + after) < NOISE_HEIGHT * noise;
  }

  /** A bend so tight that its strokes would crowd each other is made in one, with a round punch. */
  private int strokes(Fan fan, double step, double size) {
    int count = (int) Math.max(1, Math.round(fan.angle() / step));
    FlatRuling early = between(fan, 0.25 * fan.angle());
    FlatRuling late = between(fan, 0.75 * fan.angle());
    FlatRuling middle = between(fan, 0.5 * fan.angle());
    double half = Math.max(room(middle.start(), early, late), room(middle.end(), early, late));
    double nearest = Math.max(Math.abs(piece.layer().depth()) / 2, NEAREST_STROKES * size);
    return fan.angle() <= MOST_IN_ONE
            && 2 * half * PatternOptions.USUAL_BEND_STEP / fan.angle() < nearest
        ? 1
        : count;
  }

  private void draw(FlatRuling line, double angle, Fan fan, FlatRuling before, FlatRuling after) {
    Operation operation = angle > 0 ? Operation.BEND_UP : Operation.BEND_DOWN;
    finished.clip(operation, line.start(), line.end()).forEach(marks::add);
    Bend bend =
        new Bend(
            marks.nextBendNumber(),
            false,
            line.start(),
            line.end(),
            angle,
            radius(line.at(1e-4), angle, fan),
            radius(line.at(1 - 1e-4), angle, fan));
    marks.add(bend);
    double startRoom = room(line.at(0.2), before, after);
    double endRoom = room(line.at(0.8), before, after);
    double height =
        Math.min(
            Math.min(0.7 * marks.letterHeight(), 0.45 * Math.max(startRoom, endRoom)),
            line.start().distance(line.end()) / 45);
    caption(bend, line.at(endRoom > 1.01 * startRoom ? 0.8 : 0.2), line.heading(), height);
  }

  /** A fit ripples in a tight bend, so a stroke that makes all of one gets its mean radius. */
  private double radius(Vec2 onLine, double angle, Fan fan) {
    Bending.Spot spot = bending.at(onLine);
    if (Math.abs(angle) < fan.angle() || fan.angle() < 2 * PatternOptions.USUAL_BEND_STEP) {
      return bending.insideRadius(spot.curvature());
    }
    Bending.Spot early = bending.at(towards(onLine, between(fan, 0.1 * fan.angle()), 1));
    Bending.Spot late = bending.at(towards(onLine, between(fan, 0.9 * fan.angle()), 1));
    return bending.insideRadius(Math.copySign(early.meanCurvatureTo(late), spot.curvature()));
  }

  private static double room(Vec2 point, FlatRuling before, FlatRuling after) {
    return Math.abs(before.heading().cross(point.minus(before.start())))
        + Math.abs(after.heading().cross(point.minus(after.start())));
  }

  private void caption(Bend bend, Vec2 onLine, Vec2 heading, double height) {
    long tenths = Math.round(10 * Math.toDegrees(Math.abs(bend.angle())));
    String way = bend.angle() > 0 ? " up " : " down ";
    String text = "B" + bend.number() + way + tenths / 10 + "." + tenths % 10 + " deg";
    // It slides along its line, and then shrinks, until it is clear of other texts.
    for (double size = height; size > height / 8; size *= 0.7) {
      Vec2 centre = onLine.plus(heading.turned(Math.PI / 2).times(0.9 * size));
      for (double slide : CAPTION_SLIDES) {
        Vec2 place =
            centre.plus(heading.times(slide * Label.CHARACTER_WIDTH * size * text.length()));
        Vec2 half = heading.times(Label.CHARACTER_WIDTH * size * text.length() / 2);
        if (Stream.of(place, place.plus(half), place.minus(half)).allMatch(finished::contains)
            && marks.write(Label.Kind.NOTE, text, place, size, heading)) {
          return;
        }
      }
    }
  }

  private static FlatRuling chord(Fold fold, FlatCurves curves) {
    double[] uv = fold.parameters();
    return new FlatRuling(
        curves.flat(Vec2.at(uv, 0)), curves.flat(Vec2.at(uv, uv.length / 2 - 1)), 0);
  }

  /** Bends are numbered from the left, and from the bottom where they run across. */
  private static double reading(FlatRuling ruling) {
    return ruling.at(0.5).dot(new Vec2(1, 0.3));
  }

  /** The ruling at which the fan has turned through the angle. */
  private static FlatRuling between(Fan fan, double turned) {
    List<FlatRuling> rulings = fan.rulings();
    int next = 1;
    while (next < rulings.size() - 1 && rulings.get(next).turned() < turned) {
      next++;
    }
    FlatRuling one = rulings.get(next - 1);
    FlatRuling other = rulings.get(next);
    double span = other.turned() - one.turned();
    double share = span > 0 ? (turned - one.turned()) / span : 0;
    // The two may differ much in length, so the shorter is measured across to the other.
    boolean firstIsShorter = one.start().distance(one.end()) < other.start().distance(other.end());
    FlatRuling shorter = firstIsShorter ? one : other;
    FlatRuling longer = firstIsShorter ? other : one;
    double part = firstIsShorter ? share : 1 - share;
    return new FlatRuling(
        towards(shorter.start(), longer, part), towards(shorter.end(), longer, part), turned);
  }

  private static Vec2 towards(Vec2 point, FlatRuling line, double share) {
    Vec2 heading = line.heading();
    Vec2 foot = line.start().plus(heading.times(point.minus(line.start()).dot(heading)));
    return point.plus(foot.minus(point).times(share));
  }
}
