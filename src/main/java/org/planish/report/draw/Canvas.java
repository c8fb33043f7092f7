package org.planish.report.draw;

import java.util.stream.IntStream;
import org.planish.geometry.Vec3;

/**
 * The pixels of shaded surfaces, with one sample each. Borders, silhouettes and all other lines are
 * traced as vectors to be laid on top: they hide every stepped edge, stay sharp in print, and cost
 * far less than more pixels would. Fill all surfaces before tracing.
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
    double brightness(double toLamp, double toEye) {
      double lamp = (1 + (toEye < 0 ? -toLamp : toLamp)) / 2;
      return 1 - shadow * (1 - 0.8 * lamp * lamp - 0.2 * Math.abs(toEye));
    }
  }

  private final Camera camera;
  private final int density;
  private final Raster raster;

  /** With so many pixels each way for one unit of the camera's picture. */
  public Canvas(Camera frame, int density) {
    this.density = density;
    camera =
        new Camera(
            frame.view(),
            frame.centre(),
            density * frame.scale(),
            density * frame.width(),
            density * frame.height());
    raster = new Raster(camera.width(), camera.height());
  }

  public void fill(ShadedMesh skin, Paint paint, Light light) {
    fill(raster, skin, paint, light);
  }

  /** Fills an empty canvas with a surface that has a colour of its own at each vertex. */
  public void fillInColour(ShadedMesh skin, int[] colours, Light light) {
    // Only levels are blended across a triangle, so each channel is drawn as levels of its own.
    for (int shift : new int[] {0, 8, 16}) {
      float[] levels = new float[colours.length];
      for (int i = 0; i < levels.length; i++) {
        levels[i] = colours[i] >> shift & 255;
      }
      Raster film = shift == 0 ? raster : new Raster(raster.width, raster.height);
      fill(
          film,
          skin,
          new Paint(IntStream.range(0, 256).map(level -> level << shift).toArray(), levels),
          light);
      for (int at = 0; at < raster.pixels.length; at++) {
        raster.pixels[at] |= film.pixels[at] & (255 << shift);
      }
    }
  }

  private void fill(Raster target, ShadedMesh skin, Paint paint, Light light) {
    float[] places = camera.project(skin.mesh().points());
    Viewpoint view = camera.view();
    Vec3 lamp = view.toward().plus(view.up().times(0.75)).minus(view.right().times(0.7)).unit();
    double[] toLamp = along(skin.normals(), lamp);
    double[] toEye = along(skin.normals(), view.toward());
    target.triangles(
        corners(places, paint, light, toLamp, toEye), skin.mesh().triangles(), paint.palette());
  }

  private static float[] corners(
      float[] places, Paint paint, Light light, double[] toLamp, double[] toEye) {
    float[] corners = new float[Raster.CORNER * toEye.length];
    for (int vertex = 0; vertex < toEye.length; vertex++) {
      int at = Raster.CORNER * vertex;
      corners[at] = places[3 * vertex];
      corners[at + 1] = places[3 * vertex + 1];
      corners[at + 2] = places[3 * vertex + 2];
      corners[at + 3] = paint.level(vertex);
      corners[at + 4] = (float) (256.5 * light.brightness(toLamp[vertex], toEye[vertex]));
    }
    return corners;
  }

  static double[] along(double[] vectors, Vec3 direction) {
    double[] parts = new double[vectors.length / 3];
    double x = direction.x();
    double y = direction.y();
    double z = direction.z();
    for (int i = 0; i < parts.length; i++) {
      parts[i] = vectors[3 * i] * x + vectors[3 * i + 1] * y + vectors[3 * i + 2] * z;
    }
    return parts;
  }

  /** A see-through surface over what is there. It hides no line. */
  public void veil(ShadedMesh skin, int colour, double opacity) {
    Raster film = new Raster(raster.width, raster.height);
    fill(film, skin, Paint.plain(colour), Light.FULL);
    for (int row = 0; row < raster.height; row++) {
      raster.blend(film, row, (float) opacity);
    }
  }

  /** Traces into a pen, in the units of the camera's picture. */
  public VisibleLines tracer(Pen pen) {
    return new VisibleLines(camera, raster, density, pen);
  }

  /** Whether no surface lies in front of the point. */
  public boolean shows(Vec3 point) {
    Vec3 place = camera.project(point);
    return raster.shows((float) place.x(), (float) place.y(), (float) place.z() + 2);
  }

  public byte[] png() {
    return Png.encode(raster.pixels, raster.width, raster.height);
  }
}
