package org.planish.report.draw;

import java.util.BitSet;
import java.util.List;

/** Hands a pen those parts of lines in space that no surface of a canvas hides. */
public final class VisibleLines {
  /** How many pixels apart a line is tested. */
  private static final float STRIDE = 1.5f;

  private final Camera camera;
  private final Raster raster;
  private final double density;
  private final Pen pen;
  private final BitSet inked = new BitSet();
  private float lastX = Float.NaN;
  private float lastY = Float.NaN;

  VisibleLines(Camera camera, Raster raster, double density, Pen pen) {
    this.camera = camera;
    this.raster = raster;
    this.density = density;
    this.pen = pen;
  }

  /** Polylines of x, y, z triples. */
  public void lines(List<double[]> lines) {
    for (double[] line : lines) {
      float[] places = camera.project(line);
      for (int at = 3; at < places.length; at += 3) {
        segment(places, at - 3, at);
      }
    }
  }

  /** A surface's border, and the line at which it turns away from the eye. */
  public void edges(ShadedMesh skin) {
    float[] places = camera.project(skin.mesh().points());
    int[] border = skin.border();
    for (int i = 0; i < border.length; i += 2) {
      segment(places, 3 * border[i], 3 * border[i + 1]);
    }
    contour(
        skin.mesh().triangles(), places, Canvas.along(skin.normals(), camera.view().toward()), 0);
  }

  /** The line on which a value, given at each vertex, passes a level. */
  public void contour(ShadedMesh skin, double[] values, double level) {
    contour(skin.mesh().triangles(), camera.project(skin.mesh().points()), values, level);
  }

  private void contour(int[] triangles, float[] places, double[] values, double level) {
    for (int i = 0; i < triangles.length; i += 3) {
      boolean above = values[triangles[i]] > level;
      if (above != values[triangles[i + 1]] > level || above != values[triangles[i + 2]] > level) {
        cross(triangles, i, places, values, level);
      }
    }
  }

  private void cross(int[] triangles, int first, float[] places, double[] values, double level) {
    float[] ends = new float[6];
    int filled = 0;
    for (int side = 0; side < 3; side++) {
      int a = triangles[first + side];
      int b = triangles[first + (side + 1) % 3];
      if (values[a] > level != values[b] > level) {
        float share = (float) ((level - values[a]) / (values[b] - values[a]));
        for (int axis = 0; axis < 3; axis++) {
          ends[filled++] = between(places, 3 * a + axis, 3 * b + axis, share);
        }
      }
    }
    // Where a mesh is much finer than the pixels, one stroke a pixel is enough.
    boolean tiny = Math.abs(ends[3] - ends[0]) + Math.abs(ends[4] - ends[1]) < 1;
    int pixel = Math.max(0, ((int) ends[1]) * raster.width + (int) ends[0]);
    if (!tiny) {
      segment(ends, 0, 3);
    } else if (!inked.get(pixel) && shows(ends, 0, 3, 0)) {
      inked.set(pixel);
      stroke(ends, 0, 3, 0, 1);
    }
  }

  private void segment(float[] ends, int a, int b) {
    float length = Math.abs(ends[b] - ends[a]) + Math.abs(ends[b + 1] - ends[a + 1]);
    int steps = 1 + (int) Math.min(raster.width + raster.height, length / STRIDE);
    int firstSeen = 0;
    for (int step = 0; step <= steps + 1; step++) {
      if (step > steps || !shows(ends, a, b, (float) step / steps)) {
        if (step - 1 > firstSeen) {
          stroke(ends, a, b, (float) firstSeen / steps, (step - 1f) / steps);
        }
        firstSeen = step + 1;
      }
    }
  }

  private boolean shows(float[] ends, int a, int b, float share) {
    return raster.shows(
        between(ends, a, b, share),
        between(ends, a + 1, b + 1, share),
        between(ends, a + 2, b + 2, share));
  }

  private void stroke(float[] ends, int a, int b, float from, float to) {
    float x = between(ends, a, b, from);
    float y = between(ends, a + 1, b + 1, from);
    if (x != lastX || y != lastY) {
      pen.lift(x / density, y / density);
    }
    lastX = between(ends, a, b, to);
    lastY = between(ends, a + 1, b + 1, to);
    pen.draw(lastX / density, lastY / density);
  }

  /** Exact at both ends, so that segments which meet are drawn as one line. */
  private static float between(float[] values, int a, int b, float share) {
    return (1 - share) * values[a] + share * values[b];
  }
}
