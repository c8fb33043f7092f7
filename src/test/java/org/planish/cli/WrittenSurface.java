package org.planish.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.planish.geometry.Vec3;

/**
 * A run's surface.obj, read and measured without the product's code.
 *
 * @param flatArea the sum over the flat faces, in which a mirrored one counts against it
 * @param blank what the flat faces cover
 * @param facing the sum of the formed faces' area vectors
 */
record WrittenSurface(double flatArea, Geometry blank, Vec3 facing) {
  static WrittenSurface in(Path folder) throws IOException {
    List<Vec3> formed = new ArrayList<>();
    List<Coordinate> flat = new ArrayList<>();
    List<Geometry> faces = new ArrayList<>();
    GeometryFactory factory = new GeometryFactory();
    double area = 0;
    Vec3 facing = Vec3.ZERO;
    for (String line : Files.readAllLines(folder.resolve("surface.obj"))) {
      String[] words = line.split("[ /]");
      if (words[0].equals("v")) {
        formed.add(new Vec3(number(words[1]), number(words[2]), number(words[3])));
      } else if (words[0].equals("vt")) {
        flat.add(new Coordinate(number(words[1]), number(words[2])));
      } else if (words[0].equals("f")) {
        Coordinate a = at(flat, words[2]);
        Coordinate b = at(flat, words[4]);
        Coordinate c = at(flat, words[6]);
        area += ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
        faces.add(factory.createPolygon(new Coordinate[] {a, b, c, a}));
        Vec3 first = at(formed, words[1]);
        facing =
            facing.plus(
                at(formed, words[3])
                    .minus(first)
                    .cross(at(formed, words[5]).minus(first))
                    .times(0.5));
      }
    }
    return new WrittenSurface(area, OverlayNGRobust.union(faces), facing);
  }

  private static double number(String word) {
    return Double.parseDouble(word);
  }

  private static <T> T at(List<T> list, String index) {
    return list.get(Integer.parseInt(index) - 1);
  }
}
