package org.planish.scan.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;

/**
 * Puts back single vertices that stand far off a surface which is smooth all round them. A spike
 * rises abruptly from that surface. The tip of a cone, the corner of a box and the ridge of a rib
 * do not: the faces beside them lead up to them.
 */
public final class Spikes {
  private static final int LEAST_VERTICES = 200;
  private static final int SURROUNDING_VERTICES = 30;

  /** A spike is at least this steep: its height over the radius of its foot. */
  private static final double STEEP = 0.7;

  private static final double SCATTERS = 10;

  /**
   * The surface turns up by this much along so much of a spike's foot. A rib has that on two sides
   * only.
   */
  private static final double ABRUPT = Math.toRadians(20);

  private static final double MOST_OF_FOOT = 0.6;

  private Spikes() {}

  /** Flattens the spikes of a clean mesh. */
  public static void flatten(WorkingMesh working) {
    Mesh mesh = working.mesh();
    if (mesh.vertexCount() < LEAST_VERTICES) {
      return;
    }
    MeshTopology topology = working.topology();
    VertexRings rings = new VertexRings(topology);
    BitSet steep = new BitSet();
    for (int vertex : offCentre(mesh).parallel().filter(v -> isSteep(mesh, rings, v)).toArray()) {
      steep.set(vertex);
    }
    for (int vertex = steep.nextSetBit(0); vertex >= 0; vertex = steep.nextSetBit(vertex + 1)) {
      int[] faces = Arrays.stream(rings.edges(vertex)).map(edge -> edge / 3).toArray();
      int[] around =
          Arrays.stream(Neighbourhood.around(topology, faces, SURROUNDING_VERTICES))
              .filter(other -> !steep.get(other))
              .toArray();
      if (around.length < SURROUNDING_VERTICES / 2 || !risesAbruptly(topology, rings, vertex)) {
        continue;
      }
      HeightPatch patch =
          new HeightPatch(mesh.points(), around, around.length, HeightPatch.QUADRATIC);
      int[] foot = rings.neighbours(vertex);
      Vec3 tip = mesh.vertex(vertex);
      Vec3 centre = Plane.through(mesh.points(), foot, foot.length).point();
      double height = Math.abs(patch.above(tip));
      if (height > SCATTERS * patch.scatter() && height > 0.3 * tip.distance(centre)) {
        patch.project(rings.isOnBorder(vertex) ? tip : centre).store(mesh.points(), vertex);
        working.count(Fix.SPIKES, 1);
      }
    }
    if (working.count(Fix.SPIKES) > 0) {
      MeshCleaner.cleanAgain(working);
    }
  }

  /** A quick sieve: the vertices whose edges mostly lead the same way. */
  private static IntStream offCentre(Mesh mesh) {
    float[] sums = new float[4 * mesh.vertexCount()];
    double[] points = mesh.points();
    int[] corners = mesh.triangles();
    for (int corner = 0; corner < corners.length; corner++) {
      int from = 3 * corners[corner];
      int to = 3 * corners[MeshTopology.next(corner)];
      double x = points[to] - points[from];
      double y = points[to + 1] - points[from + 1];
      double z = points[to + 2] - points[from + 2];
      int at = 4 * corners[corner];
      sums[at] += (float) x;
      sums[at + 1] += (float) y;
      sums[at + 2] += (float) z;
      sums[at + 3] += (float) Math.sqrt(x * x + y * y + z * z);
    }
    return IntStream.range(0, mesh.vertexCount())
        .filter(
            v ->
                new Vec3(sums[4 * v], sums[4 * v + 1], sums[4 * v + 2]).length()
                    > 0.5 * sums[4 * v + 3]);
  }

  private static boolean risesAbruptly(MeshTopology topology, VertexRings rings, int vertex) {
    Mesh mesh = topology.mesh();
    Vec3 tip = mesh.vertex(vertex);
    int[] beyond =
        Arrays.stream(rings.edges(vertex))
            .map(edge -> topology.opposite(MeshTopology.next(edge)))
            .filter(edge -> edge != MeshTopology.NONE)
            .toArray();
    int above = 0;
    int below = 0;
    for (int edge : beyond) {
      Vec3 start = mesh.vertex(topology.from(edge));
      Vec3 along = mesh.vertex(topology.to(edge)).minus(start).unit();
      double rise =
          tip.minus(start).dot(mesh.areaVector(edge / 3).unit())
              / tip.minus(start).cross(along).length();
      above += rise > Math.sin(ABRUPT) ? 1 : 0;
      below += rise < -Math.sin(ABRUPT) ? 1 : 0;
    }
    int[] foot = rings.neighbours(vertex);
    Vec3 outwards = tip.minus(Plane.through(mesh.points(), foot, foot.length).point());
    // On the border the normal leans with the spike, and says nothing of the side.
    int rising =
        rings.isOnBorder(vertex)
            ? Math.max(above, below)
            : outwards.dot(rings.normal(vertex)) > 0 ? above : below;
    return rising > MOST_OF_FOOT * beyond.length;
  }

  private static boolean isSteep(Mesh mesh, VertexRings rings, int vertex) {
    int[] foot = rings.neighbours(vertex);
    Plane plane = Plane.through(mesh.points(), foot, foot.length);
    double radius = 0;
    for (int other : foot) {
      radius += mesh.vertex(other).distance(plane.point()) / foot.length;
    }
    return foot.length > 2 && Math.abs(plane.height(mesh.vertex(vertex))) > STEEP * radius;
  }
}
