package org.planish.export.drawing;

import java.util.List;
import org.planish.export.text.Decimals;
import org.planish.export.text.Names;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.pattern.Line;

/** One page that is being drawn, in mm from its lower left corner. */
final class PdfPage {
  private static final double POINTS_PER_MM = 72 / 25.4;

  /** Acrobat shows no page of more units than this, so larger pages have larger units. */
  private static final double MOST_UNITS = 14_400;

  /** Windows-1252, and so Helvetica, has these from 0x80 to 0x9F; a space marks a gap. */
  private static final String BEYOND_LATIN_1 = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

  private final StringBuilder content = new StringBuilder("1 j\n");
  private final double width;
  private final double height;
  private final int userUnit;
  private final double unitsPerMm;
  private final int places;

  PdfPage(double width, double height, int places) {
    this.width = width;
    this.height = height;
    this.userUnit = userUnitFor(Math.max(width, height));
    this.unitsPerMm = POINTS_PER_MM / userUnit;
    this.places = places;
  }

  static int userUnitFor(double longerSide) {
    return (int) Math.ceil(longerSide * POINTS_PER_MM / MOST_UNITS);
  }

  int userUnit() {
    return userUnit;
  }

  double widthInUnits() {
    return width * unitsPerMm;
  }

  double heightInUnits() {
    return height * unitsPerMm;
  }

  String content() {
    return content.toString();
  }

  /** Sets how the lines that follow are drawn. */
  void pen(int rgb, double lineWidth, double... dashes) {
    colour(rgb).append("RG ");
    length(lineWidth).append("w [");
    for (double dash : dashes) {
      length(dash);
    }
    content.append("] 0 d\n");
  }

  void stroke(Line line) {
    stroke(line.closed(), line.points());
  }

  void stroke(boolean closed, double... points) {
    path(points);
    content.append(closed ? "h S\n" : "S\n");
  }

  private void path(double... points) {
    for (int i = 0; i < points.length; i += 2) {
      length(points[i]);
      length(points[i + 1]).append(i == 0 ? "m\n" : "l\n");
    }
  }

  /** Fills a polygon, and covers the hairline between it and its neighbours. */
  void fill(int rgb, double... points) {
    content.append("q ");
    pen(rgb, 0.05);
    colour(rgb).append("rg ");
    path(points);
    content.append("b Q\n");
  }

  /** Fills polygons as one shape: either what an odd number of them enclose, or what any does. */
  void fillAll(int rgb, List<double[]> polygons, boolean odd) {
    if (polygons.isEmpty()) {
      return;
    }
    content.append("q ");
    colour(rgb).append("rg\n");
    polygons.forEach(this::path);
    content.append(odd ? "f* Q\n" : "f Q\n");
  }

  /** Hides all that is drawn outside the window, until {@link #endClip}. */
  void clip(Bounds window) {
    content.append("q ");
    length(window.left());
    length(window.bottom());
    length(window.width());
    length(window.height()).append("re W n\n");
  }

  void endClip() {
    content.append("Q\n");
  }

  /** Writes a label. Where letters have to be spelt out, it shrinks to keep its room. */
  void label(Label label) {
    String shown = printable(label.text());
    double shrink = Math.min(1, 1.4 * label.text().length() / Math.max(1, shown.length()));
    double capital = label.height() * shrink;
    Vec2 toStart = new Vec2(-widthOf(shown, capital) / 2, 0).turned(label.angle());
    text(label.text(), label.foot().plus(toStart), capital, label.angle());
  }

  /** Writes level text, smaller than asked if it would be wider than the room. */
  void caption(String text, double x, double y, double capital, double room) {
    double shrink = Math.min(1, room / widthOf(printable(text), capital));
    text(text, new Vec2(x, y), capital * shrink, 0);
  }

  private void text(String text, Vec2 start, double capital, double angle) {
    String shown = printable(text);
    boolean speltOut = !shown.equals(text);
    if (speltOut) {
      content.append("/Span << /ActualText ").append(PdfFile.unicode(text)).append(" >> BDC\n");
    }
    content.append("BT /F1 ");
    length(capital / Drawings.CAPITAL).append("Tf ");
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (double entry : new double[] {cos, sin, -sin, cos}) {
      content.append(Decimals.fixed(entry, 5)).append(' ');
    }
    length(start.x());
    length(start.y()).append("Tm (");
    for (int i = 0; i < shown.length(); i++) {
      char letter = shown.charAt(i);
      content.append(letter == '(' || letter == ')' || letter == '\\' ? "\\" : "");
      content.append(letter > 0xFF ? (char) (0x80 + BEYOND_LATIN_1.indexOf(letter)) : letter);
    }
    content.append(speltOut ? ") Tj ET\nEMC\n" : ") Tj ET\n");
  }

  private static String printable(String text) {
    return Names.within(text, letter -> letter <= 0xFF || BEYOND_LATIN_1.indexOf(letter) >= 0);
  }

  /** Near enough to centre a text by, from Helvetica's widths in three classes. */
  static double widthOf(String text, double capital) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      boolean narrow = " .,:;-()fijlrtI".indexOf(letter) >= 0;
      boolean wide = Character.isUpperCase(letter) || letter == 'm' || letter == 'w';
      ems += narrow ? 0.28 : wide ? 0.72 : 0.556;
    }
    return ems * capital / Drawings.CAPITAL;
  }

  private StringBuilder colour(int rgb) {
    for (int shift = 16; shift >= 0; shift -= 8) {
      content.append(Decimals.fixed(((rgb >> shift) & 0xFF) / 255.0, 3)).append(' ');
    }
    return content;
  }

  private StringBuilder length(double millimetres) {
    return content.append(Decimals.fixed(millimetres * unitsPerMm, places)).append(' ');
  }
}
