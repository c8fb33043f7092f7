package org.planish.scan.cloud;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.Fix;
import org.planish.scan.repair.Handles;
import org.planish.scan.repair.Holes;
import org.planish.scan.repair.Loop;
import org.planish.scan.repair.MeshCleaner;
import org.planish.scan.repair.Noise;
import org.planish.scan.repair.Parts;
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

  /**
   * Round a small hole sites are up to this many times closer, and this far out they widen by this
   * slope.
   */
  private static final double FINEST = 3.5;

  private static final double FINE_ROWS = 5;
  private static final double GRADING = 0.3;

  /** A hole is small when it is fewer than this many sites across. */
  private static final double SMALL = 20;

  /** A cloud's points, as those that a mesh stands for and the others. */
  public record Sorted(double[] near, double[] far) {}

  private CloudMesher() {}

  /** Replaces the working mesh's points by a mesh, and says how well they sampled it. */
  public static Sampling mesh(WorkingMesh working, Progress progress) {
    double[] cloud = working.mesh().points();
    progress.report(TASK, 0, 4);
    Sampling sampling = Sampling.of(cloud);
    double crowded = Math.sqrt(0.6 * working.mesh().vertexCount() / MOST_SITES);
    double apart = Math.max(2.5 * sampling.noise(), Math.max(0.45, crowded) * sampling.spacing());
    double spacing = join(working, Sites.of(cloud, apart, point -> apart), sampling);
    progress.report(TASK, 2, 4);
    if (working.mesh().triangleCount() == 0) {
      return sampling;
    }
    Gaps gaps = new Gaps(cloud, working.mesh());
    double fine =
        Math.max(apart / FINEST, Math.max(2.5 * sampling.noise(), 0.45 * sampling.spacing()));
    double[] holes = smallHoles(working, gaps, spacing);
    if (holes.length > 0 && fine < apart) {
      KdTree tree = KdTree.of(holes);
      double rim = gaps.radius() + FINE_ROWS * fine;
      ToDoubleFunction<Vec3> graded =
          point -> {
            double beyond = point.distance(Vec3.at(holes, tree.nearest(point))) - rim;
            return Math.min(apart, fine + GRADING * Math.max(0, beyond));
          };
      join(working, Sites.of(cloud, apart, graded), sampling);
    }
    progress.report(TASK, 3, 4);
    if (working.mesh().triangleCount() > 0) {
      closeFlaws(working, gaps, spacing);
      Sorted sorted = sort(working.mesh(), cloud, sampling.noise());
      working.count(Fix.OUTLIERS, sorted.far().length / 3);
      CloudBorder.pushOut(working, sorted.near(), apart, sampling);
    }
    progress.report(TASK, 4, 4);
    return sampling;
  }

  /** Places in or round the holes that the mesh missed, or shows only roughly. */
  private static double[] smallHoles(WorkingMesh working, Gaps gaps, double spacing) {
    DoubleList places = new DoubleList();
    Arrays.stream(gaps.spanned()).forEach(places::add);
    for (Loop hole : Holes.of(working)) {
      if (hole.width() < SMALL * spacing && gaps.isIn(hole)) {
        IntStream.range(0, hole.size())
            .mapToObj(hole::point)
            .forEach(at -> places.add(at.x(), at.y(), at.z()));
      }
    }
    return places.drain();
  }

  /** Makes the mesh of the sites, and returns their typical spacing. */
  private static double join(WorkingMesh working, double[] sites, Sampling sampling) {
    if (sites.length < 3 * 4) {
      return 0;
    }
    Surfels surfels = Surfels.of(sites, sampling.noise());
    working.replace(new Mesh(surfels.points, SurfelTriangulator.triangles(surfels)));
    MeshCleaner.cleanAgain(working);
    return Noise.median(surfels.spacing);
  }

  /**
   * Closes what was left open where sites disagreed, and not for lack of points. Along the sharp
   * crease of a closed shape such a crack may be the longest border that there is.
   */
  private static void closeFlaws(WorkingMesh working, Gaps gaps, double spacing) {
    Parts parts = working.parts();
    Set<Integer> holes =
        Holes.of(working).stream().map(hole -> hole.edges()[0]).collect(Collectors.toSet());
    Predicate<Loop> small = loop -> loop.width() < SMALL * spacing;
    ToDoubleFunction<Loop> crack =
        loop -> Math.min(1.5 * spacing, 0.2 * parts.of(loop.edges()[0] / 3).area() / loop.length());
    Holes.bridge(
        working,
        Holes.allLoops(working),
        loop -> small.test(loop) && holes.contains(loop.edges()[0]) && !gaps.isIn(loop),
        loop -> small.test(loop) ? 0 : crack.applyAsDouble(loop));
    working.uncounted(() -> Handles.remove(working, 10 * spacing));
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

  public static Sorted sort(Mesh mesh, double[] cloud, double noise) {
    double[] longest = longestEdges(mesh);
    double[] reach = new double[mesh.vertexCount()];
    for (int corner = 0; corner < mesh.triangles().length; corner++) {
      int vertex = mesh.triangles()[corner];
      reach[vertex] = Math.max(reach[vertex], 0.6 * longest[corner / 3] + 4 * noise);
    }
    int[] owners = Sites.owners(mesh.points(), cloud);
    DoubleList near = new DoubleList(cloud.length);
    DoubleList far = new DoubleList();
    for (int point = 0; point < owners.length; point++) {
      Vec3 at = Vec3.at(cloud, point);
      boolean isNear = at.distance(mesh.vertex(owners[point])) <= reach[owners[point]];
      (isNear ? near : far).add(at.x(), at.y(), at.z());
    }
    return new Sorted(near.drain(), far.drain());
  }

  private static double[] longestEdges(Mesh mesh) {
    double[] longest = new double[mesh.triangleCount()];
    Arrays.setAll(longest, triangle -> mesh.edgeLength(mesh.longestEdge(triangle)));
    return longest;
  }
}
