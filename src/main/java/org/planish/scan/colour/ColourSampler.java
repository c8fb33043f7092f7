package org.planish.scan.colour;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.planish.geometry.Box;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.support.Cancellation;
import org.planish.support.FileNames;
import org.planish.support.IntList;

/** Spreads points evenly over a scan as it was read, and gives each its colour. */
final class ColourSampler {
  /** Steps of the plastic number's sequence, which fills a square more evenly than chance does. */
  private static final double STEP_U = 0.7548776662466927;

  private static final double STEP_V = 0.5698402909980532;

  /** Takes a point in the file's numbers. */
  interface Sink {
    void accept(double x, double y, double z, int rgb);
  }

  private final Mesh mesh;
  private final RawColour colour;
  private final Box within;
  private final Collection<String> warnings;
  private final Map<Integer, IntList> trianglesOfTexture = new TreeMap<>();
  private double area;
  private double owed;
  private long taken;

  ColourSampler(Mesh mesh, RawColour colour, Box within, Collection<String> warnings) {
    this.mesh = mesh;
    this.colour = colour;
    this.within = within;
    this.warnings = warnings;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      if (reachesInside(triangle)) {
        trianglesOfTexture
            .computeIfAbsent(colour.textureOf(triangle), texture -> new IntList())
            .add(triangle);
        area += mesh.area(triangle);
      }
    }
  }

  boolean hasTexture() {
    return trianglesOfTexture.keySet().stream().anyMatch(texture -> texture != RawColour.PLAIN);
  }

  /** How many pixels of the textures the triangles cover. */
  double texels() {
    double sum = 0;
    for (Map.Entry<Integer, IntList> entry : trianglesOfTexture.entrySet()) {
      long pixels =
          entry.getKey() == RawColour.PLAIN ? 0 : colour.textures().get(entry.getKey()).pixels();
      for (int i = 0; pixels > 0 && i < entry.getValue().size(); i++) {
        int first = 3 * entry.getValue().get(i);
        double share =
            Math.abs(
                    place(first + 1)
                        .minus(place(first))
                        .cross(place(first + 2).minus(place(first))))
                / 2;
        sum += Double.isFinite(share) ? share * (double) pixels : 0;
      }
    }
    return sum;
  }

  /** The vertices themselves, or of more than so many an even choice. */
  void vertices(int most, Sink sink) {
    double[] points = mesh.points();
    IntPredicate wanted =
        v ->
            colour.ofVertex(v) != Rgb.NONE
                && isInside(points[3 * v], points[3 * v + 1], points[3 * v + 2]);
    double share =
        (double) most / (double) IntStream.range(0, mesh.vertexCount()).filter(wanted).count();
    for (int v = 0; v < mesh.vertexCount(); v++) {
      // Every nth point of a scanner's rows would lie in stripes.
      if (v * STEP_U % 1 < share && wanted.test(v)) {
        sink.accept(points[3 * v], points[3 * v + 1], points[3 * v + 2], colour.ofVertex(v));
      }
    }
  }

  /**
   * About so many points on the triangles. One texture at a time is unpacked, to at most so many
   * pixels.
   */
  void surface(int count, long mostPixels, Sink sink) {
    owed = 0;
    taken = 0;
    trianglesOfTexture.forEach(
        (number, triangles) -> {
          Cancellation.check();
          DoubleBinaryOperator picture =
              number == RawColour.PLAIN
                  ? (u, v) -> Rgb.NONE
                  : picture(colour.textures().get(number), mostPixels);
          for (int i = 0; area > 0 && i < triangles.size(); i++) {
            owed += mesh.area(triangles.get(i)) / area * count;
            for (; owed >= 1; owed--) {
              sample(triangles.get(i), picture, sink);
            }
          }
        });
  }

  private DoubleBinaryOperator picture(TextureImage texture, long mostPixels) {
    try {
      BufferedImage pixels = texture.unpacked(mostPixels);
      return (u, v) -> texture.at(pixels, u, v);
    } catch (IOException e) {
      warnings.add(
          "The texture \""
              + FileNames.oneLine(texture.name())
              + "\" cannot be read: "
              + e.getMessage()
              + ". Its colour is left out.");
      return (u, v) -> Rgb.NONE;
    }
  }

  private void sample(int triangle, DoubleBinaryOperator picture, Sink sink) {
    taken++;
    double s = taken * STEP_U - Math.floor(taken * STEP_U);
    double t = taken * STEP_V - Math.floor(taken * STEP_V);
    boolean folded = s + t > 1;
    double[] weights = {Math.abs(1 - s - t), folded ? 1 - s : s, folded ? 1 - t : t};
    // x, y and z; the place in the texture; red, green and blue.
    double[] blend = new double[8];
    boolean painted = true;
    for (int k = 0; k < 3; k++) {
      int vertex = mesh.triangles()[3 * triangle + k];
      int rgb = colour.ofVertex(vertex);
      painted &= rgb != Rgb.NONE;
      for (int axis = 0; axis < 3; axis++) {
        blend[axis] += weights[k] * mesh.points()[3 * vertex + axis];
        blend[5 + axis] += weights[k] * Rgb.channel(rgb, axis);
      }
      blend[3] += weights[k] * colour.place(3 * triangle + k, 0);
      blend[4] += weights[k] * colour.place(3 * triangle + k, 1);
    }
    int rgb =
        Rgb.tinted(
            painted ? Rgb.of(blend[5], blend[6], blend[7]) : Rgb.NONE, colour.ofTriangle(triangle));
    rgb = Rgb.tinted(rgb, (int) picture.applyAsDouble(blend[3], blend[4]));
    if (rgb != Rgb.NONE && isInside(blend[0], blend[1], blend[2])) {
      sink.accept(blend[0], blend[1], blend[2], rgb);
    }
  }

  private Vec2 place(int corner) {
    return new Vec2(colour.place(corner, 0), colour.place(corner, 1));
  }

  private boolean reachesInside(int triangle) {
    Vec3 first = mesh.corner(triangle, 0);
    Box box =
        new Box(first, first)
            .including(mesh.corner(triangle, 1))
            .including(mesh.corner(triangle, 2));
    return Double.isFinite(mesh.area(triangle))
        && isOrdered(box.min(), within.max())
        && isOrdered(within.min(), box.max());
  }

  private boolean isInside(double x, double y, double z) {
    Vec3 point = new Vec3(x, y, z);
    return isOrdered(within.min(), point) && isOrdered(point, within.max());
  }

  private static boolean isOrdered(Vec3 low, Vec3 high) {
    return low.x() <= high.x() && low.y() <= high.y() && low.z() <= high.z();
  }
}
