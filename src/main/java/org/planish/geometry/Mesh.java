package org.planish.geometry;

import java.util.stream.IntStream;
import org.planish.support.DoubleList;

/**
 * Triangles in space, or a point cloud when there are none. The arrays are shared, not copied,
 * because scans are large: nobody writes to them once they are here.
 *
 * @param points x, y and z of each vertex
 * @param triangles three vertex indices each, counter-clockwise seen from the face side
 */
public record Mesh(double[] points, int[] triangles) {
  public int vertexCount() {
    return points.length / 3;
  }

  public int triangleCount() {
    return triangles.length / 3;
  }

  public Vec3 vertex(int index) {
    return Vec3.at(points, index);
  }

  /** The position of corner 0, 1 or 2 of a triangle. */
  public Vec3 corner(int triangle, int corner) {
    return vertex(triangles[3 * triangle + corner]);
  }

  public Vec3 centre(int triangle) {
    return corner(triangle, 0).plus(corner(triangle, 1)).plus(corner(triangle, 2)).times(1.0 / 3);
  }

  /** The triangle's normal, as long as its area. */
  public Vec3 areaVector(int triangle) {
    Vec3 first = corner(triangle, 0);
    return corner(triangle, 1).minus(first).cross(corner(triangle, 2).minus(first)).times(0.5);
  }

  public double area(int triangle) {
    // Spelled out, because this runs on every triangle of a scan before the JIT has seen it.
    int a = 3 * triangles[3 * triangle];
    int b = 3 * triangles[3 * triangle + 1];
    int c = 3 * triangles[3 * triangle + 2];
    double ux = points[b] - points[a];
    double uy = points[b + 1] - points[a + 1];
    double uz = points[b + 2] - points[a + 2];
    double vx = points[c] - points[a];
    double vy = points[c + 1] - points[a + 1];
    double vz = points[c + 2] - points[a + 2];
    double x = uy * vz - uz * vy;
    double y = uz * vx - ux * vz;
    double z = ux * vy - uy * vx;
    return 0.5 * Math.sqrt(x * x + y * y + z * z);
  }

  public double area() {
    double sum = 0;
    for (int triangle = 0; triangle < triangleCount(); triangle++) {
      sum += area(triangle);
    }
    return sum;
  }

  /** The length of the edge from a corner, counted through all triangles, to the next. */
  public double edgeLength(int corner) {
    return vertex(triangles[corner]).distance(vertex(triangles[MeshTopology.next(corner)]));
  }

  /** The corner, counted through all triangles, at which a triangle's longest edge starts. */
  public int longestEdge(int triangle) {
    int longest = 3 * triangle;
    for (int edge = longest + 1; edge < 3 * triangle + 3; edge++) {
      longest = edgeLength(edge) > edgeLength(longest) ? edge : longest;
    }
    return longest;
  }

  /** Some triangles as a mesh of their own, without unused vertices. */
  public Mesh part(int[] chosen) {
    int[] numberPlusOne = new int[vertexCount()];
    DoubleList used = new DoubleList();
    int[] corners = new int[3 * chosen.length];
    for (int i = 0; i < corners.length; i++) {
      int vertex = triangles[3 * chosen[i / 3] + i % 3];
      if (numberPlusOne[vertex] == 0) {
        used.add(points[3 * vertex], points[3 * vertex + 1], points[3 * vertex + 2]);
        numberPlusOne[vertex] = used.size() / 3;
      }
      corners[i] = numberPlusOne[vertex] - 1;
    }
    return new Mesh(used.toArray(), corners);
  }

  public Box bounds() {
    return Box.around(points);
  }

  /** Unit normals as x, y, z triples, averaged by area; zero at unused vertices. */
  public double[] vertexNormals() {
    double[] normals = new double[points.length];
    for (int triangle = 0; triangle < triangleCount(); triangle++) {
      Vec3 normal = areaVector(triangle);
      for (int corner = 0; corner < 3; corner++) {
        int vertex = triangles[3 * triangle + corner];
        Vec3.at(normals, vertex).plus(normal).store(normals, vertex);
      }
    }
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      Vec3.at(normals, vertex).unit().store(normals, vertex);
    }
    return normals;
  }

  /** The same triangles, facing the other way. */
  public Mesh turnedOver() {
    return new Mesh(
        points,
        IntStream.range(0, triangles.length)
            .map(i -> triangles[triangles.length - 1 - i])
            .toArray());
  }
}
