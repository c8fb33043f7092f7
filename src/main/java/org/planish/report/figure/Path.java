package org.planish.report.figure;

import java.util.function.UnaryOperator;
import org.planish.geometry.Vec2;

/** SVG path data, to a tenth of a pixel. */
final class Path {
  /** Points nearer than this to the last one, in pixels, would not show. */
  private static final double FINEST = 0.7;

  private final StringBuilder data = new StringBuilder();

  static String number(double value) {
    return append(new StringBuilder(), value).toString();
  }

  private static StringBuilder append(StringBuilder text, double value) {
    long tenths = Math.round(10 * value);
    text.append(tenths < 0 ? "-" : "").append(Math.abs(tenths / 10));
    return tenths % 10 == 0 ? text : text.append('.').append(Math.abs(tenths % 10));
  }

  Path move(Vec2 point) {
    return add('M', point);
  }

  Path to(Vec2 point) {
    return add('L', point);
  }

  private Path add(char command, Vec2 point) {
    append(append(data.append(command), point.x()).append(' '), point.y());
    return this;
  }

  Path line(double x0, double y0, double x1, double y1) {
    return move(new Vec2(x0, y0)).to(new Vec2(x1, y1));
  }

  Path close() {
    data.append('Z');
    return this;
  }

  Path box(double left, double top, double width, double height) {
    return line(left, top, left + width, top)
        .to(new Vec2(left + width, top + height))
        .to(new Vec2(left, top + height))
        .close();
  }

  Path disc(Vec2 centre, double radius) {
    move(centre.minus(new Vec2(radius, 0)));
    for (int way = 1; way >= -1; way -= 2) {
      add('a', new Vec2(radius, radius));
      append(data.append(" 0 1 0 "), 2 * way * radius).append(" 0");
    }
    return close();
  }

  /** Through x, y pairs, each taken to the picture first. */
  Path through(double[] points, boolean closed, UnaryOperator<Vec2> toPicture) {
    int count = points.length / 2;
    Vec2 last = toPicture.apply(Vec2.at(points, 0));
    move(last);
    for (int i = 1; i < count; i++) {
      Vec2 next = toPicture.apply(Vec2.at(points, i));
      if (i == count - 1 || next.distance(last) > FINEST) {
        to(next);
        last = next;
      }
    }
    return closed ? close() : this;
  }

  boolean isEmpty() {
    return data.isEmpty();
  }

  String data() {
    return data.toString();
  }
}
