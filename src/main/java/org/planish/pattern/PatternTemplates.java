package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;

/**
 * A pattern as a pattern maker draws it: a pair once, and a symmetric piece as a half on the fold.
 */
public final class PatternTemplates {
  private PatternTemplates() {}

  /** What the drawings show. On stock, that is every blank whole, as it is cut. */
  public static Pattern drawn(Pattern pattern) {
    return pattern.onStock() ? pattern : templates(pattern, blank -> blank.cutting().once());
  }

  /** One template for each row of the cutting list. */
  public static Pattern listed(Pattern pattern) {
    return templates(pattern, blank -> true);
  }

  private static Pattern templates(Pattern pattern, Predicate<Blank> once) {
    List<Blank> blanks = new ArrayList<>();
    for (Blank blank : pattern.originals()) {
      Cutting cutting = blank.cutting();
      if (!blank.lines(Operation.MIRROR).isEmpty()) {
        blanks.add(
            forBothSides(half(blank, pattern.mirrored()))
                .saying(cutting.words() + cutting.halfWords(), cutting));
      } else if (!cutting.isPaired() || !once.test(blank)) {
        blanks.add(pattern.onStock() ? blank.saying(cutting.words(), cutting) : blank);
      } else if (cutting.role() == Cutting.Role.FIRST) {
        blanks.add(forBothSides(blank).saying(cutting.words(), cutting));
      }
    }
    return pattern.asTemplates(blanks);
  }

  /** The blank with the mirrored seam's number beside each of its own. */
  private static Blank forBothSides(Blank blank) {
    List<Label> labels = new ArrayList<>();
    for (Label label : blank.labels()) {
      String own = label.text().replace(".", "");
      String other =
          label.kind() == Label.Kind.SEAM_NUMBER
              ? blank.cutting().mirroredNumbers().get(own)
              : null;
      boolean pair = label.kind() == Label.Kind.NAME && blank.cutting().isPaired();
      labels.add(
          other != null
              ? label.reading(own + "/" + other + ".")
              : pair ? label.reading(blank.name() + ", " + blank.cutting().mirror()) : label);
    }
    return blank.with(blank.lines(), labels, blank.cutting());
  }

  private static Blank half(Blank blank, boolean fromTheBack) {
    Line middle = blank.lines(Operation.MIRROR).get(0);
    Line axis =
        fromTheBack ? Line.through(Operation.MIRROR, middle.point(1), middle.point(0)) : middle;
    Polygon side = halfPlane(axis, 2 * blank.bounds().diagonal());
    List<Line> lines = new ArrayList<>();
    leftOf(axis, new FlatRegion(blank.cutLoops()))
        .loops()
        .forEach(loop -> lines.add(new Line(Operation.CUT, loop, true)));
    // What lies on the fold itself belongs to both halves.
    Geometry generous = side.buffer(1e-3 * blank.bounds().diagonal());
    for (Line line : blank.lines()) {
      boolean whole =
          List.of(Operation.MIRROR, Operation.NOTCH, Operation.DRILL, Operation.STITCH)
              .contains(line.operation());
      if (whole
          && generous.contains(
              Polygons.FACTORY.createPoint(
                  Polygons.coordinate(Bounds.around(line.points()).centre())))) {
        lines.add(line);
      } else if (!whole && line.operation() != Operation.CUT) {
        Geometry parts =
            Polygons.FACTORY
                .createLineString(Polygons.coordinates(line.points(), line.closed()))
                .intersection(side);
        for (int i = 0; i < parts.getNumGeometries(); i++) {
          List<Vec2> points =
              Stream.of(parts.getGeometryN(i).getCoordinates()).map(Polygons::point).toList();
          lines.addAll(
              points.size() > 1
                  ? List.of(new Line(line.operation(), Line.pairs(points), false))
                  : List.of());
        }
      }
    }
    return blank.with(lines, labelsOfHalf(blank, axis), blank.cutting());
  }

  /** A seam that crosses the fold may have its number on the far side; that one is brought over. */
  private static List<Label> labelsOfHalf(Blank blank, Line axis) {
    Vec2 along = axis.point(1).minus(axis.point(0));
    List<Label> labels = new ArrayList<>();
    for (Label label : blank.labels()) {
      if (along.cross(label.centre().minus(axis.point(0))) > 0) {
        labels.add(label);
      } else if (label.kind() == Label.Kind.SEAM_NUMBER
          && !blank.cutting().mirroredNumbers().containsKey(label.text().replace(".", ""))) {
        labels.add(label.placed(MirroredBlanks.about(axis)));
      }
    }
    labels.stream()
        .filter(label -> label.kind() == Label.Kind.QUANTITY)
        .findFirst()
        .ifPresent(
            words -> {
              Vec2 centre =
                  axis.point(0)
                      .towards(axis.point(1), 0.6)
                      .plus(along.unit().turned(Math.PI / 2).times(words.height()));
              labels.add(
                  new Label(
                          Label.Kind.NOTE,
                          blank.cutting().joining() == Joining.RIGID
                              ? "turn over about this edge"
                              : "this edge on the fold",
                          centre,
                          0.6 * words.height(),
                          Math.atan2(along.y(), along.x()))
                      .placed(Placement.shift(0, 0)));
            });
    return labels;
  }

  /** The part of a region on the left of a line through it. */
  static FlatRegion leftOf(Line axis, FlatRegion region) {
    Polygon side = halfPlane(axis, 2 * Bounds.around(region.outline()).diagonal());
    return new FlatRegion(
        Polygons.loops(
            Polygons.largest(
                OverlayNGRobust.overlay(
                    GeometryFixer.fix(region.polygon()), side, OverlayNG.INTERSECTION))));
  }

  private static Polygon halfPlane(Line axis, double size) {
    Vec2 centre = axis.point(0).towards(axis.point(1), 0.5);
    Vec2 along = axis.point(1).minus(centre).unit().times(size);
    Vec2 left = along.turned(Math.PI / 2);
    return Polygons.of(
        List.of(
            Line.pairs(
                List.of(
                    centre.minus(along),
                    centre.plus(along),
                    centre.plus(along).plus(left),
                    centre.minus(along).plus(left)))));
  }
}
