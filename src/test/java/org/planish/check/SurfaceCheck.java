package org.planish.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.planish.check.MeshFile.Edge;

/**
 * Measures a run's surface.obj against its scan, trusting nothing else that the run wrote. It is
 * slow and plain, tries every triangle for every point, and shares no code with Planish.
 *
 * <p>The scan must be a clean, welded mesh. Lengths are in the files' unit, and strains are
 * fractions.
 */
public final class SurfaceCheck {
  private static final int SAMPLES = 4000;

  /** The two sides of a seam run against each other to within about 25 degrees. */
  private static final double OPPOSED = -0.9;

  private final MeshFile scan;
  private final MeshFile surface;
  private final List<Triangle> formed;
  private final List<Triangle> flat;

  /** Distances in rising order, from points that are spread evenly by area. */
  public record Distances(double[] sorted) {
    public double rms() {
      return Math.sqrt(Arrays.stream(sorted).map(value -> value * value).average().orElseThrow());
    }

    /** The distance within which this share of the area lies. */
    public double quantile(double share) {
      return sorted[(int) (share * (sorted.length - 1))];
    }
  }

  public SurfaceCheck(Path scanFile, Path surfaceFile) throws IOException {
    scan = MeshFile.read(scanFile);
    surface = MeshFile.read(surfaceFile);
    formed = surface.triangles();
    flat = surface.flatTriangles();
  }

  /** From the scan to the result. */
  public Distances deviation() {
    return distances(spreadOver(scan.triangles()), formed);
  }

  /** From the result to the scan. */
  public Distances overhang() {
    return distances(spreadOver(formed), scan.triangles());
  }

  /** How far the scan's farthest vertex lies from the result. */
  public double farthestVertex() {
    return distances(scan.points(), formed).quantile(1);
  }

  public double mostStretch() {
    return Math.max(0, strains(0).max().orElseThrow());
  }

  public double mostCompression() {
    return Math.max(0, -strains(1).min().orElseThrow());
  }

  /** How many triangles lie face down in the pattern. */
  public long mirrored() {
    return flat.stream().filter(triangle -> triangle.areaVector().z() <= 0).count();
  }

  public double flatArea() {
    return flat.stream().mapToDouble(Triangle::area).sum();
  }

  /**
   * The area of the parallel surface at a small depth behind the face side. By Steiner's formula,
   * each ridge takes away its length times its angle times the depth.
   */
  public double formedArea(double depth) {
    double area = formed.stream().mapToDouble(Triangle::area).sum();
    for (Edge edge : surface.edges()) {
      if (edge.neighbour() >= 0) {
        Point own = formed.get(edge.face()).areaVector();
        Point other = formed.get(edge.neighbour()).areaVector();
        double angle = Math.atan2(own.cross(other).dot(edge.heading()), own.dot(other));
        area -= depth * angle * edge.end().minus(edge.start()).length() / 2;
      }
    }
    return area;
  }

  /**
   * The widest opening at a seam or joint. A cut edge belongs to one where an edge that runs
   * against it is nearer than the scan's border is.
   */
  public double widestGap() {
    List<Edge> cuts = surface.border();
    List<Edge> rim = scan.border();
    double widest = 0;
    for (Edge edge : cuts) {
      Point middle = edge.start().plus(edge.end()).times(0.5);
      Point heading = edge.heading();
      double gap =
          nearest(middle, cuts.stream().filter(e -> e.heading().dot(heading) < OPPOSED).toList());
      widest = gap < nearest(middle, rim) ? Math.max(widest, gap) : widest;
    }
    return widest;
  }

  private static double nearest(Point point, List<Edge> edges) {
    return edges.stream().mapToDouble(edge -> edge.distance(point)).min().orElse(Double.MAX_VALUE);
  }

  private DoubleStream strains(int which) {
    double[] strains = new double[flat.size()];
    Arrays.setAll(strains, i -> flat.get(i).strainsTo(formed.get(i))[which]);
    return Arrays.stream(strains);
  }

  private static List<Point> spreadOver(List<Triangle> triangles) {
    Random random = new Random(1);
    double areaEach = triangles.stream().mapToDouble(Triangle::area).sum() / SAMPLES;
    List<Point> points = new ArrayList<>();
    double due = 0.5;
    for (Triangle triangle : triangles) {
      for (due += triangle.area() / areaEach; due >= 1; due--) {
        points.add(triangle.at(random.nextDouble(), random.nextDouble()));
      }
    }
    return points;
  }

  private static Distances distances(List<Point> points, List<Triangle> triangles) {
    Triangle[] all = triangles.toArray(new Triangle[0]);
    double[] reach = new double[all.length];
    Arrays.setAll(
        reach,
        i ->
            Math.max(all[i].a().minus(all[i].b()).length(), all[i].a().minus(all[i].c()).length()));
    double[] distances = new double[points.size()];
    int nearest = 0;
    for (int at = 0; at < distances.length; at++) {
      Point point = points.get(at);
      double least = all[nearest].distance(point);
      for (int i = 0; i < all.length; i++) {
        Point away = point.minus(all[i].a());
        // No point of a triangle lies farther from its first corner than its reach.
        if (away.dot(away) < (least + reach[i]) * (least + reach[i])) {
          double distance = all[i].distance(point);
          nearest = distance < least ? i : nearest;
          least = Math.min(least, distance);
        }
      }
      distances[at] = least;
    }
    Arrays.sort(distances);
    return new Distances(distances);
  }
}
