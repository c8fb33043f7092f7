package org.planish.report.draw;

/**
 * The colours of a surface. Levels, not colours, are blended across a triangle, so every pixel has
 * a colour of the palette.
 *
 * @param levels an index into the palette for each vertex; empty for the first colour all over
 */
public record Paint(int[] palette, float[] levels) {
  public static Paint plain(int colour) {
    return new Paint(new int[] {colour}, new float[0]);
  }

  /** A value at each vertex. */
  public static Paint of(Scale scale, double[] values) {
    float[] levels = new float[values.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (float) (scale.share(values[i]) * (ColourMap.LEVELS - 1));
    }
    return new Paint(scale.map().colours(), levels);
  }

  /** An index into the palette at each vertex; the corners of a triangle share theirs. */
  public static Paint indexed(int[] palette, int[] indices) {
    float[] levels = new float[indices.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = indices[i];
    }
    return new Paint(palette, levels);
  }

  public float level(int vertex) {
    return levels.length == 0 ? 0 : levels[vertex];
  }

  public int colour(int vertex) {
    return palette[Math.round(level(vertex))];
  }
}
