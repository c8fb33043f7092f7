package org.planish.seam.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;

/**
 * A border loop.
 *
 * @param turning how far it turns to the left within the surface: a full turn for a flat outline,
 *     less a full turn for a flat hole, none for the end of a cylinder
 */
public record Rim(int[] vertices, double length, double turning) {
  private static final int STATIONS = 48;

  /** A hole that would gape by less, in radians, is never opened. */
  private static final double LEAST_GAPE = 0.12;

  /** A rim shorter than this share of the outline is a pinhole. */
  private static final double PINHOLE = 0.02;

  /** The loops of a connected mesh: first the outline, which turns most. */
  public static List<Rim> allOf(MeshTopology topology) {
    List<Rim> rims = new ArrayList<>();
    for (int[] halfEdges : topology.borderHalfEdges()) {
      if (!isDart(topology, halfEdges)) {
        rims.add(of(topology, halfEdges));
      }
    }
    // Length settles it between the two ends of a cylinder, and outweighs a ragged speck.
    double longest = rims.stream().mapToDouble(Rim::length).max().orElse(1);
    rims.sort(
        Comparator.comparingDouble(rim -> -rim.turning() - 2 * Math.PI * rim.length() / longest));
    return rims;
  }

  /** The rims, after the outline, that might be the ends of a tube. */
  public static List<Rim> gaping(List<Rim> rims) {
    return rims.stream()
        .skip(1)
        .filter(rim -> rim.gape() > LEAST_GAPE && rim.length() > PINHOLE * rims.get(0).length())
        .toList();
  }

  /** For a hole: the angle by which it would gape if the sheet round it were slit and laid flat. */
  public double gape() {
    return turning + 2 * Math.PI;
  }

  /** Whether a loop only goes out and back, as round a dart inside a piece. */
  private static boolean isDart(MeshTopology topology, int[] halfEdges) {
    Set<List<Vec3>> unmatched = new HashSet<>();
    for (int edge : halfEdges) {
      Vec3 from = topology.mesh().vertex(topology.from(edge));
      Vec3 to = topology.mesh().vertex(topology.to(edge));
      if (!unmatched.remove(List.of(to, from))) {
        unmatched.add(List.of(from, to));
      }
    }
    return unmatched.isEmpty();
  }

  /** Turning is summed over a few stations, with normals averaged between, to see past noise. */
  private static Rim of(MeshTopology topology, int[] halfEdges) {
    Mesh mesh = topology.mesh();
    int count = Math.min(STATIONS, halfEdges.length);
    Vec3[] stations = new Vec3[count];
    Vec3[] normals = new Vec3[count];
    Arrays.fill(normals, Vec3.ZERO);
    double length = 0;
    for (int k = halfEdges.length - 1; k >= 0; k--) {
      int station = (int) ((long) k * count / halfEdges.length);
      stations[station] = mesh.vertex(topology.from(halfEdges[k]));
      normals[station] = normals[station].plus(mesh.areaVector(halfEdges[k] / 3));
      length += stations[station].distance(mesh.vertex(topology.to(halfEdges[k])));
    }
    double turning = 0;
    for (int k = 0; k < count; k++) {
      int before = (k + count - 1) % count;
      Vec3 normal = normals[before].unit().plus(normals[k].unit()).unit();
      Vec3 in = stations[k].minus(stations[before]);
      Vec3 out = stations[(k + 1) % count].minus(stations[k]);
      turning +=
          Math.atan2(in.cross(out).dot(normal), in.dot(out) - in.dot(normal) * out.dot(normal));
    }
    return new Rim(Arrays.stream(halfEdges).map(topology::from).toArray(), length, turning);
  }
}
