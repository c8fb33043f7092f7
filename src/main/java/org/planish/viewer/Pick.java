package org.planish.viewer;

import java.util.Optional;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.report.draw.Camera;
import org.planish.report.draw.ShadedMesh;

/** A point of the pieces, as three vertices and their weights. It stays put as they move. */
record Pick(int[] vertices, double[] weights) {
  /** How far from the Gauss image, in pixels, a click may land. */
  private static final double REACH = 14;

  /** The nearest point of the mesh under a pixel. */
  static Optional<Pick> onSurface(Mesh mesh, Camera camera, Vec2 pixel) {
    Vec3[] places = new Vec3[mesh.vertexCount()];
    for (int vertex = 0; vertex < places.length; vertex++) {
      places[vertex] = camera.project(mesh.vertex(vertex));
    }
    Optional<Pick> found = Optional.empty();
    double nearest = Double.NEGATIVE_INFINITY;
    int[] corners = mesh.triangles();
    for (int i = 0; i < corners.length; i += 3) {
      Vec3 a = places[corners[i]];
      Vec3 b = places[corners[i + 1]];
      Vec3 c = places[corners[i + 2]];
      double[] weights = {area(pixel, b, c), area(pixel, c, a), area(pixel, a, b)};
      double sum = weights[0] + weights[1] + weights[2];
      for (int corner = 0; corner < 3; corner++) {
        weights[corner] /= sum;
      }
      double depth = weights[0] * a.z() + weights[1] * b.z() + weights[2] * c.z();
      if (weights[0] >= 0 && weights[1] >= 0 && weights[2] >= 0 && depth > nearest) {
        nearest = depth;
        found =
            Optional.of(new Pick(new int[] {corners[i], corners[i + 1], corners[i + 2]}, weights));
      }
    }
    return found;
  }

  private static double area(Vec2 pixel, Vec3 a, Vec3 b) {
    return (a.x() - pixel.x()) * (b.y() - pixel.y()) - (b.x() - pixel.x()) * (a.y() - pixel.y());
  }

  /** A point whose normal lies under a pixel on the near side of the sphere, or close to it. */
  static Optional<Pick> onSphere(ShadedMesh skin, Camera camera, Vec2 pixel) {
    Mesh image = new Mesh(skin.normals(), skin.mesh().triangles());
    Vec3 eye = camera.view().toward();
    Optional<Pick> found =
        onSurface(image, camera, pixel).filter(pick -> pick.among(skin.normals()).dot(eye) > 0);
    double nearest = found.isPresent() ? 0 : REACH;
    for (int vertex = 0; vertex < image.vertexCount(); vertex++) {
      double distance = pixel.distance(camera.place(image.vertex(vertex)));
      if (distance < nearest && image.vertex(vertex).dot(eye) > 0) {
        nearest = distance;
        found = Optional.of(new Pick(new int[] {vertex, vertex, vertex}, new double[] {1, 0, 0}));
      }
    }
    return found;
  }

  /** The blend of x, y, z triples that belong to the vertices. */
  Vec3 among(double[] triples) {
    Vec3 sum = Vec3.ZERO;
    for (int corner = 0; corner < 3; corner++) {
      sum = sum.plus(Vec3.at(triples, vertices[corner]).times(weights[corner]));
    }
    return sum;
  }

  /** The blend of one value a vertex. */
  double value(double[] values) {
    double sum = 0;
    for (int corner = 0; corner < 3; corner++) {
      sum += values[vertices[corner]] * weights[corner];
    }
    return sum;
  }
}
