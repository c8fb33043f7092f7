package org.planish.sew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;
import org.planish.seam.Course;
import org.planish.seam.ScanSurface;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.ResidualBound;
import org.planish.solve.Residuals;
import org.planish.support.Parallel;

/**
 * The mean squared distance from the scan, in mm², at three points of each triangle. The band
 * beside a crease is left out, so that each face runs on through it as it would without the other.
 */
final class ScanDistanceTerm extends HeightTerm {
  private static final double[][] POINTS = {
    {4 / 6.0, 1 / 6.0, 1 / 6.0}, {1 / 6.0, 4 / 6.0, 1 / 6.0}, {1 / 6.0, 1 / 6.0, 4 / 6.0}
  };

  /** A triangle's own three points, and one that stands for the {@link WatchedScan}. */
  static final int EACH = 4;

  private static final int GRAIN = 256;
  private static final Height UNWATCHED = new Height(new double[3], Vec3.ZERO, 0);

  private final Height[] heights;
  private final double[] shares;
  private final double[] favours;
  private final WatchedScan watched;

  ScanDistanceTerm(SheetUnknowns unknowns, ScanSurface scan) {
    super("closeness", unknowns);
    Mesh mesh = unknowns.sheet().mesh();
    for (int first = 0; first < mesh.triangles().length; first += 3) {
      addVertices(Arrays.copyOfRange(mesh.triangles(), first, first + 3));
    }
    heights = new Height[EACH * blockCount()];
    shares = new double[heights.length];
    favours = new double[heights.length];
    Arrays.fill(favours, 1);
    double area = mesh.area();
    List<List<Course>> bands = bandsAtVertices();
    MeshLocator locator = scan.locator();
    Arrays.fill(heights, UNWATCHED);
    Parallel.forRanges(
        3 * blockCount(),
        GRAIN,
        (from, to) ->
            IntStream.range(from, to).forEach(corner -> aim(corner, locator, bands, area)));
    watched =
        new WatchedScan(
            scan, mesh, triangle -> IntStream.of(vertices(triangle)).anyMatch(unknowns::isLoose));
  }

  private List<List<Course>> bandsAtVertices() {
    SeamedMesh sheet = unknowns.sheet();
    List<List<Course>> bands = new ArrayList<>();
    IntStream.range(0, sheet.mesh().vertexCount()).forEach(vertex -> bands.add(new ArrayList<>()));
    for (int halfEdge = 0; halfEdge < sheet.topology().halfEdgeCount(); halfEdge++) {
      int edge = sheet.graphEdge(halfEdge);
      if (edge >= 0 && sheet.graph().edges().get(edge).course().band() > 0) {
        bands.get(sheet.topology().from(halfEdge)).add(sheet.graph().edges().get(edge).course());
      }
    }
    return bands;
  }

  private void aim(int near, MeshLocator scan, List<List<Course>> bands, double area) {
    Mesh mesh = unknowns.sheet().mesh();
    int triangle = near / 3;
    int sample = EACH * triangle + near % 3;
    Vec3 point = Vec3.ZERO;
    for (int corner = 0; corner < 3; corner++) {
      point = point.plus(mesh.corner(triangle, corner).times(POINTS[near % 3][corner]));
    }
    MeshLocator.Hit hit = scan.closest(point);
    Vec3 normal = mesh.areaVector(triangle).unit();
    boolean counts = scan.mesh().areaVector(hit.triangle()).dot(normal) > 0;
    for (int vertex : vertices(triangle)) {
      for (Course course : bands.get(vertex)) {
        counts &= course.curve().nearestWithin(hit.point(), course.band()).isEmpty();
      }
    }
    // What is left out still holds a little, so that a face that is all band stays near.
    shares[sample] = mesh.area(triangle) / (3 * area) * (counts ? 1 : 1e-3);
    heights[sample] =
        new Height(POINTS[near % 3], normal, normal.dot(counts ? hit.point() : point));
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    for (int i = EACH * block; i < EACH * (block + 1) && shares[i] > 0; i++) {
      add(block, heights[i], Math.sqrt(shares[i] * favours[i]), value(block, heights[i], x), out);
    }
  }

  /** The distance at each triangle's points in turn. The watched ones are first found anew. */
  double[] distances(double[] x) {
    Map<Integer, WatchedScan.Furthest> furthest = watched.from(() -> unknowns.formed(x));
    for (int triangle = 0; triangle < blockCount(); triangle++) {
      WatchedScan.Furthest far = furthest.get(triangle);
      heights[EACH * triangle + 3] = far == null ? UNWATCHED : towards(far.hit(), far.point());
      shares[EACH * triangle + 3] = far == null ? 0 : far.share();
    }
    double[] distances = new double[heights.length];
    Arrays.setAll(distances, i -> Math.abs(value(i / EACH, heights[i], x)));
    return distances;
  }

  private static Height towards(MeshLocator.Hit hit, Vec3 point) {
    Vec3 way = point.minus(hit.point()).unit();
    return new Height(
        new double[] {hit.weight(0), hit.weight(1), hit.weight(2)}, way, way.dot(point));
  }

  /** The share of the whole area that a point stands for. */
  double share(int sample) {
    return shares[sample];
  }

  /** Makes the points beyond a bound count more, and the others less again. */
  void favour(double[] distances, IntFunction<ResidualBound> boundOfTriangle) {
    Arrays.setAll(favours, i -> boundOfTriangle.apply(i / EACH).next(favours[i], distances[i]));
  }

  /** How many times each point counts. The array is the term's own. */
  double[] favours() {
    return favours;
  }
}
