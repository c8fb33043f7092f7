package org.planish.panel.layout;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.fit.FittedSheet;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * The surface to be paneled. All paneling works in a unit of about one panel's side, so that a
 * weight means the same on a bowl and on a roof; only {@link #unit()} is in mm.
 */
public final class Reference {
  /** A chart that stretches more than this is a tube pressed into a ring, or the like. */
  private static final double MOST_DISTORTION = 2.5;

  private static final int PROBES = 8000;

  private static final Vec2 NOWHERE = new Vec2(0, 0);

  private final MeshLocator locator;
  private final double unit;
  private final double diagonal;
  private final @Nullable SurfaceChart chart;
  private final double[] normals;

  /**
   * Prepares a scan for about so many panels.
   *
   * @param fitted the scan as one spline; null if it cannot be, like a closed surface
   */
  public Reference(Mesh scan, @Nullable FittedSheet fitted, int panels) {
    locator = MeshLocator.of(scan);
    unit = Math.sqrt(scan.area() / panels);
    diagonal = scan.bounds().diagonal() / unit;
    SurfaceChart tried =
        fitted == null ? null : new SurfaceChart(fitted.surface(), fitted.trim(), unit);
    chart = tried != null && tried.distortion() < MOST_DISTORTION ? tried : null;
    normals = chart == null ? scan.vertexNormals() : new double[0];
  }

  /** The length in mm that counts as one. */
  public double unit() {
    return unit;
  }

  public double diagonal() {
    return diagonal;
  }

  /** Whether panels can be trimmed to the outline and the holes. */
  public boolean canTrim() {
    return chart != null;
  }

  @Nullable SurfaceChart chart() {
    return chart;
  }

  /** The foot of a point on the smooth reference, which goes on past the outline if it can. */
  public Post foot(Vec3 point, Vec2 guess) {
    if (chart != null) {
      return chart.foot(point, guess, 1e-3);
    }
    MeshLocator.Hit hit = locator.closest(point.times(unit));
    Vec3 normal = Vec3.ZERO;
    for (int corner = 0; corner < 3; corner++) {
      int vertex = locator.mesh().triangles()[3 * hit.triangle() + corner];
      normal = normal.plus(Vec3.at(normals, vertex).times(hit.weight(corner)));
    }
    return new Post(hit.point().times(1 / unit), normal.unit(), NOWHERE);
  }

  /**
   * How far the scan's vertices are from the trimmed reference at most, in mm. Of a dense scan only
   * some are tried.
   */
  public double straying() {
    if (chart == null) {
      return 0;
    }
    MeshLocator trimmed = MeshLocator.of(PostMesh.of(this, PROBES).frames().topology().mesh());
    Mesh scan = scan();
    int stride = 1 + scan.vertexCount() / PROBES;
    return unit
        * IntStream.range(0, scan.vertexCount())
            .filter(i -> i % stride == 0)
            .mapToDouble(i -> trimmed.closest(scan.vertex(i).times(1 / unit)).distance())
            .max()
            .orElse(0);
  }

  /** Whether a foot is within the outline and outside the holes. */
  public boolean covers(Post foot) {
    return chart == null || chart.contains(foot.uv());
  }

  /** The nearest point of the scan itself. */
  public Vec3 onScan(Vec3 point) {
    return locator.closest(point.times(unit)).point().times(1 / unit);
  }

  /** The scan, in mm. */
  public Mesh scan() {
    return locator.mesh();
  }

  /**
   * The post at a share of the way between two: straight in the chart, or else under their chord.
   */
  Post between(Post from, Post to, double share) {
    return chart != null
        ? chart.post(from.uv().towards(to.uv(), share))
        : foot(from.point().times(1 - share).plus(to.point().times(share)), NOWHERE);
  }
}
