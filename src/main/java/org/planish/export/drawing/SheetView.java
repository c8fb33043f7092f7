package org.planish.export.drawing;

import java.util.stream.IntStream;
import org.planish.export.text.Decimals;
import org.planish.geometry.Vec2;
import org.planish.pattern.Label;

/** A blank on an order sheet: takes its points to the page, and draws and dimensions there. */
record SheetView(PdfPage page, Vec2 middle, Vec2 centre, double scale) {
  static final double TEXT = 2.4;

  /** A blank of a size, as large as fits round a centre. */
  static SheetView fitting(PdfPage page, Vec2 size, Vec2 centre, Vec2 room) {
    return new SheetView(
        page, size.times(0.5), centre, Math.min(room.x() / size.x(), room.y() / size.y()));
  }

  Vec2 of(Vec2 point) {
    return centre.plus(point.minus(middle).times(scale));
  }

  double[] of(double[] xy) {
    double[] placed = new double[xy.length];
    IntStream.range(0, xy.length / 2).forEach(i -> of(Vec2.at(xy, i)).store(placed, i));
    return placed;
  }

  /** This and the rest take points of the page. */
  void dimension(Vec2 from, Vec2 to, double length) {
    Vec2 halfway = from.towards(to, 0.5);
    arrow(halfway, from);
    arrow(halfway, to);
    Vec2 along = to.minus(from).unit();
    text(
        mm(length),
        halfway.plus(along.turned(Math.PI / 2).times(2.5)),
        Math.atan2(along.y(), along.x()));
  }

  void arrow(Vec2 from, Vec2 tip) {
    Vec2 back = from.minus(tip).unit().times(2.5);
    line(from, tip);
    line(tip, tip.plus(back.turned(0.3)));
    line(tip, tip.plus(back.turned(-0.3)));
  }

  void line(Vec2 from, Vec2 to) {
    page.stroke(false, from.x(), from.y(), to.x(), to.y());
  }

  void text(String text, Vec2 at, double angle) {
    page.label(new Label(Label.Kind.NOTE, text, at, TEXT, Math.IEEEremainder(angle, Math.PI)));
  }

  static String mm(double length) {
    return Decimals.fixed(length, 1);
  }
}
