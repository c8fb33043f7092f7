package org.planish.report.figure;

import java.util.function.UnaryOperator;
import org.planish.geometry.Vec2;
import org.planish.report.draw.Pen;

/** SVG path data, to a tenth of a pixel. Points that would not show are left out. */
final class Path implements Pen {
  /** How far, in pixels, a line may be moved to save a point. */
  private static final double SLACK = 0.15;

  private final StringBuilder data = new StringBuilder();

  // The straight run that is not yet written: its start, unit direction, reach and end.
  private double startX;
  private double startY;
  private double wayX;
  private double wayY;
  private double reach;
  private double endX;
  private double endY;
  private boolean running;

  static String number(double value) {
    return append(new StringBuilder(), value).toString();
  }

  private static StringBuilder append(StringBuilder text, double value) {
    int tenths = (int) (10 * Math.abs(value) + 0.5);
    if (value < 0 && tenths > 0) {
      text.append('-');
    }
    text.append(tenths / 10);
    return tenths % 10 == 0 ? text : text.append('.').append((char) ('0' + tenths % 10));
  }

  @Override
  public void lift(double x, double y) {
    finishRun();
    write('M', x, y);
  }

  @Override
  public void draw(double x, double y) {
    if (reach > 0) {
      double along = (x - startX) * wayX + (y - startY) * wayY;
      double aside = (x - startX) * wayY - (y - startY) * wayX;
      if (Math.abs(aside) > SLACK || along < reach - SLACK) {
        finishRun();
      } else if (along > reach) {
        reach = along;
      }
    }
    if (reach == 0) {
      double length = Math.sqrt((x - startX) * (x - startX) + (y - startY) * (y - startY));
      reach = length > SLACK ? length : 0;
      wayX = (x - startX) / length;
      wayY = (y - startY) / length;
    }
    endX = x;
    endY = y;
    running = true;
  }

  private void finishRun() {
    if (running) {
      write('L', endX, endY);
    }
  }

  private void write(char command, double x, double y) {
    append(append(data.append(command), x).append(' '), y);
    startX = x;
    startY = y;
    reach = 0;
    running = false;
  }

  Path move(Vec2 point) {
    lift(point.x(), point.y());
    return this;
  }

  Path to(Vec2 point) {
    draw(point.x(), point.y());
    return this;
  }

  Path line(double x0, double y0, double x1, double y1) {
    return move(new Vec2(x0, y0)).to(new Vec2(x1, y1));
  }

  Path close() {
    finishRun();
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
      write('a', radius, radius);
      append(data.append(" 0 1 0 "), 2 * way * radius).append(" 0");
    }
    return close();
  }

  /** Through x, y pairs, each taken to the picture first. */
  Path through(double[] points, boolean closed, UnaryOperator<Vec2> toPicture) {
    move(toPicture.apply(Vec2.at(points, 0)));
    for (int i = 1; i < points.length / 2; i++) {
      to(toPicture.apply(Vec2.at(points, i)));
    }
    return closed ? close() : this;
  }

  boolean isEmpty() {
    return data.isEmpty();
  }

  String data() {
    finishRun();
    return data.toString();
  }
}
