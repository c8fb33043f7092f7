package org.planish.geometry;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Exact shapes as grids of triangles. */
public final class TestMeshes {
  private TestMeshes() {}

  /** A surface over the unit square, with its last column or row joined to the first if closed. */
  public static Mesh grid(
      int cellsU,
      int cellsV,
      boolean closedU,
      boolean closedV,
      BiFunction<Double, Double, Vec3> f) {
    int countU = closedU ? cellsU : cellsU + 1;
    int countV = closedV ? cellsV : cellsV + 1;
    double[] points = new double[3 * countU * countV];
    for (int i = 0; i < countU * countV; i++) {
      int column = i / countV;
      f.apply((double) column / cellsU, (double) (i % countV) / cellsV).store(points, i);
    }
    IntStream.Builder corners = IntStream.builder();
    for (int i = 0; i < cellsU; i++) {
      for (int j = 0; j < cellsV; j++) {
        int a = i * countV + j;
        int b = (i + 1) % countU * countV + j;
        int c = (i + 1) % countU * countV + (j + 1) % countV;
        int d = i * countV + (j + 1) % countV;
        corners.add(a).add(b).add(c).add(a).add(c).add(d);
      }
    }
    return new Mesh(points, corners.build().toArray());
  }

  public static Mesh sheet(int cellsU, int cellsV, BiFunction<Double, Double, Vec3> f) {
    return grid(cellsU, cellsV, false, false, f);
  }

  /** A cone frustum about z, open at both ends; a cylinder when the radii are equal. */
  public static Mesh tube(double bottom, double top, double height, int around, int along) {
    return grid(
        around, along, true, false, (u, v) -> ring(bottom + (top - bottom) * v, u, height * v));
  }

  public static Mesh torus(double major, double minor, int around, int across) {
    return grid(
        around,
        across,
        true,
        true,
        (u, v) ->
            ring(major + minor * Math.cos(2 * Math.PI * v), u, minor * Math.sin(2 * Math.PI * v)));
  }

  /** The mesh less the triangles whose centres pass the test. Their vertices stay. */
  public static Mesh without(Mesh mesh, Predicate<Vec3> gone) {
    int[] kept =
        IntStream.range(0, mesh.triangleCount())
            .filter(
                t ->
                    !gone.test(
                        mesh.corner(t, 0)
                            .plus(mesh.corner(t, 1))
                            .plus(mesh.corner(t, 2))
                            .times(1.0 / 3)))
            .flatMap(t -> IntStream.range(3 * t, 3 * t + 3).map(i -> mesh.triangles()[i]))
            .toArray();
    return new Mesh(mesh.points(), kept);
  }

  private static Vec3 ring(double radius, double turn, double z) {
    return new Vec3(
        radius * Math.cos(2 * Math.PI * turn), radius * Math.sin(2 * Math.PI * turn), z);
  }
}
