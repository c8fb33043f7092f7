package org.planish.report.draw;

import java.util.Arrays;

/** Pixels with depths, and the two things that are drawn on them: triangles and soft lines. */
final class Raster {
  /** The numbers of a corner: x, y, depth, palette level, and light from 0 to 256. */
  static final int CORNER = 5;

  /** Surfaces lie this many pixels further off, and more where steep, so lines on them show. */
  private static final float SET_BACK = 1.5f;

  private static final float MOST_SET_BACK = 14;

  final int width;
  final int height;
  final int[] pixels;
  final float[] depths;

  Raster(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
    depths = new float[width * height];
    Arrays.fill(pixels, Colours.PAPER);
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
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
      for (int at = row * width + from; at < row * width + to; at++) {
        if (depth > depths[at]) {
          depths[at] = depth;
          pixels[at] = lit(palette, (int) level, (int) light);
        }
        depth += depthX;
        level += levelX;
        light += lightX;
      }
    }
  }

  private static int lit(int[] palette, int level, int light) {
    int colour = palette[Math.max(0, Math.min(palette.length - 1, level))];
    int kept = Math.max(0, Math.min(256, light));
    return ((colour & 0xFF00FF) * kept >>> 8 & 0xFF00FF)
        | ((colour & 0xFF00) * kept >>> 8 & 0xFF00);
  }

  private static int ceiling(float value) {
    int whole = (int) value;
    return value > whole ? whole + 1 : whole;
  }

  /**
   * Notes how much of each pixel a line with round ends covers, where no surface hides it. The most
   * is kept, so that joints between segments do not show.
   */
  void segment(float[] ends, int a, int b, float radius, byte[] cover) {
    float x0 = ends[a];
    float y0 = ends[a + 1];
    float dx = ends[b] - x0;
    float dy = ends[b + 1] - y0;
    float reach = radius + 0.5f;
    float inverse = 1 / (dx * dx + dy * dy + 1e-9f);
    int firstRow = Math.max(0, (int) ((dy < 0 ? y0 + dy : y0) - reach));
    int lastRow = Math.min(height - 1, (int) ((dy < 0 ? y0 : y0 + dy) + reach));
    boolean level = Math.abs(dy) < 1e-3f;
    for (int row = firstRow; row <= lastRow; row++) {
      float y = row + 0.5f - y0;
      float xa = level ? 0 : dx * clamped((y - reach) / dy);
      float xb = level ? dx : dx * clamped((y + reach) / dy);
      int last = Math.min(width - 1, (int) (x0 + (xa < xb ? xb : xa) + reach));
      for (int i = Math.max(0, (int) (x0 + (xa < xb ? xa : xb) - reach)); i <= last; i++) {
        float x = i + 0.5f - x0;
        float along = clamped((x * dx + y * dy) * inverse);
        float offX = x - along * dx;
        float offY = y - along * dy;
        int covered = (int) (127 * clamped(reach - (float) Math.sqrt(offX * offX + offY * offY)));
        int at = row * width + i;
        if (covered > cover[at]
            && ends[a + 2] + along * (ends[b + 2] - ends[a + 2]) + radius >= depths[at]) {
          cover[at] = (byte) covered;
        }
      }
    }
  }

  private static float clamped(float share) {
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  /** Lays a colour on the covered pixels, and clears the cover. */
  void ink(byte[] cover, int colour, double opacity) {
    byte[] clear = new byte[width];
    for (int start = 0; start < cover.length; start += width) {
      int end = start + width;
      for (int at = start; at < end; at++) {
        int skipped = Arrays.mismatch(cover, at, end, clear, 0, end - at);
        if (skipped < 0) {
          break;
        }
        for (at += skipped; at < end && cover[at] != 0; at++) {
          pixels[at] = Colours.mix(pixels[at], colour, opacity * cover[at] / 127);
          cover[at] = 0;
        }
      }
    }
  }
}
