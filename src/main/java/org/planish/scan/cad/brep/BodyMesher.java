package org.planish.scan.cad.brep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planish.geometry.Mesh;
import org.planish.scan.cad.shape.Place;
import org.planish.scan.repair.MeshCleaner;
import org.planish.scan.repair.WorkingMesh;
import org.planish.support.Cancellation;
import org.planish.support.DoubleList;
import org.planish.support.InputException;
import org.planish.support.IntList;

/** Meshes a body. Each edge is divided once, for all of its faces, so that a solid stays closed. */
public final class BodyMesher {
  public static final int MOST_TRIANGLES = 5_000_000;

  /** Loose edges are one within the first share of the size; cracks are closed up to the second. */
  private static final double SAME_EDGE = 2e-5;

  private static final double CRACK = 4e-4;

  private BodyMesher() {}

  /** About the root of the body's area. */
  public static double size(CadBody body) {
    return Math.sqrt(mesh(body.faces(), Fineness.ROUGH).mesh().area());
  }

  /**
   * The body in its own coordinates, with the index of its face as each triangle's group.
   *
   * @param size sets how fine the mesh is
   */
  public static WorkingMesh mesh(CadBody body, double size) {
    if (body.joining() != CadBody.Joining.LOOSE) {
      return mesh(body.faces(), Fineness.forSize(size));
    }
    WorkingMesh matched =
        mesh(EdgeMatcher.match(body.faces(), SAME_EDGE * size), Fineness.forSize(size));
    if (matched.mesh().triangleCount() == 0) {
      return matched;
    }
    MeshCleaner.cleanAgain(matched);
    return FaceJoiner.join(matched.mesh(), matched.groups(), CRACK * size);
  }

  public static void checkTriangleCount(long count, Place place) {
    if (count > MOST_TRIANGLES) {
      throw new InputException(
          place.words(),
          "the faces take more than the limit of 5 million triangles",
          "Export only the part that is to be made, or export a mesh.");
    }
  }

  private static WorkingMesh mesh(List<Face> faces, Fineness fineness) {
    Map<CadEdge, List<CadVertex>> divided = new HashMap<>();
    Map<CadVertex, Integer> numbers = new HashMap<>();
    DoubleList points = new DoubleList();
    IntList triangles = new IntList();
    IntList groups = new IntList();
    for (int face = 0; face < faces.size(); face++) {
      Cancellation.check();
      List<CadVertex> corners =
          FaceMesher.mesh(
              faces.get(face),
              edge -> divided.computeIfAbsent(edge, key -> key.divided(fineness)),
              fineness);
      for (CadVertex corner : corners) {
        if (numbers.putIfAbsent(corner, numbers.size()) == null) {
          points.add(corner.position().x(), corner.position().y(), corner.position().z());
        }
        triangles.add(numbers.getOrDefault(corner, 0));
      }
      while (3 * groups.size() < triangles.size()) {
        groups.add(face);
      }
      checkTriangleCount(groups.size(), faces.get(face).place());
    }
    return new WorkingMesh(new Mesh(points.drain(), triangles.drain()), groups.drain());
  }
}
