package org.planish.pattern.shop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.pattern.PlacedHole;
import org.planish.piece.Contour;
import org.planish.piece.FormedFeature;
import org.planish.piece.Hole;

/**
 * The dimensioned blank, in mm on paper with y up. Overall sizes stand above it and to its left,
 * and the bends' distances below it and to its right.
 */
public final class ShopSketch {
  private static final double TEXT = 2.4;
  private static final double SMALL_TEXT = 1.8;
  private static final double ROW = 6.5;
  private static final double ARROW = 2;

  /** With more bends than this, as on a rolled part, their distances stand only in the table. */
  private static final int MOST_DIMENSIONED = 16;

  /** In mm on the blank: a bend's end this near an edge lies on it. */
  private static final double ON_EDGE = 0.2;

  private static final Vec2 RIGHT = new Vec2(1, 0);
  private static final Vec2 UP = new Vec2(0, 1);

  /** What a line stands for. */
  public enum Ink {
    EDGE,
    BEND_UP,
    BEND_DOWN,
    FEATURE,
    DIMENSION
  }

  /** A line through x, y pairs. */
  public record Trace(Ink ink, double[] points, boolean closed) {}

  private final ShopPart part;
  private final double scale;
  private final Vec2 origin;
  private final double height;
  private final double clearance;
  private final List<Trace> traces = new ArrayList<>();
  private final Map<List<Vec2>, Integer> rowsAtCorner = new HashMap<>();
  private final List<Label> labels = new ArrayList<>();

  /** Draws the part as large as it can be in the given room, and centres it from side to side. */
  public ShopSketch(ShopPart part, double width, double mostHeight) {
    this.part = part;
    List<ShopBend> dimensioned =
        part.bends().size() > MOST_DIMENSIONED
            ? List.of()
            : part.bends().stream().filter(bend -> bend.fromEdge().isPresent()).toList();
    Bounds bounds = part.bounds();
    double rough = Math.min(width / bounds.width(), mostHeight / bounds.height()) / 2;
    List<List<ShopBend>> below = rows(dimensioned, EdgeDistance::isUpright, RIGHT, rough);
    List<List<ShopBend>> beside = rows(dimensioned, EdgeDistance::isLevel, UP, rough);
    // Dimensions along the edges, and the tags of a fan, stand all round the blank.
    clearance = dimensioned.size() < part.bends().size() ? 1.5 * ROW : 0;
    Vec2 margins =
        new Vec2(
            ROW * (3 + beside.size()) + 2 * clearance, ROW * (3 + below.size()) + 2 * clearance);
    scale =
        Math.min(
            (width - margins.x()) / bounds.width(), (mostHeight - margins.y()) / bounds.height());
    origin =
        new Vec2(
            (width - margins.x() - scale * bounds.width()) / 2 + 2 * ROW + clearance,
            ROW * (1 + below.size()) + clearance);
    height = scale * bounds.height() + margins.y();
    part.loops().forEach(loop -> traces.add(new Trace(Ink.EDGE, onPaper(loop), true)));
    overallSizes();
    for (int row = 0; row < below.size(); row++) {
      for (ShopBend bend : below.get(row)) {
        fromEdge(bend, RIGHT, origin.y() - clearance - ROW * (row + 1.2));
      }
    }
    for (int row = 0; row < beside.size(); row++) {
      for (ShopBend bend : beside.get(row)) {
        fromEdge(bend, UP, -(origin.x() + scale * bounds.width() + clearance + ROW * (row + 1.2)));
      }
    }
    dimensioned.forEach(this::askew);
    if (part.bends().size() <= MOST_DIMENSIONED) {
      part.bends().stream().filter(bend -> bend.fromEdge().isEmpty()).forEach(this::fromCorners);
    }
    part.holes().forEach(this::hole);
    part.bends().forEach(this::bend);
    for (int i = 0; i < part.features().size(); i++) {
      FormedFeature feature = part.features().get(i);
      double[] outline = onPaper(feature.outline());
      String way = feature.height() > 0 ? " formed UP " : " formed DOWN ";
      traces.add(new Trace(Ink.FEATURE, outline, true));
      write(
          "F" + (i + 1) + way + ShopPart.millimetres(Math.abs(feature.height())),
          TEXT,
          0,
          List.of(Bounds.around(outline).centre()));
    }
  }

  public List<Trace> traces() {
    return traces;
  }

  public List<Label> labels() {
    return labels;
  }

  public double height() {
    return height;
  }

  private Vec2 onPaper(Vec2 point) {
    return origin.plus(point.times(scale));
  }

  private double[] onPaper(double[] points) {
    double[] moved = new double[points.length];
    for (int i = 0; i < points.length / 2; i++) {
      onPaper(Vec2.at(points, i)).store(moved, i);
    }
    return moved;
  }

  /** Sorts dimensions into rows in which none overlaps another, the shortest nearest the blank. */
  private static List<List<ShopBend>> rows(
      List<ShopBend> bends, Predicate<EdgeDistance> wanted, Vec2 way, double scale) {
    List<List<ShopBend>> rows = new ArrayList<>();
    List<ShopBend> sorted =
        bends.stream()
            .filter(bend -> bend.fromEdge().filter(wanted).isPresent())
            .sorted(Comparator.comparingDouble(bend -> step(bend).length()))
            .toList();
    for (ShopBend bend : sorted) {
      int row = 0;
      while (row < rows.size()
          && rows.get(row).stream().anyMatch(other -> clash(bend, other, way, scale))) {
        row++;
      }
      if (row == rows.size()) {
        rows.add(new ArrayList<>());
      }
      rows.get(row).add(bend);
    }
    return rows;
  }

  private static boolean clash(ShopBend one, ShopBend other, Vec2 way, double scale) {
    Vec2 apart =
        middle(one).plus(step(one).times(0.5)).minus(middle(other)).minus(step(other).times(0.5));
    double spans = (step(one).length() + step(other).length()) / 2;
    return scale * (Math.abs(apart.dot(way)) - spans) < 2 * ROW;
  }

  private static Vec2 step(ShopBend bend) {
    return bend.fromEdge().orElseThrow().step();
  }

  private static Vec2 middle(ShopBend bend) {
    return bend.stroke().start().towards(bend.stroke().end(), 0.5);
  }

  private void overallSizes() {
    Vec2 far = onPaper(new Vec2(part.bounds().width(), part.bounds().height()));
    dimension(
        extreme(RIGHT.times(-1), UP),
        extreme(RIGHT, UP),
        RIGHT,
        far.y() + clearance + ROW,
        part.bounds().width());
    Vec2 left = RIGHT.times(-1);
    dimension(
        extreme(UP.times(-1), left),
        extreme(UP, left),
        UP,
        ROW + clearance - origin.x(),
        part.bounds().height());
    line(Ink.DIMENSION, origin.minus(RIGHT.times(2)), origin.plus(RIGHT.times(2)));
    line(Ink.DIMENSION, origin.minus(UP.times(2)), origin.plus(UP.times(2)));
    labels.add(new Label(Label.Kind.NAME, "0", origin.minus(new Vec2(2.5, 2.5)), TEXT, 0));
  }

  /** On paper, the outline's point that lies furthest one way; of several, towards the other. */
  private Vec2 extreme(Vec2 way, Vec2 towards) {
    double[] outline = part.loops().get(0);
    Vec2 leaning = way.plus(towards.times(1e-4));
    return onPaper(
        IntStream.range(0, outline.length / 2)
            .mapToObj(i -> Vec2.at(outline, i))
            .max(Comparator.comparingDouble(leaning::dot))
            .orElseThrow());
  }

  /** The level is how far the dimension line lies to the left of a line through the origin. */
  private void fromEdge(ShopBend bend, Vec2 way, double level) {
    Vec2 left = way.turned(Math.PI / 2);
    Comparator<Vec2> nearer =
        Comparator.comparingDouble(point -> Math.abs(onPaper(point).dot(left) - level));
    Contour.Edge edge = bend.fromEdge().orElseThrow().edge();
    dimension(
        onPaper(Collections.min(List.of(edge.start(), edge.end()), nearer)),
        onPaper(Collections.min(List.of(bend.stroke().start(), bend.stroke().end()), nearer)),
        way,
        level,
        step(bend).length());
  }

  /** The distance of a bend that runs neither up nor along stands on the blank itself. */
  private void askew(ShopBend bend) {
    EdgeDistance to = bend.fromEdge().orElseThrow();
    if (!to.isUpright() && !to.isLevel()) {
      Vec2 way = to.step().unit().times(to.step().x() < 0 ? -1 : 1);
      Vec2 onEdge = onPaper(to.edge().at(bend.number() % 2 == 0 ? 0.25 : 0.75));
      dimension(
          onEdge,
          onPaper(middle(bend)),
          way,
          onEdge.dot(way.turned(Math.PI / 2)),
          to.step().length());
    }
  }

  /** A bend along which no edge runs is marked out by its ends, each from a corner of its edge. */
  private void fromCorners(ShopBend bend) {
    for (Vec2 end : List.of(bend.stroke().start(), bend.stroke().end())) {
      for (Contour.Edge edge : part.straightEdges()) {
        Vec2 corner =
            end.distance(edge.start()) < end.distance(edge.end()) ? edge.start() : edge.end();
        if (ShopPart.segment(edge.start(), edge.end()).distance(Polygons.coordinate(end)) < ON_EDGE
            && scale * corner.distance(end) > ARROW) {
          Vec2 run = edge.end().minus(edge.start()).unit();
          Vec2 outwards = run.turned(part.placement().mirrored() ? Math.PI / 2 : -Math.PI / 2);
          Vec2 way =
              Math.abs(run.x()) < 0.01
                  ? run.times(Math.signum(run.y()))
                  : run.times(Math.signum(run.x()));
          int row = rowsAtCorner.merge(List.of(corner, run), 1, Integer::sum);
          Vec2 level = onPaper(corner).plus(outwards.times(ROW * (row - 0.2)));
          dimension(
              onPaper(corner),
              onPaper(end),
              way,
              level.dot(way.turned(Math.PI / 2)),
              corner.distance(end));
        }
      }
    }
  }

  private void dimension(Vec2 from, Vec2 to, Vec2 way, double level, double length) {
    Vec2 left = way.turned(Math.PI / 2);
    Vec2 start = from.plus(left.times(level - from.dot(left)));
    Vec2 end = to.plus(left.times(level - to.dot(left)));
    Vec2 run = end.minus(start).unit();
    boolean roomy = start.distance(end) > 2.5 * ARROW;
    line(Ink.DIMENSION, start, end);
    for (int side : new int[] {1, -1}) {
      Vec2 foot = side > 0 ? from : to;
      Vec2 tip = side > 0 ? start : end;
      Vec2 out = tip.minus(foot).unit();
      line(Ink.DIMENSION, foot.plus(out.times(0.8)), tip.plus(out.times(1.2)));
      Vec2 barb = run.times(side * (roomy ? ARROW : -ARROW));
      line(Ink.DIMENSION, tip.plus(barb.turned(0.25)), tip, tip.plus(barb.turned(-0.25)));
    }
    String text = ShopPart.millimetres(length);
    double half = 0.45 * TEXT * text.length();
    Vec2 centre =
        start.distance(end) > 2 * half ? start.towards(end, 0.5) : end.plus(run.times(half + 0.5));
    labels.add(
        new Label(
            Label.Kind.NOTE,
            text,
            centre.plus(left.times(0.85 * TEXT)),
            TEXT,
            Math.atan2(way.y(), way.x())));
  }

  private void bend(ShopBend bend) {
    Vec2 start = onPaper(bend.stroke().start());
    Vec2 end = onPaper(bend.stroke().end());
    line(bend.stroke().angle() > 0 ? Ink.BEND_UP : Ink.BEND_DOWN, start, end);
    Vec2 way = end.minus(start).unit();
    way = Math.abs(way.x()) < 0.01 ? UP : way.times(Math.signum(way.x()));
    double angle = Math.atan2(way.y(), way.x());
    if (part.bends().size() > MOST_DIMENSIONED || bend.isConical()) {
      // Lines that fan from a tip have most room beyond their wide end.
      boolean atEnd = bend.stroke().endRadius() >= bend.stroke().startRadius();
      Vec2 out =
          end.minus(start)
              .unit()
              .times((atEnd ? 1 : -1) * (1 + 0.5 * SMALL_TEXT * bend.tag().length()));
      write(bend.tag(), SMALL_TEXT, angle, List.of((atEnd ? end : start).plus(out)));
      return;
    }
    String words = bend.tag() + " " + bend.direction() + " " + bend.angle();
    Vec2 aside = way.turned(Math.PI / 2).times(0.95 * TEXT);
    for (String text : List.of(words + " R" + bend.radius(), words, bend.tag())) {
      double spare = Math.max(0, 1 - 0.8 * TEXT * text.length() / start.distance(end)) / 2;
      List<Vec2> places = new ArrayList<>();
      for (double shift : new double[] {0, 0.5, -0.5, 1, -1}) {
        Vec2 on = start.towards(end, 0.5 + shift * spare);
        Collections.addAll(places, on.plus(aside), on.minus(aside));
      }
      if ((spare > 0 || text.equals(bend.tag())) && write(text, TEXT, angle, places)) {
        return;
      }
    }
  }

  private void hole(PlacedHole hole) {
    Vec2 centre = onPaper(hole.centre());
    double arm = Math.min(1, 0.3 * scale * hole.width());
    line(Ink.DIMENSION, centre.minus(RIGHT.times(arm)), centre.plus(RIGHT.times(arm)));
    line(Ink.DIMENSION, centre.minus(UP.times(arm)), centre.plus(UP.times(arm)));
    String text = Integer.toString(hole.number());
    Bounds box = Bounds.around(onPaper(part.loops().get(hole.number())));
    Vec2 reach =
        new Vec2(
            box.width() / 2 + 0.5 * SMALL_TEXT * text.length() + 0.4,
            box.height() / 2 + SMALL_TEXT);
    List<Vec2> places = new ArrayList<>();
    if (scale * hole.width() > 6 * SMALL_TEXT && hole.kind() != Hole.Kind.OTHER) {
      places.add(centre.plus(new Vec2(2, 2)));
    }
    for (Vec2 way : List.of(RIGHT, UP, RIGHT.times(-1), UP.times(-1))) {
      places.add(box.centre().plus(new Vec2(way.x() * reach.x(), way.y() * reach.y())));
    }
    write(text, SMALL_TEXT, 0, places);
  }

  /** Writes at the place that crosses fewest edges, of those that no other text has taken. */
  private boolean write(String text, double size, double angle, List<Vec2> places) {
    Optional<Label> label =
        places.stream()
            .map(place -> new Label(Label.Kind.NOTE, text, place, size, angle))
            .filter(tried -> labels.stream().noneMatch(tried::overlaps))
            .min(Comparator.comparingLong(this::crossings));
    label.ifPresent(labels::add);
    return label.isPresent();
  }

  private long crossings(Label label) {
    Envelope box = new Envelope(Polygons.coordinate(new Vec2(0, 0)));
    box.expandBy(0.4 * label.height() * label.text().length(), 0.6 * label.height());
    RectangleLineIntersector intersector = new RectangleLineIntersector(box);
    Function<Vec2, Coordinate> local =
        point -> Polygons.coordinate(point.minus(label.centre()).turned(-label.angle()));
    Bounds near =
        Bounds.around(new double[] {label.centre().x(), label.centre().y()})
            .grown(box.getDiameter());
    long crossings = 0;
    for (Trace trace : traces) {
      double[] points = trace.points();
      int count = points.length / 2;
      if (Bounds.around(points).meets(near)
          && IntStream.range(0, trace.closed() ? count : count - 1)
              .anyMatch(
                  i ->
                      intersector.intersects(
                          local.apply(Vec2.at(points, i)),
                          local.apply(Vec2.at(points, (i + 1) % count))))) {
        crossings++;
      }
    }
    return crossings;
  }

  private void line(Ink ink, Vec2... corners) {
    double[] points = new double[2 * corners.length];
    for (int i = 0; i < corners.length; i++) {
      corners[i].store(points, i);
    }
    traces.add(new Trace(ink, points, false));
  }
}
