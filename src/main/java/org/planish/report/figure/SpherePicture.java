package org.planish.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.report.draw.Camera;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Footprint;
import org.planish.report.draw.Png;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.scene.GaussSphere;
import org.planish.support.IntList;

/** The unit sphere with Gauss images on it. What lies on its far side is drawn faintly. */
final class SpherePicture {
  private static final double FAR_SIDE = 0.25;

  /** The sphere's shading is so smooth that this many pixels each way will do. */
  /** A triangle whose unit normals lie this far apart is at a fold or a tip; this near, flat. */
  private static final double SHARP = 0.5;

  private static final double FLAT = 1e-4;
  private static final int MOST_DOTS = 200;
  private static final int SHADING = 32;

  final Camera camera;
  final DrawingBuilder sketch;

  private SpherePicture(Camera camera, DrawingBuilder sketch) {
    this.camera = camera;
    this.sketch = sketch;
  }

  /** The bare sphere with its grid. */
  static SpherePicture of(GaussSphere globe, int width, int height) {
    double radius = globe.isWhole() ? 1.04 : 1.1 * Math.sin(globe.reach());
    Camera camera = new Camera(globe.view(), Vec3.ZERO, height / (2 * radius), width, height);
    SpherePicture picture = new SpherePicture(camera, new DrawingBuilder(width, height));
    Vec2 middle = picture.place(Vec3.ZERO);
    picture.sketch.image(0, 0, width, height, shading(camera));
    if (middle.length() > camera.scale()) {
      Path beside = new Path().box(-1, -1, width + 2, height + 2).disc(middle, camera.scale());
      picture.sketch.fill(beside, Colours.PAPER);
    }
    picture.sketch.stroke(picture.onSide(globe.grid(), 1), GaussSphere.GRID_COLOUR, 0.5);
    return picture;
  }

  static SpherePicture small(GaussSphere globe) {
    return of(globe, Figure.QUARTER, Figure.QUARTER - 30);
  }

  private static byte[] shading(Camera camera) {
    int[] pixels = new int[SHADING * SHADING];
    for (int i = 0; i < pixels.length; i++) {
      int row = i / SHADING;
      double x = ((i % SHADING + 0.5) / SHADING - 0.5) * camera.width() / camera.scale();
      double y = (0.5 - (row + 0.5) / SHADING) * camera.height() / camera.scale();
      double z = Math.sqrt(Math.max(0, 1 - 0.85 * (x * x + y * y)));
      double lit = Math.max(0, 0.5 + 0.5 * (0.8 * z + 0.42 * y - 0.36 * x));
      pixels[i] = Colours.mix(GaussSphere.COLOUR, Colours.PAPER, 0.85 * lit * lit);
    }
    return Png.encode(pixels, SHADING, SHADING);
  }

  /** Another picture that starts as this one stands. */
  SpherePicture copy() {
    return new SpherePicture(camera, sketch.copy());
  }

  /** Words for a caption, which give the picture's scale. */
  static String scaleOf(GaussSphere globe) {
    return (globe.isWhole() ? "" : "close-up; ") + "grid " + globe.gridDegrees() + "°";
  }

  Vec2 place(Vec3 normal) {
    return camera.place(normal);
  }

  /** The Gauss image of a made shape: a dot for each flat face, and nothing for a fold or a tip. */
  SpherePicture smoothImage(ShadedMesh skin, int colour) {
    double[] normals = skin.normals();
    int[] corners = skin.mesh().triangles();
    IntList smooth = new IntList();
    List<double[]> dots = new ArrayList<>();
    for (int first = 0; first < corners.length; first += 3) {
      Vec3 normal = Vec3.at(normals, corners[first]);
      double spread =
          Math.max(
              normal.distance(Vec3.at(normals, corners[first + 1])),
              normal.distance(Vec3.at(normals, corners[first + 2])));
      if (spread < SHARP) {
        smooth.add(corners[first], corners[first + 1], corners[first + 2]);
      }
      if (spread < FLAT
          && dots.size() < MOST_DOTS
          && dots.stream().allMatch(dot -> normal.distance(Vec3.at(dot, 0)) > 10 * FLAT)) {
        dots.add(new double[] {normal.x(), normal.y(), normal.z()});
      }
    }
    image(
        new ShadedMesh(new Mesh(skin.mesh().points(), smooth.toArray()), normals, skin.border()),
        colour);
    return lines(dots, colour, 3);
  }

  /** The Gauss image of a surface. */
  SpherePicture image(ShadedMesh skin, int colour) {
    double[] normals = skin.normals();
    int[] corners = skin.mesh().triangles();
    int[] sorted = new int[corners.length];
    int near = 0;
    int far = corners.length;
    for (int i = 0; i < corners.length; i += 3) {
      boolean isNear = facing(normals, corners[i]) >= 0;
      far -= isNear ? 0 : 3;
      System.arraycopy(corners, i, sorted, isNear ? near : far, 3);
      near += isNear ? 3 : 0;
    }
    stain(new Mesh(normals, Arrays.copyOfRange(sorted, far, sorted.length)), colour, FAR_SIDE);
    stain(new Mesh(normals, Arrays.copyOf(sorted, near)), colour, 0.9);
    return this;
  }

  private double facing(double[] normals, int index) {
    return Vec3.at(normals, index).dot(camera.view().toward());
  }

  private void stain(Mesh image, int colour, double opacity) {
    if (image.triangleCount() > 0) {
      Path outline = new Path();
      Footprint.outline(image, camera, outline);
      sketch.film(outline, Colours.css(colour), colour, 1.2, opacity);
    }
  }

  /** Lines of unit normals. One point gives a dot. */
  SpherePicture lines(List<double[]> lines, int colour, double width) {
    sketch.film(onSide(lines, -1), DrawingBuilder.NONE, colour, width, FAR_SIDE);
    sketch.stroke(onSide(lines, 1), colour, width);
    return this;
  }

  private Path onSide(List<double[]> lines, int side) {
    Path path = new Path();
    for (double[] line : lines) {
      boolean down = false;
      for (int i = 0; i < line.length / 3; i++) {
        boolean onThisSide = side * facing(line, i) >= 0;
        if (onThisSide || down) {
          Vec2 place = place(Vec3.at(line, i));
          (down ? path : path.move(place)).to(place);
        }
        down = onThisSide;
      }
    }
    return path;
  }

  Drawing drawing() {
    return sketch.drawing();
  }
}
