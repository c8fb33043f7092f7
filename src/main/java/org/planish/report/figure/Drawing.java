package org.planish.report.figure;

import java.util.List;

/** The parts of one SVG picture, in the order in which they are drawn, with y down. */
public record Drawing(
    int width, int height, List<Image> images, List<Shape> shapes, List<Text> texts) {
  /** A PNG in Base64, stretched over a rectangle. */
  public record Image(int left, int top, int across, int down, String png) {}

  /** SVG path data, with CSS colours. Dashes and opacity are empty for a solid line. */
  public record Shape(
      String path, String fill, String stroke, String weight, String dashes, String opacity) {}

  /**
   * One line of text, placed by its baseline.
   *
   * @param turn clockwise, in degrees
   * @param halo whether it has a white edge, to be read on top of a picture
   */
  public record Text(
      String words,
      String x,
      String y,
      int size,
      String anchor,
      String colour,
      int turn,
      boolean bold,
      boolean halo) {}

  /** A generous guess at its length as SVG. */
  long bytes() {
    return 250L * (images.size() + shapes.size() + texts.size())
        + images.stream().mapToLong(image -> image.png().length()).sum()
        + shapes.stream().mapToLong(shape -> shape.path().length()).sum();
  }
}
