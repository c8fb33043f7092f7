package org.planish.report.draw;

import java.util.Arrays;

/** Pixels with depths, on which triangles are filled. */
final class Raster {
  /** The numbers of a corner: x, y, depth, palette level, and light from 0 to 256. */
  static final int CORNER = 5;

  /** Surfaces lie this many pixels further off, and more where steep, so lines on them show. */
  private static final float SET_BACK = 1.5f;

  private static final float MOST_SET_BACK = 14;

  final int width;
  final int height;
  final int[] pixels;
  private final float[] depths;

  Raster(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
    depths = new float[width * height];
    Arrays.fill(pixels, 0, width, Colours.PAPER);
    Arrays.fill(depths, 0, width, Float.NEGATIVE_INFINITY);
    // Copying is quick from the start, where a loop would first have to be compiled.
    for (int start = width; start < pixels.length; start += width) {
      System.arraycopy(pixels, 0, pixels, start, width);
      System.arraycopy(depths, 0, depths, start, width);
    }
  }

  void triangles(float[] corners, int[] triangles, int[] palette) {
    for (int i = 0; i < triangles.length; i += 3) {
      triangle(
          corners,
          CORNER * triangles[i],
          CORNER * triangles[i + 1],
          CORNER * triangles[i + 2],
          palette);
    }
  }

  /** Fills the pixels whose centres lie in a triangle; a, b and c are offsets into the corners. */
  private void triangle(float[] corners, int a, int b, int c, int[] palette) {
    int top = corners[a + 1] <= corners[b + 1] ? a : b;
    int bottom = a + b - top;
    top = corners[c + 1] < corners[top + 1] ? c : top;
    bottom = corners[c + 1] >= corners[bottom + 1] ? c : bottom;
    int middle = a + b + c - top - bottom;
    int firstRow = Math.max(0, ceiling(corners[top + 1] - 0.5f));
    int endRow = Math.min(height, ceiling(corners[bottom + 1] - 0.5f));
    float x0 = corners[top];
    float y0 = corners[top + 1];
    float x1 = corners[middle] - x0;
    float y1 = corners[middle + 1] - y0;
    float x2 = corners[bottom] - x0;
    float y2 = corners[bottom + 1] - y0;
    float area = x1 * y2 - x2 * y1;
    if (firstRow >= endRow || !(Math.abs(area) > 1e-12f)) {
      return;
    }
    float depth1 = (corners[middle + 2] - corners[top + 2]) / area;
    float depth2 = (corners[bottom + 2] - corners[top + 2]) / area;
    float level1 = (corners[middle + 3] - corners[top + 3]) / area;
    float level2 = (corners[bottom + 3] - corners[top + 3]) / area;
    float light1 = (corners[middle + 4] - corners[top + 4]) / area;
    float light2 = (corners[bottom + 4] - corners[top + 4]) / area;
    float depthX = depth1 * y2 - depth2 * y1;
    float depthY = depth2 * x1 - depth1 * x2;
    float levelX = level1 * y2 - level2 * y1;
    float levelY = level2 * x1 - level1 * x2;
    float lightX = light1 * y2 - light2 * y1;
    float lightY = light2 * x1 - light1 * x2;
    float setBack = SET_BACK * (1 + Math.abs(depthX) + Math.abs(depthY));
    float depth0 = corners[top + 2] - (setBack < MOST_SET_BACK ? setBack : MOST_SET_BACK);
    for (int row = firstRow; row < endRow; row++) {
      float y = row + 0.5f - y0;
      float longSide = x0 + x2 * y / y2;
      float shortSide = x0 + (y < y1 ? x1 * y / y1 : x1 + (x2 - x1) * (y - y1) / (y2 - y1));
      // The ends overlap a hair, so that rounding leaves no pixel out between two triangles.
      int from = Math.max(0, ceiling((area > 0 ? longSide : shortSide) - 0.502f));
      int to = Math.min(width, ceiling((area > 0 ? shortSide : longSide) - 0.498f));
      float x = from + 0.5f - x0;
      float depth = depth0 + depthX * x + depthY * y;
      float level = corners[top + 3] + levelX * x + levelY * y + 0.5f;
      float light = corners[top + 4] + lightX * x + lightY * y;
      span(
          row * width + from,
          row * width + to,
          depth,
          depthX,
          level,
          levelX,
          light,
          lightX,
          palette);
    }
  }

  private void span(
      int from,
      int to,
      float depth,
      float depthX,
      float level,
      float levelX,
      float light,
      float lightX,
      int[] palette) {
    for (int at = from; at < to; at++) {
      if (depth > depths[at]) {
        depths[at] = depth;
        int index = (int) level;
        int colour = palette[index < 0 ? 0 : index < palette.length ? index : palette.length - 1];
        int kept = light < 0 ? 0 : light > 256 ? 256 : (int) light;
        pixels[at] =
            ((((colour & 0xFF00FF) * kept) >>> 8) & 0xFF00FF)
                | ((((colour & 0xFF00) * kept) >>> 8) & 0xFF00);
      }
      depth += depthX;
      level += levelX;
      light += lightX;
    }
  }

  private static int ceiling(float value) {
    int whole = (int) value;
    return value > whole ? whole + 1 : whole;
  }

  /** Whether nothing lies in front of a place. */
  boolean shows(float x, float y, float depth) {
    boolean within = x >= 0 && y >= 0 && x < width && y < height;
    return !within || depth + 1 >= depths[((int) y) * width + (int) x];
  }

  /** Lays one row of another raster over this one, where it is in front. */
  void blend(Raster film, int row, float opacity) {
    for (int at = row * width; at < (row + 1) * width; at++) {
      // It fades in over half a pixel of depth, so where two surfaces cross the line is soft.
      float front = 2 * (film.depths[at] - depths[at]);
      if (front > 0) {
        pixels[at] =
            Colours.mix(pixels[at], film.pixels[at], front < 1 ? front * opacity : opacity);
      }
    }
  }
}
