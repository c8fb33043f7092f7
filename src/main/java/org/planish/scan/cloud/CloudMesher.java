package org.planish.scan.cloud;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.Fix;
import org.planish.scan.repair.Holes;
import org.planish.scan.repair.MeshCleaner;
import org.planish.scan.repair.Noise;
import org.planish.scan.repair.WorkingMesh;
import org.planish.support.DoubleList;
import org.planish.support.Progress;

/**
 * Turns a point cloud into a clean mesh with its outline and holes. The points are thinned until
 * the noise is small beside their spacing, smoothed, and joined; which side is the face is left
 * open.
 */
public final class CloudMesher {
  /** Fewer points than this show no surface. */
  public static final int LEAST_POINTS = 30;

  private static final String TASK = "Meshing the points";
  private static final int MOST_SITES = 40_000;
  private static final double GRID_JUMP = 4;

  private CloudMesher() {}

  /** Replaces the working mesh's points by a mesh, and says how well they sampled it. */
  public static Sampling mesh(WorkingMesh working, Progress progress) {
    double[] cloud = working.mesh().points();
    progress.report(TASK, 0, 4);
    Sampling sampling = Sampling.of(cloud);
    double crowded = Math.sqrt(0.6 * working.mesh().vertexCount() / MOST_SITES);
    double apart = Math.max(2.5 * sampling.noise(), Math.max(0.45, crowded) * sampling.spacing());
    double[] sites = Sites.of(cloud, apart);
    progress.report(TASK, 1, 4);
    if (sites.length < 3 * 4) {
      return sampling;
    }
    Surfels surfels = Surfels.of(sites, sampling.noise());
    progress.report(TASK, 2, 4);
    working.replace(new Mesh(surfels.points, SurfelTriangulator.triangles(surfels)));
    MeshCleaner.cleanAgain(working);
    progress.report(TASK, 3, 4);
    if (working.mesh().triangleCount() > 0) {
      double typical = Noise.median(surfels.spacing);
      Holes.bridge(working, loop -> loop.size() <= 6, loop -> 1.5 * typical);
      double[] onSurface = near(working.mesh(), cloud, sampling.noise());
      working.count(Fix.OUTLIERS, (cloud.length - onSurface.length) / 3);
      CloudBorder.pushOut(working, onSurface, apart, sampling);
    }
    progress.report(TASK, 4, 4);
    return sampling;
  }

  /** Takes a range grid's triangles, but for those that join a near surface to a far one. */
  public static void joinGrid(WorkingMesh working) {
    Mesh mesh = working.mesh();
    double[] longest = longestEdges(mesh);
    double limit = longest.length == 0 ? 0 : GRID_JUMP * Noise.median(longest.clone());
    BitSet jumps = new BitSet();
    IntStream.range(0, longest.length).filter(t -> longest[t] > limit).forEach(jumps::set);
    working.count(Fix.DEPTH_JUMPS, working.dropTriangles(jumps));
  }

  /** The points of the cloud that the mesh stands for. */
  public static double[] near(Mesh mesh, double[] cloud, double noise) {
    double[] longest = longestEdges(mesh);
    double[] reach = new double[mesh.vertexCount()];
    for (int corner = 0; corner < mesh.triangles().length; corner++) {
      int vertex = mesh.triangles()[corner];
      reach[vertex] = Math.max(reach[vertex], 0.6 * longest[corner / 3] + 4 * noise);
    }
    int[] owners = Sites.owners(mesh.points(), cloud);
    DoubleList kept = new DoubleList(cloud.length);
    for (int point = 0; point < owners.length; point++) {
      Vec3 at = Vec3.at(cloud, point);
      if (at.distance(mesh.vertex(owners[point])) <= reach[owners[point]]) {
        kept.add(at.x(), at.y(), at.z());
      }
    }
    return kept.drain();
  }

  private static double[] longestEdges(Mesh mesh) {
    double[] longest = new double[mesh.triangleCount()];
    Arrays.setAll(longest, triangle -> mesh.edgeLength(mesh.longestEdge(triangle)));
    return longest;
  }
}
