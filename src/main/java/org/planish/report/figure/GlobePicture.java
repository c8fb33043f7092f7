package org.planish.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.report.draw.Camera;
import org.planish.report.draw.Skin;
import org.planish.report.scene.Globe;

/** The unit sphere with Gauss images on it. What lies on its far side is drawn faintly. */
final class GlobePicture {
  private static final double FAR_SIDE = 0.25;

  final Picture picture;
  private final Vec3 eye;

  GlobePicture(Globe globe, int width, int height) {
    eye = globe.view().toward();
    double radius = globe.isWhole() ? 1.04 : 1.1 * Math.sin(globe.reach());
    int pixels = (int) (Picture.DENSITY * height);
    picture =
        new Picture(
            new Camera(
                globe.view(),
                Vec3.ZERO,
                pixels / (2 * radius),
                (int) (Picture.DENSITY * width),
                pixels));
    picture.canvas.globe(Globe.COLOUR);
    picture.canvas.lines(onSide(globe.grid(), 1), Globe.GRID_COLOUR, 1, 0.7);
  }

  static GlobePicture small(Globe globe) {
    return new GlobePicture(globe, Figure.QUARTER, Figure.QUARTER - 30);
  }

  /** Words for a caption, which give the picture's scale. */
  static String scaleOf(Globe globe) {
    return (globe.isWhole() ? "" : "close-up; ") + "grid " + globe.gridDegrees() + "°";
  }

  /** The Gauss image of a surface. */
  GlobePicture image(Skin skin, int colour) {
    double[] normals = skin.normals();
    int[] corners = skin.mesh().triangles();
    int[] sorted = new int[corners.length];
    int near = 0;
    int far = corners.length;
    for (int i = 0; i < corners.length; i += 3) {
      boolean isNear = Vec3.at(normals, corners[i]).dot(eye) >= 0;
      far -= isNear ? 0 : 3;
      System.arraycopy(corners, i, sorted, isNear ? near : far, 3);
      near += isNear ? 3 : 0;
    }
    if (near < sorted.length) {
      picture.canvas.stain(
          normals, Arrays.copyOfRange(sorted, near, sorted.length), colour, FAR_SIDE);
    }
    picture.canvas.stain(normals, Arrays.copyOf(sorted, near), colour, 0.88);
    return this;
  }

  /** Lines of unit normals. */
  GlobePicture lines(List<double[]> lines, int colour, double width) {
    picture.canvas.lines(onSide(lines, -1), colour, width, FAR_SIDE);
    picture.canvas.lines(onSide(lines, 1), colour, width, 1);
    return this;
  }

  private List<double[]> onSide(List<double[]> lines, int side) {
    List<double[]> parts = new ArrayList<>();
    for (double[] line : lines) {
      int count = line.length / 3;
      int start = 0;
      for (int i = 0; i <= count; i++) {
        if (i == count || side * Vec3.at(line, i).dot(eye) < 0) {
          if (i > start) {
            parts.add(Arrays.copyOfRange(line, 3 * start, 3 * Math.min(count, i + 1)));
          }
          start = i + 1;
        }
      }
    }
    return parts;
  }

  Drawing drawing() {
    return picture.drawing();
  }
}
