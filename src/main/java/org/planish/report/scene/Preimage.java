package org.planish.report.scene;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.report.draw.ShadedMesh;

/** The part of a surface that maps into a small round spot of its Gauss image. */
public final class Preimage {
  private static final int SIDES = 12;

  private record Corner(Vec3 place, Vec3 normal) {
    Corner towards(Corner other, double share) {
      return new Corner(
          place.plus(other.place.minus(place).times(share)),
          normal.plus(other.normal.minus(normal).times(share)));
    }
  }

  private Preimage() {}

  /** The parts of triangles whose normals lie within the angle of a unit direction. */
  public static List<List<Vec3>> of(ShadedMesh skin, Vec3 direction, double angle) {
    Vec3 first = direction.perpendicular();
    Vec3[] walls = new Vec3[SIDES];
    for (int i = 0; i < SIDES; i++) {
      double round = 2 * Math.PI * i / SIDES;
      Vec3 out = first.times(Math.cos(round)).plus(direction.cross(first).times(Math.sin(round)));
      walls[i] = direction.times(Math.sin(angle)).minus(out.times(Math.cos(angle)));
    }
    int[] outside = new int[skin.mesh().vertexCount()];
    for (int vertex = 0; vertex < outside.length; vertex++) {
      outside[vertex] = wallsPassed(Vec3.at(skin.normals(), vertex), walls);
    }
    List<List<Vec3>> parts = new ArrayList<>();
    int[] corners = skin.mesh().triangles();
    for (int i = 0; i < corners.length; i += 3) {
      if ((outside[corners[i]] & outside[corners[i + 1]] & outside[corners[i + 2]]) == 0) {
        List<Vec3> part = clipped(skin, i, walls);
        if (!part.isEmpty()) {
          parts.add(part);
        }
      }
    }
    return parts;
  }

  /** One bit for each wall that the normal lies beyond. */
  private static int wallsPassed(Vec3 normal, Vec3[] walls) {
    int bits = 0;
    for (int i = 0; i < SIDES; i++) {
      bits |= normal.dot(walls[i]) < 0 ? 1 << i : 0;
    }
    return bits;
  }

  private static List<Vec3> clipped(ShadedMesh skin, int first, Vec3[] walls) {
    List<Corner> polygon = new ArrayList<>();
    for (int i = first; i < first + 3; i++) {
      int vertex = skin.mesh().triangles()[i];
      polygon.add(new Corner(skin.mesh().vertex(vertex), Vec3.at(skin.normals(), vertex)));
    }
    for (Vec3 wall : walls) {
      List<Corner> kept = new ArrayList<>();
      for (int i = 0; i < polygon.size(); i++) {
        Corner from = polygon.get(i);
        Corner to = polygon.get((i + 1) % polygon.size());
        double before = from.normal().dot(wall);
        double after = to.normal().dot(wall);
        if (before >= 0) {
          kept.add(from);
        }
        if (before >= 0 != after >= 0) {
          kept.add(from.towards(to, before / (before - after)));
        }
      }
      polygon = kept;
    }
    return polygon.stream().map(Corner::place).toList();
  }
}
