package org.planish.report.draw;

import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec3;

/**
 * A picture of shaded surfaces and lines on them. Surfaces are filled with one sample a pixel, and
 * their borders and silhouettes are then drawn over as soft lines. That hides every stepped edge at
 * a quarter of the cost of supersampling. Fill all surfaces before drawing lines.
 */
public final class Canvas {
  /** How dark a surface gets where it turns from the light. */
  public enum Light {
    /** For a flat pattern. */
    NONE(0),
    /** Leaves colours close to their colour bar. */
    SOFT(0.34),
    /** For a shape in plain colours. */
    FULL(0.56);

    private final double shadow;

    Light(double shadow) {
      this.shadow = shadow;
    }

    /** The share of its brightness that a surface can lose. */
    public double shadow() {
      return shadow;
    }

    /** The brightness from 0 to 1, by the cosines between the normal and the lamp and the eye. */
    public double brightness(double toLamp, double toEye) {
      double lamp = (1 + (toEye < 0 ? -toLamp : toLamp)) / 2;
      return 1 - shadow * (1 - 0.8 * lamp * lamp - 0.2 * Math.abs(toEye));
    }
  }

  private final Camera camera;
  private final Raster raster;
  private final byte[] cover;

  public Canvas(Camera camera) {
    this.camera = camera;
    raster = new Raster(camera.width(), camera.height());
    cover = new byte[camera.width() * camera.height()];
  }

  public Camera camera() {
    return camera;
  }

  /** Fills a surface and draws its edges. */
  public void surface(Skin skin, Paint paint, Light light, double edgeWidth) {
    fill(skin, paint, light);
    edges(skin, Colours.INK, edgeWidth);
  }

  public void fill(Skin skin, Paint paint, Light light) {
    float[] places = camera.project(skin.mesh().points());
    Viewpoint view = camera.view();
    Vec3 lamp = view.toward().plus(view.up().times(0.75)).minus(view.right().times(0.7)).unit();
    double[] toLamp = along(skin.normals(), lamp);
    double[] toEye = along(skin.normals(), view.toward());
    float[] corners = new float[Raster.CORNER * toEye.length];
    for (int vertex = 0; vertex < toEye.length; vertex++) {
      int at = Raster.CORNER * vertex;
      corners[at] = places[3 * vertex];
      corners[at + 1] = places[3 * vertex + 1];
      corners[at + 2] = places[3 * vertex + 2];
      corners[at + 3] = paint.level(vertex);
      corners[at + 4] = (float) (256.5 * light.brightness(toLamp[vertex], toEye[vertex]));
    }
    raster.triangles(corners, skin.mesh().triangles(), paint.palette());
  }

  private static double[] along(double[] vectors, Vec3 direction) {
    double[] parts = new double[vectors.length / 3];
    double x = direction.x();
    double y = direction.y();
    double z = direction.z();
    for (int i = 0; i < parts.length; i++) {
      parts[i] = vectors[3 * i] * x + vectors[3 * i + 1] * y + vectors[3 * i + 2] * z;
    }
    return parts;
  }

  /** A see-through surface over what is there. It hides nothing that is drawn later. */
  public void veil(Skin skin, int colour, double opacity) {
    Canvas alone = new Canvas(camera);
    alone.fill(skin, Paint.plain(colour), Light.SOFT);
    for (int at = 0; at < cover.length; at++) {
      float depth = alone.raster.depths[at];
      if (depth > Float.NEGATIVE_INFINITY) {
        // It fades in over a pixel of depth, so where two surfaces cross the line is soft.
        double front = Math.max(0, Math.min(1, depth - raster.depths[at]));
        raster.pixels[at] =
            Colours.mix(raster.pixels[at], alone.raster.pixels[at], front * opacity);
      }
    }
  }

  /** Tints the part of a filled surface whose normals lie within a small angle of a direction. */
  public void facing(Skin skin, Vec3 direction, double angle, int colour) {
    Vec3 first = direction.perpendicular();
    double[] across = along(skin.normals(), first.times(1 / angle));
    double[] upward = along(skin.normals(), direction.cross(first).times(1 / angle));
    double[] ahead = along(skin.normals(), direction);
    float[] places = camera.project(skin.mesh().points());
    float[] corners = new float[Raster.CORNER * ahead.length];
    int[] greys = new int[ColourMap.LEVELS];
    Arrays.setAll(greys, level -> level);
    // The strip may be narrower than a triangle, so both offsets are blended, not the angle.
    Raster[] offsets = new Raster[2];
    for (int axis = 0; axis < 2; axis++) {
      for (int vertex = 0; vertex < ahead.length; vertex++) {
        System.arraycopy(places, 3 * vertex, corners, Raster.CORNER * vertex, 3);
        double offset = ahead[vertex] > 0 ? (axis == 0 ? across : upward)[vertex] : 1 / angle;
        corners[Raster.CORNER * vertex + 3] = (float) (128 + 64 * offset);
        corners[Raster.CORNER * vertex + 4] = 256.5f;
      }
      offsets[axis] = new Raster(raster.width, raster.height);
      offsets[axis].triangles(corners, skin.mesh().triangles(), greys);
    }
    for (int at = 0; at < cover.length; at++) {
      double x = offsets[0].pixels[at] - 128;
      double y = offsets[1].pixels[at] - 128;
      cover[at] = (byte) Math.max(0, Math.min(127, 8 * (72 - Math.sqrt(x * x + y * y))));
    }
    raster.ink(cover, colour, 0.85);
  }

  /** Draws a surface's border, and the line at which it turns away from the eye. */
  public void edges(Skin skin, int colour, double width) {
    float[] places = camera.project(skin.mesh().points());
    int[] border = skin.border();
    for (int i = 0; i < border.length; i += 2) {
      raster.segment(places, 3 * border[i], 3 * border[i + 1], (float) width / 2, cover);
    }
    trace(skin, places, along(skin.normals(), camera.view().toward()), 0, width);
    raster.ink(cover, colour, 1);
  }

  /** Draws the line on which a value, given at each vertex, passes a level. */
  public void contour(Skin skin, double[] values, double level, int colour, double width) {
    trace(skin, camera.project(skin.mesh().points()), values, level, width);
    raster.ink(cover, colour, 1);
  }

  private void trace(Skin skin, float[] places, double[] values, double level, double width) {
    int[] triangles = skin.mesh().triangles();
    float[] ends = new float[6];
    for (int i = 0; i < triangles.length; i += 3) {
      boolean above = values[triangles[i]] > level;
      if (above == values[triangles[i + 1]] > level && above == values[triangles[i + 2]] > level) {
        continue;
      }
      int filled = 0;
      for (int side = 0; side < 3; side++) {
        int a = triangles[i + side];
        int b = triangles[i + (side + 1) % 3];
        if (values[a] > level != values[b] > level) {
          float share = (float) ((level - values[a]) / (values[b] - values[a]));
          for (int axis = 0; axis < 3; axis++) {
            ends[filled++] = (1 - share) * places[3 * a + axis] + share * places[3 * b + axis];
          }
        }
      }
      raster.segment(ends, 0, 3, (float) width / 2, cover);
    }
  }

  /** Draws polylines of x, y, z triples where no surface hides them. One point gives a dot. */
  public void lines(List<double[]> lines, int colour, double width, double opacity) {
    for (double[] line : lines) {
      float[] places = camera.project(line);
      for (int at = Math.min(3, places.length - 3); at >= 0 && at < places.length; at += 3) {
        raster.segment(places, Math.max(0, at - 3), at, (float) width / 2, cover);
      }
    }
    raster.ink(cover, colour, opacity);
  }

  /**
   * Draws a mesh as a stain, on top of what is there. Its edges are drawn as lines, so it still
   * shows where it has collapsed to a curve or a point.
   */
  public void stain(double[] points, int[] triangles, int colour, double opacity) {
    float[] places = camera.project(points);
    float[] corners = new float[Raster.CORNER * (places.length / 3)];
    for (int vertex = 0; vertex < places.length / 3; vertex++) {
      corners[Raster.CORNER * vertex] = places[3 * vertex];
      corners[Raster.CORNER * vertex + 1] = places[3 * vertex + 1];
    }
    Raster filled = new Raster(raster.width, raster.height);
    filled.triangles(corners, triangles, new int[] {0});
    for (int at = 0; at < cover.length; at++) {
      cover[at] = (byte) (filled.pixels[at] == 0 ? 127 : 0);
    }
    for (int i = 0; i < triangles.length; i++) {
      int a = 3 * triangles[i];
      int b = 3 * triangles[i % 3 == 2 ? i - 2 : i + 1];
      if (a < b && !(isDeepIn(filled, places, a) && isDeepIn(filled, places, b))) {
        raster.segment(places, a, b, 1, cover);
      }
    }
    raster.ink(cover, colour, opacity);
  }

  private static boolean isDeepIn(Raster filled, float[] places, int at) {
    int x = (int) places[at];
    int y = (int) places[at + 1];
    if (x < 2 || y < 2 || x >= filled.width - 2 || y >= filled.height - 2) {
      return false;
    }
    int middle = y * filled.width + x;
    int[] pixels = filled.pixels;
    int rows = 2 * filled.width;
    return (pixels[middle - 2] | pixels[middle + 2] | pixels[middle - rows] | pixels[middle + rows])
        == 0;
  }

  /** Draws the unit sphere as a backdrop, which hides nothing. */
  public void globe(int colour) {
    Vec3 centre = camera.project(Vec3.ZERO);
    double radius = camera.scale();
    for (int row = 0; row < raster.height; row++) {
      double y = (centre.y() - row - 0.5) / radius;
      for (int column = 0; column < raster.width; column++) {
        double x = (column + 0.5 - centre.x()) / radius;
        double squared = x * x + y * y;
        double inside = (1 - squared) * radius / 2 + 0.5;
        if (inside > 0) {
          double z = squared < 1 ? Math.sqrt(1 - squared) : 0;
          double lit = 0.5 + 0.5 * (0.8 * z + 0.45 * y - 0.39 * x);
          int shaded = Colours.mix(colour, Colours.PAPER, 0.85 * lit * lit);
          raster.pixels[row * raster.width + column] =
              inside < 1 ? Colours.mix(Colours.PAPER, shaded, inside) : shaded;
        }
      }
    }
  }

  /** Whether no surface lies in front of the point. */
  public boolean shows(Vec3 point) {
    Vec3 place = camera.project(point);
    int column = (int) Math.max(0, Math.min(raster.width - 1, place.x()));
    int row = (int) Math.max(0, Math.min(raster.height - 1, place.y()));
    return place.z() + 3 >= raster.depths[row * raster.width + column];
  }

  public byte[] png() {
    return Png.encode(raster.pixels, raster.width, raster.height);
  }
}
